import type { Month } from '../basics/calendar.js';
import { type Amount, exact, toAmount } from '../basics/money.js';
import { billFor, withBillFor } from '../engine/discount/priced-bill.js';
import { evaluateProgram } from '../engine/evaluate.js';
import type { StepKind } from '../engine/result.js';
import type { Bill } from '../format/bill.js';
import { looksUpBy } from '../format/walk.js';
import type { Estimate } from './estimate.js';
import type { Setup } from './household.js';

export type Cause = 'rounding' | 'fuel' | 'plan-discount' | 'no-use' | 'part-bill' | 'contract';

export interface BillCheck {
  expected: Amount;
  /** Printed minus expected. */
  difference: Amount;
  /** What may explain a difference, likeliest first. Empty when they match, or against an estimate. */
  causes: Cause[];
  /** `terms` is for a discount that does not read the bill, with nothing unanswered. */
  comparedWith: 'own-bill' | 'terms' | 'estimate';
}

const BILL_STEPS: StepKind[] = ['base', 'per-kwh', 'bill', 'charge', 'minimum-charge'];

/** The same bill as it would be if one of our assumptions were wrong. */
function alternativesTo(bill: Bill): [Cause, Bill][] {
  const withEnergy = (sign: number): Bill => ({
    ...bill,
    energy: toAmount(
      exact(bill.fuelAdjustment)
        .times(sign)
        .plus(bill.energy ?? 0),
    ),
  });
  return [
    ['no-use', { ...bill, kwh: '0' }],
    ['fuel', withEnergy(1)],
    ['fuel', withEnergy(-1)],
    ['plan-discount', { ...bill, planDiscount: '0' }],
    ['plan-discount', { ...bill, energy: toAmount(exact(bill.energy).minus(bill.planDiscount ?? 0)) }],
  ];
}

function standardFor(month: Month, estimate: Estimate, { program }: Setup): BillCheck['comparedWith'] {
  const { result, isFilled, ownBills, monthPrecision } = estimate;
  const row = result.months.find((candidate) => candidate.month === month);
  const isSettled = row?.discount && !isFilled && result.periods.some(({ applies }) => applies);
  if (!isSettled || monthPrecision[month]!.discount === 'rough') return 'estimate';
  if (looksUpBy(program.discount, 'kwh') || row.steps.some(({ kind }) => BILL_STEPS.includes(kind)))
    return ownBills.includes(month) ? 'own-bill' : 'estimate';
  return result.missing.some((path) => path.startsWith('answers.')) ? 'estimate' : 'terms';
}

/** Compares the discount printed on a bill with ours. Undefined where we have no figure for that month. */
export function checkBill(month: Month, printed: Amount, estimate: Estimate, setup: Setup): BillCheck | undefined {
  const { input, likely } = estimate;
  const row = likely.months.find((candidate) => candidate.month === month);
  if (!row?.discount) return undefined;
  // Bills print a discount with or without its minus.
  const size = exact(printed).abs();
  const difference = size.minus(row.discount);
  const comparedWith = standardFor(month, estimate, setup);
  const check = { expected: row.discount, difference: toAmount(difference), comparedWith };
  if (difference.isZero() || comparedWith === 'estimate') return { ...check, causes: [] };
  const { bill = {} } = billFor(month, input);
  const explains = (alternative: Bill): boolean => {
    const changed = withBillFor(month, input, alternative);
    const other = evaluateProgram(setup.program, changed, setup.asOf);
    const discount = other.months.find((candidate) => candidate.month === month)?.discount;
    return Boolean(discount && discount !== row.discount && size.minus(discount).abs().lt(1));
  };
  const proven: Cause[] = difference.abs().lt(1)
    ? ['rounding']
    : alternativesTo(bill).flatMap(([cause, alternative]) => (explains(alternative) ? [cause] : []));
  const suspected: Cause[] = [];
  if (row.steps.some(({ kind }) => kind === 'prorate')) suspected.push('part-bill');
  return { ...check, causes: proven.length > 0 ? [...new Set(proven)] : [...suspected, 'contract'] };
}
