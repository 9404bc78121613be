import { estimate, type Spread, type Usage } from '../../api.js';
import { dayOfMonth, type Month, monthOf } from '../../basics/calendar.js';
import { exact } from '../../basics/money.js';
import type { Bill } from '../../format/bill.js';
import type { Program } from '../../format/program.js';
import { startsSupply } from '../../format/questions.js';
import { compiled } from '../../prices/compile.js';
import { chargesOnTopOf, fuelFor } from '../../prices/fuel-prices.js';
import type { ContractSize } from '../../prices/metered-use.js';
import { areaWith, factOf, type PriceBook, surchargeFor, tariffFor, tariffsOf } from '../../prices/price-book.js';
import type { Household } from './households.js';
import { resultFor } from './qualifying.js';

export type Estimated = ReturnType<typeof estimate>;

export const isSettled = ({ low, high }: Spread): boolean => exact(low).eq(high);

/** In the unit that the plan is priced in, with 10 A as 1 kVA or 1 kW. Undefined where the plan has no sizes. */
export function sizeOf({ answers, amperes }: Household, book: PriceBook): ContractSize | undefined {
  const area = areaWith(book, 'plans', answers.plan) ?? areaWith(book, 'prefectures', answers.prefecture);
  const standIn = factOf(book, area, 'standIns')?.[0] ?? tariffsOf(book, factOf(book, area, 'regulatedPlan'))[0];
  const tariff = tariffsOf(book, answers.plan)[0] ?? standIn;
  if (!tariff) return { amperes };
  const { unit, offered = [] } = compiled(tariff).sizing;
  if (!unit) return undefined;
  // A contract in kVA starts at 6.
  if (unit === 'kva') return { kva: Math.max(6, amperes / 10) };
  if (unit === 'kw') return { kw: amperes / 10 };
  return { amperes: offered.toSorted((a, b) => Math.abs(a - amperes) - Math.abs(b - amperes))[0] ?? amperes };
}

/** Whether every price on that month's bill is known, with none carried over from another month. */
export function isPricedIn(month: Month, { answers: { plan } }: Household, book: PriceBook): boolean {
  const [tariff, fuel] = [tariffFor(book, plan, month), fuelFor(book, plan, month)];
  if (!tariff?.energy || !surchargeFor(book, month)) return false;
  const hasFuel = tariff.noFuelAdjustment || (fuel && (!compiled(tariff).blockKwh || fuel.blockAmount));
  return Boolean(hasFuel) && chargesOnTopOf(book, plan).every(({ byMonth, price }) => byMonth[month] ?? price);
}

/** A bill whose tested lines come to just that sum. */
function billAt({ of, withoutTax, amount }: NonNullable<Household['charge']>, kwh: string): Bill {
  const line = of.includes('energy') ? 'energy' : of[0]!;
  const taxed = exact(amount).times(withoutTax ? '1.1' : 1);
  return { basic: '0', energy: '0', fuelAdjustment: '0', surcharge: '0', kwh, [line]: taxed.toFixed() };
}

function estimateOver(months: Month[], program: Program, household: Household, book: PriceBook): Estimated {
  const { answers, day, readingDay, kwh, charge } = household;
  const eachMonth = <T>(value: T): Record<Month, T> => Object.fromEntries(months.map((month) => [month, value]));
  const input = { answers: program.window.automatic ? answers : { ...answers, appliedOn: day }, readingDay };
  const usage: Usage = { way: 'kwh', kwh: { byMonth: eachMonth(kwh) }, size: sizeOf(household, book) };
  const given = charge ? { input: { ...input, bills: eachMonth(billAt(charge, kwh)) } } : { input, usage };
  return estimate(program, given, { asOf: day, prices: [book[0]!] });
}

/** The engine's estimate, with the same use in every month. The first file in `book` is the retailer's. */
export function estimateOf(program: Program, household: Household, book: PriceBook): Estimated {
  const { possibleMonths = [], months: [first] = [] } = resultFor(program, household) ?? {};
  // A first bill of a few days would not hold a whole month's use, so the engine works it out from the others.
  const supplyStarts = [
    ...program.periods.map(
      (period) => period.kind === 'relative' && period.begins === 'supply-start' && period.startsOn,
    ),
    ...program.questions.map((question) => startsSupply(question) && question.id),
  ].map((id) => id && household.answers[id]);
  const isShort = first?.from && supplyStarts.includes(first.from) && dayOfMonth(first.from) !== household.readingDay;
  const months = possibleMonths.filter((month) => !isShort || month !== first.month);
  return estimateOver(months.length > 0 ? months : [monthOf(household.day)], program, household, book);
}

/**
 * One whole month's bill. It is read from a made-up campaign of one yen, since points and public support leave no bill
 * in their results.
 */
export function billIn(month: Month, program: Program, household: Household, book: PriceBook): Estimated {
  const { format, version, id, name, retailer, summary } = program;
  const { plan, prefecture } = household.answers;
  const probe: Program = {
    ...{ format, version, id, name, retailer, summary },
    window: { from: household.day, automatic: true },
    questions: [],
    conditions: [],
    periods: [{ kind: 'bills', bills: { first: month, last: month } }],
    discount: { rules: [{ kind: 'fixed', value: '1' }] },
  };
  return estimateOver([month], probe, { ...household, answers: { plan, prefecture } }, book);
}
