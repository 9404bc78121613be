import { daysBetween, MONTHS_IN_YEAR } from '../../basics/calendar.js';
import { type Exact, exact, larger, smaller, sum, ZERO } from '../../basics/money.js';
import { keeping, remembering } from '../../basics/records.js';
import { payoutsOf } from '../../engine/discount/payouts.js';
import { isWhole } from '../../engine/discount/scenario.js';
import type { Coverage } from '../../engine/period/coverage.js';
import type { Discount, Program, Rule } from '../../format/program.js';
import { isLump, valuesIn } from '../../format/walk.js';
import { type BestCase, bestCasesOf } from './best-cases.js';

/** `yen` is off the bill, and gifts. `worth` is both, with a point as a yen. */
export type Unit = 'yen' | 'points' | 'worth' | 'percent' | 'months';
/** A `year` is any twelve bills in a row. `every-month` is one bill, without the sums that come only once or yearly. */
export type Stretch = 'every-month' | 'bill' | 'year' | 'total';

const UNBOUNDED = exact('Infinity');
const LONGEST_MONTH = 31;

/** How many months these bills last, with a part of one as one. Two split ends may make only one month between them. */
export function monthsIn(bills: Coverage[]): number {
  const ends = bills.length > 1 ? [bills[0]!, bills.at(-1)!] : [];
  const days = ends.reduce((all, { from, until }) => all + daysBetween(from, until), 0);
  return bills.length - Number(ends.length > 0 && !ends.some(isWhole) && days <= LONGEST_MONTH);
}

function mostOver(stretch: Stretch, payouts: BestCase, { rules, maxTotal }: Discount): Exact {
  if (stretch === 'total') {
    const isEndless = payouts.some(({ goesOn }) => goesOn) && rules.some(({ kind }) => kind !== 'once');
    return isEndless ? (maxTotal ? exact(maxTotal) : UNBOUNDED) : sum(payouts.map(({ total }) => total!));
  }
  const amounts: Exact[] = [];
  for (const { coverage, priced } of payouts.flatMap(({ bills }) => bills))
    amounts[coverage.nth] = priced.discount!.plus(amounts[coverage.nth] ?? ZERO);
  const length = stretch === 'year' ? MONTHS_IN_YEAR : 1;
  return amounts.reduce((most, _, nth) => larger(most, sum(amounts.slice(nth, nth + length).filter(Boolean))), ZERO);
}

const mostAmong = (
  program: Program,
  discount: Discount,
  isLoose: boolean,
  figureOf: (one: BestCase) => Exact,
): Exact =>
  discount.rules.length === 0
    ? ZERO
    : (bestCasesOf({ ...program, discount }, isLoose)
        ?.map(figureOf)
        .reduce(larger, ZERO) ?? UNBOUNDED);

/** A rate is read as that many yen a month, so that the engine chooses and adds rates as it does sums. */
function highestRate(program: Program, isLoose: boolean): Exact {
  const rules = program.discount.rules.flatMap(({ kind, value, when, adds, times }): Rule[] =>
    kind === 'percent' ? [{ kind: 'fixed', value, when, adds, times }] : [],
  );
  const discount: Discount = { rules, proration: { none: true } };
  return mostAmong(program, discount, isLoose, (one) => mostOver('bill', one, discount));
}

/** The home that gets least takes longest to reach a cap. A share of a small bill may never reach it. */
function billsToCap({ rules, maxTotal, maxPerBill }: Discount): Exact {
  const amounts = [...rules.flatMap(({ value }) => valuesIn(value).map(([, one]) => one)), maxPerBill]
    .flatMap((amount) => (typeof amount === 'string' ? exact(amount) : []))
    .filter((amount) => !amount.isZero());
  const followsUse = rules.some(({ kind }) => kind === 'percent' || kind === 'per-kwh');
  return maxTotal && amounts[0] && !followsUse && !rules.every(isLump)
    ? exact(maxTotal).div(amounts.reduce(smaller)).ceil()
    : UNBOUNDED;
}

function mostMonths(program: Program, isLoose: boolean): Exact {
  const longest = mostAmong(program, { rules: [{ kind: 'fixed', value: '1' }] }, isLoose, ([run]) => {
    const bills = run!.bills.map(({ coverage }) => coverage);
    // A sum that is never prorated makes a whole month of each split bill.
    return run!.goesOn ? UNBOUNDED : exact(program.discount.proration?.none ? bills.length : monthsIn(bills));
  });
  return payoutsOf(program).length > 1 ? longest : smaller(longest, billsToCap(program.discount));
}

function mostPaid(program: Program, unit: Unit, stretch: Stretch, isLoose: boolean): Exact {
  const { maxTotal, rules: all } = program.discount;
  const rules = all
    .filter(({ reward }) => unit === 'worth' || (reward?.kind === 'points') === (unit === 'points'))
    .filter((rule) => stretch !== 'every-month' || !isLump(rule) || rule.carryOver);
  const discount = { ...program.discount, rules };
  if (!isLoose) return mostAmong(program, discount, false, (one) => mostOver(stretch, one, discount));
  // The bound keeps fractions of a point, and lets any bill have the whole of the cap.
  const inYen = { ...discount, maxTotal: undefined, rules: rules.map((rule) => ({ ...rule, reward: undefined })) };
  const most = mostAmong(program, inYen, true, (one) => mostOver(stretch, one, inYen));
  return maxTotal ? smaller(most, exact(maxTotal)) : most;
}

const keptFor = remembering<Program, ReturnType<typeof keeping<Exact>>>(keeping);

/** The most that any household gets. With `isLoose`, a bound on that which takes every `when` to hold. */
export const mostGiven = (program: Program, unit: Unit, stretch: Stretch, isLoose = false): Exact =>
  keptFor(program)(`${unit} ${stretch} ${isLoose}`, () =>
    unit === 'percent'
      ? highestRate(program, isLoose)
      : unit === 'months'
        ? mostMonths(program, isLoose)
        : mostPaid(program, unit, stretch, isLoose),
  );
