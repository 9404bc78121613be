import { programs } from '../../src/api.ts';
import { estimate } from '../../src/estimate/estimate.ts';
import { bundledPrices } from '../../src/prices/price-book.ts';
import { OPEN_ON } from './households.js';

/** `program` is a bundled one's id, or a program. */
export const setupOf = (program, { files = [], asOf = OPEN_ON[program] ?? program.window.from } = {}) => ({
  program: typeof program === 'string' ? programs[program] : program,
  book: [...files, bundledPrices],
  asOf,
});

export const estimateOf = (program, household, options) => estimate(household, setupOf(program, options));

export const thrice = (amount) => ({ low: amount, likely: amount, high: amount });
