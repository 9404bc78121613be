import type { Month } from '../../basics/calendar.js';
import { type Amount, exact, type Exact, sum, toAmount } from '../../basics/money.js';
import { questionOf } from '../../format/questions.js';
import { carriesOver } from '../../format/walk.js';
import type { Benefit } from '../benefit.js';
import { type End, type Precision, roughest, type Spread, spreadOf } from '../outlook.js';
import { type Clash, clashOf } from './clashes.js';
import { type Entrant, payoutsIn, withInputChanged } from './entrant.js';
import { householdsAmong, type IsShared } from './shared-answers.js';

export interface Together {
  /** The programs that are added up, each limited to what the others leave of the bills. */
  taken: Entrant[];
  passedOver: (Entrant & { clash: Clash; inFavourOf: Entrant[] })[];
  /** Yen by bill month. `amounts` are in the order of `taken`. */
  months: { month: Month; amounts: (Amount | undefined)[]; total: Amount }[];
  total: Spread;
  precision: Precision;
}

/** With more programs than this, the one worth most is taken without trying the choices that leave it out. */
const MOST_WEIGHED = 12;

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

const yenOf = ({ estimate }: Entrant): Benefit | undefined => (estimate.reward ? undefined : estimate);

/** A sum that can wait for a later bill comes off after those that cannot, and the sooner it expires the earlier. */
const turnOf = ({ program: { discount }, estimate }: Entrant): string =>
  !carriesOver(discount) && !discount.maxTotal ? '' : estimate.until;

/** The programs as they come off the bills in turn, each limited to what the earlier ones have left. */
function inTurn(entrants: Entrant[]): Entrant[] {
  const takenByOthers: Record<Month, Amount> = {};
  const after = new Map<Entrant, Entrant>();
  for (const one of entrants.toSorted((a, b) => turnOf(a).localeCompare(turnOf(b)))) {
    if (one.program.discount.insideBill || !yenOf(one)) continue;
    const overfills = one.estimate.likely.months.some(
      ({ month, payable }) => takenByOthers[month] && (!payable || exact(payable).lt(takenByOthers[month])),
    );
    const limited = overfills ? withInputChanged(one, { takenByOthers: { ...takenByOthers } }) : one;
    after.set(one, limited);
    for (const { month, discount } of yenOf(limited)?.likely.months ?? [])
      takenByOthers[month] = toAmount(exact(takenByOthers[month]).plus(discount!));
  }
  return entrants.map((one) => after.get(one) ?? one);
}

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
  const choices = householdsAmong(entrants, isShared).map((possible) => {
    const best = bestChoice(possible.toSorted((a, b) => worthOf([b]).cmp(worthOf([a]))));
    return inTurn(possible.filter((one) => best.includes(one)));
  });
  const idsOf = (some: Entrant[]): string => `${some.map(({ program }) => program.id)}`;
  const richest = choices.reduce((best, next) => (worthOf(next).gt(worthOf(best)) ? next : best), choices[0] ?? []);
  // Several possible households may get these same programs. The first is taken, since it has the middle answers.
  const taken = choices.find((choice) => idsOf(choice) === idsOf(richest)) ?? [];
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
      };
    });
  return {
    taken,
    passedOver,
    months: monthsOf(taken),
    total: spreadOf(
      totalAt('likely', taken),
      choices.flatMap((choice) => [totalAt('low', choice), totalAt('high', choice)]),
    ),
    precision: roughest(...choices.flat().map((one) => yenOf(one)?.precision ?? 'exact')),
  };
}
