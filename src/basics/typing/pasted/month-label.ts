import { addMonths, type Month, monthOfYear, twoDigits } from '../../calendar.js';
import { attempt, InputError } from '../../input-error.js';
import { tidyDate } from '../date.js';
import { eraNamed, westernYear } from '../era.js';
import { MONTH_NAMES } from './cells.js';

export interface MonthLabel {
  year?: number;
  /** 1 for January. */
  month: number;
  /** A reading date or a period, which says less about the bill's month than the month's own name does. */
  isDate?: boolean;
}

const MONTH = '(?<month>0?[1-9]|1[0-2])';
const ERA_YEAR = '(?<era>[rh]|令和?|平成?)\\.?(?<year>\\d\\d?|元)';
const REST = `${MONTH}(?:月|(?<date>[-/.月]\\d\\d?日?))?`;
const FORMS = [
  `${ERA_YEAR}[-/.年]${REST}`,
  `(?<year>20\\d\\d)[-/.年]${REST}`,
  `(?<year>20\\d\\d)(?<month>0[1-9]|1[0-2])`,
  // 12/1 is a day, and 24.7 is a number of kWh.
  `'?(?<year>1[3-9]|[23]\\d)[-/年]${REST}`,
  `${MONTH}[-/](?<year>20\\d\\d)`,
  `${MONTH}(?:月|(?<date>[-/月]\\d\\d?日?))`,
].map((form) => new RegExp(`^${form}$`));
const IN_ENGLISH = new RegExp(
  `^([\\d-/]*)(${MONTH_NAMES})(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?([-\\d/.,' ]*)$`,
);

function fullYear(era: string, year: string): number {
  const named = eraNamed(era);
  return named ? westernYear(named, year) : Number(year.padStart(4, '20'));
}

/** The year of a cell that holds only that: `2024`, `2024年`, `令和6年`. */
export function yearIn(cell: string): number | undefined {
  const [, era = '', ofEra, western] = new RegExp(`^(?:${ERA_YEAR}|(20[1-3]\\d))年?$`).exec(cell.toLowerCase()) ?? [];
  const year = ofEra ?? western;
  return year ? fullYear(era, year) : undefined;
}

/** Reads `2024年07月分`, `2024/7`, `R6.7`, `7月`, `Jul-24`, a reading date, or a period by its end. */
export function monthLabelIn(cell: string): MonthLabel | undefined {
  const tidy = attempt(() => tidyDate(cell));
  if (tidy instanceof InputError) return;
  const ends = tidy.replace(/\(.*\)$| \d+:[\d:]+$/, '').split(/[~〜]/);
  // 7月~9月 is a title or a sum, and no one month.
  if (ends.length > 1 && /月分?$/.test(ends[0]!)) return;
  const text = ends.at(-1)!.replace(/(ご?請求|ご?使用|検針)?[分度]?$/, '');
  const [, before, name, after] = IN_ENGLISH.exec(text) ?? [];
  if (name) {
    const around = `${before} ${after}`;
    const year = (/20\d\d/.exec(around) ?? /\b[23]\d\b/.exec(around))?.[0];
    return { year: year ? fullYear('', year) : undefined, month: MONTH_NAMES.indexOf(name) / 4 + 1 };
  }
  const { era = '', year, month, date } = FORMS.map((form) => form.exec(text)).find(Boolean)?.groups ?? {};
  if (month) return { year: year ? fullYear(era, year) : undefined, month: Number(month), isDate: Boolean(date) };
}

/** How many months on it is from one month of the year to the next occurrence of another. */
export const monthsOn = (from: number, to: number): number => (to - from + 12) % 12;

function datedInOrder(labels: MonthLabel[], months: Month[], startAt: number): Month[] {
  const fieldFor = ({ month }: MonthLabel): Month | undefined =>
    [...months.slice(startAt), ...months].find((field) => monthOfYear(field) === month);
  const own = labels.map(({ year, month }) => year && `${year}-${twoDigits(month)}`);
  const hasYears = own.some(Boolean);
  // One label is pinned to a year, and the others follow from their order.
  const pinned = Math.max(0, hasYears ? own.findIndex(Boolean) : labels.findIndex(fieldFor));
  const start = months[startAt] ?? months[0]!;
  const { month } = labels[pinned]!;
  const nearest = (): Month => addMonths(start, ((monthsOn(monthOfYear(start), month) + 5) % 12) - 5);
  const dated: Month[] = [];
  dated[pinned] = own[pinned] || (fieldFor(labels[pinned]!) ?? nearest());
  const gapBefore = (index: number): number => monthsOn(labels[index - 1]!.month, labels[index]!.month);
  for (let index = pinned; index > 0; index--) dated[index - 1] = addMonths(dated[index]!, -gapBefore(index));
  for (let index = pinned + 1; index < labels.length; index++)
    dated[index] = own[index] || addMonths(dated[index - 1]!, gapBefore(index));
  // January to December, pasted for July to June, is meant to fill all twelve.
  return dated.map((found, index) =>
    hasYears || months.includes(found) ? found : (fieldFor(labels[index]!) ?? found),
  );
}

/** The month of each label. One with no year takes it from its neighbours, or else from `months`. */
export function monthsOf(labels: MonthLabel[], months: Month[], startAt: number): Month[] {
  const backwardSteps = labels.slice(1).filter(({ month }, index) => monthsOn(labels[index]!.month, month) > 6);
  const isNewestFirst = backwardSteps.length * 2 > labels.length - 1;
  return isNewestFirst
    ? datedInOrder([...labels].reverse(), months, startAt).reverse()
    : datedInOrder(labels, months, startAt);
}
