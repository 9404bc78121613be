import { addMonths, type Month, monthOf } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import type { MonthRange } from '../../basics/value-schemas.js';
import type { Estimate } from '../../billing/estimate.js';
import type { Result } from '../../engine/result.js';
import type { Input } from '../../format/input.js';
import type { Period } from '../../format/program.js';
import type { Wording } from './wording.js';

/** A period whose days are not known, by what decides them. */
export function periodInWords({ t, day, language }: Wording, rule: Period, { agreedBills }: Input): string {
  const between = ({ first, last }: MonthRange): string =>
    t.betweenReadings(formatMonth(addMonths(first, -1), language), formatMonth(last, language));
  if (rule.negotiable && agreedBills) return between(agreedBills);
  if (rule.kind === 'bills') return between(rule.bills);
  return rule.kind === 'days' ? t.fromTo(day(rule.from), day(rule.to)) : t.relativePeriod[rule.begins](rule.count);
}

/** The discounted days: one line, or one for each period that might apply. */
export function periodLines(wording: Wording, { result, input }: Estimate): string[] {
  const { t, day, say } = wording;
  if (result.period) return [t.fromTo(day(result.period.from), day(result.period.to))];
  const rules = result.periods.filter(({ applies }) => applies !== false).map(({ rule }) => rule);
  return rules.map((rule) => {
    const words = periodInWords(wording, rule, input);
    return rules.length > 1 && rule.label ? t.labelled(say(rule.label), words) : words;
  });
}

/** From the first of these bills to the last. */
export const billsText = ({ t, billMonth }: Wording, months: Month[]): string =>
  months.length > 1 ? t.fromTo(billMonth(months[0]!), billMonth(months.at(-1)!)) : billMonth(months[0]!);

/** The day by which something that the retailer arranges has to have happened. */
export function firstDayText({ t, day, language }: Wording, { periods }: Result): string {
  const { rule, from } = periods.find(({ applies }) => applies !== false)!;
  return rule.kind === 'bills' ? t.readingOf(formatMonth(monthOf(from), language)) : day(from);
}

/** A period that counts from an unknown day has a first bill and a second, but not yet a June or a July. */
export const isAfloat = ({ monthsSettled, periods }: Result): boolean =>
  !monthsSettled && periods.some(({ rule, applies }) => applies && rule.kind === 'relative');
