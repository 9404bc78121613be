import { type Amount, type Exact, exact, larger } from './money.js';

export const BILL_LINES = [
  'kwh',
  'basic',
  'energy',
  'fuelAdjustment',
  'islandAdjustment',
  'planDiscount',
  'premium',
  'otherCharges',
  'debitDiscount',
  'surcharge',
  'minimumCharge',
] as const;

export type BillLine = (typeof BILL_LINES)[number];
export type Bill = Partial<Record<BillLine, Amount>>;

export const isSignedLine = (line: string): boolean => /Adjustment|otherCharges/.test(line);
/** Written as a positive amount, and taken off. */
export const isDeductedLine = (line: string): boolean => line.endsWith('Discount');

/** The charge for electricity itself, raised to the minimum charge where the bill has one. */
export function chargeOf(bill: Bill): Exact {
  const charge = exact(bill.basic)
    .plus(bill.energy ?? 0)
    .plus(bill.fuelAdjustment ?? 0)
    .plus(bill.islandAdjustment ?? 0)
    .minus(bill.planDiscount ?? 0)
    .plus(bill.premium ?? 0);
  return bill.minimumCharge === undefined ? charge : larger(charge, exact(bill.minimumCharge));
}

/** The whole bill before any program's discount, with its sen. The surcharge drops its own fraction first. */
export const totalOf = (bill: Bill): Exact =>
  chargeOf(bill)
    .plus(bill.otherCharges ?? 0)
    .minus(bill.debitDiscount ?? 0)
    .plus(exact(bill.surcharge).floor());

export const toPayable = (total: Exact): Amount => total.floor().toFixed();

export const isComplete = (bill: Bill | undefined): bill is Bill =>
  Boolean(bill?.basic && bill.energy && bill.fuelAdjustment && bill.surcharge);
