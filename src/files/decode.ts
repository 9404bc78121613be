// The library's main entry would add 39 kB of conversion tables, whose job TextDecoder does.
import detect from 'encoding-japanese/src/encoding-detect.js';
import { refuse } from '../basics/input-error.js';
import { LIMITS } from '../basics/limits.js';

export function checkSize(bytes: number): void {
  const most = LIMITS.fileBytes / 1_000_000;
  if (bytes > LIMITS.fileBytes) refuse('', `The file is over ${most} MB`, `ファイルが大きすぎます（${most} MBまで）`);
}

/** One limit for a file, inline text and parsed data alike: its size in UTF-8. */
export const checkTextSize = (text: string): void =>
  checkSize(text.length > LIMITS.fileBytes ? text.length : new TextEncoder().encode(text).length);

/** In the order that the library tries them. */
const ENCODINGS = [
  ['utf-16be', detect.isUTF16BE],
  ['utf-16le', detect.isUTF16LE],
  ['utf-8', detect.isUTF8],
  ['euc-jp', detect.isEUCJP],
  ['shift_jis', detect.isSJIS],
] as const;

function decodedAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // A picture or a spreadsheet can pass for UTF-16.
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

/** A file's text, however it was saved. The decoder drops a byte-order mark. */
export function decode(bytes: Uint8Array): string {
  checkSize(bytes.length);
  const [first, second] = ENCODINGS.flatMap(([encoding, fits]) => {
    const text = fits(bytes) ? decodedAs(encoding, bytes) : undefined;
    return text === undefined ? [] : { encoding, text };
  });
  // Half-width kana in Shift_JIS are kanji in EUC-JP, so with no kana either could be meant.
  if (first?.encoding === 'euc-jp' && second && !/[ぁ-ヶ]/.test(first.text))
    refuse(
      '',
      'The text encoding is unclear: there is too little Japanese to tell. Save the file as UTF-8',
      '日本語が少なく、文字コードを判別できません。UTF-8で保存してください',
    );
  return (
    first?.text ??
    refuse(
      '',
      'The text encoding is not recognised. Save the file as UTF-8',
      '文字コードを判別できません。UTF-8で保存してください',
    )
  );
}
