import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { estimate } from '../../src/api.ts';
import { byUnit, senOf } from './figures.js';
import { reckon } from './model/reckon.js';
import { forAll } from './property.js';
import { hide, hiding } from './random/hiding.js';
import { household, inputFor } from './random/households.js';
import { program } from './random/programs.js';

const cases = fc.tuple(program, household, hiding).map(([program, home, hidden]) => {
  return { program, asOf: home.asOf, ...hide(program, inputFor([program], home), home.asOf, hidden) };
});

function assertHeld(what, amount = 0n, low = 0n, high = 0n) {
  assert.ok(low <= amount && amount <= high, `${what} is ${amount} sen, outside ${low} to ${high}`);
}

const atLeast = { totalsDiffer: 0.12, reward: 0.04 };

test("an estimate's range holds the total for any filling of what was not told", () => {
  forAll(cases, { runs: 50, atLeast }, ({ program, asOf, told, filled }) => {
    const { outlook, rewards } = estimate(program, { input: told }, { asOf });
    const [lows, highs] = ['low', 'high'].map((end) => byUnit(rewards, (reward) => reward.outlook.total[end]));
    const truths = filled
      .map((input, index) => ({ name: `filled[${index}]`, ...reckon(program, input, asOf) }))
      .filter(({ eligibility }) => eligibility !== 'ineligible');

    for (const truth of truths) {
      assert.ok(outlook, `Ruled out, though ${truth.name} is ${truth.eligibility}`);
      assertHeld(`The total of ${truth.name}`, truth.total, senOf(outlook.total.low), senOf(outlook.total.high));
      for (const unit of Object.keys({ ...highs, ...truth.rewards })) {
        assertHeld(`"${unit}" of ${truth.name}`, truth.rewards[unit], lows[unit], highs[unit]);
      }
    }

    return {
      totalsDiffer: new Set(truths.map(({ total }) => total)).size > 1,
      reward: truths.some((truth) => Object.keys(truth.rewards).length > 0),
    };
  });
});
