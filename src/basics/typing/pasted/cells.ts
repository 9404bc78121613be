import { attempt, InputError, refuse } from '../../input-error.js';
import { type Exact, exact } from '../../money.js';
import { parseAmount } from '../amount.js';

/** Rows of trimmed cells, all of one length. */
export type Table = string[][];

export const MONTH_NAMES = 'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec';
/** Ten years of bills with twenty columns fit. */
const MOST_CHARACTERS = 20_000;
const MOST_CELLS = 4000;
/** A number with one thousands comma. With two, as in 300,310,320, it is too large for anything but a list. */
const GROUPED_NUMBER = /(^|[^\d,./-])[1-9]\d{0,2},\d{3}(?!,?\d)/g;
/** The spaces inside one cell: `300 kWh`, `2024年 7月`, `Jul 2024`, `使用量 (kWh)`. */
const INNER_SPACE = new RegExp(
  `(\\d) (?=kwh|yen|[円年月日])|(¥|約|令和|平成|~) |(年) (?=\\d+ ?月)|(月) (?=分|\\d+ ?日)| (?=[(~])|` +
    `\\b((?:${MONTH_NAMES})[a-z]*\\.?) (?=20\\d\\d\\b)`,
  'gi',
);

export function numberIn(cell: string): Exact | undefined {
  const amount = cell ? attempt(() => parseAmount(cell)) : '';
  return amount === '' || amount instanceof InputError ? undefined : exact(amount);
}

export const transposed = (table: Table): Table => (table[0] ?? []).map((_, index) => table.map((row) => row[index]!));

function refuseSize(): never {
  refuse(
    '',
    'Too much was pasted. Copy just the months and their kWh',
    '貼り付けた範囲が大きすぎます。月と使用量（kWh）だけをコピーしてください',
  );
}

export function padded(rows: string[][]): Table {
  const width = Math.max(...rows.map((row) => row.length));
  if (width * rows.length > MOST_CELLS) refuseSize();
  return rows.map((row) => [...row, ...Array<string>(width - row.length).fill('')]);
}

/** Puts a tab wherever the text parts its cells in some other way. */
function withTabs(text: string): string {
  if (text.includes('\t')) return text;
  if (text.includes(';')) return text.replaceAll(';', '\t');
  const ungrouped = text.replace(GROUPED_NUMBER, '$1');
  if (/,\S/.test(ungrouped)) {
    const rows = text.split('\n').filter((line) => line.includes(','));
    const width = rows[0]!.split(',').length;
    if (rows.some((row) => row.split(',').length > width && /,\d,\d{3}\b/.test(row)))
      refuse(
        '',
        'Commas part both the columns and the thousands. Take them out of the numbers and paste again',
        '列の区切りと桁区切りのカンマを区別できません。数字のカンマを除いて貼り付けてください',
      );
    return text.replaceAll(',', '\t');
  }
  if (ungrouped.includes(',')) return text.replace(/,( |$)/gm, '\t');
  return text
    .replace(/^ | $/gm, '')
    .replace(INNER_SPACE, '$1$2$3$4$5')
    .replace(/(月分?)(?=\d[\d,.]*(kwh|\s|$))/gi, '$1 ')
    .replace(/ ?: ?| /g, '\t');
}

/** Splits half-width text that was copied from a spreadsheet, a CSV file, a web page or a note. */
export function tableOf(pasted: string): Table {
  const text = pasted
    .replace(/\r\n?/g, '\n')
    .replace(/[^\S\t\n]+/g, ' ')
    .replaceAll('、', ',')
    .trimEnd();
  if (text.length > MOST_CHARACTERS) refuseSize();
  // A quoted cell may hold any separator, so it is set aside while the rest is split.
  const quoted: string[] = [];
  const bare = text.replace(/(^|[\s,;])"((?:[^"]|""){0,200})"(?=[\s,;]|$)/g, (_, before: string, cell: string) => {
    return `${before}"${quoted.push(cell.replaceAll('""', '"').replace(/\s+/g, ' ')) - 1}"`;
  });
  const cellOf = (written: string): string =>
    written
      .replace(/"(\d+)"/g, (mark, index: string) => quoted[Number(index)] ?? mark)
      .trim()
      // Tables show a dash for no value.
      .replace(/^-+$/, '');
  return padded(
    withTabs(bare)
      .split('\n')
      .map((line) => line.trimEnd().split('\t').map(cellOf)),
  );
}
