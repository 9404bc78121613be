import { checksum } from '../../basics/checksum.js';
import { canonical } from '../../basics/records.js';
import type { Document } from '../document.js';
import type { Doubt } from './warning.js';

/** Keys that tell an item of a list from its fellows, wherever it stands. */
const NAMING_KEYS = ['id', 'plan', 'plans', 'months'];

/**
 * The ids that accept a warning, today's first. Each is made of where it is and the words or figure there. A place in a
 * list is left out, and so are a figure's neighbours, since reordering changes both.
 */
export function idsOf({ path, code, about, message, releasedAs = message }: Doubt, document: Document): string[] {
  const trail: unknown[] = [];
  let node: unknown = document;
  for (const key of path.split('.')) {
    const isItem = Array.isArray(node);
    node = (node as Record<string, unknown> | undefined)?.[key];
    const item = node as Record<string, unknown> | undefined;
    trail.push(isItem ? NAMING_KEYS.map((name) => [item?.[name]].flat().sort()) : key);
  }
  const hashWith = (said: unknown): string => checksum(canonical([trail, node, said])).padStart(7, '0');
  // Files of the first releases hold a hash of the English.
  return [`${code}-${hashWith(about)}`, hashWith(releasedAs.replace(/(?<=its neighbours) \(.*?\)/, ''))];
}
