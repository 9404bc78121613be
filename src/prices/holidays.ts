import { type Day, dayOfWeek } from '../basics/calendar.js';

/** Whether a day is a 祝日. */
export type NationalHolidays = (day: Day) => boolean;

const WEEKEND: Record<number, string> = { 0: 'sunday', 6: 'saturday' };
const NATIONAL_HOLIDAYS_A_YEAR = 16;

/** `holidays` is a tariff's list. */
export const isHoliday = (holidays: readonly string[], day: Day, isNational: NationalHolidays): boolean =>
  holidays.includes(WEEKEND[dayOfWeek(day)]!) ||
  holidays.includes(day.slice(5)) ||
  (holidays.includes('national') && isNational(day));

/** About how many days of a year are a tariff's holidays. */
export function holidaysInYear(holidays: readonly string[]): number {
  const weekdaysOff = Object.values(WEEKEND).filter((name) => holidays.includes(name)).length;
  const dated = new Set(holidays.filter((name) => name.includes('-'))).size;
  const others = dated + (holidays.includes('national') ? NATIONAL_HOLIDAYS_A_YEAR : 0);
  return Math.round((365 * weekdaysOff + others * (7 - weekdaysOff)) / 7);
}
