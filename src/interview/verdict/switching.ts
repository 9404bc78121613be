import { type Month, monthOf } from '../../basics/calendar.js';
import { isPlanToChoose, optionsFor, OTHER, questionOf } from '../../format/questions.js';
import { isPriced } from '../../prices/plans.js';
import { tariffsOf } from '../../prices/price-book.js';
import type { Assessment } from '../assess.js';
import { discountedSoFar } from '../steps/bills.js';

/** What the plan `to` can be set against: the plan that they named, a bill from before the change, or both. */
export interface Sides {
  kind: 'sides';
  to: string;
  from?: string;
  hasBill: boolean;
}

/** Whether there is anything to quote. `same-plan`: they are on the new plan already, or may be. */
export type Switching = { warnsOfNightRate: boolean } & (
  Sides | { kind: 'unpriced' | 'same-plan' | 'needs-new-plan' | 'needs-present' }
);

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

/** No claim is made until the customer has given a bill or named their plan. */
export function switchingOf(assessment: Assessment): Switching {
  const { setup, program, household, actual, offered } = assessment;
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
  const hasBill = bill && !mayBeOnIt && !(isOnNoOther && mayHaveStarted(assessment, bill.month));
  if (from || hasBill) return { kind: 'sides', to: `${to}`, from, hasBill, warnsOfNightRate };
  return { kind: bill ? 'same-plan' : 'needs-present', warnsOfNightRate };
}
