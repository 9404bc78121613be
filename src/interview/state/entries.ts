import { patched } from '../../basics/records.js';
import type { Program, Question } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { WAYS } from '../../home/usage.js';
import { askingOf, retold } from './retelling.js';
import { type Entries, type Entry, type Interview, type Turn, visitOf, withVisit } from './state.js';
import { isSameStep, keyOf, type Step, stepOfWay } from './step.js';

const FACTS: Step['kind'][] = [
  'readingDay',
  'readings',
  'size',
  'yen',
  'people',
  'kwh',
  'total',
  'lines',
  'bands',
  'bill',
  'allElectric',
  'switching',
];

export const isShared = ({ shared, id }: Question): boolean => Boolean(shared) || id === 'prefecture' || id === 'plan';

/** Whether the step is about the household, and so is held once for all programs. */
export function isFact(step: Step, program: Program): boolean {
  if (step.kind === 'newPlan') return Boolean(questionOf(program, 'plan'));
  if (step.kind !== 'answer') return FACTS.includes(step.kind);
  const question = questionOf(program, step.id);
  return Boolean(question && isShared(question));
}

/** The entries that hold for a program: the household's facts, under the program's own. */
export function entriesFor(interview: Interview, program: Program): Entries {
  const { entries, isSample } = visitOf(interview, program.id);
  if (isSample) return entries;
  const facts = Object.values(interview.facts).flatMap(
    (fact) => (isFact(fact.step, program) && retold(fact, program)) || [],
  );
  return { ...Object.fromEntries(facts.map((fact) => [keyOf(fact.step), fact])), ...entries };
}

/** A question that programs put differently has a place among the facts for each way. The latest that answers a program counts. */
const placeAmongFacts = (step: Step, program: Program): string =>
  [keyOf(step), ...(askingOf(step, program) ?? [])].join(' ');

export function withFact(facts: Entries, program: Program, step: Step, fact: Entry | undefined): Entries {
  const place = placeAmongFacts(step, program);
  if (facts[place] === fact) return facts;
  return patched(patched(facts, { [place]: undefined }), {
    [place]:
      fact &&
      patched(fact, {
        askedAs: askingOf(step, program),
        typedFor: step.kind === 'total' ? (fact.typedFor ?? program.id) : undefined,
      }),
  });
}

/** Sets both places that a step's entry can be in. */
export function withPlaces(interview: Interview, program: Program, { step, own, fact }: Turn): Interview {
  const key = keyOf(step);
  const entries = patched(visitOf(interview, program.id).entries, { [key]: own });
  return { ...withVisit(interview, program.id, { entries }), facts: withFact(interview.facts, program, step, fact) };
}

export const placesOf = (interview: Interview, program: Program, step: Step): Turn =>
  patched(
    { step },
    { own: visitOf(interview, program.id).entries[keyOf(step)], fact: interview.facts[placeAmongFacts(step, program)] },
  );

/** Puts an entry in its place. A fact that a host gave for this program stands until the customer gives another. */
export function withEntry(interview: Interview, program: Program, entry: Entry): Interview {
  const { step, own, fact } = placesOf(interview, program, entry.step);
  const isHouseholds = isFact(step, program) && !visitOf(interview, program.id).isSample && !(own && entry.isPending);
  const placed = withPlaces(interview, program, isHouseholds ? { step, fact: entry } : { step, own: entry, fact });
  const isOfUse = isHouseholds && entry.answer && WAYS.some((way) => isSameStep(step, stepOfWay(way)));
  return isOfUse && visitOf(placed, program.id).hasHostsBills
    ? withVisit(placed, program.id, { hasHostsBills: undefined })
    : placed;
}
