import { addMonths, daysBetween, earlier, later, type Month, monthOf } from '../../basics/calendar.js';
import { firstDayOfBill } from '../../basics/reading-days.js';
import type { Situation } from '../../engine/situation.js';

/** The share of a whole period that a month's bill covers. Null where it may be short, by days that are not known. */
export type BillShares = Record<Month, { days: number; outOf: number } | null>;

/** The bills in which supply starts or ends. */
export function shortBills({ history, settings, input }: Situation): BillShares {
  const { plan, span, readingIn } = settings[0]!;
  const start = plan.startsSupply && plan.needs.length === 0 ? span.from : history.supplyStartsOn;
  const end = history.billingEndsOn;
  const shares: BillShares = {};
  for (const month of [start || [], end ?? []].flat().flatMap((day) => [monthOf(day), addMonths(day, 1)])) {
    const [opens, closes] = [firstDayOfBill(month, readingIn), readingIn(month)];
    const days = daysBetween(later(opens, start), earlier(closes, end ?? closes));
    const outOf = daysBetween(opens, closes);
    if (!input.readingDay && !input.readings?.[month]) shares[month] = null;
    else if (days > 0 && days < outOf) shares[month] = { days, outOf };
  }
  return shares;
}
