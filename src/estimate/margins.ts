import { type Margin, type Span, USUAL_PEOPLE } from '../home/margins.js';

// docs/estimates.md says where each figure here comes from.

/** For prices that are not the plan's own, or not the month's. */
export const MARGINS = {
  standIn: [15, 15],
  standInWorkedBack: [7, 9],
  standInBasic: [10, 10],
  areaPrices: [25, 25],
  areaEnergy: [25, 45],
  otherMonths: [5, 5],
  evenUse: [15, 15],
} satisfies Record<string, Margin>;

/** Yen per kWh, either way, for a unit price that is not known. */
export const PRICE_MARGINS = { nearFuel: '1.5', farFuel: '3', countryFuel: '6', noSurcharge: '4' };

/** What is usual, for an answer with no natural bounds. */
export const USUAL = {
  people: USUAL_PEOPLE,
  amperes: { low: 20, likely: 40, high: 60 },
  kva: { low: 6, likely: 8, high: 10 },
  kw: { low: 3, likely: 5, high: 10 },
  yen: { low: 1000, likely: 10_000, high: 30_000 },
} satisfies Record<string, Span>;

export const USUAL_MONTHS_TO_START = 3;
