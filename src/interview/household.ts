import { attempt, InputError, type Issue } from '../basics/input-error.js';
import { patched, unlessEmpty } from '../basics/records.js';
import type { Household, Setup } from '../billing/estimate.js';
import type { Program } from '../format/program.js';
import { tidyInput } from '../format/read-input.js';
import { type Entries, newVisit, type Visit } from './state.js';
import { keyOf, type Step } from './step.js';
import { ruleOf, stepsOf } from './steps/rule-of.js';

export interface Gathered {
  household: Household;
  /** Every step that the household could have, in order. */
  steps: Step[];
  /** By step: why its answer, sound in itself, does not do beside the others. It is left out, and is asked again. */
  conflicts: Record<string, Issue[]>;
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
    const answer = entries[keyOf(step)]?.answer;
    if (answer === undefined) continue;
    const rule = ruleOf(step, setup.program)!;
    const before = household;
    const after = attempt(() =>
      answer ? rule.apply(before, answer, setup) : (rule.unknown?.(before, setup) ?? before),
    );
    if (after instanceof InputError)
      conflicts[keyOf(step)] = after.issues.map((found) => ({ ...found, path: found.path.split('.').at(-1)! }));
    else household = after;
  }
  return { household, steps, conflicts };
}

/** The other way round: a visit whose entries describe this checked household. `skipped` has the keys of steps. */
export function visitFrom(given: Household, program: Program, skipped: string[] = []): Visit {
  const { answers, events, ...rest } = tidyInput(program, given.input);
  const household = { ...given, input: { ...rest, answers } };
  const billMonths = Object.keys({ ...rest.bills, ...given.usage?.linesByMonth });
  const entries: Entries = {};
  for (const step of stepsOf(program, billMonths, given.whatIf?.kind)) {
    const answer = ruleOf(step, program)!.stored(household);
    if (answer || skipped.includes(keyOf(step))) entries[keyOf(step)] = { step, answer: answer ?? null };
  }
  const ownEvents = events.map(({ answers: changes, ...event }) =>
    event.type === 'contract-change' ? { ...event, answers: changes } : event,
  );
  const unasked = unlessEmpty(patched({}, { events: unlessEmpty(ownEvents), typicalBills: rest.typicalBills }));
  return patched(newVisit(), { entries, unasked, whatIf: given.whatIf?.kind });
}
