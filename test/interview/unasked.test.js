import assert from 'node:assert/strict';
import { test } from 'node:test';
import { en } from '../../src/widget/wording/en.ts';
import { campaign, onBills } from '../support/campaign.js';
import { claims } from '../support/customers.js';
import { TOHOKU } from '../support/households.js';
import { talk } from '../support/interview.js';

test('a start of supply with a lower limit is asked, and an old supply is refused', () => {
  const program = campaign({
    window: { from: '2025-01-01', to: '2025-01-31' },
    questions: [{ id: 'start', type: 'date', label: '開始日', starts: 'supply' }],
    conditions: [
      { test: 'date', answer: 'start', from: '2025-01-01', label: '新しい契約' },
      { test: 'by-period-start', answer: 'start', label: '間に合う' },
      { test: 'applied', label: '申込み' },
    ],
  });
  const customer = talk({ offered: [program], day: '2025-01-02' }).open('own');
  assert.equal(customer.asking(), 'answers.start');
  assert.equal(claims(customer.answer('2020/4/1')).verdict.kind, 'refused');
});

test('one who never applied is refused for that, and not for a start that was assumed', () => {
  const { causes } = claims(talk({ day: '2026-12-26' }).open(TOHOKU).answer('false')).verdict;
  assert.deepEqual(
    causes.map((cause) => cause.test),
    ['applied'],
  );
});

test('bills that are split between two seasons ask for neither', () => {
  const seasonOn = (first, last) =>
    talk({ offered: [campaign({ periods: onBills(first, last) })], day: '2025-01-02' })
      .open('own')
      .answer('東京都')
      .step();
  assert.deepEqual(seasonOn('2025-03', '2025-04'), { kind: 'yen' });
  assert.deepEqual(seasonOn('2025-02', '2025-04'), { kind: 'yen', season: 'winter' });
});

test('English says "conditions" once, and has no bracket inside a bracket', () => {
  assert.equal(en.withConditions(en.qualifiesIf(en.provided.open), 4), 'You qualify if you meet 4 conditions');
  assert.equal(en.aside(en.onPlan('Akari Plan B (なんとあかりプランB)')), ' (on Akari Plan B, なんとあかりプランB)');
});
