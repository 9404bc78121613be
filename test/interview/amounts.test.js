import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseProgram } from '../../src/api.ts';
import { amountsText } from '../../src/widget/wording/figures.ts';
import { ja } from '../../src/widget/wording/ja.ts';
import { periodLines } from '../../src/widget/wording/period-wording.ts';
import { wordingIn } from '../../src/widget/wording/wording.ts';
import { campaign, yesOrNo } from '../support/campaign.js';
import { CHUBU } from '../support/households.js';
import { talk } from '../support/interview.js';

const wording = wordingIn('ja', ja);

/** Applied for on 21 December 2026, so that with a reading on the 10th the first bill is February's. */
function said({ rules, count, period, discount, ...changes }, input = { readingDay: 10 }) {
  const program = parseProgram(
    campaign({
      version: 3,
      window: { from: '2026-04-01' },
      conditions: [{ test: 'applied', label: 'x' }],
      periods: [{ kind: 'relative', begins: 'next-reading', count, ...period }],
      discount: { rules: rules.map((rule, index) => (index ? { adds: true, ...rule } : rule)), ...discount },
      ...changes,
    }),
  );
  const { actual, program: asked } = talk({ offered: [program], day: '2026-12-21' })
    .prefill({ own: input })
    .assessment();
  return { amounts: amountsText(wording, asked, actual), period: periodLines(wording, asked, actual).join() };
}

const fixed = (value, more) => ({ kind: 'fixed', value, ...more });
const once = (value, more) => ({ kind: 'once', value, ...more });
const yearly = (value, more) => ({ kind: 'yearly', value, ...more });
const share = (value, when) => ({ kind: 'percent', value, of: ['basic', 'energy'], adds: false, when });
const questions = [{ id: 'saved', type: 'count', byBill: true, label: '?' }];
const perSaved = (value) => fixed(value, { times: 'saved' });
const shareOfBasic = { kind: 'percent', value: '4', of: ['basic'], times: 'saved' };
const isMember = { test: 'is', answer: 'member', value: true };
const billOf = (yen) => ({ readingDay: 10, typicalBill: { basic: '1000', energy: `${yen - 1000}` } });
const byYear = { by: 'year', bands: [1, 2, 3].map((from) => ({ from, to: from, value: `${from * 500}` })) };

const AMOUNTS = [
  ['ご回答の数1につき1.5円割引', { rules: [perSaved('1.5')], count: 3, questions }],
  ['ご回答の数1につき5円割引、ほかに合計300円', { rules: [perSaved('5'), fixed('100')], count: 3, questions }],
  [
    '合計60円割引',
    { rules: [perSaved('5')], count: 3, questions },
    { readingDay: 10, answers: { saved: { '2027-02': 4, '2027-03': 6, '2027-04': 2 } } },
  ],
  [
    'ご紹介1件につき1,500円割引',
    { rules: [perSaved('1500')], count: 3, questions: [{ ...questions[0], per: 'ご紹介1件' }] },
  ],
  [
    'ご回答の数1につき5円割引（条件に応じて）',
    { rules: [{ ...perSaved('5'), when: isMember }], count: 3, questions: [...questions, yesOrNo('member')] },
  ],
  ['ご回答の数1につき約40円割引', { rules: [shareOfBasic], count: 3, questions }, billOf(9000)],
  // Up to 2 on each of three bills, and 100 a month beside them.
  [
    '3か月で約300〜540円割引',
    { rules: [shareOfBasic, fixed('100')], count: 3, questions: [{ ...questions[0], max: 2 }] },
    billOf(9000),
  ],
  // 800 a month reaches the cap on the seventh bill of twelve.
  [
    '合計約5,000円割引、上限の5,000円に達するまで、月約800円',
    { rules: [{ kind: 'percent', value: '8', of: ['basic', 'energy'] }], count: 12, discount: { maxTotal: '5000' } },
    billOf(10000),
  ],
  ['合計0〜900円割引', { rules: [perSaved('5')], count: 3, questions, discount: { maxTotal: '900' } }],
  ['3年間で3,000円割引', { rules: [yearly(byYear, { onBill: 12 })] }],
  ['1年間で1,777円割引', { rules: [once('1000'), yearly('777')] }],
  ['1年間で1,000円割引', { rules: [yearly('500', { onBill: 6 }), yearly('500', { onBill: 12 })] }],
  ['合計4,000円割引', { rules: [yearly('2000', { carryOver: true })], count: 24, discount: { maxPerBill: '1000' } }],
  ['合計1,554〜2,331円割引', { rules: [yearly('777')], period: { lastDay: '2029-01-05' } }, {}],
  ['年1回2,000円割引、3年間で6,000円', { rules: [yearly('2000')], count: 36 }],
  ['合計2,000円割引', { rules: [once('1000'), once('1000', { onBill: 13 })], count: 13 }],
  ['約4,000円割引（1回限り）', { rules: [once('5000')], count: 1 }, billOf(4000)],
  ['5,000円割引（1回限り）', { rules: [once('5000', { carryOver: true })], count: 3 }, billOf(4000)],
];

for (const [expected, ...given] of AMOUNTS)
  test(`the figure is worded as it is paid: ${expected}`, () => assert.equal(said(...given).amounts, expected));

test('a sum that only a large month earns is not 毎月, and the period runs on after it', () => {
  const rules = [once('1000'), fixed('300', { when: { test: 'bill-kwh', atLeast: 400 } })];
  const input = { readingDay: 10, typicalBill: { kwh: '300' }, typicalBills: { '2027-08': { kwh: '450' } } };
  assert.deepEqual(said({ rules, count: 12 }, input), {
    amounts: '合計約1,300円割引',
    period: '2027年1月10日〜2028年1月9日',
  });
});

test('a yearly sum names its bills, and a count by bill has the whole period', () => {
  assert.equal(said({ rules: [yearly('2000')], count: 24 }).period, '2027年2月分、2028年2月分の請求');
  assert.equal(said({ rules: [yearly('2000')], count: 60 }).period, '2027年2月分〜2031年2月分のうち5回の請求');
  assert.equal(
    said({ rules: [perSaved('5')], count: 3, questions }).period,
    'お申込み手続き後、最初の検針日から3か月間',
  );
  assert.deepEqual(said({ rules: [perSaved('5')], count: 3, questions }, { readingDay: 10, answers: { saved: 30 } }), {
    amounts: '合計150円割引',
    period: 'お申込み手続き後、最初の検針日から3か月間',
  });
});

test('one line says so where its figure takes an answer that was not given', () => {
  const program = { rules: [share('8', isMember), share('3')], count: 12, questions: [yesOrNo('member')] };
  assert.match(said(program, billOf(10000)).amounts, /^毎月約300円割引.*（条件に応じて）$/);
  assert.match(said(program, { ...billOf(10000), answers: { member: true } }).amounts, /^毎月約800円割引[^条]*$/);
});

test('a count that only chooses a rate leaves a likely figure, and a flat rate has no proviso', () => {
  const rules = [share('10', { test: 'number', answer: 'people', atLeast: 3 }), share('8')];
  const questions = [{ id: 'people', type: 'count', label: '?' }];
  assert.match(said({ rules, count: 12, questions }, billOf(10000)).amounts, /^毎月約800円割引.*（条件に応じて）$/);
  const { program, actual } = talk({ day: '2024-07-01' }).open(CHUBU).assessment();
  assert.doesNotMatch(amountsText(wording, program, actual), /条件に応じて/);
});

test('a count that is not given leads with its range, though the bills are guessed', () => {
  const questions = [{ id: 'kids', type: 'count', max: 6, label: '?' }];
  assert.match(said({ rules: [once('2000', { times: 'kids' })], count: 12, questions }).amounts, /^約?0〜12,000円/);
  assert.match(said({ rules: [fixed('300', { times: 'kids' })], count: 12, questions }).amounts, /^毎月約?0〜1,800円/);
});

test('毎月 is not said where a part of a month gets more than a whole one', () => {
  const value = { by: 'month', table: { '2027-06': '3100', '2027-07': '100', '2027-08': '100', '2027-09': '100' } };
  const periods = [{ kind: 'days', from: '2027-06-01', to: '2027-08-31' }];
  assert.doesNotMatch(said({ rules: [fixed(value)], periods }).amounts, /毎月/);
});

test('no length is given while an open answer picks it', () => {
  const bills = (count, when) => ({ kind: 'relative', begins: 'next-reading', count, when });
  const program = { rules: [fixed('100')], periods: [bills(3, isMember), bills(12)], questions: [yesOrNo('member')] };
  assert.doesNotMatch(said(program).amounts, /1年間|3か月/);
  assert.match(said(program).period, /3か月間（条件に応じて）,.*12か月間（条件に応じて）$/);
});

test('an open answer does not say when a cap is reached', () => {
  const rules = [fixed('600', { when: isMember }), fixed('300', { adds: false })];
  const { amounts, period } = said({
    rules,
    count: 24,
    discount: { maxTotal: '5000' },
    questions: [yesOrNo('member')],
  });
  assert.match(amounts, /^合計5,000円割引、上限の5,000円に達するまで/);
  assert.match(period, /24か月間$/);
});

test('a cap that only one answer reaches leaves a total, and nothing to multiply', () => {
  const rules = [fixed('600', { when: isMember }), fixed('300', { adds: false })];
  const { amounts } = said({ rules, count: 12, discount: { maxTotal: '5000' }, questions: [yesOrNo('member')] });
  assert.match(amounts, /^合計3,600〜5,000円割引$/);
});

test('so does a cap that one answer reaches by a one-off sum, or by a longer period', () => {
  const capped = { discount: { maxTotal: '5000' }, questions: [yesOrNo('member')] };
  const rules = [fixed('300'), once('3000', { when: isMember })];
  assert.match(said({ ...capped, rules, count: 12 }).amounts, /^合計3,600〜5,000円割引$/);
  const bills = (count, when) => ({ kind: 'relative', begins: 'next-reading', count, when });
  const periods = [bills(12, isMember), bills(6)];
  assert.match(said({ ...capped, rules: [fixed('500')], periods }).amounts, /^合計3,000〜5,000円割引（条件に応じて）$/);
});

test('a cap that takes nothing off leaves 毎月', () => {
  const rules = [fixed('500', { when: isMember }), fixed('300', { adds: false })];
  const { amounts } = said({ rules, count: 12, discount: { maxTotal: '6000' }, questions: [yesOrNo('member')] });
  assert.match(amounts, /^毎月300〜500円割引/);
  const periods = [{ kind: 'days', from: '2027-01-01', to: '2027-06-30' }];
  assert.match(said({ rules: [fixed('500')], periods, discount: { maxTotal: '3000' } }, {}).amounts, /^毎月500円割引/);
});

test('毎月 is not said where an open answer adds a share of some bills', () => {
  const value = { by: 'nth-bill', bands: [{ from: 1, to: 3, value: '100' }] };
  const rules = [fixed('300'), { kind: 'percent', value, of: ['basic'], when: isMember }];
  const program = { rules, count: 12, questions: [yesOrNo('member')] };
  assert.doesNotMatch(said(program, billOf(9000)).amounts, /毎月/);
  assert.match(said(program, { ...billOf(9000), answers: { member: false } }).amounts, /^毎月/);
});

test('it is a total where an open answer picks between a sum and a monthly amount', () => {
  const rules = [once('2000', { when: isMember }), fixed('100', { adds: false })];
  const program = { rules, count: 12, questions: [yesOrNo('member')] };
  const amountsFor = (answers) => said(program, { readingDay: 10, answers }).amounts;
  assert.equal(amountsFor({}), '合計1,200〜2,000円割引');
  assert.equal(amountsFor({ member: true }), '2,000円割引（1回限り）');
  assert.equal(amountsFor({ member: false }), '毎月100円割引、1年間で1,200円');
});

test('a program that closes is never 期限なし', () => {
  const window = { from: '2020-04-01', to: '2027-03-31', automatic: true };
  const program = { rules: [fixed('500')], period: { begins: 'current-bill' }, window, conditions: [] };
  assert.equal(said(program, {}).period, '開始日を含む請求〜2027年3月31日');
});

test('a rate with a cap and no end gives no number of months', () => {
  const rules = [{ kind: 'percent', value: '1', of: ['basic', 'energy'] }];
  assert.match(said({ rules, discount: { maxTotal: '20000' } }).amounts, /^月平均約.*割引、合計20,000円まで$/);
  assert.match(
    said({ rules, discount: { maxTotal: '1000' } }).amounts,
    /^合計約1,000円割引、上限の1,000円に達するまで/,
  );
  // A large home's first bill alone would reach this one.
  assert.equal(said({ rules, discount: { maxTotal: '300' } }).amounts, '合計約300円割引');
});

test('a guess neither names the last bill nor leads with nothing', () => {
  const rules = [{ kind: 'percent', value: '5', of: ['basic', 'energy'] }];
  assert.match(said({ rules, count: 12, discount: { maxTotal: '5000' } }).period, /最初の検針日から12か月間$/);
  const large = fixed('500', { when: { test: 'bill-kwh', atLeast: 700 } });
  assert.match(said({ rules: [large], count: 12 }).amounts, /^1年間で約0〜6,000円割引/);
});

test('a period says that it waits for the supply, unless the customer gives an earlier start', () => {
  const program = {
    rules: [fixed('500')],
    periods: [{ kind: 'bills', bills: { first: '2027-07', last: '2027-09' } }],
    questions: [{ id: 'from', type: 'date', starts: 'supply', label: '?' }],
  };
  const supplyStartsOn = '2027-08-01';
  assert.match(said(program, { supplyStartsOn }).period, /（ご利用開始後の分のみ）$/);
  const answers = { from: '2027-05-01' };
  assert.equal(said(program, { supplyStartsOn, answers }).amounts, '毎月500円割引、3か月で1,500円');
});

test('a program with no application does not count its period from one', () => {
  const program = { rules: [fixed('500')], window: { from: '2020-04-01', automatic: true }, conditions: [] };
  assert.equal(said({ ...program, count: 3 }, {}).period, '開始後、最初の検針日から3か月間');
  assert.equal(said(program, {}).period, '開始後、最初の検針日から（期限なし）');
});

test('the mean beside a total over split bills multiplies to that total', () => {
  const basics = { '2027-06': '3100', '2027-07': '3000', '2027-08': '6000', '2027-09': '3100' };
  const bills = Object.fromEntries(Object.entries(basics).map(([month, basic]) => [month, { basic, energy: '5000' }]));
  const program = {
    rules: [{ kind: 'percent', value: '10', of: ['basic'] }],
    periods: [{ kind: 'days', from: '2027-06-01', to: '2027-08-31' }],
  };
  // 310 × 9/31 + 300 + 600 + 310 × 22/31. The two whole bills alone have a mean of 450.
  assert.equal(said(program, { readingDay: 10, bills }).amounts, '3か月で約1,210円割引、月平均約400円');
});

test('one line says so where a guessed bill could leave nothing', () => {
  const rules = [fixed({ by: 'kwh', bands: [{ from: 201, value: '500' }] })];
  assert.match(said({ rules, count: 3 }).amounts, /500円.*（条件に応じて）$/);
  const large = { readingDay: 10, typicalBill: { basic: '1000', energy: '12000', kwh: '400' } };
  assert.match(said({ rules, count: 3 }, large).amounts, /^毎月約?500円割引[^条]*$/);
});

test('it does not say 毎月 where guessed bills could fall on both sides of a threshold', () => {
  const from = (atLeast) => said({ rules: [fixed('1000', { when: { test: 'bill-kwh', atLeast } })], count: 3 }).amounts;
  assert.match(from(250), /^3か月で約3,000円割引/);
  assert.match(from(700), /^3か月で約0〜3,000円割引/);
  assert.match(from(10), /^毎月約?1,000円割引/);
  for (const atLeast of [250, 430]) {
    const rules = [fixed('1000', { when: { test: 'bill-kwh', atLeast } })];
    assert.doesNotMatch(said({ rules, discount: { maxTotal: '20000' } }).amounts, /毎月|月平均/);
  }
  const perLargeSum = { kind: 'percent', value: '1', of: ['basic', 'energy'], cutTo: 25000 };
  assert.match(said({ rules: [perLargeSum], count: 3 }).amounts, /^3か月で約0〜/);
});

test('one line says so where an open answer picks the length of the period', () => {
  const bills = (count, when) => ({ kind: 'relative', begins: 'next-reading', count, when });
  const program = { rules: [share('10')], periods: [bills(3, isMember), bills(12)], questions: [yesOrNo('member')] };
  assert.match(said(program).amounts, /（条件に応じて）$/);
  for (const member of [true, false])
    assert.doesNotMatch(said(program, { readingDay: 10, answers: { member } }).amounts, /条件/);
});

test('a line for one plan still says that it may be nothing', () => {
  const from201 = (value) => ({ by: 'kwh', bands: [{ from: 201, value }] });
  const options = ['a', 'b'].map((value) => ({ value, label: value }));
  const program = {
    rules: [fixed({ by: 'answer', answer: 'plan', table: { a: from201('500'), b: from201('300') } })],
    count: 12,
    questions: [{ id: 'plan', type: 'choice', label: '?', options }],
  };
  assert.match(said(program).amounts, /（aの場合、条件に応じて）$/);
});
