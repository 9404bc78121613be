import {
  addDays,
  addMonths,
  type Day,
  daysBetween,
  earlier,
  later,
  type Month,
  monthsBetween,
} from '../../basics/calendar.js';
import { LIMITS } from '../../basics/limits.js';
import { billMonthOf, firstDayOfBill, type ReadingCalendar, readingOnOrAfter } from '../../basics/reading-days.js';
import { billsShown } from '../../format/period-length.js';
import type { Program } from '../../format/program.js';
import { carriesOver } from '../../format/walk.js';
import type { History } from './contract-stages.js';
import { NEVER, type PeriodPlan, type Span } from './period.js';

/** The discounted days of one bill. */
export interface Coverage {
  from: Day;
  until: Day;
  month: Month;
  /** Which of the period's bills it is, from 1. */
  nth: number;
  /** It is the household's first bill of the period. In a period with no end, that bill may be before any that is shown. */
  isFirst: boolean;
  /** In a period with no end, it is negative for the bills shown and counts from 0 after them. Otherwise it is -Infinity. */
  beyond: number;
  readingIn: ReadingCalendar;
  /** The days under each stage of the contract, by its index in the history. */
  parts: { stage: number; days: number }[];
  /** From one reading to the next. */
  periodDays: number;
  /** The days of those on which there was supply. */
  billedDays: number;
  /** The days that an actual bill charges for. More than `billedDays` where the end of supply is only supposed. */
  actualDays: number;
  /** The day after the bill's last day of use. */
  billedUntil: Day;
  /** It is the end of supply that cuts the discounted days short. */
  supplyEnds: boolean;
}

/** The day on which the discount stops: the period's own end, unless an event comes first. */
function stopDay(span: Span, history: History, readingIn: ReadingCalendar): Day {
  const { supplyEndsOn, cancelledOn, revokedOn, lapsesOn } = history;
  const stops = [supplyEndsOn, lapsesOn, cancelledOn && readingOnOrAfter(cancelledOn, readingIn)];
  // Once supply has ended, no bill's period holds the day of revocation.
  if (revokedOn && !(supplyEndsOn && supplyEndsOn <= revokedOn)) {
    stops.push(firstDayOfBill(billMonthOf(revokedOn, readingIn), readingIn));
  }
  return stops.reduce<Day>((stop, day) => (day ? earlier(stop, day) : stop), span.until);
}

export const upToLastDay = ({ from, until }: Span, { lastDay }: PeriodPlan): Span => ({
  from,
  until: lastDay ? earlier(until, later(from, addDays(lastDay, 1))) : until,
});

/** The days to work out for a period: up to whatever ends it or, with no end, the years that are shown. */
export function spanShown(
  plan: PeriodPlan,
  { discount }: Program,
  history: History,
  readingIn: ReadingCalendar,
  asOf: Day,
): Span {
  const own = plan.spanOn(readingIn);
  const { from, until } = upToLastDay(own, plan);
  if (own.until !== NEVER) return { from, until };
  const firstMonth = billMonthOf(from, readingIn);
  const stop = stopDay({ from, until }, history, readingIn);
  // The rest of the bill that an event cuts short is still part of the period.
  if (stop <= readingIn(addMonths(firstMonth, LIMITS.months - 1)))
    return { from, until: earlier(until, readingIn(billMonthOf(later(from, stop), readingIn))) };
  // What is paid only once, or up to a total, has to be counted from the start.
  const countsFromStart = discount.maxTotal ?? discount.rules.some(({ kind }) => kind === 'once');
  const first = countsFromStart ? firstMonth : later(firstMonth, billMonthOf(asOf, readingIn));
  const shown = billsShown(discount);
  const count = discount.maxTotal || carriesOver(discount) ? Math.max(shown, LIMITS.billsFollowed) : shown;
  return {
    from: later(from, firstDayOfBill(first, readingIn)),
    until: readingIn(addMonths(first, count - 1)),
    firstMonth,
    billsShown: shown,
  };
}

export function coverageOf(plan: PeriodPlan, span: Span, history: History, readingIn: ReadingCalendar): Coverage[] {
  const { stages, supplyEndsOn, billingEndsOn } = history;
  const start = later(span.from, history.startsOn);
  const supplyStartsOn = history.supplyStartsOn || (plan.supplyStartsOn ?? '');
  const stop = stopDay(span, history, readingIn);
  const bills: Coverage[] = [];
  let month = billMonthOf(start, readingIn);
  const spanMonth = start === span.from ? month : billMonthOf(span.from, readingIn);
  const skipped = monthsBetween(span.firstMonth ?? spanMonth, month);
  const beyond = monthsBetween(spanMonth, month) - (span.billsShown ?? Infinity);
  let opens = firstDayOfBill(month, readingIn);
  for (let from = start; from < stop; month = addMonths(month, 1)) {
    const closes = readingIn(month);
    const until = earlier(closes, stop);
    const billedFrom = later(opens, supplyStartsOn);
    const billedUntil = earlier(closes, supplyEndsOn ?? closes);
    const periodDays = daysBetween(opens, closes);
    const daysOf = (first: Day, end: Day): number =>
      first === opens && end === closes ? periodDays : daysBetween(first, end);
    bills.push({
      month,
      nth: skipped + bills.length + 1,
      isFirst: bills.length === 0 && (skipped === 0 || history.startsOn >= opens),
      beyond: beyond + bills.length,
      readingIn,
      from,
      until,
      parts:
        stages.length === 1
          ? [{ stage: 0, days: daysOf(from, until) }]
          : stages
              .map((stage, index) => ({
                stage: index,
                days: daysOf(later(from, stage.from), earlier(until, stages[index + 1]?.from ?? until)),
              }))
              .filter(({ days }) => days > 0),
      periodDays,
      billedDays: daysOf(billedFrom, billedUntil),
      actualDays: daysOf(billedFrom, earlier(closes, billingEndsOn ?? closes)),
      billedUntil,
      supplyEnds: until === supplyEndsOn && until < closes,
    });
    from = opens = closes;
  }
  return bills;
}
