// A guess may widen a figure, and never makes a claim. Each claim is put to `evaluate`, with the unknowns filled in.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { evaluate } from '../../src/api.ts';
import { addDays } from '../../src/basics/calendar.ts';
import { claimsOf } from '../../src/interview/verdict/claims.ts';
import { comparisonOf } from '../../src/interview/verdict/comparison.ts';
import { combinationOf } from '../../src/interview/verdict/together.ts';
import { forAll } from '../reference/property.js';
import { CHUBU, NANTO, TOHOKU } from '../support/households.js';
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

function signsFor(customer) {
  const { during, after, without } = comparisonOf(customer.assessment())?.onPlan?.findings ?? {};
  return [during?.finding, (after ?? without)?.finding];
}

const SIZE = { kind: 'size', unit: 'amperes' };

/** A claim needs both plans' own prices for the whole year. These are invented, and rise with the size on one side. */
function pricesFor(plan, { pick }) {
  const tariff = (id, basic, price) => ({
    plan: id,
    months: { first: '2024-01' },
    standing: 'official',
    basic,
    energy: { tiers: [{ price }] },
  });
  const byAmperes = { 20: '600', 30: '900', 40: '1200', 50: '1500', 60: '1800' };
  return {
    format: 'denki-savings/prices',
    version: 3,
    tariffs: [
      tariff(plan, { byAmperes }, pick(['20', '24', '26', '29', '34', '36', '40'])),
      tariff('old', { flat: '1200' }, '30'),
    ],
    fuel: [{ plans: [plan, 'old'], standing: 'official', byMonth: { '2024-01': '1', '2024-02': '1', '2024-03': '1' } }],
  };
}

const NEW_PLAN = { [TOHOKU]: 'tohoku-enet-value', [CHUBU]: 'chubu-point' };

holds(
  '安くなります needs a named plan or a bill, and holds at every contract size',
  { ids: Object.keys(NEW_PLAN), runs: 40, atLeast: { withheldUntilNamed: 0.5, claimedWithNoSize: 0.45 } },
  (program, die) => {
    const plan = NEW_PLAN[program.id];
    const customer = likelyCustomer(program, die, { plan }, [pricesFor(plan, die)]);
    finish(customer, program, die);
    const hasBill = customer.assessment().household.usage?.way === 'total';
    if (!hasBill) assert.deepEqual(signsFor(customer), [undefined, undefined]);

    customer.act({ type: 'type', step: { kind: 'switching' }, texts: { from: 'old' } });
    const signs = signsFor(customer);
    const isClaim = (sign) => ['cheaper', 'dearer'].includes(sign);
    const claimedWithNoSize =
      signs.some(isClaim) && comparisonOf(customer.assessment()).notes.some(([id]) => id === 'size-assumed');
    for (const amperes of claimedWithNoSize ? customer.form(SIZE).fields[0].options : []) {
      customer.change(SIZE).answer(amperes);
      assert.equal(customer.assessment().household.usage.size.amperes, Number(amperes));
      for (const [index, sign] of signsFor(customer).entries())
        if (isClaim(signs[index])) assert.equal(sign, signs[index], `at ${amperes} A`);
    }
    return { withheldUntilNamed: !hasBill && signs.some(Boolean), claimedWithNoSize };
  },
);

const DAY = '2026-12-20';
const RUNNING = [NANTO, 'example-gas-set', 'example-referral', 'example-three-months', 'example-government-2027'];

/** No campaign here has a `notWith`, so each retailer is given a second that may. */
function secondOf(program, { pick }) {
  return { ...program, id: 'second', ...pick([{}, { notWith: 'all' }, { notWith: [program.id] }]) };
}

holds(
  'a total is of what one household can have',
  {
    ids: RUNNING.slice(0, -1),
    runs: 30,
    atLeast: { addsSeveral: 0.8, leavesOutARetailer: 0.25, leavesOutByTerms: 0.2 },
  },
  (program, die) => {
    const second = secondOf(program, die);
    const visited = [program, second, programOf(die.pick(RUNNING)), programOf(RUNNING.at(-1))];
    const customer = talk({ offered: [...new Set(visited)], day: DAY }).prefill(
      Object.fromEntries(visited.map((one) => [one.id, { answers: likelyAnswers(one, die) }])),
    );
    for (const one of visited) finish(customer.open(one.id), one, die);
    const combination = combinationOf(customer.interview, customer.context);
    const taken = combination.taken.map((one) => one.program);
    const retailers = taken
      .filter(({ discount }) => !discount.insideBill)
      .map(({ retailer }) => retailer.ja ?? retailer);
    assert.ok(new Set(retailers).size <= 1, `${retailers}`);
    for (const { id, notWith = [] } of taken) {
      const others = taken.filter((other) => other.id !== id);
      assert.ok(others.every((other) => (notWith === 'all' ? other.discount.insideBill : !notWith.includes(other.id))));
    }
    const clashes = combination.passedOver.map(({ clash }) => clash);
    return {
      addsSeveral: taken.length > 1,
      leavesOutARetailer: clashes.includes('retailers'),
      leavesOutByTerms: clashes.includes('terms'),
    };
  },
);
