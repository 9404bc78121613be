import type { Month } from '../../basics/calendar.js';
import type { Text } from '../../basics/language.js';
import { exact } from '../../basics/money.js';
import type { Tariff } from '../../prices/tariff.js';
import { isMonthlyTable } from '../editing/fuel.js';
import { type Key, valueAt, withValue } from '../editing/paths.js';
import { inJapanese, type Project } from '../project/project.js';
import { withChargeOnTop, withMonths } from './fuel.js';
import { type Figure, type Grid, gridOf, type Piece } from './grid.js';
import { layoutOf, recalled, withLayout } from './layouts.js';
import { monthsIn } from './months.js';
import type { Answers, Block, Paste, Role } from './pastes.js';
import { looksDaily, preselected, wordsNear } from './preselect.js';
import { type Price, pricesOf, slotOf, yenOf } from './price.js';
import { LEFT_OUT, ROLES } from './roles.js';
import { misfitOf, pricesIn, withPrices } from './tariff.js';

/** Where a paste would go: a tariff, or an entry of `fuel`. */
export interface Target {
  path: Key[];
  isFuel: boolean;
  plans: string[];
  /** What its layouts are remembered under. */
  owner: string;
}

export interface Line {
  figure: Figure;
  isInBlock: boolean;
  role: Role;
  prices: Price[];
  problem?: string;
}

export interface Reading {
  grid: Grid;
  months: Map<Piece, Month>;
  /** One for each figure. */
  lines: Line[];
  isRemembered: boolean;
  asked: (keyof Answers)[];
  answers: Answers;
  /** Prices that are already entered, in a part that the paste rewrites, and that it does not name. */
  others: Price[];
  /** The plans that would get its fuel adjustment. */
  fuelPlans?: string[];
  /** What stands in the way of taking it. */
  problem?: string;
  /** The project with the prices written and the layout remembered. */
  taken: () => Project;
}

/** Beyond any plan's price per kWh, so more likely sen, or a monthly charge. */
export const isDoubtful = ({ kind, amount }: Price): boolean =>
  Boolean(ROLES[kind].isPerKwh) &&
  exact(amount)
    .abs()
    .gt(ROLES[kind].part === 'fuel' ? 30 : 100);

const isIn = ({ first = 0, last = Infinity, column }: Block = {}, piece: Piece): boolean =>
  piece.row >= first && piece.row <= last && (column ?? piece.column) === piece.column;

function withClashes(lines: Line[]): Line[] {
  const slots = lines.flatMap(({ prices }) => prices.map(slotOf));
  const isTwice = (price: Price): boolean => slots.indexOf(slotOf(price)) !== slots.lastIndexOf(slotOf(price));
  const problem = '同じ役割の数字がほかにもあります。範囲をしぼるか、役割を選び直してください。';
  return lines.map((line) => (line.prices.some(isTwice) ? { ...line, problem } : line));
}

/** What a paste would write, by the clerk's choices, else by the layout's last confirmation, else by preselection. */
export function readingOf(paste: Paste, target: Target, project: Project, now: Month): Reading {
  const grid = gridOf(paste.text);
  const months = monthsIn(grid, now);
  const before = recalled(project.pastes?.layouts, target.owner, grid, months);
  const held = valueAt(project, target.path) as Tariff & { adds?: boolean; name?: Text };
  const offered = (before.roles ?? preselected(grid, target.isFuel, months)).map((role): Role =>
    held.adds && ['fuel', 'onTop'].includes(role.kind)
      ? { ...role, kind: 'onTop', name: inJapanese(held.name) || role.name }
      : role,
  );
  const roles = grid.figures.map((figure, at) =>
    isIn(paste.block, figure) ? (paste.roles?.[at] ?? offered[at]!) : LEFT_OUT,
  );
  const used = grid.figures.filter((figure, at) => figure.amount && roles[at]!.kind !== 'out');
  const basics = grid.figures.filter((_, at) => ROLES[roles[at]!.kind].part === 'basic');
  const basicPer = basics.some((figure) => looksDaily(wordsNear(grid, figure).join())) ? 'day' : 'month';
  const answers: Answers = { basicPer, ...before.answers, ...paste.answers };
  const lines = withClashes(
    grid.figures.map((figure, at): Line => {
      const read = pricesOf(figure, roles[at]!, answers);
      const line = { figure, isInBlock: isIn(paste.block, figure), role: roles[at]! };
      return typeof read === 'string' ? { ...line, prices: [], problem: read } : { ...line, prices: read };
    }),
  );

  const pasted = lines.flatMap(({ prices }) => prices);
  const isDaily = answers.basicPer === 'day';
  const others = (target.isFuel ? [] : pricesIn(held)).filter(
    (price) =>
      pasted.some(({ kind }) => ROLES[kind].part === ROLES[price.kind].part) &&
      !pasted.some((one) => slotOf(one) === slotOf(price)),
  );
  const kept = answers.others === 'keep' ? others : [];
  const needs: Record<keyof Answers, boolean> = {
    tax: used.length > 0,
    unit: used.some(({ hasUnit }) => !hasUnit),
    rounding: answers.tax === 'excluded' && used.some((figure) => yenOf(figure, answers).decimalPlaces() > 2),
    basicPer: basics.length > 0,
    months: roles.some(({ month }) => month),
    others: others.length > 0,
  };
  const asked = (Object.keys(needs) as (keyof Answers)[]).filter((key) => needs[key]);

  const { fuel = [] } = project.prices.data;
  const hasFuel = pasted.some(({ kind }) => kind === 'fuel' || kind === 'fuelBlock');
  const table = fuel.find(
    (entry) =>
      isMonthlyTable(entry) &&
      (entry === (held as unknown) || (!target.isFuel && entry.plans.includes(target.plans[0]!))),
  );
  const problems: [unknown, string | undefined][] = [
    [lines.some(({ problem }) => problem), '「要修正」の数字を直すと、取り込めます。'],
    [pasted.length === 0, '取り込む数字の役割を選んでください。'],
    [true, misfitOf([...pasted, ...kept])],
    [
      kept.some(({ kind }) => ROLES[kind].part === 'basic') && isDaily !== Boolean(held.basic.perDay),
      '1日あたりと1か月あたりの基本料金は、一緒にできません。入力済みの単価は「消す」を選んでください。',
    ],
    [
      hasFuel && !table,
      'ここには、月ごとの燃料費調整単価の表がありません。「燃料費調整」の画面の表に貼り付けてください。',
    ],
    [target.plans.length === 0, '先に、この単価を使うプランを選んでください。'],
    [asked.some((key) => !answers[key]), '質問に答えると、取り込めます。'],
  ];

  const taken = (): Project => {
    const withFuel = fuel.map((entry) => (hasFuel && entry === table ? withMonths(entry, pasted) : entry));
    const entries = pasted
      .filter(({ kind }) => kind === 'onTop')
      .reduce((all, price) => withChargeOnTop(all, target.plans, price), withFuel);
    const priced = target.isFuel
      ? project
      : withValue(project, target.path, withPrices(held, [...pasted, ...kept], isDaily));
    const confirmed = Object.fromEntries(asked.map((key) => [key, answers[key]]));
    const layouts = withLayout(project.pastes?.layouts, layoutOf(target.owner, grid, roles, confirmed, months));
    const touchesFuel = pasted.some(({ kind }) => ROLES[kind].part === 'fuel');
    return withValue(
      touchesFuel ? withValue(priced, ['prices', 'data', 'fuel'], entries) : priced,
      ['pastes', 'layouts'],
      layouts,
    );
  };
  return {
    grid,
    months,
    lines,
    isRemembered: Boolean(before.roles),
    asked,
    answers,
    others,
    fuelPlans: hasFuel ? table?.plans : undefined,
    problem: problems.find(([holds, problem]) => holds && problem)?.[1],
    taken,
  };
}
