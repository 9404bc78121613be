import { checksum } from '../../basics/checksum.js';
import type { Issue } from '../../basics/input-error.js';
import { canonical } from '../../basics/records.js';
import type { Document } from '../document.js';

/** Keys that tell an item of a list from its fellows, wherever it stands. */
const NAMING_KEYS = ['id', 'plan', 'plans', 'months'];

/**
 * Made of where a warning is, the words or figure there, and what is said of them. A place in a list is left out, and so
 * are a figure's neighbours, since reordering changes both.
 */
export function warningId({ path, message }: Issue, document: Document): string {
  const trail: unknown[] = [];
  let node: unknown = document;
  for (const key of path.split('.')) {
    const isItem = Array.isArray(node);
    node = (node as Record<string, unknown> | undefined)?.[key];
    const item = node as Record<string, unknown> | undefined;
    trail.push(isItem ? NAMING_KEYS.map((name) => [item?.[name]].flat().sort()) : key);
  }
  return checksum(canonical([trail, node, message.replace(/(?<=its neighbours) \(.*?\)/, '')])).padStart(7, '0');
}
