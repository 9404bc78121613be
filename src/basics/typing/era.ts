import { type Day, yearOf } from '../calendar.js';

interface Era {
  name: string;
  letter: string;
  firstDay: Day;
}

/** Newest first. An era has no last day here: papers printed 平成32年 before 令和 was named. */
const ERAS: Era[] = [
  { name: '令和', letter: 'R', firstDay: '2019-05-01' },
  { name: '平成', letter: 'H', firstDay: '1989-01-08' },
  { name: '昭和', letter: 'S', firstDay: '1926-12-25' },
  { name: '大正', letter: 'T', firstDay: '1912-07-30' },
  { name: '明治', letter: 'M', firstDay: '1868-01-01' },
];

/** The era written as 令和, 令 or r. */
export const eraNamed = (text: string): Era | undefined =>
  ERAS.find(({ name, letter }) => [name, name[0], letter.toLowerCase()].includes(text));

export const eraOn = (day: Day): Era => ERAS.find(({ firstDay }) => firstDay <= day) ?? ERAS.at(-1)!;

/** `year` is digits, or 元 for the first. */
export const westernYear = ({ firstDay }: Era, year: string): number =>
  yearOf(firstDay) - 1 + (year === '元' ? 1 : Number(year));

/** 平成13, or 令和元 in an era's first year. */
export function eraYearOf(day: Day): string {
  const { name, firstDay } = eraOn(day);
  return name + (yearOf(day) === yearOf(firstDay) ? '元' : yearOf(day) - yearOf(firstDay) + 1);
}
