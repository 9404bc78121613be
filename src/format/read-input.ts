import * as z from 'zod/mini';
import { refuse } from '../basics/input-error.js';
import { LIMITS } from '../basics/limits.js';
import { checkReadings } from '../basics/reading-days.js';
import { validate } from '../basics/validate.js';
import { amount, day, id, month, monthRange, type Shape, signedAmount, wholeNumber } from '../basics/value-schemas.js';
import { type Bill, BILL_LINES, isSignedLine } from './bill.js';
import { type AnswerValue, DEFAULT_MAX_COUNT, type Input, MOST_PEOPLE } from './input.js';
import type { Program, Question } from './program.js';
import { optionsOf } from './questions.js';

export const billFields: Record<string, Shape<string | undefined>> = Object.fromEntries(
  BILL_LINES.map((line) => [line, z.optional(isSignedLine(line) ? signedAmount : amount)]),
);
const billShape: Shape<Bill> = z.strictObject(billFields);

function answerShape(question: Question): Shape<AnswerValue> {
  const option = (): Shape<string | number> => z.literal(optionsOf(question).map(({ value }) => value));
  switch (question.type) {
    case 'boolean':
      return z.boolean();
    case 'count': {
      const count = wholeNumber(0, question.max ?? DEFAULT_MAX_COUNT);
      return question.byBill ? z.union([count, z.record(month, count)]) : count;
    }
    case 'yen':
      return amount;
    case 'date':
      return question.none ? z.union([day, z.literal('none')]) : day;
    case 'birth-dates':
      return z.array(day).check(z.maxLength(MOST_PEOPLE));
    case 'choices':
      return z.array(option());
    default:
      return option();
  }
}

function inputShape(questions: Question[]): Shape<Input> {
  const answers = z.strictObject({
    ...Object.fromEntries(questions.map((question) => [question.id, z.optional(answerShape(question))])),
    plan: z.optional(id),
    appliedOn: z.optional(day),
  });
  const answersFromBill = z.optional(z.record(month, answers));
  const event = z.discriminatedUnion('type', [
    z.strictObject({ type: z.enum(['supply-ends']), on: day, supposed: z.optional(z.boolean()) }),
    z.strictObject({ type: z.enum(['discount-cancelled', 'revoked']), on: day }),
    z.strictObject({ type: z.enum(['contract-change']), on: day, answers, answersFromBill }),
  ]);
  return z.strictObject({
    answers: z.optional(answers),
    typicalAnswers: z.optional(answers),
    answersFromBill,
    readingDay: z.optional(wholeNumber(1, 31)),
    readings: z.optional(z.record(month, day)),
    typicalBill: z.optional(billShape),
    typicalBills: z.optional(z.record(month, billShape)),
    bills: z.optional(z.record(month, billShape)),
    agreedBills: z.optional(monthRange),
    events: z.optional(z.array(event).check(z.maxLength(LIMITS.events))),
  });
}

const shapes = new WeakMap<Program, { peers: readonly Program[]; shape: Shape<Input> }>();

function shapeFor(program: Program, peers: readonly Program[]): Shape<Input> {
  let cached = shapes.get(program);
  if (cached?.peers !== peers) {
    // The program's own questions come last, so they win where an id is shared.
    cached = { peers, shape: inputShape([...peers, program].flatMap(({ questions }) => questions)) };
    shapes.set(program, cached);
  }
  return cached.shape;
}

/** Checks input for one program. An answer that only one of `peers` asks for is checked too. */
export function readInput(program: Program, data: unknown, peers: readonly Program[]): Input {
  const input = validate(shapeFor(program, peers), data);
  checkReadings(input);
  input.events?.forEach(({ type }, index) => {
    if (
      (type === 'revoked' && !program.events?.revoked) ||
      (type === 'discount-cancelled' && !program.events?.cancelled)
    ) {
      refuse(
        `events.${index}.type`,
        `The terms of this program have no "${type}"`,
        `この割引の規約に「${type}」の定めはありません`,
      );
    }
  });
  return input;
}
