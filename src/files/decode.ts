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

/** A file's text, however it was saved. The decoder drops a byte-order mark. */
export function decode(bytes: Uint8Array): string {
  checkSize(bytes.length);
  const [encoding] = ENCODINGS.find(([, fits]) => fits(bytes)) ?? [];
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // A picture or a spreadsheet can pass for UTF-16.
    if (!text.includes('\0')) return text;
  } catch {
    // Refused below.
  }
  refuse(
    '',
    'The text encoding is not recognised. Save the file as UTF-8',
    '文字コードを判別できません。UTF-8で保存してください',
  );
}
