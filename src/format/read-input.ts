import * as z from 'zod/mini';
import { refuse } from '../basics/input-error.js';
import { LIMITS } from '../basics/limits.js';
import type { Amount } from '../basics/money.js';
import { checkReadings } from '../basics/reading-days.js';
import { validate } from '../basics/validate.js';
import {
  amount,
  day,
  dayOrNone,
  id,
  month,
  monthRange,
  type Shape,
  signedAmount,
  sparseObject,
  wholeNumber,
} from '../basics/value-schemas.js';
import { type Bill, BILL_LINES, type BillLine, isSignedLine } from './bill.js';
import { type Answers, type AnswerValue, DEFAULT_MAX_COUNT, type Input, MOST_PEOPLE } from './input.js';
import type { Program, Question } from './program.js';
import { optionsOf } from './questions.js';

export const billFields: Record<string, Shape<string | undefined>> = Object.fromEntries(
  BILL_LINES.map((line) => [line, z.optional(isSignedLine(line) ? signedAmount : amount)]),
);
const billShape: Shape<Bill> = sparseObject<Bill>(
  Object.fromEntries(BILL_LINES.map((line) => [line, isSignedLine(line) ? signedAmount : amount])) as Record<
    BillLine,
    Shape<Amount>
  >,
);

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
      return question.none ? dayOrNone : day;
    case 'birth-dates':
      return z.array(day).check(z.maxLength(MOST_PEOPLE));
    case 'choices':
      return z.array(option());
    default:
      return option();
  }
}

function inputShape(questions: Question[]): Shape<Input> {
  const answers = sparseObject<Answers>({
    ...Object.fromEntries(questions.map((question) => [question.id, answerShape(question)])),
    plan: id,
    appliedOn: day,
  });
  const answersFromBill = z.record(month, answers);
  const event = z.discriminatedUnion('type', [
    z.strictObject({ type: z.enum(['supply-ends']), on: day, supposed: z.optional(z.boolean()) }),
    z.strictObject({ type: z.enum(['discount-cancelled', 'revoked']), on: day }),
    z.strictObject({
      type: z.enum(['contract-change']),
      on: day,
      answers,
      answersFromBill: z.optional(answersFromBill),
    }),
  ]);
  return sparseObject<Input>({
    answers,
    typicalAnswers: answers,
    answersFromBill,
    supplyStartsOn: day,
    readingDay: wholeNumber(1, 31),
    readings: z.record(month, day),
    typicalBill: billShape,
    typicalBills: z.record(month, billShape),
    bills: z.record(month, billShape),
    agreedBills: monthRange,
    events: z.array(event).check(z.maxLength(LIMITS.events)),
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

/** Checks input for one program. It also accepts, and checks, the answers that only `peers` ask for. */
export function readInput(program: Program, data: unknown, peers: readonly Program[]): Input {
  const input = validate(shapeFor(program, peers), data);
  if (input.readings) checkReadings(input);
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
