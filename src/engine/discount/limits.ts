import { type Amount, DOWN_TO_SEN, exact, type Exact, larger, round, toAmount, ZERO } from '../../basics/money.js';
import { type Bill, chargeOf, totalOf } from '../../format/bill.js';
import { type Share, shareOf } from '../bill-amount.js';
import type { StepKind } from '../result.js';
import type { Payout } from './payouts.js';
import type { PricedBill } from './priced-bill.js';

/** Lowers the discount to `most`, with a step that says why. */
export function capped(priced: PricedBill, most: Exact, kind: StepKind, clause?: string): PricedBill {
  if (!priced.discount?.gt(most) || priced.discount.isZero()) return priced;
  const discount = round(larger(most, ZERO), DOWN_TO_SEN);
  const steps = [...priced.steps, { kind, clause, amount: toAmount(discount) }];
  return { ...priced, discount, steps, noted: [...priced.noted, 'limited'] };
}

export function atLeastMinimum(priced: PricedBill, { minPerBill }: Payout): PricedBill {
  if (!minPerBill || !priced.discount?.lt(minPerBill)) return priced;
  const discount = round(exact(minPerBill), DOWN_TO_SEN);
  return { ...priced, discount, steps: [...priced.steps, { kind: 'min-per-bill', amount: toAmount(discount) }] };
}

/** The bill that a discount comes off. */
export interface Room {
  bill?: Bill;
  share?: Share;
  /** What other programs have already taken off it. */
  taken?: Amount;
}

/** No more than the terms allow on one bill, nor than the bill can take. */
export function withinLimits(unlimited: PricedBill, payout: Payout, { bill, share, taken }: Room): PricedBill {
  const { maxPerBill, limit } = payout;
  const priced = maxPerBill ? capped(unlimited, exact(maxPerBill), 'max-per-bill') : unlimited;
  if (priced.leavesBill) return priced;
  // Without the main lines the bill would look like zero and swallow the whole discount.
  if (!bill?.basic || !bill.energy)
    return limit || priced.oneOff || (share && payout.proration?.none)
      ? { ...priced, noted: [...priced.noted, 'limit-unchecked'] }
      : priced;

  const floor = limit?.to === 'minimum-charge' ? bill.minimumCharge : limit?.to === 'charge' ? '0' : undefined;
  const aboveFloor = floor
    ? capped(priced, shareOf(chargeOf(bill).minus(floor), share), limit!.to, limit!.clause)
    : priced;
  const total = shareOf(priced.before ?? totalOf(bill), share);
  // Whatever the terms say, no bill goes below zero.
  const limited = capped(
    aboveFloor,
    taken ? total.minus(taken) : total,
    'bill',
    limit?.to === 'bill' ? limit.clause : undefined,
  );
  return limited === priced ? priced : { ...limited, readsBill: true, readsShare: Boolean(share) };
}
