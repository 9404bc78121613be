import { addDays, type Day, daysBetween } from '../../basics/calendar.js';
import { type AnswerCase, toldApart } from '../../engine/eligibility/answer-cases.js';
import { MET, runTest } from '../../engine/eligibility/single-condition.js';
import type { AnswerValue, Answers } from '../../format/input.js';
import type { Condition, Program, Question, Value } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { termsOf } from '../../prices/plans.js';

// Which answers differ is the engine's to say. Here they are only paired, so that the sheet shows both sides of a line.

export type AnswerTest = Extract<Condition, { answer: string }>;

interface Known {
  answers: Answers;
  day: Day;
}

const casesIn = (part: Partial<Program>, question: Question, { answers, day }: Known): AnswerCase[] =>
  toldApart({ ...termsOf({ id: question.id }), ...part }, question, { answers, appliedOn: day }).cases;

/** The answers at each end of a case, and for days those just beyond, in order. Nobody lives in a home of none. */
function endsOf(one: AnswerCase, { id, type }: Question): AnswerValue[] {
  if (one.kind === 'days')
    return [one.from ? [addDays(one.from, -1), one.from] : [], one.to ? [one.to, addDays(one.to, 1)] : []].flat();
  if (one.kind !== 'numbers') return [one.value];
  const ends = [one.from, one.to ?? one.from].filter((end) => end > 0 || id !== 'people');
  return type === 'yen' ? ends.map(String) : ends;
}

const passes = (test: AnswerTest, value: AnswerValue, { window }: Program, { answers, day }: Known): boolean =>
  runTest(test, { answers: { ...answers, [test.answer]: value }, appliedOn: day, window, calendars: [] }).best === MET;

/** The last day that passes on the way to `far`, and the next. Empty where even `far` passes. */
function lastPassing(inside: Day, far: Day, isInside: (day: Day) => boolean): Day[] {
  if (isInside(far)) return [];
  const gap = daysBetween(inside, far);
  if (Math.abs(gap) <= 1) return [inside, far];
  const middle = addDays(inside, Math.trunc(gap / 2));
  return isInside(middle) ? lastPassing(middle, far, isInside) : lastPassing(inside, middle, isInside);
}

const DAYS_OF_LONGEST_LIFE = 120 * 365;

/** A case of ages holds birth dates well inside it, so one of them is moved to where the verdict turns. */
function birthdaySides([born, ...others]: Day[], day: Day, isInside: (value: Day[]) => boolean): Day[][][] {
  return [addDays(day, -DAYS_OF_LONGEST_LIFE), day]
    .map((far) => lastPassing(born!, far, (one) => isInside([one, ...others])).map((one) => [one, ...others]))
    .filter((pair) => pair.length > 0);
}

/** Every answer that one test tells apart. */
export function answersTo(test: AnswerTest, program: Program, known: Known): AnswerValue[] {
  const question = questionOf(program, test.answer)!;
  // A limit that holds only if the day is known still has two sides for those who know it.
  const firm = test.test === 'date' ? { ...test, ifKnown: false } : test;
  const ends = casesIn({ conditions: [firm] }, question, known).flatMap((one) => endsOf(one, question));
  return test.test === 'number' ? ends.toSorted((a, b) => Number(a) - Number(b)) : ends;
}

/** For each line that a test draws, the answer that passes and its neighbour that does not. */
export function sidesOf(test: AnswerTest, program: Program, known: Known): AnswerValue[][] {
  const isInside = (value: AnswerValue): boolean => passes(test, value, program, known);
  const values = answersTo(test, program, known);
  const inside = values.find(isInside);
  const birthdays = test.test === 'people' && inside ? birthdaySides(inside as Day[], known.day, isInside) : [];
  if (birthdays.length > 0) return birthdays;
  if (['is', 'one-of', 'listed'].includes(test.test)) {
    const outside = values.findLast((value) => !isInside(value));
    // The usual household already has a listed answer.
    return [[test.test === 'listed' ? undefined : inside, outside].filter((value) => value !== undefined)];
  }
  const ordered = values.filter((value) => value !== 'none');
  return ordered.slice(1).flatMap((value, index) => {
    const pair = [ordered[index]!, value];
    return isInside(value) === isInside(pair[0]!) ? [] : [isInside(value) ? pair.reverse() : pair];
  });
}

/** The answers that a table of amounts tells apart: each one alone, or the start of each band beside the end of the last. */
export function stepsOf(lookup: Extract<Value, { answer: string }>, program: Program, known: Known): AnswerValue[][] {
  const question = questionOf(program, lookup.answer)!;
  const cases = casesIn({ discount: { rules: [{ kind: 'fixed', value: lookup }] } }, question, known);
  if ('table' in lookup) return cases.flatMap(({ value }) => (`${value}` in lookup.table ? [[value]] : []));
  return cases
    .slice(1)
    .map(({ kind, value }, index) =>
      kind === 'people' ? [value, (value as Day[]).slice(1)] : [value, ...endsOf(cases[index]!, question).slice(-1)],
    );
}
