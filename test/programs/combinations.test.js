import { expect } from 'chai';
import { estimate, evaluate, parseProgram } from '../../src/api.ts';
import { warningsAbout } from '../../src/files/warnings/warnings.ts';
import { campaign, onBills, yesOrNo } from '../support/campaign.js';
import * as real from '../support/campaigns.js';
import { discounts, edited, expectRefusal } from '../support/engine.js';
import { estimateOf, thrice } from '../support/estimates.js';
import { CHUBU, household } from '../support/households.js';

const TODAY = { asOf: '2026-12-21' };
const billOf = (basic, energy, more) => ({ basic, energy, fuelAdjustment: '0', surcharge: '0', ...more });
const run = (program, input, options = TODAY) => evaluate(program, { readingDay: 10, ...input }, options);
const endless = (discount, more) =>
  campaign({
    window: { from: '2026-01-01', automatic: true },
    periods: [{ kind: 'relative', begins: 'next-reading' }],
    discount,
    ...more,
  });
const ends = (on) => ({ events: [{ type: 'supply-ends', on }] });

describe('a short bill', () => {
  const input = { answers: { supplyStartsOn: '2027-01-08' }, typicalBill: billOf('1000', '10000') };

  it('takes no more than it is, and the result is an estimate', () => {
    // 11,000 × 2 ÷ 31, then two whole sums
    expect(run(real.threeMonths, input)).to.include({ total: '2909.67', estimated: true });
    expect(discounts(run(real.referral, edited(input, { 'answers.referred': true })))).to.eql({
      '2027-01': '709.67',
      '2027-02': '7290.33',
    });
  });

  it('has its own band', () => {
    // 9,000 before tax, for 7 of 28 days, is 2,250: 1%
    const { rewards } = run(real.points, { typicalBill: billOf('1000', '8900'), ...ends('2027-02-17') });
    expect(rewards[0].months.at(-1)).to.include({ month: '2027-03', amount: '22.00' });
  });

  it('makes a whole sum on it a range, where no bill is known', () => {
    const { outlook, precision } = estimateOf(
      real.threeMonths,
      { input: { answers: input.answers, readingDay: 10 } },
      TODAY,
    );
    expect([precision, Number(outlook.total.low) < 2600]).to.eql(['rough', true]);
  });
});

describe('a period with no end', () => {
  it('runs until its cap is reached', () => {
    const result = run(endless({ rules: [{ kind: 'fixed', value: '500' }], maxTotal: '10000' }));
    expect([result.months.length, result.total, result.ending]).to.eql([20, '10000.00', 'spent']);
  });

  it('runs until the supply ends', () => {
    const result = run(real.gasSet, { answers: { hasGas: true }, ...ends('2030-01-10') });
    expect([result.months.length, result.total, result.ending]).to.eql([36, '3672.00', 'period']);
  });

  it('runs until a carried sum is paid out', () => {
    const result = run(endless({ rules: [{ kind: 'once', value: '8000', carryOver: true }] }), {
      typicalBill: billOf('0', '500'),
    });
    expect([result.months.length, result.total]).to.eql([16, '8000.00']);
  });

  it('stops with an automatic window', () => {
    const result = run(edited(real.points, { 'window.to': '2027-01-31' }), { typicalBill: billOf('1000', '8900') });
    expect([result.period.to, result.ending, result.rewards[0].months.length]).to.eql(['2027-01-31', 'period', 2]);
  });

  it('stops on its last day, for everyone', () => {
    const from = (supplyStartsOn) =>
      run(real.looop, { answers: { supplyStartsOn }, typicalBill: { kwh: '300' } }, { asOf: '2020-04-01' });
    // Nothing in the first year, then 150 a bill
    expect(from('2021-10-10')).to.deep.include({ total: '300.00', period: { from: '2021-10-10', to: '2022-12-09' } });
    expect(from('2023-01-10').total).to.equal('0.00');
  });
});

describe('a minimum', () => {
  const percent = { kind: 'percent', of: ['basic', 'energy'] };
  const forms = [
    { ...percent, value: '5', when: { test: 'bill-kwh', atLeast: 400 } },
    { ...percent, value: { by: 'kwh', bands: [{ from: 400, value: '5' }] } },
  ];

  it('raises only a bill that a rule gives something on', () => {
    for (const rule of forms) {
      const at = (kwh) =>
        run(campaign({ discount: { rules: [rule], minPerBill: '300' } }), { typicalBill: billOf('0', '1000', { kwh }) })
          .total;
      expect([at('300'), at('400')]).to.eql(['0.00', '600.00']);
    }
  });
});

describe('a fixed period', () => {
  it('keeps its places when the supply starts late', () => {
    const program = edited(real.government, {
      questions: [{ id: 'starts', type: 'date', label: '?', starts: 'supply' }],
    });
    expect(run(program, { answers: { starts: '2026-03-10' }, typicalBill: { kwh: '300' } }).total).to.equal('450.00');
  });

  it('is kept up to a move, by one whose discount has begun', () => {
    const input = household(CHUBU, { birthDates: [], winterDiscount: true, consents: true });
    const { result } = estimateOf(
      CHUBU,
      { input, whatIf: { kind: 'supply-ends', on: '2024-08-10' } },
      { asOf: '2024-07-20' },
    );
    expect(result).to.include({ eligibility: 'eligible', total: '2000.00' });
  });
});

describe('how a benefit comes', () => {
  const of = (program, input) => estimate(program, { input: { readingDay: 10, ...input } }, TODAY);
  const typicalBill = billOf('1000', '9000');

  it('on one bill, or on one a year, has no monthly figure', () => {
    const inMarch = { by: 'month', table: { '03': '777' }, otherwise: '0' };
    const found = [
      campaign({ periods: onBills('2027-01') }),
      endless({ rules: [{ kind: 'fixed', value: inMarch }] }),
      real.twoYear,
    ].map((program) => of(program, { typicalBill }));
    expect(found.map(({ result, outlook }) => [result.cadence, outlook.monthly.high, outlook.total.likely])).to.eql([
      ['once', '0.00', '1000.00'],
      ['yearly', '0.00', '777.00'],
      ['yearly', '0.00', '777.00'],
    ]);
    expect(of(real.gasSet).result.cadence).to.equal('monthly');
  });

  it('once a year, times a count, up to its cap', () => {
    const withRelatives = (relatives) => of(real.birthday, { answers: { relatives } }).rewards[0];
    expect(withRelatives(2)).to.deep.include({
      cadence: 'yearly',
      outlook: { monthly: thrice('0.00'), total: thrice('70.00') },
    });
    expect(withRelatives(9).outlook.total.likely).to.equal('100.00');
    expect(withRelatives(undefined).outlook.total).to.include({ low: '50.00', high: '100.00' });
  });

  it('by a count that differs on each bill', () => {
    expect(of(real.powerSaving, { answers: { savedKwh: 4 } }).result.rewards[0]).to.include({
      total: '20.00',
      cadence: 'once',
    });
    expect(
      discounts(of(real.typhoon, { answers: { idleDays: { '2026-11': 10, '2026-12': 1 } }, typicalBill }).result),
    ).to.eql({
      '2026-11': '400.00',
      '2026-12': '40.00',
    });
  });

  it('in yen or in points, gives nobody who qualifies nothing a month', () => {
    const is = (answer) => ({ test: 'is', answer, value: true });
    const rules = [
      {
        kind: 'fixed',
        value: '150',
        when: { test: 'all', of: [is('member'), is('points')] },
        reward: { kind: 'points', name: 'x' },
      },
      { kind: 'fixed', value: '150', when: is('member') },
      { kind: 'fixed', value: '100' },
    ];
    const { outlook } = of(campaign({ questions: ['member', 'points'].map(yesOrNo), discount: { rules } }));
    expect(outlook.monthly).to.include({ low: '100.00', high: '150.00' });
  });
});

describe('the checker', () => {
  const senseless = [
    [real.referral, { 'discount.minPerBill': '100' }, 'discount.minPerBill'],
    [real.points, { 'discount.limit': { to: 'charge' } }, 'discount.limit'],
    [real.referral, { 'discount.insideBill': true }, 'discount.insideBill'],
    [real.kyushu, { 'discount.halveAtNoUse': true }, 'discount.halveAtNoUse'],
    [real.kyushu, { 'discount.proration': { none: true } }, 'discount.proration.none'],
    [real.twoYear, { 'periods.0.count': 12 }, 'discount.rules.0.kind'],
    [real.gasSet, { 'periods.0.lastDay': '2027-01-01' }, 'window.to'],
    [real.looop, { 'periods.0.count': 24 }, 'discount.rules.0.value.bands.2.from'],
  ];

  it('opens a combination with no sense, and says why it has none', () => {
    for (const [program, changes, path] of senseless)
      expect(warningsAbout(parseProgram(edited(program, changes))).map((found) => found.path)).to.include(path);
  });

  it('says that a gas bill or a lottery is out of scope', () => {
    expectRefusal(
      () => parseProgram(edited(real.kyushu, { 'discount.rules.0.of': ['gasBill'] })),
      'discount.rules.0',
      /gas bill/,
    );
    expectRefusal(
      () => parseProgram(edited(real.gasSet, { 'discount.rules.0.kind': 'lottery' })),
      'discount.rules.0',
      /lottery/,
    );
  });

  it('lets only a rule’s count read what differs on each bill', () => {
    const when = { test: 'number', answer: 'idleDays', atLeast: 1 };
    expectRefusal(
      () => parseProgram(edited(real.typhoon, { 'discount.rules.0.when': when })),
      'discount.rules.0.when.answer',
      /each bill/,
    );
  });
});
