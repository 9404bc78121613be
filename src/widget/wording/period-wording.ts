import { addMonths, type Month, monthOf } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import type { Evaluation, MonthRow } from '../../engine/result.js';
import type { Estimate } from '../../estimate/estimate.js';
import { waitOf } from '../../estimate/unknown-start.js';
import type { ContractEvent, Input } from '../../format/input.js';
import { hasEnd, lastDayOf } from '../../format/period-length.js';
import type { ApplicationWindow, Period, Program } from '../../format/program.js';
import { hasCountByBill } from '../../format/walk.js';
import { hasNoGuess } from './figures.js';
import { asideOf, type Wording } from './wording.js';

/** The events that stop the supply or the discount. */
export const endingsIn = ({ events = [] }: Input): ContractEvent[] =>
  events.filter(({ type }) => type !== 'contract-change');

/** A period whose days are not known, by what decides them. */
export function periodInWords(
  { t, day, language }: Wording,
  rule: Period,
  program: Program,
  estimate: Estimate,
): string {
  const { window } = program;
  const { agreedBills } = estimate.input;
  const lastDay = lastDayOf(rule, window);
  const onwards = (start: string): string => (lastDay ? t.fromTo(start, day(lastDay)) : t.withNoEnd(start));
  const between = ({ first, last }: { first: Month; last?: Month }): string => {
    const start = formatMonth(addMonths(first, -1), language);
    return last ? t.betweenReadings(start, formatMonth(last, language)) : onwards(t.readingOf(start));
  };
  if (rule.negotiable && agreedBills) return between(agreedBills);
  if (rule.kind === 'bills') return between(rule.bills);
  if (rule.kind === 'days') return rule.to ? t.fromTo(day(rule.from), day(rule.to)) : onwards(day(rule.from));
  const wait = waitOf(rule, program, estimate);
  const ofReading =
    wait === 'sure' ? 'next-reading-after' : window.automatic ? 'next-reading-unapplied' : 'next-reading';
  const begins = rule.begins === 'next-reading' ? ofReading : rule.begins;
  const period = rule.count ? t.relativePeriod[begins](rule.count) : onwards(t.relativeStart[begins]);
  return wait ? t.afterOther[wait](period) : period;
}

/** The days on which a program can be applied for, or on which it runs. */
export const windowText = ({ t, day }: Wording, { from, to }: ApplicationWindow): string =>
  to ? t.fromTo(day(from), day(to)) : t.withNoEnd(day(from));

/** The discounted days or bills. Undefined where their end is not known. */
export function datedPeriod(wording: Wording, program: Program, estimate: Estimate): string | undefined {
  const { t, day } = wording;
  const { result, likely, precision } = estimate;
  const { months, cadence, ending } = likely;
  const runsOut = cadence === 'monthly' && ending === 'spent';
  // Guessed bills or answers do not get to say when a cap is reached, nor the counts given so far when the counting stops.
  const isEndKnown = runsOut ? hasNoGuess(precision, estimate) : !hasCountByBill(program);
  const isOnBills = runsOut
    ? isEndKnown && !result.period
    : estimate.schedule.isInSums && (cadence === 'once' || ending !== 'never');
  if (months.length > 0 && isOnBills) return t.onBills(runName(wording, result, months), isAfloat(result));
  return result.period && isEndKnown ? t.fromTo(day(result.period.from), day(result.period.to)) : undefined;
}

/** The discounted days: one line, or one for each period that might apply. */
export function periodLines(wording: Wording, program: Program, estimate: Estimate): string[] {
  const dated = datedPeriod(wording, program, estimate);
  if (dated) return [dated];
  const { t, day, say } = wording;
  const { result, input } = estimate;
  const end = endingsIn(input).find(({ on }) => result.periods.some(({ to }) => on <= to));
  const possible = result.periods.filter(({ applies }) => applies !== false);
  return possible.map(({ rule, from }) => {
    const cutOn = end?.on ?? (hasEnd(rule) && lastDayOf(rule, program.window));
    const aside = asideOf(
      wording,
      possible.length > 1 && say(rule.label ?? rule.when?.label ?? t.byAnswers),
      from < (input.supplyStartsOn ?? '') && t.onceSupplied,
      cutOn && t.endsEarly(day(cutOn)),
    );
    return periodInWords(wording, rule, program, estimate) + aside;
  });
}

/** From the first of these bills to the last. */
export const billsText = ({ t, billMonth }: Wording, months: Month[]): string =>
  months.length > 1 ? t.fromTo(billMonth(months[0]!), billMonth(months.at(-1)!)) : billMonth(months[0]!);

/** The day by which something that the retailer arranges has to have happened. */
export function firstDayText({ t, day, language }: Wording, { periods }: Evaluation): string {
  const { rule, from } = periods.find(({ applies }) => applies !== false)!;
  return rule.kind === 'bills' ? t.readingOf(formatMonth(monthOf(from), language)) : day(from);
}

/** A period that counts from an unknown day has a first bill and a second, but not yet a June or a July. */
export const isAfloat = ({ monthsSettled, periods }: Evaluation): boolean =>
  !monthsSettled && periods.some(({ rule, applies }) => applies && rule.kind === 'relative');

export const isUnbroken = (run: MonthRow[]): boolean => run.at(-1)!.nth - run[0]!.nth < run.length;

const MOST_BILLS_LISTED = 3;

/** Names some bills by their months or, where those are not known, by their numbers in the period. */
export function runName(wording: Wording, result: Evaluation, run: MonthRow[], isByPlace = isAfloat(result)): string {
  const { t } = wording;
  if (!isUnbroken(run) && run.length <= MOST_BILLS_LISTED)
    return run.map((row) => runName(wording, result, [row], isByPlace)).join(t.comma);
  const ends = isByPlace
    ? t.nthBills(run[0]!.nth, run.at(-1)!.nth)
    : billsText(
        wording,
        run.map(({ month }) => month),
      );
  return isUnbroken(run) ? ends : t.someOf(ends, run.length);
}
