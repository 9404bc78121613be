// Prints the figures of docs/estimates.md: node --import tsx test/estimate/measure.js
import { roughBillTrials } from '../support/rough-bills.js';

const trials = roughBillTrials();
for (const name of new Set(trials.map((trial) => trial.name))) {
  const errors = trials.filter((trial) => trial.name === name).map(({ error }) => error * 100);
  console.log(`${name}: ${Math.min(...errors).toFixed(1)}% to ${Math.max(...errors).toFixed(1)}%`);
}
