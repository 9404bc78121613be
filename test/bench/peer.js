import assert from 'node:assert/strict';
import Publicodes from 'publicodes';
import { evaluate, programs } from '../../dist/engine.js';
import { CHUBU, household, OPEN_ON } from '../support/households.js';
import { timeEach } from './timing.js';

const MONTHS = ['2024-06', '2024-07', '2024-08', '2024-09'];
const LINES = ['basic', 'energy', 'fuelAdjustment', 'planDiscount', 'premium', 'minimumCharge'];
const PLANS = programs[CHUBU].questions[0].options.map(({ value }) => value);
const any = (...conditions) => ({ 'une de ces conditions': conditions });
const all = (...conditions) => ({ 'toutes ces conditions': conditions });
const inputs = (...names) => Object.fromEntries(names.map((name) => [name, null]));
const french = (day) => day.split('-').reverse().join('/');

/** The days of each bill, and those that fall from June to August, for a reading day of 28 or less. */
const DAYS = [
  [31, 'readingDay - 1'],
  [30, '30'],
  [31, '31'],
  [31, '32 - readingDay'],
];

// The 中部 conditions and discount. It has less to do than we have: no dates of periods, payables, steps or assumptions.
const RULES = {
  ...inputs(
    'plan',
    'otherRider',
    'youngest',
    'oldest',
    'movedInOn',
    'appliedOn',
    'winterDiscount',
    'consents',
    'stays',
    'prefecture',
    'inChubuArea',
    'readingDay',
  ),
  applied: all('appliedOn >= 15/02/2024', 'appliedOn <= 31/05/2024'),
  eligible: all(
    any(...PLANS.map((plan) => `plan = '${plan}'`)),
    'otherRider = non',
    any(
      all(any('youngest >= 02/04/2001', 'oldest <= 01/04/1960'), 'applied'),
      all('movedInOn >= 15/02/2024', 'movedInOn <= 31/05/2024', 'applied'),
      all('winterDiscount', 'consents'),
    ),
    'stays',
  ),
  home: any(
    "prefecture = '愛知県'",
    "prefecture = '長野県'",
    all(any(...['岐阜県', '三重県', '静岡県'].map((name) => `prefecture = '${name}'`)), 'inChubuArea'),
  ),
  ...Object.assign(
    {},
    ...DAYS.map(([days, covered], index) => ({
      ...inputs(...LINES.map((line) => `${line}${index}`)),
      [`base${index}`]: `basic${index} + energy${index} - planDiscount${index} + premium${index}`,
      [`covered${index}`]: { variations: [{ si: 'home', alors: index === 0 ? 0 : days }, { sinon: covered }] },
      [`sen${index}`]: { valeur: `base${index} * 10 * covered${index} / ${days} - 0.4999`, arrondi: 'oui' },
      [`discount${index}`]: {
        valeur: `sen${index} / 100`,
        plafond: `base${index} + fuelAdjustment${index} - minimumCharge${index}`,
        plancher: 0,
      },
    })),
  ),
  total: {
    variations: [{ si: 'eligible', alors: { somme: DAYS.map((_, index) => `discount${index}`) } }, { sinon: 0 }],
  },
};

function situationOf({ answers, readingDay, bills }) {
  const flag = (value) => (value ? 'oui' : 'non');
  return {
    plan: `'${answers.plan}'`,
    otherRider: flag(answers.riders.includes('other')),
    youngest: french(answers.birthDates[0]),
    oldest: french(answers.birthDates[0]),
    movedInOn: '01/01/2000',
    appliedOn: french(OPEN_ON[CHUBU]),
    winterDiscount: flag(answers.winterDiscount),
    stays: flag(answers.staysUntilSeptember),
    prefecture: `'${answers.prefecture}'`,
    readingDay,
    ...Object.fromEntries(
      MONTHS.flatMap((month, index) => LINES.map((line) => [`${line}${index}`, Number(bills[month][line])])),
    ),
  };
}

/** Milliseconds for one evaluation by each engine, over 20 households on whose totals they agree. */
export function measureAgainstPublicodes() {
  const households = Array.from({ length: 20 }, (_, index) => {
    const bill = (offset) => ({
      basic: '1284.56',
      energy: `${7000 + 137 * index + offset}.25`,
      fuelAdjustment: '-300',
      planDiscount: '153',
      premium: '0',
      minimumCharge: '277.09',
    });
    const bills = Object.fromEntries(MONTHS.map((month, at) => [month, bill(500 * at)]));
    return household(
      CHUBU,
      { prefecture: index % 2 ? '東京都' : '愛知県' },
      { readingDay: index + 2, bills, typicalBill: undefined },
    );
  });
  const situations = households.map(situationOf);
  const peer = new Publicodes(RULES);
  const ours = (index) => evaluate(programs[CHUBU], households[index % 20], { asOf: OPEN_ON[CHUBU] }).total;
  const theirs = (index) => peer.setSituation(situations[index % 20]).evaluate('total').nodeValue;
  households.forEach((_, index) => assert.equal(theirs(index).toFixed(2), ours(index)));
  return timeEach([ours, theirs], 300);
}
