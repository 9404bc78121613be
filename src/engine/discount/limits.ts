import { DOWN_TO_SEN, type Exact, exact, larger, round, toAmount, ZERO } from '../../basics/money.js';
import { type Bill, chargeOf, totalOf } from '../../format/bill.js';
import type { StepKind } from '../result.js';
import type { Payout } from './payouts.js';
import type { PricedBill } from './priced-bill.js';

/** Lowers the discount to `most`, with a step that says why. */
export function capped(priced: PricedBill, most: Exact, kind: StepKind, clause?: string): PricedBill {
  const room = larger(most, ZERO);
  if (!priced.discount?.gt(room)) return priced;
  const discount = round(room, DOWN_TO_SEN);
  const steps = [...priced.steps, { kind, clause, amount: toAmount(discount) }];
  return { ...priced, discount, steps, noted: [...priced.noted, 'limited'] };
}

/** Between the least and the most that the terms allow on one bill. */
export function withinLimits(unlimited: PricedBill, payout: Payout, bill?: Bill): PricedBill {
  const { minPerBill, maxPerBill, limit } = payout;
  let priced = unlimited;
  if (minPerBill && priced.discount?.lt(minPerBill)) {
    const discount = round(exact(minPerBill), DOWN_TO_SEN);
    priced = { ...priced, discount, steps: [...priced.steps, { kind: 'min-per-bill', amount: toAmount(discount) }] };
  }
  if (maxPerBill) priced = capped(priced, exact(maxPerBill), 'max-per-bill');
  if (priced.leavesBill) return priced;
  // Without the main lines the bill would look like zero and swallow the whole discount.
  if (!bill?.basic || !bill.energy)
    return limit || priced.oneOff ? { ...priced, noted: [...priced.noted, 'limit-unchecked'] } : priced;

  const floor = limit?.to === 'minimum-charge' ? bill.minimumCharge : limit?.to === 'charge' ? '0' : undefined;
  const aboveFloor = floor ? capped(priced, chargeOf(bill).minus(floor), limit!.to, limit!.clause) : priced;
  // Whatever the terms say, no bill goes below zero.
  const limited = capped(
    aboveFloor,
    priced.before ?? totalOf(bill),
    'bill',
    limit?.to === 'bill' ? limit.clause : undefined,
  );
  return limited === priced ? priced : { ...limited, readsBill: true };
}
