import { Inflate } from 'fflate';
import { InputError, refuse } from '../../basics/input-error.js';
import { LIMITS } from '../../basics/limits.js';
import { MOST_CAMPAIGNS } from './project.js';

const MOST_ENTRIES = 500;
const MOST_UNPACKED = 2 * (MOST_CAMPAIGNS + 2) * LIMITS.fileBytes;
/** Deflate grows by a thousand times at most, so a slice this small cannot run far past a limit. */
const SLICE_BYTES = 4096;

export const isZip = ([first, second]: Uint8Array): boolean => first === 0x50 && second === 0x4b;

const refuseDamaged = (): never =>
  refuse('', 'The zip is damaged or cut short', 'zipファイルが壊れているか、途中で切れています');

const refuseLarge = (): never =>
  refuse('', 'The zip unpacks to too much: 1 MB a file', 'zipの中身が大きすぎます（1ファイル1 MBまで）');

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** The size is counted as it comes out, since a zip's own word for it may be false. */
function inflated(packed: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(LIMITS.fileBytes);
  let size = 0;
  const stream = new Inflate((chunk) => {
    if (size + chunk.length > bytes.length) refuseLarge();
    bytes.set(chunk, size);
    size += chunk.length;
  });
  for (let at = 0; at < packed.length; at += SLICE_BYTES)
    stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  return bytes.slice(0, size);
}

/** fflate reads neither a zip's checksums nor its password flag, so the zip's directory is read here. */
function readEntries(zip: Uint8Array): Map<string, Uint8Array> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = zip.length - 22;
  while (long(end) !== 0x06054b50) end--;
  const count = short(end + 10);
  if (count > MOST_ENTRIES)
    refuse('', `The zip holds over ${MOST_ENTRIES} files`, `zipの中のファイルが多すぎます（${MOST_ENTRIES}個まで）`);

  const files = new Map<string, Uint8Array>();
  let unpacked = 0;
  for (
    let at = long(end + 16), left = count;
    left > 0;
    left--, at += 46 + short(at + 28) + short(at + 30) + short(at + 32)
  ) {
    const name = new TextDecoder().decode(zip.subarray(at + 46, at + 46 + short(at + 28))).replaceAll('\\', '/');
    if (!name.endsWith('.json') || name.includes('__MACOSX')) continue;
    if (short(at + 8) & 1)
      refuse('', 'The zip has a password', 'パスワード付きのzipです。展開してから「フォルダーを開く」で開いてください');
    const header = long(at + 42);
    const start = header + 30 + short(header + 26) + short(header + 28);
    const packed = zip.subarray(start, start + long(at + 20));
    const bytes = short(at + 10) === 0 ? packed : inflated(packed);
    if ((unpacked += bytes.length) > MOST_UNPACKED) refuseLarge();
    if (crc32(bytes) !== long(at + 16)) refuseDamaged();
    files.set(name, bytes);
  }
  return files;
}

/** The JSON files in a zip, by path. */
export function unpackJson(zip: Uint8Array): Map<string, Uint8Array> {
  try {
    return readEntries(zip);
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuseDamaged();
  }
}
