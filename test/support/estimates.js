import { programs } from '../../src/api.ts';
import { estimate } from '../../src/estimate/estimate.ts';
import { withImpliedQuestions } from '../../src/estimate/implied-questions.ts';
import { caveatsInWords, inWords } from '../../src/estimate/words/remarks.ts';
import { bundledPrices } from '../../src/prices/every-area.ts';
import { OPEN_ON } from './households.js';

/** `program` is a bundled one's id, or a program. */
const setupOf = (program, { files = [], asOf = OPEN_ON[program] ?? program.window.from } = {}) => ({
  program: withImpliedQuestions(typeof program === 'string' ? programs[program] : program, files, []),
  book: files.length > 0 ? [...files, ...bundledPrices] : bundledPrices,
  asOf,
});

/** An estimate, with its result and caveats in words. */
export function estimateOf(program, household, options) {
  const found = estimate(household, setupOf(program, options));
  return { ...found, result: inWords(found.result, found.billBases), caveats: caveatsInWords(found.caveats) };
}

export const thrice = (amount) => ({ low: amount, likely: amount, high: amount });
