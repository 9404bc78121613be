import { addMonths, type Month, monthOf } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import type { Evaluation, MonthRow } from '../../engine/result.js';
import type { Estimate } from '../../estimate/estimate.js';
import type { Input } from '../../format/input.js';
import type { ApplicationWindow, Period } from '../../format/program.js';
import type { Wording } from './wording.js';

/** A period whose days are not known, by what decides them. */
export function periodInWords({ t, day, language }: Wording, rule: Period, { agreedBills }: Input): string {
  const between = ({ first, last }: { first: Month; last?: Month }): string => {
    const start = formatMonth(addMonths(first, -1), language);
    return last ? t.betweenReadings(start, formatMonth(last, language)) : t.withNoEnd(t.readingOf(start));
  };
  if (rule.negotiable && agreedBills) return between(agreedBills);
  if (rule.kind === 'bills') return between(rule.bills);
  if (rule.kind === 'days') return rule.to ? t.fromTo(day(rule.from), day(rule.to)) : t.withNoEnd(day(rule.from));
  return rule.count ? t.relativePeriod[rule.begins](rule.count) : t.withNoEnd(t.relativeStart[rule.begins]);
}

/** The days on which a program can be applied for, or on which it runs. */
export const windowText = ({ t, day }: Wording, { from, to }: ApplicationWindow): string =>
  to ? t.fromTo(day(from), day(to)) : t.withNoEnd(day(from));

/** The discounted days: one line, or one for each period that might apply. */
export function periodLines(wording: Wording, { result, input, likely, outlook }: Estimate): string[] {
  const { t, day, say } = wording;
  // A one-off sum is on a bill and not on days, and when a sum runs out depends on the bills.
  const isSum = outlook && likely.cadence === 'once';
  if (likely.months.length > 0 && (isSum || (likely.ending === 'spent' && !result.period)))
    return [t.onBills(runName(wording, result, likely.months), isAfloat(result))];
  if (result.period) return [t.fromTo(day(result.period.from), day(result.period.to))];
  const end = input.events?.find(
    ({ type, on }) => type !== 'contract-change' && result.periods.some(({ to }) => on <= to),
  );
  const lastDay = result.periods.find(({ applies }) => applies !== false)?.rule.lastDay;
  const rules = result.periods.filter(({ applies }) => applies !== false).map(({ rule }) => rule);
  return rules.map((rule) => {
    const words =
      periodInWords(wording, rule, input) +
      ((end?.on ?? lastDay) ? t.aside(t.endsEarly(day(end?.on ?? lastDay!))) : '');
    return rules.length > 1 && rule.label ? t.labelled(say(rule.label), words) : words;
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

/** Some bills in a row, by their months or else their places. */
export function runName(wording: Wording, result: Evaluation, run: MonthRow[]): string {
  const { t } = wording;

  return isAfloat(result)
    ? t.nthBills(run[0]!.nth, run.at(-1)!.nth)
    : billsText(
        wording,
        run.map(({ month }) => month),
      );
}
