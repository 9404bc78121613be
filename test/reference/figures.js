// The engine's results in the model's terms: BigInt sen, by month or by unit, with zeros left out.
import assert from 'node:assert/strict';
import { exact, toSen } from './model/fraction.js';
import { unitOf } from './model/reckon.js';

export function senOf(text) {
  assert.ok(typeof text === 'string' && exact(text).times(100).equals(toSen(text)), `${text} is not whole sen`);
  return toSen(text);
}

function addedUp(pairs) {
  const totals = {};
  for (const [key, text] of pairs) if (senOf(text) !== 0n) totals[key] = (totals[key] ?? 0n) + senOf(text);
  return totals;
}

export const byMonth = (months, key) => addedUp(months.map((row) => [row.month, row[key]]));
export const byUnit = (rewards, figureOf) => addedUp(rewards.map((reward) => [unitOf(reward), figureOf(reward)]));
