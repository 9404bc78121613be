// The smallest inputs of faults that the random tests have found.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { quote } from '../../src/api.ts';
import { campaign } from '../support/campaign.js';

const flat = (plan, price) => ({
  plan,
  retailer: plan === 'old' ? 'Another retailer' : 'x',
  months: { first: '2027-01' },
  standing: 'official',
  basic: { flat: '0' },
  energy: { tiers: [{ price }] },
});

const fuelOf = (plan, month = '2027-04') => ({ plans: [plan], standing: 'official', byMonth: { [month]: '0' } });
const following = { plans: ['new'], follows: 'old' };
const everyMonth = (kwh) =>
  Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`2026-${String(index + 1).padStart(2, '0')}`, kwh]));

/** The offer of one flat price to a home that pays 30 yen per kWh. */
function offerOf({ price = '30', kwh = '300', fuel = following, programs = [] }) {
  const tariffs = [flat('old', '30'), flat('new', price)];
  const prices = [{ format: 'denki-savings/prices', version: 4, tariffs, fuel: [fuelOf('old'), fuel] }];
  const usage = { way: 'kwh', kwh: { byMonth: everyMonth(kwh) }, switching: { from: 'old' } };
  const input = { readingDay: 10, answers: { prefecture: '東京都' } };
  return quote({ input, usage }, { asOf: '2027-04-01', prices, programs, plans: ['new'] }).offers[0];
}

const giving = (rules, changes) =>
  campaign({
    version: 3,
    window: { from: '2027-01-01', automatic: true },
    periods: [{ kind: 'bills', bills: { first: '2027-05', last: '2028-04' } }],
    discount: { rules },
    ...changes,
  });

test('one month in common leaves the gap in fuel at ±1.5 yen, even if it is the newest', () => {
  const { saving, finding } = offerOf({ price: '29.50', fuel: fuelOf('new') });
  // 0.5 yen cheaper, less or plus 1.5, on up to 360 kWh a month.
  assert.deepEqual([Number(saving.low), Number(saving.high), finding], [-4320, 8640, 'depends']);
});

test('an answer that could add to a campaign at some use inside the band is listed', () => {
  const rule = { kind: 'percent', value: '10', of: { answer: 'gasBill' }, when: { test: 'bill-kwh', atMost: 300 } };
  const programs = [giving([rule], { questions: [{ id: 'gasBill', type: 'yen', label: '?' }] })];
  const offer = offerOf({ kwh: '320', programs });
  assert.deepEqual(offer.couldAdd, [{ program: 'own', needs: ['answers.gasBill'] }]);
});

test("a saving's range holds a threshold that only the gap in fuel brings inside the band", { todo: true }, () => {
  const when = { test: 'bill-amount', of: ['energy', 'fuelAdjustment'], atMost: 7000 };
  const programs = [giving([{ kind: 'fixed', value: '1000', when }])];
  const { saving } = offerOf({ fuel: fuelOf('new', '2027-03'), programs });
  // At 240 kWh and a gap of −1.5 yen, each bill is 360 less and, at 6,840, gets the 1,000.
  assert.ok(Number(saving.high) >= 12 * 1360, `The most is ${saving.high}`);
});
