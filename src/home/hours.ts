import { type Month, monthOfYear } from '../basics/calendar.js';
import type { Amount } from '../basics/money.js';
import { keeping, remembering } from '../basics/records.js';
import { HALF_HOURS, type Timetable, timetableOf } from '../prices/clock.js';
import { holidaysInYear } from '../prices/holidays.js';
import type { End, Span } from './margins.js';
import type { Metered } from './readings.js';
import { added } from './units.js';
import type { Usage } from './usage.js';

/** When in the day a month's electricity is used. */
export interface Hours {
  /** In proportion to the use in each half hour of each kind of day. `holidays` is a tariff's list. */
  unitsUnder: (holidays: readonly string[]) => Timetable<number>;
  /** Where they are one bill's readings: its kWh. */
  kwh?: Amount;
  /** Where they are a typical day's: the percent used at night. */
  night?: number;
  /** Nothing was said of the home's day. */
  isUntold?: boolean;
}

// Percent of a day's use in each hour from midnight, worked out from the five public homes of the CAMSL study, 2018.
const BY_HOUR = [
  4.0, 3.1, 2.8, 2.7, 2.8, 2.8, 3.5, 5.2, 5.9, 4.9, 4.3, 4.0, 3.9, 3.8, 3.8, 3.6, 3.6, 4.1, 4.7, 4.8, 5.0, 5.7, 6.0,
  5.1,
];

/** Percent used from 23:00 to 07:00. docs/estimates.md gives their standing. */
const NIGHT = {
  ordinary: { low: 20, likely: 27, high: 35 },
  allElectric: { low: 35, likely: 50, high: 70 },
} satisfies Record<string, Span>;

const isNight = (halfHour: number): boolean => halfHour < 14 || halfHour >= 46;
const usualAt = (halfHour: number): number => BY_HOUR[halfHour >> 1]!;
const usualIn = (night: boolean): number => added(HALF_HOURS.filter((at) => isNight(at) === night).map(usualAt));

/** A typical day, with this percent of its use at night. */
export function typicalHours(night: number, isUntold?: boolean): Hours {
  const [byNight, byDay] = [night / usualIn(true), (100 - night) / usualIn(false)];
  const kept = keeping<Timetable<number>>();
  const unitsUnder: Hours['unitsUnder'] = (list) =>
    kept(`${list}`, () => {
      const days = { holidays: holidaysInYear(list), workdays: 365 - holidaysInYear(list) };
      return timetableOf((at, kind) => usualAt(at) * (isNight(at) ? byNight : byDay) * days[kind]);
    });
  return { unitsUnder, night, isUntold };
}

export function nightOf({ nightShare, allElectric }: Usage): Span {
  if (nightShare === undefined) return NIGHT[allElectric ? 'allElectric' : 'ordinary'];
  const told = Number(nightShare) * 100;
  return { low: told, likely: told, high: told };
}

const overAll = remembering(({ bills }: Metered): Hours => {
  const kept = keeping<Timetable<number>>();
  return {
    unitsUnder: (list) =>
      kept(`${list}`, () => {
        const tables = Object.values(bills).map(({ unitsUnder }) => unitsUnder(list));
        return timetableOf((at, kind) => added(tables.map((table) => table[kind][at]!)));
      }),
  };
});

/** A month takes its own readings, or the latest for the same calendar month, or all of them, or else a typical day. */
export function hoursOf(usage: Usage, end: End = 'likely'): (month: Month) => Hours {
  const { metered, nightShare, allElectric } = usage;
  const used = Object.entries(metered?.bills ?? {}).filter(([, { kwh }]) => kwh !== '0');
  if (used.length > 0)
    return (month) =>
      metered!.bills[month] ??
      used.findLast(([read]) => monthOfYear(read) === monthOfYear(month))?.[1] ??
      overAll(metered!);
  const hours = typicalHours(nightOf(usage)[end], nightShare === undefined && !allElectric && end === 'likely');
  return () => hours;
}
