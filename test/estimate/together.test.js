import { expect } from 'chai';
import { estimateTogether, programs } from '../../src/api.ts';
import { campaign, yesOrNo } from '../support/campaign.js';
import * as real from '../support/campaigns.js';
import { edited } from '../support/engine.js';

const TODAY = { asOf: '2026-12-21' };
const [referral, threeMonths, gasSet] = [real.referral, real.threeMonths, real.gasSet].map((program) => ({
  ...program,
  retailer: 'みほん電力',
}));
const { thisWinter } = real;
const answers = { supplyStartsOn: '2027-01-10', referred: true, hasGas: true };
const sumOf = (offered, input) => estimateTogether(offered, { input }, TODAY);
const onBillsOf = (energy) => ({
  answers,
  readingDay: 10,
  typicalBill: { basic: '1000', energy, fuelAdjustment: '0', surcharge: '0', kwh: '300' },
});

describe('several at once', () => {
  it('add up month by month, to no more than the bill', () => {
    const input = edited(onBillsOf('4000'), { 'answers.hasGas': undefined });
    const { months, total } = sumOf([referral, threeMonths, thisWinter], input);
    // Bills of 5,000 take 1,100 and then 3,900, 3,900 and 200 of the 8,000. The support is inside them already.
    expect(months.map((row) => row.total)).to.eql(['300.00', '6350.00', '6350.00', '1300.00']);
    expect(total.likely).to.equal('14300.00');
  });

  it('lose nothing of a sum that carries over, in either order', () => {
    const input = edited(onBillsOf('3000'), { 'answers.hasGas': undefined });
    for (const offered of [
      [referral, threeMonths],
      [threeMonths, referral],
    ])
      expect(sumOf(offered, input).total).to.eql({ low: '11300.00', likely: '11300.00', high: '11300.00' });
  });

  it('give way to the better where the terms say so, but never to support inside the bill', () => {
    const offered = [{ ...threeMonths, notWith: 'all' }, referral, gasSet, thisWinter];
    expect(sumOf(offered, onBillsOf('4000'))).to.deep.include({
      programs: [referral.id, gasSet.id, thisWinter.id],
      passedOver: [{ program: threeMonths.id, clash: 'terms', inFavourOf: [referral.id, gasSet.id] }],
    });
  });

  it('prefer two that together beat a third', () => {
    const large = edited(threeMonths, {
      id: 'large',
      'discount.rules.0.value': '1400',
      notWith: [threeMonths.id, gasSet.id],
    });
    const input = edited(onBillsOf('4000'), { 'answers.referred': undefined });
    // 3,300 + 1,224 against 4,200
    expect(sumOf([large, threeMonths, gasSet], input).programs).to.eql([threeMonths.id, gasSet.id]);
  });

  it('never add up the bundled three', () => {
    expect(estimateTogether(Object.values(programs), {}, { asOf: '2024-04-15' }).programs).to.have.length(1);
  });

  it('are one retailer’s, with any public support', () => {
    const found = sumOf(
      [real.gasSet, real.threeMonths, thisWinter],
      edited(onBillsOf('4000'), { 'answers.referred': undefined }),
    );
    expect(found.programs).to.eql([threeMonths.id, thisWinter.id]);
    expect(found.passedOver[0]).to.include({ program: gasSet.id, clash: 'retailers' });
  });

  const needing = (id, value, question, test) =>
    campaign({
      id,
      questions: [question],
      conditions: [{ ...test, answer: question.id, label: 'x' }],
      discount: { rules: [{ kind: 'fixed', value }] },
    });
  const home = { id: 'prefecture', type: 'prefecture', label: '?' };
  const inOneOf = (id, value, ...values) => needing(id, value, home, { test: 'one-of', values });

  it('are only what one household can have, whatever it has not answered', () => {
    const withGas = (id, value, hasGas) => needing(id, value, yesOrNo('gas'), { test: 'is', value: hasGas });
    for (const offered of [
      [inOneOf('a', '100', '富山県'), inOneOf('b', '300', '石川県')],
      [withGas('a', '100', true), withGas('b', '300', false)],
    ])
      expect(sumOf(offered, {})).to.deep.include({
        programs: ['b'],
        passedOver: [{ program: 'a', clash: 'answers', inFavourOf: ['b'] }],
        total: { low: '200.00', likely: '600.00', high: '600.00' },
      });
  });

  it('and three that overlap in pairs are not all three', () => {
    const offered = [
      inOneOf('a', '1', '富山県', '石川県'),
      inOneOf('b', '10', '石川県', '福井県'),
      inOneOf('c', '100', '福井県', '富山県'),
    ];
    expect(sumOf(offered, {}).programs).to.eql(['b', 'c']);
  });
});
