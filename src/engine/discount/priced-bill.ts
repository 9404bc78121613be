import type { Month } from '../../basics/calendar.js';
import type { Amount, Exact } from '../../basics/money.js';
import { type Bill, toPayable } from '../../format/bill.js';
import type { Input } from '../../format/input.js';
import type { Noted } from '../assumptions.js';
import type { Step } from '../result.js';

export interface PricedBill {
  /** Undefined while an input is lacking. */
  discount?: Exact;
  steps: Step[];
  needs: string[];
  noted: Noted[];
  /** The amount depends on the bill's own figures. */
  readsBill?: boolean;
  /** The amount depends on those figures after they were scaled down for a short bill. */
  readsShare?: boolean;
  /** The whole bill before the discount, where its lines are known. */
  before?: Exact;
  /** The discount is a reward or is inside the bill, so it does not come off `before`. */
  leavesBill?: boolean;
  /** The part of the discount that is a one-off sum, and what is left of that for the next bill. */
  oneOff?: Exact;
  carried?: Exact;
}

/** The bill that stands for a month, and where in the input it is. */
export function billFor(month: Month, input: Input): { bill: Bill | undefined; billPath: string; asBilled: boolean } {
  const actual = input.bills?.[month];
  if (actual) return { bill: actual, billPath: `bills.${month}`, asBilled: true };
  const typical = input.typicalBills?.[month];
  return {
    bill: typical ?? input.typicalBill,
    billPath: typical ? `typicalBills.${month}` : 'typicalBill',
    asBilled: false,
  };
}

export function payablesOf({ before, discount, leavesBill }: PricedBill): { payable?: Amount; payableBefore?: Amount } {
  return before && discount
    ? { payable: toPayable(leavesBill ? before : before.minus(discount)), payableBefore: toPayable(before) }
    : {};
}
