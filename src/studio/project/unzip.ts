import { Inflate } from 'fflate';
import { InputError, refuse } from '../../basics/input-error.js';
import { LIMITS } from '../../basics/limits.js';
import { MOST_CAMPAIGNS } from './project.js';

/** Of the files that are unpacked. The rest, such as a QR code for each shop, cost nothing. */
const MOST_FILES = 500;
const MOST_UNPACKED = 2 * (MOST_CAMPAIGNS + 2) * LIMITS.fileBytes;
/** Deflate grows by a thousand times at most, so a slice this small cannot run far past a limit. */
const SLICE_BYTES = 4096;

export const isZip = ([first, second]: Uint8Array): boolean => first === 0x50 && second === 0x4b;

const refuseDamaged = (): never =>
  refuse('', 'The zip is damaged or cut short', 'zipファイルが壊れているか、途中で切れています');

const refuseLarge = (name: string): never =>
  refuse('', `${name} unpacks to too much: 1 MB a file`, `zipの中の ${name} が大きすぎます（1ファイル1 MBまで）`);

const USE_FOLDER = '展開してから「フォルダーを開く」で開いてください';
const [STORED, DEFLATED] = [0, 8];
/** In place of a size or an offset that Zip64 holds elsewhere. */
const SEE_ZIP64 = 0xffffffff;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[at]!) & 0xff]!;
  return ~crc >>> 0;
}

/** The size is counted as it comes out, since a zip's own word for it may be false. */
function inflated(packed: Uint8Array, name: string): Uint8Array {
  const bytes = new Uint8Array(LIMITS.fileBytes);
  let size = 0;
  const stream = new Inflate((chunk) => {
    if (size + chunk.length > bytes.length) refuseLarge(name);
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
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  let end = zip.length - 22;
  while (long(end) !== 0x06054b50) end--;
  const end64 = end >= 20 && long(end - 20) === 0x07064b50 ? huge(end - 12) : undefined;
  const [count, first] = end64 === undefined ? [short(end + 10), long(end + 16)] : [huge(end64 + 32), huge(end64 + 48)];

  /** An entry's size, packed size and offset. */
  function extentOf(at: number): number[] {
    const plain = [long(at + 24), long(at + 20), long(at + 42)];
    if (!plain.includes(SEE_ZIP64)) return plain;
    let extra = at + 46 + short(at + 28);
    while (short(extra) !== 1) extra += 4 + short(extra + 2);
    let read = 0;
    return plain.map((value) => (value === SEE_ZIP64 ? huge(extra + 4 + 8 * read++) : value));
  }

  const files = new Map<string, Uint8Array>();
  let [taken, unpacked] = [0, 0];
  for (let at = first, left = count; left > 0; left--, at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    if (long(at) !== 0x02014b50) refuseDamaged();
    const name = new TextDecoder().decode(zip.subarray(at + 46, at + 46 + short(at + 28))).replaceAll('\\', '/');
    if (!name.endsWith('.json') || name.includes('__MACOSX')) continue;
    if (short(at + 8) & 1) refuse('', 'The zip has a password', `パスワード付きのzipです。${USE_FOLDER}`);
    const method = short(at + 10);
    if (method !== STORED && method !== DEFLATED)
      refuse(
        '',
        'The zip is compressed in a way that cannot be read',
        `読めない方式で圧縮されたzipです。${USE_FOLDER}`,
      );
    if (++taken > MOST_FILES)
      refuse(
        '',
        `The zip holds over ${MOST_FILES} JSON files`,
        `zipの中の、名前が .json で終わるファイルが多すぎます（${MOST_FILES}個まで）`,
      );
    const [, packedSize, header] = extentOf(at) as [number, number, number];
    const start = header + 30 + short(header + 26) + short(header + 28);
    const packed = zip.subarray(start, start + packedSize);
    const bytes = method === STORED ? packed : inflated(packed, name);
    if ((unpacked += bytes.length) > MOST_UNPACKED)
      refuse(
        '',
        `The zip unpacks to too much: ${MOST_UNPACKED / 1e6} MB in all`,
        `zipの中身が、合計で大きすぎます（全部で${MOST_UNPACKED / 1e6} MBまで）`,
      );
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
