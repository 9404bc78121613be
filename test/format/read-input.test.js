import { expect } from 'chai';
import { evaluate, programs } from '../../src/api.ts';
import { expectRefusal, run } from '../support/engine.js';
import { CHUBU, NANTO, TOHOKU } from '../support/households.js';

const BAD_INPUT = [
  [{ answers: { amperes: 35 } }, 'answers.amperes', /20, 30, 40, 50, 60/],
  [{ answers: { amperes: '30' } }, 'answers.amperes'],
  [{ answers: { ampere: 30 } }, 'answers.ampere', /Unknown key/],
  [{ answers: { appliedOn: '2026-02-30' } }, 'answers.appliedOn', /real day/],
  [{ answers: { monthlyBasic: 1000.1 } }, 'answers.monthlyBasic', /decimal string/],
  [{ answers: { otherSupportPlans: -1 } }, 'answers.otherSupportPlans', /0 or more/],
  [{ answers: { otherSupportPlans: 1.5 } }, 'answers.otherSupportPlans', /whole number/],
  [{ answers: { hadThisDiscount: null } }, 'answers.hadThisDiscount', /true or false/],
  [{ answers: { prefecture: '愛知' } }, 'answers.prefecture'],
  [{ answers: { movedInOn: 'never' } }, 'answers.movedInOn', /real day/],
  [{ readingDay: 32 }, 'readingDay', /31 or less/],
  [{ readingday: 10 }, 'readingday', /Unknown key/],
  [{ readings: { '2026-05': '2026-06-03', '2026-06': '2026-06-01' } }, 'readings.2026-05', /out of order/],
  [{ readingDay: 1, readings: { '2026-05': '2026-06-01' } }, 'readings.2026-05', /out of order/],
  [{ readingDay: 25, readings: { '2026-05': '2026-06-20' } }, 'readings.2026-05', /too far/],
  [{ readings: { '2026-13': '2026-12-10' } }, 'readings.2026-13', /month/],
  [{ typicalBill: { kwh: '-1' } }, 'typicalBill.kwh', /from 0/],
  [{ bills: { '2026-06': { basic: '1e3' } } }, 'bills.2026-06.basic'],
  [{ agreedBills: { first: '2026-08', last: '2026-07' } }, 'agreedBills.last', /no earlier/],
  [{ agreedBills: { first: '2026-08', last: '2126-07' } }, 'agreedBills.last', /600 months/],
  [{ events: [{ type: 'moved', on: '2026-07-01' }] }, 'events.0.type', /supply-ends/],
  [{ events: [{ type: 'revoked' }] }, 'events.0.on', /Required/],
  [{ events: [{ type: 'contract-change', on: '2026-07-01', answers: { amperes: 5 } }] }, 'events.0.answers.amperes'],
  [JSON.parse('{ "bills": { "__proto__": {} } }'), 'bills.__proto__', /Unknown key/],
  [null, '', /object/],
];

describe('bad input', () => {
  for (const [input, path, message] of BAD_INPUT) {
    it(`refuses ${JSON.stringify(input)}`, () => expectRefusal(() => evaluate(programs[NANTO], input), path, message));
  }

  it('refuses a bad asOf, and a program that does not exist', () => {
    expectRefusal(() => evaluate(programs[NANTO], {}, { asOf: '2026/4/20' }), 'asOf');
    expectRefusal(() => evaluate(programs.typo, {}), '');
  });

  it('refuses a cycle without overflowing the stack', () => {
    const input = {};
    input.answers = input;
    expectRefusal(() => evaluate(programs[NANTO], input), 'answers.answers.answers', /Nested/);
  });
});

describe('well-formed input', () => {
  it('may hold another program’s answers', () => {
    expect(run(TOHOKU, { amperes: 30, prefecture: '愛知県', contractOn: '2020-01-01' }).total).to.equal('3000.00');
  });

  it('may be at odds with itself', () => {
    expect(run(NANTO, { monthlyBasic: '9999', otherSupportPlanEndsOn: '2028-01-01' }).period.from).to.equal(
      '2026-05-10',
    );
    expect(run(CHUBU, {}, { bills: { '1999-01': { kwh: '0' } } }).total).to.equal('3000.00');
  });

  it('may have a reading that a holiday pushed into the next month', () => {
    const rest = { readingDay: 30, readings: { '2026-04': '2026-05-02' } };
    expect(run(NANTO, {}, rest, '2026-05-01').months[0]).to.include({
      month: '2026-05',
      from: '2026-05-02',
      to: '2026-05-29',
    });
  });
});
