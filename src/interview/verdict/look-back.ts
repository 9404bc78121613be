import { type Month, monthOf } from '../../basics/calendar.js';
import { type Amount, exact } from '../../basics/money.js';
import { remembering } from '../../basics/records.js';
import { estimate, type Estimate } from '../../estimate/estimate.js';
import type { Household, Setup } from '../../estimate/household.js';
import type { Precision } from '../../estimate/outlook.js';
import { isStartOpen } from '../../estimate/range/open-answers.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import type { Assessment } from '../assess.js';
import { discountedSoFar } from '../steps/bills.js';
import { withAnswers } from '../steps/rule.js';
import { isOthersBill } from './paid-bill.js';

/** Whether a past bill had the discount. A line that differs from our figure is never called wrong. */
export type LookBack = { month: Month } & (
  | { answer: 'yes' | 'no' | 'differs'; printed: Amount; expected: Amount; precision: Precision }
  | { answer: 'other-month' | 'no-line' | 'undecided' }
);

/** How far a line may be from an estimate of it. Other discounts in the total move it by a few percent. */
const LEEWAY = '0.1';

const MOST_ANSWERS_TRIED = 2;

/** An estimate for each way of answering these questions. */
const answering = (household: Household, [id, ...rest]: string[], setup: Setup): Estimate[] =>
  id
    ? optionsOf(questionOf(setup.program, id)!).flatMap(({ value }) =>
        answering(withAnswers(household, { [id]: value }), rest, setup),
      )
    : [estimate(household, setup)];

/** The bill may be in the period, though not in the months that are shown. */
function mayBeEarlier({ program, actual: { open, likely, result } }: Assessment, month: Month): boolean {
  const isOpen = isStartOpen(program, open);
  const from = isOpen || program.window.automatic ? program.window.from : result.appliedOn;
  return (isOpen || likely.ending === 'never') && monthOf(from) <= month && month < result.possibleMonths[0]!;
}

/** The bill has the discount however the open answers turn out. */
function isDueIn(month: Month, { program, actual: { open, outlook, likely, result } }: Assessment): boolean {
  const { possibleMonths, monthsSettled, periods } = result;
  const least = likely.cadence === 'monthly' ? outlook!.monthly.low : outlook!.total.low;
  // A bill at either end of the period is in it on some reading days and not on others.
  const isInside = monthsSettled || (month !== possibleMonths[0] && month !== possibleMonths.at(-1));
  const isPlaced = !isStartOpen(program, open) && periods.some(({ applies }) => applies);
  return isInside && isPlaced && (open.length === 0 || !exact(least).isZero());
}

/** Undefined until a bill is given for this program, and while there is no past bill that could hold the discount. */
export const lookBackOf = remembering((assessment: Assessment): LookBack | undefined => {
  const { program, setup, actual, household, offered } = assessment;
  const { month, discount: printed } = household.usage?.total ?? {};
  const discounted = discountedSoFar(assessment);
  if (!month || !actual.outlook || isOthersBill(assessment)) return undefined;
  const hasApplied = household.applied ?? (program.window.automatic || actual.result.appliedOn < setup.asOf);
  if (printed && hasApplied && mayBeEarlier(assessment, month)) return { month, answer: 'undecided' };
  if (discounted.length === 0) return undefined;
  const expected = actual.likely.months.find((row) => row.month === month)?.discount;
  if (printed && !expected && discounted.includes(month)) return { month, answer: 'undecided' };
  if (!expected || !discounted.includes(month))
    return actual.result.phase === 'ended' ? { month, answer: 'other-month' } : undefined;
  if (!printed) return { month, answer: 'no-line' };

  const precision = actual.monthPrecision[month]!.discount;
  const line = exact(printed);
  // Where an answer is missing, any of its amounts would do, but none between them.
  const isOpen = actual.isFilled && precision !== 'rough' && actual.precision === 'exact';
  const ids = actual.open.filter((id) => isOpen && questionOf(program, id)?.type === 'choice');
  const cases = ids.length > 0 ? answering(offered, ids.slice(0, MOST_ANSWERS_TRIED), setup) : [actual];
  const [fit] = cases.flatMap(({ likely, monthPrecision, outlook }) => {
    const row = likely.months.find((one) => one.month === month);
    if (!row?.discount || !outlook) return [];
    const own = monthPrecision[month]!.discount;
    const isListed = isOpen && !row.estimated && row.steps.every(({ kind }) => kind !== 'prorate');
    return [row.discount, ...(isListed ? [outlook.monthly.low, outlook.monthly.high] : [])]
      .filter((amount) =>
        line
          .minus(amount)
          .abs()
          .lte(isListed || own === 'exact' ? 1 : exact(amount).times(LEEWAY)),
      )
      .map((amount) => ({ expected: amount, precision: isListed ? 'exact' : own }));
  });
  if (line.isZero() && (exact(expected).isZero() || !isDueIn(month, assessment))) return { month, answer: 'undecided' };
  if (fit && !line.isZero()) return { month, answer: 'yes', printed, ...fit };
  return { month, answer: line.isZero() ? 'no' : 'differs', printed, expected, precision };
});
