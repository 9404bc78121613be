import { type Amount, exact, type Exact, larger, ZERO } from '../basics/money.js';

/** The lines that add up to a bill. */
export const YEN_LINES = [
  'basic',
  'energy',
  'fuelAdjustment',
  'islandAdjustment',
  'planDiscount',
  'premium',
  'otherCharges',
  'debitDiscount',
  'surcharge',
] as const;

/** Those that a plan's own discount comes off. */
export const DISCOUNTED_LINES = ['basic', 'energy', 'fuelAdjustment'] as const;

export const BILL_LINES = ['kwh', ...YEN_LINES, 'minimumCharge'] as const;

export type BillLine = (typeof BILL_LINES)[number];
export type Bill = Partial<Record<BillLine, Amount>>;

export const isSignedLine = (line: string): boolean => /Adjustment|otherCharges/.test(line);
/** Written as a positive amount, and taken off. */
export const isDeductedLine = (line: string): boolean => line.endsWith('Discount');

/** Adds these lines up, taking off the deductions. An absent line is zero. */
export function sumOfLines(bill: Bill, lines: readonly BillLine[], start: Exact = ZERO): Exact {
  let total = start;
  for (const line of lines) {
    const amount = bill[line];
    if (amount === undefined || amount === '0') continue;
    if (isDeductedLine(line)) total = total.minus(exact(amount));
    else total = total === ZERO ? exact(amount) : total.plus(exact(amount));
  }
  return total;
}

/** The charge for electricity itself, raised to the minimum charge where the bill has one. */
export function chargeOf(bill: Bill): Exact {
  const charge = sumOfLines(bill, ['basic', 'energy', 'fuelAdjustment', 'islandAdjustment', 'planDiscount', 'premium']);
  return bill.minimumCharge === undefined ? charge : larger(charge, exact(bill.minimumCharge));
}

/** The whole bill before any program's discount, with its sen. The surcharge drops its own fraction first. */
export function totalOf(bill: Bill): Exact {
  const total = sumOfLines(bill, ['otherCharges', 'debitDiscount'], chargeOf(bill));
  return bill.surcharge ? total.plus(exact(bill.surcharge).floor()) : total;
}

export const toPayable = (total: Exact): Amount => total.floor().toFixed();

export const isComplete = (bill: Bill | undefined): bill is Bill =>
  Boolean(bill?.basic && bill.energy && bill.fuelAdjustment && bill.surcharge);
