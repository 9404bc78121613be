import { isDay } from '../../basics/calendar.js';
import { InputError } from '../../basics/input-error.js';
import { AMOUNT_PATTERN } from '../../basics/money.js';
import { leftBlank } from '../../basics/typing/field.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import { type AnswerValue, DEFAULT_MAX_COUNT, MOST_PEOPLE } from '../../format/input.js';
import type { Question } from '../../format/program.js';
import { optionsOf } from '../../format/questions.js';
import { type Field, oneTapField, single, type StepRule, withAnswers } from './rule.js';

/** The field that says "none of these", beside a list or a date. */
export const NONE = 'none';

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
    return Array.from({ length: Math.min(count, MOST_PEOPLE) }, (_, index) => ({ name: `${index}`, type: 'date' }));
  },
  apply: (household, values) =>
    withAnswers(household, { [id]: Object.values(values).filter((day) => isDay(`${day}`)) }),
  stored: ({ input }) => (input.answers?.[id] ? { ...(input.answers[id] as object) } : undefined),
});

export function answerRule(question: Question): StepRule {
  const { id, type } = question;
  if (type === 'birth-dates') return birthDatesRule(question);
  const none = type === 'choices' ? [] : 'none' in question && question.none ? 'none' : undefined;
  // Not a name that a question can have, so the two fields never clash.
  const noneName = `_${NONE}`;
  return {
    fields: () =>
      none
        ? [
            { ...fieldFor(question), clears: [noneName] },
            { ...oneTapField(noneName, [NONE]), clears: [id] },
          ]
        : [fieldFor(question)],
    apply(household, values) {
      const answer = values[noneName] ? none : answerFrom(question, values[id]);
      if (answer === undefined) throw new InputError([leftBlank(id, optionsOf(question).length > 0)]);
      return withAnswers(household, { [id]: answer });
    },
    stored({ input }) {
      const answer = input.answers?.[id];
      return none && `${answer}` === `${none}` ? { [noneName]: NONE } : single(id, answer);
    },
  };
}

/** The day of applying. For a window that has passed it is the look back, and わからない means some day within it. */
export const appliedRule: StepRule = {
  fields: ({ setup: { program, asOf } }) => [
    { name: 'appliedOn', type: 'date', clears: ['applied'] },
    ...(isWindowPast(program, asOf) ? [{ ...oneTapField('applied', [false]), clears: ['appliedOn'] }] : []),
  ],
  apply: (household, { appliedOn, applied }) =>
    appliedOn ? withAnswers(household, { appliedOn }) : { ...household, applied: `${applied}` === 'true' },
  stored: ({ input, applied }) => single('appliedOn', input.answers?.appliedOn) ?? single('applied', applied),
  unknown: (household, { program, asOf }) =>
    isWindowPast(program, asOf) ? { ...household, applied: true } : household,
};
