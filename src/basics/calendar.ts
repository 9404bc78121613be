import { firstNumbers } from './records.js';

/** A calendar day in Japan, `'2026-05-10'`. Days compare correctly as strings. */
export type Day = string;
/** `'2026-06'`. */
export type Month = string;

export const MONTHS_IN_YEAR = 12;

const DAY_MS = 86_400_000;
const JAPAN_OFFSET_MS = 9 * 3_600_000;

// The years stop at 1800 and 2199 so that no sum of months leaves four digits.
export const MONTH_PATTERN = /^(1[89]|2[01])\d\d-(0[1-9]|1[0-2])$/;
export const DAY_PATTERN = /^(1[89]|2[01])\d\d-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/;

export const twoDigits = (value: number | string): string => (`${value}`.length < 2 ? `0${value}` : `${value}`);
// These read character codes because slicing and parsing would take a quarter of an evaluation with no reading day.
const pairAt = (date: string, at: number): number => (date.charCodeAt(at) - 48) * 10 + date.charCodeAt(at + 1) - 48;
export const yearOf = (date: Day | Month): number => pairAt(date, 0) * 100 + pairAt(date, 2);
/** 1 for January. */
export const monthOfYear = (date: Day | Month): number => pairAt(date, 5);
export const dayOfMonth = (day: Day): number => pairAt(day, 8);
export const monthOf = (day: Day): Month => day.slice(0, 7);
export const earlier = (a: Day, b: Day): Day => (a < b ? a : b);
export const later = (a: Day, b: Day): Day => (a > b ? a : b);

const toTime = (day: Day): number => Date.UTC(yearOf(day), monthOfYear(day) - 1, dayOfMonth(day));
function toDay(time: number): Day {
  const date = new Date(time);
  return `${date.getUTCFullYear()}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}
const monthIndex = (month: Month): number => yearOf(month) * 12 + monthOfYear(month) - 1;

export const todayInJapan = (now: number = Date.now()): Day => toDay(now + JAPAN_OFFSET_MS);

const daysInMonth = (month: Month): number =>
  (Date.UTC(yearOf(month), monthOfYear(month)) - Date.UTC(yearOf(month), monthOfYear(month) - 1)) / DAY_MS;

export const isDay = (text: string): boolean =>
  DAY_PATTERN.test(text) && (dayOfMonth(text) <= 28 || dayOfMonth(text) <= daysInMonth(text));

export function addDays(day: Day, count: number): Day {
  const date = dayOfMonth(day) + count;
  return date >= 1 && date <= 28 ? day.slice(0, 8) + twoDigits(date) : toDay(toTime(day) + count * DAY_MS);
}

/** `to` minus `from`: 0 on the same day. */
export const daysBetween = (from: Day, to: Day): number => (toTime(to) - toTime(from)) / DAY_MS;
/** 0 for Sunday. */
export const dayOfWeek = (day: Day): number => new Date(toTime(day)).getUTCDay();
export const monthsBetween = (from: Month, to: Month): number => monthIndex(to) - monthIndex(from);

export function addMonths(month: Month, count: number): Month {
  const index = monthIndex(month) + count;
  return `${Math.floor(index / 12)}-${twoDigits((index % 12) + 1)}`;
}

/** That day of the month, or the last day of a shorter month. */
export const dayIn = (month: Month, date: number): Day =>
  `${month}-${twoDigits(date > 28 ? Math.min(date, daysInMonth(month)) : date)}`;

export const monthsFrom = (first: Month, last: Month): Month[] =>
  firstNumbers(Math.max(0, monthsBetween(first, last) + 1)).map((index) => addMonths(first, index));

/** Whole years of age, which go up on the birthday (1 March for 29 February in a common year). */
export const ageOn = (born: Day, day: Day): number =>
  yearOf(day) - yearOf(born) - (day.slice(5) < born.slice(5) ? 1 : 0);
