import { daysBetween } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { formatMonth } from '../../basics/language.js';
import { type Amount, exact, type Exact, round } from '../../basics/money.js';
import type { Savings } from '../../engine/discount/savings.js';
import { givenIn } from '../../engine/rewards.js';
import { restsOn } from '../../estimate/basis.js';
import type { Estimate } from '../../estimate/estimate.js';
import type { Outlook, Precision, Spread } from '../../estimate/outlook.js';
import type { Program, Reward } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import { inUnitOf, type Wording } from './wording.js';

/** An estimate keeps only the digits that it has earned. */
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

/** Exact ends are a choice still to be made, and none of the amounts between them is likelier than another. */
export function figureOf(wording: Wording, precision: Precision, { low, likely, high }: Spread): Figure {
  if (precision === 'exact') return { main: yen(wording, precision, low, high) };
  const range = between(wording, precision, [low, high]);
  return { main: yen(wording, precision, likely), range: range.includes(wording.t.rangeDash) ? range : undefined };
}

/** A whole spread in one piece. */
export const spreadText = (wording: Wording, precision: Precision, { low, high }: Spread): string =>
  yen(wording, precision, low, high);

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
  { outlook, precision, byPlan }: Estimate,
): Offering[] {
  if (byPlan.length < 2) return outlook ? [{ outlook, precision }] : [];
  const options = optionsOf(questionOf(program, 'plan')!);
  const nameOf = (plan: string | undefined): string => say(options.find(({ value }) => value === plan)!.label);
  return byPlan
    .filter((one) => !exact(one.outlook.total.high).isZero())
    .map((one) => ({
      ...one,
      plans: one.plans.length > 1 ? t.andOthers(nameOf(one.plans[0])) : nameOf(one.plans[0]),
    }));
}

const DAYS_IN_MONTH = 30.44;
const DAYS_OF_SLACK = 3;

/** How many months the monthly figure is to be multiplied by. Undefined where part of a month spoils that. */
export function monthsWorth({ likely: { months, period }, result: { periods } }: Estimate): number | undefined {
  if (!months.some(({ steps }) => steps.some(({ kind }) => kind === 'prorate'))) return months.length;
  const { from, to } = period ?? periods.find(({ applies }) => applies !== false)!;
  const days = daysBetween(from, to) + 1;
  const count = Math.round(days / DAYS_IN_MONTH);
  return count < months.length && Math.abs(days - count * DAYS_IN_MONTH) <= DAYS_OF_SLACK ? count : undefined;
}

/** There is something each month, and not only a one-off sum. */
export const hasMonthly = ({ monthly }: Outlook): boolean => !exact(monthly.high).isZero();

const hasOneOffStep = ({ months }: Savings): boolean =>
  months.some(({ steps }) => steps.some(({ kind }) => kind === 'once'));

/** What the total is for, as its label. */
export function totalLabel({ t }: Wording, estimate: Estimate): string {
  const { likely, outlook } = estimate;
  const bills = likely.months.length;
  const months = monthsWorth(estimate);
  if (hasOneOffStep(likely) && !hasMonthly(outlook!)) return t.oneOff;
  const length =
    likely.ending === 'never' && months === bills
      ? t.forYears(bills / 12)
      : t.totalFor(
          months === bills ? t.monthsWorth(bills) : months ? t.monthsOverBills(months, bills) : t.billsInPart(bills),
        );
  return length + (hasOneOffStep(likely) ? t.aside(t.withOneOff) : '');
}

/** The total in a phrase that says what it is for. */
export function totalText({ t }: Wording, estimate: Estimate, amount: string): string {
  const { likely } = estimate;
  if (likely.cadence === 'once') return t.once(amount);
  if (likely.cadence === 'yearly' && likely.months.length === 1) return t.yearly(amount);
  return likely.ending === 'never'
    ? t.overYears(Math.ceil(likely.months.length / 12), amount)
    : t.inAll(hasOneOffStep(likely) ? undefined : monthsWorth(estimate), amount);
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
  if (monthsAfterStart !== undefined && restsOn(result.assumptions.general, 'start-unknown'))
    return t.reward.afterStart(monthsAfterStart);
  const when = t.reward.around(formatMonth(givenIn(reward, first?.month ?? '', result), language));
  return monthsAfterStart === undefined ? when : when + t.aside(t.reward.afterStart(monthsAfterStart));
}

/** One payout's figures in a line, with the name of its reward. */
export function payoutText(plain: Wording, program: Program, estimate: Estimate): string | undefined {
  const { reward, likely } = estimate;
  const wording = inUnitOf(plain, reward);
  const { t, say } = wording;
  const [offering] = offeringsOf(wording, program, estimate);
  if (!offering || likely.clawback) return undefined;
  const { outlook, precision, plans } = offering;
  const [monthly, total] = [outlook.monthly, outlook.total].map(
    (spread) => figureOf(wording, precision, spread).main,
  ) as [string, string];
  const whole =
    likely.ending === 'never' || !hasMonthly(outlook) ? totalText(wording, estimate, total) : t.inAll(undefined, total);
  const amounts = hasMonthly(outlook) ? t.aMonth(monthly) + t.comma + whole : whole;
  return (
    (reward && say(reward.name) !== say(program.name) ? t.labelled(say(reward.name), amounts) : amounts) +
    (plans ? t.aside(t.onPlan(plans)) : '')
  );
}
