import { csvParseRows, tsvParseRows } from 'd3-dsv';
import { halfWidth } from '../../basics/typing/normalize.js';
import { figureIn } from './figure.js';

/** A comma that does not mark thousands. */
const PARTING_COMMA = /[^\d],|,(?!\d{3}(?!\d))/;

/** A PDF or a web page parts cells with spaces, and also puts spaces inside them. */
const splitAtSpaces = (line: string): string[] =>
  line
    .replace(/(?<=[\d円]) +(?=円|銭|\d+ ?銭|年|月(?!額)|kW|kVA|A\b|アンペア|キロ|\/)/gi, '')
    .replace(/(?<=[▲△▼¥/]|令和|平成|最初の|第) +| +(?=分|まで|を[こ超]え|につき|\(税)/g, '')
    .replace(/ *([~〜・]) */g, '$1')
    // The last tier has no upper bound, so its price comes next.
    .replace(/(?<=kWh[~〜])(?=\d{1,3}(?:\.\d|円))/gi, ' ')
    .replace(/(?<=\(税[込抜別][みき]?) +/g, '')
    .replace(/(?<=\D):(?= ?[-+▲△¥]?\d)|(?<=[月分])(?=[▲△])/g, ' ')
    .replace(/\b([a-z]{3,9}) (?=20\d\d\b)/gi, '$1-')
    .split(/ *\| *| +/);

/** A CSV typed by hand leaves 1,247.00 unquoted. */
const splitAtCommas = (text: string): string[][] =>
  csvParseRows(text.replace(/^([^"\n]*?[^\d\n]),(\d),(\d{3}(?:\.\d+)?円?)$/gm, '$1,"$2,$3"'));

function split(text: string): string[][] {
  // A quote that is never closed would swallow the rows below it.
  const safe = text.split('"').length % 2 === 0 ? text.replaceAll('"', '') : text;
  if (safe.includes('\t')) return tsvParseRows(safe).map((row) => (row.length > 1 ? row : splitLine(row[0]!)));
  const lines = safe.split('\n');
  const isCsv = PARTING_COMMA.test(safe) && lines.every((line) => !line.includes(',') || PARTING_COMMA.test(line));
  return isCsv ? splitAtCommas(safe).map((row) => (row.length > 1 ? row : splitLine(row[0]!))) : lines.map(splitLine);
}

const splitLine = (line: string): string[] =>
  PARTING_COMMA.test(line) ? splitAtCommas(line).flat() : splitAtSpaces(line.replace(/\s+/g, ' ').trim());

/** Joins a sign or a unit that has its own cell to its figure. The emptied cell stays, so that columns still line up. */
function joinPieces(row: string[]): string[] {
  const cells = [...row];
  let figure = -1;
  for (const [at, cell] of row.entries()) {
    const before = cells[at - 1] ?? '';
    if (/^([▲△▼+¥]|マイナス)$/.test(before) && figureIn(before + cell)) cells.splice(at - 1, 2, '', before + cell);
    const isUnit = /^(円|銭|\d{1,2} ?銭$)/.test(cell) || (row[at + 1] === '銭' && cells[figure]?.endsWith('円'));
    const isCount = /^(A|アンペア|kWh?|kVA|年度?|月分?)(まで|につき)?$/.test(cell) && /^\d+$/.test(before);
    const isFollowed = row.slice(at + 1).some(figureIn);
    if (figure >= 0 && ((isCount && isFollowed) || (isUnit && (!/^\d/.test(cell) || cells[figure]!.endsWith('円'))))) {
      cells[figure] += cell;
      cells[at] = '';
    } else figure = figureIn(cells[at]!) ? at : -1;
  }
  return cells;
}

const LONE_UNIT = /^(1 ?(契約|kWh|kVA|kW)(につき|あたり)?|〃)$/i;

/** A web table copied a cell to a line has its unit between a label and its price. */
function withUnitsJoined(rows: string[][]): string[][] {
  const isUnit = (at: number): boolean =>
    rows[at]?.length === 1 &&
    LONE_UNIT.test(rows[at][0]!) &&
    rows[at - 1]?.length === 1 &&
    !figureIn(rows[at - 1]![0]!);
  return rows.flatMap((row, at) => (isUnit(at) ? [] : [isUnit(at + 1) ? [`${row[0]} ${rows[at + 1]![0]}`] : row]));
}

/** The rows of a paste that hold anything, in half-width cells. */
export const cellsOf = (text: string): string[][] =>
  withUnitsJoined(
    split(halfWidth(text).replace(/\r\n?/g, '\n'))
      .map((row) => joinPieces(row.map((cell) => cell.replace(/\s+/g, ' ').trim())))
      .filter((row) => row.some(Boolean)),
  );
