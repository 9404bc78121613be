import { addMonths, type Month, MONTHS_IN_YEAR } from '../../basics/calendar.js';
import { DOWN_TO_SEN, type Exact, exact, larger, round, smaller, sum, ZERO } from '../../basics/money.js';
import { keeping, remembering } from '../../basics/records.js';
import type { Share } from '../../engine/bill-amount.js';
import { payoutsOf } from '../../engine/discount/payouts.js';
import { rowOfMonth } from '../../engine/discount/rule.js';
import { DEFAULT_MAX_COUNT } from '../../format/input.js';
import type { Period, Program, Rule, Value } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { carriesOver, isLump, valuesIn } from '../../format/walk.js';
import { isProratedSum } from '../proration.js';
import { monthsIn, type Run, runsOf } from './reach.js';

// No household gets more than these ceilings. They take every `when` to hold, so the true most may be less.

/** `yen` is off the bill, and gifts. `worth` is both, with a point as a yen. */
export type Unit = 'yen' | 'points' | 'worth';
/** A `year` is any twelve bills in a row. `every-month` is one bill, without the sums that come only once or yearly. */
export type Stretch = 'every-month' | 'bill' | 'year' | 'total';

const UNBOUNDED = exact('Infinity');
const most = (figures: Exact[]): Exact => figures.reduce(larger, ZERO);

/** The most that a value can be: on one bill, where that is given. */
function highest(value: Value | undefined, nth?: number, month?: Month): Exact {
  if (typeof value !== 'object') return exact(value);
  const inner = (entry: Value | undefined): Exact => highest(entry, nth, month);
  if (value.by === 'month' && month) return inner(rowOfMonth(value, month));
  if ('table' in value) return most([...Object.values(value.table), value.otherwise].map(inner));
  const place = nth && (value.by === 'nth-bill' ? nth : value.by === 'year' && Math.ceil(nth / 12));
  const bands = value.bands.filter(({ from, to = Infinity }) => !place || (from <= place && place <= to));
  return most(bands.map((band) => inner(band.value)));
}

function timesOf({ times }: Rule, program: Program): number {
  const question = times ? questionOf(program, times) : undefined;
  return question?.type === 'count' ? (question.max ?? DEFAULT_MAX_COUNT) : 1;
}

/** One rule is chosen, and each that `adds` comes on top. */
const combined = (rules: Rule[], amountOf: (rule: Rule) => Exact): Exact =>
  most(rules.filter(({ adds }) => !adds).map(amountOf)).plus(sum(rules.filter(({ adds }) => adds).map(amountOf)));

const followsUse = ({ kind }: Rule): boolean => kind === 'percent' || kind === 'per-kwh';

/** The most that these rules earn on one of a period's bills, before the caps. */
function earnedOn(index: number, share: Share | undefined, period: Period, rules: Rule[], program: Program): Exact {
  const month = period.kind === 'bills' && period.bills.last ? addMonths(period.bills.first, index) : undefined;
  const amount = combined(rules, (rule) => {
    const place = rule.kind === 'yearly' ? (index % MONTHS_IN_YEAR) + 1 : index + 1;
    if (isLump(rule) && place !== (rule.onBill ?? 1)) return ZERO;
    const value = highest(rule.value, index + 1, month).times(timesOf(rule, program));
    if (followsUse(rule) && !value.isZero()) return UNBOUNDED;
    return share && isProratedSum(rule, program)
      ? round(value.times(share.days).div(share.outOf), rule.rounding ?? DOWN_TO_SEN)
      : value;
  });
  return rules.every(isLump) ? amount : larger(amount, exact(program.discount.minPerBill));
}

/** The largest sum of `length` amounts in a row. */
function mostInARow(amounts: Exact[], length: number): Exact {
  if (amounts.some((amount) => !amount.isFinite())) return UNBOUNDED;
  let running = ZERO;
  return most(amounts.map((amount, index) => (running = running.plus(amount).minus(amounts[index - length] ?? ZERO))));
}

function ceilingIn(period: Period, runs: Run[], rules: Rule[], stretch: Stretch, program: Program): Exact {
  const { discount } = program;
  const billCap = discount.maxPerBill ? exact(discount.maxPerBill) : UNBOUNDED;
  const kept = keeping<Exact>();
  return most(
    runs.map(({ bills, goesOn }) => {
      const isEndless = goesOn && stretch === 'total';
      if (isEndless && rules.some(({ kind }) => kind !== 'once')) return UNBOUNDED;
      const length = stretch === 'total' ? bills.length : stretch === 'year' ? MONTHS_IN_YEAR : 1;
      const amounts = bills.map((share, index) =>
        kept(`${index} ${share?.days} ${share?.outOf}`, () => {
          const earned = earnedOn(index, share, period, rules, program);
          // What is carried over is only put off by the cap.
          return carriesOver(discount) ? earned : smaller(earned, billCap);
        }),
      );
      const given = mostInARow(amounts, length);
      return isEndless || bills.length === 0 ? given : smaller(given, billCap.times(Math.min(length, bills.length)));
    }),
  );
}

const keptFor = remembering<Program, ReturnType<typeof keeping<Exact>>>(keeping);

export const mostGiven = (program: Program, unit: Unit, stretch: Stretch): Exact =>
  keptFor(program)(`${unit} ${stretch}`, () => {
    const { periods, discount } = program;
    const rules = discount.rules
      .filter(({ reward }) => unit === 'worth' || (reward?.kind === 'points') === (unit === 'points'))
      .filter((rule) => stretch !== 'every-month' || !isLump(rule) || rule.carryOver);
    const given = most(periods.map((period, at) => ceilingIn(period, runsOf(program)[at]!, rules, stretch, program)));
    return discount.maxTotal ? smaller(given, exact(discount.maxTotal)) : given;
  });

export const highestRate = remembering((program: Program): Exact =>
  combined(
    program.discount.rules.filter(({ kind }) => kind === 'percent'),
    (rule) => highest(rule.value).times(timesOf(rule, program)),
  ),
);

/** How many bills it can take to reach `maxTotal`, at the least that a bill earns. */
function billsToCap(program: Program): Exact {
  const { rules, maxTotal, maxPerBill } = program.discount;
  if (!maxTotal || rules.some(followsUse) || rules.every(isLump) || payoutsOf(program).length > 1) return UNBOUNDED;
  const amounts = [...rules.flatMap(({ value }) => valuesIn(value).map(([, one]) => one)), maxPerBill]
    .flatMap((amount) => (typeof amount === 'string' ? exact(amount) : []))
    .filter((amount) => !amount.isZero());
  return amounts.length > 0 ? exact(maxTotal).div(amounts.reduce(smaller)).ceil() : UNBOUNDED;
}

export const mostMonths = remembering((program: Program): Exact => {
  // A sum that is never prorated makes a whole month of each split bill.
  const lengthOf = (run: Run): number => (program.discount.proration?.none ? run.bills.length : monthsIn(run));
  const longest = most(
    runsOf(program).flatMap((runs) => runs.map((run) => (run.goesOn ? UNBOUNDED : exact(lengthOf(run))))),
  );
  return smaller(longest, billsToCap(program));
});
