import { type Day, daysBetween, isDay, type Month, monthOf, twoDigits, yearOf } from '../calendar.js';
import { attempt, refuse } from '../input-error.js';
import { eraNamed, eraOn, westernYear } from './era.js';
import { normalize, withoutHedges, withoutSpaces } from './normalize.js';
import { withDigits } from './numerals.js';

export interface DateHints {
  /** A day that the answer is expected to be close to. With it, the year may be left off. */
  near?: Day;
  /** The day that messages show as an example. By default, `near`. */
  example?: Day;
}

const YEAR = '(?:西暦)?(\\D{0,2}?)\\.?(\\d{1,4}|元)[-/.年 ]';
const MONTH_AND_DATE = '(\\d{1,2})[-/.月 ](\\d{1,2})日?(?:\\([月火水木金土日]\\))?';
const WHOLE = new RegExp(`^${YEAR}${MONTH_AND_DATE}$`);
const NO_YEAR = new RegExp(`^${MONTH_AND_DATE}$`);
const NO_DATE = new RegExp(`^${YEAR}(0?[1-9]|1[0-2])[-/.月]?$`);
/** About four months. A day with no year that is further from `near` could be in either of two years. */
const NEAR_DAYS = 123;

/** A typed date with plain digits and separators. */
export const tidyDate = (typed: string): string =>
  withoutSpaces(withDigits(withoutHedges(normalize(typed))))
    .toLowerCase()
    .replaceAll('・', '/')
    .replaceAll('。', '.')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1/$2/$3');

const asTyped = (day: Day): string => day.replace(/-0?/g, '/');

/** `rest` is what follows the year in the ISO form: `-04-02`, or `-04` for a month. */
function withYear(eraName: string, year: string, rest: string, example: Day): string {
  const era = eraNamed(eraName);
  if (!era) {
    if (eraName || year.length < 4) {
      const { name, letter, firstDay } = eraOn(example);
      const western = yearOf(example);
      const ofEra = western - yearOf(firstDay) + 1;
      refuse(
        '',
        `The year is unclear. Give four digits, or an era (${western}, ${letter}${ofEra})`,
        `年は西暦4桁か、元号を付けて入力してください（例：${western}、${name}${ofEra}）`,
      );
    }
    return year + rest;
  }
  const date = westernYear(era, year) + rest;
  if (date < era.firstDay.slice(0, date.length))
    refuse('', 'That era had not begun on this date', 'その元号が始まる前の日付です');
  return date;
}

function existing(day: Day): Day {
  const [year, month, date] = day.split('-').map(Number);
  if (!isDay(day)) refuse('', `There is no such day as ${day}`, `${year}年${month}月${date}日という日付はありません`);
  return day;
}

function occurrenceNear(near: Day, rest: string): Day | undefined {
  return [-1, 0, 1]
    .map((years) => yearOf(near) + years + rest)
    .find((day) => Math.abs(daysBetween(near, day)) <= NEAR_DAYS);
}

function askForWhole(example: Day, cause = '', causeJa = ''): never {
  refuse(
    '',
    `${cause}Give the year, month and day, like ${asTyped(example)}`,
    `${causeJa}年月日を入力してください（例：${asTyped(example)}）`,
  );
}

/** Reads a day as people in Japan type it: `2001/4/2`, `20010402`, `平成13年4月2日`, `H13.4.2`, `令和六年四月一日`. */
export function parseDate(typed: string, { near, example = near ?? '2001-04-02' }: DateHints = {}): Day {
  const text = tidyDate(typed);
  const whole = WHOLE.exec(text);
  if (whole) {
    const [, era = '', year = '', month = '', date = ''] = whole;
    return existing(withYear(era, year, `-${twoDigits(month)}-${twoDigits(date)}`, example));
  }
  const noYear = NO_YEAR.exec(text);
  if (noYear) {
    const rest = `-${twoDigits(noYear[1]!)}-${twoDigits(noYear[2]!)}`;
    // 2000 was a leap year, so it had every day that any year has.
    if (!isDay(2000 + rest)) askForWhole(example, 'There is no such day. ', 'その日付はありません。');
    const day = near && occurrenceNear(near, rest);
    return day ? existing(day) : askForWhole(example, 'The year is needed. ', '年が抜けています。');
  }
  const [, era = '', year, month = ''] = NO_DATE.exec(text) ?? [];
  if (!year) askForWhole(example);
  const first = `${withYear(era, year, `-${twoDigits(month)}`, example)}-01`;
  askForWhole(isDay(first) ? first : example, 'The day is missing. ', '日にちが抜けています。');
}

/** Reads a month in the same forms, with or without 分. A spreadsheet's first of the month will do. */
export function parseMonth(typed: string): Month {
  const text = normalize(typed)
    .replace(/分$/, '')
    .replace(/^(\d{4})(\d\d)$/, '$1/$2');
  const day = [`${text.replace(/月$/, '')}/1`, text]
    .map((form) => attempt(() => parseDate(form)))
    .find((read) => typeof read === 'string');
  return day
    ? monthOf(day)
    : refuse('', 'Give the year and month, like 2027/8', '年と月を入力してください（例：2027/8）');
}
