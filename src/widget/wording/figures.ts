import { withCommas } from '../../basics/commas.js';
import { formatMonth } from '../../basics/language.js';
import { type Amount, exact, type Exact, round } from '../../basics/money.js';
import type { MonthRow } from '../../engine/result.js';
import { givenIn } from '../../engine/rewards.js';
import { restsOn } from '../../estimate/basis.js';
import type { Estimate } from '../../estimate/estimate.js';
import { givesAny, type Precision, type Spread } from '../../estimate/outlook.js';
import { type Offering, offeringsOf } from '../../estimate/payment.js';
import { hasStep } from '../../estimate/range/schedule.js';
import type { Program, Reward } from '../../format/program.js';
import { optionsFor } from '../../format/questions.js';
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

/** The plans that an offering is for, by the name of the first. */
export function plansText({ t, say }: Wording, program: Program, { plans }: Offering): string | undefined {
  const name = plans && say(optionsFor(program, 'plan').find(({ value }) => `${value}` === plans[0])!.label);
  return name && plans[1] ? t.andOthers(name) : name;
}

/** Neither the bills nor any answer is guessed. */
export const hasNoGuess = (precision: Precision, { open }: Estimate): boolean =>
  precision === 'exact' && open.length === 0;

export const isHeldToBill = ({ likely }: Estimate): boolean => likely.months.some((row) => hasStep(row, 'bill'));

export const isPaid = ({ discount }: MonthRow): boolean => !exact(discount!).isZero();

export interface Amounts {
  /** The benefit, worded as one. */
  lead: string;
  /** Of the lead, where it is an estimate. */
  range?: string;
  /** The other figure: the total beside a monthly one, or the reverse. */
  rest?: string;
  /** How long a monthly lead lasts, where it has an end. */
  length?: string;
  /** A month's mean as a benefit, where the lead is a total. */
  monthly?: string;
  /** The total, where the lead is not one. */
  total?: string;
}

/** A benefit's figures in words. `wording` is in its unit. */
export function amountsOf(wording: Wording, { payment, precision }: Offering): Amounts {
  const { t, say } = wording;
  const figure = (spread: Spread): Figure => figureOf(wording, precision, spread);
  const leadOf = (spread: Spread, put: (amount: string) => string): Amounts => {
    const { main, range } = figure(spread);
    return { lead: put(t.off(main)), range };
  };
  const span = 'months' in payment && payment.months ? t.length(payment.months) : undefined;
  const over = (amount: string): string => t.over(span, amount);
  switch (payment.kind) {
    case 'once':
      return leadOf(payment.total, t.once);
    case 'yearly': {
      const total = over(figure(payment.total).main);
      const length = payment.goesOn ? undefined : span;
      return { ...leadOf(payment.each, t.yearly), rest: payment.times > 1 ? total : undefined, total, length };
    }
    case 'monthly': {
      const { each, isMean, upTo, hasSums, goesOn } = payment;
      const { main, range } = figure(payment.total);
      const lead = leadOf(each, isMean ? t.onAverage : t.everyMonth);
      // The lead drops the sen, which the total counts.
      const hasSen = precision === 'exact' && !isMean && each.low === each.high && !exact(each.low).isInteger();
      const withSen = hasSen && t.everyMonth(yenAndSen(wording, precision, each.low));
      const rest = upTo
        ? t.upTo(yen(wording, 'exact', upTo))
        : over(main + asideOf(wording, !lead.range && range, withSen, hasSums && t.withSums));
      return { ...lead, rest, total: over(main), length: goesOn ? undefined : span };
    }
    case 'per-count': {
      const { rate, per, isConditional, besides } = payment;
      const each = t.perCount(t.off(yenAndSen(wording, payment.precision, rate)), per && say(per));
      return {
        lead: each + asideOf(wording, isConditional && t.byAnswers),
        rest: besides && t.besides(yen(wording, precision, besides)),
      };
    }
    case 'until-cap':
      return {
        ...leadOf(payment.total, over),
        rest: t.untilCap(yen(wording, 'exact', payment.cap), figure(payment.each).main),
      };
    case 'total':
      return {
        ...leadOf(payment.total, over),
        rest: payment.mean && t.onAverage(figure(payment.mean).main),
        monthly: payment.mean && t.onAverage(t.off(figure(payment.mean).main)),
      };
  }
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
  if (monthsAfterStart === undefined && (!exact(outlook!.monthly.high).isZero() || !first))
    return t.reward.eachBill(monthsAfterBill);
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

/** One benefit's figures in a line, with the name of its reward. `join` puts its parts together. */
export function benefitText(
  plain: Wording,
  program: Program,
  estimate: Estimate,
  join = ({ lead, rest }: Amounts): string => (rest ? lead + plain.t.comma + rest : lead),
): string {
  const { reward, likely } = estimate;
  const wording = inUnitOf(plain, reward);
  const { t, say } = wording;
  const [offering] = offeringsOf(program, estimate);
  if (!offering || likely.clawback || !givesAny(offering)) return '';
  const amounts = join(amountsOf(wording, offering));
  const named = reward && say(reward.name) !== say(program.name) ? t.labelled(say(reward.name), amounts) : amounts;
  const plans = plansText(wording, program, offering);
  return named + asideOf(wording, plans && t.onPlan(plans), offering.isConditional && t.byAnswers);
}

/** All the figures in one line, for a screen reader, a card and the tablet's bar. */
export const amountsText = (wording: Wording, program: Program, estimate: Estimate): string =>
  benefitsIn(estimate)
    .map((one) => benefitText(wording, program, one))
    .filter(Boolean)
    .join(wording.t.stop);
