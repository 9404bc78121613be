import type { Month } from '../basics/calendar.js';
import { attempt, InputError, type Issue } from '../basics/input-error.js';
import { patched, unlessEmpty } from '../basics/records.js';
import { doubtsAbout } from '../basics/typing/doubts.js';
import { leftBlank, parseField, textOf } from '../basics/typing/field.js';
import { isBlank } from '../basics/typing/normalize.js';
import { fuelFor } from '../prices/price-book.js';
import type { Assessment } from './assess.js';
import type { Entry, Texts, Values } from './state/state.js';
import { keyOf, type Step } from './state/step.js';
import { ruleOf } from './steps/rule-of.js';
import type { Field } from './steps/rule.js';

export interface ShownField extends Field {
  text: string;
  /** What the result uses for it. */
  value?: unknown;
  problem?: Issue;
}

/** A step as it stands. The customer's one-at-a-time view and the staff's list both draw this. */
export interface Form {
  step: Step;
  key: string;
  fields: ShownField[];
  /** Those of the fields, and any that belongs to none of them. */
  problems: Issue[];
  /** The problems are only queries, and the texts will be taken if they are confirmed. */
  isQueried: boolean;
  isAnswered: boolean;
  isSkipped: boolean;
  /** It has been typed in, if only to be cleared again. */
  isTouched: boolean;
}

const withoutBlanks = (texts: Texts): Texts =>
  Object.fromEntries(Object.entries(texts).filter(([, text]) => !isBlank(text)));

/** What an answer lacks, now that other answers have decided which fields it needs and what they offer. */
function lacksIn(fields: Field[], answer: Values, isTyped: boolean): Issue[] {
  return fields.flatMap(({ name, options, required }) => {
    const value = answer[name];
    const isLacking =
      value === undefined ? required : options && [value].flat().some((pick) => !options.includes(`${pick}`));
    return isTyped && isLacking ? leftBlank(name, Boolean(options)) : [];
  });
}

/** `isLive` is for a view with no 次へ, which shows only what counts. */
export function formOf(step: Step, assessment: Assessment, isLive = false): Form {
  const key = keyOf(step);
  const entry = assessment.entries[key];
  const isDraft = Boolean(entry?.isPending) && !isLive;
  const texts = entry?.isPending && isLive ? undefined : entry?.texts;
  const answer = entry?.answer ?? undefined;
  const fields =
    ruleOf(step, assessment.setup)?.fields(assessment, texts ? withoutBlanks(texts) : (answer ?? {})) ?? [];
  const conflicts = assessment.conflicts[key];
  const unread = texts && entry?.problems;
  const problems = unread ?? (isDraft || !answer ? [] : (conflicts ?? lacksIn(fields, answer, Boolean(texts))));
  const counted = conflicts ? undefined : answer;
  return {
    step,
    key,
    fields: fields.map((field) => ({
      ...field,
      text: texts ? (texts[field.name] ?? '') : textOf(field, answer?.[field.name]),
      value: counted?.[field.name],
      problem: problems.find(({ path }) => path === field.name),
    })),
    problems,
    isQueried: Boolean(unread && entry?.isQueried),
    isAnswered: fields.some(({ name }) => counted?.[name] !== undefined),
    isSkipped: entry?.answer === null,
    isTouched: texts !== undefined,
  };
}

/** A form's texts after a change to some of them. */
export function textsAfter({ fields }: Form, changes: Texts): Texts {
  const cleared = fields.flatMap(({ name, clears = [], text }) =>
    changes[name] && changes[name] !== text ? clears : [],
  );
  return {
    ...Object.fromEntries(fields.map(({ name, text }) => [name, cleared.includes(name) ? '' : text])),
    ...changes,
  };
}

/** Values that can be read, but are probably a slip. */
function doubtsIn(
  step: Step,
  fields: Field[],
  texts: Texts,
  values: Values,
  { setup, household }: Assessment,
): Issue[] {
  const month = step.kind === 'bill' ? step.month : (values.month as Month | undefined);
  const fuelUnitPrice = month && fuelFor(setup.book, household.input.answers?.plan, month)?.price;
  const read = fields
    .filter(({ name }) => name in values)
    .map(({ name, type }) => ({ name, type, text: texts[name]!, value: values[name] }));
  return doubtsAbout(read, { fuelUnitPrice });
}

/** Checks what was typed. This is the only place that does, and a blank form is no answer and no problem. */
export function readTexts(step: Step, typed: Texts, assessment: Assessment, isConfirming = false): Entry {
  const held = withoutBlanks(typed);
  const fields = ruleOf(step, assessment.setup)?.fields(assessment, held) ?? [];
  const values: Values = {};
  const problems: Issue[] = [];
  for (const field of fields) {
    const text = held[field.name];
    const value = text === undefined ? undefined : attempt(() => parseField(field, text));
    if (value instanceof InputError) problems.push({ ...value.issues[0]!, path: field.name });
    else if (value !== undefined) values[field.name] = value;
  }
  const confirmed = isConfirming ? held : assessment.entries[keyOf(step)]?.confirmed;
  const entry = patched<Entry>({ step, texts: typed }, { confirmed });
  if (problems.length > 0) return { ...entry, problems };
  const doubts = doubtsIn(step, fields, held, values, assessment).filter(
    ({ path }) => confirmed?.[path] !== held[path],
  );
  return doubts.length > 0
    ? { ...entry, problems: doubts, isQueried: true }
    : patched(entry, { answer: unlessEmpty(values) });
}
