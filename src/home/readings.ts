import { addDays, type Day, daysBetween, type Month, monthsFrom } from '../basics/calendar.js';
import { refuse } from '../basics/input-error.js';
import type { Amount } from '../basics/money.js';
import { billMonthOf, firstDayOfBill, type ReadingCalendar } from '../basics/reading-days.js';
import { firstNumbers, keeping } from '../basics/records.js';
import { HALF_HOURS, halfHourAt, type Timetable } from '../prices/clock.js';
import { isHoliday, type NationalHolidays } from '../prices/holidays.js';
import { added, UNITS_IN_KWH } from './units.js';

/** Meter readings from a time in Japan, with `null` for a gap. */
export interface Intervals {
  from: string;
  minutes: 30 | 60;
  kwh: (Amount | null)[];
}

export interface MeteredBill {
  /** Rounded to a whole kWh. */
  kwh: Amount;
  /** The units used in each half hour, over all its days of each kind. `holidays` is a tariff's list. */
  unitsUnder: (holidays: readonly string[]) => Timetable<number>;
}

export interface Metered {
  bills: Record<Month, MeteredBill>;
  /** The bills that had gaps filled. */
  filled: Month[];
  /** Those that had readings, but for less than half of their time. */
  missing: Month[];
}

const DAY = HALF_HOURS.length;
const MOST_DAYS = 731;
/** Twice what the largest low-voltage contract can draw in an hour. */
const MOST_KWH = 100;
const READING = /^\d+(\.\d+)?$/;

function refuseReading(reading: unknown, index: number): never {
  const path = `intervals.kwh.${index}`;
  if (Number(reading) < 0)
    refuse(
      path,
      `A reading cannot be negative (${reading}). Give the kWh bought, and leave out any that were sold`,
      `使用量がマイナスです（${reading}）。売電分は含めず、買った電気の量を指定してください`,
    );
  if (Number(reading) > MOST_KWH)
    refuse(
      path,
      `${reading} kWh is too much for one reading. Give the use in each interval, in kWh: not Wh, and not the meter’s total`,
      `${reading} kWhは大きすぎます。Whや積算値ではなく、各時間の使用量をkWhで指定してください`,
    );
  refuse(
    path,
    'Must be a decimal string, like "0.4", or null for a gap',
    '数の文字列（例："0.4"）を指定してください。値のない時間は null にします',
  );
}

/** The units in each half hour from the first day's midnight, with NaN for a gap. */
function halfHoursOf({ from, minutes, kwh }: Intervals): Float64Array {
  const each = minutes / 30;
  if (kwh.length * each > MOST_DAYS * DAY)
    refuse(
      'intervals.kwh',
      `Too long: ${kwh.length} readings of ${minutes} minutes are more than two years. Give the latest ${(MOST_DAYS * DAY) / each} at most`,
      `長すぎます。${minutes}分ごとの値が${kwh.length}個あり、2年分を超えています（上限は${(MOST_DAYS * DAY) / each}個）`,
    );
  const start = halfHourAt(from.slice(11));
  const units = new Float64Array(start + kwh.length * each).fill(NaN);
  for (let index = 0; index < kwh.length; index++) {
    const reading = kwh[index];
    if (reading === null) continue;
    const value = typeof reading === 'string' && READING.test(reading) ? Number(reading) : NaN;
    if (!(value <= MOST_KWH)) refuseReading(reading, index);
    const at = start + index * each;
    units[at] = units[at + each - 1] = Math.round(value * (UNITS_IN_KWH / 2)) * (2 / each);
  }
  return units;
}

/** The units and the number of gaps in each half hour, over the days that start at these places. */
function addUp(units: Float64Array, starts: number[]): { sums: number[]; gaps: number[] } {
  const [sums, gaps] = [HALF_HOURS.map(() => 0), HALF_HOURS.map(() => 0)];
  for (const start of starts)
    for (let halfHour = 0; halfHour < DAY; halfHour++) {
      const used = units[start + halfHour];
      if (used === undefined || Number.isNaN(used)) gaps[halfHour]!++;
      else sums[halfHour]! += used;
    }
  return { sums, gaps };
}

/** Adds the readings up by bill. A gap takes the mean of the same half hour on that bill's other days. */
export function addUpReadings(intervals: Intervals, readingIn: ReadingCalendar, isNational: NationalHolidays): Metered {
  const units = halfHoursOf(intervals);
  const firstDay: Day = intervals.from.slice(0, 10);
  const lastDay = addDays(firstDay, Math.ceil(units.length / DAY) - 1);
  const metered: Metered = { bills: {}, filled: [], missing: [] };
  for (const month of monthsFrom(billMonthOf(firstDay, readingIn), billMonthOf(lastDay, readingIn))) {
    const opens = firstDayOfBill(month, readingIn);
    const days = firstNumbers(daysBetween(opens, readingIn(month)));
    const offset = daysBetween(firstDay, opens);
    const over = (some: number[]): ReturnType<typeof addUp> =>
      addUp(
        units,
        some.map((day) => (offset + day) * DAY),
      );
    const whole = over(days);
    const given = days.length * DAY - added(whole.gaps);
    if (given * 2 < days.length * DAY) {
      metered.missing.push(month);
      continue;
    }
    if (given < days.length * DAY) metered.filled.push(month);
    const usual = whole.gaps.map((gaps, at) =>
      Math.round(gaps < days.length ? whole.sums[at]! / (days.length - gaps) : added(whole.sums) / given),
    );
    const filled = ({ sums, gaps }: typeof whole): number[] => sums.map((sum, at) => sum + gaps[at]! * usual[at]!);
    const everyDay = filled(whole);
    const kept = keeping<Timetable<number>>();
    metered.bills[month] = {
      kwh: `${Math.round(added(everyDay) / UNITS_IN_KWH)}`,
      unitsUnder: (list) =>
        kept(`${list}`, () => {
          const holidays = filled(
            over(days.filter((day) => list[0] && isHoliday(list, addDays(opens, day), isNational))),
          );
          return { holidays, workdays: everyDay.map((all, at) => all - holidays[at]!) };
        }),
    };
  }
  return metered;
}
