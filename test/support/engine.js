import { expect } from 'chai';
import { evaluate, InputError, programs } from '../../src/api.ts';
import { household, OPEN_ON } from './households.js';

export const run = (id, answers, rest, asOf = OPEN_ON[id]) =>
  evaluate(programs[id], household(id, answers, rest), { asOf });

export const discounts = ({ months }) => Object.fromEntries(months.map(({ month, discount }) => [month, discount]));
export const assumed = ({ assumptions }) => assumptions.map(({ id, clause }) => id ?? clause);

/** Expects an InputError at `path` whose message matches, in English, and is there in Japanese too. */
export function expectRefusal(action, path, message = /./) {
  let error;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).to.be.instanceOf(InputError).with.property('name', 'InputError');
  const issue = error.issues.find((found) => found.path === path);
  expect(issue, `an issue at "${path}" in: ${error.message}`).to.be.an('object');
  expect(issue.message).to.match(message);
  expect(issue.messageJa).to.match(/[ぁ-ん]/);
}

/** A copy of `data` with the values at these dotted paths set. An undefined value deletes. */
export function edited(data, changes) {
  const copy = structuredClone(data);
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split('.');
    const parent = keys.slice(0, -1).reduce((node, key) => node[key], copy);
    if (value === undefined) delete parent[keys.at(-1)];
    else parent[keys.at(-1)] = value;
  }
  return copy;
}
