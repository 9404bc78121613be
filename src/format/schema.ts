import * as z from 'zod/mini';
import { LIMITS } from '../basics/limits.js';
import { expecting } from '../basics/validate.js';
import { amount, day, id, listOf, matching, month, type Shape, text, wholeNumber } from '../basics/value-schemas.js';
import { YEN_LINES } from './bill.js';
import type { Input } from './input.js';
import { CIRCUMSTANCES, type Condition, type Program, type Question, type Value } from './program.js';

const maybe = z.optional;
const flag = maybe(z.boolean());
const clause = maybe(z.string().check(z.maxLength(60)));
const count = wholeNumber(0, 1_000_000_000);
const optionValue = z.union([z.string().check(z.minLength(1), z.maxLength(64)), count]);

const who = z.strictObject({
  bornFrom: maybe(day),
  bornTo: maybe(day),
  minAge: maybe(wholeNumber(0, 150)),
  maxAge: maybe(wholeNumber(0, 150)),
  ageOn: maybe(day),
});

const bounded = { atLeast: maybe(count), atMost: maybe(count) };
const billAmount = { of: listOf(z.enum(YEN_LINES)), withoutTax: flag };
const days = maybe(wholeNumber(-36_500, 36_500));
const dayOfMonth = maybe(wholeNumber(1, 31));

const explained = {
  clause,
  label: maybe(text),
  remedy: maybe(text),
  remedyWhen: maybe(z.lazy((): Shape<Condition> => condition)),
  offer: maybe(text),
  refusal: maybe(text),
  ongoing: flag,
};
const onAnswer = { ...explained, answer: id };

export const condition: Shape<Condition> = z.discriminatedUnion('test', [
  z.strictObject({ test: z.enum(['all', 'any']), ...explained, of: listOf(z.lazy(() => condition)) }),
  z.strictObject({ test: z.enum(['applied']), ...explained }),
  z.strictObject({ test: z.enum(['is']), ...onAnswer, value: z.boolean() }),
  z.strictObject({ test: z.enum(['one-of']), ...onAnswer, values: listOf(optionValue) }),
  z.strictObject({ test: z.enum(['listed']), ...onAnswer }),
  z.strictObject({ test: z.enum(['number']), ...onAnswer, ...bounded }),
  z.strictObject({ test: z.enum(['date']), ...onAnswer, from: maybe(day), to: maybe(day), ifKnown: flag }),
  z.strictObject({ test: z.enum(['people']), ...onAnswer, who, atLeast: maybe(wholeNumber(1, 30)) }),
  z.strictObject({ test: z.enum(['by-period-start']), ...onAnswer, lateUntil: maybe(day) }),
  z.strictObject({
    test: z.enum(['applied-on']),
    ...explained,
    from: maybe(day),
    to: maybe(day),
    byReadingOf: maybe(month),
  }),
  z.strictObject({ test: z.enum(['reading-day']), ...explained, atLeast: dayOfMonth, atMost: dayOfMonth }),
  z.strictObject({ test: z.enum(['days-after']), ...onAnswer, since: maybe(id), atLeast: days, atMost: days }),
  z.strictObject({ test: z.enum(['bill-amount']), ...explained, ...billAmount, ...bounded }),
  z.strictObject({ test: z.enum(['bill-kwh']), ...explained, ...bounded }),
]);
const when = maybe(condition);

const asked = {
  id,
  label: text,
  hint: maybe(text),
  onBill: maybe(z.enum(['plan', 'contract', 'reading', 'kwh', 'total', 'lines'])),
  optional: flag,
  shared: flag,
};

export const question: Shape<Question> = z.discriminatedUnion('type', [
  z.strictObject({ type: z.enum(['prefecture', 'birth-dates']), ...asked }),
  z.strictObject({ type: z.enum(['boolean']), ...asked, meansToStay: flag }),
  z.strictObject({
    type: z.enum(['choice', 'choices']),
    ...asked,
    options: listOf(z.strictObject({ value: optionValue, label: text })),
    other: maybe(text),
    undecided: maybe(text),
  }),
  z.strictObject({ type: z.enum(['count']), ...asked, max: maybe(count), byBill: flag, per: maybe(text) }),
  z.strictObject({ type: z.enum(['yen']), ...asked, isBasicCharge: flag }),
  z.strictObject({
    type: z.enum(['date']),
    ...asked,
    none: maybe(text),
    starts: maybe(z.enum(['supply', 'plan'])),
    newSupplyWhen: when,
  }),
]);

const timed = { when, clause, label: maybe(text), negotiable: flag, lastDay: maybe(day) };

const period = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['bills']), ...timed, bills: z.strictObject({ first: month, last: maybe(month) }) }),
  z.strictObject({ kind: z.enum(['days']), ...timed, from: day, to: maybe(day) }),
  z.strictObject({
    kind: z.enum(['relative']),
    ...timed,
    count: maybe(wholeNumber(1, LIMITS.months)),
    begins: z.enum(['next-reading', 'current-bill', 'next-month', 'supply-start']),
    startsOn: maybe(id),
    after: maybe(z.strictObject({ answer: id, when })),
  }),
]);

const innerValue = z.lazy(() => value);
const bands = listOf(z.strictObject({ from: count, to: maybe(count), value: innerValue }));
const monthKey = matching(
  /^(\d{4}-)?(0[1-9]|1[0-2])$/,
  expecting('a month, like "2026-06", or "06" for every June', '年月（例："2026-06"）か月（例："06"）'),
);

const value: Shape<Value> = z.union([
  amount,
  z.discriminatedUnion('by', [
    z.strictObject({ by: z.enum(['month']), table: z.record(monthKey, innerValue), otherwise: maybe(innerValue) }),
    z.strictObject({
      by: z.enum(['answer']),
      answer: id,
      table: z.record(z.string(), innerValue),
      otherwise: maybe(innerValue),
    }),
    z.strictObject({ by: z.enum(['band']), answer: id, who: maybe(who), bands }),
    z.strictObject({ by: z.enum(['kwh', 'nth-bill', 'year']), bands }),
    z.strictObject({ by: z.enum(['amount']), ...billAmount, bands }),
  ]),
]);

const monthsLater = maybe(wholeNumber(0, 120));
const reward = z.strictObject({
  kind: z.enum(['points', 'gift']),
  name: text,
  on: maybe(day),
  monthsAfterStart: monthsLater,
  monthsAfterBill: monthsLater,
});

const valued = {
  when,
  clause,
  value,
  adds: flag,
  times: maybe(id),
  reward: maybe(reward),
  rounding: maybe(z.strictObject({ mode: z.enum(['down', 'up', 'nearest']), to: z.enum(['sen', 'yen']) })),
};

const rule = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['fixed', 'per-kwh']), ...valued }),
  z.strictObject({
    kind: z.enum(['percent']),
    ...valued,
    of: z.union([listOf(z.enum(YEN_LINES)), z.strictObject({ answer: id })]),
    withoutTax: flag,
    cutTo: maybe(wholeNumber(1, 100_000)),
  }),
  z.strictObject({
    kind: z.enum(['once', 'yearly']),
    ...valued,
    onBill: maybe(wholeNumber(1, LIMITS.months)),
    carryOver: flag,
  }),
]);

const note = { text, clause, when };

const example = z.strictObject({
  name: text,
  asOf: day,
  // Its shape depends on the program's questions, so lint.ts checks it.
  input: z.record(z.string(), z.unknown()) as Shape<Input>,
  expect: z.strictObject({
    eligibility: maybe(z.enum(['eligible', 'ineligible', 'ask-retailer', 'unknown'])),
    total: maybe(amount),
    reward: maybe(amount),
    from: maybe(day),
    to: maybe(day),
    discounts: maybe(z.record(month, amount)),
  }),
});

const link = maybe(matching(/^https?:\/\/\S+$/, expecting('an http(s) URL', 'http(s) で始まるURL')));

export const programSchema: Shape<Program> = z.strictObject({
  $schema: maybe(z.string()),
  format: z.enum(['denki-savings/program']),
  version: z.literal([1, 2, 3, 4]),
  id,
  name: text,
  retailer: text,
  summary: text,
  applyUrl: link,
  howToApply: maybe(text),
  termsUrl: link,
  window: z.strictObject({
    from: day,
    to: maybe(day),
    clause,
    automatic: flag,
    lateUntil: maybe(day),
    defaultsTo: maybe(id),
  }),
  endsOn: maybe(day),
  questions: z.array(question).check(z.maxLength(100)),
  conditions: z.array(condition).check(z.maxLength(200)),
  periods: listOf(period, 50),
  discount: z.strictObject({
    rules: listOf(rule),
    insideBill: flag,
    halveAtNoUse: flag,
    minPerBill: maybe(amount),
    maxPerBill: maybe(amount),
    maxTotal: maybe(amount),
    limit: maybe(z.strictObject({ to: z.enum(['bill', 'charge', 'minimum-charge']), clause })),
    proration: maybe(z.strictObject({ clause, daysWhenSupplyEnds: maybe(wholeNumber(28, 31)), none: flag })),
  }),
  notWith: maybe(z.union([listOf(id), z.literal('all')])),
  events: maybe(
    z.strictObject({
      cancelled: maybe(z.strictObject({ clause })),
      revoked: maybe(z.strictObject({ clause, clawback: z.enum(['certain', 'possible']) })),
    }),
  ),
  papers: maybe(listOf(z.strictObject(note))),
  notes: maybe(listOf(z.strictObject({ ...note, caution: flag }))),
  assumptions: maybe(listOf(z.strictObject({ ...note, on: maybe(z.enum(CIRCUMSTANCES)) }))),
  examples: maybe(listOf(example)),
  accepted: maybe(z.array(z.string().check(z.maxLength(64))).check(z.maxLength(1000))),
});
