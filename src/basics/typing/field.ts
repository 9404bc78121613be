import { type Issue, issue } from '../input-error.js';
import type { DateHints } from './date.js';

export interface FieldType extends DateHints {
  /** A `deduction` is yen that a bill prints with a minus, which may be typed or left off. */
  type:
    | 'choice'
    | 'choices'
    | 'select'
    | 'date'
    | 'count'
    | 'number'
    | 'kwh'
    | 'yen'
    | 'deduction'
    | 'signed'
    | 'unit-price';
  /** For a count. */
  bounds?: [min: number, max: number];
}

/** Joins the picks of a `choices` field in its text. */
export const PICK_SEPARATOR = '\n';

/** Its text is one of its options, or several, and is not typed. */
export const isPicked = ({ type }: FieldType): boolean => type === 'choice' || type === 'choices' || type === 'select';

export const picksIn = ({ type }: FieldType, text: string): string | string[] =>
  type === 'choices' ? text.split(PICK_SEPARATOR) : text;

/** A value as the text of its field. */
export function textOf({ type }: FieldType, value: unknown): string {
  if (type === 'date') return `${value ?? ''}`.replace(/-0?/g, '/');
  return [value ?? []].flat().join(PICK_SEPARATOR);
}

export const leftBlank = (name: string, isPick = false): Issue =>
  isPick ? issue(name, 'Choose an answer', '選んでください') : issue(name, 'Enter this', '入力してください');
