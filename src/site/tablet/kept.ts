import { checksum } from '../../basics/checksum.js';
import type { Files } from '../site.js';

/** A file that the tablet keeps. A page comes inside the worker, since hosts rewrite and redirect pages. */
export interface Kept {
  url: string;
  page?: string;
  /** The checksum of its text. A file that does not match is from another edition, or was cut short. */
  sum?: string;
  /** The same for an image, of its bytes. */
  byteSum?: string;
}

/** The worker's answer to `{ type: 'REFILL' }`. It answers again once it has refilled. */
export interface Stock {
  type: 'STOCK';
  isWhole: boolean;
}

/** An upload by FTP may change the line ends. */
export const sumOf = (text: string): string => checksum(text.replaceAll('\r', ''));

export const byteSumOf = (bytes: Uint8Array): string =>
  checksum(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

/** The service worker for these files. `up` is the way from its own folder to theirs. */
export function workerFor(files: Files, up: string, worker: string): string {
  const kept = Object.entries(files).map(([path, content]): Kept => {
    const url = up + path;
    return typeof content !== 'string'
      ? { url, byteSum: byteSumOf(content) }
      : path.endsWith('.html')
        ? { url, page: content }
        : { url, sum: sumOf(content) };
  });
  return `self.KEPT = ${JSON.stringify(kept)};\n${worker}`;
}
