import { refuse } from '../basics/input-error.js';
import { jsonOf } from '../basics/records.js';
import { parseProgram } from '../format/parse.js';
import type { Program } from '../format/program.js';
import { parsePrices } from '../prices/parse-prices.js';
import type { PriceFile } from '../prices/price-file.js';
import { checkTextSize, decode } from './decode.js';
import { parseJson } from './json.js';

/** Anything that a retailer can publish. */
export type Document = Program | PriceFile;

function parseDocument(data: unknown): Document {
  const format = (data as Partial<Document> | null | undefined)?.format;
  if (format === 'denki-savings/program') return parseProgram(data);
  if (format === 'denki-savings/prices') return parsePrices(data);
  const formats = '"denki-savings/program", "denki-savings/prices"';
  refuse('format', `Must be one of ${formats}`, `${formats} のいずれかを指定してください`);
}

/** From a file's bytes, its text, or JSON already parsed. */
export function readDocument(source: unknown): Document {
  const text = source instanceof Uint8Array ? decode(source) : source;
  if (typeof text === 'string') return parseDocument(parseJson(text));
  const document = parseDocument(text);
  checkTextSize(jsonOf(document));
  return document;
}
