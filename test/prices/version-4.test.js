import { expect } from 'chai';
import { parsePrices, priceBill } from '../../src/api.ts';
import { runPriceExamples } from '../../src/prices/examples.ts';
import prices from '../fixtures/version-4/prices.json';
import { edited, expectRefusal } from '../support/engine.js';

const at = (price, rest) => ({ basic: { flat: '0' }, energy: { tiers: [{ price }] }, ...rest });
const bill = (tariff, kwh, rest) => priceBill(tariff, { month: '2026-07', kwh, surchargeUnitPrice: '0', ...rest });
const days = (from, to) => ({ period: { from, to } });
const inSeason = (from, to) =>
  at('40', { energy: { tiers: [{ price: '40' }], seasons: [{ from, to, tiers: [{ price: '44' }] }] } });
const SUMMER = inSeason('07-01', '09-30');
const DAILY = at('0', { basic: { byAmperes: { 30: '31.50' }, perDay: true } });

describe('priceBill, on version 4', () => {
  it('puts the surcharge on all the kWh of a 最低料金', () => {
    const tariff = at('20', { basic: { block: { upToKwh: 15, price: '700' } } });
    const usage = { fuelUnitPrice: '-10', fuelBlockAmount: '-150', surchargeUnitPrice: '4' };
    expect(bill(tariff, '5', usage).payable).to.equal('610');
  });

  it('splits a bill between seasons by its days', () => {
    expect(bill(SUMMER, '300', days('2026-06-10', '2026-07-09')).payable).to.equal('12360');
    expect(bill(SUMMER, '300', days('2026-07-01', '2026-07-31')).payable).to.equal('13200');
    // 20 of its 30 days are in a season that passes the new year: 200 × 44 + 100 × 40.
    expect(bill(inSeason('12-21', '02-29'), '300', days('2026-12-11', '2027-01-09')).payable).to.equal('12800');
  });

  it('takes a percentage off, up to its limit', () => {
    const planDiscount = { percent: '8', of: ['basic', 'energy'], max: '3000' };
    const tariff = at('35', { basic: { flat: '1500' }, planDiscount });
    expect(bill(tariff, '500', { surchargeUnitPrice: '4' }).payable).to.equal('19480');
    expect(bill(tariff, '1500').payable).to.equal('51000');
  });

  for (const [key, unit] of Object.entries({ perKva: 'kva', perKw: 'kw' }))
    it(`prices ${key} by steps`, () => {
      const steps = [
        { upTo: 6, price: '1500' },
        { upTo: 10, price: '2500' },
      ];
      const tariff = at('0', { basic: { [key]: { steps, price: '350' } } });
      const payable = [6, 7, 10, 12].map((size) => bill(tariff, '1', { [unit]: size }).payable);
      expect(payable).to.eql(['1500', '2500', '2500', '3200']);
    });

  it('reproduces a real bill of 東京電力’s くらし上手L, with its 定額料金', () => {
    const tariff = {
      basic: { flat: '4257.00' },
      energy: { block: { upToKwh: 120, price: '3670.40' }, tiers: [{ price: '30.72' }] },
    };
    expect(bill(tariff, '326', { fuelUnitPrice: '-7.19', surchargeUnitPrice: '4.18' }).payable).to.equal('13273');
    expect(bill(tariff, '50').lines).to.include({ basic: '4257.00', energy: '3670.40' });
  });

  it('charges both a fuel adjustment and a charge on top', () => {
    const { lines, payable } = bill(at('30'), '100', { fuelUnitPrice: '-8', addedUnitPrice: '6' });
    expect({ ...lines, payable }).to.include({ fuelAdjustment: '-800.00', otherCharges: '600.00', payable: '2800' });
  });

  it('counts both the first and the last day of a charge per day', () =>
    expect(bill(DAILY, '1', { amperes: 30, ...days('2026-06-10', '2026-07-09') }).payable).to.equal('945'));

  it('puts a band’s tiers on that band’s own kWh', () => {
    const { lines } = bill(prices.tariffs[1], '300', { kva: 6, kwhByBand: { day: '100', night: '200' } });
    // 90 × 30 + 10 × 38 + 200 × 20
    expect(lines.energy).to.equal('7080.00');
  });

  it('takes public support off a plan with no fuel adjustment', () => {
    const tariff = at('30', { noFuelAdjustment: true });
    // The support on February 2026's bills was 4.5 yen.
    expect(bill(tariff, '100', { month: '2026-02' }).payable).to.equal('2550');
    expect(bill(tariff, '100').payable).to.equal('3000');
    expectRefusal(() => bill(tariff, '100', { fuelUnitPrice: '1' }), 'fuelUnitPrice', /no fuel adjustment/);
  });

  it('refuses without the days that it needs', () => {
    expectRefusal(() => bill(SUMMER, '1'), 'period', /goes by the days billed/);
    expectRefusal(() => bill(DAILY, '1', { amperes: 30 }), 'period', /goes by the days billed/);
    expectRefusal(() => bill(SUMMER, '1', days('2026-07-09', '2026-06-10')), 'period.to', /before it starts/);
    expectRefusal(() => bill(SUMMER, '1', days('2026-05-01', '2026-07-09')), 'period.to', /62 days at most/);
  });
});

describe('parsePrices, on version 4', () => {
  it('takes every key, and prices its known bills', () => {
    expect(parsePrices(prices)).to.eql(prices);
    expect(runPriceExamples(prices)).to.eql([]);
  });

  it('lets a month given for a follower serve the plan that it follows', () => {
    expect(runPriceExamples(parsePrices(edited(prices, { 'fuel.2.plans': ['night'] })))).to.eql([]);
  });

  const BANDS = 'tariffs.1.energy.bands';
  const daytime = (from, to) => ({ [`${BANDS}.0.hours`]: [{ from, to, on: 'workdays' }] });
  const faults = [
    [daytime('07:00', '23:30'), BANDS, /Overlap: 23:00 to 23:30 on workdays is in "day" and "night"/],
    [daytime('08:00', '23:00'), BANDS, /Gap: no band covers 07:00 to 08:00 on workdays/],
    [{ 'tariffs.1.holidays': undefined }, 'tariffs.1.holidays', /Required where hours go by workdays/],
    [{ 'fuel.2': { plans: ['gas-set'], follows: 'night' } }, 'fuel.0.follows', /circle: night → gas-set → night/],
    [{ 'tariffs.4.fuelCapped': false }, 'fuel.4.follows', /"former" has no cap, so it cannot follow "kansai-juryo-a"/],
    [{ 'fuel.0.follows': 'daily' }, 'fuel.0.follows', /"daily" has "noFuelAdjustment"/],
    [{ 'tariffs.0.energy.marketPrice': true }, 'tariffs.0', /Half-hourly market prices cannot be written/],
    [{ 'tariffs.0.applianceDiscount': '100' }, 'tariffs.0', /discount by appliance cannot be written/],
    [{ 'plans.1.id': 'gas-set' }, 'plans.1.id', /twice/],
  ];
  for (const [changes, path, message] of faults)
    it(`says ${message.source}`, () => expectRefusal(() => parsePrices(edited(prices, changes)), path, message));
});
