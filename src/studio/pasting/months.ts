import { addMonths, type Month, monthOfYear, twoDigits, yearOf } from '../../basics/calendar.js';
import { attempt } from '../../basics/input-error.js';
import { parseMonth } from '../../basics/typing/date.js';
import { type Figure, type Grid, type Piece, piecesIn } from './grid.js';

const ENGLISH = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

export function typedMonth(text = ''): Month | undefined {
  const month = attempt(() => parseMonth(text));
  return typeof month === 'string' ? month : undefined;
}

const nearest = (to: Month, number: number): Month => addMonths(to, ((number - monthOfYear(to) + 17) % 12) - 5);

/** A date as a year and a month, either of which may be missing. */
function partsOf(text: string): { year?: number; number?: number } {
  const english = ENGLISH.indexOf(text.slice(0, 3).toLowerCase());
  if (english >= 0) return { year: 2000 + Number(text.slice(-2)), number: english + 1 };
  const [first, second] = text.match(/\d+/g)!.map(Number) as [number, number?];
  if (/^\d+ ?月/.test(text)) return { number: first };
  return { year: first + (/^[令r]/i.test(text) ? 2018 : first < 100 ? 2000 : 0), number: second };
}

/** The month of each date. One with no year takes it from the date before, or else from today. */
export function monthsIn({ rows }: Grid, now: Month): Map<Piece, Month> {
  const months = new Map<Piece, Month>();
  let heading: { year: number; isFiscal: boolean } | undefined;
  let last = now;
  for (const date of piecesIn(rows.flat()).filter(({ kind }) => kind === 'date')) {
    const { year, number } = partsOf(date.text);
    if (year) heading = { year, isFiscal: date.text.includes('年度') };
    if (!number || number > 12) continue;
    last = heading
      ? `${heading.year + (heading.isFiscal && number < 4 ? 1 : 0)}-${twoDigits(number)}`
      : nearest(last, number);
    months.set(date, last);
    if (!heading?.isFiscal) heading = undefined;
  }
  return months;
}

/** The months that a figure may belong to, the likeliest first: in its row, above it, and then before it. */
export function monthsNear(figure: Figure, months: Map<Piece, Month>): Month[] {
  const dates = [...months.keys()].filter(({ row }) => row <= figure.row).reverse();
  const inRow = dates.filter(({ row }) => row === figure.row);
  return [
    ...inRow.filter(({ column }) => column <= figure.column),
    ...inRow,
    ...dates.filter(({ column }) => column === figure.column).slice(0, 1),
    ...dates.slice(0, 1),
  ].map((date) => months.get(date)!);
}

export const monthAsTyped = (month: Month | undefined): string | undefined =>
  month && `${yearOf(month)}/${monthOfYear(month)}`;
