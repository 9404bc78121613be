import { Unzip, UnzipInflate } from 'fflate';
import * as z from 'zod/mini';
import { InputError, issue, refuse } from '../../basics/input-error.js';
import { LIMITS } from '../../basics/limits.js';
import { validate } from '../../basics/validate.js';
import { listOf } from '../../basics/value-schemas.js';
import { parsePrices } from '../../prices/price-file.js';
import { decode } from '../../files/decode.js';
import { parseJson } from '../../files/json.js';
import { parseProgram } from '../../format/parse.js';
import { refuseNewerVersion } from '../../format/version.js';
import { companyShape } from './draft-file.js';
import { MOST_CAMPAIGNS, type Project } from './project.js';

/** What the studio reads back. Everything else in the zip is made from these. */
const SITE_INDEX = 'studio.json';
const PRICES = 'prices.json';

const MOST_ENTRIES = 500;
const MOST_UNPACKED = (MOST_CAMPAIGNS + 2) * LIMITS.fileBytes;
/** Deflate grows by a thousand times at most, so a slice this small cannot run far past a limit. */
const SLICE_BYTES = 4096;

const indexShape = z.strictObject({
  format: z.literal('denki-savings/site'),
  version: z.literal(1),
  company: companyShape,
  campaigns: listOf(z.string(), MOST_CAMPAIGNS),
  prices: z.string(),
});

/** Indented for reading, unless that would take it over the size limit. */
function fileOf(data: unknown): string {
  const indented = `${JSON.stringify(data, null, 2)}\n`;
  return new TextEncoder().encode(indented).length > LIMITS.fileBytes ? JSON.stringify(data) : indented;
}

export function sourceFiles({ company, campaigns, prices }: Project): Record<string, string> {
  const files = campaigns.map(({ data }) => [`campaigns/${data.id}.json`, fileOf(data)] as const);
  const index = {
    format: 'denki-savings/site',
    version: 1,
    company,
    campaigns: files.map(([name]) => name),
    prices: PRICES,
  };
  return { [SITE_INDEX]: fileOf(index), [PRICES]: fileOf(prices.data), ...Object.fromEntries(files) };
}

export const isZip = ([first, second]: Uint8Array): boolean => first === 0x50 && second === 0x4b;

const refuseDamaged = (): never =>
  refuse('', 'The zip is damaged or cut short', 'zipファイルが壊れているか、途中で切れています');

/** The JSON files in a zip. Sizes are counted as they come out, since a zip's own word for them may be false. */
function unpackJson(zip: Uint8Array): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  let [entries, unpacked] = [0, 0];
  let fault: unknown;
  const stream = new Unzip((entry) => {
    if (++entries > MOST_ENTRIES)
      refuse('', `The zip holds over ${MOST_ENTRIES} files`, `zipの中のファイルが多すぎます（${MOST_ENTRIES}個まで）`);
    if (!entry.name.endsWith('.json') || entry.name.includes('__MACOSX')) return;
    const chunks: Uint8Array[] = [];
    let size = 0;
    entry.ondata = (error, chunk, isLast): void => {
      fault ??= error;
      if (fault) return;
      size += chunk.length;
      unpacked += chunk.length;
      if (size > LIMITS.fileBytes || unpacked > MOST_UNPACKED)
        fault = new InputError([
          issue('', 'The zip unpacks to too much: 1 MB a file', 'zipの中身が大きすぎます（1ファイル1 MBまで）'),
        ]);
      else chunks.push(chunk);
      if (isLast) files.set(entry.name.replaceAll('\\', '/'), Uint8Array.from(chunks.flatMap((part) => [...part])));
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  try {
    for (let at = 0; at < zip.length && !fault; at += SLICE_BYTES)
      stream.push(zip.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= zip.length);
  } catch (error) {
    fault ??= error;
  }
  if (fault instanceof InputError) throw fault;
  return fault ? refuseDamaged() : files;
}

/** The project that a zip was made from. It may have been unpacked and zipped again inside a folder. */
export function readSite(zip: Uint8Array): Project {
  const files = unpackJson(zip);
  const name = [...files.keys()].find((path) => `/${path}`.endsWith(`/${SITE_INDEX}`));
  if (!name) refuse('', 'The zip was not made by the studio', 'このツールで作った公開用ファイルではありません');
  const data = parseJson(decode(files.get(name)!));
  refuseNewerVersion(data, 1);
  const { company, campaigns, prices } = validate(indexShape, data);
  const read = (path: string): unknown =>
    parseJson(decode(files.get(name.slice(0, -SITE_INDEX.length) + path) ?? refuseDamaged()));
  return {
    company,
    campaigns: campaigns.map((path) => ({ data: parseProgram(read(path)) })),
    prices: { data: parsePrices(read(prices)) },
  };
}
