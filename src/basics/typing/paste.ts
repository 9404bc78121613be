import { type Month, monthOfYear, yearOf } from '../calendar.js';
import { attempt, InputError, type Issue, refuse } from '../input-error.js';
import { halfWidth } from './normalize.js';
import { numberIn, tableOf } from './pasted/cells.js';
import { layoutOf } from './pasted/layout.js';
import { monthsOf } from './pasted/month-label.js';

interface PastedColumn {
  heading?: string;
  /** Each cell's text, in half-width. A blank cell's month is left out. */
  byMonth: Record<Month, string>;
}

/** One column is the kWh. Of several, the user must say which is. */
export type Paste = { columns: PastedColumn[] } | { problem: Issue };

function byMonthOf(cells: string[], months: Month[]): Record<Month, string> {
  const byMonth: Record<Month, string> = {};
  cells.forEach((cell, row) => {
    if (!cell) return;
    const month = months[row];
    if (!month) {
      refuse(
        '',
        `There are more values (${cells.length}) than months from this field on (${months.length}). Paste fewer, or copy the months with them`,
        `貼り付けた値（${cells.length}か月分）が、この欄以降の月数（${months.length}か月）より多くなっています。値を減らすか、月の列も一緒にコピーしてください`,
      );
    }
    const earlier = (byMonth[month] ??= cell);
    if (earlier !== cell && !numberIn(earlier)?.eq(numberIn(cell) ?? -1)) {
      refuse(
        '',
        `${yearOf(month)}/${monthOfYear(month)} appears twice, with different values. Keep one, or give each its year and month`,
        `${yearOf(month)}年${monthOfYear(month)}月分が2回あり、値が違います。どちらかを除くか、それぞれに年月を付けてください`,
      );
    }
  });
  return byMonth;
}

function pastedColumns(text: string, months: Month[], startAt: number): PastedColumn[] | undefined {
  const isList = /[,、](\s|\d+[,、])/.test(text);
  // `1 234` may be one number too, and its field says that it cannot be read.
  if ((numberIn(text) && !isList) || /^\d \d{3}$/.test(text.trim())) return;
  const table = tableOf(text);
  const filled = table.flat().filter(Boolean);
  // A lone cell in quotes still needs them taken off.
  if (filled.length < (text.includes('"') ? 1 : 2)) return;
  const { columns, labels } = layoutOf(table);
  if (columns.length === 0) {
    refuse(
      '',
      'No usage was found in what was pasted. Copy the kWh, rather than the yen',
      '貼り付けた内容に使用量が見つかりません。金額（円）ではなく、使用量（kWh）をコピーしてください',
    );
  }
  if (months.length === 0 && !labels?.some(({ year }) => year))
    refuse('', 'Copy the year and month with each value', '年月の列も一緒にコピーしてください');
  const targets = labels ? monthsOf(labels, months, startAt) : months.slice(startAt);
  return columns.map(({ heading, cells }) => ({ ...(heading && { heading }), byMonth: byMonthOf(cells, targets) }));
}

/**
 * Reads text pasted into the kWh field of `months[startAt]`. Values go to the months that they are labelled with, which
 * need not be in `months`, or else fill from that field on. Undefined for a single value, which needs no help.
 */
export function readPaste(text: string, months: Month[], startAt: number): Paste | undefined {
  const columns = attempt(() => pastedColumns(halfWidth(text), months, startAt));
  return columns instanceof InputError ? { problem: columns.issues[0]! } : columns && { columns };
}
