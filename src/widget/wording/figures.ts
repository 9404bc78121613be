import { daysBetween, MONTHS_IN_YEAR } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { formatMonth, type Text } from '../../basics/language.js';
import { type Amount, exact, type Exact, round, toSen } from '../../basics/money.js';
import { paysInto } from '../../engine/discount/payouts.js';
import type { Savings } from '../../engine/discount/savings.js';
import type { MonthRow, StepKind } from '../../engine/result.js';
import { givenIn } from '../../engine/rewards.js';
import { restsOn } from '../../estimate/basis.js';
import type { Benefit } from '../../estimate/benefit.js';
import type { Estimate } from '../../estimate/estimate.js';
import { givesAny, type Outlook, type Precision, type Spread } from '../../estimate/outlook.js';
import { hasEnd } from '../../format/period-length.js';
import type { Program, Reward } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import { answersReadBy, countsByBill, hasCountByBill, isLump, lacksCount, stepsWithBill } from '../../format/walk.js';
import { asideOf, inUnitOf, type Wording } from './wording.js';

/** What a figure is rounded to: 1, 10 or 100 yen. The rougher and larger the estimate, the coarser. */
function unitOf(size: Exact, precision: Precision): number {
  if (precision === 'exact' || size.lt(100)) return 1;
  return precision === 'rough' && size.gte(1000) ? 100 : 10;
}

function digitsOf(amount: Amount, precision: Precision): string {
  const unit = unitOf(exact(amount).abs(), precision);
  const whole = round(exact(amount).div(unit), { mode: precision === 'exact' ? 'down' : 'nearest', to: 'yen' });
  return withCommas(whole.times(unit).toFixed());
}

const between = ({ t, amount: withUnit }: Wording, precision: Precision, amounts: Amount[]): string =>
  withUnit([...new Set(amounts.map((amount) => digitsOf(amount, precision)))].join(t.rangeDash));

/** In whole yen, from one amount to another. An estimate says that it is one. */
export function yen(wording: Wording, precision: Precision, ...amounts: Amount[]): string {
  const text = between(wording, precision, amounts);
  return precision === 'exact' ? text : wording.t.about(text);
}

/** For a table: an exact amount with its sen. */
export const yenAndSen = (wording: Wording, precision: Precision, amount: Amount): string =>
  precision === 'exact' ? wording.amount(withCommas(amount).replace(/\.00$/, '')) : yen(wording, precision, amount);

export interface Figure {
  main: string;
  /** Where `main` is the likeliest amount: the least and the most. */
  range?: string;
}

/** Exact ends are a choice still to be made, and none of the amounts between them is likelier than another. A
 * likeliest amount of nothing is no figure to lead with either. */
export function figureOf(wording: Wording, precision: Precision, { low, likely, high }: Spread): Figure {
  if (precision === 'exact' || exact(likely).isZero()) return { main: yen(wording, precision, low, high) };
  const range = between(wording, precision, [low, high]);
  return { main: yen(wording, precision, likely), range: range.includes(wording.t.rangeDash) ? range : undefined };
}

export interface Offering {
  /** Which plans it is for, where they differ and the customer's is not known. */
  plans?: string;
  outlook: Outlook;
  precision: Precision;
}

/** An estimate's outlook, or one for each kind of plan. The first is the one to lead with. */
export function offeringsOf(
  { t, say }: Wording,
  program: Program,
  { outlook, precision, byPlan, totalIfPaid }: Benefit,
): Offering[] {
  if (byPlan.length < 2)
    return outlook ? [{ outlook: { ...outlook, total: totalIfPaid ?? outlook.total }, precision }] : [];
  const options = optionsOf(questionOf(program, 'plan')!);
  const nameOf = (plan: string | undefined): string => say(options.find(({ value }) => value === plan)!.label);
  return byPlan.filter(givesAny).map((one) => ({
    ...one,
    plans: one.plans.length > 1 ? t.andOthers(nameOf(one.plans[0])) : nameOf(one.plans[0]),
  }));
}

const DAYS_IN_MONTH = 30.44;
const DAYS_OF_SLACK = 3;

/** How many months the monthly figure is to be multiplied by. Undefined where part of a month spoils that. */
function monthsWorth({ likely: { months, period }, result: { periods } }: Estimate): number | undefined {
  if (!months.some(({ steps }) => steps.some(({ kind }) => kind === 'prorate'))) return months.length;
  const { from, to } = period ?? periods.find(({ applies }) => applies !== false)!;
  const days = daysBetween(from, to) + 1;
  const count = Math.round(days / DAYS_IN_MONTH);
  return count < months.length && Math.abs(days - count * DAYS_IN_MONTH) <= DAYS_OF_SLACK ? count : undefined;
}

/** An open answer picks among periods that are not equally long. */
const guessesLength = ({ result }: Estimate): boolean =>
  new Set(
    result.periods.flatMap(({ applies, from, to }) =>
      applies === false ? [] : Math.round(daysBetween(from, to) / DAYS_IN_MONTH),
    ),
  ).size > 1;

/** Neither the bills nor any answer is guessed. */
export const hasNoGuess = (precision: Precision, { open }: Estimate): boolean =>
  precision === 'exact' && open.length === 0;

/** There is something each month, and not only a one-off sum. */
const hasMonthly = ({ monthly }: Outlook): boolean => !exact(monthly.high).isZero();

const hasStep = ({ steps }: MonthRow, ...kinds: StepKind[]): boolean => steps.some(({ kind }) => kinds.includes(kind));

export const isHeldToBill = ({ likely }: Estimate): boolean => likely.months.some((row) => hasStep(row, 'bill'));

/** Every whole month gets the same and no part of one gets more, so "each month" is true of each. */
function isSteady({ likely: { months }, isUneven }: Estimate): boolean {
  const rows = months.filter((row) => !hasStep(row, 'once', 'yearly', 'carried', 'max-total'));
  const [each, another] = new Set(rows.filter((row) => !hasStep(row, 'prorate')).map(({ discount }) => discount));
  return Boolean(each && !another && !isUneven && rows.every(({ discount }) => exact(discount!).lte(each)));
}

export interface Amounts {
  /** The benefit, worded as one. */
  lead: string;
  /** Of the lead, where it is an estimate. */
  range?: string;
  /** The other figure: the total beside a monthly one, or the reverse. */
  rest?: string;
  /** How long a monthly lead lasts, where it has an end. */
  length?: string;
  /** The total, where the lead is not one. */
  total?: string;
}

const perPayment = ({ low, likely, high }: Spread, count: number): Spread => {
  const [least, middle, most] = [low, likely, high].map((amount) => toSen(exact(amount).div(count))) as [
    Amount,
    Amount,
    Amount,
  ];
  return { low: least, likely: middle, high: most };
};

export const isPaid = ({ discount }: MonthRow): boolean => !exact(discount!).isZero();

/** A rule gives something on this bill. What is only carried over to it is no new payment. */
const earns = (row: MonthRow): boolean => isPaid(row) && hasStep(row, 'once', 'yearly', 'fixed', 'percent', 'per-kwh');

/** The same sum comes on one bill in every twelve, as often on any reading day, and there is nothing else. */
const isAnnual = ({ months, range }: Savings): boolean =>
  !range &&
  months
    .filter(isPaid)
    .every(
      (row, index, paid) =>
        !hasStep(row, 'once', 'carried') &&
        row.discount === paid[0]!.discount &&
        row.nth === paid[0]!.nth + index * MONTHS_IN_YEAR,
    );

const hasSums = ({ months }: Savings): boolean => months.some((row) => hasStep(row, 'once', 'yearly'));

/** It is paid as sums on some bills, and no answer that is still open could make it monthly. */
export const isInSums = ({ discount }: Program, { likely, isFilled }: Estimate): boolean =>
  likely.cadence !== 'monthly' && hasSums(likely) && (!isFilled || discount.rules.every(isLump));

/** The yen or points for each one of a count by bill that is not given. Undefined where no one figure says that. */
function rateText(wording: Wording, program: Program, estimate: Estimate, { total }: Outlook): string | undefined {
  const { t, say } = wording;
  const { discount, questions } = program;
  const { open, reward } = estimate;
  const paying = discount.rules.filter((one) => paysInto({ ...discount, reward }, one));
  const [rule, another] = paying.filter(
    ({ times }) => countsByBill(questions).includes(times!) && open.includes(times!),
  );
  if (!rule || (another ?? discount.maxPerBill ?? discount.maxTotal)) return undefined;
  // The likely total is for a count of one.
  const rate =
    rule.kind === 'fixed' && typeof rule.value === 'string'
      ? yenAndSen(wording, 'exact', rule.value)
      : !paying[1] && !exact(total.likely).isZero() && yen(wording, 'rough', total.likely);
  const { per } = questionOf(program, rule.times!) as { per?: Text };
  return rate ? t.perCount(t.off(rate), per && say(per)) + (rule.when ? t.aside(t.byAnswers) : '') : undefined;
}

/** A benefit's figures in words. `wording` is in its unit. */
export function amountsOf(wording: Wording, program: Program, estimate: Estimate, offering: Offering): Amounts {
  const { t } = wording;
  const { outlook, precision } = offering;
  const { likely } = estimate;
  const { maxTotal } = program.discount;
  const { billCount, cadence } = likely;
  const { low, high } = outlook.total;
  const rate = rateText(wording, program, estimate, outlook);
  if (rate)
    return {
      lead: rate,
      rest: exact(low).isZero() ? undefined : t.besides(yen(wording, precision, low)),
    };

  // No count is likelier than another, so an open one leads with its range.
  const figure = (spread: Spread): Figure =>
    figureOf(wording, precision, lacksCount(program, estimate.open) ? { ...spread, likely: '0' } : spread);
  const total = figure(outlook.total);
  const paid = likely.months.filter(isPaid);
  if (cadence === 'once' && paid.filter(earns).length <= 1 && isInSums(program, estimate))
    return { lead: t.once(t.off(total.main)), range: total.range };

  const goesOn = likely.ending === 'never';
  const years = t.length(Math.ceil(billCount / MONTHS_IN_YEAR) * MONTHS_IN_YEAR);
  if (cadence === 'yearly' && paid.length > 0 && isAnnual(likely)) {
    const each = figure(perPayment(outlook.total, paid.length));
    const length = billCount === paid.length * MONTHS_IN_YEAR ? years : undefined;
    const inAll = t.over(length, total.main);
    return {
      lead: t.yearly(t.off(each.main)),
      range: each.range,
      rest: paid.length > 1 ? inAll : undefined,
      total: inAll,
      length: goesOn ? undefined : length,
    };
  }

  const months =
    hasSums(likely) || cadence !== 'monthly' || guessesLength(estimate) ? undefined : monthsWorth(estimate);
  // The monthly figure is of the bills that get something, and a guessed one may miss a threshold. A cap hides that.
  const mayMiss = precision === 'rough' && (!paid[0] || (stepsWithBill(program) && (low !== high || maxTotal)));
  const monthly = hasMonthly(outlook) && !mayMiss ? figure(outlook.monthly) : undefined;
  // How many months a cap takes to reach is a guess, unless the bills and the answers are known.
  const isUpToCap =
    maxTotal &&
    (likely.ending === 'spent' ? !hasNoGuess(precision, estimate) : low !== high && (goesOn || estimate.stopsEarly));
  const length = goesOn ? years : months && !isUpToCap ? t.length(months) : undefined;
  // A monthly lead would be multiplied by the whole period, or by a year.
  if (isUpToCap && !goesOn && (billCount < MONTHS_IN_YEAR || program.periods.some(hasEnd)))
    return {
      lead: t.over(undefined, t.off(total.main)),
      range: total.range,
      rest: monthly && t.untilCap(yen(wording, 'exact', maxTotal), monthly.main),
    };
  const aside = asideOf(wording, !monthly?.range && total.range, hasSums(likely) && t.withSums);
  if (monthly && (isSteady(estimate) || isUpToCap))
    return {
      lead: (isSteady(estimate) ? t.everyMonth : t.onAverage)(t.off(monthly.main)),
      range: monthly.range,
      rest: isUpToCap ? t.upTo(yen(wording, 'exact', maxTotal)) : t.over(length, total.main + aside),
      length: goesOn ? undefined : length,
      total: t.over(length, total.main),
    };
  // Split bills are left out of the monthly figure, so beside 「3か月で」 it would not multiply to the total.
  const mean = monthly && months && months < billCount ? figure(perPayment(outlook.total, months)) : monthly;
  return {
    lead: t.over(length, t.off(total.main)),
    range: total.range,
    // The mean is of the months that get something, and leaves out what is counted on a bill.
    rest: mean && paid.length === billCount && !hasCountByBill(program) ? t.onAverage(mean.main) : undefined,
  };
}

/** When points or a gift come. */
export function givenText(
  { t, day, language }: Wording,
  reward: Reward,
  { likely, outlook, result }: Estimate,
): string {
  const { on, monthsAfterStart, monthsAfterBill = 0 } = reward;
  const [first] = likely.months;
  if (on) return day(on);
  if (monthsAfterStart === undefined && (hasMonthly(outlook!) || !first)) return t.reward.eachBill(monthsAfterBill);
  if (restsOn(result.assumptions.general, 'start-unknown'))
    return t.reward.afterStart(monthsAfterStart ?? first!.nth + monthsAfterBill);
  const when = t.reward.around(formatMonth(givenIn(reward, first?.month ?? '', result), language));
  return monthsAfterStart === undefined ? when : when + t.aside(t.reward.afterStart(monthsAfterStart));
}

/** An estimate's benefits, each as if it led. */
export const benefitsIn = (estimate: Estimate): Estimate[] => [
  estimate,
  ...estimate.extras.map((extra) => ({ ...estimate, ...extra })),
];

/** The likely rate takes an answer that the customer has not given, and a line has no room for the range. */
const guessesAnswer = ({ discount }: Program, { caveats }: Estimate): boolean => {
  const read = discount.rules.flatMap(answersReadBy);
  return caveats.some(
    ([id, question]) => id === 'usual-yen' || (id === 'filled' && question.id !== 'plan' && read.includes(question.id)),
  );
};

/** One benefit's figures in a line, with the name of its reward. `join` puts its parts together. */
export function benefitText(
  plain: Wording,
  program: Program,
  estimate: Estimate,
  join = ({ lead, rest }: Amounts): string => (rest ? lead + plain.t.comma + rest : lead),
): string {
  const { reward, likely, totalIfPaid } = estimate;
  const wording = inUnitOf(plain, reward);
  const { t, say } = wording;
  const [offering] = offeringsOf(wording, program, estimate);
  if (!offering || likely.clawback || !givesAny(offering)) return '';
  const amounts = join(amountsOf(wording, program, estimate, offering));
  const named = reward && say(reward.name) !== say(program.name) ? t.labelled(say(reward.name), amounts) : amounts;
  const { low, likely: usual } = offering.outlook.total;
  const mayBeNothing = offering.precision !== 'exact' && exact(low).isZero() && !exact(usual).isZero();
  const plans = offering.plans && t.onPlan(offering.plans);
  // Naming the plan settles what the plan decides.
  const isGuessed = mayBeNothing || (!plans && (guessesAnswer(program, estimate) || guessesLength(estimate)));
  const varies = (!plans && totalIfPaid) || (isGuessed && !lacksCount(program, estimate.open));
  return named + asideOf(wording, plans, varies && t.byAnswers);
}

/** All the figures in one line, for a screen reader, a card and the tablet's bar. */
export const amountsText = (wording: Wording, program: Program, estimate: Estimate): string =>
  benefitsIn(estimate)
    .map((one) => benefitText(wording, program, one))
    .filter(Boolean)
    .join(wording.t.stop);
