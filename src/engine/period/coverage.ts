import { addMonths, type Day, daysBetween, earlier, later, type Month, monthsBetween } from '../../basics/calendar.js';
import { billMonthOf, firstDayOfBill, type ReadingCalendar, readingOnOrAfter } from '../../basics/reading-days.js';
import type { History } from './contract-stages.js';
import type { PeriodPlan, Span } from './period.js';

/** The discounted days of one bill. */
export interface Coverage extends Span {
  month: Month;
  /** Which of the period's bills it is, from 1. */
  nth: number;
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

export function coverageOf(plan: PeriodPlan, span: Span, history: History, readingIn: ReadingCalendar): Coverage[] {
  const { stages, supplyEndsOn, billingEndsOn } = history;
  const start = later(span.from, history.startsOn);
  const supplyStartsOn = plan.startsSupply ? start : history.supplyStartsOn;
  const stop = stopDay(span, history, readingIn);
  const bills: Coverage[] = [];
  let month = billMonthOf(start, readingIn);
  const skipped = span.firstMonth ? monthsBetween(span.firstMonth, month) : 0;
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
      readingIn,
      from,
      until,
      parts: stages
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
