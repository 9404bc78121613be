import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { evaluate, parseProgram } from '../../src/api.ts';
import { byMonth, byUnit, senOf } from './figures.js';
import { reckon } from './model/reckon.js';
import { forAll } from './property.js';
import { household, inputFor } from './random/households.js';
import { program } from './random/programs.js';

const cases = fc
  .tuple(program, household)
  .map(([program, home]) => ({ program, input: inputFor([program], home), asOf: home.asOf }));

const atLeast = {
  discount: 0.35,
  reward: 0.05,
  ineligible: 0.1,
  splitBill: 0.1,
  carriedSum: 0.01,
  maxTotalReached: 0.005,
  noEnd: 0.02,
};

test('evaluate gives what the model does, bill by bill', () => {
  forAll(cases, { runs: 400, atLeast }, ({ program, input, asOf }) => {
    const result = evaluate(parseProgram(program), input, { asOf });
    const { eligibility, discounts, total, rewards, rows, lastDay } = reckon(program, input, asOf);

    assert.equal(result.eligibility, eligibility);
    assert.deepEqual(byMonth(result.months, 'discount'), discounts);
    assert.equal(senOf(result.total), total);
    assert.deepEqual(
      byUnit(result.rewards, (reward) => reward.total),
      rewards,
    );

    return {
      discount: total > 0n,
      reward: Object.keys(rewards).length > 0,
      ineligible: eligibility === 'ineligible',
      splitBill: total > 0n && rows.some((row) => row.isSplit),
      carriedSum: rows.some((row) => row.carries),
      maxTotalReached: rows.some((row) => row.reachesMaxTotal),
      noEnd: lastDay === Infinity,
    };
  });
});
