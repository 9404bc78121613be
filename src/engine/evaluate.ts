import { addDays, addMonths, type Day } from '../basics/calendar.js';
import { billMonthOf } from '../basics/reading-days.js';
import { answerPath, type Input } from '../format/input.js';
import type { Program } from '../format/program.js';
import type { TidyInput } from '../format/tidy-input.js';
import { applicable, generalAssumptions, type Noted, ownAssumptions, papersFor } from './assumptions.js';
import { type PayingProgram, payoutsOf } from './discount/payouts.js';
import type { Lean } from './discount/rule.js';
import { eventsNoted, noSavings, type Savings, savingsOf } from './discount/savings.js';
import { playScenarios, pricerFor, type Scenario } from './discount/scenario.js';
import { describeCondition, hasLatePart, openInputs, stateOf } from './eligibility/conditions.js';
import { phaseOf, statedApplicationDay } from './eligibility/phase.js';
import { spanShown } from './period/coverage.js';
import type { ConditionState, Eligibility, Evaluation } from './result.js';
import { joinPayouts } from './rewards.js';
import { type Situation, situationOf } from './situation.js';

const VERDICTS: Record<ConditionState, Eligibility> = {
  met: 'eligible',
  unmet: 'ineligible',
  'ask-retailer': 'ask-retailer',
  unknown: 'unknown',
};

const ESTIMATES: Noted[] = ['typical-bill', 'stand-in', 'part-bill'];

/** What the dates of the scenario shown rest on. */
function datesNoted({ plan, bills }: Scenario, input: TidyInput, savings: Savings): Noted[] {
  const usesUsualDay = bills.some(
    ({ coverage: { month } }) => !input.readings?.[month] || !input.readings[addMonths(month, -1)],
  );
  const noted: Noted[] = [];
  if (plan.needs.length > 0) noted.push('start-unknown');
  if (plan.assumedStart) noted.push('start-day');
  if (input.agreedBills && !plan.rule.negotiable) noted.push('agreed-ignored');
  if (usesUsualDay || savings.range) noted.push(input.readingDay ? 'usual-reading-day' : 'reading-day-unknown');
  if (bills.length > 0) noted.push('discounted');
  return noted;
}

/** Answers in the program's own order, which its author chose; then the reading day; then bills. */
export function inAskingOrder(wanted: Set<string>, program: Program): string[] {
  if (wanted.size === 0) return [];
  const order = [...program.questions.map(({ id }) => answerPath(id)), 'readingDay', ...wanted];
  return [...new Set(order)].filter((path) => wanted.has(path));
}

/** The money side of an evaluation, in the unit of one payout. */
export interface Earnings {
  savings: Savings;
  /** The inputs that the amounts or the dates lack. */
  needs: string[];
  noted: Set<Noted>;
}

export function earningsIn(situation: Situation, program: PayingProgram, lean?: Lean): Earnings {
  const { input, facts, history, possiblePlans, settings, asOf } = situation;
  const scenarios = playScenarios(settings, pricerFor(program, input, history, lean), program, history);
  const shown = scenarios[0]!;
  const savings = savingsOf(scenarios, program, input, history, asOf);
  const lacksDates = savings.range || !savings.monthsSettled || savings.months.some(({ from, to }) => !from || !to);
  const needs = new Set(lacksDates ? facts.start!.needs : []);
  for (const { bills } of scenarios) for (const { priced } of bills) for (const need of priced.needs) needs.add(need);
  const noted = new Set([...datesNoted(shown, input, savings), ...eventsNoted(shown, history)]);
  for (const { priced } of shown.bills) for (const id of priced.noted) noted.add(id);
  if (shown.plan.breach) noted.add(shown.plan.breach);
  if (possiblePlans.length > 1) noted.add('period-unknown');
  return { savings, needs: [...needs], noted };
}

/** The result's assumptions. `earned` is what was noted while the amounts were worked out. */
export function assumptionsIn(
  { facts, verdict, possiblePlans }: Situation,
  program: Program,
  earned: Iterable<Noted> = [],
): Evaluation['assumptions'] {
  const noted = new Set<Noted>(['always', ...earned]);
  if (!program.window.automatic && !statedApplicationDay(program, facts.answers)) noted.add('applied-on');
  if (program.discount.insideBill) noted.add('inside-bill');
  if (hasLatePart(verdict)) noted.add('late');
  return {
    general: generalAssumptions(noted, facts, possiblePlans[0]!.assumedStart),
    own: ownAssumptions(program, noted, facts),
  };
}

function evaluatePayout(program: PayingProgram, situation: Situation): Evaluation {
  const { facts, verdict, plans, possiblePlans, settings, history, asOf } = situation;
  const eligibility = VERDICTS[stateOf(verdict)];
  const {
    savings = noSavings(),
    needs = [],
    noted,
  } = eligibility === 'ineligible' ? {} : earningsIn(situation, program);
  // Up to a last day, the total shown for the earliest start is the most that it can be.
  const isCutByStart = Boolean(noted?.has('start-unknown') && settings[0]!.plan.lastDay);
  return {
    phase: phaseOf(program, asOf),
    eligibility,
    conditions: verdict.parts.map((part) => describeCondition(part)),
    missing: inAskingOrder(new Set([...openInputs(verdict), ...needs]), program),
    appliedOn: facts.appliedOn,
    periods: plans.map((plan) => {
      const { readingIn } = settings[0]!;
      const { from, until, billsShown } =
        plan === settings[0]!.plan ? settings[0]!.span : spanShown(plan, program, history, readingIn, asOf);
      const end = billsShown ? readingIn(addMonths(billMonthOf(from, readingIn), billsShown - 1)) : until;
      const applies = possiblePlans.includes(plan) && (possiblePlans.length === 1 || null);
      return { rule: plan.rule, applies, from, to: addDays(end, -1) };
    }),
    period: savings.period,
    ending: savings.ending,
    cadence: savings.cadence,
    months: savings.months,
    monthsSettled: savings.monthsSettled,
    possibleMonths: savings.possibleMonths,
    fullPrice: savings.fullPrice,
    total: savings.total,
    remaining: savings.remaining,
    range: savings.range,
    clawback: savings.clawback,
    rewards: [],
    estimated: savings.range !== null || isCutByStart || ESTIMATES.some((id) => noted?.has(id)),
    assumptions: assumptionsIn(situation, program, noted),
    papers: papersFor(program, verdict, facts),
    notes: applicable(program.notes, facts, true),
  };
}

export const evaluateIn = (situation: Situation, program: Program): Evaluation =>
  joinPayouts(
    payoutsOf(program).map((paying) => ({ reward: paying.discount.reward, result: evaluatePayout(paying, situation) })),
  );

/** One evaluation. The program and the input were checked where they came in. */
export const evaluateProgram = (program: Program, given: Input, asOf: Day): Evaluation =>
  evaluateIn(situationOf(program, given, asOf), program);
