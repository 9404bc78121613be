import { ZERO } from '../../basics/money.js';
import type { Program } from '../../format/program.js';
import { isLump, stepsWithBill } from '../../format/walk.js';
import type { Basis } from '../basis.js';
import { hasRange, type Outlook, type Precision, roughest, type Spread, spreadOf } from '../outlook.js';
import type { MonthBill } from '../use/told-bills.js';
import { needsKwh, needsLines, readsBasicAlone } from '../use/ways.js';
import type { BillSpan } from './bill-span.js';
import type { Case } from './cases.js';
import type { Figures } from './figures.js';
import { agreedSchedule, type Schedule } from './schedule.js';

/** One case with its figures in one unit, at each end. */
export interface PricedCase extends Case {
  span: BillSpan;
  ends: Figures[];
}

const atAnyEnd = (all: PricedCase[], holds: (one: Figures) => boolean | undefined): boolean =>
  all.some(({ ends }) => ends.some(holds));

export interface Range {
  outlook: Outlook;
  precision: Precision;
  schedule: Schedule;
  /** What the amount rests on. It leaves out what affects only the bills' totals. */
  caveats: Basis[];
}

export const pays = ({ ends }: PricedCase): boolean =>
  ends.some(({ totals }) => totals.some((total) => !total.isZero()));

const OF_PRICES: Basis[0][] = ['plan', 'stand-in', 'size', 'fuel-guessed', 'from-total', 'from-kwh', 'other-months'];
const OF_BASIC: Basis[0][] = ['plan', 'size', 'other-months', 'typical-bill', 'empty-home'];
/** Their sentences explain a range, so they go where there is none. */
const OF_RANGE: Basis[0][] = ['in-window', 'usual-start'];
const OF_STAND_IN: Basis[0][] = ['stand-in', 'no-area'];

/** The bases of those parts of a bill that the amount reads. */
function basesRead(program: Program, { bases, precision }: MonthBill): Basis[] {
  // A basic charge is rough only where it is not the plan's own.
  if (readsBasicAlone(program))
    return bases.filter(([id]) => OF_BASIC.includes(id) || (precision === 'rough' && OF_STAND_IN.includes(id)));
  return needsKwh(program) && !needsLines(program) ? bases.filter(([id]) => !OF_PRICES.includes(id)) : bases;
}

/** The range over these cases, around the likely figures. `monthlyCases` leaves out those paid in another unit instead. */
export function rangeOf(program: Program, likely: PricedCase, cases: PricedCase[], monthlyCases = cases): Range {
  const all = [likely, ...cases];
  const figures = (some: PricedCase[], key: 'totals' | 'monthly'): Spread => {
    const [middle] = likely.ends[0]![key];
    return spreadOf(middle ?? ZERO, middle ? some.flatMap(({ ends }) => ends.flatMap((one) => one[key])) : []);
  };
  // A case that gets nothing, or only a one-off sum, has no monthly figure to count, so the low end is set to zero here.
  const monthly = figures(monthlyCases, 'monthly');
  const low = monthlyCases.every(
    ({ ends: [least] }) => least!.monthly[0] && least!.totals.every((total) => !total.isZero()),
  )
    ? monthly.low
    : '0.00';
  const outlook = { monthly: { ...monthly, low }, total: figures(cases, 'totals') };
  const read = new Set(
    all.flatMap(({ ends, span }) =>
      ends.flatMap((one) => [...one.read].flatMap((month) => span.likely.get(month) ?? [])),
    ),
  );
  const noted = (['no-rate', 'part-bill'] as const).filter((id) => atAnyEnd(all, (one) => one.noted.has(id)));
  // Guessed bills move a one-off sum from one month to another, but leave its total as it is.
  const isFixedSum =
    program.discount.rules.every(isLump) &&
    !stepsWithBill(program) &&
    !atAnyEnd(all, (one) => one.isCutByBill) &&
    !hasRange(outlook);
  const precision = roughest(
    ...[...all, ...read].map((one) => one.precision),
    ...noted.map((id): Precision => (id === 'no-rate' ? 'rough' : 'about')),
  );
  const schedule = agreedSchedule(all.flatMap(({ ends }) => ends.flatMap((one) => one.schedules)));
  if (isFixedSum || precision === 'exact') return { outlook, schedule, precision: 'exact', caveats: [] };
  const ofBills = [...read].flatMap((bill) => basesRead(program, bill));
  const ofCases = all.flatMap(({ bases }) => bases).filter(([id]) => hasRange(outlook) || !OF_RANGE.includes(id));
  return {
    outlook,
    schedule,
    precision,
    caveats: [...ofCases, ...ofBills, ...noted.map((id): Basis => [id])],
  };
}
