import { attempt, InputError, type Issue, issue } from '../../engine/input-error.js';
import type { BillSpot } from '../../engine/program/types.js';
import { assess, type Assessment } from '../assess.js';
import type { Progress } from '../session.js';
import type { View } from '../view.js';
import { type Field, parseField, showValue, textOf } from './field.js';

export type Values = Record<string, unknown>;

/** A step as plain data. The customer's one-at-a-time view and the staff's list both draw it. */
export interface Form {
  id: string;
  title: string;
  hint?: string;
  onBill?: BillSpot;
  fields: Field[];
  foldedTitle?: string;
  /** The present answer, by field name. */
  stored: Values;
  /** A whole answer in one tap, such as "none of these". */
  shortcut?: { label: string; values: Values; isChosen: boolean };
  /** With no values it takes the answer away. It may throw an InputError whose path names a field. */
  apply: (progress: Progress, values: Values) => Progress;
  /** What わからない means here, where it means more than no answer. */
  skip?: (progress: Progress) => Progress;
}

export const isAnswered = ({ fields, stored, shortcut }: Form): boolean =>
  Boolean(shortcut?.isChosen) || fields.some(({ name }) => stored[name] !== undefined);

/** What is in a field: as typed, or else the stored answer. */
export const typedIn = (form: Form, field: Field, { visit }: Assessment): string =>
  visit.drafts.get(form.id)?.[field.name] ?? textOf(field, form.stored[field.name]);

export function summaryOf(form: Form, view: View): string {
  if (form.shortcut?.isChosen) return form.shortcut.label;
  return form.fields
    .filter(({ name }) => form.stored[name] !== undefined)
    .map((field) => `${field.label ?? ''} ${showValue(field, form.stored[field.name], view)}`.trim())
    .join(view.t.comma);
}

export const required = ({ name, choices }: Pick<Field, 'name' | 'choices'>): Issue =>
  choices ? issue(name, 'Choose an answer', '選んでください') : issue(name, 'Enter this', '入力してください');

/** The values of the fields that are filled in, and what is wrong. A form left wholly blank has no problem. */
export function readForm(form: Form, assessment: Assessment): { values: Values; problems: Issue[] } {
  const values: Values = {};
  const problems: Issue[] = [];
  const blanks: Field[] = [];
  for (const field of form.fields) {
    const text = typedIn(form, field, assessment);
    const value = text.trim() === '' ? undefined : attempt(() => parseField(field, text));
    if (value instanceof InputError) problems.push({ ...value.issues[0]!, path: field.name });
    else if (value === undefined) blanks.push(field);
    else values[field.name] = value;
  }
  if (blanks.length < form.fields.length) problems.push(...blanks.filter((field) => field.required).map(required));
  return { values, problems };
}

/** Takes the values as the answer if the engine accepts them. Otherwise records why not, and changes nothing. */
export function commit(view: View, { visit, program }: Assessment, form: Form, values: Values): boolean {
  const applied = attempt((): Progress => form.apply(visit.progress, values));
  const progress = applied instanceof InputError ? undefined : withSkipped(applied, form.id, false);
  const outcome = progress ? assess(view, program, progress) : applied;
  if (outcome instanceof InputError) {
    const onField = (found: Issue): Issue => ({ ...found, path: found.path.split('.').at(-1)! });
    visit.problems.set(form.id, outcome.issues.map(onField));
    return false;
  }
  visit.problems.delete(form.id);
  visit.progress = progress!;
  return true;
}

/** Reads the fields and commits them. `blankProblem` makes a wholly blank form a problem. */
export function submit(view: View, assessment: Assessment, form: Form, blankProblem?: Issue): boolean {
  const { values, problems } = readForm(form, assessment);
  if (blankProblem && problems.length + Object.keys(values).length === 0) problems.push(blankProblem);
  if (problems.length === 0) return commit(view, assessment, form, values);
  assessment.visit.problems.set(form.id, problems);
  return false;
}

export function withSkipped({ skipped = [], ...progress }: Progress, step: string, isSkipped: boolean): Progress {
  const steps = [...skipped.filter((other) => other !== step), ...(isSkipped ? [step] : [])];
  return steps.length > 0 ? { ...progress, skipped: steps } : progress;
}

/** A copy with these entries set. An undefined one is taken out. */
export const patched = <T extends object>(base: T | undefined, changes: Partial<T> | Values): T =>
  Object.fromEntries(Object.entries({ ...base, ...changes }).filter(([, value]) => value !== undefined)) as T;

export const unlessEmpty = <T extends object>(values: T): T | undefined =>
  Object.keys(values).length > 0 ? values : undefined;

export const withInput = (progress: Progress, changes: Values): Progress => ({
  ...progress,
  input: patched(progress.input, changes),
});
export const withUsage = (progress: Progress, changes: Values): Progress => ({
  ...progress,
  usage: patched(progress.usage, changes),
});
export const withAnswers = (progress: Progress, changes: Values): Progress =>
  withInput(progress, { answers: unlessEmpty(patched(progress.input.answers, changes)) });
