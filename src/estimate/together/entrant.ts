import type { SharedInput } from '../../format/input.js';
import type { Benefit } from '../benefit.js';
import { estimate, type Estimate } from '../estimate.js';
import type { Household, Setup } from '../household.js';

/** One program with a household's estimate for it. */
export interface Entrant extends Setup {
  household: Household;
  estimate: Estimate;
}

export const payoutsIn = ({ estimate }: Pick<Entrant, 'estimate'>): Benefit[] => [estimate, ...estimate.extras];

/** The same, estimated again with these changes to its input. */
export function withInputChanged(entrant: Entrant, changes: SharedInput): Entrant {
  const { program, book, asOf } = entrant;
  const household = { ...entrant.household, input: { ...entrant.household.input, ...changes } };
  return { program, book, asOf, household, estimate: estimate(household, { program, book, asOf }) };
}
