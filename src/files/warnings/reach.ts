import { addDays, addMonths, daysBetween, earlier, later } from '../../basics/calendar.js';
import { LIMITS } from '../../basics/limits.js';
import { billMonthOf, firstDayOfBill, possibleCalendars } from '../../basics/reading-days.js';
import { firstNumbers, jsonOf, remembering } from '../../basics/records.js';
import type { Share } from '../../engine/bill-amount.js';
import { NEVER, planPeriod } from '../../engine/period/period.js';
import { billsIn, hasEnd, lastDayOf } from '../../format/period-length.js';
import type { Period, Program } from '../../format/program.js';

/** The bills that a period discounts for one household. A whole bill has no share. */
export interface Run {
  bills: (Share | undefined)[];
  /** They are only the first of a period with no end. */
  goesOn: boolean;
}

/** A run of days, or a last day, cuts a bill in two. So there is a run for each reading day, from the earliest start. */
function runsIn(period: Period, program: Program): Run[] {
  const { window, discount } = program;
  const uncut = [{ bills: firstNumbers(billsIn(period, discount)).map(() => undefined), goesOn: !hasEnd(period) }];
  const lastDay = lastDayOf(period, window);
  // With no application to wait for, a start that is an answer can be any day.
  const startsAnyDay = period.kind === 'relative' && period.startsOn && window.automatic;
  if (startsAnyDay || !(lastDay || (period.kind === 'days' && hasEnd(period)))) return uncut;

  const calendars = possibleCalendars({});
  const facts = { answers: {}, appliedOn: window.from, window, calendars };
  const { spanOn } = planPeriod(period, program, { answers: {}, events: [] }, facts, window.from);
  const runs = calendars.map((readingIn): Run => {
    const span = spanOn(readingIn);
    const until = earlier(span.until, lastDay ? addDays(lastDay, 1) : NEVER);
    const bills: Run['bills'] = [];
    let month = billMonthOf(span.from, readingIn);
    for (; span.from < until && firstDayOfBill(month, readingIn) < until; month = addMonths(month, 1)) {
      if (bills.length > LIMITS.months + 1) return uncut[0]!;
      const [opens, closes] = [firstDayOfBill(month, readingIn), readingIn(month)];
      const [days, outOf] = [daysBetween(later(opens, span.from), earlier(closes, until)), daysBetween(opens, closes)];
      bills.push(days < outOf ? { days, outOf } : undefined);
    }
    return { bills, goesOn: false };
  });
  return [...new Map(runs.map((run) => [jsonOf(run), run])).values()];
}

/** For each period, the longest runs of bills that anyone can have. */
export const runsOf = remembering((program: Program): Run[][] =>
  program.periods.map((period) => runsIn(period, program)),
);

/** How many months a run lasts, with a part of one as one. Its two split ends may make only one month between them. */
export function monthsIn({ bills }: Run): number {
  const [first, last] = [bills[0], bills.at(-1)];
  // Months differ in length by up to three days, so the ends of whole months of use can come to 31 days.
  return bills.length - (bills.length > 1 && first && last && first.days + last.days <= 31 ? 1 : 0);
}
