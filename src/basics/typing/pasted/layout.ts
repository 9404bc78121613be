import { refuse } from '../../input-error.js';
import { sum } from '../../money.js';
import { numberIn, padded, type Table, transposed } from './cells.js';
import { type Column, kwhColumns } from './kwh-columns.js';
import { type MonthLabel, monthLabelIn, monthsOn, yearIn } from './month-label.js';

/** The columns that may be the kWh, with a cell for each month, and those months where the paste names them. */
export interface Layout {
  columns: Column[];
  labels?: MonthLabel[];
}

type Labels = (MonthLabel | undefined)[];

const TOTAL = /[合小総累]計|^計$|平均|年間|^(grand )?(total|subtotal|sum|average|avg|mean)\b/i;
const isTotal = (row: string[]): boolean => row.some((cell) => TOTAL.test(cell));
const hasNumber = (cells: string[]): boolean => cells.some(numberIn);
const countOf = (labels: Labels): number => labels.filter(Boolean).length;

function refuseLabel(cell: string): never {
  const text = cell.slice(0, 20);
  refuse(
    '',
    `It is unclear which month “${text}” is for. Write each month like 2024/7`,
    `「${text}」が何月分かわかりません。月は「2024年7月」のように書いてください`,
  );
}

function columnsOf(head: Table, body: Table): Column[] {
  return transposed(body).map((cells, index) => ({
    heading: head
      .map((row) => row[index])
      .filter(Boolean)
      .at(-1),
    cells,
  }));
}

/** Bare numbers are months under such a heading, or where they run on from one that no list would start with. */
function bareMonths(cells: string[]): Labels {
  const months = cells.map((cell) => (/^(0?[1-9]|1[0-2])$/.test(cell) ? Number(cell) : 0));
  const run = months.filter(Boolean);
  const runsBy = (step: number): boolean => run.slice(1).every((month, at) => monthsOn(run[at]!, month) === step);
  const isRun = run.length > 1 && run.length === cells.filter(numberIn).length && run[0] !== 1;
  const isNamed = cells.some((cell) => /^\D*(月分?|month)$/i.test(cell));
  return isNamed || (isRun && (runsBy(1) || runsBy(11))) ? months.map((month) => (month ? { month } : undefined)) : [];
}

function labelsIn(cells: string[]): Labels {
  const labels = cells.map(monthLabelIn);
  // 2024.7 is a month only where no plain number stands with it.
  const isFigures = cells.some((cell, row) => !labels[row] && numberIn(cell) && !yearIn(cell));
  const named = labels.map((label, row) => (isFigures && numberIn(cells[row]!) ? undefined : label));
  return countOf(named) > 0 ? named : bareMonths(cells);
}

/** Whether the last row only adds up those above it. */
function endsInSum(columns: Table): boolean {
  return columns.some((cells) => {
    const numbers = cells.flatMap((cell) => numberIn(cell) ?? []);
    return numbers.length > 2 && numbers.pop()!.eq(sum(numbers));
  });
}

/** Reads a table that has a row for each month, if one of its columns names the months. */
function labelled(table: Table): Layout | undefined {
  const byColumn = transposed(table);
  const found = byColumn.map(labelsIn);
  // A month's name outranks as many dates.
  const ranks = found.map((labels) => countOf(labels) + (labels.some((label) => label && !label.isDate) ? 0.5 : 0));
  const at = ranks.indexOf(Math.max(...ranks));
  const labels = found[at]!;
  const first = labels.findIndex(Boolean);
  const body = table.filter((_, row) => labels[row]);
  if (first < 0 || !body.some((row) => row.some((cell) => numberIn(cell) && cell !== row[at]))) return;

  table.forEach((cells, row) => {
    const figures = cells.filter((cell) => numberIn(cell) && !yearIn(cell));
    const isHeading = row < first && !/\d/.test(cells[at]!);
    if (labels[row] || figures.length === 0 || isHeading || isTotal(cells)) return;
    if (!endsInSum(transposed([...body, cells]))) refuseLabel(cells[at] || figures[0]!);
  });

  const columns = columnsOf(table.slice(0, first), body);
  // The year may have a column of its own, to the left, with merged cells leaving blanks.
  const years = columns.slice(0, at).find(({ cells }) => cells.some(yearIn) && cells.every((c) => !c || yearIn(c)));
  return {
    labels: labels
      .flatMap((label) => label ?? [])
      .map((label, row) => ({ ...label, year: label.year ?? yearIn(years?.cells[row] ?? '') })),
    columns: kwhColumns(columns.filter((column, index) => index !== at && column !== years)),
  };
}

/** Reads the rows between any headings and any total. Blank rows keep their place, as in a spreadsheet. */
function unlabelled(table: Table): Layout {
  const firstNumber = table.findIndex(hasNumber);
  const isFilled = table.slice(0, firstNumber).map((row) => row.some(Boolean));
  const start = isFilled.lastIndexOf(true) + 1;
  const total = table.findIndex((row, index) => index > firstNumber && isTotal(row));
  const body = table.slice(start, total < 0 ? undefined : total);
  while (body.length > 0 && !hasNumber(body.at(-1)!) && !/\d/.test(body.at(-1)!.join())) body.pop();
  return { columns: kwhColumns(columnsOf(table.slice(0, start), body)) };
}

/** `7月 300 8月 310`, on one line or with a line for each cell as a phone copies it, as a row for each month. */
function folded(table: Table): Table {
  if (table.length > 1 && table[0]!.length > 1) return table;
  const cells = table.flat().filter(Boolean);
  const labels = cells.map((cell) => (numberIn(cell) ? undefined : monthLabelIn(cell)));
  const first = labels.find(Boolean);
  if (!first) return table;
  const rows: string[][] = [[]];
  cells.forEach((cell, index) => {
    const startsRow = labels[index] ? labels[index].isDate === first.isDate : rows.length > 1 && isTotal([cell]);
    if (startsRow) rows.push([]);
    rows.at(-1)!.push(cell);
  });
  return padded(rows);
}

/** Works out which way a table runs, and what in it is a heading, a month, a total or a value. */
export function layoutOf(pasted: Table): Layout {
  const table = folded(pasted);
  const mostLabels = (lines: Table): number => Math.max(...lines.map((cells) => countOf(labelsIn(cells))));
  const across = transposed(table);
  const ways = mostLabels(table) > mostLabels(across) ? [across, table] : [table, across];
  const named = labelled(ways[0]!) ?? labelled(ways[1]!);
  if (named) return named;

  // Values must not be filled by position beside months that could not be read, or that have no values of their own.
  const unread = table.flat().find((cell) => /\d[-/月]\d|\d月/.test(cell) && !/[~〜]/.test(cell));
  if (unread && table.some(hasNumber)) refuseLabel(unread);
  const [down, along] = [unlabelled(table), unlabelled(across)];
  const isHeaded = down.columns.filter(({ heading }) => heading).length > 1;
  return isHeaded || down.columns.length <= along.columns.length ? down : along;
}
