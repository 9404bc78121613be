import { twoDigits } from '../basics/calendar.js';
import { firstNumbers } from '../basics/records.js';
import type { BandHours, TimeBand } from './tariff.js';

export const HALF_HOURS: number[] = firstNumbers(48);
export const DAY_KINDS = ['workdays', 'holidays'] as const;
export type DayKind = (typeof DAY_KINDS)[number];

/** Something for each half hour from midnight, on each kind of day. */
export type Timetable<T> = Record<DayKind, T[]>;

export const timetableOf = <T>(at: (halfHour: number, kind: DayKind) => T): Timetable<T> => ({
  workdays: HALF_HOURS.map((halfHour) => at(halfHour, 'workdays')),
  holidays: HALF_HOURS.map((halfHour) => at(halfHour, 'holidays')),
});

export const halfHourAt = (time: string): number => Number(time.slice(0, 2)) * 2 + (time[3] === '3' ? 1 : 0);
export const timeOf = (halfHour: number): string => `${twoDigits(halfHour >> 1)}:${halfHour % 2 ? 30 : '00'}`;

/** Equal times mean the whole day. */
function holds({ from, to, on }: BandHours, halfHour: number, kind: DayKind): boolean {
  const [start, end] = [halfHourAt(from), halfHourAt(to)];
  return (
    (on ?? kind) === kind && (start < end ? start <= halfHour && halfHour < end : start <= halfHour || halfHour < end)
  );
}

/** The indexes of the bands whose own hours hold each half hour. */
export const claimsOn = (bands: TimeBand[]): Timetable<number[]> =>
  timetableOf((halfHour, kind) =>
    firstNumbers(bands.length).filter((index) => bands[index]!.hours?.some((hours) => holds(hours, halfHour, kind))),
  );

/** The index of the band that each half hour is in. Undefined where the bands have no clock times. */
export function clockOf(bands: TimeBand[]): Timetable<number> | undefined {
  if (!bands.some(({ hours }) => hours)) return undefined;
  const claims = claimsOn(bands);
  const rest = bands.findIndex(({ hours }) => !hours);
  return timetableOf((halfHour, kind) => claims[kind][halfHour]![0] ?? rest);
}
