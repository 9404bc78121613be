import type { Month } from '../basics/calendar.js';

/** The bill months of a price. With no `last`, it still holds. */
export interface Months {
  first: Month;
  last?: Month;
}

export const covers = ({ first, last }: Months, month: Month): boolean => first <= month && month <= (last ?? month);
