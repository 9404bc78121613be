import assert from 'node:assert/strict';
import fc from 'fast-check';

const seed = Number(process.env.SEED ?? 1);

/**
 * Runs `check` on random cases, and shrinks any that fails. `check` returns what was notable about a case, as
 * `{ name: boolean }`, and `atLeast` is the share of cases that each must reach, so that none passes on zeros alone.
 */
export function forAll(cases, { runs, atLeast }, check) {
  const numRuns = Number(process.env.RUNS ?? runs);
  const seen = {};
  const property = fc.property(cases, (each) => {
    for (const [name, isSo] of Object.entries(check(each))) seen[name] = (seen[name] ?? 0) + (isSo ? 1 : 0);
  });
  // Unbiased, since fast-check's leaning to extremes would leave most optional keys out.
  const { failed, counterexample, errorInstance } = fc.check(property, { seed, numRuns, unbiased: true });
  if (failed)
    assert.fail(`${errorInstance.message}\nWith SEED=${seed}, shrunk to ${JSON.stringify(counterexample[0])}`);

  for (const [name, share] of Object.entries(atLeast)) {
    assert.ok(seen[name] >= Math.floor(share * numRuns), `Only ${seen[name]} of ${numRuns} cases had "${name}"`);
  }
}
