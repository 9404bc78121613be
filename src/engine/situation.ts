import type { Day } from '../basics/calendar.js';
import { possibleCalendars } from '../basics/reading-days.js';
import type { Input } from '../format/input.js';
import type { Period, Program } from '../format/program.js';
import { tidyInput, type TidyInput } from '../format/tidy-input.js';
import { readsCalendar, testsIn } from '../format/walk.js';
import type { Setting } from './discount/scenario.js';
import { judge, type Judgement, select, type Selection } from './eligibility/conditions.js';
import { applicationDay } from './eligibility/phase.js';
import type { Facts } from './eligibility/single-condition.js';
import { type History, historyOf } from './period/contract-stages.js';
import { spanShown } from './period/coverage.js';
import { NEVER, type PeriodPlan, planPeriod } from './period/period.js';

/** All that follows from a household's answers before any money is counted. */
export interface Situation {
  input: TidyInput;
  asOf: Day;
  facts: Facts;
  verdict: Judgement;
  history: History;
  /** One for each of the program's periods. */
  plans: PeriodPlan[];
  possiblePlans: PeriodPlan[];
  /** Each possible period on each possible reading day. The first is the one shown. */
  settings: Setting[];
  /** A rule's amount goes by the reading day itself, so no two days are alike. */
  goesByCalendar: boolean;
}

export const verdictOn = ({ conditions }: Program, facts: Facts): Judgement =>
  judge({ test: 'all', of: conditions }, facts);

export function situationOf(program: Program, given: Input, asOf: Day): Situation {
  const input = tidyInput(program, given);
  const answers = input.typicalAnswers ? { ...input.typicalAnswers, ...input.answers } : input.answers;
  const calendars = possibleCalendars(input);
  const facts: Facts = {
    answers,
    appliedOn: applicationDay(program, answers, asOf),
    window: program.window,
    calendars,
    supplyStartsOn: input.supplyStartsOn,
  };
  const choice = select(program.periods, facts);
  const plans = program.periods.map((rule) => planPeriod(rule, program, input, facts, asOf));
  const plansAmong = ({ candidates }: Selection<Period>): PeriodPlan[] =>
    plans.filter(({ rule }) => candidates.includes(rule));
  const pairs: Omit<Setting, 'span'>[] = [];
  if (testsIn(program.periods).some(readsCalendar)) {
    for (const readingIn of calendars)
      for (const plan of plansAmong(select(program.periods, { ...facts, calendars: [readingIn] })))
        pairs.push({ plan, readingIn });
  } else for (const plan of plansAmong(choice)) for (const readingIn of calendars) pairs.push({ plan, readingIn });
  const possiblePlans = [...new Set(pairs.map(({ plan }) => plan))];

  const periodNeeds = choice.needs.concat(...possiblePlans.map(({ needs }) => needs));
  const readingNeeds = input.readingDay ? [] : ['readingDay'];
  // A start that waits for an answer could be any later day.
  const days = (): Day[] =>
    pairs.flatMap(({ plan, readingIn }) => [plan.spanOn(readingIn).from, ...(plan.needs.length > 0 ? [NEVER] : [])]);
  facts.start = { days, needs: [...periodNeeds, ...readingNeeds] };

  const history = historyOf(program, input, facts);
  const settings = pairs.map(({ plan, readingIn }) => ({
    plan,
    readingIn,
    span: spanShown(plan, program, history, readingIn, asOf),
  }));
  return {
    input,
    asOf,
    facts,
    verdict: verdictOn(program, facts),
    history,
    plans,
    possiblePlans,
    settings,
    goesByCalendar: testsIn(program.discount.rules).some(readsCalendar),
  };
}
