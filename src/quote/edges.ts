import { thresholdsOf, usesAround } from '../engine/discount/thresholds.js';
import { needsLines } from '../estimate/use/ways.js';
import type { Program } from '../format/program.js';
import type { KwhBand } from '../home/year.js';
import { compiled } from '../prices/compile.js';
import type { PlanMonth } from './priced-plan.js';

/** The kWh at which a month's cost is known to turn or jump. Some may be outside the band. */
export function edgesIn({ rates, month, billOf }: PlanMonth, programs: Program[], band: KwhBand): number[] {
  const [low, high] = [Math.floor(Number(band.low)), Math.ceil(Number(band.high))];
  return [
    ...compiled(rates.tariff).edges,
    ...programs
      .flatMap(thresholdsOf)
      .flatMap((threshold) =>
        threshold.measure === 'kwh'
          ? [threshold.from - 1, threshold.from]
          : usesAround(threshold, month, (kwh) => billOf(`${kwh}`).bill, low, high),
      ),
  ];
}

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
