import { addDays, type Month, monthOfYear, yearOf } from '../../basics/calendar.js';
import { attempt } from '../../basics/input-error.js';
import { parseMonth, tidyDate } from '../../basics/typing/date.js';
import { withDigits } from '../../basics/typing/numerals.js';

export interface Year {
  year: number;
  /** A 年度 runs from April to March. */
  isFiscal: boolean;
}

export interface MonthLabel {
  /** 1 for January. */
  number: number;
  year?: Year;
}

const ENGLISH = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const YEAR = /((?:令和|平成|[令平rh])\.?(?:\d{1,2}|元)|(?<!\d)\d{4}|(?<!\d)\d\d(?=年))(?:\([^)]*\))?(年度|年|$)/;
/** Day 0 of a spreadsheet's date serials. */
const SERIAL_ZERO = '1899-12-30';

function parsed(text: string): Month | undefined {
  const month = attempt(() => parseMonth(text));
  return typeof month === 'string' ? month : undefined;
}

const tidy = (words: string): string => (words.length > 64 ? withDigits(words) : tidyDate(words));

export function yearIn(words: string): Year | undefined {
  const [, written, suffix] = YEAR.exec(tidy(words)) ?? [];
  const month = written && parsed(`${written.replace(/^\d\d$/, (two) => (two < '20' ? `r${two}` : `20${two}`))}年12月`);
  return month ? { year: yearOf(month), isFiscal: suffix === '年度' } : undefined;
}

function wholeMonthIn(text: string): Month | undefined {
  if (/^[45]\d{4}$/.test(text)) return addDays(SERIAL_ZERO, Number(text)).slice(0, 7);
  const name = ENGLISH.findIndex((one) => new RegExp(`^(\\d+-)?${one}`).test(text));
  const year = /(?<!\d)(?:20)?(\d\d)(?!.*\d)/.exec(text)?.[1];
  if (name >= 0 && year) return parsed(`20${year}/${name + 1}`);
  return parsed(/^(?:[rh]\.?\d+|20\d\d)[-/.]?\d{1,2}(?:[-/.]\d{1,2})?(?![\d年])/.exec(text)?.[0] ?? '');
}

/** The month in 2027年1月分, 令和9年1月, 2026年度1月, 1月, 2027/1, Jan-27 or a date serial. */
export function monthIn(words: string): MonthLabel | undefined {
  const text = tidy(words);
  const whole = wholeMonthIn(text);
  if (whole) return { number: monthOfYear(whole), year: { year: yearOf(whole), isFiscal: false } };
  const found = /(?<!\d)(0?[1-9]|1[0-2])月(?!につき)/.exec(text);
  if (!found) return undefined;
  return { number: Number(found[1]), year: found.index > 0 ? yearIn(text.slice(0, found.index)) : undefined };
}
