import { addDays, addMonths, type Day } from '../basics/calendar.js';
import { possibleCalendars } from '../basics/reading-days.js';
import { answerPath, type Input } from '../format/input.js';
import type { Program } from '../format/program.js';
import { type TidyInput, tidyInput } from '../format/read-input.js';
import { applicable, assumptionsOf, type Noted } from './assumptions.js';
import { eventsNoted, noSavings, type Savings, savingsOf } from './discount/savings.js';
import { playScenarios, type Scenario, type Setting } from './discount/scenario.js';
import { describeCondition, hasLatePart, judge, openInputs, select, stateOf } from './eligibility/conditions.js';
import { applicationDay, phaseOf, statedApplicationDay } from './eligibility/phase.js';
import type { Facts } from './eligibility/single-condition.js';
import { historyOf } from './period/contract-stages.js';
import { planPeriod } from './period/period.js';
import type { ConditionState, Eligibility, Result } from './result.js';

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
function inAskingOrder(paths: string[], program: Program): string[] {
  const wanted = new Set(paths);
  const order = [...program.questions.map(({ id }) => answerPath(id)), 'readingDay', ...wanted];
  return [...new Set(order)].filter((path) => wanted.has(path));
}

/** One evaluation. The program and the input were checked where they came in. */
export function evaluateProgram(program: Program, given: Input, asOf: Day): Result {
  const input = tidyInput(program, given);
  const answers = input.typicalAnswers ? { ...input.typicalAnswers, ...input.answers } : input.answers;
  const facts: Facts = { answers, appliedOn: applicationDay(program, answers, asOf), window: program.window };

  const choice = select(program.periods, facts);
  const plans = program.periods.map((rule) => planPeriod(rule, program, input, facts));
  const possiblePlans = plans.filter(({ rule }) => choice.candidates.includes(rule));
  const calendars = possibleCalendars(input);
  const settings = possiblePlans.flatMap((plan) =>
    calendars.map((readingIn): Setting => ({ plan, readingIn, span: plan.spanOn(readingIn) })),
  );
  const periodNeeds = [...choice.needs, ...possiblePlans.flatMap(({ needs }) => needs)];
  const readingNeeds = input.readingDay ? [] : ['readingDay'];
  // A start that waits for an answer could be any later day.
  const starts = settings.flatMap(({ plan, span }) => (plan.needs.length > 0 ? [span.from, '9999'] : [span.from]));
  facts.start = { days: starts, needs: [...periodNeeds, ...readingNeeds] };

  const verdict = judge({ test: 'all', of: program.conditions }, facts);
  const eligibility = VERDICTS[stateOf(verdict)];
  const noted = new Set<Noted>(['always']);
  if (!program.window.automatic && !statedApplicationDay(program, answers)) noted.add('applied-on');
  if (hasLatePart(verdict)) noted.add('late');

  let savings = noSavings();
  const needs = openInputs(verdict);
  if (eligibility !== 'ineligible') {
    const history = historyOf(program, input.events, facts);
    const scenarios = playScenarios(settings, program, input, history);
    const shown = scenarios[0]!;
    savings = savingsOf(scenarios, program, input, history, asOf);
    const lacksDates = savings.range || !savings.monthsSettled || savings.months.some(({ from, to }) => !from || !to);
    if (lacksDates) needs.push(...facts.start.needs);
    for (const { bills } of scenarios) for (const { priced } of bills) needs.push(...priced.needs);
    const fromBills = shown.bills.flatMap(({ priced }) => priced.noted);
    for (const id of [...datesNoted(shown, input, savings), ...eventsNoted(shown, history), ...fromBills])
      noted.add(id);
    if (possiblePlans.length > 1) noted.add('period-unknown');
  }

  return {
    phase: phaseOf(program, asOf),
    eligibility,
    conditions: verdict.parts.map((part) => describeCondition(part)),
    missing: inAskingOrder(needs, program),
    appliedOn: facts.appliedOn,
    periods: plans.map((plan) => {
      const { from, until } = plan.spanOn(calendars[0]!);
      const applies = possiblePlans.includes(plan) && (possiblePlans.length === 1 || null);
      return { rule: plan.rule, applies, from, to: addDays(until, -1) };
    }),
    ...savings,
    estimated: savings.range !== null || ESTIMATES.some((id) => noted.has(id)),
    assumptions: assumptionsOf(program, facts, noted, possiblePlans[0]!.assumedStart),
    papers: applicable(program.papers, facts),
    notes: applicable(program.notes, facts),
  };
}
