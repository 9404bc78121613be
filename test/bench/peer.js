import assert from 'node:assert/strict';
import Publicodes from 'publicodes';
import { evaluate, programs } from '../../dist/engine.js';
import { CHUBU, household, OPEN_ON } from '../support/households.js';
import { timeEach } from './timing.js';

const MONTHS = ['2024-07', '2024-08', '2024-09'];
const PLANS = programs[CHUBU].questions.find(({ id }) => id === 'plan').options.map(({ value }) => value);
const any = (...conditions) => ({ 'une de ces conditions': conditions });
const all = (...conditions) => ({ 'toutes ces conditions': conditions });
const inputs = (...names) => Object.fromEntries(names.map((name) => [name, null]));
const french = (day) => day.split('-').reverse().join('/');

// The least that gives the same totals: plan, riders, age, move, stay, and 10% of three bills.
const RULES = {
  ...inputs(
    'plan',
    'otherRider',
    'born',
    'movedInOn',
    'stays',
    ...MONTHS.flatMap((_, index) => [`basic${index}`, `energy${index}`]),
  ),
  eligible: all(
    any(...PLANS.map((plan) => `plan = '${plan}'`)),
    'otherRider = non',
    any('born >= 02/04/2001', 'born <= 01/04/1960', all('movedInOn >= 15/02/2024', 'movedInOn <= 31/05/2024')),
    'stays',
  ),
  total: {
    'applicable si': 'eligible',
    valeur: `(${MONTHS.map((_, index) => `basic${index} + energy${index}`).join(' + ')}) * 10%`,
  },
};

const situationOf = ({ answers, bills }) => ({
  plan: `'${answers.plan}'`,
  otherRider: answers.riders.includes('other') ? 'oui' : 'non',
  born: french(answers.birthDates[0]),
  movedInOn: '01/01/2000',
  stays: answers.staysUntilSeptember ? 'oui' : 'non',
  ...Object.fromEntries(
    MONTHS.flatMap((month, index) =>
      ['basic', 'energy'].map((line) => [`${line}${index}`, Number(bills[month][line])]),
    ),
  ),
});

/** Milliseconds for one evaluation by each engine, over 20 households on whose totals they agree. */
export function measureAgainstPublicodes() {
  const households = Array.from({ length: 20 }, (_, index) => {
    const bill = (offset) => ({ basic: '1284.50', energy: `${7000 + 137 * index + offset}.20` });
    const bills = Object.fromEntries(MONTHS.map((month, at) => [month, bill(500 * at)]));
    return household(CHUBU, {}, { readingDay: index + 2, bills, typicalBill: undefined });
  });
  const situations = households.map(situationOf);
  const peer = new Publicodes(RULES);
  const ours = (index) => evaluate(programs[CHUBU], households[index % 20], { asOf: OPEN_ON[CHUBU] }).total;
  const theirs = (index) => peer.setSituation(situations[index % 20]).evaluate('total').nodeValue;
  households.forEach((_, index) => assert.equal(theirs(index).toFixed(2), ours(index)));
  return timeEach([ours, theirs], 300);
}
