import { expect } from 'chai';
import { runPriceExamples } from '../../src/prices/examples.ts';
import chubu from '../../src/prices/areas/chubu.json';
import bundled from '../fixtures/version-2/prices.json';
import { parsePrices, priceBill } from '../../src/api.ts';
import { edited, expectRefusal } from '../support/engine.js';

const threeTiers = (basic, ...prices) => ({
  basic: { byAmperes: { 30: basic } },
  energy: { tiers: [{ upToKwh: 120, price: prices[0] }, { upToKwh: 300, price: prices[1] }, { price: prices[2] }] },
});
const CHUBU = threeTiers('963.42', '21.20', '25.67', '28.62');
const HOKURIKU = threeTiers('907.50', '30.86', '34.75', '36.46');
const smartLife = chubu.tariffs.find(({ plan }) => plan === 'chubu-smart-life');
const JULY = { month: '2024-07', amperes: 30 };

describe('priceBill', () => {
  const published = [
    [CHUBU, '2024-05', '260', '0.04', '55', '7963'],
    [CHUBU, '2024-10', '260', '-1.25', '55', '7628'],
    [HOKURIKU, '2025-02', '230', '-9.35', '0', '7084'],
    [HOKURIKU, '2025-06', '230', '-7.00', '0', '7738'],
  ];
  for (const [tariff, month, kwh, fuelUnitPrice, debitDiscount, payable] of published) {
    it(`reproduces the published model bill of ${month}`, () => {
      expect(priceBill(tariff, { month, kwh, amperes: 30, fuelUnitPrice, debitDiscount }).payable).to.equal(payable);
    });
  }

  it('makes 350 kWh at 1.40 come to 490', () => {
    expect(priceBill(CHUBU, { month: '2024-04', kwh: '350', amperes: 30 }).lines.surcharge).to.equal('490');
  });

  it('halves the basic charge at no use, and holds to a minimum', () => {
    expect(priceBill(CHUBU, { ...JULY, kwh: '0' }).lines.basic).to.equal('481.71');
    expect(priceBill({ ...CHUBU, minimumCharge: '500' }, { ...JULY, kwh: '0' }).payable).to.equal('500');
  });

  it('prices kVA above a first step, and time bands', () => {
    const { lines } = priceBill(smartLife, {
      month: '2024-07',
      kwh: '60',
      kva: 12,
      kwhByBand: { day: '10', night: '20', rest: '30' },
    });
    expect(lines).to.include({ basic: '2480.72', energy: '1576.70' });
  });

  it('prices kW, seasons, premiums and plan discounts', () => {
    const tariff = {
      basic: { perKw: { price: '1000' } },
      energy: { tiers: [{ price: '20' }], seasons: [{ months: [7, 8, 9], tiers: [{ price: '22' }] }] },
      premiumPerKwh: '2',
      planDiscount: '100',
    };
    const payable = (month) => priceBill(tariff, { month, kwh: '100', kw: '0.5', surchargeUnitPrice: '0' }).payable;
    expect([payable('2024-06'), payable('2024-07')]).to.eql(['2600', '2800']);
  });

  it('never stretches a price to a month that it does not cover', () => {
    expectRefusal(() => priceBill(CHUBU, { month: '2027-05', kwh: '1', amperes: 30 }), 'surchargeUnitPrice', /2027-05/);
    expectRefusal(() => priceBill(CHUBU, { month: '2023-04', kwh: '1', amperes: 30 }), 'surchargeUnitPrice');
    expectRefusal(() => priceBill(smartLife, { month: '2024-10', kwh: '0', kva: 10 }), 'month', /covers only/);
  });

  it('refuses usage that does not fit the tariff', () => {
    expectRefusal(() => priceBill(CHUBU, { ...JULY, kwh: '-1' }), 'kwh');
    expectRefusal(() => priceBill(CHUBU, { ...JULY, kwh: '1', amperes: 40 }), 'amperes', /one of 30/);
    expectRefusal(
      () => priceBill(smartLife, { month: '2024-07', kwh: '5', kva: 10, kwhByBand: { day: '1' } }),
      'kwhByBand',
    );
  });
});

describe('parsePrices', () => {
  it('accepts the bundled prices as they are', () => expect(parsePrices(bundled)).to.eql(bundled));

  const faults = [
    [{ 'tariffs.0.energy.tiers.1.upToKwh': 100 }, 'tariffs.0.energy.tiers.1.upToKwh', /Overlap/],
    [{ 'tariffs.0.energy.tiers.2.upToKwh': 900 }, 'tariffs.0.energy.tiers.2.upToKwh', /Gap/],
    [{ 'tariffs.0.basic.flat': '1' }, 'tariffs.0.basic', /exactly one/],
    [{ 'tariffs.1.plan': 'chubu-point' }, 'tariffs.1', /overlap/],
    [{ 'tariffs.0.standing': undefined }, 'tariffs.0.standing', /Required/],
    [{ version: 5 }, 'version', /Update/],
    [{ 'areas.0.prefectures.0': '東京' }, 'areas.0.prefectures.0', /one of/],
    [{ 'areas.1.id': 'tokyo' }, 'areas.1.id', /twice/],
    [{ 'areas.0.standIns.0.energy': undefined }, 'areas.0.standIns.0.energy', /Required/],
    [{ 'areas.1.standIns.1.months.first': '2026-10' }, 'areas.1.standIns.1', /overlap/],
  ];
  for (const [changes, path, message] of faults) {
    it(`finds ${path}`, () => expectRefusal(() => parsePrices(edited(bundled, changes)), path, message));
  }

  it('runs a file’s known bills', () => {
    // The published model bill of October 2024, under the same prices a month earlier.
    const usage = { month: '2024-09', kwh: '260', amperes: 30, fuelUnitPrice: '-1.25', debitDiscount: '55' };
    const issues = (payable) =>
      runPriceExamples(parsePrices({ ...bundled, examples: [{ name: 'x', plan: 'chubu-point', usage, payable }] }));
    expect(issues('7628')).to.eql([]);
    expect(issues('7629')[0].message).to.match(/expects 7629.*7628/);
  });
});
