import { daysBetween, MONTHS_IN_YEAR } from '../../basics/calendar.js';
import type { Exact } from '../../basics/money.js';
import type { PricedBill } from '../../engine/discount/priced-bill.js';
import { hasOneOff, isWhole, type Scenario } from '../../engine/discount/scenario.js';
import type { Cadence, StepKind } from '../../engine/result.js';
import type { Program } from '../../format/program.js';

/** When a benefit comes, in one scenario or in all of them. */
export interface Schedule {
  kind: 'once' | 'yearly' | 'monthly' | 'until-cap' | 'total';
  /** The months that the total is for. */
  months?: number;
  /** How often a yearly sum comes. */
  times?: number;
  /** It has no end, so the total is for the first `months` of more to come. */
  goesOn?: boolean;
  /** Every whole bill gets the same, one-off sums aside, and no part of one gets more. */
  isSteady?: boolean;
  /** Every bill gets a monthly amount, so a mean says something of each. */
  hasMean?: boolean;
  /** Some of it is a one-off or a yearly sum. */
  hasSums?: boolean;
  /** All of it is. */
  isInSums?: boolean;
}

type Played = Pick<Scenario, 'bills' | 'billCount' | 'goesOn' | 'isSpent'>;

export const DAYS_IN_MONTH = 30.44;
const DAYS_OF_SLACK = 3;

export const hasStep = ({ steps }: Pick<PricedBill, 'steps'>, ...kinds: StepKind[]): boolean =>
  steps.some(({ kind }) => kinds.includes(kind));

export const recurringIn = ({ discount, oneOff }: PricedBill): Exact => (oneOff ? discount!.minus(oneOff) : discount!);

/** How many months a monthly figure is to be multiplied by. Undefined where part of a month spoils that. */
function monthsWorth(bills: Played['bills']): number | undefined {
  if (!bills.some(({ priced }) => hasStep(priced, 'prorate'))) return bills.length;
  const days = daysBetween(bills[0]!.coverage.from, bills.at(-1)!.coverage.until);
  const count = Math.round(days / DAYS_IN_MONTH);
  return count < bills.length && Math.abs(days - count * DAYS_IN_MONTH) <= DAYS_OF_SLACK ? count : undefined;
}

function isSteady(bills: Played['bills']): boolean {
  const uncut = bills.filter(({ priced }) => !hasStep(priced, 'max-total'));
  const first = uncut.find(({ coverage }) => isWhole(coverage));
  const each = first && recurringIn(first.priced);
  return Boolean(
    each?.gt(0) && uncut.every(({ coverage, priced }) => recurringIn(priced)[isWhole(coverage) ? 'eq' : 'lte'](each)),
  );
}

/** Undefined for a scenario that gets nothing whatever its bills, since that says nothing of how the others are paid. */
export function scheduleOf(played: Played, cadence: Cadence, program: Program): Schedule | undefined {
  const { bills, billCount, isSpent } = played;
  const paid = bills.filter(({ priced }) => !priced.discount!.isZero());
  if (!paid[0] && !(cadence === 'monthly' && bills.some(({ priced }) => priced.readsBill))) return undefined;
  const hasSums = paid.some(({ priced }) => hasStep(priced, 'once', 'yearly'));
  const goesOn = played.goesOn && !(cadence === 'once' && hasOneOff(program));
  const years = goesOn ? Math.ceil(billCount / MONTHS_IN_YEAR) * MONTHS_IN_YEAR : undefined;

  if (cadence !== 'monthly') {
    const inSums = { goesOn, hasSums, isInSums: hasSums };
    // What is only carried over to a bill is no new payment.
    const earning = paid.filter(({ priced }) => hasStep(priced, 'once', 'yearly', 'fixed', 'percent', 'per-kwh'));
    if (cadence === 'once' && hasSums && earning.length === 1) return { kind: 'once', ...inSums };
    const isAnnual = paid.every(
      ({ coverage, priced }, index) =>
        !hasStep(priced, 'once', 'carried') &&
        priced.discount!.eq(paid[0]!.priced.discount!) &&
        coverage.nth === paid[0]!.coverage.nth + index * MONTHS_IN_YEAR,
    );
    if (cadence === 'once' || !isAnnual) return { kind: 'total', months: years, ...inSums };
    const months = billCount === paid.length * MONTHS_IN_YEAR ? billCount : undefined;
    return { kind: 'yearly', times: paid.length, months, ...inSums };
  }

  const isCounted = paid.some(({ priced }) => priced.oneOff?.gt(0) && !hasStep(priced, 'once', 'yearly', 'carried'));
  const hasMean = !isCounted && paid.length === billCount;
  const ofBills = { goesOn, hasSums, hasMean, isSteady: !isCounted && isSteady(bills) };
  const isCapped = program.discount.maxTotal && (goesOn || isSpent || hasStep(bills.at(-1)!.priced, 'max-total'));
  if (isCapped) return { kind: hasMean ? 'until-cap' : 'total', months: years, ...ofBills };
  const months = years ?? (hasSums ? undefined : monthsWorth(bills));
  return { kind: ofBills.isSteady ? 'monthly' : 'total', months, ...ofBills };
}

/** What holds in every scenario. Where they are paid in different ways, only a total does. */
export function agreedSchedule(all: Schedule[]): Schedule {
  const agreed = <Key extends keyof Schedule>(key: Key): Schedule[Key] | undefined =>
    all.every((one) => one[key] === all[0]![key]) ? all[0]?.[key] : undefined;
  const [kind = 'total', times] = [agreed('kind'), agreed('times')];
  return {
    kind: kind === 'yearly' && !times ? 'total' : kind,
    times,
    months: agreed('months'),
    goesOn: agreed('goesOn'),
    isSteady: agreed('isSteady'),
    // A mean would be multiplied by the whole period, which a cap may cut short.
    hasMean: agreed('hasMean') && all.every((one) => one.kind === kind || one.kind !== 'until-cap'),
    hasSums: all.some(({ hasSums }) => hasSums),
    isInSums: agreed('isInSums'),
  };
}
