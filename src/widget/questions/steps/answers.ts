import type { Day } from '../../../engine/calendar.js';
import { DEFAULT_MAX_COUNT, MOST_PEOPLE } from '../../../engine/input.js';
import { isWindowPast } from '../../../engine/phase.js';
import { optionsOf } from '../../../engine/program/questions.js';
import type { Question } from '../../../engine/program/types.js';
import { answerPath } from '../../../engine/tests.js';
import type { Assessment } from '../../assess.js';
import type { View } from '../../view.js';
import type { Choice, Field } from '../field.js';
import { type Form, patched, withAnswers } from '../form.js';

export const yesOrNo = ({ t }: View): Choice[] => [
  { value: true, label: t.yes },
  { value: false, label: t.no },
];

/** The one field that a program's question needs. */
export function fieldFor(question: Question, view: View): Field {
  const { id: name } = question;
  const choices = optionsOf(question).map(({ value, label }) => ({ value, label: view.say(label) }));
  switch (question.type) {
    case 'boolean':
      return { name, type: 'choice', choices: yesOrNo(view) };
    case 'prefecture':
      return { name, type: 'select', choices };
    case 'choice':
    case 'choices':
      return { name, type: question.type, choices };
    case 'count':
      return { name, type: 'count', bounds: [0, question.max ?? DEFAULT_MAX_COUNT] };
    default:
      return { name, type: question.type === 'yen' ? 'yen' : 'date' };
  }
}

/** A field for each person, and always one to spare. */
function birthDateFields(form: Form, dates: Day[], view: View, { visit }: Assessment): Partial<Form> {
  const typed = Object.keys(visit.drafts.get(form.id) ?? {}).map((name) => Number(name) + 1);
  const count = Math.min(Math.max(1, dates.length, ...typed) + 1, MOST_PEOPLE);
  return {
    fields: Array.from({ length: count }, (_, index) => ({
      name: `${index}`,
      type: 'date',
      label: view.t.person(index + 1),
    })),
    stored: { ...dates },
    apply: (progress, values) =>
      form.apply(progress, {
        [form.fields[0]!.name]: Object.keys(values).length > 0 ? Object.values(values) : undefined,
      }),
  };
}

export function answerForm(question: Question, view: View, assessment: Assessment): Form {
  const { id, type, label, hint, onBill } = question;
  const value = assessment.progress.input.answers?.[id];
  const form: Form = {
    id: answerPath(id),
    title: view.say(label),
    hint: hint && view.say(hint),
    onBill,
    fields: [fieldFor(question, view)],
    stored: { [id]: value },
    apply: (progress, values) => withAnswers(progress, { [id]: values[id] }),
  };
  if (type === 'birth-dates') return { ...form, ...birthDateFields(form, (value ?? []) as Day[], view, assessment) };
  if (type === 'choices')
    form.shortcut = { label: view.t.noneOfThese, values: { [id]: [] }, isChosen: `${value}` === '' };
  if (type === 'date' && question.none)
    form.shortcut = { label: view.say(question.none), values: { [id]: 'none' }, isChosen: value === 'none' };
  return form;
}

/** For a window that has passed, this is the look back: an unknown day then means some day within it. */
export function appliedOnForm({ t, day, asOf }: View, { program, progress }: Assessment): Form {
  const { window } = program;
  const isPast = isWindowPast(program, asOf);
  const appliedOn = progress.input.answers?.appliedOn;
  return {
    id: 'answers.appliedOn',
    title: isPast ? t.ask.appliedOnPast : t.ask.appliedOn,
    hint: (isPast ? t.ask.appliedOnPastHint : t.ask.appliedOnHint)(t.fromTo(day(window.from), day(window.to))),
    fields: [{ name: 'appliedOn', type: 'date' }],
    stored: { appliedOn },
    shortcut: isPast
      ? { label: t.ask.didNotApply, values: { applied: false }, isChosen: !appliedOn && progress.applied === false }
      : undefined,
    apply: (before, values) =>
      patched(withAnswers(before, { appliedOn: values.appliedOn }), { applied: values.applied }),
    skip: (before) => (isPast ? { ...before, applied: true } : before),
  };
}
