import type { Month } from '../../basics/calendar.js';
import { patched } from '../../basics/records.js';
import { type Figure, type Grid, isFigure, type Piece, piecesIn, textOf } from './grid.js';
import { monthAsTyped, monthsNear } from './months.js';
import type { Role, RoleKind } from './pastes.js';
import { LEFT_OUT, mayBeSeasonal, ROLES } from './roles.js';

/** The first that matches is offered. They only save clicks, so a miss is no reason to add one. */
const HINTS: [RegExp, RoleKind][] = [
  [/電源調達|容量拠出/, 'onTop'],
  [/調整|賦課金|割引|手数料/, 'out'],
  [/最低料金|最低月額.*\d ?kWh/i, 'minimumBlock'],
  [/最低月額/, 'minimumCharge'],
  [/定額.*kWh|kWh.*定額/i, 'fixedBlock'],
  [/\d ?(kVA|kW)まで/i, 'step'],
  [/kVA/i, 'perKva'],
  [/kW(?!h)/i, 'perKw'],
  [/10 ?A(につき|あたり)/, 'per10A'],
  [/\d ?(A|アンペア)/, 'amperes'],
  [/[昼夜朝]|タイム|ピーク|[平休]日/, 'band'],
  [/kWh|キロワット時|電力量|段階|季|\d[-~〜]/i, 'tier'],
  [/基本料金/, 'flat'],
];
const NO_FUEL_PRICE = /高圧|価格|基準|前月|賦課金/;
const BOUND =
  /(\d[\d,]*) ?(?:kVA|kWh?|キロワット時)?(?:の使用)?(?:まで|以下)|(?:[-~〜]|最初の) ?(?!1 ?kWh)(\d[\d,]*)(?![\d/:月時])(?: ?kWh)?/gi;

/** The words that may say what a figure is, the nearest first. */
export function wordsNear({ rows }: Grid, figure: Figure): [own: string, row: string, heading: string] {
  const isWordsOnly = (row: number): boolean => !piecesIn(rows[row]!).some(isFigure);
  const inRow = piecesIn(rows[figure.row]!);
  const before = inRow.slice(0, inRow.indexOf(figure));
  const since = before.slice(before.findLastIndex(isFigure) + 1);
  const after = rows[figure.row]![figure.column]!.pieces.at(-1)!;
  const above: Piece[] = [];
  let row = figure.row - 1;
  while (row >= 0 && !isWordsOnly(row)) row--;
  const isFirstBelow = row === figure.row - 1 && !before.some(isFigure);
  const titles: Piece[] = [];
  for (; row >= 0 && isWordsOnly(row); row--) {
    const filled = rows[row]!.filter(({ pieces }) => pieces.length > 0);
    if (filled.length === 1) titles.unshift(...filled[0]!.pieces);
    else above.unshift(...piecesIn([rows[row]![figure.column]]));
  }
  // A title with a number, over a row with its own label, is more likely a row whose price is blank.
  const leads = isFirstBelow && (before.length === 0 || !/\d/.test(textOf(titles)));
  const own = [...(leads ? titles : []), ...since.filter(({ text }) => !text.startsWith('/'))];
  if (inRow.indexOf(after) === before.length + 1 && !isFigure(after)) own.push(after);
  return [textOf(own), textOf(before), textOf([...titles, ...above])];
}

/** As it was pasted, since customers see it. */
function nameOf({ rows }: Grid, { row, column }: Figure, own: string): string {
  const cells = rows[row]!.slice(0, column).filter(({ pasted }) => pasted.trim());
  const names = cells.map(({ pasted }) => pasted.trim()).filter((name) => !/kWh|季/i.test(name.replace(/[(（].*/, '')));
  return names.join(' ') || (/^[^\s]+/.exec(own)?.[0] ?? '');
}

function sizeIn(words: string, kind: RoleKind): string | undefined {
  if (kind === 'amperes') return words.match(/\d+(?= ?(A|アンペア))/g)?.join('・');
  const bound = [...words.matchAll(BOUND)].filter((match) => kind !== 'band' || /kWh/i.test(match[0])).at(-1);
  return bound?.[1] ?? bound?.[2];
}

/** The fields of a role, filled from the words near its figure. */
export function roleFor(kind: RoleKind, grid: Grid, figure: Figure, months: Map<Piece, Month>): Role {
  const near = wordsNear(grid, figure);
  const [own, row, heading] = near;
  const { fields = {}, part } = ROLES[kind];
  const onTop = /(電源調達|容量拠出)[\p{Script=Han}]*/u.exec(near.join(' '))?.[0];
  const label = [own, row].find((words) => /\d ?[AkアキK~〜-]|[~〜]\d/.test(words)) ?? heading;
  const cell = textOf(grid.rows[figure.row]![figure.column]!.pieces);
  const looksNegative = /マイナス|減算|-$/.test(own) || heading.startsWith('マイナス') || cell === `(${figure.text})`;
  return patched<Role>(
    { kind },
    {
      size: fields.size && sizeIn(label, kind),
      name: fields.name && ((kind === 'onTop' && onTop) || nameOf(grid, figure, own)),
      month: fields.month && monthAsTyped(monthsNear(figure, months)[0]),
      season: mayBeSeasonal(kind) && /[夏冬](?!.*(除く|以外))/.test(row) ? '' : undefined,
      isMinus: (part === 'fuel' && looksNegative) || undefined,
    },
  );
}

function kindOf(grid: Grid, figure: Figure, isFuel: boolean, before: RoleKind): RoleKind {
  const near = wordsNear(grid, figure);
  const [, row, heading] = near;
  const isAside = grid.figures.find((one) => one.row === figure.row) !== figure && /\([^)]*$/.test(row);
  if (!figure.amount || isAside || row.startsWith('※')) return 'out';
  if (isFuel) {
    if (NO_FUEL_PRICE.test(near.join())) return 'out';
    if (HINTS[0]![0].test(near.join())) return 'onTop';
    return /最低料金|最初の/.test(/\d ?kWh/i.test(row) ? row : heading) ? 'fuelBlock' : 'fuel';
  }
  // A row that begins with a bare number has its bound there.
  const [first, second] = piecesIn(grid.rows[figure.row]!);
  if (before === 'tier' && /^\d+$/.test(first!.text) && second) return figure === first ? 'out' : 'tier';
  return near.map((words) => HINTS.find(([pattern]) => pattern.test(words))?.[1]).find(Boolean) ?? 'out';
}

/** A role to offer for each figure. None reaches a price until the clerk confirms it. */
export function preselected(grid: Grid, isFuel: boolean, months: Map<Piece, Month>): Role[] {
  let before: RoleKind = 'out';
  return grid.figures.map((figure) => {
    const kind = kindOf(grid, figure, isFuel, before);
    if (kind === 'out') return LEFT_OUT;
    before = kind;
    return roleFor(kind, grid, figure, months);
  });
}

export const looksDaily = (words: string): boolean => /\/ ?日|1 ?日(あたり|につき)|日額/.test(words);
