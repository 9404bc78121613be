import { addDays, addMonths, type Day, dayIn, dayOfMonth, later } from '../../basics/calendar.js';
import { firstNumbers } from '../../basics/records.js';
import { type AnswerCase, casesOf, placesPeriod, toldApart } from '../../engine/eligibility/answer-cases.js';
import type { Situation } from '../../engine/situation.js';
import { type AnswerValue, DEFAULT_MAX_COUNT, type Input } from '../../format/input.js';
import type { Program, Question } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { stepsWithBill } from '../../format/walk.js';
import type { Basis } from '../basis.js';
import type { Pricing } from '../household.js';
import { USUAL, USUAL_MONTHS_TO_START } from '../margins.js';
import type { Precision } from '../outlook.js';
import { answersLeftOpen } from '../use/contracts.js';

/** The answers to try, likeliest first. */
export interface Trials {
  values: AnswerValue[];
  /** Some answer that the rules tell apart may not be among them. */
  isPartial?: boolean;
  /** Set where the values come from a usual range. It is the basis that tells the customer so. */
  span?: Basis;
  precision?: Precision;
}

const MOST_DAYS_IN_MONTH = 31;

function middleFirst<T>(items: T[]): T[] {
  const middle = (items.length - 1) >> 1;
  return [...items.slice(middle), ...items.slice(0, middle)];
}

const endsOf = (one: AnswerCase): AnswerValue[] =>
  one.kind === 'numbers' || one.kind === 'days' ? [one.from ?? [], one.to ?? []].flat() : [one.value];

/** A day after every event and every month's own bill, if there are any. */
export function dayAfterAll({ events = [], bills, typicalBills }: Input, { usage, whatIf }: Pricing): Day | undefined {
  const { yen, total, lines, kwh, linesByMonth } = usage;
  const dated = [
    ...Object.keys({ ...bills, ...typicalBills, ...linesByMonth, ...kwh?.byMonth }),
    ...[...events, yen, total, lines, kwh?.oneMonth, whatIf].flatMap((one) =>
      one && 'on' in one ? one.on : one && 'month' in one ? (one.month ?? []) : [],
    ),
  ];
  return dated.length > 0 ? dayIn(addMonths(dated.reduce(later), 1), 1) : undefined;
}

/** The days on which a period may start: in the months ahead, and after anything dated. */
function startDays(program: Program, id: string, situation: Situation, lastDated?: Day): Day[] {
  const { facts, settings, possiblePlans, history } = situation;
  const { appliedOn } = facts;
  const fromSupply = possiblePlans.find(({ supplyStartsOn }) => supplyStartsOn)?.rule;
  // A period starts on the day after the one that it waits for.
  const wait = Number(fromSupply?.kind === 'relative' && fromSupply.after?.answer === id);
  const usual = firstNumbers(USUAL_MONTHS_TO_START + 1).flatMap((ahead) => {
    const month = addMonths(appliedOn, ahead);
    // A first bill is longest when supply starts on a reading day, and shortest on the day before.
    return fromSupply
      ? [0, 1].map((early) => addDays(settings[0]!.readingIn(month), -early - wait))
      : dayIn(month, dayOfMonth(appliedOn));
  });
  // Where the rate goes by the size of the bill or changes within it, a first bill of any length can give the most.
  const isUneven = fromSupply && (stepsWithBill(program) || history.stages.length > 1);
  const every = firstNumbers(isUneven ? USUAL_MONTHS_TO_START * MOST_DAYS_IN_MONTH : 0);
  return [...usual, lastDated ?? '', ...every.map((days) => addDays(appliedOn, days))].filter((day) => day > appliedOn);
}

/** Each answer to a question that the rules tell apart, with the usual ones where the answer itself moves the amount. */
export function trialsFor(program: Program, question: Question, situation: Situation, lastDated?: Day): Trials {
  const { id, label } = question;
  const { appliedOn } = situation.facts;
  const { cases, isPartial } = toldApart(program, question, situation.facts);
  const edges = cases.length > 1 ? cases.flatMap(endsOf) : [];
  const usualAnd = (...usual: AnswerValue[]): AnswerValue[] => [...new Set([...usual, ...edges])];
  const isByCase = casesOf(program, question, appliedOn) !== undefined;
  if (question.type === 'yen') {
    const { likely, low, high } = USUAL.yen;
    const amounts = usualAnd(likely, low, high).map(Number);
    const span = { low: Math.min(...amounts), likely, high: Math.max(...amounts) };
    return { values: amounts.map(String), span: ['usual-yen', label, span], precision: 'rough' };
  }
  if (question.type === 'count' && !isByCase) {
    const { max = DEFAULT_MAX_COUNT } = question;
    return { values: usualAnd(Math.min(1, max), 0, max), isPartial };
  }
  if (question.type === 'date' && !isByCase) {
    const days = usualAnd(appliedOn);
    if (!placesPeriod(program, id)) return { values: days };
    const values = [...new Set([...days, ...startDays(program, id, situation, lastDated)])];
    return { values, span: ['usual-start', label, appliedOn, USUAL_MONTHS_TO_START], precision: 'about' };
  }
  const values = cases.map(({ value }) => value);
  if (isPartial || question.type === 'choices') return { values, isPartial };
  const left = answersLeftOpen(program, situation, id, values);
  return { values: middleFirst(left.length > 0 ? left : values) };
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
