// Cases on which the engine and the reference model once differed.
import { expect } from 'chai';
import { estimate, estimateTogether, evaluate } from '../../src/api.ts';
import { campaign } from '../support/campaign.js';

const date = (id, more) => ({ id, type: 'date', label: id, ...more });
const planOf = (value) => ({ id: 'plan', type: 'choice', label: 'Plan', options: [{ value, label: value }] });
const LISTED = { test: 'listed', answer: 'plan' };
const APPLIED = { test: 'applied', label: 'Applied' };
const typicalBill = { basic: '1000', energy: '9000', kwh: '300' };
const offer = (questions, periods, rule, more) =>
  campaign({
    window: { from: '2027-01-01' },
    questions,
    conditions: [APPLIED],
    periods,
    discount: { rules: [rule] },
    ...more,
  });
const fromSupply = (more) => [{ kind: 'relative', begins: 'supply-start', count: 1, ...more }];
const NOVEMBER = [{ kind: 'bills', bills: { first: '2027-11', last: '2027-11' } }];

describe('the first bill of a period from the start of supply', () => {
  const once = { kind: 'once', value: '9071.83' };
  const totalOf = (questions, answers) =>
    evaluate(
      offer([date('signedOn'), ...questions], fromSupply({ startsOn: 'signedOn' }), once),
      { answers, readingDay: 15, typicalBill: { basic: '754', energy: '0' } },
      { asOf: '2027-02-01' },
    ).total;

  // 754 × 21 ÷ 28, though only 4 days are covered
  it('is billed from the supply, where the discount waits for the application or the plan', () => {
    expect(totalOf([], { signedOn: '2027-02-22', appliedOn: '2027-03-11' })).to.equal('565.50');
    expect(totalOf([date('planOn', { starts: 'plan' })], { signedOn: '2027-02-22', planOn: '2027-03-11' })).to.equal(
      '565.50',
    );
  });

  it('goes by the answer that starts the supply, where there is one', () => {
    expect(
      totalOf([date('supplyOn', { starts: 'supply' })], { signedOn: '2027-03-11', supplyOn: '2027-02-22' }),
    ).to.equal('565.50');
  });
});

describe('an unlisted plan from a later bill', () => {
  const program = offer([planOf('plan-c')], NOVEMBER, { kind: 'fixed', value: '500', when: LISTED });
  const answersFromBill = { '2027-11': { plan: 'plan-a' } };
  const totalOf = (more) =>
    evaluate(program, { answers: { plan: 'plan-c' }, readingDay: 10, ...more }, { asOf: '2027-04-20' }).total;

  it('is "other", in the input and in a change of contract', () => {
    const events = [{ type: 'contract-change', on: '2027-06-01', answers: {}, answersFromBill }];
    expect([{}, { answersFromBill }, { events }].map(totalOf)).to.eql(['500.00', '0.00', '0.00']);
  });
});

describe('a plain number for a count by bill, in a period with no end', () => {
  const saved = { id: 'saved', type: 'count', byBill: true, label: 'Saved' };
  const program = offer([saved], [{ kind: 'days', from: '2027-05-10' }], {
    kind: 'fixed',
    value: '1532',
    times: 'saved',
  });
  const totalOn = (asOf) => evaluate(program, { answers: { saved: 3 }, readingDay: 10 }, { asOf }).total;

  it('stays on the first bill once that has passed', () => {
    expect(['2027-05-20', '2027-09-09'].map(totalOn)).to.eql(['4596.00', '0.00']);
  });
});

describe('the range with a hidden date', () => {
  const perKwh = { kind: 'per-kwh', value: '7' };
  const rangeOf = (program, answers) =>
    estimate(
      program,
      { input: { answers: { appliedOn: '2027-04-20', ...answers }, readingDay: 1, typicalBill } },
      { asOf: '2027-04-20' },
    ).outlook.total;

  it('holds a first bill that is just small enough for a rule', () => {
    const rule = { ...perKwh, when: { test: 'bill-kwh', atMost: 120 } };
    // From 19 June: 300 kWh × 12 ÷ 30
    expect(rangeOf(offer([date('signedOn')], fromSupply({ startsOn: 'signedOn' }), rule)).high).to.equal('840.00');
  });

  it('holds the shortest and the longest first bill after a wait', () => {
    const program = offer([date('otherEndsOn')], fromSupply({ after: { answer: 'otherEndsOn' } }), {
      kind: 'fixed',
      value: '700',
    });
    // 700 × 1 ÷ 31
    expect(rangeOf(program)).to.include({ low: '22.58', high: '700.00' });
  });

  it('holds each period that the days since it can choose', () => {
    const when = { test: 'days-after', answer: 'movedOn', since: 'signedOn', atLeast: -59 };
    const periods = [
      { when, kind: 'days', from: '2027-04-11', to: '2027-04-30' },
      { kind: 'days', from: '2027-04-14', to: '2027-04-30' },
    ];
    const program = offer([date('movedOn'), date('signedOn')], periods, perKwh);
    // 2,100 for 17 or 20 of 30 days
    expect(rangeOf(program, { movedOn: '2027-03-01' })).to.include({ low: '1190.00', high: '1400.00' });
  });
});

describe('two programs that list different plans', () => {
  const takenWith = (conditions) => {
    const rule = { kind: 'fixed', value: { by: 'answer', answer: 'plan', table: { other: '500' }, otherwise: '600' } };
    const both = ['plan-a', 'plan-b'].map((id) => offer([planOf(id)], NOVEMBER, rule, { id, conditions }));
    return estimateTogether(both, { input: { readingDay: 10, typicalBill } }, { asOf: '2027-04-20' }).programs;
  };

  it('are kept apart only if they require a listed plan', () => {
    expect(takenWith([APPLIED])).to.have.length(2);
    expect(takenWith([APPLIED, { ...LISTED, label: 'Listed' }])).to.have.length(1);
  });
});
