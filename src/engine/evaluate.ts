import { addDays, addMonths, type Day } from '../basics/calendar.js';
import { answerPath, type Input } from '../format/input.js';
import type { Program } from '../format/program.js';
import type { TidyInput } from '../format/tidy-input.js';
import { applicable, assumptionsOf, type Noted } from './assumptions.js';
import { type PayingProgram, payoutsOf } from './discount/payouts.js';
import { eventsNoted, noSavings, type Savings, savingsOf } from './discount/savings.js';
import { playScenarios, type Scenario } from './discount/scenario.js';
import { describeCondition, hasLatePart, openInputs, stateOf } from './eligibility/conditions.js';
import { phaseOf, statedApplicationDay } from './eligibility/phase.js';
import type { ConditionState, Eligibility, Result } from './result.js';
import { joinPayouts } from './rewards.js';
import { situationOf } from './situation.js';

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
  const noted: [Noted, unknown][] = [
    ['start-unknown', plan.needs.length],
    ['start-day', plan.assumedStart],
    ['agreed-ignored', input.agreedBills && !plan.rule.negotiable],
    [input.readingDay ? 'usual-reading-day' : 'reading-day-unknown', usesUsualDay || savings.range],
    ['discounted', bills.length],
  ];
  return noted.filter(([, holds]) => holds).map(([id]) => id);
}

/** Answers in the program's own order, which its author chose; then the reading day; then bills. */
function inAskingOrder(wanted: Set<string>, program: Program): string[] {
  const order = [...program.questions.map(({ id }) => answerPath(id)), 'readingDay', ...wanted];
  return [...new Set(order)].filter((path) => wanted.has(path));
}

/** One evaluation, in the unit of one payout. */
export function evaluatePayout(program: PayingProgram, given: Input, asOf: Day): Result {
  const { input, facts, verdict, history, plans, possiblePlans, settings } = situationOf(program, given, asOf);
  const eligibility = VERDICTS[stateOf(verdict)];
  const noted = new Set<Noted>(['always']);
  if (!program.window.automatic && !statedApplicationDay(program, facts.answers)) noted.add('applied-on');
  if (program.discount.insideBill) noted.add('inside-bill');
  if (hasLatePart(verdict)) noted.add('late');

  let savings = noSavings();
  const needs = new Set(openInputs(verdict));
  if (eligibility !== 'ineligible') {
    const scenarios = playScenarios(settings, program, input, history);
    const shown = scenarios[0]!;
    savings = savingsOf(scenarios, program, input, history, asOf);
    const lacksDates = savings.range || !savings.monthsSettled || savings.months.some(({ from, to }) => !from || !to);
    for (const need of lacksDates ? facts.start!.needs : []) needs.add(need);
    for (const { bills } of scenarios) for (const { priced } of bills) for (const need of priced.needs) needs.add(need);
    const fromBills = shown.bills.flatMap(({ priced }) => priced.noted);
    for (const id of [...datesNoted(shown, input, savings), ...eventsNoted(shown, history), ...fromBills])
      noted.add(id);
    if (shown.plan.breach) noted.add(shown.plan.breach);
    if (possiblePlans.length > 1) noted.add('period-unknown');
  }

  return {
    phase: phaseOf(program, asOf),
    eligibility,
    conditions: verdict.parts.map((part) => describeCondition(part)),
    missing: inAskingOrder(needs, program),
    appliedOn: facts.appliedOn,
    periods: plans.map((plan) => {
      const { from, until } = plan.spanOn(settings[0]!.readingIn);
      const applies = possiblePlans.includes(plan) && (possiblePlans.length === 1 || null);
      return { rule: plan.rule, applies, from, to: addDays(until, -1) };
    }),
    ...savings,
    rewards: [],
    estimated: savings.range !== null || ESTIMATES.some((id) => noted.has(id)),
    assumptions: assumptionsOf(program, facts, noted, possiblePlans[0]!.assumedStart),
    papers: applicable(program.papers, facts),
    notes: applicable(program.notes, facts),
  };
}

/** One evaluation. The program and the input were checked where they came in. */
export const evaluateProgram = (program: Program, given: Input, asOf: Day): Result =>
  joinPayouts(
    payoutsOf(program).map((paying) => ({
      reward: paying.discount.reward,
      result: evaluatePayout(paying, given, asOf),
    })),
  );
