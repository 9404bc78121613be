import type { Month } from '../../basics/calendar.js';
import { type Amount, exact, larger, smaller } from '../../basics/money.js';
import type { Precision } from '../../estimate/outlook.js';
import type { Assessment } from '../assess.js';
import { discountedSoFar } from '../steps/bills.js';

/** Whether a past bill had the discount. A line that differs from our figure is never called wrong. */
export type LookBack = { month: Month } & (
  | { answer: 'yes' | 'no' | 'differs'; printed: Amount; expected: Amount; precision: Precision }
  | { answer: 'other-month' | 'no-line' }
);

/** How far a line may be from an estimate of it. Other discounts in the total move it by a few percent. */
const LEEWAY = '0.1';

/** Undefined until a bill is given, and while there is no past bill that could hold the discount. */
export function lookBackOf(assessment: Assessment): LookBack | undefined {
  const { actual, household } = assessment;
  const { month, discount: printed } = household.usage?.total ?? {};
  const discounted = discountedSoFar(assessment);
  if (!month || !actual.outlook || discounted.length === 0) return undefined;
  const expected = actual.likely.months.find((row) => row.month === month)?.discount;
  if (!expected || !discounted.includes(month))
    return actual.result.phase === 'ended' ? { month, answer: 'other-month' } : undefined;
  if (!printed) return { month, answer: 'no-line' };

  const precision = actual.monthPrecision[month]!.discount;
  const { low, high } = actual.outlook.monthly;
  // Where an answer is missing, any of its amounts would do.
  const amounts = (
    actual.isFilled && precision !== 'rough' && actual.precision === 'exact' ? [low, high, expected] : [expected]
  ).map((amount) => exact(amount));
  const leeway = precision === 'exact' ? exact(1) : exact(expected).times(LEEWAY);
  const line = exact(printed);
  const fits = line.gte(amounts.reduce(smaller).minus(leeway)) && line.lte(amounts.reduce(larger).plus(leeway));
  // A bill at either end of the period is in it on some reading days and not on others.
  const isDue =
    !exact(expected).isZero() &&
    (actual.result.monthsSettled ||
      (month !== actual.result.possibleMonths[0] && month !== actual.result.possibleMonths.at(-1)));
  if (line.isZero() && !isDue) return { month, answer: 'other-month' };
  return { month, answer: line.isZero() ? 'no' : fits ? 'yes' : 'differs', printed, expected, precision };
}
