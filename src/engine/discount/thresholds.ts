import type { Month } from '../../basics/calendar.js';
import { remembering } from '../../basics/records.js';
import type { Bill } from '../../format/bill.js';
import type { BillAmount, Program } from '../../format/program.js';
import { lookupsIn, testsIn } from '../../format/walk.js';
import { wholeFigure } from '../bill-amount.js';

/** A campaign's amount jumps where this measure of the bill reaches `from`. */
export interface Threshold {
  measure: BillAmount | 'kwh';
  from: number;
}

export const thresholdsOf = remembering(({ discount }: Program): Threshold[] => {
  const between = (measure: Threshold['measure'], from?: number, to?: number): Threshold[] =>
    [from, to === undefined ? to : to + 1].flatMap((edge) => (edge ? { measure, from: edge } : []));
  const all = [
    ...lookupsIn(discount).flatMap((lookup) =>
      lookup.by === 'kwh' || lookup.by === 'amount'
        ? lookup.bands.flatMap(({ from, to }) => between(lookup.by === 'amount' ? lookup : 'kwh', from, to))
        : [],
    ),
    ...testsIn(discount.rules).flatMap((test) =>
      test.test === 'bill-kwh' || test.test === 'bill-amount'
        ? between(test.test === 'bill-amount' ? test : 'kwh', test.atLeast, test.atMost)
        : [],
    ),
  ];
  const keyOf = ({ measure, from }: Threshold): string =>
    measure === 'kwh' ? `${from}` : `${from} ${measure.of} ${measure.withoutTax}`;
  return [...new Map(all.map((one) => [keyOf(one), one])).values()];
});

/**
 * The two whole uses between which a month's bill crosses a threshold. Empty where it does not cross it from `low` to
 * `high`. Use is in any unit that `billAt` takes and that the bill grows with.
 */
export function usesAround(
  { measure, from }: Threshold,
  month: Month,
  billAt: (use: number) => Bill,
  low: number,
  high: number,
): number[] {
  const reaches = (use: number): boolean =>
    wholeFigure(measure, { month, bill: billAt(use), billPath: '', needs: [] })! >= from;
  if (reaches(low) || !reaches(high)) return [];
  let [below, reached] = [low, high];
  while (reached - below > 1) {
    const middle = (below + reached) >> 1;
    if (reaches(middle)) reached = middle;
    else below = middle;
  }
  return [below, reached];
}
