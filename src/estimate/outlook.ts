import { type Amount, exact, type Exact, larger, smaller, toAmount } from '../basics/money.js';

/** A figure with the least and the most that it could be. For an exact one the three are equal. */
export interface Spread {
  low: Amount;
  likely: Amount;
  high: Amount;
}

export interface Outlook {
  /** For a whole discounted month: their mean, where they differ. */
  monthly: Spread;
  total: Spread;
}

/**
 * How far a figure can be trusted.
 * - `exact`: from the terms, or the month's own bill.
 * - `about`: split by days, from a typical bill or known kWh, or worked back from a total.
 * - `rough`: from an average, a season, a rough bill or a stand-in price.
 */
export type Precision = 'exact' | 'about' | 'rough';

/** The household may get something. */
export const givesAny = ({ outlook }: { outlook: Outlook | null }): boolean => !exact(outlook?.total.high).isZero();

export const hasRange = (outlook: Outlook | null): boolean => outlook?.total.low !== outlook?.total.high;

export const roughest = (...all: Precision[]): Precision =>
  all.includes('rough') ? 'rough' : all.includes('about') ? 'about' : 'exact';

/** The likely figure, in a range that holds it and all the others. */
export const spreadOf = (likely: Exact, others: Exact[]): Spread => ({
  low: toAmount(others.reduce(smaller, likely)),
  likely: toAmount(likely),
  high: toAmount(others.reduce(larger, likely)),
});
