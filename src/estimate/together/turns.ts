import type { Month } from '../../basics/calendar.js';
import { type Amount, exact, type Exact, larger, smaller, toAmount } from '../../basics/money.js';
import { billFor } from '../../engine/discount/priced-bill.js';
import { answerPath } from '../../format/input.js';
import { canWait, carriesOver } from '../../format/walk.js';
import type { End } from '../../home/margins.js';
import { SMALL_BILL } from '../use/ways.js';
import { type Entrant, withInputChanged } from './entrant.js';

/** The likely one of a guessed bill is less than this many times its low end, even where nothing is known. */
const WIDEST_GUESS = 6;

const hasGuessedBills = ({ estimate }: Entrant): boolean => estimate.billBases.some(([id]) => id !== 'typical-bill');

/**
 * A sum that can wait for a later bill comes off after those that cannot, and the sooner it expires the earlier. One
 * that carries over waits best, since `maxTotal` makes up for a lost month only if the period has one to spare. Among
 * the rest the total is the same in any order, but its range is tighter with the monthly amounts first.
 */
const turnOf = (one: Entrant): string =>
  canWait(one.program.discount)
    ? `1${one.estimate.until}${carriesOver(one.program.discount)}`
    : `0${one.estimate.likely.cadence}`;

/** The least that each of its bills may be. One that is short, or lacks a line, may be next to nothing. */
const leastBillsOf = (one: Entrant): Exact[] =>
  one.estimate.likely.months.map(({ month, payableBefore }) =>
    billFor(month, one.estimate.input).bill?.energy
      ? exact(payableBefore).div(hasGuessedBills(one) ? WIDEST_GUESS : 1)
      : exact(SMALL_BILL),
  );

/**
 * What a program takes off each bill, as the later ones must reckon it. The likely amounts serve both ends while they
 * stay on the same bills: where a smaller bill cuts one, it leaves nothing for the others anyway. If they can move, the
 * low end has the largest on every bill that they might reach, and the high end has none.
 */
function takingsOf(one: Entrant, end: End, everyMonth: Month[]): [Month, Exact][] {
  const { likely, isFilled, result, outlook } = one.estimate;
  const takings = likely.months.map(({ month, discount }): [Month, Exact] => [month, exact(discount!)]);
  const isAdrift =
    isFilled ||
    // Smaller bills make it last longer, and the reading day can change its turn.
    (canWait(one.program.discount) && (hasGuessedBills(one) || !one.household.input.readingDay)) ||
    one.program.questions.some(({ id, type }) => type === 'date' && result.missing.includes(answerPath(id)));
  if (end === 'likely' || (likely.monthsSettled && !isAdrift)) return takings;
  // With no whole month to go by, all of it may fall on one bill.
  const { monthly, total } = outlook!;
  const most = takings
    .map(([, amount]) => amount)
    .reduce(larger, exact((monthly.high === '0.00' ? total : monthly).high));
  return end === 'low' ? (isAdrift ? everyMonth : likely.possibleMonths).map((month) => [month, most]) : [];
}

/** The programs as they come off the bills in turn, each limited to what the earlier ones leave at this end. */
export function inTurn(entrants: Entrant[], end: End): Entrant[] {
  const queue = entrants
    .filter(({ program, estimate }) => !program.discount.insideBill && !estimate.reward)
    .sort((a, b) => turnOf(a).localeCompare(turnOf(b)));
  const everyMonth = [...new Set(queue.flatMap(({ estimate }) => estimate.months))];
  const leastBill = queue.flatMap(leastBillsOf).reduce(smaller, exact(Infinity));
  const takenByOthers: Record<Month, Amount> = {};
  const after = new Map<Entrant, Entrant>();
  for (const one of queue) {
    const mayOverfill = takingsOf(one, 'low', everyMonth).some(
      ([month, amount]) => takenByOthers[month] && amount.plus(takenByOthers[month]).gt(leastBill),
    );
    const limited = mayOverfill ? withInputChanged(one, { takenByOthers: { ...takenByOthers } }) : one;
    after.set(one, limited);
    if (!limited.estimate.reward)
      for (const [month, amount] of takingsOf(limited, end, everyMonth))
        takenByOthers[month] = toAmount(exact(takenByOthers[month]).plus(amount));
  }
  return entrants.map((one) => after.get(one) ?? one);
}
