import { expect } from 'chai';
import { checkBill } from '../../src/billing/check-bill.ts';
import { estimate } from '../../src/billing/estimate.ts';
import { bundledPrices } from '../../src/billing/prices/price-book.ts';
import { programs } from '../../src/api.ts';
import { assumed, discounts, expectRefusal } from '../support/engine.js';
import { CHUBU, household, NANTO, OPEN_ON, PUBLISHED_BILL, TOHOKU } from '../support/households.js';

const setupOf = (id, files = []) => ({
  program: programs[id],
  book: [...files, bundledPrices],
  asOf: OPEN_ON[id],
});
const estimated = (id, usage, { answers, whatIf, files } = {}) =>
  estimate({ input: household(id, answers, { typicalBill: undefined }), usage, whatIf }, setupOf(id, files));
const LINES = { way: 'lines', lines: { ...PUBLISHED_BILL, fuelIncluded: true } };
const FLAT_300 = {
  way: 'kwh',
  size: { amperes: 40 },
  kwh: { byMonth: { '2024-07': '300', '2024-08': '300', '2024-09': '300' } },
};

describe('the four ways in', () => {
  it('1: household size follows the seasonal index', () => {
    // 425 × 1.345 = 572 kWh: 1,053.80 + 3,554.40 + 6,546.60 + 272 × 40.32 = 22,121.84, of which 15%.
    const { result, input, rough } = estimated(TOHOKU, { way: 'household', people: 3, size: { amperes: 30 } });
    expect(Object.values(input.typicalBills).map(({ kwh }) => kwh)).to.eql(['572', '556', '472']);
    expect(result.months[0].discount).to.equal('3318.27');
    expect(rough).to.equal(true);
    expect(assumed(result)).to.include.members(['household', 'tariff', 'fuel', 'surcharge']);
  });

  it('2: one month of kWh is spread by the index', () => {
    // 300 × 0.776 ÷ 1.311, and so on.
    const { input } = estimated(CHUBU, { way: 'kwh', kwh: { oneMonth: { month: '2024-01', kwh: '300' } } });
    expect(['07', '08', '09'].map((month) => input.typicalBills[`2024-${month}`].kwh)).to.eql(['178', '210', '209']);
  });

  it('2: riders are priced where their price is known', () => {
    // 1,284.56 + 7,164.60 − 153 + 660 = 8,956.16. Then + 852 fuel − 55 − 895.61, + 1,047 surcharge.
    const { result } = estimated(CHUBU, FLAT_300, { answers: { riders: ['co2-free', 'first-debit', 'set-menu'] } });
    expect(result.months[0]).to.include({ discount: '895.61', payable: '9904' });
    expect(assumed(result)).to.include('no-rider');
  });

  it('2: time bands take a split, or assume even use and say so', () => {
    const usage = { way: 'kwh', kwh: { byMonth: { '2024-07': '168' } } };
    const smart = (more) => estimated(CHUBU, { ...usage, ...more }, { answers: { plan: 'chubu-smart-life' } });
    // 35 × 38.80 + 70 × 16.52 + 63 × 28.61
    expect(smart().input.typicalBills['2024-07'].energy).to.equal('4316.83');
    expect(assumed(smart().result)).to.include.members(['even-use', 'size']);
    expect(smart({ bandShares: { day: '0', night: '100', rest: '0' } }).input.typicalBills['2024-07'].energy).to.equal(
      '2775.36',
    );
  });

  it('4: the published bill, typed as printed', () => {
    expect(estimated(CHUBU, LINES).result.months[0]).to.include({ discount: '1376.81', payable: '12523' });
  });

  it('3: its total lands within 1 yen of that, before or after the discount', () => {
    const bill = { month: '2024-01', kwh: '482', fuelUnitPrice: '-1.01', debitDiscount: '55' };
    for (const total of [{ total: '13900' }, { total: '12523', discount: '1376.81' }]) {
      const [{ discount }] = estimated(CHUBU, { way: 'total', total: { ...bill, ...total } }).result.months;
      expect(Number(discount)).to.be.closeTo(1376.81, 1);
    }
  });

  it('3: needs the fuel adjustment where we lack it, and labels a borrowed surcharge', () => {
    const total = { month: '2027-06', kwh: '100', total: '5000' };
    expectRefusal(() => estimated(TOHOKU, { way: 'total', total }), 'fuelAdjustment');
    const { result } = estimated(TOHOKU, { way: 'total', total: { ...total, fuelAdjustment: '0' } });
    // (5,000 − 418) × 15%
    expect(result.months[0].discount).to.equal('687.30');
    expect(assumed(result)).to.include('borrowed');
  });

  it('offers only the ways that can work for the plan', () => {
    expect(estimated(CHUBU).ways).to.eql(['household', 'kwh', 'total', 'lines']);
    expect(estimated(CHUBU, {}, { answers: { plan: 'chubu-katene' } }).ways).to.eql(['total', 'lines']);
  });

  it('says which months no price covers', () => {
    const { result } = estimated(CHUBU, FLAT_300, { answers: { prefecture: '東京都' } });
    const text = (id) => result.assumptions.find((one) => one.id === id).text.ja;
    expect(text('no-fuel')).to.include('2024年6月分');
    expect(text('no-tariff')).to.include('2024年10月分');
    expect([result.months[0].payable, result.fullPrice.payable]).to.eql([undefined, undefined]);
  });
});

describe('a host’s prices', () => {
  const planC = (first, last, price) => ({
    plan: 'nanto-akari-c',
    months: { first, last },
    standing: 'official',
    basic: { perKva: { price } },
  });

  it('give plan C’s basic charge from its kVA, month by month', () => {
    const files = [{ tariffs: [planC('2026-04', '2027-03', '300'), planC('2027-04', '2028-03', '310')] }];
    const { result } = estimated(NANTO, { size: { kva: '10' } }, { answers: { plan: 'nanto-akari-c' }, files });
    expect(discounts(result)).to.include({ '2027-03': '900.00', '2027-04': '930.00', '2029-05': '930.00' });
    expect(assumed(result)).to.include('basic-continues');
  });

  it('outrank the bundled ones', () => {
    const files = [{ tariffs: [{ ...bundledPrices.tariffs[1], planDiscount: '0' }] }];
    expect(estimated(CHUBU, FLAT_300, { files }).result.months[0].discount).to.equal('844.91');
  });
});

describe('what if', () => {
  it('a change of amperes reprices the bills from that day', () => {
    // 60 A adds 642.28 to a base of 8,296.16: for 21 of August's 31 days, then in full.
    const whatIf = { kind: 'contract-change', on: '2024-07-20', answers: {}, size: { amperes: 60 } };
    expect(discounts(estimated(CHUBU, FLAT_300, { whatIf }).result)).to.eql({
      '2024-07': '829.61',
      '2024-08': '873.12',
      '2024-09': '893.84',
    });
  });

  it('a change of amperes that the program asks about reprices them too', () => {
    const basic = { byAmperes: { 30: '900', 60: '1800' } };
    const tariff = {
      plan: 'nanto-akari-b',
      months: { first: '2026-04', last: '2030-03' },
      standing: 'official',
      basic,
      energy: { tiers: [{ price: '30' }] },
    };
    const whatIf = { kind: 'contract-change', on: '2026-06-10', answers: { amperes: 60 } };
    const { typicalBills } = estimated(
      NANTO,
      { way: 'household', people: 1 },
      { whatIf, files: [{ tariffs: [tariff] }] },
    ).input;
    expect([typicalBills['2026-06'].basic, typicalBills['2026-07'].basic]).to.eql(['900.00', '1800.00']);
  });

  it('a move prorates an actual bill, which knew nothing of it', () => {
    const usage = { linesByMonth: { '2025-02': { basic: '1000', energy: '2100' } } };
    // 465 × 10 ÷ 31
    expect(estimated(TOHOKU, usage, { whatIf: { kind: 'supply-ends', on: '2025-01-22' } }).result.total).to.equal(
      '150.00',
    );
  });

  it('a month with no use leaves half the basic charge', () => {
    // (742.50 − 153) × 10%
    expect(
      discounts(estimated(CHUBU, LINES, { whatIf: { kind: 'no-use', month: '2024-08' } }).result)['2024-08'],
    ).to.equal('58.95');
  });

  it('a month after the 31st does not overflow', () => {
    const { result } = estimated(NANTO, {}, { answers: { appliedOn: '2027-01-31' }, whatIf: { kind: 'month-later' } });
    expect(result.appliedOn).to.equal('2027-02-28');
  });
});

describe('check my bill', () => {
  const check = (printed) => checkBill('2024-07', printed, estimated(CHUBU, LINES), setupOf(CHUBU));

  it('matches with or without the minus', () =>
    expect(check('-1376.81')).to.eql({ expected: '1376.81', difference: '0.00', causes: [] }));

  it('names the assumption that explains a difference', () => {
    // With the fuel adjustment left in the base: 13,281.28. With the plan discount left out: 13,921.10.
    expect(['1376', '1328.12', '1392.11'].map((printed) => check(printed).causes)).to.eql([
      ['rounding'],
      ['fuel'],
      ['plan-discount'],
    ]);
    expect(check('900'))
      .to.include({ difference: '-476.81' })
      .and.to.have.property('causes')
      .that.includes('other-bill');
  });
});
