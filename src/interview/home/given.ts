import * as z from 'zod/mini';
import { attempt, InputError, under } from '../../basics/input-error.js';
import { readingCalendar } from '../../basics/reading-days.js';
import { patched } from '../../basics/records.js';
import { validate } from '../../basics/validate.js';
import { readInput } from '../../format/read-input.js';
import { readUsage } from '../../home/read-usage.js';
import { mostExactWay, wayTaken } from '../../home/ways.js';
import { termsOf } from '../../prices/plans.js';
import { type Context, type Interview, newInterview, newVisit, QUOTE } from '../state/state.js';
import { arrivedWith } from './arrival.js';
import { offeringOf } from './offering.js';

const givenShape = z.strictObject({ input: z.optional(z.unknown()), usage: z.optional(z.unknown()) });

function read(data: unknown, context: Context): Interview {
  const given = data as z.infer<typeof givenShape>;
  validate(givenShape, given?.usage ? { ...given, usage: {} } : given);
  const described = context.priceFiles.flatMap(({ plans = [] }) => plans);
  const input = under('input', () =>
    readInput(offeringOf(context).terms, given.input ?? {}, [...described.map(termsOf), ...context.peers]),
  );
  const usage = under('usage', () => readUsage(given.usage ?? {}, readingCalendar(input)));
  const amperes = input.answers?.amperes;
  const answers = patched(input.answers, { amperes: undefined, plan: undefined });
  const size = patched(usage.size, { amperes: Number(amperes) || usage.size?.amperes });
  const home = { input: { ...input, answers }, usage: { ...usage, size, way: wayTaken(usage) ?? mostExactWay(usage) } };
  const isEnough = home.usage.way ?? input.typicalBill ?? input.bills;
  return arrivedWith(home, () => ({ answers, typicalAnswers: input.typicalAnswers }), context.day, context, {
    isSettled: Boolean(isEnough),
  });
}

/** A fresh interview from a host's `household`, or one that says what is wrong with it. It is a part of its own, as readings need the table of holidays. */
export function withHousehold(data: unknown, context: Context): Interview {
  const interview = attempt(() => read(data, context));
  if (!(interview instanceof InputError)) return interview;
  return { ...newInterview(), program: QUOTE, visits: { [QUOTE]: { ...newVisit(), refusal: interview.issues } } };
}
