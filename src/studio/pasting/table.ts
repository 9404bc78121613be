import { withCountsNamed } from './bare-numbers.js';
import { cellsOf } from './cells.js';
import { type Figure, figureIn } from './figure.js';

export interface Label {
  text: string;
  heading: string;
  /** Words to the right of a labelled price, such as 「燃料費調整額は別途」, do not say what it is for. */
  isRemark?: boolean;
}

/** A figure with all the words that bear on it. A table laid across differs only in where its words are. */
export interface Entry extends Figure {
  row: number;
  /** Which of its row's figures this is, from 0. */
  nth: number;
  cell: string;
  /** A lone dash before it is either its sign or an empty cell. */
  followsDash: boolean;
  /** The words in its row, each with the headings of its own column. */
  labels: Label[];
  /** The headings of its column, nearest first. */
  headings: string[];
  /** The cells merged into its row from above, and then the titles of its part of the table. */
  group: string[];
  /** Every other title and footnote, nearest first. */
  notes: string[];
}

export interface Row {
  text: string;
  /** An `unread` row stands where a price should, and has none. */
  kind: 'prices' | 'heading' | 'unread';
}

export interface Table {
  rows: Row[];
  entries: Entry[];
}

export const ownWords = ({ remarks, labels, headings }: Entry): string[] => [
  ...remarks,
  ...labels.map(({ text }) => text),
  ...headings,
];
export const namingWords = ({ labels }: Entry): string[] =>
  labels.flatMap(({ text, isRemark }) => (isRemark ? [] : text));
export const allWords = (entry: Entry): string[] => [...ownWords(entry), ...entry.group, ...entry.notes];
export const sentencesIn = (words: string[]): string[] => words.flatMap((one) => one.split('。'));

const NO_PRICE = /^(-+|未定|未公表|なし|#.*)$/;
const LABEL_WITH_DIGITS = /\d ?(A|アンペア|kW|kVA|キロ|年|月|時|段|契約)/i;

/** A merged heading is copied into its first column only. */
const headingsAt = (headers: string[][], column: number, width: number): string[] =>
  headers
    .flatMap((header, index) => {
      // Rows of unequal length have lost merged cells at the left, so they line up at the right.
      const at = column + header.length - width;
      const isSpanning = index < headers.length - 1 || at > 1;
      return (at >= 0 && (isSpanning ? header.slice(0, at + 1).findLast(Boolean) : header[at])) || [];
    })
    .reverse();

/** `isKey` tells a label that looks like a number, such as a date serial, from a price. */
export function tableOf(text: string, isKey: (cell: string) => boolean = () => false): Table {
  const grid = withCountsNamed(cellsOf(text));
  const figures = grid.map((cells) => cells.map((cell) => (isKey(cell) ? undefined : figureIn(cell))));
  const isUnread = (cell: string): boolean =>
    NO_PRICE.test(cell) || (/^[-▲△¥]?\d/.test(cell) && !isKey(cell) && !LABEL_WITH_DIGITS.test(cell));
  const rows = grid.map((cells, row): Row => {
    const [first = '', ...rest] = cells.filter(Boolean);
    const lacksPrice = /\d ?(A|月分?|kWhまで)$/.test(first) && cells.length > 1 && !/\d|低圧|単価/.test(rest.join());
    const isBroken = rest.some(isUnread) || (lacksPrice && !figures[row + 1]?.[cells.indexOf(first)]);
    return {
      text: [first, ...rest].join(' ｜ '),
      kind: figures[row]!.some(Boolean) ? 'prices' : isBroken ? 'unread' : 'heading',
    };
  });
  const asides = grid.map((cells, row) => (rows[row]!.kind === 'heading' ? cells.filter(Boolean) : []));
  // A sentence is a note however its spaces fall, and one cell is a title unless it stands over a lone figure.
  const isTitle = (row: number): boolean =>
    /^[※*注]|。$/.test(rows[row]!.text) ||
    /^\(?単位:/.test(rows[row]!.text) ||
    (asides[row]!.length === 1 && (Boolean(grid[row]![0]) || /単位/.test(rows[row]!.text)) && !isLoneFigure(row + 1));
  const isLoneFigure = (row: number): boolean => grid[row]?.length === 1 && Boolean(figures[row]![0]);
  const footnotes = (row: number): string[] => {
    const later = asides.map((cells, at) => (at > row && isTitle(at) ? cells.join(' ') : ''));
    const lastPrices = rows.findLastIndex(({ kind }) => kind === 'prices');
    return later.filter((note, at) => note && (at > lastPrices || /^[※*注]/.test(note)));
  };

  const entries: Entry[] = [];
  let [headers, titles, notes, above]: [string[][], string[], string[], string[]] = [[], [], [], []];
  let [areHeadersUsed, areTitlesUsed] = [false, false];
  for (const [row, cells] of grid.entries()) {
    if (rows[row]!.kind === 'heading') {
      if (isTitle(row)) {
        const title = asides[row]!.join(' ');
        [titles, notes] = [
          [title, ...(areTitlesUsed ? [] : titles)],
          [title, ...notes],
        ];
        areTitlesUsed = false;
      } else {
        headers = [...(areHeadersUsed ? [] : headers), cells];
        areHeadersUsed = false;
      }
      above = [];
      continue;
    }
    areHeadersUsed = areTitlesUsed = true;
    const words = cells.map((cell, at) => (figures[row]![at] || NO_PRICE.test(cell) ? '' : cell));
    const lost = Math.max(0, above.length - cells.length);
    const merged = above.slice(0, lost + cells.findIndex(Boolean));
    above = [...merged, ...words.slice(merged.length - lost)];
    const columns = cells.flatMap((_, at) => (figures[row]![at] ? [at] : []));
    // Several pairs of a label and a price may stand side by side.
    const isPaired = columns.length > 1 && columns.every((at) => words[at - 1]) && !words[columns[0]! - 2];
    const corner = headers.flatMap((header) =>
      header.slice(0, Math.max(0, columns[0]! + header.length - cells.length)),
    );
    const around = [...corner.filter(Boolean), ...notes, ...footnotes(row)];
    for (const [nth, column] of columns.entries()) {
      entries.push({
        ...figures[row]![column]!,
        row,
        nth,
        cell: cells[column]!,
        followsDash: cells[column - 1] === '-',
        labels: words.flatMap((word, at) =>
          word && (!isPaired || at === column - 1)
            ? [
                {
                  text: word,
                  heading: headingsAt(headers, at, cells.length).join(' '),
                  isRemark: at > column && words.slice(0, column).some(Boolean),
                },
              ]
            : [],
        ),
        headings: headingsAt(headers, column, cells.length),
        group: [...merged.filter(Boolean).reverse(), ...titles],
        notes: around,
      });
    }
  }
  return { rows, entries };
}
