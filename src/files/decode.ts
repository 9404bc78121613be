import { refuse } from '../basics/input-error.js';
import { LIMITS } from '../basics/limits.js';

export function checkSize(bytes: number): void {
  const most = LIMITS.fileBytes / 1_000_000;
  if (bytes > LIMITS.fileBytes) refuse('', `The file is over ${most} MB`, `ファイルが大きすぎます（${most} MBまで）`);
}

function encodingsFor([first, second]: Uint8Array): string[] {
  // JSON starts with an ASCII character, so a zero byte shows UTF-16 even without a mark.
  if (first === 0xff || second === 0) return ['utf-16le'];
  if (first === 0xfe || first === 0) return ['utf-16be'];
  // EUC-JP comes before Shift_JIS, which would accept its bytes as half-width kana.
  return ['utf-8', 'euc-jp', 'shift_jis'];
}

/** A file's text, however it was saved. The decoder drops a byte-order mark. */
export function decode(bytes: Uint8Array): string {
  checkSize(bytes.length);
  for (const encoding of encodingsFor(bytes)) {
    try {
      const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
      // Some decoders pass Shift_JIS lead bytes through as control characters.
      if (!/[\0\x80-\x9f]/.test(text)) return text;
    } catch {
      // Not this encoding.
    }
  }
  refuse(
    '',
    'The text encoding is not recognised. Save the file as UTF-8',
    '文字コードを判別できません。UTF-8で保存してください',
  );
}
