import { joinPath } from '../../basics/input-error.js';
import type { Text } from '../../basics/language.js';
import { patched } from '../../basics/records.js';

// A text or a question marked `auto` is the studio's to write: from the rules, or from the company's one copy of it.
// Anything else is the clerk's, and is never touched. No published file has a mark.

export const isAuto = (value: unknown): boolean => (value as { auto?: unknown } | null | undefined)?.auto === true;

export const marked = <T>(value: T): T => ({ ...(typeof value === 'string' ? { ja: value } : value), auto: true }) as T;

/** Wording that has yet to be written from the rules. */
export const AUTO: Text = marked('');

export const unmarked = <T>(data: T): T =>
  JSON.parse(JSON.stringify(data), (_, value) =>
    !isAuto(value) ? value : 'ja' in value && !value.en ? value.ja : patched(value, { auto: undefined }),
  );

/** The paths of the marks. */
export const marksIn = (node: unknown, path = ''): string[] =>
  isAuto(node)
    ? [path]
    : typeof node === 'object' && node
      ? Object.entries(node).flatMap(([key, child]) => marksIn(child, joinPath(path, key)))
      : [];
