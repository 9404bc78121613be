import holidayJp from '@holiday-jp/holiday_jp';
import type { NationalHolidays } from './holidays.js';

/** Only meter readings have dates, so nothing that a page loads at first imports this. */
export const isNationalHoliday: NationalHolidays = (day) => day in holidayJp.holidays;
