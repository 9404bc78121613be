// A guess may widen a figure, and never makes a claim. Each claim is put to `evaluate`, with the unknowns filled in.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { evaluate } from '../../src/api.ts';
import { addDays } from '../../src/basics/calendar.ts';
import { claimsOf } from '../../src/interview/verdict/claims.ts';
import { forAll } from '../reference/property.js';
import { NANTO } from '../support/households.js';
import { talk } from '../support/interview.js';
import { finish, PROGRAMS, start } from '../support/wandering.js';

const FILLINGS = 8;
const PREFECTURES = ['北海道', '宮城県', '東京都', '富山県', '石川県', '静岡県', '愛知県', '大阪府', '沖縄県'];

function anyAnswer({ type, options = [], min = 0, max = 4 }, asOf, { pick, roll }) {
  const values = options.map(({ value }) => value);
  return (
    {
      boolean: () => roll(2) === 0,
      choice: () => pick(values),
      choices: () => values.filter(() => roll(3) === 0),
      count: () => min + roll(max - min + 1),
      date: () => addDays(asOf, pick([-400, -30, 0, 20, 60])),
      prefecture: () => pick(PREFECTURES),
      'birth-dates': () => [pick(['1950-01-01', '1980-01-01', '2015-01-01'])],
    }[type]?.() ?? pick(['900', '3000'])
  );
}

/** What the customer said, with any answers, reading day and bills in place of the rest. */
function filledIn({ program, household, setup }, die) {
  const { input } = household;
  const { applied } = household;
  const unknown = program.questions.filter(({ optional }) => !optional);
  const guessed = Object.fromEntries(unknown.map((question) => [question.id, anyAnswer(question, setup.asOf, die)]));
  const { from, to } = program.window;
  // Only someone who says that they applied is known to have.
  const appliedOn = applied ? { appliedOn: die.pick([from, to]) } : {};
  const kwh = die.pick([60, 300, 700]);
  return {
    readingDay: 1 + die.roll(28),
    typicalBill: { basic: die.pick(['400', '1800']), energy: `${kwh * 30}`, kwh: `${kwh}` },
    ...input,
    typicalAnswers: undefined,
    answers: { ...guessed, ...appliedOn, ...input.typicalAnswers, ...input.answers },
  };
}

function dieOf(seed) {
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat(9999))), { seed, numRuns: 1 });
  const roll = (sides) => stream.next().value % sides;
  return { roll, pick: (list) => list[roll(list.length)] };
}

const programOf = (id) => PROGRAMS.find((program) => program.id === id);

/** `check` says what a customer of one of these programs reached, and `floors` is as for `forAll`. */
function holds(name, { ids = PROGRAMS.map(({ id }) => id), ...floors }, check) {
  const customers = fc.record({ id: fc.constantFrom(...ids), seed: fc.noShrink(fc.nat()) });
  test(name, () => forAll(customers, floors, ({ id, seed }) => check(programOf(id), dieOf(seed))));
}

/** Most of the answers of a household that qualifies, since answers at random seldom get as far as a claim. */
function likelyAnswers({ examples: [{ input }] }, { roll }) {
  return Object.fromEntries(Object.entries(input.answers ?? {}).filter(() => roll(6) > 0));
}

function likelyCustomer(program, die, more = {}, priceFiles = []) {
  const answers = { ...likelyAnswers(program, die), ...more };
  return talk({ offered: PROGRAMS, priceFiles, day: program.examples[0].asOf })
    .prefill({ [program.id]: { answers } })
    .open(program.id);
}

/** One customer in four answers wholly at random, on any day. */
function interviewed(program, die) {
  const customer = die.roll(4) ? likelyCustomer(program, die) : start(program, die).begin();
  finish(customer, program, die);
  const assessment = customer.assessment();
  const results = () =>
    Array.from({ length: FILLINGS }, () =>
      evaluate(program, JSON.parse(JSON.stringify(filledIn(assessment, die))), { asOf: assessment.setup.asOf }),
    );
  return { customer, assessment, results };
}

holds(
  '対象です holds however the unknown and assumed answers turn out',
  { runs: 100, atLeast: { claimed: 0.6, claimedWithAnswersOpen: 0.06 } },
  (program, die) => {
    const { customer, assessment, results } = interviewed(program, die);
    const { kind, provisos, toCheck } = claimsOf(assessment, customer.context).verdict;
    const claimed = kind === 'qualifies' || (kind === 'was-due' && provisos.length + toCheck.length === 0);
    if (claimed) for (const { eligibility } of results()) assert.equal(eligibility, 'eligible');
    const { answers = {} } = assessment.household.input;
    const hasOpen = program.questions.some(({ id, optional }) => !optional && answers[id] === undefined);
    return { claimed, claimedWithAnswersOpen: claimed && hasOpen };
  },
);

/** Those whose amount can be known with no bill. */
const FIXED_SUMS = [NANTO, 'example-gas-set', 'example-three-months', 'example-toyamakko-2023'];

holds(
  'a figure with no 約 is moved by no guess',
  {
    ids: [...FIXED_SUMS, ...FIXED_SUMS, ...FIXED_SUMS, ...PROGRAMS.map(({ id }) => id)],
    runs: 100,
    atLeast: { compared: 0.25 },
  },
  (program, die) => {
    const { assessment, results } = interviewed(program, die);
    const { precision, outlook, reward } = assessment.actual;
    const { typicalBill, typicalBills } = assessment.household.input;
    const isOwn = !assessment.household.usage?.way && !typicalBills && !typicalBill;
    if (precision !== 'exact' || !outlook || reward || !isOwn || assessment.toMeet.length > 0) return {};
    const totals = results().flatMap(({ eligibility, total }) => (eligibility === 'eligible' && total) || []);
    for (const total of totals)
      assert.ok(
        +total >= +outlook.total.low && +total <= +outlook.total.high,
        `${total} in ${JSON.stringify(outlook.total)}`,
      );
    return { compared: totals.some((total) => +total > 0) };
  },
);
