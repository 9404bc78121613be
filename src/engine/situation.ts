import type { Day } from '../basics/calendar.js';
import { possibleCalendars } from '../basics/reading-days.js';
import type { Input } from '../format/input.js';
import type { Program } from '../format/program.js';
import { type TidyInput, tidyInput } from '../format/read-input.js';
import type { Setting } from './discount/scenario.js';
import { judge, type Judgement, select } from './eligibility/conditions.js';
import { applicationDay } from './eligibility/phase.js';
import type { Facts } from './eligibility/single-condition.js';
import { type History, historyOf } from './period/contract-stages.js';
import { type PeriodPlan, planPeriod } from './period/period.js';

/** All that follows from a household's answers before any money is counted. */
export interface Situation {
  input: TidyInput;
  facts: Facts;
  verdict: Judgement;
  history: History;
  /** One for each of the program's periods. */
  plans: PeriodPlan[];
  possiblePlans: PeriodPlan[];
  /** Each possible period on each possible reading day. The first is the one shown. */
  settings: Setting[];
}

export const verdictOn = ({ conditions }: Program, facts: Facts): Judgement =>
  judge({ test: 'all', of: conditions }, facts);

export function situationOf(program: Program, given: Input, asOf: Day): Situation {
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

  const history = historyOf(program, input, facts);
  return { input, facts, verdict: verdictOn(program, facts), history, plans, possiblePlans, settings };
}
