import { expect } from 'chai';
import { evaluate, programs } from '../../src/api.ts';
import { campaign, yesOrNo } from '../support/campaign.js';
import { assumed, discounts, expectRefusal, run } from '../support/engine.js';
import { CHUBU } from '../support/households.js';

const chubu = (...args) => run(CHUBU, ...args);
const TOKYO = { prefecture: '東京都' };

describe('新生活を応援！電気料金10%割引', () => {
  const WINTER = { birthDates: [], winterDiscount: true, consents: true };

  it('refuses the winter discount on a newer supply', () => {
    expect(chubu({ ...WINTER, movedInOn: '2024-07-01' }).eligibility).to.equal('ineligible');
    expect(chubu(WINTER, { supplyStartsOn: '2024-07-01' }).eligibility).to.equal('ineligible');
    expect(chubu({ ...WINTER, movedInOn: '2024-03-01' }, {}, '2024-10-01').eligibility).to.equal('ineligible');
    for (const movedInOn of ['2023-04-01', '2024-02-14', 'none', undefined])
      expect(chubu({ ...WINTER, movedInOn }, {}, '2024-10-01').eligibility, movedInOn).to.equal('eligible');
  });

  it('puts that limit on no other program', () => {
    const program = campaign({
      window: { from: '2025-01-01', to: '2025-01-31' },
      questions: [yesOrNo('isNew'), { id: 'start', type: 'date', label: '開始日', starts: 'supply' }],
      conditions: [
        {
          test: 'any',
          label: '新規か申込み',
          of: [
            { test: 'is', answer: 'isNew', value: true, label: '新規' },
            { test: 'applied', label: '申込み' },
          ],
        },
      ],
    });
    const input = { answers: { isNew: true, start: '2025-01-05' } };
    expect(evaluate(program, input, { asOf: '2025-02-10' }).eligibility).to.equal('eligible');
  });

  it('asks a winter customer for no papers of the other routes', () => {
    expect(chubu({ ...WINTER, birthDates: undefined, movedInOn: undefined }).papers).to.eql([]);
  });

  it('lists eleven plans and six riders', () => {
    const [plans, riders] = ['plan', 'riders'].map((id) =>
      programs[CHUBU].questions.find((question) => question.id === id).options.map(({ value }) => value),
    );
    expect(plans.map((plan) => chubu({ plan, riders }).eligibility)).to.eql(Array(11).fill('eligible'));
    expect(riders).to.have.length(6);
  });

  it('asks about the area only in the three split prefectures', () => {
    const asks = (prefecture) => chubu({ prefecture }).missing.includes('answers.inChubuArea');
    expect(['岐阜県', '三重県', '静岡県', '長野県', '東京都', undefined].map(asks)).to.eql([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(chubu({ prefecture: '長野県', inChubuArea: false }).period.from).to.equal('2024-06-10');
  });

  it('gives three whole bills elsewhere when the meter is read on the 1st', () => {
    expect(discounts(chubu(TOKYO, { readingDay: 1 }))).to.eql({
      '2024-07': '1000.00',
      '2024-08': '1000.00',
      '2024-09': '1000.00',
    });
  });

  it('counts a part bill as still to come until its own last day of use', () => {
    // The September bill runs to 9 September, and 22 of its 31 days are covered.
    const remaining = (asOf) => chubu({ ...TOKYO, appliedOn: '2024-04-15' }, {}, asOf).remaining;
    expect([remaining('2024-09-09'), remaining('2024-09-10')]).to.eql(['709.67', '0.00']);
  });

  it('leaves a late application to the retailer until the campaign ends', () => {
    expect(['2024-09-30', '2024-10-01'].map((asOf) => chubu({}, {}, asOf).eligibility)).to.eql([
      'ask-retailer',
      'ineligible',
    ]);
  });

  it('stays unknown only while an answer could beat the retailer’s call', () => {
    expect(chubu({ winterDiscount: undefined }, {}, '2024-06-01').eligibility).to.equal('unknown');
    expect(chubu({ movedInOn: undefined }, {}, '2024-06-01')).to.deep.include({
      eligibility: 'ask-retailer',
      missing: [],
    });
  });

  it('rules out those who mean to leave before September', () => {
    expect(chubu({ staysUntilSeptember: false }).eligibility).to.equal('ineligible');
  });

  it('ends on taking an unlisted rider', () => {
    // 1,000 × 10 ÷ 31
    const result = chubu(
      {},
      { events: [{ type: 'contract-change', on: '2024-07-20', answers: { riders: ['other'] } }] },
    );
    expect(discounts(result)).to.eql({ '2024-07': '1000.00', '2024-08': '322.58' });
    expect(result.clawback).to.equal(null);
  });

  it('gives no discount on a charge already below the minimum', () => {
    const typicalBill = { basic: '160.57', energy: '0', fuelAdjustment: '0', surcharge: '0', minimumCharge: '277.09' };
    expect(chubu({}, { typicalBill }).months[0]).to.include({ discount: '0.00', payable: '277' });
  });

  it('ignores an agreed period, and says so', () => {
    const result = chubu({}, { agreedBills: { first: '2024-10', last: '2024-10' } });
    expect(result.total).to.equal('3000.00');
    expect(assumed(result)).to.include('agreed-ignored');
  });

  it('takes an actual first bill as starting with the supply', () => {
    const rest = { readingDay: 20, bills: { '2024-06': { basic: '1000', energy: '5000' } } };
    // 600 × 19 ÷ 20
    expect(chubu({ ...TOKYO, movedInOn: '2024-05-31' }, rest).months[0].discount).to.equal('570.00');
    // A typical answer is no real date: 600 × 19 ÷ 31
    const typicalAnswers = { movedInOn: '2024-05-31' };
    expect(chubu({ ...TOKYO, movedInOn: undefined }, { ...rest, typicalAnswers }).months[0].discount).to.equal(
      '367.74',
    );
  });

  it('discounts no day before the move', () => {
    // 1,000 × 21 ÷ 31
    expect(discounts(chubu({ movedInOn: '2024-08-20' }, {}, '2024-08-20'))).to.eql({ '2024-09': '677.41' });
  });

  it('refuses a cancellation', () => {
    expectRefusal(() => chubu({}, { events: [{ type: 'discount-cancelled', on: '2024-07-01' }] }), 'events.0.type');
  });
});
