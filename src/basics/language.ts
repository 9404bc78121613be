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

/** One language's sentences, by the id of the fact that each tells. */
export type Sentences = Record<string, string | ((...details: never[]) => string)>;

/** An id with the details that its sentence takes. It is put into words only where it is shown. */
export type FactFor<Words extends Sentences> = {
  [Id in keyof Words]: readonly [Id, ...(Words[Id] extends (...details: infer Details) => string ? Details : [])];
}[keyof Words];

export function sentenceOf(words: Sentences, [id, ...details]: readonly [string, ...unknown[]]): string {
  const sentence = words[id]!;
  return typeof sentence === 'string' ? sentence : sentence(...(details as never[]));
}
