import { addMonths, type Day, dayIn, dayOfMonth, monthOf } from '../../basics/calendar.js';
import { attempt, InputError } from '../../basics/input-error.js';
import { remembering } from '../../basics/records.js';
import { evaluateProgram } from '../../engine/evaluate.js';
import type { ConditionResult, Evaluation } from '../../engine/result.js';
import { type AnswerValue, type Answers, DEFAULT_MAX_COUNT } from '../../format/input.js';
import type { Program, Question } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import { readInput } from '../../format/read-input.js';
import { conditionsIn } from '../../format/walk.js';
import { bundledPrograms } from '../../programs/index.js';
import { answersTo } from './sides.js';

export const READING_DAY = 10;

/** A made-up household, as far as the conditions read it. */
export interface Applicant {
  answers: Answers;
  /** The day of applying, which is also the day of asking. */
  day: Day;
  readingDay: number;
}

/** Who qualifies, and what they are asked, does not depend on the later bills, which are most of the work. */
const firstBillOnly = remembering((program: Program): Program => ({
  ...program,
  periods: program.periods.map((period) => (period.kind === 'relative' ? { ...period, count: 1 } : period)),
}));

/** Undefined where the engine refuses the answers, as it does a birth after the day of asking. */
export function resultFor(program: Program, { answers, day, readingDay }: Applicant): Evaluation | undefined {
  const dated = program.window.automatic ? answers : { ...answers, appliedOn: day };
  const result = attempt(() =>
    evaluateProgram(program, readInput(program, { answers: dated, readingDay }, bundledPrograms), day),
  );
  return result instanceof InputError ? undefined : result;
}

function plainAnswer(question: Question, { discount }: Program, day: Day): AnswerValue | undefined {
  switch (question.type) {
    case 'boolean':
      return false;
    case 'birth-dates':
      return [dayIn(addMonths(monthOf(day), -12 * 40), dayOfMonth(day))];
    case 'choices':
      return [];
    case 'count':
      return question.id === 'people' || discount.rules.some(({ times }) => times === question.id)
        ? Math.min(3, question.max ?? DEFAULT_MAX_COUNT)
        : 0;
    case 'yen':
      return question.isBasicCharge ? undefined : '5000';
    case 'date':
      // A start on a reading day makes every bill a whole one.
      return question.none
        ? 'none'
        : dayIn(addMonths(monthOf(day), dayOfMonth(day) > READING_DAY ? 1 : 0), READING_DAY);
    default:
      return optionsOf(question)[0]!.value;
  }
}

export const plainAnswers = (program: Program, day: Day): Answers =>
  Object.fromEntries(
    program.questions
      .filter(({ optional }) => !optional)
      .map((question) => [question.id, plainAnswer(question, program, day)]),
  );

/** How many tests stand between a household and this condition. */
function distance({ state, needs, conditions = [] }: ConditionResult): number {
  if (state === 'met') return 0;
  const parts = conditions.map(distance);
  return !needs ? 1 : needs === 'any' ? Math.min(...parts) : parts.reduce((a, b) => a + b);
}

/** Like `distance`, but an `any` has to be met by the part that `route` leads through and by no other. */
function distanceBy(conditions: ConditionResult[], route: number[], isAny = false): number {
  const [next, ...rest] = route;
  return conditions.reduce((total, condition, index) => {
    if (index !== next) return total + (!isAny ? distance(condition) : condition.state === 'met' ? 0.5 : 0);
    return (
      total +
      (rest.length > 0 ? distanceBy(condition.conditions ?? [], rest, condition.needs === 'any') : distance(condition))
    );
  }, 0);
}

/**
 * Changes one answer at a time for as long as that brings the household nearer to qualifying, by the engine's own
 * verdicts. `route` is the place of a test in the conditions, which is then to be what decides.
 */
export function qualified(program: Program, start: Applicant, route: number[] = []): Applicant {
  const costOf = (applicant: Applicant): number => {
    const result = resultFor(firstBillOnly(program), applicant);
    return result ? distanceBy(result.conditions, route) : Infinity;
  };
  const tests = conditionsIn(program).flatMap(([path, test]) =>
    path.startsWith('conditions') && 'answer' in test ? test : [],
  );
  let [best, least, before] = [start, costOf(start), Infinity];
  while (least > 0 && least < before) {
    before = least;
    for (const test of tests) {
      const plain = plainAnswer(questionOf(program, test.answer)!, program, best.day);
      const tries = [plain, ...answersTo(test, program, best)];
      for (const value of test.test === 'by-period-start' ? [best.day, program.window.from] : tries) {
        if (least === 0) return best;
        const tried = { ...best, answers: { ...best.answers, [test.answer]: value } };
        const cost = costOf(tried);
        if (cost < least) [best, least] = [tried, cost];
      }
    }
  }
  return best;
}

/** Only the answers that this household would be asked for, beside those in `kept`. */
export function asAsked(program: Program, applicant: Applicant, kept: string[]): Applicant | undefined {
  const answers: Answers = {};
  for (let ids = kept; ;) {
    for (const id of ids) if (applicant.answers[id] !== undefined) answers[id] = applicant.answers[id];
    const result = resultFor(firstBillOnly(program), { ...applicant, answers });
    if (!result) return undefined;
    const open = result.missing.map((path) => path.replace('answers.', ''));
    ids = open.filter((id) => applicant.answers[id] !== undefined && !(id in answers)).slice(0, 1);
    if (ids.length === 0) return { ...applicant, answers };
  }
}
