import { type Day, isDay, twoDigits, yearOf } from '../calendar.js';
import { refuse } from '../input-error.js';
import { normalize } from './normalize.js';

/** Each era's names and first day. It has no last day here: papers printed 平成32年 before 令和 was named. */
const ERAS: [names: RegExp, firstDay: Day][] = [
  [/^(明治?|m)$/, '1868-01-01'],
  [/^(大正?|t)$/, '1912-07-30'],
  [/^(昭和?|s)$/, '1926-12-25'],
  [/^(平成?|h)$/, '1989-01-08'],
  [/^(令和?|r)$/, '2019-05-01'],
];

const DAY = /^(?:西暦)?(\D{0,2}?)\.?(\d{1,4}|元)[-/.年 ](\d{1,2})[-/.月 ](\d{1,2})日?(?:\([月火水木金土日]\))?$/;

const tidy = (typed: string): string =>
  normalize(typed)
    .toLowerCase()
    .replaceAll('・', '/')
    .replaceAll('。', '.')
    .replace(/(\d )(?=\d)| /g, '$1')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1/$2/$3');

/** `rest` is what follows the year in the ISO form: `-04-02`. */
function withYear(era: string, year: string, rest: string): string {
  const firstDay = ERAS.find(([names]) => names.test(era))?.[1];
  if (!firstDay) {
    if (era || year.length < 4) {
      refuse(
        '',
        'The year is unclear. Give four digits, or an era (2001, H13)',
        '年は西暦4桁か、元号を付けて入力してください（例：2001、平成13）',
      );
    }
    return year + rest;
  }
  const date = yearOf(firstDay) - 1 + (year === '元' ? 1 : Number(year)) + rest;
  if (date < firstDay) refuse('', 'That era had not begun on this date', 'その元号が始まる前の日付です');
  return date;
}

/** Reads a day as people in Japan type it: `2001/4/2`, `20010402`, `平成13年4月2日`, `H13.4.2`. */
export function parseDate(typed: string): Day {
  const [, era = '', year, month = '', date = ''] = DAY.exec(tidy(typed)) ?? [];
  if (!year) refuse('', 'Give the year, month and day, like 2001/4/2', '年月日を入力してください（例：2001/4/2）');
  const day = withYear(era, year, `-${twoDigits(month)}-${twoDigits(date)}`);
  if (!isDay(day))
    refuse(
      '',
      `There is no such day as ${day}`,
      `${Number.parseInt(day)}年${Number(month)}月${Number(date)}日という日付はありません`,
    );
  return day;
}
