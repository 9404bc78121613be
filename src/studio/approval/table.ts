import type { Eligibility, Result } from '../../api.js';
import { type Day, dayOfMonth, type Month } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import { exact } from '../../basics/money.js';
import { canonical } from '../../basics/records.js';
import { withImpliedQuestions } from '../../estimate/implied-questions.js';
import { givesAny } from '../../estimate/outlook.js';
import { lastInForce } from '../../estimate/use/last-known.js';
import { needsLines, sumsRead } from '../../estimate/use/ways.js';
import { billsShown } from '../../format/period-length.js';
import type { Program } from '../../format/program.js';
import { hasCountByBill } from '../../format/walk.js';
import { bundledPrices } from '../../prices/every-area.js';
import { compiled } from '../../prices/compile.js';
import { fuelFor } from '../../prices/fuel-prices.js';
import { planOf } from '../../prices/plans.js';
import { type PriceBook, tariffFor, tariffsOf } from '../../prices/price-book.js';
import type { PriceFile } from '../../prices/price-file.js';
import { answersText } from './answer-wording.js';
import { nationalPriceLines, readsNationalPrices, splitText } from './assumed.js';
import { linesText } from './condition-wording.js';
import { billText, dayText, figure, rewardName, say, unitOf, yen } from './figures.js';
import { type Household, householdsFor } from './households.js';
import { billIn, type Estimated, estimateOf, isPricedIn, isSettled, sizeOf } from './pricing.js';

export interface Row {
  title: string;
  /** How it differs from the usual household. */
  facts: string[];
  verdict: string;
  /** The first whole bill that earns something. `bill` and `discount` are that month's. */
  month?: string;
  bill?: string;
  discount: string[];
  total: string[];
  hasStandIn?: boolean;
}

export interface Table {
  usual: string[];
  rows: Row[];
  notes: string[];
}

export const VERDICTS: Record<Eligibility, string> = {
  eligible: '対象',
  ineligible: '対象外',
  'ask-retailer': '個別判断',
  unknown: '未確定',
};

const STAND_INS = ['stand-in', 'stand-in-basic'];

const BILL_GUESSES = [...STAND_INS, 'size', 'even-use', 'no-area', 'plan', 'no-rider'];

const restingOn = ({ assumptions }: Result, ids: string[]): string[] =>
  assumptions.flatMap(({ id, text }) => (ids.includes(id!) ? say(text) : []));

/** These households' use is given, so only a guess at what the rules read, or a split by days, makes a figure inexact. */
function restsOnGuess(result: Result, household: Household, program: Program, book: PriceBook): boolean {
  const lines = sumsRead(program).flat();
  const isKnown = (month: Month): unknown =>
    readsNationalPrices(program) ? isPricedIn(month, household, book) : tariffFor(book, household.answers.plan, month);
  if (lines.length > 0 && !result.possibleMonths.every(isKnown)) return true;
  const ofPrices = lines.length > 0 ? BILL_GUESSES : [];
  return (
    result.months.some(({ estimated }) => estimated) ||
    restingOn(result, [...ofPrices, 'spread', 'part-bill']).length > 0
  );
}

function factsOf(household: Household, program: Program, book: PriceBook): string[] {
  const { answers, day, readingDay, kwh, charge } = household;
  const { amperes, kva, kw } = sizeOf(household, book) ?? {};
  const size = amperes ? answers.amperes === undefined && `${amperes}A` : kva ? `${kva}kVA` : kw && `${kw}kW`;
  return [
    charge ? `${linesText(charge)}：毎月${yen(charge.amount)}` : `毎月${figure(kwh, 'kWh')}`,
    ...(size && !charge ? [`契約${size}`] : []),
    `${program.window.automatic ? '基準日' : '申込日'}：${dayText(day)}`,
    `検針日：毎月${readingDay}日`,
    ...answersText(program, answers),
  ];
}

/** What a row's figures rest on, for the notes under the table. */
interface Grounds {
  /** The prices that stand in for its plan's. */
  guesses: string[];
  assumed?: string[];
  /** The months whose whole bills were priced. */
  priced?: Month[];
}

/** The fuel adjustment and the use by time band that one month's bill supposes. */
function assumedIn(month: Month, billed: Result, { answers: { plan } }: Household, book: PriceBook): string[] {
  const tariff = lastInForce(tariffsOf(book, plan), month);
  const bands = tariff && compiled(tariff).bands;
  const name = tariff && planOf(book, tariff.plan).name;
  return [
    ...(fuelFor(book, plan, month) ? [] : restingOn(billed, ['no-fuel'])),
    ...(bands ? [(name ? `「${say(name)}」の` : '') + splitText(bands)] : []),
  ];
}

function figuresOf(found: Estimated, household: Household, program: Program, book: PriceBook): Partial<Row> & Grounds {
  const { result, outlook, rewards } = found;
  const earning = [
    ...result.months.filter(({ discount }) => !exact(discount ?? 0).isZero()),
    ...result.rewards.flatMap(({ months }) => months.filter(({ amount }) => !exact(amount ?? 0).isZero())),
  ].map(({ month }) => month);
  const isWhole = (month: string): boolean => {
    const from = result.months.find((row) => row.month === month)?.from;
    return !from || dayOfMonth(from) === household.readingDay;
  };
  const month = earning.find(isWhole) ?? earning[0] ?? result.possibleMonths[0];
  if (!outlook || !month) return { total: outlook ? [yen(0)] : [], guesses: [] };

  const isGuessed = result.estimated && restsOnGuess(result, household, program, book);
  const isExact = isSettled(outlook.total) && !isGuessed;
  const hasYen = givesAny({ outlook });
  const given = rewards.map((reward) => {
    const isOwn = ({ kind, name }: { kind: string; name: unknown }): boolean =>
      canonical([kind, name]) === canonical([reward.kind, reward.name]);
    const followsBill = program.discount.rules.some(
      (rule) => rule.reward && isOwn(rule.reward) && /percent|per-kwh/.test(rule.kind),
    );
    const word = (amount: string): string =>
      figure(amount, unitOf(reward), isSettled(reward.outlook.total) && !(followsBill && isGuessed));
    const earned = result.rewards.find(isOwn)?.months.find((row) => row.month === month);
    return {
      inMonth:
        earned?.amount && !exact(earned.amount).isZero() && !hasYen
          ? [word(earned.amount), `（${formatMonth(earned.givenIn, 'ja')}に進呈）`]
          : [],
      total: `${hasYen ? '＋' : ''}${rewardName(reward)} ${word(reward.outlook.total.likely)}`.trim(),
    };
  });
  const showsYen = hasYen || given.length === 0;
  const discount =
    result.months.find((row) => row.month === month)?.discount ??
    (result.cadence === 'monthly' ? outlook.monthly.likely : undefined);
  const billed = household.charge ? undefined : billIn(month, program, household, book).result;
  const bill = billed?.months[0]?.payableBefore;
  // The estimate also prices the bill after the last, so its note on carried prices counts only if a month that we use
  // has no tariff.
  const isCarried = [month, ...(needsLines(program) ? earning : [])].some(
    (one) => !tariffFor(book, household.answers.plan, one),
  );
  const standIns = [result, billed ?? result].flatMap((one) =>
    restingOn(one, isCarried ? [...STAND_INS, 'other-months'] : STAND_INS),
  );
  return {
    month: billText(month),
    bill: bill && yen(bill, isPricedIn(month, household, book) && restingOn(billed, BILL_GUESSES).length === 0),
    discount: [...(showsYen && discount ? [yen(discount, isExact)] : []), ...given.flatMap(({ inMonth }) => inMonth)],
    total: [
      ...(showsYen ? [yen(outlook.total.likely, isExact)] : []),
      ...given.map(({ total }) => total),
      ...(result.ending === 'never' ? [`（${billsShown(program.discount)}か月分、以後も継続）`] : []),
    ],
    hasStandIn: standIns.length > 0,
    guesses: standIns,
    assumed: billed && assumedIn(month, billed, household, book),
    priced: bill ? [month, ...(readsNationalPrices(program) ? earning : [])] : [],
  };
}

/** The table of households, in words, worked out by the engine on these prices. */
export function tableFor(written: Program, prices: PriceFile, today: Day): Table {
  const book = [prices, ...bundledPrices];
  const implied = withImpliedQuestions(written, [prices], []);
  // A prefecture that the campaign does not ask for only stands for the supply area.
  const asked = {
    ...implied,
    questions: implied.questions.filter(({ id, isImplied }) => !isImplied || id !== 'prefecture'),
  };
  const { households, isCut } = householdsFor(written, book, today);
  const usual = factsOf(
    households.find(({ title }) => title === '標準')!,
    asked,
    book,
  );
  const grounds: Grounds[] = [];
  const rows = households.map((household): Row => {
    const found = estimateOf(written, household, book);
    const { guesses, assumed, priced, ...figures } = figuresOf(found, household, written, book);
    grounds.push({ guesses, assumed, priced });
    const facts = factsOf(household, asked, book).filter((fact) => found.outlook || !/^契約\d/.test(fact));
    return {
      title: household.title,
      facts:
        household.title === '標準'
          ? facts.filter((fact) => /^(毎月|契約)/.test(fact))
          : facts.filter((fact) => !usual.includes(fact)),
      verdict: VERDICTS[found.result.eligibility],
      discount: [],
      total: [],
      ...figures,
    };
  });
  const gathered = (key: keyof Grounds): string[] => [...new Set(grounds.flatMap((one) => one[key] ?? []))];
  const notes = [
    `金額は税込みです。電気料金は、その月を1か月使った場合の${written.discount.insideBill ? '値引き後' : '割引前'}の額です。「約」は、未定の燃料費調整単価や日割りなどの推計を含みます。`,
    ...nationalPriceLines(book, gathered('priced')),
    ...gathered('assumed'),
    ...(hasCountByBill(written) ? ['請求ごとに変わる数は、最初の請求の分だけを入れて計算しています。'] : []),
    ...gathered('guesses').map((guess) => `※ ${guess}`),
    ...(rows.some(({ month, bill }) => month && !bill)
      ? ['単価がそろわない月と、金額を指定した行では、電気料金を「—」としています。']
      : []),
    ...(isCut ? ['条件が多いため、一部の組み合わせは省いています。'] : []),
  ];
  return { usual, rows, notes };
}
