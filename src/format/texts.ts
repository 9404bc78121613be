import { joinPath } from '../basics/input-error.js';
import type { Program } from './program.js';
import type { Placed } from './walk.js';

const TEXT_KEYS = [
  'name',
  'retailer',
  'summary',
  'label',
  'hint',
  'remedy',
  'offer',
  'howToApply',
  'refusal',
  'text',
  'none',
  'other',
  'undecided',
  'per',
];

/** Whether what stands under this key is wording. In a table, a key is an answer and may be anything. */
export const holdsText = (key: string, parentKey?: string): boolean => TEXT_KEYS.includes(key) && parentKey !== 'table';

/** Each string of wording in a program, in either language. An example's input has none. */
export function textsIn(node: unknown, path = '', isText = false): Placed<string>[] {
  if (typeof node === 'string') return isText ? [[path, node]] : [];
  if (typeof node !== 'object' || node === null) return [];
  const parentKey = path.split('.').at(-1);
  return Object.entries(node).flatMap(([key, child]) =>
    key === 'input' ? [] : textsIn(child, joinPath(path, key), isText || holdsText(key, parentKey)),
  );
}

/** A campaign written only in Japanese is shown only in Japanese, and not as half of each. */
export const hasEnglish = ({ summary, questions }: Program): boolean =>
  [summary, ...questions.map(({ label }) => label)].every((text) =>
    typeof text === 'string' ? !/[ぁ-んァ-ヶ一-龥]/.test(text) : text.en,
  );
