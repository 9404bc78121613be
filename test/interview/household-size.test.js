import assert from 'node:assert/strict';
import { test } from 'node:test';
import { estimate, parseProgram } from '../../src/api.ts';
import { teaserLines } from '../../src/widget/customer/running-figure.ts';
import { ja } from '../../src/widget/wording/ja.ts';
import { wordingIn } from '../../src/widget/wording/wording.ts';
import { campaign, onBills } from '../support/campaign.js';
import { contextOf, talk } from '../support/interview.js';

const day = '2026-12-21';
const size = (bounds) => ({ test: 'number', answer: 'people', label: 'x', ...bounds });
const perKwh = (value, when) => ({ kind: 'per-kwh', value, when });

// 1 yen a kWh for a year, so a month's mean is the published use: 200, 330, 428, 476, 538 or 747 kWh.
const programFor = (conditions, rules = [perKwh('1')], question = { id: 'people', type: 'count' }) =>
  parseProgram(
    campaign({
      version: 3,
      window: { from: '2026-04-01' },
      questions: [{ ...question, label: '?' }],
      conditions: [{ test: 'applied', label: 'x' }, ...conditions],
      periods: onBills('2027-02', '2028-01'),
      discount: { rules },
    }),
  );

const fourOrMore = programFor([size({ atLeast: 4 })]);
const threeChildren = programFor(
  [{ test: 'people', answer: 'born', atLeast: 3, who: { maxAge: 17 }, label: 'x' }],
  undefined,
  { id: 'born', type: 'birth-dates' },
);

const CARDS = [
  ['four or more', fourOrMore, 4, '5,700'],
  ['one or two', programFor([size({ atMost: 2 })]), 2, '4,000'],
  ['eight or more', programFor([size({ atLeast: 8 })]), 8, '9,000'],
  ['a rate that only five or more get', programFor([], [perKwh('1', size({ atLeast: 5 }))]), 5, '6,500'],
  ['a rate that doubles from three', programFor([], [perKwh('2', size({ atLeast: 3 })), perKwh('1')]), 3, '10,300'],
  ['three children', threeChildren, 4, '5,700'],
];

for (const [name, program, people, total] of CARDS)
  test(`a card's example qualifies: ${name}`, () => {
    const context = contextOf({ offered: [program], day });
    assert.deepEqual(teaserLines(wordingIn('ja', ja), context.programs[0], context), [
      `${people}人家族なら1年間で約${total}円割引`,
    ]);
  });

function assertUse(outlook, kwh) {
  const mean = Number(outlook.monthly.likely);
  assert.ok(Math.abs(mean - kwh) < 2, `${mean} is not about ${kwh}`);
}

/** Answers the program's question, and わからない to the rest, up to the question about the household's size. */
function upToSize(program, answer) {
  const chat = talk({ offered: [program], day })
    .open(program.id)
    .answer(answer);
  while (chat.step() && chat.asking() !== 'people') chat.skip();
  return chat;
}

test('after 4人以上 it estimates for four, and offers no smaller home', () => {
  const chat = upToSize(fourOrMore, 'case:1');
  assertUse(chat.assessment().actual.outlook, 476);
  assert.deepEqual(chat.form().fields[0].options, ['4', '5', '6']);
  assert.equal(chat.answer(2).asking(), 'people');
  assertUse(chat.answer(5).assessment().actual.outlook, 538);
});

test('a size that the program was told is not asked again', () => {
  const chat = upToSize(programFor([size({ atLeast: 2, atMost: 2 })]), '2');
  assert.equal(chat.step(), undefined);
  assertUse(chat.assessment().actual.outlook, 330);
});

test("the program's answer outranks a size that disagrees, and the result names the size that it took", () => {
  const of = (people, usage) => estimate(fourOrMore, { input: { answers: { people } }, usage }, { asOf: day });
  assertUse(of(5, { way: 'household', people: 2 }).outlook, 538);
  assertUse(of(9).outlook, 747);
  assert.match(JSON.stringify(of(5).caveats), /5人世帯/);
});
