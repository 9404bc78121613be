import { exact, type Exact } from '../basics/money.js';

// docs/estimates.md says where each figure here comes from.

/** Which way every guess leans. */
export type End = 'low' | 'likely' | 'high';
export type Span = Record<End, number>;

export const SIGNS: Span = { low: -1, likely: 0, high: 1 };

/** How far a guess strays for about 8 homes in 10, in whole percent. */
export type Margin = readonly [below: number, above: number];

export const USE_MARGINS = {
  otherSeason: [28, 40],
  wholeYear: [20, 20],
  sameSeason: [15, 20],
  seasonYearOld: [20, 40],
  household: [30, 26],
  areaUse: [8, 17],
  roughBill: [10, 10],
  shortBill: [20, 20],
} satisfies Record<string, Margin>;

export const USUAL_PEOPLE: Span = { low: 1, likely: 3, high: 6 };

const MOST_BELOW = 90;

/** What a guess is multiplied by at one end of its band. Independent errors add as the root of the sum of their squares. */
export function stretch(margins: Margin[], end: End): Exact {
  const percent = Math.round(Math.hypot(...margins.map(([below, above]) => (end === 'low' ? below : above))));
  return exact(100 + SIGNS[end] * (end === 'low' ? Math.min(percent, MOST_BELOW) : percent)).times('0.01');
}
