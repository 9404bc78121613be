// A guess may widen a figure, and never makes a claim. Each claim is put to `evaluate`, with the unknowns filled in.
import assert from 'node:assert/strict';
import { evaluate } from '../../src/api.ts';
import { addDays } from '../../src/basics/calendar.ts';
import { claimsOf, comparisonOf } from '../../src/interview/verdict/claims.ts';
import { combinationOf } from '../../src/interview/verdict/together.ts';
import { finish, holds, PROGRAMS, start } from '../support/wandering.js';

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

function interviewed(program, die) {
  const customer = start(program, die).begin();
  finish(customer, program, die);
  const assessment = customer.assessment();
  const results = () =>
    Array.from({ length: FILLINGS }, () =>
      evaluate(program, JSON.parse(JSON.stringify(filledIn(assessment, die))), { asOf: assessment.setup.asOf }),
    );
  return { customer, assessment, results };
}

holds('対象です holds however the unknown and assumed answers turn out', (program, die) => {
  const { customer, assessment, results } = interviewed(program, die);
  const { kind, provisos, toCheck } = claimsOf(assessment, customer.context).verdict;
  if (kind === 'qualifies' || (kind === 'was-due' && provisos.length + toCheck.length === 0))
    for (const { eligibility } of results()) assert.equal(eligibility, 'eligible');
});

holds('a figure with no 約 is moved by no guess', (program, die) => {
  const { assessment, results } = interviewed(program, die);
  const { precision, outlook, reward } = assessment.actual;
  const isOwn =
    !assessment.household.usage && !assessment.household.input.typicalBills && !assessment.household.input.typicalBill;
  if (precision !== 'exact' || !outlook || reward || !isOwn || assessment.toMeet.length > 0) return;
  for (const { eligibility, total } of results()) {
    if (eligibility === 'eligible' && total !== null)
      assert.ok(
        +total >= +outlook.total.low && +total <= +outlook.total.high,
        `${total} in ${JSON.stringify(outlook.total)}`,
      );
  }
});

holds('安くなります needs a named plan or a bill, and holds at every contract size', (program, die) => {
  const { customer } = interviewed(program, die);
  const findings = () => {
    const { during, plans } = comparisonOf(customer.assessment()) ?? {};
    return [during?.sign, plans?.sign];
  };
  if (customer.assessment().household.usage?.way !== 'total') assert.deepEqual(findings(), [undefined, undefined]);
  const step = { kind: 'switching' };
  const [{ options = [] }] = customer.form(step).fields;
  customer.act({ type: 'type', step, texts: { from: options[0] ?? '' } });
  const claimed = findings();
  if (comparisonOf(customer.assessment())?.difference?.lacksSize !== 'amperes') return;
  for (const amperes of ['30', '40', '60']) {
    customer.act({ type: 'type', step: { kind: 'size', unit: 'amperes' }, texts: { amperes } });
    for (const [index, sign] of findings().entries())
      if (['cheaper', 'dearer'].includes(claimed[index])) assert.equal(sign, claimed[index]);
  }
});

holds('a total is of what one household can have', (program, die) => {
  const { customer } = interviewed(program, die);
  const other = die.pick(PROGRAMS);
  finish(customer.open(other.id), other, die);
  const taken = combinationOf(customer.interview, customer.context).taken.map((one) => one.program);
  const retailers = taken.filter(({ discount }) => !discount.insideBill).map(({ retailer }) => retailer.ja ?? retailer);
  assert.ok(new Set(retailers).size <= 1, `${retailers}`);
  for (const { id, notWith = [] } of taken) {
    const others = taken.filter((other) => other.id !== id);
    assert.ok(others.every((other) => (notWith === 'all' ? other.discount.insideBill : !notWith.includes(other.id))));
  }
});
