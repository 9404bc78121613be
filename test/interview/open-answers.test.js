import assert from 'node:assert/strict';
import { test } from 'node:test';
import { claimsOf } from '../../src/interview/verdict/claims.ts';
import { headlineOf } from '../../src/widget/result/verdict.ts';
import { ja } from '../../src/widget/wording/ja.ts';
import { wordingIn } from '../../src/widget/wording/wording.ts';
import { yesOrNo } from '../support/campaign.js';
import { claims, DECEMBER, ELSEWHERE, hundredOff, kansai, withBill } from '../support/customers.js';
import { kansaiCampaign } from '../support/kansai.js';

const asking = (...more) => [...kansaiCampaign.questions, ...more];
const running = { window: { from: '2026-04-01', automatic: true }, conditions: [] };
const STARTS_ON = { id: 'startsOn', type: 'date', label: '開始日' };
const fromStart = (count) => ({
  ...running,
  questions: asking(STARTS_ON),
  periods: [{ kind: 'relative', begins: 'next-reading', startsOn: 'startsOn', count }],
  discount: { rules: [{ kind: 'fixed', value: '100' }] },
});
const answerTo = (customer, month, discount) =>
  claims(withBill(customer, { ...DECEMBER, month, discount })).lookBack?.answer;
const starting = (customer, day) => customer.change({ kind: 'answer', id: 'startsOn' }).answer(day);

test('a bill with no discount is called so only where it is due one whatever is unanswered', () => {
  const forOthers = {
    ...running,
    ...hundredOff('2026-09', '2027-03'),
    questions: asking(yesOrNo('member')),
    discount: { rules: [{ kind: 'fixed', value: '100', when: { test: 'is', answer: 'member', value: false } }] },
  };
  const answerFor = (member) => answerTo(kansai({ plan: 'ouchi', member }, [forOthers]), '2026-11', '0');
  assert.equal(answerFor('false'), 'no');
  assert.notEqual(answerFor(undefined), 'no');
});

test('a bill is not checked against a period whose start is not known', () => {
  const customer = kansai({ plan: 'ouchi' }, [fromStart(12)]);
  assert.equal(answerTo(customer, '2026-10', '0'), 'undecided');
  assert.equal(answerTo(starting(customer, '2026/5/15'), '2026-10', '0'), 'no');
});

test('a bill from before the year shown of a discount with no end is not ruled out', () => {
  const endless = {
    ...hundredOff(),
    window: { from: '2026-01-01' },
    periods: [{ kind: 'relative', begins: 'next-reading' }],
  };
  const customer = kansai({ plan: 'ouchi' }, [endless]).change({ kind: 'applied' }).answer('2026/3/1');
  assert.equal(answerTo(customer, '2026-10', '0'), 'undecided');
});

test('a line that is only near an estimate is not said to agree with it', () => {
  const pointFor = (rule, discount) => {
    const program = { ...running, ...hundredOff('2026-09', '2027-03'), discount: { rules: [rule] } };
    const customer = withBill(kansai({ plan: 'ouchi' }, [program]), { ...DECEMBER, month: '2026-11', discount });
    const assessment = customer.assessment();
    return headlineOf(wordingIn('ja', ja), claimsOf(assessment, customer.context), assessment).points.join();
  };
  assert.match(pointFor({ kind: 'fixed', value: '100' }, '100'), /）と合っています/);
  // A tenth of 10,900, less a surcharge of about 1,400.
  assert.match(
    pointFor({ kind: 'percent', value: '10', of: ['basic', 'energy', 'fuelAdjustment'] }, '900'),
    /おおむね合っています/,
  );
});

test('a period that was over before the program opened gives nothing', () => {
  const customer = starting(kansai({ plan: 'ouchi' }, [fromStart(3)]), '2015/4/1');
  assert.equal(claims(customer).verdict.kind, 'nothing');
});

test('another retailer’s bill is a whole one, though the new supply starts in its month', () => {
  const perKwh = {
    ...hundredOff('2027-02', '2027-04'),
    questions: asking({ id: 'from', type: 'date', starts: 'supply', label: '?' }),
    discount: { rules: [{ kind: 'per-kwh', value: '1' }] },
  };
  const totalFor = (answers) => {
    const customer = kansai(answers, [perKwh]).change({ kind: 'readingDay' }).answer(25);
    if (answers === ELSEWHERE) customer.change({ kind: 'answer', id: 'from' }).answer('2026/12/22');
    return withBill(customer, DECEMBER).assessment().actual.likely.months.at(-1).discount;
  };
  assert.equal(totalFor(ELSEWHERE), totalFor({ plan: 'ouchi' }));
});

test('a bill that only one answer would discount is not passed over in silence', () => {
  const bills = (count, when) => ({ kind: 'relative', begins: 'next-reading', count, when });
  const program = {
    ...hundredOff(),
    window: { from: '2026-04-01' },
    questions: asking(yesOrNo('owns')),
    periods: [bills(12, { test: 'is', answer: 'owns', value: true }), bills(6)],
  };
  const customer = kansai({ plan: 'ouchi' }, [program]).change({ kind: 'applied' }).answer('2026/4/10');
  assert.equal(answerTo(customer, '2026-12', '0'), 'undecided');
});

test('a bill is taken as whole while the day that supply began is unanswered', () => {
  const program = {
    window: { from: '2026-04-01' },
    questions: asking({ ...STARTS_ON, starts: 'supply' }),
    periods: [{ kind: 'relative', begins: 'supply-start', startsOn: 'startsOn', count: 6 }],
    discount: { rules: [{ kind: 'per-kwh', value: '1' }] },
  };
  const customer = kansai({ plan: 'ouchi' }, [program]).change({ kind: 'applied' }).answer('2026/5/10');
  const { caveats } = withBill(customer, { ...DECEMBER, month: '2026-09', discount: '350' }).assessment().actual;
  const ids = new Set(caveats.map(([id]) => id));
  assert.deepEqual(
    ['whole-bill', 'unused', 'nothing'].filter((id) => ids.has(id)),
    ['whole-bill'],
  );
});
