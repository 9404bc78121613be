import { type Amount, exact, smaller, sum, ZERO } from '../basics/money.js';
import { remembering } from '../basics/records.js';
import { DAY_KINDS, HALF_HOURS } from '../prices/clock.js';
import type { Bands } from '../prices/compile.js';
import type { Hours } from './hours.js';
import { added, UNITS_IN_KWH } from './units.js';

/** What the split between time bands rests on, where it is not the household's own. */
export type BandBasis = readonly [...(['even-use' | 'night-window'] | ['day-shape', number])];

export interface Split {
  /** `kwh` changes only for a bill's own readings, whose bands are each rounded and then added up. */
  of: (kwh: Amount) => { kwh: Amount; kwhByBand: Record<string, Amount> };
  bases: BandBasis[];
}

const DEAD_OF_NIGHT = 6;

/** Bands with no clock times: the cheapest is taken to be centred on 03:00, and the rest share the day by their hours. */
function aroundNight({ all, cheapest }: Bands, hours: Hours): number[] {
  const { workdays } = hours.unitsUnder([]);
  const lengths = all.map(({ hoursPerWeek }) => hoursPerWeek!);
  const reach = (lengths[cheapest]! / added(lengths)) * (HALF_HOURS.length / 2);
  const halfHoursAway = (at: number): number =>
    Math.min(Math.abs(at + 0.5 - DEAD_OF_NIGHT), 48 + DEAD_OF_NIGHT - at - 0.5);
  const inside = added(workdays.map((units, at) => units * Math.min(1, Math.max(0, reach + 0.5 - halfHoursAway(at)))));
  const others = added(lengths) - lengths[cheapest]!;
  return lengths.map((length, index) => (index === cheapest ? inside : ((added(workdays) - inside) * length) / others));
}

/** In proportion to each band's use. */
export function bandWeights(bands: Bands, hours: Hours): { weights: number[]; bases: BandBasis[] } {
  const { all, clock, holidays } = bands;
  const shape: BandBasis[] = hours.night === undefined ? [] : [['day-shape', Math.round(hours.night)]];
  if (clock) {
    const units = hours.unitsUnder(holidays);
    const weights = all.map(() => 0);
    for (const kind of DAY_KINDS) for (const at of HALF_HOURS) weights[clock[kind][at]!]! += units[kind][at]!;
    return { weights, bases: shape };
  }
  const hasHours = all.every(({ hoursPerWeek }) => hoursPerWeek);
  if (hasHours && !hours.isUntold) return { weights: aroundNight(bands, hours), bases: [...shape, ['night-window']] };
  return { weights: all.map(({ hoursPerWeek }) => (hasHours ? hoursPerWeek! : 1)), bases: [['even-use']] };
}

function splitting({ all }: Bands, weights: number[], bases: BandBasis[], meteredKwh?: Amount): Split {
  const total = added(weights) || 1;
  const named = (amounts: Amount[]): Record<string, Amount> =>
    Object.fromEntries(all.map(({ id }, index) => [id, amounts[index]!]));
  function of(kwh: Amount): ReturnType<Split['of']> {
    if (kwh === meteredKwh) {
      const whole = weights.map((units) => Math.round(units / UNITS_IN_KWH));
      return { kwh: `${added(whole)}`, kwhByBand: named(whole.map(String)) };
    }
    // Rounding running totals keeps each band whole and their sum equal to the month's use.
    let running = 0;
    const upTo = weights.map((weight, index) =>
      index === weights.length - 1
        ? exact(kwh)
        : smaller(exact(Math.round(((running += weight) * Number(kwh)) / total)), exact(kwh)),
    );
    return { kwh, kwhByBand: named(upTo.map((reached, index) => reached.minus(upTo[index - 1] ?? ZERO).toFixed())) };
  }
  return { of, bases };
}

const byHours = remembering((hours: Hours) =>
  remembering((bands: Bands): Split => {
    const { weights, bases } = bandWeights(bands, hours);
    return splitting(bands, weights, bases, bands.clock && hours.kwh);
  }),
);

/** How a month's use falls into a tariff's bands: by the household's own `shares`, or else by its hours. */
export function splitFor(bands: Bands, hours: Hours, shares?: Record<string, Amount>): Split {
  const told = bands.all.map(({ id }) => shares?.[id] ?? '0');
  return !shares || sum(told).isZero() ? byHours(hours)(bands) : splitting(bands, told.map(Number), []);
}
