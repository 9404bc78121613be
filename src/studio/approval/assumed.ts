import { addMonths, type Month } from '../../basics/calendar.js';
import { sentenceOf } from '../../basics/language.js';
import { exact } from '../../basics/money.js';
import { runsBy } from '../../basics/records.js';
import { type Basis, inOrderOf, restsOn } from '../../estimate/basis.js';
import type { Estimate } from '../../estimate/estimate.js';
import { lastInForce } from '../../estimate/use/last-known.js';
import { needsKwh, needsLines, readsUse, sumsRead } from '../../estimate/use/ways.js';
import { bases } from '../../estimate/words/ja.js';
import type { Program } from '../../format/program.js';
import { bandWeights } from '../../home/by-band.js';
import { nightOf, typicalHours } from '../../home/hours.js';
import { type Bands, compiled } from '../../prices/compile.js';
import { covers } from '../../prices/months.js';
import { type PriceBook, subsidiesIn, surchargesIn, tariffsOf } from '../../prices/price-book.js';
import { billsText, billText, figure, priceText, say, STANDINGS } from './figures.js';

// What the sheet's figures rest on, beyond what the clerk entered.

/** How a month's kWh are shared among time bands where the customer has said nothing of their day, as an estimate does. */
export function splitText(bands: Bands): string {
  const night = nightOf({}).likely;
  const { weights } = bandWeights(bands, typicalHours(night, true));
  const all = weights.reduce((a, b) => a + b);
  const shares = bands.all.map(({ label }, index) => {
    const percent = (100 * weights[index]!) / all;
    return `${say(label)} ${Number.isInteger(percent) ? '' : '約'}${Math.round(percent)}%`;
  });
  const why = bands.clock
    ? `23時〜翌7時に${night}%を使う、一般的なご家庭の1日で按分`
    : bands.all.every(({ hoursPerWeek }) => hoursPerWeek)
      ? '1週間の時間数で按分'
      : '時間数が未入力のため等分';
  return `時間帯ごとの使用量は、${shares.join('、')}と仮定しています（${why}）。`;
}

function surchargeText(book: PriceBook, month: Month): string {
  const known = lastInForce(
    surchargesIn(book).filter(({ months }) => months.first <= month),
    month,
  );
  if (!known) return '再エネ賦課金は、単価が不明のため含みません';
  const origin = covers(known.months, month)
    ? STANDINGS[known.standing]
    : `未定のため${billText(known.months.last!)}の単価`;
  return `再エネ賦課金 ${priceText(known.price)}（${origin}）`;
}

function subsidyText(book: PriceBook, month: Month): string {
  const table = subsidiesIn(book).find(({ byMonth }) => byMonth[month]);
  if (!table) return '国の支援は見込んでいません';
  const price = table.byMonth[month]!;
  return exact(price).isZero()
    ? '国の支援なし'
    : `国の支援 ${priceText(price)}の値引き（${STANDINGS[table.standing]}。燃料費調整単価に含む）`;
}

/** The national prices that are inside these months' bills, a line for each run of months that are alike. */
export function nationalPriceLines(book: PriceBook, months: Month[]): string[] {
  const textOf = (month: Month): string => `${surchargeText(book, month)}、${subsidyText(book, month)}`;
  const dated = [...new Set(months)].sort().map((month, index) => ({ month, start: addMonths(month, -index) }));
  return runsBy(dated, ({ month, start }) => start + textOf(month)).map(
    (run) =>
      `${billsText({ first: run[0].month, last: run.at(-1)!.month })}の単価（1kWhあたり）：${textOf(run[0].month)}`,
  );
}

/** Whether the discount itself moves with the fuel adjustment or the surcharge. */
export const readsNationalPrices = (program: Program): boolean =>
  sumsRead(program)
    .flat()
    .some((line) => line === 'fuelAdjustment' || line === 'surcharge');

const OF_ANSWERS: Basis[0][] = ['filled', 'usual-yen', 'usual-start'];
const OF_USE: Basis[0][] = ['household', 'no-area', 'region', 'spread'];
const OF_PRICES: Basis[0][] = ['plan', 'stand-in', 'stand-in-basic', 'size'];

/** The kWh, plan and answers that were supposed for a card's figure. */
export function headlineBases(teaser: Estimate, program: Program, book: PriceBook): string[] {
  const { likely, input, supplier } = teaser;
  const all = [teaser, ...teaser.extras].flatMap((benefit) => benefit.bases);
  const goesByUse = readsUse(program) && (needsKwh(program) || restsOn(teaser.caveats, 'household'));
  const told = [...OF_ANSWERS, ...(goesByUse ? OF_USE : []), ...(needsLines(program) ? OF_PRICES : [])];
  // The same use comes round each year.
  const months = (likely.months.length > 0 ? likely.months.map(({ month }) => month) : teaser.months).slice(0, 12);
  const use = months.flatMap((month) => {
    const kwh = input.typicalBills?.[month]?.kwh;
    return kwh ? `${Number(month.slice(5))}月分 ${figure(kwh, 'kWh')}` : [];
  });
  const tariff = months[0] ? lastInForce(tariffsOf(book, supplier.plan), months[0]) : undefined;
  const bands = tariff && compiled(tariff).bands;
  const isPriced = goesByUse && needsLines(program);
  return [
    ...(goesByUse && use.length > 0 ? [`計算に使った使用量：${use.join('、')}`] : []),
    ...inOrderOf(bases, all).flatMap((basis) => (told.includes(basis[0]) ? sentenceOf(bases, basis) : [])),
    ...(isPriced && bands ? [splitText(bands)] : []),
    ...(isPriced && readsNationalPrices(program) ? nationalPriceLines(book, months) : []),
  ];
}
