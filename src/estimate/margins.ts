import { exact, type Exact } from '../basics/money.js';
import type { End } from './outlook.js';

// docs/estimates.md says where each figure here comes from.

/** How far a guess strays for about 8 homes in 10, in whole percent. */
export type Margin = readonly [below: number, above: number];

export const MARGINS = {
  otherSeason: [28, 40],
  wholeYear: [20, 20],
  sameSeason: [15, 20],
  seasonYearOld: [20, 40],
  household: [30, 26],
  areaUse: [8, 17],
  roughBill: [10, 10],
  shortBill: [20, 20],
  standIn: [15, 15],
  standInWorkedBack: [7, 9],
  standInBasic: [10, 10],
  areaPrices: [25, 25],
  areaEnergy: [25, 45],
  otherMonths: [5, 5],
  evenUse: [15, 15],
} satisfies Record<string, Margin>;

const MOST_BELOW = 90;

/** What a guess is multiplied by at one end of its band. Independent errors add as the root of the sum of their squares. */
export function stretch(margins: Margin[], end: End): Exact {
  const percent = Math.round(Math.hypot(...margins.map(([below, above]) => (end === 'low' ? below : above))));
  return exact(100 + SIGNS[end] * (end === 'low' ? Math.min(percent, MOST_BELOW) : percent)).times('0.01');
}

/** Yen per kWh, either way, for a unit price that is not known. */
export const PRICE_MARGINS = { nearFuel: '1.5', farFuel: '3', countryFuel: '6', noSurcharge: '4' };

export type Span = Record<End, number>;

/** What is usual, for an answer with no natural bounds. */
export const USUAL = {
  people: { low: 1, likely: 3, high: 6 },
  amperes: { low: 20, likely: 40, high: 60 },
  kva: { low: 6, likely: 8, high: 10 },
  kw: { low: 3, likely: 5, high: 10 },
  yen: { low: 1000, likely: 10_000, high: 30_000 },
} satisfies Record<string, Span>;

export const USUAL_MONTHS_TO_START = 3;

export const SIGNS: Span = { low: -1, likely: 0, high: 1 };
