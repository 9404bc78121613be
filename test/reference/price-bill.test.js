import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { priceBill } from '../../src/api.ts';
import { dayText, meterOf, monthOf } from './model/calendar.js';
import { exact } from './model/fraction.js';
import { linesOf, payableOf, plainChargeOf, seasonsOf } from './model/tariff.js';
import { forAll } from './property.js';
import { decimal, listOf, maybe, month, pick, plain, shape, weighted, whole } from './random/basics.js';
import { readingDay } from './random/households.js';
import { AMPERES, tariff } from './random/tariffs.js';

const LINES = ['basic', 'energy', 'fuelAdjustment', 'planDiscount', 'premium', 'otherCharges', 'surcharge'];

const size = fc.oneof(whole(1, 14), decimal(1, 14, 1));

const use = shape({
  month: month('2027-01', '2028-12'),
  readingDay,
  kwh: weighted([1, pick(0)], [2, whole(1, 20)], [2, pick(100, 120, 150, 151, 300, 400)], [7, whole(20, 900)]),
  weights: listOf(whole(1, 9), 3, 3),
  size: shape({ amperes: pick(...AMPERES), kva: size, kw: size }),
  fuel: maybe(80, shape({ unit: decimal(-12, 6), block: decimal(-150, 80) })),
  addedUnitPrice: maybe(30, decimal(-2, 6)),
  debitDiscount: maybe(20, pick('55')),
  surchargeUnitPrice: decimal(1, 5),
});

function splitAmong(bands, kwh, weights) {
  const [first, ...others] = bands.map(({ id }) => id);
  const parts = others.map((id, index) => [id, Math.floor((kwh * weights[index]) / 20)]);
  const rest = parts.reduce((left, [, part]) => left - part, kwh);
  return Object.fromEntries([[first, rest], ...parts].map(([id, part]) => [id, String(part)]));
}

function usageFor({ basic, energy }, { readingDay, kwh, weights, size, fuel, ...rest }) {
  const days = meterOf({ readingDay }).daysOf(monthOf(rest.month)).map(dayText);
  return plain({
    ...rest,
    period: { from: days[0], to: days.at(-1) },
    kwh: String(kwh),
    kwhByBand: energy.bands && splitAmong(energy.bands, kwh, weights),
    amperes: basic.byAmperes && size.amperes,
    kva: basic.perKva && size.kva,
    kw: basic.perKw && size.kw,
    fuelUnitPrice: fuel?.unit,
    fuelBlockAmount: basic.block && fuel?.block,
  });
}

const cases = fc.tuple(tariff, use).map(([tariff, use]) => ({ tariff, usage: usageFor(tariff, use) }));

const atLeast = {
  steps: 0.06,
  perDay: 0.1,
  fixedBlock: 0.08,
  insideMinimumBlock: 0.01,
  tiersInBand: 0.15,
  splitBySeason: 0.03,
  percentOff: 0.15,
  percentAtItsMax: 0.02,
  chargeOnTop: 0.2,
  raisedToMinimum: 0.02,
  noUse: 0.05,
};

test('priceBill gives what the model does, line by line', () => {
  forAll(cases, { runs: 2000, atLeast }, ({ tariff, usage }) => {
    const bill = priceBill(tariff, usage);
    const lines = linesOf(tariff, usage);

    for (const name of LINES) {
      const { top, bottom } = lines[name];
      const given = bill.lines[name] ?? 0;
      assert.ok(lines[name].equals(given), `${name} is ${given}, not ${Number(top) / Number(bottom)}`);
    }
    // A bill that a discount would take below zero has its own test.
    assert.equal(Math.max(0, Number(bill.payable)), payableOf(lines));

    const { basic, energy, planDiscount, minimumCharge } = tariff;
    return {
      steps: (basic.perKva ?? basic.perKw)?.steps,
      perDay: basic.perDay,
      fixedBlock: energy.block,
      insideMinimumBlock: Number(usage.kwh) < basic.block?.upToKwh,
      tiersInBand: energy.bands?.some(({ tiers }) => tiers),
      splitBySeason: new Set(seasonsOf(tariff, usage)).size > 1,
      percentOff: planDiscount?.percent && !lines.planDiscount.equals(0),
      percentAtItsMax: planDiscount?.max && lines.planDiscount.equals(planDiscount.max),
      chargeOnTop: !lines.otherCharges.equals(0),
      raisedToMinimum: minimumCharge && exact(minimumCharge).minus(plainChargeOf(lines)).top > 0n,
      noUse: usage.kwh === '0',
    };
  });
});

test("a plan's discount never takes a bill below zero", () => {
  const tariff = { basic: { flat: '0' }, energy: { tiers: [{ price: '30' }] }, planDiscount: '100' };
  assert.equal(priceBill(tariff, { month: '2027-01', kwh: '0' }).payable, '0');
});
