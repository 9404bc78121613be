import { jsonOf, keeping, remembering } from '../../basics/records.js';
import type { SharedInput } from '../../format/input.js';
import type { Benefit } from '../benefit.js';
import { estimate, type Estimate } from '../estimate.js';
import type { Household, Setup } from '../household.js';
import { crowded } from '../use/ways.js';

/** One program with a household's estimate for it. */
export interface Entrant extends Setup {
  household: Household;
  estimate: Estimate;
}

export const payoutsIn = ({ estimate }: Pick<Entrant, 'estimate'>): Benefit[] => [estimate, ...estimate.extras];

/** Each tap adds the programs up again, and most leave their estimates as they were. */
const keptFor = remembering<Estimate, ReturnType<typeof keeping<Estimate>>>(keeping);

/** The same, estimated again with these changes to its input. */
export function withInputChanged(entrant: Entrant, changes: SharedInput): Entrant {
  const { program, book, asOf } = entrant;
  const household = { ...entrant.household, input: { ...entrant.household.input, ...changes } };
  const again = keptFor(entrant.estimate)(jsonOf(changes), () =>
    estimate(household, { program: changes.takenByOthers ? crowded(program) : program, book, asOf }),
  );
  return { program, book, asOf, household, estimate: again };
}
