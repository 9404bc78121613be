import type { End, Spread } from './outlook.js';

// docs/estimates.md gives the reason for each figure here.

const factors = (low: string, high: string): Spread => ({ low, likely: '1', high });

/** What each guess is multiplied by. */
export const MARGINS = {
  household: factors('0.70', '1.26'),
  season: factors('0.85', '1.15'),
  standIn: factors('0.85', '1.15'),
  standInBasic: factors('0.90', '1.10'),
  roughBill: factors('0.90', '1.10'),
  roughBillAnywhere: factors('0.76', '1.22'),
};

/** Yen per kWh, either way, for a unit price that is not known. */
export const PRICE_MARGINS = { nearFuel: '1.5', farFuel: '5', noFuel: '8', noSurcharge: '4' };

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
