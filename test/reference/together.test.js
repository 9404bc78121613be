import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { estimateTogether } from '../../src/api.ts';
import { byMonth, byUnit, senOf } from './figures.js';
import { most } from './model/fraction.js';
import { reckon } from './model/reckon.js';
import { choicesOf, termsAllow } from './model/together.js';
import { forAll } from './property.js';
import { household, inputFor } from './random/households.js';
import { choosyProgram, program, severalOf } from './random/programs.js';
import { EVERY_ANSWER } from './random/questions.js';

const casesOf = (oneProgram) =>
  fc
    .tuple(severalOf(oneProgram), household)
    .map(([programs, home]) => ({ programs, input: inputFor(programs, home), asOf: home.asOf }));

test('with everything answered, estimateTogether takes the choice worth most and adds it up as the model does', () => {
  const atLeast = { several: 0.25, passedOver: 0.08, crowdedBill: 0.015 };
  forAll(casesOf(program), { runs: 70, atLeast }, ({ programs, input, asOf }) => {
    const result = estimateTogether(programs, { input }, { asOf });
    const choices = choicesOf(programs, input, asOf);
    const taken = choices.find(({ ids }) => ids.join() === result.programs.toSorted().join());

    assert.ok(taken, `${result.programs} cannot be had together`);
    assert.deepEqual(byMonth(result.months, 'total'), taken.discounts);
    for (const end of ['low', 'likely', 'high']) {
      assert.equal(senOf(result.total[end]), taken.total);
      assert.deepEqual(
        byUnit(result.rewards, (reward) => reward.outlook.total[end]),
        taken.rewards,
      );
    }
    assert.equal(taken.worth, most(...choices.map(({ worth }) => worth)), `${taken.ids} is not worth most`);
    assert.deepEqual(estimateTogether(programs.toReversed(), { input }, { asOf }).total, result.total);

    const alone = choices.filter(({ ids }) => ids.length === 1);
    const apart = alone.filter(({ ids }) => taken.ids.includes(ids[0])).reduce((sum, { total }) => sum + total, 0n);
    return {
      several: taken.ids.length > 1,
      passedOver: alone.length > taken.ids.length,
      crowdedBill: taken.total < apart,
    };
  });
});

function everyFilling(input, ids) {
  const withAnswer = (each, id, answer) => ({ ...each, answers: { ...each.answers, [id]: answer } });
  return ids.reduce(
    (inputs, id) => inputs.flatMap((each) => EVERY_ANSWER[id].map((answer) => withAnswer(each, id, answer))),
    [input],
  );
}

test('with shared answers hidden, estimateTogether adds up only what some filling allows together', () => {
  const atLeast = { several: 0.2, keptApartByAnswers: 0.03 };
  forAll(casesOf(choosyProgram), { runs: 40, atLeast }, ({ programs, input, asOf }) => {
    const hidden = [...new Set(programs.map(({ conditions }) => conditions.at(-1).answer))];
    const answers = Object.fromEntries(Object.entries(input.answers).filter(([id]) => !hidden.includes(id)));
    const result = estimateTogether(programs, { input: { ...input, answers } }, { asOf });
    const added = programs.filter(({ id }) => result.programs.includes(id));
    const fillings = everyFilling(input, hidden);
    const allows = (filled, each) => reckon(each, filled, asOf).eligibility !== 'ineligible';
    // A program that contradicts itself on an answer is counted until that answer is given, whatever is beside it.
    const possible = added.filter((each) => fillings.some((filled) => allows(filled, each)));
    const allowsAll = (filled) => possible.every((each) => allows(filled, each));

    assert.ok(termsAllow(added), `The terms keep ${result.programs} apart`);
    assert.ok(fillings.some(allowsAll), `No answers to ${hidden} allow ${result.programs}`);

    return {
      several: possible.length > 1,
      keptApartByAnswers: result.passedOver.some(({ clash }) => clash === 'answers'),
    };
  });
});
