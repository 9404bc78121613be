import {
  addMonths,
  type Day,
  earlier,
  type Month,
  monthOf,
  MONTHS_IN_YEAR,
  monthsBetween,
  monthsFrom,
} from '../basics/calendar.js';
import { LIMITS } from '../basics/limits.js';
import { remembering } from '../basics/records.js';
import type { ApplicationWindow, Discount, Period } from './program.js';
import { isLump, lookupsIn } from './walk.js';

/** Whether a period stops by itself. */
export const hasEnd = (period: Period): boolean =>
  Boolean(period.kind === 'bills' ? period.bills.last : period.kind === 'days' ? period.to : period.count);

/** The last day on which a period can discount anything, whatever else it says. */
export const lastDayOf = (period: Period, { automatic, to }: ApplicationWindow): Day | undefined => {
  const closes = automatic && (period.kind === 'relative' || !hasEnd(period)) ? to : undefined;
  return period.lastDay && closes ? earlier(period.lastDay, closes) : (period.lastDay ?? closes);
};

/** How many bills are shown for a period with no end: 12, or enough whole years to reach the amount's last change. */
export const billsShown = remembering((discount: Discount): number => {
  const lastChanges = [
    ...lookupsIn(discount).flatMap((lookup) => {
      if (lookup.by !== 'year' && lookup.by !== 'nth-bill') return [];
      const { from, to = from } = lookup.bands.at(-1)!;
      return lookup.by === 'year' ? to * MONTHS_IN_YEAR : to;
    }),
    ...discount.rules.map((rule) => (isLump(rule) ? (rule.onBill ?? 1) : 1)),
  ];
  const last = lastChanges.reduce((a, b) => Math.max(a, b));
  return Math.min(LIMITS.months, Math.ceil(last / MONTHS_IN_YEAR) * MONTHS_IN_YEAR);
});

/** The most bills that are worked out for a period. */
export function billsIn(period: Period, discount: Discount): number {
  if (!hasEnd(period)) return billsShown(discount);
  if (period.kind === 'relative') return period.count!;
  return period.kind === 'bills'
    ? monthsBetween(period.bills.first, period.bills.last!) + 1
    : monthsBetween(period.from, period.to!) + 2;
}

/** The bill months that a period can reach on any reading day. Undefined where it can reach any month. */
export function fixedMonthsOf(period: Period): Month[] | undefined {
  if (period.kind === 'relative' || !hasEnd(period)) return undefined;
  return period.kind === 'bills'
    ? monthsFrom(period.bills.first, period.bills.last!)
    : monthsFrom(monthOf(period.from), addMonths(period.to!, 1));
}
