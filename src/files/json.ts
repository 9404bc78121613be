import { refuse } from '../basics/input-error.js';
import { LIMITS } from '../basics/limits.js';
import { checkTextSize } from './decode.js';

/** Space, a comment, a string, a word or a mark. A comment or a string that is left open is still one token. */
const TOKEN = /[ \t\r\n]+|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\r\n]+|\\.)*"?|[^ \t\r\n{}[\]:,"/]+|[^]|$/g;
const PASSED_OVER = /^(?:[ \t\r\n]|\/\/|\/\*[^]*\*\/$)/;

/** JSON.parse gives no line in Safari, and lets a repeated key win in silence, so it is given one token at a time. Comments and trailing commas are passed over. */
export function parseJson(source: string): unknown {
  checkTextSize(source);
  const text = source.replace(/^\ufeff/, '');
  if (text.trim() === '') refuse('', 'The file is empty', 'ファイルが空です');
  const tokens = text.matchAll(TOKEN);
  /** Empty at the end of the text. */
  let token = '';
  let offset = 0;

  function advance(): void {
    do ({ 0: token, index: offset } = tokens.next().value!);
    while (PASSED_OVER.test(token));
  }

  function refuseHere(message: string, messageJa: string): never {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    const column = lines.at(-1)!.length + 1;
    refuse(
      '',
      `Line ${lines.length}, column ${column}: ${message}`,
      `${lines.length}行目・${column}文字目：${messageJa}`,
    );
  }

  function refuseSyntax(): never {
    const found = token.slice(0, 20);
    refuseHere(
      `JSON syntax error at ${found ? `'${found}'` : 'the end'}. Check the commas, quotes and brackets, and for full-width characters`,
      `${found ? `「${found}」` : '末尾'}のところでJSONの書き方が違います。カンマ・引用符・かっこの過不足や、全角の記号・空白を確認してください`,
    );
  }

  function pass(mark: string): void {
    if (token !== mark) refuseSyntax();
    advance();
  }

  function literal(): unknown {
    try {
      return JSON.parse(token);
    } catch {
      refuseSyntax();
    }
  }

  function readKey(earlier: Map<unknown, unknown>): string {
    const key = literal();
    if (typeof key !== 'string') refuseSyntax();
    if (earlier.has(key)) refuseHere(`"${key}" appears twice`, `「${key}」が重複しています`);
    advance();
    pass(':');
    return key;
  }

  function readMembers(depth: number): unknown {
    if (depth > LIMITS.nesting)
      refuseHere(`nested deeper than ${LIMITS.nesting} levels`, `入れ子が深すぎます（${LIMITS.nesting}段まで）`);
    const isList = token === '[';
    const close = isList ? ']' : '}';
    const members = new Map<string | number, unknown>();
    advance();
    while (token !== close) {
      members.set(isList ? members.size : readKey(members), readValue(depth));
      if (token !== close) pass(',');
    }
    return isList ? [...members.values()] : Object.fromEntries(members);
  }

  function readValue(depth: number): unknown {
    const value = token === '[' || token === '{' ? readMembers(depth + 1) : literal();
    advance();
    return value;
  }

  advance();
  const data = readValue(0);
  if (token) refuseSyntax();
  return data;
}
