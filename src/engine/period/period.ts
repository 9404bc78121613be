import { addDays, addMonths, type Day, earlier, later, type Month } from '../../basics/calendar.js';
import {
  billMonthOf,
  firstDayOfBill,
  readingCalendar,
  type ReadingCalendar,
  readingOnOrAfter,
} from '../../basics/reading-days.js';
import type { MonthRange } from '../../basics/value-schemas.js';
import { answerPath, type Answers } from '../../format/input.js';
import { billsShown, hasEnd } from '../../format/period-length.js';
import type { Period, Program } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import type { TidyInput } from '../../format/tidy-input.js';
import { select } from '../eligibility/conditions.js';
import { applicationDay, notAfterWindow, statedApplicationDay } from '../eligibility/phase.js';
import type { Facts } from '../eligibility/single-condition.js';

/** Days from `from` up to `until`, which is not one of them. */
export interface Span {
  from: Day;
  until: Day;
  /** The period's own first bill, where the span starts later than that. */
  firstMonth?: Month;
}

/** A period with the household's answers in it, waiting only for reading days. */
export interface PeriodPlan {
  rule: Period;
  spanOn: (readingIn: ReadingCalendar) => Span;
  /** The answers without which the start is only the earliest possible one. */
  needs: string[];
  /** The day that a relative period counts from, where it is not the answer given. */
  assumedStart?: Day;
  /** The supply itself starts with the period, so the first bill is a short one. */
  startsSupply?: boolean;
  isEndless?: boolean;
  /** The last day of whatever the discount has to wait for. */
  waitsUntil?: Day;
  /** Why the terms do not allow the period that was agreed. */
  breach?: 'agreed-too-early' | 'agreed-overlaps';
}

type RelativePeriod = Extract<Period, { kind: 'relative' }>;

const spanOfBills = ({ first, last }: MonthRange, readingIn: ReadingCalendar): Span => ({
  from: firstDayOfBill(first, readingIn),
  until: readingIn(last),
});

/** Its days come from the true `answers`: a typical one is no real date. */
function planRelative(rule: RelativePeriod, program: Program, answers: Answers, facts: Facts, asOf: Day): PeriodPlan {
  const needs: string[] = [];
  const dateAnswer = (id: string): Day | undefined => {
    const value = answers[id] as Day | undefined;
    if (!value && !questionOf(program, id)?.optional) needs.push(answerPath(id));
    return value === 'none' ? undefined : value;
  };
  const stated = rule.startsOn && dateAnswer(rule.startsOn);
  // A typical application day says that they did apply, and not when.
  const isUndated = !stated && facts.answers.appliedOn && !statedApplicationDay(program, answers);
  if (isUndated) needs.push(answerPath('appliedOn'));
  let start = stated || applicationDay(program, answers, isUndated ? notAfterWindow(program, asOf) : asOf);
  // No discount starts before it is applied for.
  if (answers.appliedOn) start = later(start, answers.appliedOn as Day);
  let waitsUntil: Day | undefined;
  if (rule.after) {
    const wait = select([rule.after], facts);
    const isUndecided = wait.needs.length > 0 && !answers[rule.after.answer];
    if (isUndecided) needs.push(...wait.needs);
    else if (wait.candidates.length > 0) waitsUntil = dateAnswer(rule.after.answer);
    if (waitsUntil) start = later(start, addDays(waitsUntil, 1));
  }
  return {
    rule,
    needs,
    assumedStart: rule.startsOn && start !== stated && needs.length === 0 ? start : undefined,
    startsSupply: rule.begins === 'supply-start',
    waitsUntil,
    spanOn(readingIn) {
      const first = billMonthOf(rule.begins === 'next-reading' ? readingOnOrAfter(start, readingIn) : start, readingIn);
      const span = spanOfBills({ first, last: addMonths(first, (rule.count ?? 1) - 1) }, readingIn);
      return rule.begins === 'supply-start' ? { ...span, from: start } : span;
    },
  };
}

function usualPlan(rule: Period, program: Program, answers: Answers, facts: Facts, asOf: Day): PeriodPlan {
  if (rule.kind === 'relative') return planRelative(rule, program, answers, facts, asOf);
  return {
    rule,
    needs: [],
    spanOn: (readingIn) =>
      rule.kind === 'bills'
        ? spanOfBills({ first: rule.bills.first, last: rule.bills.last ?? rule.bills.first }, readingIn)
        : { from: rule.from, until: addDays(rule.to ?? rule.from, 1) },
  };
}

/** What stands for a period with no end: the bills from its start, or from the day of asking if it is under way. */
function withoutEnd(plan: PeriodPlan, { discount }: Program, asOf: Day): PeriodPlan {
  // What is paid only once, or up to a total, has to be counted from the start.
  const countsFromStart = discount.maxTotal ?? discount.rules.some(({ kind }) => kind === 'once');
  return {
    ...plan,
    spanOn(readingIn) {
      const { from } = plan.spanOn(readingIn);
      const firstMonth = billMonthOf(from, readingIn);
      const first = countsFromStart ? firstMonth : later(firstMonth, billMonthOf(asOf, readingIn));
      const span = spanOfBills({ first, last: addMonths(first, billsShown(discount) - 1) }, readingIn);
      return first === firstMonth ? { ...span, from } : { ...span, firstMonth };
    },
  };
}

export function planPeriod(rule: Period, program: Program, input: TidyInput, facts: Facts, asOf: Day): PeriodPlan {
  const { agreedBills, answers } = input;
  const usual = usualPlan(rule, program, answers, facts, asOf);
  if (!agreedBills || !rule.negotiable)
    return hasEnd(rule) ? usual : { ...withoutEnd(usual, program, asOf), isEndless: true };
  const spanOn = (readingIn: ReadingCalendar): Span => spanOfBills(agreedBills, readingIn);
  const readingIn = readingCalendar(input);
  const { from } = spanOn(readingIn);
  const plan: PeriodPlan = { rule, needs: [], spanOn };
  if (from < earlier(program.window.from, usual.spanOn(readingIn).from)) plan.breach = 'agreed-too-early';
  else if (usual.waitsUntil && from <= usual.waitsUntil) plan.breach = 'agreed-overlaps';
  return plan;
}
