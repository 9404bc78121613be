import { type Day, dayOfMonth, type Month, monthOfYear, yearOf } from './calendar.js';

export type Language = 'ja' | 'en';
/** Wording in a program or a result. A plain string, or a missing `en`, serves both languages. */
export type Text = string | { ja: string; en?: string };

export const textIn = (text: Text, language: Language): string =>
  typeof text === 'string' ? text : (text[language] ?? text.ja);

/** 1 gives `Jan`. */
export const englishMonth = (number: number): string =>
  'JanFebMarAprMayJunJulAugSepOctNovDec'.slice(number * 3 - 3, number * 3);

export function formatMonth(month: Month, language: Language): string {
  const number = monthOfYear(month);
  return language === 'ja' ? `${yearOf(month)}年${number}月` : `${englishMonth(number)} ${yearOf(month)}`;
}

export const formatDay = (day: Day, language: Language): string =>
  language === 'ja' ? `${formatMonth(day, 'ja')}${dayOfMonth(day)}日` : `${dayOfMonth(day)} ${formatMonth(day, 'en')}`;
