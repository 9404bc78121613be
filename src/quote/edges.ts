import { remembering } from '../basics/records.js';
import { wholeFigure } from '../engine/bill-amount.js';
import { needsLines } from '../estimate/use/ways.js';
import type { BillAmount, Program } from '../format/program.js';
import { lookupsIn, testsIn } from '../format/walk.js';
import type { KwhBand } from '../home/year.js';
import { compiled } from '../prices/compile.js';
import type { PlanMonth } from './priced-plan.js';

/** A campaign's amount jumps where this measure of the bill reaches `from`. */
interface Threshold {
  measure: BillAmount | 'kwh';
  from: number;
}

const thresholdsOf = remembering(({ discount }: Program): Threshold[] => {
  const between = (measure: Threshold['measure'], from?: number, to?: number): Threshold[] =>
    [from, to === undefined ? to : to + 1].flatMap((edge) => (edge ? { measure, from: edge } : []));
  return [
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
});

/** The least whole kWh in the band at which a threshold is reached, or the one just above the band. */
function kwhReaching({ measure, from }: Threshold, { billOf, month }: PlanMonth, band: KwhBand): number {
  if (measure === 'kwh') return from;
  const reaches = (kwh: number): boolean =>
    wholeFigure(measure, { month, bill: billOf(`${kwh}`).bill, billPath: '', needs: [] })! >= from;
  let [below, reached] = [Math.floor(Number(band.low)), Math.ceil(Number(band.high))];
  if (reaches(below)) return below;
  if (!reaches(reached)) return reached + 1;
  while (reached - below > 1) {
    const middle = (below + reached) >> 1;
    if (reaches(middle)) reached = middle;
    else below = middle;
  }
  return reached;
}

/** The kWh at which a month's cost is known to turn or jump. Some may be outside the band. */
export const edgesIn = (month: PlanMonth, programs: Program[], band: KwhBand): number[] => [
  ...compiled(month.rates.tariff).edges,
  ...programs.flatMap(thresholdsOf).flatMap((threshold) => {
    const kwh = kwhReaching(threshold, month, band);
    return [kwh - 1, kwh];
  }),
];

/** The cost may also turn at a use that goes by the whole bill, as it does where a discount meets its cap. */
export const bendsIn = ({ rates }: PlanMonth, programs: Program[]): boolean =>
  compiled(rates.tariff).bends ||
  programs.some((program) => {
    const { maxPerBill, minPerBill, limit, rules } = program.discount;
    const isPlainShare = rules.every(
      (rule) => rule.kind === 'percent' && !rule.cutTo && !rule.when && typeof rule.value === 'string',
    );
    return Boolean(maxPerBill ?? minPerBill ?? limit) || (needsLines(program) && !isPlainShare);
  });
