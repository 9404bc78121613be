import { ageOn, type Day } from '../basics/calendar.js';
import { firstNumbers } from '../basics/records.js';
import { type AnswerCase, casesOf, toldApart } from '../engine/eligibility/answer-cases.js';
import { situationOf } from '../engine/situation.js';
import type { Input } from '../format/input.js';
import type { Program, Question } from '../format/program.js';
import { LARGEST_HOUSEHOLD } from '../home/household-use.js';
import type { Setup } from './household.js';
import { answersLeftOpen } from './use/contracts.js';

const EVERY_SIZE = firstNumbers(LARGEST_HOUSEHOLD).map((index) => index + 1);
const ADULT_AGE = 18;

const asksSize = ({ id, type }: Question): boolean => id === 'people' && type === 'count';

/** A program's own question about the household's size. */
export const sizeQuestion = ({ questions }: Program): Question | undefined => questions.find(asksSize);

export const nearestTo = (wanted: number, sizes: number[]): number[] =>
  sizes.toSorted((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));

/** The sizes that one question leaves: those of its answer, or while it has none, of any answer that could qualify. */
function sizesBy(question: Question, input: Input, { program, asOf }: Pick<Setup, 'program' | 'asOf'>): number[] {
  const { id } = question;
  const situation = situationOf(program, input, asOf);
  const { answers, appliedOn } = situation.facts;
  const cases = asksSize(question)
    ? toldApart(program, question, situation.facts).cases
    : (casesOf(program, question, appliedOn) ?? []);
  const values = cases.map(({ value }) => value);
  const possible = answers[id] === undefined ? answersLeftOpen(program, situation, id, values) : [answers[id]];
  const ranges = possible.map((value): { from: number; to?: number } => {
    if (typeof value === 'number') {
      // A tap on 「4人以上」 gives only the case.
      const holds = (one: AnswerCase): one is AnswerCase & { kind: 'numbers' } =>
        one.kind === 'numbers' && one.from <= value && value <= (one.to ?? value);
      return (input.answers?.[id] === undefined && cases.find(holds)) || { from: value, to: value };
    }
    const born = value as Day[];
    // Children live with an adult.
    return { from: born.length + Number(born.every((day) => ageOn(day, appliedOn) < ADULT_AGE)) };
  });
  return EVERY_SIZE.filter((size) =>
    ranges.some(({ from, to = size }) => Math.min(from, LARGEST_HOUSEHOLD) <= size && size <= to),
  );
}

/** The sizes of household that agree with a program's questions about who lives in the home. The largest means that or more. */
export const sizesLeft = (input: Input, setup: Pick<Setup, 'program' | 'asOf'>): number[] =>
  setup.program.questions
    .filter((question) => asksSize(question) || question.type === 'birth-dates')
    .reduce((sizes, question) => {
      const left = sizesBy(question, input, setup).filter((size) => sizes.includes(size));
      return left.length > 0 ? left : sizes;
    }, EVERY_SIZE);
