import { type Month, MONTHS_IN_YEAR } from '../basics/calendar.js';
import { type Amount, type Exact, ZERO } from '../basics/money.js';
import { keeping } from '../basics/records.js';
import type { Program } from '../format/program.js';
import type { KwhBand } from '../home/year.js';
import { asksSize, dealOn } from './deal.js';
import type { Ground } from './ground.js';
import { hasMemory, inTurn, isYen, type Payments, priceOn } from './payments.js';
import type { PlanMonth, PricedPlan } from './priced-plan.js';
import { keyOn, type Scenario, type Unknown } from './scenarios.js';

/** Some bills with their use. Bill `index` repeats the one that many places on, going round. */
export interface Bills {
  months: Month[];
  kwh: KwhBand[];
}

/** A plan with the campaigns that are counted on it. */
export interface Side {
  programs: Program[];
  unknowns: Unknown[];
  monthAt: (index: number, scenario: Scenario) => PlanMonth;
  /** All that the campaigns give, in the order in which they come off a bill. */
  paymentsIn: (scenario: Scenario) => Payments[];
  /** What is payable on one bill, before those campaigns whose amount depends on earlier bills. */
  payableAt: (index: number, scenario: Scenario, kwh: Amount) => Exact;
}

export function sideOf(priced: PricedPlan, programs: Program[], ground: Ground, months = ground.months): Side {
  const unknowns = [...new Set([...priced.unknowns, ...(programs.some(asksSize) ? (['size'] as const) : [])])];
  const monthAt: Side['monthAt'] = (index, scenario) => priced.monthIn(months[index % months.length]!, scenario);
  const keptPayments = keeping<Payments[]>();
  const paymentsIn: Side['paymentsIn'] = (scenario) =>
    keptPayments(`${scenario.places.size}`, () =>
      inTurn(programs.flatMap((program) => dealOn(program, priced, scenario, ground).paymentsAt('low'))),
    );
  const kept = keeping<Exact>();
  const payableAt: Side['payableAt'] = (index, scenario, kwh) =>
    kept(`${programs[0] ? index : index % MONTHS_IN_YEAR} ${keyOn(scenario, unknowns)} ${kwh}`, () => {
      const bill = monthAt(index, scenario).billOf(kwh);
      let taken = ZERO;
      for (const payments of paymentsIn(scenario)) {
        const discount = isYen(payments) && !hasMemory(payments) && priceOn(payments, index, bill, taken)?.discount;
        if (discount) taken = taken === ZERO ? discount : taken.plus(discount);
      }
      return (taken === ZERO ? bill.total : bill.total.minus(taken)).floor();
    });
  return { programs, unknowns, monthAt, paymentsIn, payableAt };
}
