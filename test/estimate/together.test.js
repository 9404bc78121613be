import { expect } from 'chai';
import { estimate, estimateTogether, programs } from '../../src/api.ts';
import { campaign, onBills, yesOrNo } from '../support/campaign.js';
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

  const people = { id: 'people', type: 'birth-dates', label: '?' };
  const aged = (id, value, who, atLeast = 1) => needing(id, value, people, { test: 'people', who, atLeast });
  const options = [...'abcdefg'].map((value) => ({ value, label: value }));
  const picks = { id: 'has', type: 'choices', label: '?', options };
  const picking = (id, value, question = picks) => needing(id, value, question, { test: 'one-of', values: [id] });

  it('go together where one list of people or picks meets them all', () => {
    const withOther = { ...picks, other: 'その他' };
    const cars = { id: 'cars', type: 'count', label: '?' };
    for (const offered of [
      [aged('a', '100', { maxAge: 12 }), aged('b', '300', { minAge: 65 })],
      [aged('a', '100', { maxAge: 12 }, 3), aged('b', '300', { minAge: 65 }, 2)],
      [picking('a', '100'), picking('b', '300')],
      [picking('a', '100', withOther), picking('other', '300', withOther)],
      [
        needing('a', '100', cars, { test: 'number', atLeast: 1, atMost: 3 }),
        needing('b', '300', cars, { test: 'number', atLeast: 3 }),
      ],
    ])
      // Two bills of 100 + 300, or of the 100 alone.
      expect(sumOf(offered, {})).to.deep.include({
        passedOver: [],
        total: { low: '200.00', likely: '800.00', high: '800.00' },
      });
  });

  it('and where the picks have too many combinations to try', () => {
    const needingAll = (id, values) => ({
      ...picking(id, '100'),
      conditions: [...values].map((value) => ({ test: 'one-of', answer: 'has', values: [value], label: 'x' })),
    });
    expect(sumOf([needingAll('a', 'abcd'), needingAll('b', 'defg')], {}).programs).to.eql(['a', 'b']);
  });
});

describe('several on the same bills', () => {
  it('give no less together than either does alone', () => {
    const paying = (id, rule) => ({
      ...gasSet,
      id,
      examples: undefined,
      periods: [{ kind: 'relative', begins: 'next-reading', count: 2 }],
      discount: { rules: [{ kind: 'once', ...rule }] },
    });
    const both = [paying('a', { value: '10000', carryOver: true }), paying('b', { value: '8000' })];
    const lowOf = (offered) =>
      Number(
        estimateTogether(
          offered,
          { input: { answers: { hasGas: true } }, usage: { way: 'household', people: 1 } },
          TODAY,
        ).total.low,
      );
    expect(lowOf(both)).to.be.at.least(lowOf([both[0]]));
  });

  const next = (count) => [{ kind: 'relative', begins: 'next-reading', count }];
  const giving = (id, periods, rule, limits) =>
    campaign({
      id,
      version: 3,
      window: { from: '2026-12-01' },
      conditions: [{ test: 'applied', label: 'x' }],
      periods,
      discount: { rules: [rule], ...limits },
    });
  const once = (id, value, periods = next(1)) => giving(id, periods, { kind: 'once', value });
  const carried = (id, count) => giving(id, next(count), { kind: 'once', value: '8000', carryOver: true });
  const { typicalBill } = onBillsOf('3000');
  const alone = { input: { readingDay: 10 }, usage: { way: 'household', people: 1 } };

  function totalInEitherOrder(offered, household) {
    const { total } = estimateTogether(offered, household, TODAY);
    expect(estimateTogether(offered.toReversed(), household, TODAY).total).to.eql(total);
    return total;
  }

  it('have the range of one program that gives their sum', () => {
    for (const household of [alone, { input: {} }])
      for (const values of [
        ['3000', '3000'],
        ['4000', '4000'],
        ['2000', '2000', '2000'],
      ]) {
        const whole = once('whole', `${values[0] * values.length}`);
        const { total } = estimate(whole, household, TODAY).outlook;
        expect(total.low).not.to.equal(total.high);
        const parts = values.map((value, index) => once(`part-${index}`, value));
        expect(totalInEitherOrder(parts, household)).to.eql(total);
      }
  });

  it('are exact only while no guessed bill can cut them', () => {
    const isExact = (value) => {
      const { total } = sumOf(
        ['a', 'b'].map((id) => once(id, value)),
        {},
      );
      return total.low === total.high;
    };
    // Two of 1,500 fit on the smallest bill that is guessed, and two of 3,000 do not.
    expect(['1000', '1500', '3000'].map(isExact)).to.eql([true, true, false]);
  });

  it('range over whether they share a bill, while the reading day is unknown', () => {
    // The next whole bill is January's or February's. Sharing one of 4,000 they give 4,000, and apart 6,000.
    for (const month of ['2027-01', '2027-02'])
      for (const [a, b] of ['ab', 'ba']) {
        const offered = [once(a, '3000'), once(b, '3000', onBills(month))];
        expect(totalInEitherOrder(offered, { input: { typicalBill } })).to.include({ low: '4000.00', high: '6000.00' });
      }
  });

  it('allow for days that fall on one bill or on two', () => {
    const days = [{ kind: 'days', from: '2027-01-05', to: '2027-02-04' }];
    const offered = ['a', 'b'].map((id) => giving(id, days, { kind: 'fixed', value: '3000' }));
    // Read on the 5th, both come whole off one bill of 4,000.
    expect(Number(totalInEitherOrder(offered, { input: { typicalBill } }).low)).to.be.within(3000, 4000);
  });

  it('allow for a sum that carries over further on smaller bills', () => {
    // No three bills can give more than one huge monthly amount takes off them.
    const everything = giving('all', next(3), { kind: 'fixed', value: '900000' });
    const { low } = totalInEitherOrder([carried('a', 3), carried('b', 3)], alone);
    expect(Number(low)).to.be.within(8000, Number(estimate(everything, alone, TODAY).outlook.total.low));
  });

  it('put a sum that carries over after one with a cap', () => {
    const capped = (id) => giving(id, next(12), { kind: 'fixed', value: '1000' }, { maxTotal: '12000' });
    // Bills of 4,000 take 1,000 each, and then 3,000, 3,000 and 2,000 of the 8,000.
    for (const [a, b] of ['ab', 'ba'])
      expect(totalInEitherOrder([carried(a, 12), capped(b)], { input: { readingDay: 10, typicalBill } })).to.eql({
        low: '20000.00',
        likely: '20000.00',
        high: '20000.00',
      });
  });

  it('allow for the reading day deciding which sum expires first', () => {
    const offered = [
      { ...carried('a'), periods: onBills('2027-02', '2027-04') },
      { ...carried('b'), periods: [{ kind: 'relative', begins: 'current-bill', count: 4 }] },
      once('c', '4000', onBills('2027-01')),
    ];
    // Read on the 22nd, b takes December and February, c January, and a March and April: five bills of 4,000.
    expect(totalInEitherOrder(offered, { input: { typicalBill } }).high).to.equal('20000.00');
  });

  it('settle a tie between rivals whatever their order', () => {
    const rivals = [{ ...once('a', '3000'), notWith: ['b'] }, once('b', '3000', onBills('2027-06'))];
    totalInEitherOrder([...rivals, once('c', '3000')], { input: { readingDay: 10, typicalBill } });
  });
});
