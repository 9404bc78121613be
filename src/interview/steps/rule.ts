import type { Day, Month } from '../../basics/calendar.js';
import { refuseAny } from '../../basics/input-error.js';
import { patched } from '../../basics/records.js';
import { type FieldType, leftBlank } from '../../basics/typing/field.js';
import { notAfterWindow } from '../../engine/eligibility/phase.js';
import type { Estimate } from '../../estimate/estimate.js';
import type { Household, Setup } from '../../estimate/household.js';
import type { Values } from '../state/state.js';

export interface Field extends FieldType {
  name: string;
  /** The texts that can be picked. */
  options?: string[];
  required?: boolean;
  /** Kept in the part of the form that starts folded. */
  folded?: boolean;
  /** A customer sees it only if it already holds something. */
  isForStaff?: boolean;
  /** Picks that are a whole answer, and need no 次へ. */
  oneTap?: string[];
  /** The fields that are emptied when this one changes, since it answers in their place. */
  clears?: string[];
}

/** A household and its estimate without any "what if". The questions follow this. */
export interface Situation {
  setup: Setup;
  household: Household;
  actual: Estimate;
}

/** How one step turns its fields into part of a household, and back. */
export interface StepRule {
  /** `held` is what the fields have in them. Each field that holds something must be among those returned. */
  fields: (situation: Situation, held: Values) => Field[];
  /** Throws an InputError, with a field's name as its path, where the values do not do for this household. */
  apply: (household: Household, values: Values, setup: Setup) => Household;
  /** The values that give this household, or undefined if it says nothing of the step. */
  stored: (household: Household) => Values | undefined;
}

export const pickField = (name: string, values: readonly unknown[]): Field => ({
  name,
  type: 'choice',
  options: values.map(String),
});

export const oneTapField = (name: string, values: readonly unknown[]): Field => ({
  ...pickField(name, values),
  oneTap: values.map(String),
});

/** The name of the field whose picks fill in another. No question can have it. */
export const QUICK_FIELD = '_quick';

/** Usual values to tap, above folded fields in which to type any other. */
export const quickOrTyped = (usual: string[], ...typed: Field[]): Field[] => [
  { ...oneTapField(QUICK_FIELD, usual), clears: typed.map(({ name }) => name) },
  ...typed.map((field) => ({ ...field, folded: true, clears: [QUICK_FIELD] })),
];

/** A list of bill months, with the one that is held kept among them. */
export const monthField = (name: string, months: Month[], held: Values): Field => ({
  name,
  type: 'select',
  required: true,
  options: [...new Set([...months, ...(held[name] ? [`${held[name]}`] : [])])].sort(),
});

/** The day that a date typed with no year is taken to be near. */
export const nearDay = ({ program, asOf }: Setup): Day => notAfterWindow(program, asOf);

/** Refuses values that lack any of these fields. */
export const demand = (values: Values, ...names: string[]): void =>
  refuseAny(names.filter((name) => values[name] === undefined).map((name) => leftBlank(name)));

/** The values of a step that has one field. */
export const single = (name: string, value: unknown): Values | undefined =>
  value === undefined ? undefined : { [name]: value };

export const withInput = (household: Household, changes: Values): Household => ({
  ...household,
  input: patched(household.input, changes),
});

export const withUsage = (household: Household, changes: Values): Household => ({
  ...household,
  usage: patched(household.usage, changes),
});

export const withAnswers = (household: Household, changes: Values): Household =>
  withInput(household, { answers: patched(household.input.answers, changes) });
