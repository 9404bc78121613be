import { MONTHS_IN_YEAR } from '../basics/calendar.js';
import { LIMITS } from '../basics/limits.js';
import { exact, type Exact, sum, toAmount, ZERO } from '../basics/money.js';
import { priceCoverage, type Terms } from '../engine/discount/bill-discount.js';
import { capped } from '../engine/discount/limits.js';
import { paysInto } from '../engine/discount/payouts.js';
import type { PricedBill } from '../engine/discount/priced-bill.js';
import type { Coverage } from '../engine/period/coverage.js';
import { billsShown } from '../format/period-length.js';
import type { Program } from '../format/program.js';
import { canWait, stepsWithBill } from '../format/walk.js';
import type { PlanBill } from './priced-plan.js';

/** What one campaign gives in one unit, bill by bill. Bills are counted from 0, the quote's first. */
export interface Payments {
  program: Program;
  terms: Terms;
  coverageAt: (index: number) => Coverage | undefined;
  /** The number of bills until its period is over. Undefined where it has no end. */
  length?: number;
}

export const isYen = ({ terms }: Payments): boolean => !terms.payout.reward;

/** What one bill gets depends on what earlier bills got. */
export const hasMemory = ({ terms }: Payments): boolean => canWait(terms.payout);

/** It gives a sum once, and nothing month by month or year by year. */
export const comesOnce = ({ terms: { payout } }: Payments): boolean =>
  payout.rules.every((rule) => rule.kind === 'once' || !paysInto(payout, rule));

/** A sum that can wait for a later bill comes off after those that cannot, and the sooner it expires the earlier. */
export const inTurn = (all: Payments[]): Payments[] =>
  all.toSorted(
    (a, b) =>
      Number(hasMemory(a)) - Number(hasMemory(b)) ||
      (hasMemory(a) ? (a.length ?? 9999) - (b.length ?? 9999) : 0) ||
      Number(!a.terms.payout.maxTotal) - Number(!b.terms.payout.maxTotal) ||
      a.program.id.localeCompare(b.program.id),
  );

/** Undefined for a bill outside the period. `taken` is what other campaigns have had off it. */
export function priceOn(
  { terms, coverageAt }: Payments,
  index: number,
  { bill, total }: PlanBill,
  taken = ZERO,
  owed?: Exact,
): PricedBill | undefined {
  const coverage = coverageAt(index);
  if (!coverage) return undefined;
  const takenByOthers = taken === ZERO ? undefined : { [coverage.month]: toAmount(taken) };
  return priceCoverage(coverage, { ...terms, input: { typicalBill: bill, takenByOthers } }, owed, total);
}

/** What each of these gives on each of the first `count` bills, as they come off in this order. */
export function amountsOf(queue: Payments[], billAt: (index: number) => PlanBill, count: number): Exact[][] {
  const taken: Exact[] = [];
  return queue.map((payments) => {
    const { maxTotal } = payments.terms.payout;
    const amounts: Exact[] = [];
    let left = maxTotal === undefined ? undefined : exact(maxTotal);
    let owed: Exact | undefined;
    for (let index = 0; index < count; index++) {
      let priced = left?.isZero() ? undefined : priceOn(payments, index, billAt(index), taken[index], owed);
      if (priced && left) priced = capped(priced, left, 'max-total');
      const amount = priced?.discount ?? ZERO;
      amounts.push(amount);
      owed = priced?.carried;
      if (amount.isZero()) continue;
      left = left?.minus(amount);
      if (isYen(payments)) taken[index] = taken[index]?.plus(amount) ?? amount;
    }
    return amounts;
  });
}

/** How far a campaign must be followed to see it end, or settle. */
export function reachOf(payments: Payments): number {
  if (payments.length) return payments.length;
  return hasMemory(payments) ? LIMITS.billsFollowed : billsShown(payments.terms.payout);
}

/**
 * How many bills go by until it has ended, given its amounts for a year past its reach. A sum that comes once, a total
 * that is used up and a rate that falls to nothing are over with their last bill, whatever the period.
 */
export function lengthOf(payments: Payments, amounts: Exact[]): number | undefined {
  const { program, terms, length } = payments;
  const { maxTotal } = terms.payout;
  const paidFor = amounts.findLastIndex((amount) => !amount.isZero()) + 1;
  const hasStopped = !length && !stepsWithBill(program) && paidFor <= amounts.length - MONTHS_IN_YEAR;
  return ((comesOnce(payments) || hasStopped || (maxTotal && sum(amounts).gte(maxTotal))) && paidFor) || length;
}
