import { expect } from 'chai';
import tokyoGas from '../../demo/campaigns/tokyo-gas-2021.json';
import { evaluate, programs } from '../../src/api.ts';
import chubu from '../../src/prices/areas/chubu.json';
import { bundledPrices } from '../../src/prices/every-area.ts';
import { billFromLines, billFromTotal } from '../../src/home/printed-bill.ts';
import { assumed, discounts, expectRefusal } from '../support/engine.js';
import { estimateOf, thrice } from '../support/estimates.js';
import { CHUBU, household, NANTO, PUBLISHED_BILL, TOHOKU } from '../support/households.js';

const estimated = (id, usage, { answers, rest, whatIf, applied, ...options } = {}) =>
  estimateOf(
    id,
    { input: household(id, answers, { typicalBill: undefined, ...rest }), usage, whatIf, applied },
    options,
  );
const NO_DAY = { readingDay: undefined };
const LINES = { way: 'lines', lines: { ...PUBLISHED_BILL, fuelIncluded: true } };
const FLAT_300 = {
  way: 'kwh',
  size: { amperes: 40 },
  kwh: { byMonth: { '2024-07': '300', '2024-08': '300', '2024-09': '300' } },
};

describe('the ways in', () => {
  it('household size follows the seasonal index', () => {
    // 428 × 1.145 × 1.239 = 607 kWh: 1,053.80 + 3,554.40 + 6,546.60 + 307 × 40.32 = 23,533.04, of which 15%.
    const { result, input, precision } = estimated(TOHOKU, { way: 'household', people: 3, size: { amperes: 30 } });
    expect(Object.values(input.typicalBills).map(({ kwh }) => kwh)).to.eql(['607', '569', '509']);
    expect(result.months[0].discount).to.equal('3529.95');
    expect(precision).to.equal('rough');
    expect(assumed(result)).to.include.members(['household', 'tariff', 'fuel', 'surcharge']);
  });

  it('one month of kWh is spread by the index', () => {
    // 300 × 0.878 ÷ 1.437, and so on.
    const { input } = estimated(CHUBU, { way: 'kwh', kwh: { oneMonth: { month: '2024-01', kwh: '300' } } });
    expect(['07', '08', '09'].map((month) => input.typicalBills[`2024-${month}`].kwh)).to.eql(['183', '244', '226']);
  });

  it('riders are priced where their price is known', () => {
    // 1,284.56 + 7,164.60 − 153 + 660 = 8,956.16. Then + 852 fuel − 55 − 895.61, + 1,047 surcharge.
    const { result } = estimated(CHUBU, FLAT_300, { answers: { riders: ['co2-free', 'first-debit', 'set-menu'] } });
    expect(result.months[0]).to.include({ discount: '895.61', payable: '9904' });
    expect(assumed(result)).to.include('no-rider');
  });

  it('time bands take a split, or assume even use and say so', () => {
    const usage = { way: 'kwh', kwh: { byMonth: { '2024-07': '168' } } };
    const smart = (more) => estimated(CHUBU, { ...usage, ...more }, { answers: { plan: 'chubu-smart-life' } });
    // 35 × 38.80 + 70 × 16.52 + 63 × 28.61
    expect(smart().input.typicalBills['2024-07'].energy).to.equal('4316.83');
    expect(assumed(smart().result)).to.include.members(['even-use', 'size']);
    expect(smart({ bandShares: { day: '0', night: '100', rest: '0' } }).input.typicalBills['2024-07'].energy).to.equal(
      '2775.36',
    );
  });

  it('the published bill, typed as printed', () => {
    expect(estimated(CHUBU, LINES).result.months[0]).to.include({ discount: '1376.81', payable: '12523' });
  });

  it('its total lands within 1 yen of that, before or after the discount', () => {
    const bill = { month: '2024-07', surcharge: '674', kwh: '482', fuelUnitPrice: '-1.01', debitDiscount: '55' };
    for (const total of [{ total: '13900' }, { total: '12523', discount: '1376.81' }]) {
      const [{ discount }] = estimated(CHUBU, { way: 'total', total: { ...bill, ...total } }).result.months;
      expect(Number(discount)).to.be.closeTo(1376.81, 1);
    }
  });

  it('a missing fuel adjustment widens the range and blocks nothing', () => {
    const total = (month) => estimated(TOHOKU, { way: 'total', total: { month, kwh: '300', total: '9000' } });
    expect(assumed(total('2024-10').result)).to.include('spread');
    const { outlook, caveats } = estimated(
      TOHOKU,
      { way: 'total', total: { month: '2027-02', kwh: '300', total: '9000' } },
      { rest: { agreedBills: { first: '2027-02', last: '2027-02' } } },
    );
    // November's −6.29, less a subsidy of 4.5, ± 1.5: (9,000 − 1,254 + 3,237 ± 450) × 15%
    expect(outlook.total).to.eql({ low: '1579.95', likely: '1647.45', high: '1714.95' });
    expect(caveats.map(({ id }) => id)).to.eql(['fuel-guessed']);
    // (9,000 − 1,047 + 2,979) × 15%
    expect(total('2025-02').result.months[0].discount).to.equal('1639.80');
    expect(total('2025-02').monthPrecision['2025-02'].discount).to.equal('about');
  });

  it('refuses only lines that contradict each other', () => {
    expect(billFromLines({ basic: '1000', energy: '5000', fuelIncluded: true }).energy).to.equal('5000');
    expect(billFromTotal({ month: '2020-01', kwh: '100', total: '5000' }, 'other', bundledPrices).energy).to.equal(
      '5000.00',
    );
    expectRefusal(() => billFromLines({ energy: '1', fuelAdjustment: '2', fuelIncluded: true }), 'energy');
    expectRefusal(
      () => billFromTotal({ month: '2024-07', kwh: '900', total: '100' }, 'chubu-otoku', bundledPrices),
      'total',
    );
  });

  it('kWh and a total with the same kWh agree', () => {
    const totals = [
      { way: 'kwh', kwh: { oneMonth: { month: '2024-10', kwh: '300' } } },
      { way: 'total', total: { month: '2024-10', kwh: '300', total: '9000' } },
    ].map((usage) => estimated(TOHOKU, usage).result.total);
    // 465 and 436 kWh at 40 A: (18,177.20 + 17,007.92) × 15%, each cut to the sen.
    expect(totals).to.eql(['5277.76', '5277.76']);
  });

  it('lines with a month are exact for that month alone, and flat with none', () => {
    const { result, monthPrecision, source } = estimated(CHUBU, {
      ...LINES,
      lines: { ...LINES.lines, month: '2024-07' },
    });
    expect(result.months[0]).to.include({ discount: '1376.81', payable: '12523' });
    // 482 × 1.168 ÷ 0.878 = 641 kWh, at the 50 A nearest to the bill's: 1,605.70 + 7,164.60 + 341 × 28.62 − 153
    expect(result.months[1].discount).to.equal('1837.67');
    expect(Object.values(monthPrecision).map(({ discount }) => discount)).to.eql(['exact', 'rough', 'rough', 'exact']);
    expect(source).to.equal('lines');
    expect(estimated(CHUBU, LINES)).to.deep.include({
      precision: 'about',
      outlook: { monthly: thrice('1376.81'), total: thrice('4130.43') },
    });
  });

  it('keeps a host’s typical bill where it suffices, and prices its kWh where not', () => {
    const input = household(CHUBU);
    expect(estimateOf(CHUBU, { input })).to.deep.include({ input, source: 'given', precision: 'about' });
    const priced = estimated(CHUBU, { size: { amperes: 40 } }, { rest: { typicalBill: { kwh: '300' } } });
    // 3 × (1,284.56 + 7,164.60 − 153) × 10%
    expect([priced.source, priced.result.total]).to.eql(['given', '2488.83']);
  });

  it('prices a rider once, however often it is named', () => {
    expect(
      estimated(CHUBU, FLAT_300, { answers: { riders: ['co2-free', 'co2-free'] } }).result.months[0].discount,
    ).to.equal('895.61');
  });

  it('uses the area’s stand-in where the plan has no prices, and says whose', () => {
    const { result, caveats, tariff } = estimated(CHUBU, FLAT_300, { answers: { plan: 'chubu-katene' } });
    // 4 × 311.75 + 120 × 29.80 + 180 × 36.40
    expect(result.months[0].discount).to.equal('1137.50');
    expect(caveats[0].text.ja).to.include('東京エリアの従量電灯B');
    expect(tariff).to.equal(undefined);
  });
});

describe('an application within a past window', () => {
  it('keeps the start that the answers give, and is no answer of the household’s', () => {
    const answers = { plan: 'example-plan-1', newCustomer: true, supplyStartsOn: '2022-06-10' };
    const { result, input } = estimateOf(
      tokyoGas,
      { input: { answers, readingDay: 10 }, applied: true },
      { asOf: '2026-12-20' },
    );
    expect([result.period.from, input.answers]).to.eql(['2022-06-10', answers]);
    expect(assumed(result)).to.include('applied-in-window').and.not.include('applied-on');
  });

  it('finds a day on which an age still qualified', () => {
    const program = {
      ...tokyoGas,
      questions: [{ id: 'born', type: 'birth-dates', label: '?' }],
      conditions: [{ test: 'people', answer: 'born', who: { maxAge: 0 } }, { test: 'applied' }],
      periods: [{ kind: 'bills', bills: { first: '2023-05', last: '2023-05' } }],
    };
    const input = { answers: { born: ['2021-01-01'] } };
    expect(estimateOf(program, { input, applied: true }, { asOf: '2026-12-20' }).result.eligibility).to.equal(
      'eligible',
    );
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
    expect(assumed(result)).to.include('other-months');
  });

  it('tie a price to its bill month, whatever the reading day', () => {
    const files = [{ tariffs: [planC('2026-04', '2027-03', '300'), planC('2027-04', '2030-03', '400')] }];
    const on = (readingDay) =>
      estimated(NANTO, { size: { kva: 10 } }, { answers: { plan: 'nanto-akari-c' }, rest: { readingDay }, files });
    // Read on the 25th: 11 × 900 + 25 × 1,200. Read on the 10th, it starts a bill later: 10 × 900 + 26 × 1,200.
    expect([on(25).result.total, on(10).result.total]).to.eql(['39900.00', '40200.00']);
    expect(on(undefined).outlook.total).to.eql({ low: '39900.00', likely: '40200.00', high: '40200.00' });
    expect(evaluate(programs[NANTO], on(25).input, { asOf: '2026-04-20' }).total).to.equal('39900.00');
  });

  it('reprice plan C from the day of a change of size', () => {
    const files = [{ tariffs: [planC('2026-04', '2027-03', '300'), planC('2027-04', '2030-03', '400')] }];
    const whatIf = { kind: 'contract-change', on: '2026-06-25', answers: {}, size: { kva: 6 } };
    const { result } = estimated(NANTO, { size: { kva: 10 } }, { answers: { plan: 'nanto-akari-c' }, whatIf, files });
    expect(discounts(result)).to.include({
      '2026-06': '900.00',
      '2026-07': '720.00',
      '2026-08': '540.00',
      '2027-04': '720.00',
    });
  });

  it('leave the basic charge to be asked where they start too late', () => {
    const files = [{ tariffs: [planC('2026-11', '2030-03', '300')] }];
    const { result, input, outlook } = estimated(
      NANTO,
      { size: { kva: 10 } },
      { answers: { plan: 'nanto-akari-c' }, files },
    );
    expect([result.missing, input.answers.monthlyBasic]).to.eql([['answers.monthlyBasic'], undefined]);
    // 36 × 900, the first five on November's price
    expect(outlook.total.likely).to.equal('32400.00');
  });

  it('can put a plan in an area', () => {
    const files = [{ areas: [{ id: 'hokuriku', plans: ['example-plan-1'] }] }];
    const input = { answers: { plan: 'example-plan-1', supplyStartsOn: '2022-06-10' }, readingDay: 10 };
    const { result } = estimateOf(tokyoGas, { input, usage: { size: { amperes: 30 } } }, { asOf: '2022-06-01', files });
    expect(result.months[0].discount).to.equal('907.50');
    expect(assumed(result)).to.include.members(['stand-in', 'other-months']);
  });

  it('outrank the bundled ones', () => {
    const files = [{ tariffs: [{ ...chubu.tariffs.find(({ plan }) => plan === 'chubu-otoku'), planDiscount: '0' }] }];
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

  it('a move prorates only the days that an actual bill charged for', () => {
    const bills = { '2025-02': { basic: '1000', energy: '2100' }, '2025-03': { basic: '700', energy: '1400' } };
    const rest = { bills, events: [{ type: 'supply-ends', on: '2025-03-05' }] };
    const moving = (on) => estimated(TOHOKU, {}, { rest, whatIf: { kind: 'supply-ends', on } }).result.total;
    // 465 × 10 ÷ 31; then 465 + 315 × 7 ÷ 21; then as recorded.
    expect(['2025-01-22', '2025-02-19', '2025-03-09'].map(moving)).to.eql(['150.00', '570.00', '780.00']);
  });

  it('a move after the period changes nothing', () => {
    const input = { ...tokyoGas.examples[0].input, bills: { '2022-07': { basic: '429', energy: '3000' } } };
    input.answers = { ...input.answers, supplyStartsOn: '2022-06-25' };
    const whatIf = { kind: 'supply-ends', on: '2023-06-10' };
    // 429 + 2 × 858
    expect(estimateOf(tokyoGas, { input, whatIf }, { asOf: '2022-06-01' }).result.total).to.equal('2145.00');
  });

  it('an unlisted plan gives a range with no reading day', () => {
    const whatIf = { kind: 'contract-change', on: '2024-08-10', answers: { plan: 'other' } };
    const { result, outlook } = estimated(CHUBU, { way: 'household', people: 3 }, { rest: NO_DAY, whatIf });
    expect(Number(outlook.total.low)).to.be.above(0).and.below(Number(result.range.low));
    expect(result.months.at(-1).payable).to.equal(undefined);
  });

  it('a planned move rules out an applicant, and not one who has applied', () => {
    const moving = (on, more) =>
      estimated(CHUBU, LINES, { whatIf: { kind: 'supply-ends', on }, ...more }).result.eligibility;
    expect(['2024-07-20', '2024-09-09', '2024-09-10'].map((on) => moving(on))).to.eql([
      'ineligible',
      'ineligible',
      'eligible',
    ]);
    expect(moving('2024-09-05', { answers: { prefecture: '東京都' } })).to.equal('ineligible');
    expect(moving('2024-09-05', { rest: NO_DAY })).to.equal('unknown');
    expect(moving('2024-07-20', { answers: { appliedOn: '2024-03-01' } })).to.equal('eligible');
    expect(moving('2024-07-20', { applied: true, asOf: '2024-07-01' })).to.equal('eligible');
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
