import { addDays, addMonths, type Day, dayIn, dayOfMonth, type Month, monthOf } from './calendar.js';
import { refuse } from './input-error.js';
import { firstNumbers } from './records.js';

/** The day on which the meter is read in a month. */
export type ReadingCalendar = (month: Month) => Day;

interface Readings {
  readingDay?: number;
  readings?: Record<Month, Day>;
}

/** Holidays can push a reading into the next or the last month, but not far. */
const MOST_DAYS_OUTSIDE_MONTH = 7;
/** Stands in for an unknown reading day. */
const MIDDLE_READING_DAY = 15;

export const readingCalendar =
  ({ readings, readingDay = MIDDLE_READING_DAY }: Readings): ReadingCalendar =>
  (month) =>
    readings?.[month] ?? dayIn(month, readingDay);

/** The usual reading day. January 1700 is asked because it has 31 days and can have no actual reading. */
export const usualDayOf = (readingIn: ReadingCalendar): number => dayOfMonth(readingIn('1700-01'));

function monthOutOfOrder(input: Readings): Month | undefined {
  const readingIn = readingCalendar(input);
  return Object.keys(input.readings ?? {}).find(
    (month) =>
      readingIn(month) <= readingIn(addMonths(month, -1)) || readingIn(month) >= readingIn(addMonths(month, 1)),
  );
}

export function checkReadings(input: Readings): void {
  const disordered = monthOutOfOrder(input);
  if (disordered) {
    refuse(
      `readings.${disordered}`,
      'Readings are out of order: each must fall after the month before and before the month after',
      '検針日の順序が前後の月と逆になっています',
    );
  }
  for (const [month, day] of Object.entries(input.readings ?? {})) {
    if (
      day < addDays(dayIn(month, 1), -MOST_DAYS_OUTSIDE_MONTH) ||
      day > addDays(dayIn(month, 31), MOST_DAYS_OUTSIDE_MONTH)
    ) {
      refuse(
        `readings.${month}`,
        `${day} is too far from ${month}`,
        `${day} は ${month} の検針日としては離れすぎています`,
      );
    }
  }
}

/** The one calendar given, or one for each possible reading day, with the middle one first. */
export function possibleCalendars({ readingDay, readings }: Readings): ReadingCalendar[] {
  if (readingDay) return [readingCalendar({ readingDay, readings })];
  return firstNumbers(31)
    .map((index) => ({
      readings,
      readingDay: ((MIDDLE_READING_DAY - 1 + index) % 31) + 1,
    }))
    .filter((candidate) => !monthOutOfOrder(candidate))
    .map(readingCalendar);
}

/** The bill whose period holds `day`. The bill for month N starts on the reading day of month N−1. */
export function billMonthOf(day: Day, readingIn: ReadingCalendar): Month {
  let month = monthOf(day);
  // A holiday can push the last month's reading into this one.
  if (day < readingIn(month) && day < readingIn(addMonths(month, -1))) return addMonths(month, -1);
  while (readingIn(month) <= day) month = addMonths(month, 1);
  return month;
}

export const firstDayOfBill = (month: Month, readingIn: ReadingCalendar): Day => readingIn(addMonths(month, -1));

export function readingOnOrAfter(day: Day, readingIn: ReadingCalendar): Day {
  return readingIn(billMonthOf(addDays(day, -1), readingIn));
}
