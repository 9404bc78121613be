import { attempt, InputError } from '../../basics/input-error.js';
import type { Program } from '../../format/program.js';
import { readInput } from '../../format/read-input.js';
import { visitFrom } from '../household.js';
import { isFact, placesOf, withFact } from '../state/entries.js';
import { type Context, type Interview, newInterview, newVisit, type Visit } from '../state/state.js';

function visitFromHost(data: unknown, program: Program, { peers, day }: Context): Visit {
  const input = attempt(() => readInput(program, data, peers));
  if (input instanceof InputError) return { ...newVisit(), refusal: input.issues };
  // A host that gives answers has said all it knows of the application, so the look back is offered and not asked.
  const visit = visitFrom({ input, applied: input.answers && false }, { program, asOf: day });
  if (!input.typicalBill && !input.typicalBills) return visit;
  return { ...visit, hasHostsBills: true };
}

/** A fresh interview from a host's `inputs`. A fact given for one program also answers those that were given none. */
export function prefilled(inputs: Record<string, unknown>, context: Context): Interview {
  const interview = newInterview();
  for (const program of context.peers) {
    if (!Object.hasOwn(inputs, program.id)) continue;
    const visit = (interview.visits[program.id] = visitFromHost(inputs[program.id], program, context));
    for (const entry of Object.values(visit.entries)) {
      // A bill is for the program that it was given for: on another plan it would be another bill.
      const { step, answer } = entry;
      if (answer && step.kind !== 'bill' && isFact(step, program) && !placesOf(interview, program, step).fact)
        interview.facts = withFact(interview.facts, program, step, entry);
    }
  }
  const [only, second] = Object.keys(inputs);
  return only && !second ? { ...interview, program: only } : interview;
}
