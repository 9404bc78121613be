import { addDays, addMonths, type Day, dayIn, dayOfMonth, isDay, later, type Month } from '../../basics/calendar.js';
import { firstNumbers, jsonOf } from '../../basics/records.js';
import { bornWithin, casesOf, edgesOfNumber, placesPeriod } from '../../engine/eligibility/answer-cases.js';
import type { Facts } from '../../engine/eligibility/single-condition.js';
import type { Situation } from '../../engine/situation.js';
import { type AnswerValue, DEFAULT_MAX_COUNT, type Input, MOST_PEOPLE } from '../../format/input.js';
import type { Condition, Program, Question } from '../../format/program.js';
import { optionsOf, OTHER, questionOf } from '../../format/questions.js';
import { answersIn, conditionsIn, isGroup, stepsWithBill } from '../../format/walk.js';
import type { Basis } from '../basis.js';
import type { Pricing } from '../household.js';
import { USUAL, USUAL_MONTHS_TO_START } from '../margins.js';
import type { Precision } from '../outlook.js';
import { answersLeftOpen } from '../use/contracts.js';

/** The answers to try, likeliest first. */
export interface Trials {
  values: AnswerValue[];
  /** Days between those, to try as well where the bound allows. */
  between?: Day[];
  /** Some answer that the rules tell apart may not be among them. */
  isPartial?: boolean;
  /** Set where the values come from a usual range. It is the basis that tells the customer so. */
  span?: Basis;
  precision?: Precision;
}

const MOST_PICKS_COMBINED = 5;
const MOST_DAYS_IN_MONTH = 31;

function middleFirst<T>(items: T[]): T[] {
  const middle = (items.length - 1) >> 1;
  return [...items.slice(middle), ...items.slice(0, middle)];
}

const testsOn = (program: Program, id: string): Condition[] =>
  conditionsIn(program).flatMap(([, test]) => (!isGroup(test) && answersIn(test).includes(id) ? test : []));

/** Every set of picks, counting as one those that the same tests name. */
function pickTrials(program: Program, question: Question): Trials {
  const tests = testsOn(program, question.id);
  const kindOf = (value: unknown): string =>
    `${value === OTHER} ${tests.map((test) => 'values' in test && test.values.some((named) => `${named}` === `${value}`))}`;
  const kinds = [...new Map(optionsOf(question).map(({ value }) => [kindOf(value), value])).values()];
  if (kinds.length > MOST_PICKS_COMBINED)
    return { values: [[], ...kinds.map((kind) => [kind]), kinds], isPartial: true };
  return {
    values: kinds.reduce<(string | number)[][]>((sets, kind) => [...sets, ...sets.map((set) => [...set, kind])], [[]]),
  };
}

/** A count that a rate is multiplied by. Counts that differ by bill have too many combinations to try. */
function countTrials(
  program: Program,
  { id, max = DEFAULT_MAX_COUNT, byBill }: Extract<Question, { type: 'count' }>,
): Trials {
  return { values: [...new Set([Math.min(1, max), 0, max, ...edgesOfNumber(program, id, max)])], isPartial: byBill };
}

function yenTrials(program: Program, question: Question): Trials {
  const edges = edgesOfNumber(program, question.id, Infinity);
  const { likely, low, high } = USUAL.yen;
  const values = [...new Set([likely, low, high, ...edges])].map(String);
  const span = { low: Math.min(low, ...edges), likely, high: Math.max(high, ...edges) };
  return { values, span: ['usual-yen', question.label, span], precision: 'rough' };
}

/** The days at which a test of a date changes its outcome. */
function edgesOf(test: Condition, id: string, { answers, appliedOn }: Facts): Day[] {
  if (test.test === 'date') return [test.from ?? [], test.to ?? []].flat();
  if (test.test !== 'days-after') return [];
  const isSince = test.since === id;
  const other = `${answers[isSince ? test.answer : (test.since ?? '')]}`;
  return [test.atLeast ?? [], test.atMost ?? []]
    .flat()
    .map((days) => addDays(isDay(other) ? other : appliedOn, isSince ? -days : days));
}

/** A day after every event and every month's own bill, if there are any. */
export function dayAfterAll({ events, bills, typicalBills }: Input, { usage, whatIf }: Pricing): Day | undefined {
  const months = jsonOf([events, bills, typicalBills, usage, whatIf]).match(/\d{4}-\d\d/g);
  return months ? dayIn(addMonths(months.reduce(later), 1), 1) : undefined;
}

/** The days on each side of a test, and for a day that places the period, starts in the months ahead and after anything dated. */
function dayTrials(program: Program, question: Question, situation: Situation, lastDated?: Day): Trials {
  const { facts, settings, possiblePlans, history } = situation;
  const { appliedOn } = facts;
  const values: AnswerValue[] = [appliedOn];
  for (const test of testsOn(program, question.id))
    for (const day of edgesOf(test, question.id, facts)) values.push(addDays(day, -1), day, addDays(day, 1));
  if ('none' in question && question.none) values.push('none');
  if (!placesPeriod(program, question.id)) return { values };
  const { readingIn } = settings[0]!;
  const fromSupply = possiblePlans.find(({ supplyStartsOn }) => supplyStartsOn)?.rule;
  // A period starts on the day after the one that it waits for.
  const wait = Number(fromSupply?.kind === 'relative' && fromSupply.after?.answer === question.id);
  for (let ahead = 0; ahead <= USUAL_MONTHS_TO_START; ahead++) {
    const month: Month = addMonths(appliedOn, ahead);
    // A first bill is longest when supply starts on a reading day, and shortest on the day before.
    const days = fromSupply
      ? [0, 1].map((early) => addDays(readingIn(month), -early - wait))
      : [dayIn(month, dayOfMonth(appliedOn))];
    values.push(...days.filter((day) => day > appliedOn));
  }
  if (lastDated && lastDated > appliedOn) values.push(lastDated);
  // Where the rate goes by the size of the bill or changes within it, a first bill of any length can give the most.
  const isUneven = stepsWithBill(program) || history.stages.length > 1;
  const length = fromSupply && isUneven ? USUAL_MONTHS_TO_START * MOST_DAYS_IN_MONTH : 0;
  return {
    values,
    between: firstNumbers(length)
      .map((days) => addDays(appliedOn, days))
      .filter((day) => !values.includes(day)),
    span: ['usual-start', question.label, appliedOn, USUAL_MONTHS_TO_START],
    precision: 'about',
  };
}

/** Each answer to a question that the rules tell apart. */
export function trialsFor(program: Program, question: Question, situation: Situation, lastDated?: Day): Trials {
  const { appliedOn } = situation.facts;
  const open = (values: AnswerValue[]): Trials => {
    const left = answersLeftOpen(program, situation, question.id, values);
    return { values: middleFirst(left.length > 0 ? left : values) };
  };
  const cases = casesOf(program, question, appliedOn);
  if (cases) return open(cases.map(({ value }) => value));
  switch (question.type) {
    case 'boolean':
      return open([false, true]);
    case 'choices':
      return pickTrials(program, question);
    case 'yen':
      return yenTrials(program, question);
    case 'count':
      return countTrials(program, question);
    case 'date':
      return dayTrials(program, question, situation, lastDated);
    case 'birth-dates': {
      const fitting = testsOn(program, question.id).flatMap((test) =>
        test.test === 'people' ? Array<Day>(test.atLeast ?? 1).fill(bornWithin(test.who, appliedOn)) : [],
      );
      return { values: [fitting.slice(0, MOST_PEOPLE), []], isPartial: true };
    }
    default:
      return open(optionsOf(question).map(({ value }) => value));
  }
}

/** A date or a prefecture that only stands for its case must not start the supply or choose an area. */
export function standsForItsCase(program: Program, id: string, value: AnswerValue): boolean {
  const question = questionOf(program, id);
  if (question?.type === 'date') return !placesPeriod(program, id);
  return (
    question?.type === 'prefecture' &&
    !casesOf(program, question, '')!.some((one) => one.kind === 'named' && one.value === value)
  );
}
