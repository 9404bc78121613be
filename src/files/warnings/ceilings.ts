import { addMonths, type Month } from '../../basics/calendar.js';
import { type Exact, exact, larger, smaller, sum, ZERO } from '../../basics/money.js';
import { firstNumbers, remembering } from '../../basics/records.js';
import { rowOfMonth } from '../../engine/discount/rule.js';
import { DEFAULT_MAX_COUNT } from '../../format/input.js';
import { billsIn, hasEnd } from '../../format/period-length.js';
import type { Period, Program, Rule, Value } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { carriesOver, isLump } from '../../format/walk.js';

/** No household gets more than these. They take every `when` to hold, so the true most may be less. */
export interface Ceiling {
  bill: Exact;
  total: Exact;
}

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

function ceilingIn(period: Period, rules: Rule[], program: Program): Ceiling {
  const { discount } = program;
  const { minPerBill, maxPerBill, maxTotal, proration } = discount;
  // The two split bills at the ends of a run of days make one whole bill between them.
  const count = billsIn(period, discount) - (period.kind === 'days' && hasEnd(period) && !proration?.none ? 1 : 0);
  const earned = firstNumbers(count).map((index) => {
    const month = period.kind === 'bills' && hasEnd(period) ? addMonths(period.bills.first, index) : undefined;
    const amount = combined(rules, (rule) => {
      const place = rule.kind === 'yearly' ? (index % 12) + 1 : index + 1;
      if (isLump(rule) && place !== (rule.onBill ?? 1)) return ZERO;
      const value = highest(rule.value, index + 1, month).times(timesOf(rule, program));
      return (rule.kind === 'percent' || rule.kind === 'per-kwh') && !value.isZero() ? UNBOUNDED : value;
    });
    return rules.every(isLump) ? amount : larger(amount, exact(minPerBill));
  });
  const [billCap, totalCap] = [maxPerBill, maxTotal].map((cap) => (cap ? exact(cap) : UNBOUNDED)) as [Exact, Exact];
  const given = carriesOver(discount) ? sum(earned) : sum(earned.map((amount) => smaller(amount, billCap)));
  const goesOn = !hasEnd(period) && rules.some((rule) => rule.kind !== 'once' || rule.carryOver);
  const total = !goesOn
    ? smaller(given, billCap.times(count))
    : rules.every(({ kind }) => kind === 'once')
      ? given
      : UNBOUNDED;
  return { bill: smaller(smaller(most(earned), billCap), totalCap), total: smaller(total, totalCap) };
}

function ceilingOf(program: Program, counts: (rule: Rule) => boolean): Ceiling {
  const rules = program.discount.rules.filter(counts);
  const ceilings = program.periods.map((period) => ceilingIn(period, rules, program));
  return { bill: most(ceilings.map(({ bill }) => bill)), total: most(ceilings.map(({ total }) => total)) };
}

export interface Ceilings {
  /** Off the bill, and gifts. */
  yen: Ceiling;
  points: Ceiling;
  /** Both, with a point as a yen. */
  worth: Ceiling;
  rate: Exact;
  bills: Exact;
}

export const ceilingsOf = remembering((program: Program): Ceilings => {
  const { periods, discount } = program;
  const shares = discount.rules.filter(({ kind }) => kind === 'percent');
  return {
    yen: ceilingOf(program, ({ reward }) => reward?.kind !== 'points'),
    points: ceilingOf(program, ({ reward }) => reward?.kind === 'points'),
    worth: ceilingOf(program, () => true),
    rate: combined(shares, (rule) => highest(rule.value).times(timesOf(rule, program))),
    bills: most(periods.map((period) => (hasEnd(period) ? exact(billsIn(period, discount)) : UNBOUNDED))),
  };
});
