import type { Issue } from '../basics/input-error.js';
import { leftBlank, textOf } from '../basics/typing/field.js';
import { isBlank } from '../basics/typing/normalize.js';
import type { Assessment } from './assess.js';
import type { Texts, Values } from './state/state.js';
import { keyOf, type Step } from './state/step.js';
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

/** Who asks a step: a campaign, whose fields follow its estimate, or the quote, which has its own. */
export type Asker = Pick<Assessment, 'setup' | 'household' | 'entries' | 'conflicts' | 'visit' | 'fieldsOf'>;

export const withoutBlanks = (texts: Texts): Texts =>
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
export function formOf(step: Step, asker: Asker, isLive = false): Form {
  const key = keyOf(step);
  const entry = asker.entries[key];
  const isDraft = Boolean(entry?.isPending) && !isLive;
  const texts = entry?.isPending && isLive ? undefined : entry?.texts;
  const answer = entry?.answer ?? undefined;
  const fields = asker.fieldsOf(step, texts ? withoutBlanks(texts) : (answer ?? {}));
  const conflicts = asker.conflicts[key];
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
