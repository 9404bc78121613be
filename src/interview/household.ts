import { attempt, InputError, type Issue } from '../basics/input-error.js';
import { patched, unlessEmpty } from '../basics/records.js';
import type { Household, Setup } from '../estimate/household.js';
import { tidyInput } from '../format/tidy-input.js';
import { type Way, WAYS } from '../home/usage.js';
import { roughBillIn } from '../home/ways.js';
import { type Entries, newVisit, type Values, type Visit } from './state/state.js';
import { isSameStep, keyOf, type Step, stepOfWay } from './state/step.js';
import { ruleOf, stepsOf } from './steps/rule-of.js';
import { withUsage } from './steps/rule.js';

export interface Gathered {
  household: Household;
  /** Every step that the household could have, in order. */
  steps: Step[];
  /** By step: why its answer, sound in itself, does not do beside the others. It is left out, and is asked again. */
  conflicts: Record<string, Issue[]>;
}

/** The most exact way whose question is answered. */
function withWay(household: Household, { hasHostsBills }: Visit): Household {
  const { usage } = household;
  if (!usage) return household;
  return withUsage(household, { way: hasHostsBills ? undefined : WAYS.findLast((way) => usage[stepOfWay(way).kind]) });
}

/** The household that the entries describe. It depends on what they hold, and not on how they came to hold it. */
export function householdOf(entries: Entries, visit: Visit, setup: Setup): Gathered {
  const billMonths = [visit, ...Object.values(entries)].flatMap(({ step }) =>
    step?.kind === 'bill' ? step.month : [],
  );
  const steps = stepsOf(setup.program, billMonths, visit.whatIf);
  const conflicts: Gathered['conflicts'] = {};
  let household: Household = { input: { ...visit.unasked } };
  for (const step of steps) {
    const { answer, step: asked = step } = entries[keyOf(step)] ?? {};
    if (!answer) continue;
    const before = household;
    const after = attempt(() => ruleOf(step.kind === 'yen' ? asked : step, setup)!.apply(before, answer, setup));
    if (after instanceof InputError)
      conflicts[keyOf(step)] = after.issues.map((found) => ({ ...found, path: found.path.split('.').at(-1)! }));
    else household = after;
  }
  return { household: withWay(household, visit), steps, conflicts };
}

/** The other way round: a visit whose entries describe this checked household. `skipped` has the keys of steps. */
export function visitFrom(given: Household, setup: Pick<Setup, 'program' | 'asOf'>, skipped: string[] = []): Visit {
  const { program } = setup;
  const { answers, events, ...rest } = tidyInput(program, given.input);
  const household = { ...given, input: { ...rest, answers } };
  const billMonths = Object.keys({ ...rest.bills, ...given.usage?.linesByMonth });
  // A host's stand-in for a question that has no cases can only be shown as the answer.
  const typicalAsGiven = (step: Step): Values | undefined =>
    rest.typicalAnswers && ruleOf(step, setup)!.stored({ input: { answers: rest.typicalAnswers } });
  const entries: Entries = {};
  // What was typed for a way that was then given up must not outrank the way that was taken.
  const isKept = (way: Way): unknown =>
    way === 'yen' ? roughBillIn(given.usage ?? {}) : way === 'household' ? given.usage?.way : way === given.usage?.way;
  const givenUp = WAYS.filter((way) => !isKept(way)).map(stepOfWay);
  for (const listed of stepsOf(program, billMonths, given.whatIf?.kind)) {
    const step = listed.kind === 'yen' ? patched(listed, { season: given.usage?.yen?.season }) : listed;
    const answer = givenUp.some((one) => isSameStep(one, step))
      ? undefined
      : (ruleOf(step, setup)!.stored(household) ?? typicalAsGiven(step));
    if (answer || skipped.includes(keyOf(step))) entries[keyOf(step)] = { step, answer: answer ?? null };
  }
  const ownEvents = events.map(({ answers: changes, ...event }) =>
    event.type === 'contract-change' ? { ...event, answers: changes } : event,
  );
  const { typicalBills, supplyStartsOn } = rest;
  const unasked = unlessEmpty(patched({}, { events: unlessEmpty(ownEvents), typicalBills, supplyStartsOn }));
  return patched(newVisit(), { entries, unasked, whatIf: given.whatIf?.kind });
}
