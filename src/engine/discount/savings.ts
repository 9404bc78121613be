import { addDays, addMonths, type Day, type Month } from '../../basics/calendar.js';
import { type Exact, larger, smaller, sum, toAmount } from '../../basics/money.js';
import { isComplete, toPayable, totalOf } from '../../format/bill.js';
import type { TidyInput } from '../../format/tidy-input.js';
import type { Noted } from '../assumptions.js';
import type { History } from '../period/contract-stages.js';
import type { MonthRow, Result, Step } from '../result.js';
import { cadenceOf } from './cadence.js';
import type { PayingProgram } from './payouts.js';
import { billFor, payablesOf } from './priced-bill.js';
import { hasOneOff, type Scenario } from './scenario.js';

export type Savings = Pick<
  Result,
  | 'period'
  | 'ending'
  | 'cadence'
  | 'months'
  | 'monthsSettled'
  | 'possibleMonths'
  | 'fullPrice'
  | 'total'
  | 'remaining'
  | 'range'
  | 'clawback'
> &
  Pick<Scenario, 'billCount'>;

export const noSavings = (): Savings => ({
  period: null,
  ending: 'period',
  cadence: 'monthly',
  months: [],
  billCount: 0,
  monthsSettled: true,
  possibleMonths: [],
  fullPrice: null,
  total: '0.00',
  remaining: '0.00',
  range: null,
  clawback: null,
});

/** The value on which all scenarios agree, or null. */
function agreed<T>(scenarios: Scenario[], pick: (scenario: Scenario) => T | undefined): T | null {
  const [shown] = scenarios as [Scenario];
  const value = pick(shown);
  for (const other of scenarios)
    if (other.plan.needs.length > 0 || (other !== shown && pick(other) !== value)) return null;
  return value ?? null;
}

/** Copies a step, since bills that are alike share theirs. Undefined keys are left out, since a result is plain JSON. */
function plainStep({ kind, clause, formula, lines, amount }: Step): Step {
  const step: Step = { kind, amount };
  if (clause) step.clause = clause;
  if (formula) step.formula = formula;
  if (lines) step.lines = lines;
  return step;
}

function rowsOf(scenarios: Scenario[]): MonthRow[] {
  return scenarios[0]!.bills.map(({ coverage: { month, nth }, priced }, index) => {
    const dayOf = (end: 'from' | 'until'): Day | null =>
      agreed(scenarios, ({ bills }) =>
        bills[index]?.coverage.month === month ? bills[index].coverage[end] : undefined,
      );
    const until = dayOf('until');
    const row: MonthRow = {
      month,
      nth,
      from: dayOf('from'),
      to: until && addDays(until, -1),
      discount: priced.discount ? toAmount(priced.discount) : null,
      steps: priced.steps.map(plainStep),
      estimated: priced.noted.includes('part-bill'),
    };
    return priced.before ? Object.assign(row, payablesOf(priced)) : row;
  });
}

function fullPriceAfter(
  lastMonth: Month,
  { readingIn }: Scenario,
  input: TidyInput,
  history: History,
): Result['fullPrice'] {
  const month = addMonths(lastMonth, 1);
  const { supplyEndsOn } = history;
  if (supplyEndsOn && supplyEndsOn <= readingIn(lastMonth)) return null;
  const { bill, asBilled } = billFor(month, input);
  const isProrated = asBilled && supplyEndsOn === history.billingEndsOn;
  const isCutShort = !isProrated && supplyEndsOn && supplyEndsOn < readingIn(month);
  return isComplete(bill) && !isCutShort ? { month, payable: toPayable(totalOf(bill)) } : { month };
}

/** The first scenario is the one shown. The others decide what is certain, and the range. */
export function savingsOf(
  scenarios: Scenario[],
  program: PayingProgram,
  input: TidyInput,
  history: History,
  asOf: Day,
): Savings {
  const shown = scenarios[0]!;
  const from = agreed(scenarios, ({ bills }) => bills[0]?.coverage.from);
  const until = agreed(scenarios, ({ bills }) => bills.at(-1)?.coverage.until);
  const lastMonth = agreed(scenarios, ({ bills }) => bills.at(-1)?.coverage.month);
  // With the start unknown, there is no telling which bill a dated event or an actual bill falls on.
  const isAdrift =
    shown.plan.needs.length > 0 && (input.events.length > 0 || Object.keys(input.bills ?? {}).length > 0);
  const totals = scenarios.map(({ total }) => total);
  const isKnown = !isAdrift && totals.every((total): total is Exact => total !== undefined);
  const total = isKnown ? toAmount(shown.total!) : null;
  const [low, high] = isKnown && totals.length > 1 ? [totals.reduce(smaller), totals.reduce(larger)] : [];
  const toCome = shown.bills.filter(({ coverage }) => coverage.billedUntil > asOf);
  const months = rowsOf(scenarios);
  const cadence = cadenceOf(
    shown.bills.map(({ coverage }) => coverage),
    program,
    history,
  );
  // With no end, a sum that comes once is over when it has been paid.
  const goesOn = shown.goesOn && !(cadence === 'once' && hasOneOff(program));
  const ending = goesOn ? 'never' : (shown.isSpent ?? shown.goesOn) ? 'spent' : 'period';
  const possibleMonths = new Set<Month>();
  for (const { bills } of scenarios) for (const { coverage } of bills) possibleMonths.add(coverage.month);
  return {
    period: from && until && !goesOn ? { from, to: addDays(until, -1) } : null,
    ending,
    cadence,
    billCount: shown.billCount,
    months: isAdrift
      ? months.map(({ month, nth }) => ({
          month,
          nth,
          from: null,
          to: null,
          discount: null,
          steps: [],
          estimated: false,
        }))
      : months,
    monthsSettled: agreed(scenarios, ({ bills }) => `${bills[0]?.coverage.month} ${bills.length}`) !== null,
    possibleMonths: [...possibleMonths].sort(),
    fullPrice:
      lastMonth && !goesOn && !program.discount.reward ? fullPriceAfter(lastMonth, shown, input, history) : null,
    total,
    remaining:
      !total || toCome.length === shown.bills.length
        ? total
        : toAmount(sum(toCome.map(({ priced }) => priced.discount!))),
    range: low && high?.gt(low) ? { low: toAmount(low), high: toAmount(high) } : null,
    clawback:
      history.revokedOn && months.length > 0
        ? { amount: total, certain: program.events?.revoked?.clawback === 'certain' }
        : null,
  };
}

/** What the events did to the scenario shown, for the assumptions that rest on it. */
export function eventsNoted({ span, bills }: Scenario, history: History): Noted[] {
  const { supplyEndsOn, cancelledOn, revokedOn, lapsesOn, stages } = history;
  const bites = (day: Day | undefined): boolean => Boolean(day && day < span.until);
  const noted: Noted[] = [];
  if (history.startsOn > span.from) noted.push('late-start');
  if (bites(supplyEndsOn) || bills.some(({ coverage }) => coverage.billedUntil === supplyEndsOn))
    noted.push('supply-ends');
  if (bites(cancelledOn)) noted.push('discount-cancelled');
  if (revokedOn) noted.push('revoked');
  if (bites(lapsesOn)) noted.push('ended-by-change');
  if (bites(stages[1]?.from) && stages[1]?.from !== lapsesOn) noted.push('contract-change');
  return noted;
}
