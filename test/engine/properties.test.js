import { expect } from 'chai';
import fc from 'fast-check';
import { estimate, evaluate, InputError, parseProgram, programs } from '../../src/api.ts';
import { runExamples } from '../../src/engine/examples.ts';
import { optionsOf } from '../../src/format/questions.ts';
import * as campaigns from '../support/campaigns.js';
import { edited } from '../support/engine.js';
import { CHUBU, household, NANTO, OPEN_ON, TOHOKU } from '../support/households.js';

const ALL = [...Object.values(programs), ...Object.values(campaigns)];
const holds = (property, numRuns = 200) => fc.assert(property, { seed: 20261220, numRuns });

// Independent of the engine's own calendar.
const shifted = (day, days) => new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);
const dayNear = (day, before, after) => fc.integer({ min: -before, max: after }).map((days) => shifted(day, days));
const readingDay = fc.integer({ min: 1, max: 31 });

function answerTo(question, { window }) {
  const options = optionsOf(question).map(({ value }) => value);
  return {
    boolean: () => fc.boolean(),
    choice: () => fc.constantFrom(...options),
    choices: () => fc.subarray(options, { maxLength: 2 }),
    prefecture: () => fc.constantFrom('愛知県', '静岡県', '東京都', '富山県'),
    count: () => fc.nat(2),
    yen: () => fc.nat(999_999).map((sen) => `${Math.trunc(sen / 100)}.${sen % 100}`),
    date: () => dayNear(window.to ?? window.from, 120, 150),
    'birth-dates': () => fc.array(dayNear('2000-01-01', 18_000, 8000), { maxLength: 5 }),
  }[question.type]();
}

const someone = fc.constantFrom(...ALL).chain((program) =>
  fc.record({
    program: fc.constant(program),
    answers: fc.record(
      Object.fromEntries(program.questions.map((question) => [question.id, answerTo(question, program)])),
    ),
    appliedOn: dayNear(program.window.to ?? program.window.from, 100, 30),
    readingDay,
  }),
);

describe('for any household', () => {
  it('periods have no gap or overlap, for any reading day', () => {
    const variants = [[NANTO], [TOHOKU], [CHUBU], [CHUBU, { prefecture: '東京都' }]];
    holds(
      fc.property(fc.constantFrom(...variants), readingDay, fc.nat(1400), ([id, answers], day, delay) => {
        const asOf = id === NANTO ? shifted(OPEN_ON[id], delay) : OPEN_ON[id];
        const { months, period } = evaluate(programs[id], household(id, answers, { readingDay: day }), { asOf });
        expect(months.map(({ from }) => from)).to.eql([
          period.from,
          ...months.slice(0, -1).map(({ to }) => shifted(to, 1)),
        ]);
        expect(months.at(-1).to).to.equal(period.to);
        expect(months.every(({ from, to }) => from <= to)).to.equal(true);
        if (id === NANTO) expect(months).to.have.length(36);
      }),
    );
  });

  it('a settled verdict never changes when more is answered', () => {
    holds(
      fc.property(someone, fc.infiniteStream(fc.nat()), ({ program, answers, appliedOn, readingDay }, order) => {
        const input = { answers: { appliedOn } };
        const steps = [
          ...Object.entries(answers).map(
            ([id, value]) =>
              () =>
                (input.answers[id] = value),
          ),
          () => (input.readingDay = readingDay),
        ];
        let settled;
        while (steps.length > 0) {
          steps.splice(order.next().value % steps.length, 1)[0]();
          const { eligibility } = evaluate(program, input, { asOf: appliedOn });
          if (settled) expect(eligibility).to.equal(settled);
          else if (eligibility !== 'unknown') settled = eligibility;
        }
        expect(settled).to.be.a('string');
      }),
    );
  });

  it('following `missing` ends in the result that answering everything gives', () => {
    const typicalBill = { basic: '1000', energy: '8765.43', kwh: '300' };
    holds(
      fc.property(someone, ({ program, answers, appliedOn, readingDay }) => {
        const asked = Object.fromEntries(
          program.questions.filter(({ optional }) => !optional).map(({ id }) => [id, answers[id]]),
        );
        const full = { answers: { ...asked, appliedOn }, readingDay, typicalBill };
        const resultOf = (input) => evaluate(program, input, { asOf: appliedOn });
        // The day of a move is not asked just in case it was late: left out, the supply is taken to have started.
        let input = { answers: { appliedOn, ...(answers.movedInOn && { movedInOn: answers.movedInOn }) } };
        // Nor is a bill asked only to place a sum that carries over: left out, the first bill is taken to hold it all.
        if (program.discount.rules.some(({ carryOver }) => carryOver)) input.typicalBill = typicalBill;
        for (let turns = 0, path; (path = resultOf(input).missing[0]); turns++) {
          expect(turns).to.be.below(20);
          input = edited(input, { [path]: path.split('.').reduce((node, key) => node[key], full) });
        }
        const { eligibility, total, period } = resultOf(full);
        expect(resultOf(input)).to.deep.include({ eligibility, total, period, range: null });
        expect(eligibility).to.not.equal('unknown');
        expect(total).to.be.a('string');
      }),
    );
  });
});

describe('a mutated program file', () => {
  const entriesIn = (node, prefix = '') =>
    Object.entries(node).flatMap(([key, value]) => [
      [prefix + key, value],
      ...(typeof value === 'object' ? entriesIn(value, `${prefix}${key}.`) : []),
    ]);
  // No campaign above has these keys.
  const rest = edited(campaigns.points, {
    notWith: ['another'],
    'discount.rules.0.cutTo': 200,
    'discount.rules.0.when': { test: 'bill-amount', of: ['basic'], atLeast: 500 },
    'discount.rules.0.reward.monthsAfterBill': 2,
    'discount.rules.1': {
      kind: 'once',
      value: '500',
      onBill: 3,
      adds: true,
      when: { test: 'bill-kwh', atMost: 300 },
      reward: { kind: 'gift', name: 'x', on: '2027-01-01' },
    },
  });
  const FILES = [...ALL, rest];
  const everything = FILES.flatMap((program) => entriesIn(program));
  const odd = [
    undefined,
    null,
    '',
    0,
    -1,
    600,
    1e21,
    true,
    [],
    {},
    'none',
    'constructor',
    '0',
    '9999999999.999999',
    '1800-01-01',
    '2199-12-31',
    '2199-12',
  ];

  const mutant = fc.constantFrom(...FILES).chain((program) => {
    const rules = entriesIn(program).filter(([path]) => !/label|text|hint|remedy|\.(ja|en)$/.test(path));
    const change = fc.constantFrom(...rules).chain(([path]) => {
      // What stands under the same key elsewhere often passes the schema, and so reaches the engine.
      const key = path.split('.').at(-1);
      const alike = everything.filter(([other]) => `.${other}`.endsWith(`.${key}`)).map(([, value]) => value);
      return fc.tuple(
        fc.constant(path),
        fc.oneof(fc.constantFrom(...alike), fc.constantFrom(...odd), fc.jsonValue({ maxDepth: 2 })),
      );
    });
    return change.map(([path, value]) => JSON.parse(JSON.stringify(edited(program, { [path]: value }))));
  });

  it('is refused with InputError, or is estimated without any other error', () => {
    let accepted = 0;
    holds(
      fc.property(mutant, (data) => {
        let program;
        try {
          program = parseProgram(data);
        } catch (error) {
          if (error instanceof InputError) return;
          throw error;
        }
        accepted++;
        runExamples(program);
        const { result, outlook } = estimate(program, {}, { asOf: program.window.from });
        expect([result.phase, outlook === null]).to.eql(['open', result.eligibility === 'ineligible']);
      }),
      3000,
    );
    expect(accepted).to.be.above(150);
  });
});
