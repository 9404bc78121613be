import { type Amount, exact, larger, smaller, toAmount, toSen, ZERO } from '../../basics/money.js';
import { type Bill, DISCOUNTED_LINES, sumOfLines } from '../../format/bill.js';
import type { PercentOff } from '../tariff.js';
import type { ChargeKind } from './charge.js';

function percentOff({ percent, of, max }: PercentOff, bill: Bill): Amount {
  const off = larger(sumOfLines(bill, of), ZERO).times(exact(percent)).times(exact('0.01'));
  return toSen(max ? smaller(off, exact(max)) : off);
}

/** No discount takes the charges below zero. */
function withinCharges(off: Amount, bill: Bill): Amount {
  const charges = larger(sumOfLines(bill, DISCOUNTED_LINES), ZERO);
  return charges.lt(exact(off)) ? toAmount(charges) : off;
}

/** Those that stand as long as the contract does. A campaign's are the engine's. */
export const discounts: ChargeKind = ({ planDiscount }) => [
  typeof planDiscount === 'object'
    ? { line: 'planDiscount', on: (_, bill) => percentOff(planDiscount, bill), bends: Boolean(planDiscount.max) }
    : { line: 'planDiscount', on: (_, bill) => planDiscount && withinCharges(planDiscount, bill) },
  { line: 'planDiscount', on: ({ riders }) => riders?.planDiscount },
  { line: 'debitDiscount', on: ({ debitDiscount }) => debitDiscount },
];
