import { expect } from 'chai';
import toyama from '../../demo/campaigns/toyamakko-2023.json';
import government from '../fixtures/version-1/government-2026.json';
import { evaluate, parseProgram, programs } from '../../src/api.ts';
import { runExamples } from '../../src/engine/examples.ts';
import { edited, expectRefusal } from '../support/engine.js';
import { NANTO, TOHOKU } from '../support/households.js';

const tohoku = programs[TOHOKU];
const BANDS = 'discount.rules.0.value.bands';
const AMPERES = programs[NANTO].questions.findIndex(({ id }) => id === 'amperes');

const FAULTS = [
  [tohoku, { 'conditions.1.answer': 'aplication' }, 'conditions.1.answer', /No question/],
  [tohoku, { 'questions.3': { id: 'pets', type: 'boolean', label: 'ペット' } }, 'questions.3', /Nothing uses/],
  [tohoku, { 'questions.2.id': 'plan' }, 'questions.2.id', /twice/],
  [tohoku, { 'questions.2.id': 'constructor' }, 'questions.2.id', /reserved/],
  [tohoku, { 'questions.1.optional': true }, 'conditions.0.answer', /optional/],
  [programs[NANTO], { [`questions.${AMPERES}.optional`]: true }, 'discount.rules.0.value.answer', /optional/],
  [tohoku, { 'window.to': '2024-10-01' }, 'window.to', /before it starts/],
  [tohoku, { 'periods.0.bills.last': '2025-01' }, 'periods.0.bills.last', /before it starts/],
  [tohoku, { 'conditions.1.values': ['switch'] }, 'conditions.1.answer', /no option "switch"/],
  [tohoku, { 'conditions.3.answer': 'plan' }, 'conditions.3.answer', /needs: date/],
  [tohoku, { 'conditions.2': { test: 'listed', answer: 'plan', label: 'x' } }, 'conditions', /applied/],
  [tohoku, { 'conditions.0.label': undefined }, 'conditions.0.label', /label/],
  [tohoku, { 'conditions.0.test': 'equals' }, 'conditions.0.test', /one of/],
  [tohoku, { 'discount.rules.0.value': 15 }, 'discount.rules.0.value', /decimal string/],
  [tohoku, { 'discount.rules.0.value': '150' }, 'discount.rules.0.value', /100%/],
  [tohoku, { applyUrl: 'javascript:alert(1)' }, 'applyUrl', /http/],
  [tohoku, { name: { jp: 'x' } }, 'name.jp', /Unknown key/],
  [tohoku, { version: 5, surprise: true }, 'version', /version 5.*Update/],
  [tohoku, { 'examples.0.input.readingDay': 0 }, 'examples.0.input.readingDay', /1 or more/],
  [programs[NANTO], { 'periods.0.count': 601 }, 'periods.0.count', /600 or less/],
  [
    programs[NANTO],
    { 'discount.rules.0.value.table.60': undefined },
    'discount.rules.0.value.answer',
    /no row for "60"/,
  ],
  [toyama, { [`${BANDS}.1.from`]: 6 }, `${BANDS}.1.from`, /Gap.*4 to 5/],
  [toyama, { [`${BANDS}.1.from`]: 3 }, `${BANDS}.1.from`, /Overlaps/],
  [government, { 'discount.rules.0.value.table.2026-04': undefined }, 'discount.rules.0.value.table', /2026-04/],
];

describe('parseProgram', () => {
  for (const [program, changes, path, message] of FAULTS) {
    it(`finds ${path}: ${message.source}`, () =>
      expectRefusal(() => parseProgram(edited(program, changes)), path, message));
  }

  it('refuses deep nesting and great size', () => {
    let condition = { test: 'applied', label: 'x' };
    for (let depth = 0; depth < 10_000; depth++) condition = { test: 'all', label: 'x', of: [condition] };
    expectRefusal(() => parseProgram({ ...tohoku, conditions: [condition] }), 'conditions.0.of', /deeper than 32/);
    expectRefusal(() => parseProgram({ ...tohoku, notes: Array(60_000).fill(0) }), '', /Too large/);
  });

  it('reports an example that the rules do not reproduce', () => {
    const [issue] = runExamples(edited(tohoku, { 'discount.rules.0.value': '12' }));
    expect(issue.path).to.equal('examples.0.expect.total');
    expect(issue.message).to.match(/expects 3000.00.*gives 2400.00/);
  });
});

describe('what the format can say', () => {
  /** The three monthly discounts of a campaign for everyone, on a bill of 1,000 + 2,345.67 yen and 120.5 kWh. */
  const monthly = (discount, more = {}, answers = {}) => {
    const program = { ...edited(government, { examples: undefined }), discount, ...more };
    const input = { answers, readingDay: 10, typicalBill: { basic: '1000', energy: '2345.67', kwh: '120.5' } };
    return evaluate(program, input, { asOf: '2026-01-15' }).months.map((row) => row.discount);
  };
  const tenth = { kind: 'percent', value: '10', of: ['basic', 'energy'] };

  it('rounds down, up or to nearest, to the sen or the yen', () => {
    const rounded = (mode, to) => monthly({ rules: [{ ...tenth, rounding: { mode, to } }] })[0];
    expect(['down', 'up', 'nearest'].flatMap((mode) => [rounded(mode, 'sen'), rounded(mode, 'yen')])).to.eql([
      '334.56',
      '334.00',
      '334.57',
      '335.00',
      '334.57',
      '335.00',
    ]);
  });

  it('caps and floors each bill, and caps the total', () => {
    expect(monthly({ rules: [tenth], maxPerBill: '300' })).to.eql(['300.00', '300.00', '300.00']);
    expect(monthly({ rules: [tenth], minPerBill: '500' })).to.eql(['500.00', '500.00', '500.00']);
    expect(monthly({ rules: [tenth], maxTotal: '500' })).to.eql(['334.56', '165.44']);
  });

  it('looks a rate up by the month of the year, or by a band of kWh', () => {
    expect(
      monthly({ rules: [{ kind: 'fixed', value: { by: 'month', table: { '03': '30' }, otherwise: '1' } }] }),
    ).to.eql(['1.00', '30.00', '1.00']);
    const bands = [
      { from: 0, to: 120, value: '100' },
      { from: 121, value: '200' },
    ];
    expect(monthly({ rules: [{ kind: 'fixed', value: { by: 'kwh', bands } }] })[0]).to.equal('200.00');
  });

  it('looks a rate up by an answer, or by a band of one', () => {
    const questions = [
      { id: 'gas', type: 'boolean', label: 'ガス' },
      { id: 'people', type: 'count', label: '人数' },
    ];
    const byPeople = {
      by: 'band',
      answer: 'people',
      bands: [
        { from: 2, to: 3, value: '2' },
        { from: 4, value: '4' },
      ],
    };
    const rules = [{ kind: 'per-kwh', value: { by: 'answer', answer: 'gas', table: { true: byPeople, false: '1' } } }];
    const first = (answers) => monthly({ rules }, { questions }, answers)[0];
    expect([{ gas: false }, { gas: true }, { gas: true, people: 1 }, { gas: true, people: 4 }].map(first)).to.eql([
      '120.50',
      null,
      '0.00',
      '482.00',
    ]);
  });

  it('cuts a base to whole units, and tests each bill', () => {
    // 3,345.67 is 3,041.51 without tax, and so 15 units of 200.
    expect(monthly({ rules: [{ ...tenth, withoutTax: true, cutTo: 200 }] })[0]).to.equal('300.00');
    const first = (when) => monthly({ rules: [{ when, kind: 'fixed', value: '1' }] })[0];
    const ofAmount = (atLeast) => first({ test: 'bill-amount', of: ['basic', 'energy'], atLeast });
    expect([ofAmount(3345), ofAmount(3346), first({ test: 'bill-kwh', atMost: 120 })]).to.eql(['1.00', '0.00', '0.00']);
  });

  it('adds a one-off sum to a later bill', () => {
    const rules = [
      { kind: 'fixed', value: '100' },
      { kind: 'once', value: '4000', onBill: 2, carryOver: true, adds: true },
    ];
    expect(monthly({ rules })).to.eql(['100.00', '3345.67', '854.33']);
  });

  it('counts a period from the bill under way', () => {
    const program = edited(government, {
      periods: [{ kind: 'relative', begins: 'current-bill', count: 2 }],
      'discount.rules.0.value': '1',
    });
    expect(evaluate(program, { readingDay: 10 }, { asOf: '2026-01-15' }).period).to.eql({
      from: '2026-01-10',
      to: '2026-03-09',
    });
  });
});
