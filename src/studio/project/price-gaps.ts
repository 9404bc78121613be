import { addDays, addMonths, type Day, type Month, monthOf, monthsFrom } from '../../basics/calendar.js';
import { runsBy } from '../../basics/records.js';
import { notAfterWindow, phaseOf } from '../../engine/eligibility/phase.js';
import { evaluateProgram } from '../../engine/evaluate.js';
import { basicChargeQuestion } from '../../estimate/use/basic-charge.js';
import { lastInForce } from '../../estimate/use/last-known.js';
import { needsLines } from '../../estimate/use/ways.js';
import { billMonths } from '../../estimate/words/ja.js';
import type { Option, Program } from '../../format/program.js';
import { optionsOf, OTHER, questionOf } from '../../format/questions.js';
import { bundledPrices } from '../../prices/every-area.js';
import { chargesOnTopOf, fuelFor, fuelIn, leaderOf, ownFuelTables } from '../../prices/fuel-prices.js';
import { surchargeFor, tariffFor, tariffsOf } from '../../prices/price-book.js';
import type { PriceFile } from '../../prices/price-file.js';
import { inJapanese, type Plan } from './project.js';

const monthsInWords = (months: Month[]): string => {
  const runs = runsBy([...months.entries()], ([index, month]) => addMonths(month, -index));
  return runs.map((run) => billMonths({ first: run[0][1], last: run.at(-1)![1] })).join('、');
};

/** The day on which to look at a campaign: today while it is open, and otherwise its first. */
export const dayToShow = (program: Program, today: Day): Day =>
  phaseOf(program, today) === 'open' ? today : program.window.from;

/** The bill months that could be discounted for anyone who applies in the year ahead. */
function monthsReached(program: Program, today: Day): Month[] {
  const first = dayToShow(program, today);
  const last = notAfterWindow(program, addDays(first, 365));
  const months = [first, last]
    .flatMap((day) => evaluateProgram({ ...program, conditions: [] }, {}, day).possibleMonths)
    .sort();
  return months.length > 0 ? monthsFrom(months[0]!, months.at(-1)!) : [];
}

/** The months of a campaign that its estimates will have no prices for, in sentences. */
export function priceGapsOf(program: Program, prices: PriceFile, own: Option[], today: Day): string[] {
  const book = [prices, ...bundledPrices];
  const reached = monthsReached(program, today);
  // Nobody knows a price past next month's.
  const months = reached.filter((month) => month <= addMonths(monthOf(today), 1));
  const question = questionOf(program, 'plan');
  const plans = question
    ? optionsOf(question).filter(({ value }) => value !== OTHER)
    : program.discount.insideBill
      ? []
      : own;
  const isEntered = (plan: unknown): boolean => Boolean(prices.tariffs?.some((tariff) => tariff.plan === plan));
  const goesByPrices = needsLines(program) || basicChargeQuestion(program);
  const gaps = (
    some: Option[],
    isKnown: (plan: unknown, month: Month) => unknown,
    say: (names: string, months: string) => string,
  ): string[] => {
    const byMonths = new Map<string, string[]>();
    for (const { value, label } of some) {
      const lacking = monthsInWords(months.filter((month) => !isKnown(value, month)));
      if (lacking) byMonths.set(lacking, [...(byMonths.get(lacking) ?? []), `「${inJapanese(label)}」`]);
    }
    return [...byMonths].map(([lacking, names]) =>
      say(names.length > 3 ? `${names[0]}など${names.length}プラン` : names.join(''), lacking),
    );
  };
  const needsNoFuelMonths = (plan: string, month: Month): unknown =>
    leaderOf(book, plan) !== plan || lastInForce(tariffsOf(book, plan), month)?.noFuelAdjustment;
  const entered = plans.filter(({ value }) => isEntered(value));
  const noSurcharge = months.filter((month) => !surchargeFor(book, month));
  const unpriced = plans.filter(
    ({ value }) => !isEntered(value) && !reached.some((month) => tariffFor(book, value, month)),
  );
  const names = unpriced.map(({ label }) => `「${inJapanese(label)}」`).join('') || '自社のプラン';
  return [
    ...(goesByPrices && (unpriced.length > 0 || plans.length === 0)
      ? [`${names}の料金単価がありません。地域の標準的な単価で代用するため、実際の割引額と大きく違うことがあります。`]
      : []),
    ...gaps(
      entered,
      (plan, month) => tariffFor(book, plan, month),
      (names, lacking) =>
        `${names}には、${lacking}の料金単価がありません。その月は、近い月の単価で計算した目安になります。`,
    ),
    ...gaps(
      entered,
      (plan, month) => needsNoFuelMonths(`${plan}`, month) || fuelFor(book, plan, month),
      (names, lacking) =>
        `${names}には、${lacking}の燃料費調整単価がありません。その月の請求額は、幅のある目安になります。`,
    ),
    ...(entered.length > 0 && noSurcharge.length > 0
      ? [`${monthsInWords(noSurcharge)}の再エネ賦課金がありません。直前の単価のままとして計算します。`]
      : []),
  ];
}

/** What the quote lacks for this month's bill on the offered plans, whether or not there is a campaign. */
export function monthlyGapsOf(prices: PriceFile, offered: Plan[], month: Month): string[] {
  const book = [prices, ...bundledPrices];
  const priced = offered.filter(({ id }) => tariffFor(book, id, month)?.energy);
  const lacking = priced.filter(
    ({ id }) => !tariffFor(book, id, month)!.noFuelAdjustment && !fuelIn(ownFuelTables(book, id), month),
  );
  const charges = priced
    .flatMap(({ id }) => chargesOnTopOf(book, id))
    .filter(({ byMonth, price }) => !byMonth[month] && !price);
  const when = monthsInWords([month]);
  const names = lacking.map(({ name }) => `「${inJapanese(name)}」`).join('');
  return [
    ...(names ? [`${names}の${when}の燃料費調整単価がありません。近い月か地域の単価からの目安になります。`] : []),
    ...new Set(charges.map(({ name }) => `${when}の「${inJapanese(name)}」の単価がありません。`)),
  ];
}
