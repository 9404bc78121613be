import {
  addDays,
  addMonths,
  type Day,
  isDay,
  later,
  type Month,
  monthOf,
  monthOfYear,
  monthsFrom,
} from '../../basics/calendar.js';
import { textIn } from '../../basics/language.js';
import { halfWidth } from '../../basics/typing/normalize.js';
import { type Amount, type Exact, exact, sum } from '../../basics/money.js';
import { isWhole } from '../../engine/discount/scenario.js';
import { billsIn, fixedMonthsOf, hasEnd, lastDayOf } from '../../format/period-length.js';
import type { Program, Rule } from '../../format/program.js';
import { holdsText } from '../../format/texts.js';
import { conditionsIn, lookupsIn, valuesIn } from '../../format/walk.js';
import { earliestLayouts } from './best-cases.js';
import { monthsIn } from './most.js';

/** What a program's rules say, for its wording to be held against. */
export interface RuleFacts {
  days: Set<Day>;
  /** Every month that the rules name, or that the program runs through. */
  months: Set<Month>;
  /** The discounted bills' months of the year. Undefined where they can be any. */
  billMonths?: Set<number>;
  rates: Set<string>;
  amounts: Set<string>;
  /** Numbers of months or bills. */
  lengths: Set<number>;
  /** Every other whole number, such as an age. */
  counts: Set<number>;
}

export const FIGURE = '(\\d{1,10}(?:,\\d{3}){0,3}(?:\\.\\d{1,6})?)';

export const plainFigure = (figure: Amount | number | Exact): string =>
  exact(`${figure}`.replaceAll(',', '')).toFixed();

const ratesOf = (rules: Rule[]): Amount[] =>
  rules.flatMap(({ value }) => valuesIn(value).flatMap(([, rate]) => (typeof rate === 'string' ? rate : [])));

export function ruleFactsOf(program: Program): RuleFacts {
  const { window, periods, discount } = program;
  const rules = JSON.stringify(
    { ...program, examples: undefined, accepted: undefined, version: undefined },
    (key, value) => (holdsText(key) || key === 'clause' ? undefined : value),
  );
  const named = rules.match(/\d{4}-\d\d(-\d\d)?(?=")/g) ?? [];
  // "Under 18" is an age of at most 17, and "over 120 kWh" a band from 121.
  const counts = [...rules.matchAll(/[:,[]-?(\d+)(?=[,\]}])/g)].flatMap(([, digits]) =>
    [-1, 0, 1].map((off) => Number(digits) + off),
  );
  const bills = periods.map(fixedMonthsOf);
  const lengths = periods.flatMap((period) => {
    const own = hasEnd(period) ? billsIn(period, discount) - (period.kind === 'days' ? 1 : 0) : 12;
    // With no application to wait for, a start that is an answer can be any day.
    const startsAnyDay = period.kind === 'relative' && period.startsOn && window.automatic;
    if (startsAnyDay || !lastDayOf(period, window)) return own;
    // A last day may leave nobody the period's own length.
    const reached = earliestLayouts({ ...program, periods: [{ ...period, when: undefined }] }).flatMap((run) => [
      monthsIn(run),
      run.filter(isWhole).length,
    ]);
    return [...new Set(reached.some((length) => length >= own) ? [own, ...reached] : reached)];
  });
  const longest = Math.max(...lengths);
  const opening = monthOf(window.from);
  const closing = bills.includes(undefined)
    ? addMonths(window.to ?? addMonths(opening, 120), longest)
    : bills.map((months) => months!.at(-1)!).reduce(later, monthOf(window.to ?? opening));
  const sums = ratesOf(discount.rules.filter(({ kind }) => kind !== 'percent'));
  const byPlace = lookupsIn(discount).flatMap((lookup) =>
    lookup.by === 'year' || lookup.by === 'nth-bill'
      ? lookup.bands.flatMap(({ from, to = from }) =>
          [from - 1, from, to, to - from + 1].map((count) => count * (lookup.by === 'year' ? 12 : 1)),
        )
      : [],
  );
  const ofRules = discount.rules.flatMap((rule) => [
    rule.reward?.monthsAfterStart,
    rule.reward?.monthsAfterBill,
    'onBill' in rule ? rule.onBill : 1,
  ]);
  const ofTests = conditionsIn(program).flatMap(([, test]) =>
    test.test === 'days-after' ? [test.atLeast, test.atMost].map((days) => Math.round(Math.abs(days ?? 0) / 30.4)) : [],
  );
  // A question that the customer counts or decides for themselves sets its own bound: 「18歳未満は何人ですか？」.
  const selfJudged = program.questions.flatMap(({ type, label, hint = '' }) =>
    type === 'count' || type === 'boolean'
      ? [label, hint].flatMap((text) => halfWidth(textIn(text, 'ja')).match(/\d+/g) ?? []).map(Number)
      : [],
  );
  return {
    days: new Set(named.filter(isDay).flatMap((day) => [-1, 0, 1].map((off) => addDays(day, off)))),
    months: new Set([
      ...named.map(monthOf),
      ...monthsFrom(opening, closing),
      ...bills.flatMap((months = []) => months.flatMap((month) => [addMonths(month, -1), month])),
    ]),
    billMonths: bills.includes(undefined) ? undefined : new Set(bills.flatMap((months) => months!.map(monthOfYear))),
    rates: new Set(ratesOf(discount.rules.filter(({ kind }) => kind === 'percent')).map(plainFigure)),
    amounts: new Set(
      [
        ...sums,
        ...sums.flatMap((amount) => [...new Set(lengths)].map((length) => exact(amount).times(length).toFixed())),
        sum(sums).toFixed(),
        // "1 point for each 200 yen"
        ...discount.rules.flatMap((rule) =>
          'cutTo' in rule ? ratesOf([rule]).map((rate) => exact(rate).times(rule.cutTo!).div(100).toFixed()) : [],
        ),
        ...[discount.minPerBill, discount.maxPerBill, discount.maxTotal].flatMap((limit) => limit ?? []),
        ...counts.filter((count) => count > 1),
      ].map(plainFigure),
    ),
    lengths: new Set([1, ...lengths, ...byPlace, ...ofTests, ...ofRules.flatMap((count) => count ?? [])]),
    counts: new Set([1, ...counts, ...selfJudged]),
  };
}
