import type { Month } from '../basics/calendar.js';
import { type Amount, exact, type Exact, larger, smaller, sum, toAmount } from '../basics/money.js';
import type { Program } from '../format/program.js';
import { optionsOf, OTHER, questionOf } from '../format/questions.js';
import type { Benefit } from './benefit.js';
import type { Estimate } from './estimate.js';
import { type End, type Precision, roughest, type Spread } from './outlook.js';

/** One program with a household's estimate for it, which is not ruled out. */
export interface Entrant {
  program: Program;
  estimate: Estimate;
}

/** Why two programs cannot be had together: they are for different plans, or their terms forbid it. */
export type Clash = 'plans' | 'terms';

export interface Together {
  taken: Entrant[];
  passedOver: (Entrant & { clash: Clash; inFavourOf: Entrant[] })[];
  /** Yen by bill month. `amounts` are in the order of `taken`, and `total` is at most the bill where that is known. */
  months: { month: Month; amounts: (Amount | undefined)[]; total: Amount }[];
  total: Spread;
  precision: Precision;
}

/** Past this many programs that clash, the dearest are taken first instead of trying every choice. */
const MOST_WEIGHED = 12;

function plansFor({ program, estimate }: Partial<Entrant> & { program: Program }): unknown[] | undefined {
  const question = questionOf(program, 'plan');
  const plan = estimate?.input.answers?.plan;
  if (question?.isImplied) return undefined;
  if (!question || (plan && plan !== OTHER)) return question && [plan];
  return optionsOf(question).flatMap(({ value }) => (value === OTHER ? [] : value));
}

const forbids = ({ notWith }: Program, other: Program): boolean =>
  notWith === 'all' ? !other.discount.insideBill : Boolean(notWith?.includes(other.id));

export function clashOf(a: Parameters<typeof plansFor>[0], b: Parameters<typeof plansFor>[0]): Clash | undefined {
  const shareAPlan = (x?: unknown[], y?: unknown[]): boolean => !x || !y || x.some((plan) => y.includes(plan));
  if (!shareAPlan(plansFor(a), plansFor(b))) return 'plans';
  return forbids(a.program, b.program) || forbids(b.program, a.program) ? 'terms' : undefined;
}

export const payoutsIn = ({ estimate }: Entrant): Benefit[] => [estimate, ...estimate.extras];

/** For choosing between programs, a point counts as a yen. */
const worthOf = (entrants: Entrant[]): Exact =>
  sum(entrants.flatMap(payoutsIn).map(({ outlook }) => outlook!.total.likely));

/** `entrants` are in order of worth. */
function bestChoice([first, ...rest]: Entrant[]): Entrant[] {
  if (!first) return [];
  const beside = rest.filter((other) => !clashOf(first, other));
  const withFirst = [first, ...bestChoice(beside)];
  if (beside.length === rest.length || rest.length >= MOST_WEIGHED) return withFirst;
  const without = bestChoice(rest);
  return worthOf(without).gt(worthOf(withFirst)) ? without : withFirst;
}

/** What a household gets in all, from the programs that are worth the most and can go together. */
export function together(entrants: Entrant[]): Together {
  const best = bestChoice([...entrants].sort((a, b) => worthOf([b]).cmp(worthOf([a]))));
  const taken = entrants.filter((one) => best.includes(one));
  const passedOver = entrants
    .filter((one) => !best.includes(one))
    .map((one) => {
      const inFavourOf = taken.filter((other) => clashOf(one, other));
      return {
        ...one,
        inFavourOf,
        clash: inFavourOf.some((other) => clashOf(one, other) === 'terms') ? ('terms' as const) : ('plans' as const),
      };
    });

  const inYen = taken.map(({ estimate }) => (estimate.reward ? undefined : estimate));
  const rows = inYen.map((estimate) => new Map(estimate?.likely.months.map((row) => [row.month, row])));
  const months = [...new Set(rows.flatMap((byMonth) => [...byMonth.keys()]))].sort().map((month) => {
    const amounts = rows.map((byMonth) => byMonth.get(month)?.discount ?? undefined);
    const part = (isInside: boolean): Exact =>
      sum(
        amounts.map(
          (amount, index) => (Boolean(taken[index]!.program.discount.insideBill) === isInside && amount) || '0',
        ),
      );
    const bill = rows.map((byMonth) => byMonth.get(month)?.payableBefore).find(Boolean);
    const isShared = amounts.filter(Boolean).length > 1;
    return {
      month,
      amounts,
      total: toAmount((bill && isShared ? smaller(part(false), exact(bill)) : part(false)).plus(part(true))),
    };
  });
  const likely = sum(months.map(({ total }) => total));
  const summed = (end: End): Exact => sum(inYen.map((estimate) => estimate?.outlook!.total[end] ?? '0'));
  const high = summed('high').eq(summed('likely')) ? likely : larger(summed('high'), likely);
  const total = { low: toAmount(smaller(summed('low'), likely)), likely: toAmount(likely), high: toAmount(high) };
  return {
    taken,
    passedOver,
    months,
    total,
    precision: roughest(...inYen.map((estimate) => estimate?.precision ?? 'exact')),
  };
}
