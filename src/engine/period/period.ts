import { addDays, addMonths, type Day, earlier, later, type Month } from '../../basics/calendar.js';
import {
  billMonthOf,
  firstDayOfBill,
  readingCalendar,
  type ReadingCalendar,
  readingOnOrAfter,
} from '../../basics/reading-days.js';
import { answerPath } from '../../format/input.js';
import { lastDayOf } from '../../format/period-length.js';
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
  /** For a period with no end, how many bills are shown. Later ones are priced only to follow a cap or a carried sum. */
  billsShown?: number;
}

/** Later than any real day. */
export const NEVER: Day = '9999';

/** A period with the household's answers in it, waiting only for reading days. */
export interface PeriodPlan {
  rule: Period;
  spanOn: (readingIn: ReadingCalendar) => Span;
  /** The answers without which the start is only the earliest possible one. */
  needs: string[];
  /** The day that a relative period counts from, where it is not the answer given. */
  assumedStart?: Day;
  /** The first day of supply, where the period counts from it. The discount itself may have to wait. */
  supplyStartsOn?: Day;
  lastDay?: Day;
  /** The last day of whatever the discount has to wait for. */
  waitsUntil?: Day;
  /** Why the terms do not allow the period that was agreed. */
  breach?: 'agreed-too-early' | 'agreed-overlaps';
}

type RelativePeriod = Extract<Period, { kind: 'relative' }>;

const spanOfBills = ({ first, last }: { first: Month; last?: Month }, readingIn: ReadingCalendar): Span => ({
  from: firstDayOfBill(first, readingIn),
  until: last ? readingIn(last) : NEVER,
});

/** The start is read from `answers` and never from `typicalAnswers`, whose dates are not real ones. */
function planRelative(rule: RelativePeriod, program: Program, input: TidyInput, facts: Facts, asOf: Day): PeriodPlan {
  const { answers, countsFrom = '' } = input;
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
  const ownStart = stated || applicationDay(program, answers, isUndated ? notAfterWindow(program, asOf) : asOf);
  let start = later(ownStart, countsFrom);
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
    supplyStartsOn: rule.begins === 'supply-start' ? ownStart : undefined,
    waitsUntil,
    lastDay: lastDayOf(rule, program.window),
    spanOn(readingIn) {
      const day = rule.begins === 'next-reading' ? readingOnOrAfter(start, readingIn) : start;
      const first = rule.begins === 'next-month' ? addMonths(day, 1) : billMonthOf(day, readingIn);
      const span = spanOfBills({ first, last: rule.count ? addMonths(first, rule.count - 1) : undefined }, readingIn);
      return rule.begins === 'supply-start' ? { ...span, from: start } : span;
    },
  };
}

function usualPlan(rule: Period, program: Program, input: TidyInput, facts: Facts, asOf: Day): PeriodPlan {
  if (rule.kind === 'relative') return planRelative(rule, program, input, facts, asOf);
  return {
    rule,
    needs: [],
    lastDay: lastDayOf(rule, program.window),
    spanOn: (readingIn) =>
      rule.kind === 'bills'
        ? spanOfBills(rule.bills, readingIn)
        : { from: rule.from, until: rule.to ? addDays(rule.to, 1) : NEVER },
  };
}

export function planPeriod(rule: Period, program: Program, input: TidyInput, facts: Facts, asOf: Day): PeriodPlan {
  const { agreedBills } = input;
  const usual = usualPlan(rule, program, input, facts, asOf);
  if (!agreedBills || !rule.negotiable) return usual;
  const spanOn = (readingIn: ReadingCalendar): Span => spanOfBills(agreedBills, readingIn);
  const readingIn = readingCalendar(input);
  const { from } = spanOn(readingIn);
  const plan: PeriodPlan = { rule, needs: [], spanOn };
  if (from < earlier(program.window.from, usual.spanOn(readingIn).from)) plan.breach = 'agreed-too-early';
  else if (usual.waitsUntil && from <= usual.waitsUntil) plan.breach = 'agreed-overlaps';
  return plan;
}
