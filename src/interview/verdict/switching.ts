import { addMonths, type Month, monthOf, monthsFrom } from '../../basics/calendar.js';
import { type Amount, exact, type Exact, toAmount } from '../../basics/money.js';
import { leavesBillAlone } from '../../engine/discount/payouts.js';
import { againstBill, againstPlan, type Difference } from '../../estimate/compare/compare.js';
import { type Spread, spreadOf } from '../../estimate/outlook.js';
import { isPlanToChoose, optionsFor, OTHER, questionOf } from '../../format/questions.js';
import type { End } from '../../home/margins.js';
import { isPriced } from '../../prices/plans.js';
import { tariffsOf } from '../../prices/price-book.js';
import type { Assessment } from '../assess.js';
import { discountedSoFar } from '../steps/bills.js';

/** Which way a bill would go. Where no one sign holds, it is `same` if the range is small throughout. */
export type Sign = 'cheaper' | 'dearer' | 'same' | 'depends';

export interface Finding {
  sign: Sign;
  /** By how much, without its sign. */
  amount: Spread;
}

/** The answer to "will it be cheaper than now?". */
export type Switching = { warnsOfNightRate: boolean } &
  /** `same-plan`: they are on the new plan already, or may be. `unfit`: a plan does not offer their size. */
  (
    | { kind: 'unpriced' | 'same-plan' | 'unfit' | 'needs-new-plan' | 'needs-present' }
    /** That month's bill on the new plan, without the campaign. */
    | { kind: 'bill'; difference: Difference; plans: Finding }
    /** An average month with the discount, where that is monthly, and of a year without, unless it has no end. */
    | { kind: 'plan'; difference: Difference; during?: Finding; plans?: Finding; kwhAfter?: Amount }
  );

/** The share of the present bill within which two bills are about the same. */
const SMALL = '0.03';

function findingOf({ now, more }: Difference, { low, likely, high }: Spread = more): Finding {
  const isSmall = [low, high].every((end) => exact(end).abs().lte(exact(now).times(SMALL)));
  const sign = exact(high).lte(-1) ? 'cheaper' : exact(low).gte(1) ? 'dearer' : isSmall ? 'same' : 'depends';
  const size = (amount: Amount): Exact => exact(amount).abs();
  return { sign, amount: spreadOf(size(likely), [size(low), size(high)]) };
}

/** They are changing plan or retailer, or may be. */
export function wouldSwitch({ program, household }: Assessment): boolean {
  const { plan } = household.input.answers ?? {};
  const isNewSupply = program.periods.some((period) => 'begins' in period && period.begins === 'supply-start');
  return (
    isPlanToChoose(program) ||
    plan === OTHER ||
    isNewSupply ||
    (!plan && Boolean(questionOf(program, 'plan')?.isImplied))
  );
}

/** The plan may have started by this bill: they had applied, or the day that they gave for it had come. */
function mayHaveStarted(assessment: Assessment, month: Month): boolean {
  const { program, household, setup } = assessment;
  const { answers = {} } = household.input;
  const days = [
    answers.appliedOn ?? (household.applied && program.window.from),
    ...program.questions.map((question) => 'starts' in question && question.starts && answers[question.id]),
  ];
  return (
    discountedSoFar(assessment).includes(month) ||
    days.some((day) => typeof day === 'string' && day < setup.asOf && monthOf(day) <= month)
  );
}

const yearFrom = (first: Month): Month[] => monthsFrom(first, addMonths(first, 11));

/** No claim is made until the customer has given a bill or named their plan. */
export function switchingOf(assessment: Assessment): Switching {
  const { setup, program, household, actual, shown, offered } = assessment;
  const { book } = setup;
  const { usage = {} } = offered;
  const from = isPriced(book, usage.switching?.from) ? usage.switching!.from : undefined;
  const warnsOfNightRate = !from || tariffsOf(book, from).some(({ energy }) => energy?.bands);
  const plans = optionsFor(program, 'plan').filter(({ value }) => value !== OTHER);
  const to = actual.input.answers?.plan ?? (plans.length === 1 ? plans[0]!.value : undefined);
  if (!to && plans.some(({ value }) => isPriced(book, value))) return { kind: 'needs-new-plan', warnsOfNightRate };
  if (!isPriced(book, to) || to !== actual.supplier.plan) return { kind: 'unpriced', warnsOfNightRate };

  const { plan } = household.input.answers ?? {};
  const isOnNoOther = (plan ?? to) === to;
  const mayBeOnIt = isOnNoOther && !from && !isPlanToChoose(program);
  const bill = usage.way === 'total' && usage.total!;
  if (from === to || (mayBeOnIt && plan)) return { kind: 'same-plan', warnsOfNightRate };
  if (bill && !mayBeOnIt && !(isOnNoOther && mayHaveStarted(assessment, bill.month))) {
    const difference = againstBill(bill, actual, usage, setup);
    return difference
      ? { kind: 'bill', difference, plans: findingOf(difference), warnsOfNightRate: Boolean(from) && warnsOfNightRate }
      : { kind: 'unfit', warnsOfNightRate };
  }
  if (!from) return { kind: bill ? 'same-plan' : 'needs-present', warnsOfNightRate };

  const { months: rows, ending } = actual.likely;
  const { monthly } = actual.outlook!;
  // Under a "what if" the discount is said apart, since it no longer runs as these months have it.
  const isMonthly =
    shown === actual &&
    rows.length > 0 &&
    !leavesBillAlone({ ...program.discount, reward: actual.reward }) &&
    !exact(monthly.high).isZero();
  const over = (months: Month[]): Difference | undefined => againstPlan(from, months, offered, actual, setup);
  const whole = rows.filter(({ steps }) => steps.every(({ kind }) => kind !== 'prorate'));
  const difference = over(
    isMonthly
      ? (whole.length > 0 ? whole : rows).slice(0, 12).map(({ month }) => month)
      : yearFrom(rows[0]?.month ?? monthOf(setup.asOf)),
  );
  if (!difference) return { kind: 'unfit', warnsOfNightRate };
  if (!isMonthly) return { kind: 'plan', difference, plans: findingOf(difference), warnsOfNightRate };
  const after = ending === 'never' ? undefined : over(yearFrom(addMonths(rows.at(-1)!.month, 1)));
  const less = (end: End, off: End): Amount => toAmount(exact(difference.more[end]).minus(monthly[off]));
  return {
    kind: 'plan',
    difference,
    during: findingOf(difference, {
      low: less('low', 'high'),
      likely: less('likely', 'likely'),
      high: less('high', 'low'),
    }),
    plans: after && findingOf(after),
    kwhAfter: after?.kwh,
    warnsOfNightRate,
  };
}
