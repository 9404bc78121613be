import { visit } from 'jsonc-parser';
import { refuse } from '../basics/input-error.js';
import { LIMITS } from '../basics/limits.js';
import { checkTextSize } from './decode.js';

function refuseAt(line: number, column: number, message: string, messageJa: string): never {
  refuse(
    '',
    `Line ${line + 1}, column ${column + 1}: ${message}`,
    `${line + 1}行目・${column + 1}文字目：${messageJa}`,
  );
}

/** JSON.parse gives no line in Safari, and lets a repeated key win in silence, so the text is walked first. Comments and trailing commas are passed over. */
export function parseJson(source: string): unknown {
  checkTextSize(source);
  const text = source.replace(/^\ufeff/, '');
  if (text.trim() === '') refuse('', 'The file is empty', 'ファイルが空です');
  const openKeys: Set<string>[] = [];
  const open = (_offset: number, _length: number, line: number, column: number): void => {
    pastComma();
    if (openKeys.push(new Set()) > LIMITS.nesting) {
      refuseAt(
        line,
        column,
        `nested deeper than ${LIMITS.nesting} levels`,
        `入れ子が深すぎます（${LIMITS.nesting}段まで）`,
      );
    }
  };
  const ignored: [offset: number, length: number][] = [];
  let comma: number | undefined;
  const pastComma = (): void => (comma = undefined);
  const close = (): void => {
    openKeys.pop();
    if (comma !== undefined) ignored.push([comma, 1]);
    pastComma();
  };
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onLiteralValue: pastComma,
      onSeparator: (mark, offset) => (comma = mark === ',' ? offset : undefined),
      onComment: (offset, length) => ignored.push([offset, length]),
      onObjectProperty(key, _offset, _length, line, column) {
        const keys = openKeys.at(-1)!;
        if (keys.has(key)) refuseAt(line, column, `"${key}" appears twice`, `「${key}」が重複しています`);
        keys.add(key);
      },
      onError(_code, offset, length, line, column) {
        const found = text.slice(offset, offset + Math.min(length, 20));
        refuseAt(
          line,
          column,
          `JSON syntax error at ${found ? `'${found}'` : 'the end'}. Check the commas, quotes and brackets, and for full-width characters`,
          `${found ? `「${found}」` : '末尾'}のところでJSONの書き方が違います。カンマ・引用符・かっこの過不足や、全角の記号・空白を確認してください`,
        );
      },
    },
    { allowTrailingComma: true },
  );
  let from = 0;
  const kept = ignored
    .sort(([a], [b]) => a - b)
    .map(([offset, length]) => text.slice(from, (from = offset + length) - length));
  return JSON.parse(kept.join(' ') + text.slice(from));
}
