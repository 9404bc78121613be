import { type Month, monthsBetween } from '../../basics/calendar.js';
import { LIMITS } from '../../basics/limits.js';
import type { Months } from '../../prices/months.js';
import type { Dated } from '../../prices/price-file.js';

/** The month's own, else the last before it, else the first after. Of equals, the first. */
function lastKnown<T>(items: T[], month: Month, monthsOf: (item: T) => Months): T | undefined {
  const distance = ({ first, last = month }: Months): number =>
    first > month ? LIMITS.months * 10 + monthsBetween(month, first) : Math.max(0, monthsBetween(last, month));
  return items.reduce<T | undefined>(
    (best, item) => (best && distance(monthsOf(best)) <= distance(monthsOf(item)) ? best : item),
    undefined,
  );
}

export const lastInForce = <T extends Dated>(entries: T[], month: Month): T | undefined =>
  lastKnown(entries, month, ({ months }) => months);

/** The same among single months. */
export const lastMonthKnown = (known: Month[], month: Month): Month | undefined =>
  lastKnown(known, month, (first) => ({ first, last: first }));
