import { patched } from '../basics/records.js';
import type { Program } from '../format/program.js';
import { questionOf } from '../format/questions.js';
import { type Entries, type Entry, type Interview, type Turn, visitOf, withVisit } from './state.js';
import { keyOf, type Step } from './step.js';

const FACTS: Step['kind'][] = [
  'readingDay',
  'readings',
  'size',
  'way',
  'people',
  'kwh',
  'total',
  'lines',
  'bands',
  'bill',
];

/** Whether the step is about the household, and so is held once for all programs. */
export function isFact(step: Step, program: Program): boolean {
  if (step.kind !== 'answer') return FACTS.includes(step.kind);
  const question = questionOf(program, step.id);
  return Boolean(question && (question.shared || question.id === 'prefecture'));
}

/** The entries that hold for a program: the household's facts, under the program's own. */
export function entriesFor(interview: Interview, program: Program): Entries {
  const { entries, isSample } = visitOf(interview, program.id);
  if (isSample) return entries;
  const facts = Object.entries(interview.facts).filter(([, { step }]) => isFact(step, program));
  return { ...Object.fromEntries(facts), ...entries };
}

/** Sets both places that a step's entry can be in. */
export function withPlaces(
  interview: Interview,
  program: Program,
  { step, own, fact }: Omit<Turn, 'progress'>,
): Interview {
  const key = keyOf(step);
  const entries = patched(visitOf(interview, program.id).entries, { [key]: own });
  return { ...withVisit(interview, program.id, { entries }), facts: patched(interview.facts, { [key]: fact }) };
}

export const placesOf = (interview: Interview, program: Program, step: Step): Omit<Turn, 'progress'> =>
  patched({ step }, { own: visitOf(interview, program.id).entries[keyOf(step)], fact: interview.facts[keyOf(step)] });

/** Puts an entry in its place. A fact that a host gave for this program stands until the customer gives another. */
export function withEntry(interview: Interview, program: Program, entry: Entry): Interview {
  const { step, own, fact } = placesOf(interview, program, entry.step);
  const isShared = isFact(step, program) && !visitOf(interview, program.id).isSample && !(own && entry.isPending);
  return withPlaces(interview, program, isShared ? { step, fact: entry } : { step, own: entry, fact });
}
