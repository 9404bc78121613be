import { isDay } from '../../basics/calendar.js';
import { InputError } from '../../basics/input-error.js';
import { AMOUNT_PATTERN } from '../../basics/money.js';
import { firstNumbers, patched } from '../../basics/records.js';
import { leftBlank } from '../../basics/typing/field.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import type { Household } from '../../estimate/household.js';
import { type AnswerValue, DEFAULT_MAX_COUNT, MOST_PEOPLE } from '../../format/input.js';
import type { Question } from '../../format/program.js';
import { optionsOf } from '../../format/questions.js';
import { type Field, nearDay, oneTapField, pickField, single, type StepRule, withAnswers } from './rule.js';

/** The one field that a program's question needs. */
export function fieldFor(question: Question): Field {
  const { id: name } = question;
  const options = optionsOf(question).map(({ value }) => `${value}`);
  switch (question.type) {
    case 'boolean':
      return oneTapField(name, [true, false]);
    case 'choice':
      return oneTapField(name, options);
    case 'choices':
      return { name, type: 'choices', options };
    case 'prefecture':
      return { name, type: 'select', options };
    case 'count':
      return { name, type: 'count', bounds: [0, question.max ?? DEFAULT_MAX_COUNT] };
    default:
      return { name, type: question.type === 'yen' ? 'yen' : 'date' };
  }
}

/** The answer that a field's value stands for. Undefined if this question has no such answer, though another's may. */
export function answerFrom(question: Question, value: unknown): AnswerValue | undefined {
  const picked = (pick: unknown): string | number | undefined =>
    optionsOf(question).find((option) => `${option.value}` === `${pick}`)?.value;
  switch (question.type) {
    case 'boolean':
      return [true, false].find((truth) => `${truth}` === `${value}`);
    case 'choice':
    case 'prefecture':
      return picked(value);
    case 'choices': {
      const picks = [value].flat().map(picked);
      return picks.includes(undefined)
        ? undefined
        : optionsOf(question)
            .map((one) => one.value)
            .filter((one) => picks.includes(one));
    }
    case 'count':
      return typeof value === 'number' && value <= (question.max ?? DEFAULT_MAX_COUNT) ? value : undefined;
    default:
      return typeof value === 'string' && (question.type === 'yen' ? AMOUNT_PATTERN.test(value) : isDay(value))
        ? value
        : undefined;
  }
}

/** A field for each person, and always one to spare. */
const birthDatesRule = ({ id }: Question): StepRule => ({
  fields(_, held) {
    const count = Math.max(1, ...Object.keys(held).map((name) => Number(name) + 1 || 0)) + 1;
    return firstNumbers(Math.min(count, MOST_PEOPLE)).map((index) => ({ name: `${index}`, type: 'date' }));
  },
  apply: (household, values) =>
    withAnswers(household, { [id]: Object.values(values).filter((day) => isDay(`${day}`)) }),
  stored: ({ input }) => (input.answers?.[id] ? { ...(input.answers[id] as object) } : undefined),
});

/** The field that says "none", beside a list or a date. No question can have its name. */
export const NONE_FIELD = '_none';
/** A longer list waits behind "do you have any?". */
const MOST_LISTED_AT_ONCE = 3;
const MOST_BILLS_COUNTED = 24;

function listRule(question: Question): StepRule {
  const { id } = question;
  const isGated = optionsOf(question).length > MOST_LISTED_AT_ONCE;
  return {
    fields: (_, held) => [
      { ...pickField(NONE_FIELD, isGated ? ['none', 'some'] : ['none']), oneTap: ['none'], clears: [id] },
      ...(!isGated || held[NONE_FIELD] === 'some' || held[id]
        ? [{ ...fieldFor(question), clears: isGated ? [] : [NONE_FIELD] }]
        : []),
    ],
    apply: (household, values) => withAnswer(household, question, values[NONE_FIELD] === 'none' ? [] : values[id]),
    stored({ input }) {
      const picks = input.answers?.[id] as unknown[] | undefined;
      return (
        picks &&
        (picks.length === 0
          ? { [NONE_FIELD]: 'none' }
          : patched({}, { [NONE_FIELD]: isGated ? 'some' : undefined, [id]: picks }))
      );
    },
  };
}

function withAnswer(household: Household, question: Question, value: unknown): Household {
  const answer = answerFrom(question, value);
  if (answer === undefined) throw new InputError([leftBlank(question.id, optionsOf(question).length > 0)]);
  return withAnswers(household, { [question.id]: answer });
}

/** One count in all, or else a count for each bill. */
const byBillRule = (question: Question): StepRule => ({
  fields({ actual }, held) {
    const count = fieldFor(question);
    const months = [
      ...new Set([
        ...actual.months.slice(0, MOST_BILLS_COUNTED),
        ...Object.keys(held).filter((name) => name !== count.name),
      ]),
    ].sort();
    return [
      { ...count, clears: months },
      ...months.map((name) => ({ ...count, name, folded: true, clears: [count.name] })),
    ];
  },
  apply: (household, { [question.id]: inAll, ...byMonth }) =>
    withAnswers(household, { [question.id]: inAll ?? byMonth }),
  stored({ input }) {
    const answer = input.answers?.[question.id];
    return typeof answer === 'object' ? { ...answer } : single(question.id, answer);
  },
});

/** Asks a question in full. */
export function answerRule(question: Question): StepRule {
  const { id, type } = question;
  if (type === 'birth-dates') return birthDatesRule(question);
  if (type === 'choices') return listRule(question);
  if ('byBill' in question && question.byBill) return byBillRule(question);
  const hasNone = 'none' in question && Boolean(question.none);
  return {
    fields({ setup }) {
      const field = type === 'date' ? { ...fieldFor(question), near: nearDay(setup) } : fieldFor(question);
      return hasNone
        ? [
            { ...field, clears: [NONE_FIELD] },
            { ...oneTapField(NONE_FIELD, ['none']), clears: [id] },
          ]
        : [field];
    },
    apply: (household, values) =>
      hasNone && values[NONE_FIELD]
        ? withAnswers(household, { [id]: 'none' })
        : withAnswer(household, question, values[id]),
    stored: ({ input }) =>
      hasNone && input.answers?.[id] === 'none' ? { [NONE_FIELD]: 'none' } : single(id, input.answers?.[id]),
  };
}

/** The day of applying. For a window that has passed it asks only whether they did, and not remembering counts as yes. */
export const appliedRule: StepRule = {
  fields({ setup }) {
    const day: Field = { name: 'appliedOn', type: 'date', near: nearDay(setup), clears: ['applied'] };
    if (!isWindowPast(setup.program, setup.asOf)) return [day];
    return [
      { ...oneTapField('applied', [true, false]), clears: [day.name] },
      { ...day, folded: true, isForStaff: true },
    ];
  },
  apply: (household, { appliedOn, applied }) =>
    appliedOn ? withAnswers(household, { appliedOn }) : { ...household, applied: `${applied}` === 'true' },
  stored: ({ input, applied }) => single('appliedOn', input.answers?.appliedOn) ?? single('applied', applied),
};
