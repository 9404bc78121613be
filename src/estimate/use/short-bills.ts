import { addMonths, daysBetween, earlier, later, monthOf } from '../../basics/calendar.js';
import { firstDayOfBill, readingCalendar, type ReadingCalendar } from '../../basics/reading-days.js';
import type { Situation } from '../../engine/situation.js';
import type { BillShares } from '../../home/home.js';

/** The bills in which supply starts or ends. */
export function shortBills({ history, settings, input, asOf }: Situation, isUndated?: boolean): BillShares {
  const { plan, readingIn } = settings[0]!;
  const start = history.supplyStartsOn || (plan.needs.length === 0 ? (plan.supplyStartsOn ?? '') : '');
  const end = history.billingEndsOn;
  const shares: BillShares = {};
  for (const month of [start || [], end ?? []].flat().flatMap((day) => [monthOf(day), addMonths(day, 1)])) {
    // Until supply has started, a bill in hand is from the last supplier. A day that is only tried cuts none.
    if ((start >= asOf || (isUndated && !input.supplyStartsOn)) && month <= monthOf(asOf) && !end) continue;
    const shareOn = (calendar: ReadingCalendar): { days: number; outOf: number } => {
      const [opens, closes] = [firstDayOfBill(month, calendar), calendar(month)];
      return {
        days: daysBetween(later(opens, start), earlier(closes, end ?? closes)),
        outOf: daysBetween(opens, closes),
      };
    };
    if (input.readingDay ?? input.readings?.[month]) {
      const share = shareOn(readingIn);
      if (share.days > 0 && share.days < share.outOf) shares[month] = share;
    } else {
      // A bill that is whole on the first and the last reading day is whole on every one.
      const extremes = [1, 31].map((readingDay) => shareOn(readingCalendar({ readings: input.readings, readingDay })));
      if (extremes.some(({ days, outOf }) => days < outOf)) shares[month] = null;
    }
  }
  return shares;
}
