import type { Month } from '../../basics/calendar.js';
import { patched } from '../../basics/records.js';
import { type Cell, type Grid, isFigure, type Piece, piecesIn } from './grid.js';
import { monthAsTyped, monthsNear, typedMonth } from './months.js';
import type { Answers, Layout, RememberedRole, Role } from './pastes.js';

const MOST_LAYOUTS = 40;
const MASKS = { figure: '#', date: '@' };

/** A row without what changes from month to month. */
const shapeOf = (cells: Cell[]): string =>
  cells
    .map(({ pieces }) => pieces.map(({ kind, text }) => (kind === 'words' ? text.trim() : MASKS[kind])).join(''))
    .join('\t')
    .trimEnd();

/** A table of months may gain or lose rows and be the same table. */
const outlineOf = (shapes: string[]): string =>
  shapes.filter((shape, at) => !shape.includes(MASKS.date) || shapes.indexOf(shape) === at).join('\n');

const isSame = ({ rows }: Layout, shapes: string[]): boolean =>
  outlineOf(rows.map(({ shape }) => shape)) === outlineOf(shapes);

export function layoutOf(
  owner: string,
  grid: Grid,
  roles: Role[],
  answers: Answers,
  months: Map<Piece, Month>,
): Layout {
  const sizes = roles.map(({ size }) => size);
  const remembered = grid.figures.map((figure, at) => {
    const { month, ...role } = roles[at]!;
    const written = typedMonth(month);
    return patched<RememberedRole>(role, {
      monthAt: written && monthsNear(figure, months).indexOf(written),
      amount: role.kind === 'out' && sizes.includes(figure.amount) ? figure.amount : undefined,
    });
  });
  const rows = grid.rows.map((cells, row) => ({
    shape: shapeOf(cells),
    roles: remembered.filter((_, at) => grid.figures[at]!.row === row),
  }));
  return { owner, rows, answers };
}

export function withLayout(layouts: Layout[] = [], layout: Layout): Layout[] {
  const shapes = layout.rows.map(({ shape }) => shape);
  const others = layouts.filter((one) => one.owner !== layout.owner || !isSame(one, shapes));
  return [layout, ...others].slice(0, MOST_LAYOUTS);
}

/**
 * What was confirmed for this layout before. Another plan's part of the same sheet has other roles, but the same tax,
 * unit and kind of month.
 */
export function recalled(
  layouts: Layout[] = [],
  owner: string,
  grid: Grid,
  months: Map<Piece, Month>,
): { roles?: Role[]; answers?: Answers } {
  const shapes = grid.rows.map(shapeOf);
  const alike = layouts.filter((layout) => isSame(layout, shapes));
  const own = alike.find((layout) => layout.owner === owner);
  const shared = { answers: alike[0] && patched(alike[0].answers, { basicPer: undefined, others: undefined }) };
  if (!own) return shared;
  const remembered = grid.rows.flatMap((cells, row) => {
    const before = own.rows.filter(({ shape }) => shape === shapes[row]);
    const { roles } = before[shapes.slice(0, row).filter((shape) => shape === shapes[row]).length] ?? before.at(-1)!;
    return piecesIn(cells)
      .filter(isFigure)
      .map((_, at): RememberedRole => roles[at] ?? { kind: 'out' });
  });
  if (remembered.some(({ amount }, at) => amount && amount !== grid.figures[at]!.amount)) return shared;
  const roles = remembered.map(({ monthAt, ...before }, at) => {
    // A figure's own plus outranks the minus that last month's was given.
    const role = /[+＋]/.test(grid.figures[at]!.text) ? patched(before, { isMinus: undefined }) : before;
    if (monthAt === undefined) return patched<Role>(role, { amount: undefined });
    // A month that the clerk had to type is asked for again. A blank would mean every month.
    return { ...role, month: monthAsTyped(monthsNear(grid.figures[at]!, months)[monthAt]) ?? '年/月' };
  });
  return { roles, answers: own.answers };
}
