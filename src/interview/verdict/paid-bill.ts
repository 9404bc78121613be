import type { Month } from '../../basics/calendar.js';
import { exact } from '../../basics/money.js';
import type { Assessment } from '../assess.js';
import { discountedSoFar } from '../steps/bills.js';

/** The bill was typed for another program, so it says nothing of this one's discount. */
export const isOthersBill = ({ entries, program }: Assessment): boolean =>
  (entries.total?.typedFor ?? program.id) !== program.id;

/** The month of a bill that may have this discount taken off by an amount that is not ours, or was not given. */
export function monthNotAsPaid(assessment: Assessment): Month | undefined {
  const { month, discount } = assessment.household.usage?.total ?? {};
  const ours = assessment.shown.likely.months.find((row) => row.month === month)?.discount ?? '0';
  const agrees = discount && !isOthersBill(assessment) && exact(discount).minus(ours).abs().lte(1);
  return agrees ? undefined : discountedSoFar(assessment).find((one) => one === month);
}
