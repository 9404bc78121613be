import type { Month } from '../basics/calendar.js';
import type { Hours } from '../home/hours.js';
import type { ContractSize } from '../prices/metered-use.js';

/** A contract's size in every unit, with 10 A as 1 kVA or 1 kW. */
export type Size = Required<ContractSize>;

/** One way that the home may be, apart from its kWh. Every plan is priced in the same ones. */
export interface Scenario {
  size: Size;
  hoursIn: (month: Month) => Hours;
  isBeforeRevision: boolean;
  /** Its place in each list of values. All are 0 in the likely one. */
  places: Record<Unknown, number>;
}

export const UNKNOWNS = ['size', 'hours', 'revision'] as const;
export type Unknown = (typeof UNKNOWNS)[number];

/** The product of the unknowns. Each list has its likeliest value first, and so has the result. */
export const scenariosOf = (sizes: Size[], days: Scenario['hoursIn'][]): Scenario[] =>
  sizes.flatMap((size, atSize) =>
    days.flatMap((hoursIn, atHours) =>
      [false, true].map((isBeforeRevision) => ({
        size,
        hoursIn,
        isBeforeRevision,
        places: { size: atSize, hours: atHours, revision: Number(isBeforeRevision) },
      })),
    ),
  );

/** Those that differ only in these unknowns. */
export const varying = (scenarios: Scenario[], unknowns: readonly Unknown[]): Scenario[] =>
  scenarios.filter(({ places }) => UNKNOWNS.every((unknown) => places[unknown] === 0 || unknowns.includes(unknown)));

/** Equal for scenarios that agree on these unknowns. */
export const keyOn = ({ places }: Scenario, unknowns: readonly Unknown[]): number =>
  unknowns.reduce((key, unknown) => key * 8 + places[unknown], 0);
