import { type Amount, exact, toAmount } from '../../basics/money.js';
import { leavesBillAlone } from '../../engine/discount/payouts.js';
import { againstBill, againstPlan, type Difference } from '../../estimate/compare/compare.js';
import { isPriced } from '../../estimate/compare/plans.js';
import type { End, Spread } from '../../estimate/outlook.js';
import { isPlanToChoose, optionsOf, OTHER, questionOf } from '../../format/questions.js';
import { tariffsOf } from '../../prices/price-book.js';
import type { Assessment } from '../assess.js';

/** Which way a bill would go. `same` is for a range that has both signs, or that is under a yen. */
export type Sign = 'cheaper' | 'dearer' | 'same';

export interface Finding {
  sign: Sign;
  /** By how much, without its sign. */
  amount: Amount;
  isExact: boolean;
}

/** The answer to "will it be cheaper than now?". */
export type Switching = { warnsOfNightRate: boolean } & (
  | { kind: 'unpriced' | 'needs-new-plan' | 'needs-present' }
  /** That month's bill on the new plan, without the campaign. */
  | { kind: 'bill'; difference: Difference; plans: Finding }
  /** An average month with the discount, where that is monthly, and without, unless it has no end. */
  | { kind: 'plan'; difference: Difference; during?: Finding; plans?: Finding }
);

function findingOf({ low, likely, high }: Spread): Finding {
  const sign = exact(high).lte(-1) ? 'cheaper' : exact(low).gte(1) ? 'dearer' : 'same';
  return { sign, amount: toAmount(exact(likely).abs()), isExact: low === high };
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

/** No claim is made until the customer has given a bill or named their plan. */
export function switchingOf(assessment: Assessment): Switching {
  const { setup, program, actual, offered } = assessment;
  const { book } = setup;
  const { usage = {} } = offered;
  const from = isPriced(book, usage.switching?.from) ? usage.switching!.from : undefined;
  const warnsOfNightRate = !from || tariffsOf(book, from).some(({ energy }) => energy?.bands);
  const plans = [questionOf(program, 'plan') ?? []]
    .flat()
    .flatMap(optionsOf)
    .filter(({ value }) => value !== OTHER);
  const to = actual.input.answers?.plan ?? (plans.length === 1 ? plans[0]!.value : undefined);
  if (!to && plans.some(({ value }) => isPriced(book, value))) return { kind: 'needs-new-plan', warnsOfNightRate };
  if (!isPriced(book, to) || to !== actual.supplier.plan) return { kind: 'unpriced', warnsOfNightRate };

  if (usage.way === 'total') {
    const difference = againstBill(usage.total!, actual, usage, setup);
    return {
      kind: 'bill',
      difference,
      plans: findingOf(difference.more),
      warnsOfNightRate: !from ? false : warnsOfNightRate,
    };
  }
  const difference = from && from !== to ? againstPlan(from, offered, actual, setup) : undefined;
  if (!difference) return { kind: from ? 'unpriced' : 'needs-present', warnsOfNightRate };
  const { more } = difference;
  const { monthly } = actual.outlook!;
  const isMonthly = !leavesBillAlone({ ...program.discount, reward: actual.reward }) && !exact(monthly.high).isZero();
  const less = (end: End, off: End): Amount => toAmount(exact(more[end]).minus(monthly[off]));
  return {
    kind: 'plan',
    difference,
    during: isMonthly
      ? findingOf({ low: less('low', 'high'), likely: less('likely', 'likely'), high: less('high', 'low') })
      : undefined,
    plans: isMonthly && actual.likely.ending === 'never' ? undefined : findingOf(more),
    warnsOfNightRate,
  };
}
