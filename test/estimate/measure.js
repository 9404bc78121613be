// Prints the figures of docs/estimates.md: node --import tsx test/estimate/measure.js
import { programs } from '../../src/api.ts';
import { estimate } from '../../src/estimate/estimate.ts';
import { setupOf } from '../support/estimates.js';
import { household } from '../support/households.js';
import { roughBillTrials } from '../support/rough-bills.js';

const trials = roughBillTrials();
for (const name of new Set(trials.map((trial) => trial.name))) {
  const errors = trials.filter((trial) => trial.name === name).map(({ error }) => error * 100);
  console.log(`${name}: ${Math.min(...errors).toFixed(1)}% to ${Math.max(...errors).toFixed(1)}%`);
}

function medianMs(action) {
  const times = Array.from({ length: 200 }, () => {
    const started = performance.now();
    action();
    return performance.now() - started;
  });
  return times
    .slice(100)
    .sort((a, b) => a - b)[50]
    .toFixed(1);
}

const usage = { way: 'yen', yen: { amount: '12000' } };
for (const id of Object.keys(programs)) {
  const setup = setupOf(id);
  const households = [{ input: household(id) }, { input: household(id), usage }, { input: {} }, { input: {}, usage }];
  console.log(`${id}: ${households.map((one) => medianMs(() => estimate(one, setup))).join(', ')} ms`);
}
