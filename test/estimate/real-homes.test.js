import { expect } from 'chai';
import { estimate, evaluate, programs } from '../../src/api.ts';
import { campaign, manyPlans, onBills, yesOrNo } from '../support/campaign.js';
import { kyushu, thisWinter } from '../support/campaigns.js';
import { assumed } from '../support/engine.js';
import { estimateOf, thrice } from '../support/estimates.js';
import { CHUBU, household, NANTO, OPEN_ON } from '../support/households.js';

const TODAY = { asOf: '2026-12-21' };
const WHOLE_BILL = ['basic', 'energy', 'fuelAdjustment', 'surcharge'];
const shareOf = (value, of, more) => ({ rules: [{ kind: 'percent', value, of, ...more }] });
const running = (changes) => campaign({ window: { from: '2026-12-01', automatic: true }, ...changes });
const pricesOf = (parts) => [{ format: 'denki-savings/prices', version: 3, ...parts }];
const flatPlan = (plan, flat, more) => ({
  plan,
  months: { first: '2026-01' },
  standing: 'official',
  basic: { flat },
  energy: { tiers: [{ price: '30' }] },
  ...more,
});
const inChubu = (usage, answers, rest) =>
  estimate(
    programs[CHUBU],
    { input: household(CHUBU, answers, { typicalBill: undefined, ...rest }), usage },
    { asOf: OPEN_ON[CHUBU] },
  );

describe('the band', () => {
  const perKwh = running({ periods: onBills('2027-02'), discount: { rules: [{ kind: 'per-kwh', value: '1' }] } });
  const from = (byMonth) =>
    estimate(perKwh, { input: { answers: { prefecture: '大阪府' } }, usage: { way: 'kwh', kwh: { byMonth } } }, TODAY)
      .outlook.total;
  const kwh = (...ends) => Object.fromEntries(['low', 'likely', 'high'].map((end, at) => [end, `${ends[at]}.00`]));

  // 関西's index is 1.209 for February, and each month below stands for 1,000 kWh in an average one.
  it('is the measured one for what is known', () => {
    expect(from({ '2026-11': '797' })).to.eql(kwh(870, 1209, 1693));
    expect(from({ '2027-01': '1445' })).to.eql(kwh(1028, 1209, 1451));
    expect(from({ '2026-02': '1209' })).to.eql(kwh(967, 1209, 1693));
    expect(from({ '2027-02': '500' })).to.eql(thrice('500.00'));
  });

  it('goes by a bill of the discount’s own season, whatever the others say', () => {
    expect(from({ '2026-03': '1087', '2026-08': '50', '2026-11': '50' }).likely).to.equal('1209.00');
  });

  it('is at most 1.7-fold for おとくプラン, from a rough yearly mean', () => {
    for (const amount of ['3000', '5000', '8000', '12000', '20000', '35000'])
      for (const riders of [[], undefined]) {
        const { low, high } = inChubu({ way: 'yen', yen: { amount } }, { riders }).outlook.total;
        expect(high / low, amount).to.be.within(1.3, 1.7);
      }
  });

  it('holds a threshold that lies inside it', () => {
    const when = { test: 'bill-amount', of: ['basic', 'energy'], atMost: 12_000 };
    const program = running({
      periods: onBills('2027-01', '2027-03'),
      discount: shareOf('10', ['basic', 'energy'], { when }),
    });
    const { low, high } = estimate(program, { usage: { way: 'household', people: 2 } }, TODAY).outlook.total;
    // Three bills of 12,000.99
    expect([low, high]).to.eql(['0.00', '3600.27']);
  });

  it('never passes the bills, however much is open', () => {
    const rules = Array.from({ length: 12 }, (_, age) => ({
      kind: 'fixed',
      value: '2500',
      adds: true,
      when: { test: 'people', answer: 'born', who: { minAge: age, maxAge: age } },
    }));
    const program = running({
      questions: [{ id: 'born', type: 'birth-dates', label: '?' }],
      periods: onBills('2027-01', '2027-12'),
      discount: { rules },
    });
    const { low, high } = estimate(program, { input: { typicalBill: { basic: '1000', energy: '11000' } } }, TODAY)
      .outlook.total;
    expect([low, high]).to.eql(['0.00', '144000.00']);
  });

  it('holds both ends of many plans and added rates', () => {
    const input = { typicalBill: { basic: '1000', energy: '9000' } };
    // 24 bills of 1%, and of 6% + 4 × 0.5%
    for (const plans of [6, 200])
      expect(estimate(manyPlans(plans), { input }, TODAY).outlook.total).to.include({
        low: '2400.00',
        high: '19200.00',
      });
  });

  it('holds an early applicant, where the day of applying is not known', () => {
    const { input } = kyushu.examples[0];
    expect(estimateOf(kyushu, { input, applied: true }, TODAY).outlook.total).to.include({
      low: '1000.00',
      high: '2000.00',
    });
  });

  it('keeps two answers together where one rule needs a yes and another a no', () => {
    const rule = (value, isYes) => ({
      kind: 'fixed',
      value,
      adds: true,
      when: { test: 'is', answer: 'gas', value: isYes },
    });
    const program = campaign({
      questions: [yesOrNo('gas')],
      discount: { rules: [rule('100', true), rule('30', false)] },
    });
    expect(estimate(program).outlook.total).to.include({ low: '60.00', high: '200.00' });
  });
});

describe('an empty or short month', () => {
  const month = '2026-11';
  const EMPTY = [
    { way: 'kwh', kwh: { oneMonth: { month, kwh: '0' } } },
    { way: 'kwh', kwh: { byMonth: { [month]: '0' } } },
    { way: 'total', total: { month, kwh: '0', total: '453' } },
    { way: 'lines', lines: { month, kwh: '0', basic: '453.75', energy: '0' } },
    { way: 'yen', yen: { month, amount: '0' } },
    { linesByMonth: { [month]: { kwh: '0' } } },
  ];

  it('is not carried on, by any way', () => {
    for (const usage of EMPTY)
      expect(estimate(programs[NANTO], { input: household(NANTO), usage }, TODAY).outlook.total).to.eql(
        thrice('9507.24'),
      );
  });

  it('is scaled to a whole one where its days are known, and otherwise left out', () => {
    const moved = { movedInOn: '2024-05-28' };
    const ofKwh = (kwh, rest) =>
      inChubu({ way: 'kwh', kwh: { oneMonth: { month: '2024-06', kwh } } }, ...rest).outlook.total;
    // 60 kWh in 6 of 31 days is 310 in a month.
    expect(ofKwh('60', [moved, { readingDay: 3 }]).likely).to.equal(ofKwh('310', [{}, { readingDay: 3 }]).likely);
    expect(ofKwh('60', [moved, { readingDay: undefined }])).to.eql(
      inChubu({}, moved, { readingDay: undefined }).outlook.total,
    );
  });

  it('is not prorated twice inside the period', () => {
    const program = running({
      questions: [{ id: 'starts', type: 'date', label: '?', starts: 'supply' }],
      periods: onBills('2027-02'),
      discount: { rules: [{ kind: 'per-kwh', value: '2' }] },
    });
    const usage = { way: 'kwh', kwh: { oneMonth: { month: '2027-02', kwh: '60' } } };
    expect(
      estimate(program, { input: { answers: { starts: '2027-02-04' }, readingDay: 10 }, usage }, TODAY).result.total,
    ).to.equal('120.00');
  });
});

describe('whose prices', () => {
  const freeBasic = running({ periods: onBills('2027-01', '2027-03'), discount: shareOf('100', ['basic']) });
  const on = (tariffs, answers) =>
    estimate(freeBasic, { input: { answers } }, { ...TODAY, prices: pricesOf({ tariffs }) });

  it('a rough bill is its own month’s total, in any area or none', () => {
    const program = running({ periods: onBills('2027-01'), discount: shareOf('100', WHOLE_BILL) });
    const usage = { way: 'yen', yen: { amount: '10000', month: '2027-01' } };
    for (const prefecture of [undefined, '沖縄県', '愛知県']) {
      const { low, likely, high } = estimate(program, { input: { answers: { prefecture } }, usage }, TODAY).outlook
        .total;
      expect(likely).to.equal('10000.00');
      expect(high / low).to.be.below(1.25);
    }
  });

  it('a campaign with no plan question is priced on its retailer’s only plan', () => {
    const rivals = [
      flatPlan('old', '900', { name: '従量電灯' }),
      flatPlan('theirs', '800', { retailer: 'ほかの会社' }),
    ];
    for (const others of [[], rivals]) {
      const { outlook, caveats, result } = on([flatPlan('ours', '520'), ...others]);
      expect([outlook.monthly, caveats, result.missing]).to.eql([thrice('520.00'), [], ['readingDay']]);
    }
  });

  it('and asks which, only if that moves the figure', () => {
    const plans = [flatPlan('a', '520'), flatPlan('b', '900')];
    expect(on(plans).outlook.monthly).to.include({ low: '520.00', high: '900.00' });
    expect(on(plans).result.missing).to.include('answers.plan');
    expect(on(plans, { plan: 'b' }).outlook.monthly).to.eql(thrice('900.00'));
    expect(on([flatPlan('a', '520'), flatPlan('b', '520')]).result.missing).to.not.include('answers.plan');
  });

  it('with no area, the country stands in, and says so', () => {
    const { caveats, result } = estimate(freeBasic, {}, TODAY);
    expect(caveats.map(({ text }) => text.ja).join())
      .to.include('全国')
      .and.not.include('東京');
    expect(result.missing).to.include('answers.prefecture');
  });

  it('a plan’s own last fuel adjustment is carried forward, less the subsidy, and its month is named', () => {
    const prices = pricesOf({
      tariffs: [flatPlan('ours', '520')],
      fuel: [{ plans: ['ours'], standing: 'official', byMonth: { '2026-10': '0.86' } }],
      areas: [{ id: 'kansai', plans: ['ours'] }],
    });
    const usage = { way: 'kwh', kwh: { byMonth: { '2026-12': '100', '2027-02': '100' } } };
    const { result } = estimate(running({ periods: onBills('2026-12', '2027-02') }), { usage }, { ...TODAY, prices });
    // 520 + 3,000 + 418, and 100 × (0.86 + October's 3.5), then less February's 4.5
    expect([result.months[0].payableBefore, result.months[2].payableBefore]).to.eql(['4374', '3924']);
    expect(result.assumptions.find(({ id }) => id === 'no-fuel').text.ja).to.include('2026年10月分');
  });

  it('a bill across a revision of the tariff is an estimate, and says so', () => {
    const usage = { way: 'kwh', kwh: { byMonth: { '2026-11': '260' } } };
    const { result, caveats } = estimate(campaign({ periods: onBills('2026-11') }), {
      input: { answers: { prefecture: '大阪府' } },
      usage,
    });
    expect(assumed(result)).to.include('revision');
    expect(caveats.map(({ text }) => text.ja).join()).to.include('2026年11月分は料金改定');
  });

  it('this winter’s support follows the area’s seasons from a real bill', () => {
    const usage = { way: 'total', total: { month: '2026-12', kwh: '300', total: '9500' } };
    const totalIn = (prefecture) =>
      estimate(thisWinter, { input: { answers: { prefecture } }, usage }, TODAY).outlook.total.likely;
    // 関西: 462 + 4.5 × (386 + 347). 沖縄: 401 + 4.5 × (310 + 308).
    expect([totalIn('大阪府'), totalIn('沖縄県')]).to.eql(['3760.50', '3182.00']);
  });
});

describe('a typical answer', () => {
  it('never places a period', () => {
    const periodOf = (typicalAnswers) =>
      evaluate(programs[NANTO], household(NANTO, {}, { typicalAnswers }), TODAY).period;
    expect(periodOf({ contractOn: '2028-06-01' })).to.eql({ from: '2027-01-10', to: '2030-01-09' });
    expect(periodOf({ appliedOn: '2028-06-01' })).to.equal(null);
  });
});
