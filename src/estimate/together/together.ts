import type { Month } from '../../basics/calendar.js';
import { type Amount, type Exact, larger, sum, toAmount } from '../../basics/money.js';
import { questionOf } from '../../format/questions.js';
import { hasCountByBill } from '../../format/walk.js';
import type { End } from '../../home/margins.js';
import type { Benefit } from '../benefit.js';
import { type Precision, roughest, type Spread, spreadOf } from '../outlook.js';
import { bestSet } from './best-set.js';
import { type Clash, clashOf } from './clashes.js';
import { type Entrant, payoutsIn } from './entrant.js';
import { householdsAmong, type IsShared } from './shared-answers.js';
import { inTurn } from './turns.js';

export interface Together {
  /** The programs that are added up, each limited to what the others leave of the bills. */
  taken: Entrant[];
  /** `isSmaller`: it is worth less than those, over the whole of both ranges. */
  passedOver: (Entrant & { clash: Clash; inFavourOf: Entrant[]; isSmaller: boolean })[];
  /** Yen by bill month. `amounts` are in the order of `taken`. */
  months: { month: Month; amounts: (Amount | undefined)[]; total: Amount }[];
  total: Spread;
  precision: Precision;
}

/** Each set that is put to the bills estimates its programs again. */
const MOST_SETS_TRIED = 40;

/** For choosing between programs, a point counts as a yen. */
const worthOf = (entrants: Entrant[], end: End = 'likely'): Exact =>
  sum(entrants.flatMap(payoutsIn).map(({ outlook }) => outlook!.total[end]));

const yenOf = ({ estimate }: Entrant): Benefit | undefined => (estimate.reward ? undefined : estimate);

const totalAt = (end: End, entrants: Entrant[]): Exact =>
  sum(entrants.map((one) => yenOf(one)?.outlook!.total[end] ?? '0'));

function monthsOf(taken: Entrant[]): Together['months'] {
  const rows = taken.map((one) => new Map(yenOf(one)?.likely.months.map(({ month, discount }) => [month, discount!])));
  return [...new Set(rows.flatMap((byMonth) => [...byMonth.keys()]))].sort().map((month) => {
    const amounts = rows.map((byMonth) => byMonth.get(month));
    return { month, amounts, total: toAmount(sum(amounts.map((amount) => amount ?? '0'))) };
  });
}

/** What a household gets in all, from the programs that are worth the most and can go together. None rules it out. */
export function together(entrants: Entrant[], isShared: IsShared): Together {
  // Every tie goes by id, so that no figure depends on the order of the programs.
  const byId = entrants.toSorted((a, b) => a.program.id.localeCompare(b.program.id));
  const choices = householdsAmong(byId, isShared).flatMap((possible) => {
    const chosen = bestSet({
      entrants: possible,
      clash: clashOf,
      worthAlone: (one) => worthOf([one]),
      worthTogether: (set) => worthOf(inTurn(set, 'likely')),
      tries: MOST_SETS_TRIED,
    });
    return (['likely', 'low', 'high'] as const).map((end) => inTurn(chosen, end));
  });
  const idsOf = (some: Entrant[]): string => `${some.map(({ program }) => program.id)}`;
  const richest = choices.reduce((best, next) => (worthOf(next).gt(worthOf(best)) ? next : best), choices[0] ?? []);
  // Several choices may have these same programs. The first is taken: it has the middle answers and the likely bills.
  const first = choices.find((choice) => idsOf(choice) === idsOf(richest)) ?? [];
  const taken = entrants.flatMap(({ program }) => first.filter((one) => one.program === program));
  const passedOver = entrants
    .filter(({ program }) => !taken.some((one) => one.program === program))
    .map((one) => {
      const rivals = taken.filter((other) => clashOf(one, other));
      const clashes = rivals.map((other) => clashOf(one, other)!);
      const asksTheSame = taken.filter(({ program }) =>
        program.questions.some(({ id, isImplied }) => !isImplied && questionOf(one.program, id)),
      );
      return {
        ...one,
        inFavourOf: rivals.length > 0 ? rivals : asksTheSame,
        clash: clashes.includes('terms') ? 'terms' : (clashes[0] ?? 'answers'),
        // A count on later bills could add any amount.
        isSmaller: !hasCountByBill(one.program) && worthOf([one], 'high').lt(worthOf(rivals, 'low')),
      };
    });
  // Whatever one loses to the others is taken off the same bills, so together they give no less than any does alone.
  const lowOf = (choice: Entrant[]): Exact =>
    entrants
      .filter(({ program }) => choice.some((one) => one.program === program))
      .map((alone) => totalAt('low', [alone]))
      .reduce(larger, totalAt('low', choice));
  const total = spreadOf(
    totalAt('likely', taken),
    choices.flatMap((choice) => [lowOf(choice), totalAt('high', choice)]),
  );
  // Each limited program may be exact while what the others leave for it is a guess.
  const precisionOf = (one: Entrant): Precision =>
    roughest(
      yenOf(one)?.precision ?? 'exact',
      one.household.input.takenByOthers && total.low !== total.high ? 'about' : 'exact',
    );
  return { taken, passedOver, months: monthsOf(taken), total, precision: roughest(...choices.flat().map(precisionOf)) };
}
