import { refuse } from '../basics/input-error.js';
import { LIMITS } from '../basics/limits.js';

export function checkSize(bytes: number): void {
  const most = LIMITS.fileBytes / 1_000_000;
  if (bytes > LIMITS.fileBytes) refuse('', `The file is over ${most} MB`, `ファイルが大きすぎます（${most} MBまで）`);
}

/** One limit for a file, inline text and parsed data alike: its size in UTF-8. */
export const checkTextSize = (text: string): void =>
  checkSize(text.length > LIMITS.fileBytes ? text.length : new TextEncoder().encode(text).length);

function decodedAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // Some legacy decoders pass Shift_JIS lead bytes through as control characters.
    return (encoding.startsWith('utf') ? /\0/ : /[\0\x80-\x9f]/).test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** A wrong decoding is unlikely to give full-width kana. For UTF-8, a byte-order mark or any Japanese is as good a sign. */
const KANA = /[ぁ-ヶ]/;
const SURE_OF_UTF8 = /[\u0800-\uffff]/;
/** Matches any character outside ASCII, except a lone accented letter or yen sign beside a letter or a digit. */
const NOT_LATIN = /[\u0100-\uffff]|[\x80-\xff]{2}|(?<!\w)[\x80-\xff](?!\w)/;

/** Every text that the bytes could be. A few characters of one encoding can be valid in another. */
function readingsOf(bytes: Uint8Array): string[] {
  const [first, second] = bytes;
  // JSON starts with an ASCII character, so a zero byte shows UTF-16 even without a mark.
  const wide = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : undefined;
  const unicode = decodedAs(wide ?? 'utf-8', bytes);
  if (wide || (unicode !== undefined && (first === 0xef || SURE_OF_UTF8.test(unicode) || !NOT_LATIN.test(unicode))))
    return unicode === undefined ? [] : [unicode];
  const readings = [unicode, decodedAs('euc-jp', bytes), decodedAs('shift_jis', bytes)].filter(
    (text) => text !== undefined,
  );
  const withKana = readings.filter((text) => KANA.test(text));
  return withKana.length > 0 ? withKana : readings;
}

/** A file's text, however it was saved. The decoder drops a byte-order mark. */
export function decode(bytes: Uint8Array): string {
  checkSize(bytes.length);
  const [text, another] = readingsOf(bytes);
  if (another)
    refuse(
      '',
      'The text encoding is unclear: there is too little Japanese to tell. Save the file as UTF-8 with a byte-order mark',
      '日本語が少なく、文字コードを判別できません。UTF-8（BOM付き）で保存してください',
    );
  return (
    text ??
    refuse(
      '',
      'The text encoding is not recognised. Save the file as UTF-8',
      '文字コードを判別できません。UTF-8で保存してください',
    )
  );
}
