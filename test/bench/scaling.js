import { evaluate, programs } from '../../dist/engine.js';
import { household, NANTO, OPEN_ON } from '../support/households.js';
import { keptKb, timeEach } from './timing.js';

const lasting = (count, id = NANTO) => ({
  ...programs[NANTO],
  id,
  periods: [{ ...programs[NANTO].periods[0], count }],
});
export const copies = (count) => Array.from({ length: count }, (_, index) => lasting(36, `copy-${index}`));

/** Time, and the memory that the results keep, at one size and at ten times that. */
export function measureScaling() {
  const input = household(
    NANTO,
    {},
    { typicalBill: { basic: '900', energy: '8000', fuelAdjustment: '0', surcharge: '1000' } },
  );
  const compare = (...sets) => {
    const actions = sets.map((set) => () => set.map((program) => evaluate(program, input, { asOf: OPEN_ON[NANTO] })));
    return { ms: timeEach(actions, 20), kb: actions.map((action) => keptKb(action, 200)) };
  };
  return { programs: compare(copies(3), copies(30)), months: compare([lasting(36)], [lasting(360)]) };
}
