import { csvParseRows, tsvParseRows } from 'd3-dsv';
import { attempt } from '../../basics/input-error.js';
import type { Amount } from '../../basics/money.js';
import { parseAmount } from '../../basics/typing/amount.js';
import { halfWidth } from '../../basics/typing/normalize.js';

/** A run of one cell's text, in half-width. A quantity such as 30A or 120kWh counts as words. */
export interface Piece {
  kind: 'words' | 'date' | 'figure';
  text: string;
  row: number;
  column: number;
}

export interface Figure extends Piece {
  /** Absent where the digits are no number, as in 29,80. */
  amount?: Amount;
  /** It says 円 or 銭 itself. */
  hasUnit: boolean;
}

export interface Cell {
  pasted: string;
  pieces: Piece[];
}

export interface Grid {
  rows: Cell[][];
  figures: Figure[];
}

const DATE =
  /(?:(?:令和|R) ?\d\d?|\d{4}|\d\d) ?年度?(?: ?\d\d? ?月(?!額)(?:\d\d?日)?)?|\d\d? ?月(?!額)(?:\d\d?日)?|20\d\d[/-]\d\d?(?:[/-]\d\d?)?(?![\d.])|R\d\d?\.\d\d?|\b[a-z]{3}-\d\d(?![\d.])/;
const QUANTITY =
  /\d+(?:,\d{3})? ?(?:A(?![a-z])|アンペア|kVA|kWh?|キロ|%)|#DIV\/0!|1 ?契約|\d段|\d\d?(?:時|:\d\d|\/\d\d?[~〜]\d\d?\/\d\d?)|\d+[-~〜](?:\d+(?![\d.,円]))?/;
const FIGURE = /(?:[▲△▼] ?|[-+])?[¥\\]?-?\d+(?:[,.]\d+)*(?: ?円(?: ?\d\d? ?銭)?| ?銭)?/;
const TOKEN = new RegExp(`(${DATE.source})|(${QUANTITY.source})|(${FIGURE.source})`, 'gi');
const PARTING_COMMA = /[^\d],|,(?!\d{3}(?!\d))/;

function piecesOf(pasted: string, row: number, column: number): Piece[] {
  const text = halfWidth(pasted).replace(/\s+/g, ' ').trim();
  const pieces: Piece[] = [];
  let end = 0;
  for (const { 0: token, 1: date, 2: quantity, index } of text.matchAll(TOKEN)) {
    if (quantity) continue;
    pieces.push({ kind: 'words', text: text.slice(end, index), row, column });
    pieces.push({ kind: date ? 'date' : 'figure', text: token, row, column });
    end = index + token.length;
  }
  return [...pieces, { kind: 'words' as const, text: text.slice(end), row, column }].filter((piece) => piece.text);
}

/** A PDF parts cells with spaces, and has spaces inside them too, so only a figure begins a new cell. */
function splitAtSpaces(line: string): string[] {
  const pieces = piecesOf(line, 0, 0);
  if (!pieces.some(isFigure)) return line.trim().split(/\s+/);
  const cells = [''];
  for (const piece of pieces)
    if (isFigure(piece) && cells.at(-1)!.endsWith(' ')) cells.push(piece.text);
    else cells[cells.length - 1] += piece.text;
  return cells;
}

function split(pasted: string): string[][] {
  // A quote that does not enclose a whole cell would swallow what follows it.
  const parting = pasted.includes('\t') ? '\t' : ',';
  const quotedCell = new RegExp(`(?<=^|${parting})"(?:[^"]|"")*"(?=$|${parting})`, 'gm');
  const text = pasted.replace(quotedCell, '').includes('"') ? pasted.replaceAll('"', ' ') : pasted;
  // A sign or a unit in a cell of its own joins its figure. The emptied cells stay, so that columns still line up.
  if (text.includes('\t'))
    return tsvParseRows(
      text.replace(/([▲△▼])\t(?=\p{Nd})/gu, '\t$1').replace(/\t?円\t(\p{Nd}{1,2})\t?銭/gu, (all, sen: string) => {
        return `円${sen}銭${all.replace(/[^\t]/g, '')}`;
      }),
    );
  const lines = text.split(/\r\n?|\n/);
  const withCommas = lines.filter((line) => line.includes(','));
  if (withCommas.length === 0 || !withCommas.every((line) => PARTING_COMMA.test(line))) return lines.map(splitAtSpaces);
  // A CSV typed by hand leaves 1,247.00 unquoted.
  return csvParseRows(text.replace(/^([^"\n]*?[^\d\n]),(\d),(\d{3}(?:\.\d+)?円?)$/gm, '$1,"$2,$3"'));
}

export const isFigure = (piece: Piece): piece is Figure => piece.kind === 'figure';

export const piecesIn = (cells: (Cell | undefined)[]): Piece[] => cells.flatMap((cell) => cell?.pieces ?? []);

export const textOf = (pieces: Piece[]): string =>
  pieces
    .map(
      ({ text, row, column }, at) =>
        (pieces[at - 1]?.row === row && pieces[at - 1]!.column === column ? '' : ' ') + text,
    )
    .join('')
    .trim();

function withAmount(piece: Piece): Piece | Figure {
  if (!isFigure(piece)) return piece;
  const amount = attempt(() => parseAmount(piece.text.replace('▼', '▲').replace(/^([^円]*)銭/, '$1')));
  const hasUnit = /[円銭¥\\]/.test(piece.text);
  return { ...piece, amount: typeof amount === 'string' ? amount : undefined, hasUnit };
}

/** Pasted text as rows of cells, with every figure in them. It knows nothing of tariffs. */
export function gridOf(text: string): Grid {
  const rows = split(text)
    .filter((cells) => cells.some((cell) => piecesOf(cell, 0, 0).length > 0))
    .map((cells, row) =>
      cells.map((pasted, column) => ({ pasted, pieces: piecesOf(pasted, row, column).map(withAmount) })),
    );
  return { rows, figures: piecesIn(rows.flat()).filter(isFigure) };
}
