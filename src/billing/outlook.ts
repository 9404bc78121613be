import type { Amount } from '../basics/money.js';

/** A figure with the least and the most that it could be. For an exact one the three are equal. */
export interface Spread {
  low: Amount;
  likely: Amount;
  high: Amount;
}

export interface Outlook {
  /** For a whole discounted month. */
  monthly: Spread;
  total: Spread;
}
