import { visit } from 'jsonc-parser';
import { refuse } from '../basics/input-error.js';
import { LIMITS } from '../basics/limits.js';
import { checkTextSize } from './decode.js';

/** JSON with comments and trailing commas. jsonc-parser's own `parse` lets a repeated key win in silence, and has no limit on depth. */
export function parseJson(source: string): unknown {
  checkTextSize(source);
  const text = source.replace(/^\ufeff/, '');
  if (text.trim() === '') refuse('', 'The file is empty', 'ファイルが空です');

  function refuseAt(offset: number, message: string, messageJa: string): never {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    const column = lines.at(-1)!.length + 1;
    refuse(
      '',
      `Line ${lines.length}, column ${column}: ${message}`,
      `${lines.length}行目・${column}文字目：${messageJa}`,
    );
  }

  /** The lists and objects that have begun and not ended, under a list for the whole value. */
  const open: { values: unknown[]; keys: Set<string> }[] = [{ values: [], keys: new Set() }];
  const add = (value: unknown): void => void open.at(-1)!.values.push(value);
  function begin(offset: number): void {
    if (open.length > LIMITS.nesting)
      refuseAt(offset, `nested deeper than ${LIMITS.nesting} levels`, `入れ子が深すぎます（${LIMITS.nesting}段まで）`);
    open.push({ values: [], keys: new Set() });
  }

  visit(
    text,
    {
      onLiteralValue: add,
      onArrayBegin: begin,
      onArrayEnd: () => add(open.pop()!.values),
      onObjectBegin: begin,
      onObjectProperty(key, offset) {
        const { keys } = open.at(-1)!;
        if (keys.has(key)) refuseAt(offset, `"${key}" appears twice`, `「${key}」が重複しています`);
        keys.add(key);
      },
      onObjectEnd() {
        const { keys, values } = open.pop()!;
        add(Object.fromEntries([...keys].map((key, index) => [key, values[index]])));
      },
      onError(_, offset, length) {
        const found = text.slice(offset, offset + Math.min(length, 20));
        refuseAt(
          offset,
          `JSON syntax error at ${found ? `'${found}'` : 'the end'}. Check the commas, quotes and brackets, and for full-width characters`,
          `${found ? `「${found}」` : '末尾'}のところでJSONの書き方が違います。カンマ・引用符・かっこの過不足や、全角の記号・空白を確認してください`,
        );
      },
    },
    { allowTrailingComma: true },
  );
  return open[0]!.values[0];
}
