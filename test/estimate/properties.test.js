import { expect } from 'chai';
import fc from 'fast-check';
import government from '../../demo/campaigns/government-2026.json';
import tokyoGas from '../../demo/campaigns/tokyo-gas-2021.json';
import toyama from '../../demo/campaigns/toyamakko-2023.json';
import { evaluate, programs } from '../../src/api.ts';
import { optionsOf } from '../../src/format/questions.ts';
import { estimateOf } from '../support/estimates.js';

const ALL = [...Object.values(programs), government, toyama, tokyoGas];
const { SEED = 20261220, RUNS = 200 } = globalThis.process?.env ?? {};

const shifted = (day, days) => new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);
const dayNear = (day, before, after) => fc.integer({ min: -before, max: after }).map((days) => shifted(day, days));
const digits = (min, max) => fc.integer({ min, max }).map(String);
const perhaps = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const plain = (data) => JSON.parse(JSON.stringify(data));

// Answers that are not ruled out come up more often than chance would have them.
const MOSTLY = { hadThisDiscount: false, staysUntilSeptember: true, newCustomer: true, cooperator: 'current' };

/** An open-ended answer stays within its stated span: a basic charge of 6 to 10 kVA, a start soon or in time. */
function answerTo(question, program, asOf) {
  const options = optionsOf(question).map(({ value }) => value);
  const any = {
    boolean: () => fc.boolean(),
    choice: () => fc.constantFrom(...options),
    choices: () => fc.subarray(options, { maxLength: 2 }),
    prefecture: () => fc.constantFrom('愛知県', '静岡県', '東京都', '富山県', '富山県', '大阪府'),
    count: () => fc.nat(2),
    yen: () => digits(1815, 3025),
    date: () => (question.starts ? dayNear(program.window.to, 100, 0) : dayNear(asOf, 0, 55)),
    'birth-dates': () => fc.array(dayNear('2012-01-01', 4000, 3000), { maxLength: 6 }),
  }[question.type]();
  return question.id in MOSTLY ? fc.oneof({ arbitrary: fc.constant(MOSTLY[question.id]), weight: 4 }, any) : any;
}

function usageNear(day) {
  const month = dayNear(day, 200, 200).map((one) => one.slice(0, 7));
  const kwh = digits(0, 1200);
  const lines = {
    basic: digits(300, 3000),
    energy: digits(3000, 30_000),
    kwh: perhaps(kwh),
    fuelIncluded: fc.boolean(),
  };
  const way = (name, fields) =>
    fc.record({ way: fc.constant(name), ...fields, size: perhaps(fc.constantFrom({ amperes: 30 }, { amperes: 50 })) });
  return fc.oneof(
    fc.constant({}),
    way('household', { people: fc.integer({ min: 1, max: 6 }) }),
    way('yen', { yen: fc.record({ amount: digits(0, 60_000), month: perhaps(month) }) }),
    way('kwh', { kwh: fc.record({ byMonth: fc.dictionary(month, kwh, { maxKeys: 8 }) }) }),
    way('total', { total: fc.record({ month, kwh, total: digits(8000, 40_000) }) }),
    way('lines', { lines: fc.record({ ...lines, month: perhaps(month) }) }),
  );
}

function whatIfNear(day, { questions }) {
  const on = dayNear(day, 30, 200);
  const plans = questions
    .filter(({ id }) => id === 'plan')
    .flatMap(optionsOf)
    .map(({ value }) => ({ plan: value }));
  return fc.oneof(
    { arbitrary: fc.constant(undefined), weight: 4 },
    fc.record({ kind: fc.constant('supply-ends'), on }),
    fc.record({ kind: fc.constant('contract-change'), on, answers: fc.constantFrom({}, ...plans) }),
    fc.record({ kind: fc.constant('no-use'), month: on.map((one) => one.slice(0, 7)) }),
  );
}

const someone = fc.constantFrom(...ALL).chain((program) => {
  const asOf = shifted(program.window.from, 40);
  const busy = program.periods[0].bills ? `${program.periods[0].bills.first}-01` : asOf;
  const asked = program.questions.filter(({ optional }) => !optional);
  return fc.record({
    name: fc.constant(program.id),
    asOf: fc.constant(asOf),
    answers: fc.record(Object.fromEntries(asked.map((question) => [question.id, answerTo(question, program, asOf)]))),
    hidden: fc.subarray([...asked.map(({ id }) => id), 'readingDay']),
    readingDay: fc.integer({ min: 1, max: 31 }),
    usage: usageNear(busy),
    whatIf: whatIfNear(busy, program),
  });
});

function expectSound({ input, result, outlook, likely, caveats, monthPrecision }, program, asOf) {
  expect(evaluate(program, plain(input), { asOf })).to.deep.include({ total: result.total, months: result.months });
  expect(outlook === null).to.equal(result.eligibility === 'ineligible');
  if (!outlook) return;
  for (const { low, likely: middle, high } of Object.values(outlook))
    expect(Number(middle)).to.be.within(Number(low), Number(high));
  expect(likely.total).to.equal(outlook.total.likely);
  expect(likely.months.filter(({ month, discount }) => !discount || !monthPrecision[month])).to.eql([]);
  expect(caveats).to.have.length.below(4);
  for (const { text } of caveats) expect(text.ja).to.have.length.below(46);
  expect(JSON.stringify([likely.assumptions, caveats])).to.not.match(/undefined|\{\d\}|ものとして|二次資料|算入/);
}

describe('for any answers, and any of them missing', () => {
  it('there is a figure or a refusal, and the range holds every way of filling them in', () => {
    let compared = 0;
    const property = fc.property(someone, ({ name, asOf, answers, hidden, readingDay, usage, whatIf }) => {
      const program = ALL.find(({ id }) => id === name);
      const without = (ids) => {
        const known = Object.fromEntries(Object.entries(answers).filter(([id]) => !ids.includes(id)));
        const input = { answers: known, readingDay: ids.includes('readingDay') ? undefined : readingDay };
        return estimateOf(program, plain({ input, usage, whatIf }), { asOf });
      };
      // A day on which supply started is not among the choices: left out, it is taken to be before any bill.
      const starts = program.questions.filter((question) => question.starts).map(({ id }) => id);
      const [partly, fully] = [without(hidden), without(hidden.filter((id) => starts.includes(id)))];
      expectSound(partly, program, asOf);
      expectSound(fully, program, asOf);
      if (!fully.outlook) return;
      compared++;
      for (const key of ['total', 'monthly']) {
        const { low, high } = partly.outlook[key];
        expect(Number(fully.outlook[key].likely), key).to.be.within(Number(low), Number(high));
      }
    });
    fc.assert(property, { seed: Number(SEED), numRuns: Number(RUNS) });
    expect(compared).to.be.above(RUNS / 3);
  });
});
