import type { FactFor, Sentences } from '../basics/language.js';
import { jsonOf, remembering } from '../basics/records.js';
import type { bases, words } from './words/ja.js';

/** One thing that a figure rests on, with its details. */
export type Basis = FactFor<typeof bases>;

/** One language's sentences for them. */
export type BasisWords = typeof words;

export const restsOn = (all: Basis[], ...ids: Basis[0][]): boolean => all.some(([id]) => ids.includes(id));

const MOST_CAVEATS = 3;

const ranksIn = remembering((sentences: Sentences) => new Map(Object.keys(sentences).map((id, rank) => [id, rank])));

/** The bases without repeats, in the order of `sentences`. Those with no sentence there are left out. */
export function inOrderOf<Fact extends readonly [string, ...unknown[]]>(sentences: Sentences, all: Fact[]): Fact[] {
  const ranks = ranksIn(sentences);
  const sorted = [...new Set(all)].filter(([id]) => ranks.has(id)).sort((a, b) => ranks.get(a[0])! - ranks.get(b[0])!);
  if (sorted.every(([id], index) => id !== sorted[index - 1]?.[0])) return sorted;
  return [...new Map(sorted.map((one) => [jsonOf(one), one])).values()];
}

/** The few to print beside a figure. */
export const caveatsAmong = ({ caveats }: BasisWords, all: Basis[]): Basis[] =>
  inOrderOf(caveats, all)
    .filter(([id], index, sorted) => id !== sorted[index - 1]?.[0])
    // A rough bill already says that the figure is a guide.
    .filter(([id]) => id !== 'spread' || !restsOn(all, 'rough-bill', 'household', 'nothing'))
    .slice(0, MOST_CAVEATS);
