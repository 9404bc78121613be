import assert from 'node:assert/strict';
import { test } from 'node:test';
import { estimate } from '../../src/estimate/estimate.ts';
import { linkOf } from '../../src/interview/link/sharing.ts';
import { isTakenForGranted } from '../../src/interview/verdict/left-open.ts';
import { monthNotAsPaid } from '../../src/interview/verdict/paid-bill.ts';
import { resultsToPrint } from '../../src/interview/reports.ts';
import { assumptionsOn } from '../../src/widget/result/reasons.ts';
import { headlineOf } from '../../src/widget/result/verdict.ts';
import { ja } from '../../src/widget/wording/ja.ts';
import { wordingIn } from '../../src/widget/wording/wording.ts';
import {
  bundled,
  claims,
  COOPERATOR,
  DECEMBER,
  ELSEWHERE,
  hundredOff,
  kansai,
  TODAY,
  withBill,
} from '../support/customers.js';
import { CHUBU, NANTO } from '../support/households.js';
import { kansaiCampaign, kansaiPrices } from '../support/kansai.js';

test('with the amperes unknown, a line must be the amount for one of them', () => {
  const customer = bundled(NANTO, TODAY, COOPERATOR).change({ kind: 'applied' }).answer({ appliedOn: '2026/5/15' });
  const answerTo = (discount) =>
    claims(withBill(customer, { month: '2026-10', total: '9000', kwh: '300', discount })).lookBack.answer;
  // 88 for each 10 A.
  assert.deepEqual(['176', '190', '200', '264', '440', '528'].map(answerTo), [
    'yes',
    'differs',
    'differs',
    'yes',
    'yes',
    'yes',
  ]);
});

test('a bill answers only for the campaign that it was typed for, by link too', () => {
  const running = {
    ...hundredOff('2026-10', '2027-03'),
    window: { from: '2026-09-01', automatic: true },
    conditions: [],
  };
  const customer = kansai({ plan: 'ouchi' }, [running, { ...running, id: 'gas' }]);
  assert.equal(claims(withBill(customer, { ...DECEMBER, month: '2026-11', discount: '100' })).lookBack.answer, 'yes');
  assert.equal(claims(customer.open('gas')).lookBack, undefined);
  customer.act({ type: 'open-link', fragment: linkOf(customer.assessment()) });
  assert.equal(customer.assessment().household.usage.total.month, '2026-11');
  assert.equal(claims(customer).lookBack, undefined);
});

test('a new plan counts for nothing once the present one is わからない', () => {
  const customer = kansai(ELSEWHERE).change({ kind: 'answer', id: 'plan' }).skip();
  assert.equal(claims(customer).verdict.kind, 'if');
});

test('併用不可 needs a rival, and only a note of the repayment stands in for it', () => {
  const kinds = (changes) => claims(kansai({ plan: 'ouchi' }, [changes])).cautions.map(({ kind }) => kind);
  const noting = (text) => kinds({ events: { revoked: { clawback: 'certain' } }, notes: [{ text, caution: true }] });
  assert.deepEqual(kinds({ notWith: ['old'] }), []);
  assert.deepEqual(kinds({ notWith: 'all' }), ['not-with']);
  for (const text of [
    '解約金は最終月に精算します。',
    '解約しても返金は不要です。',
    '申込みを取り消しても返金は不要です。',
  ])
    assert.deepEqual(noting(text), ['note', 'repayment']);
  assert.deepEqual(noting('取り消されると、ご返金いただきます。'), ['note']);
});

test('the new plan holds for every campaign', () => {
  const customer = kansai(ELSEWHERE, [{}, { id: 'gas' }]).open('gas');
  assert.deepEqual(customer.assessment().offered.usage.switching, { isFromElsewhere: true, to: 'ouchi' });
  customer.change({ kind: 'newPlan' }).answer('omise');
  assert.equal(customer.open('own').assessment().offered.input.answers.plan, 'omise');
});

test('a later supply start, told to one campaign, lowers the figure of another', () => {
  const start = { id: 'startsOn', type: 'date', starts: 'supply', label: '使用開始日' };
  const customer = kansai({ plan: 'ouchi' }, [
    { questions: [...kansaiCampaign.questions, start] },
    { id: 'winter', ...hundredOff('2027-02', '2027-04') },
  ]);
  customer.open('winter').change({ kind: 'readingDay' }).answer(10);
  const totalFrom = (day) =>
    customer.open('own').change({ kind: 'answer', id: 'startsOn' }).answer(day).open('winter').result().total;
  assert.equal(totalFrom('2026/12/25'), '300.00');
  // 21 of the 31 days of April's bill.
  assert.equal(totalFrom('2027/3/20'), '67.74');
  const fragment = linkOf(customer.assessment());
  assert.equal(customer.act({ type: 'wipe' }).act({ type: 'open-link', fragment }).result().total, '67.74');
});

test('another retailer’s customer gets nothing for the days before they could join', () => {
  const totalFor = (answers) => {
    const customer = kansai(answers, [{ ...hundredOff('2026-12', '2027-02') }]);
    const { outlook, precision } = customer.change({ kind: 'readingDay' }).answer(10).assessment().actual;
    return [outlook.total.low, outlook.total.high, precision];
  };
  assert.deepEqual(totalFor({ plan: 'ouchi' }), ['300.00', '300.00', 'exact']);
  // From 21 December, 20 of January's 31 days and all February. From 21 January, 20 of February's 31.
  assert.deepEqual(totalFor(ELSEWHERE), ['64.51', '164.51', 'about']);
});

test('another retailer’s customer gets an offer, though no condition names a plan', () => {
  const customer = kansai(ELSEWHERE, [{}, { id: 'any', questions: [], conditions: [] }]);
  assert.equal(claims(customer.open('any')).verdict.kind, 'offer');
});

test('only bills that have been issued are listed', () => {
  assert.equal(kansai({ plan: 'ouchi' }).form({ kind: 'total' }).fields[0].options.toSorted().at(-1), '2026-12');
});

test('staff print the campaign on screen, though it was answered only through another', () => {
  const { interview, context } = kansai({ plan: 'ouchi' }, [{}, { id: 'winter' }]).open('winter');
  assert.deepEqual(
    resultsToPrint(interview, { ...context, isStaff: true }).map(({ program }) => program.id),
    ['own', 'winter'],
  );
});

test('there is no plain yes where an open answer could leave nothing', () => {
  const forMembers = {
    questions: [...kansaiCampaign.questions, { id: 'member', type: 'boolean', label: '会員ですか？' }],
    discount: { rules: [{ kind: 'fixed', value: '100', when: { test: 'is', answer: 'member', value: true } }] },
  };
  const verdictFor = (member) => claims(kansai({ plan: 'ouchi', member }, [forMembers])).verdict.kind;
  assert.deepEqual([undefined, 'true', 'false'].map(verdictFor), ['may-earn', 'qualifies', 'nothing']);
});

test('this month’s bill is asked for its discount line where the discount was already running', () => {
  const days = {
    periods: [{ kind: 'days', from: '2026-12-01', to: '2027-02-28' }],
    discount: { rules: [{ kind: 'per-kwh', value: '2' }] },
  };
  const automatic = {
    ...days,
    window: { from: '2026-12-01', to: '2027-02-28', automatic: true },
    conditions: kansaiCampaign.conditions.filter(({ test }) => test !== 'applied'),
  };
  const asksLine = (answers, program) => {
    const customer = kansai(answers, [program]).type({ kind: 'total' }, 'month', '2026-12');
    return customer.form({ kind: 'total' }).fields.find(({ name }) => name === 'discount').required;
  };
  assert.equal(asksLine({ plan: 'ouchi' }, automatic), true);
  assert.equal(asksLine(ELSEWHERE, automatic), false);
  assert.equal(asksLine({ plan: 'ouchi' }, days), false);
});

test('a bill that may hold the discount is not taken as the bill before it', () => {
  const running = { window: { from: '2026-04-01' }, ...hundredOff('2026-10', '2027-03') };
  const lacking = (bill) => {
    const customer = withBill(kansai({ plan: 'ouchi' }, [running]), bill);
    assert.equal(monthNotAsPaid(customer.assessment()), undefined);
    return monthNotAsPaid(customer.change({ kind: 'applied' }).answer('2026/6/1').assessment());
  };
  assert.equal(lacking(DECEMBER), '2026-12');
  assert.equal(lacking({ ...DECEMBER, discount: '100' }), undefined);
  assert.equal(lacking({ ...DECEMBER, discount: '0' }), '2026-12');
});

test('a campaign’s own supply start outranks one that was told to another', () => {
  const asking = (id) => [...kansaiCampaign.questions, { id, type: 'date', starts: 'supply', label: id }];
  const customer = kansai({ plan: 'ouchi' }, [
    { questions: asking('first') },
    { id: 'winter', questions: asking('second'), ...hundredOff('2027-02', '2027-04') },
  ]);
  customer.change({ kind: 'answer', id: 'first' }).answer('2027/3/20').open('winter');
  customer.change({ kind: 'answer', id: 'second' }).answer('2026/12/25');
  assert.equal(customer.assessment().actual.input.supplyStartsOn, undefined);
});

test('there is no plain yes while a count that could be 0 is open', () => {
  for (const byBill of [false, true]) {
    const counted = {
      questions: [...kansaiCampaign.questions, { id: 'kids', type: 'count', byBill, label: '?' }],
      discount: { rules: [{ kind: 'fixed', value: '100', times: 'kids' }], maxTotal: '3000' },
    };
    assert.equal(claims(kansai({ plan: 'ouchi' }, [counted])).verdict.kind, 'may-earn');
  }
});

test('a rough bill is not inflated where the plan’s own fuel adjustment is known for one month', () => {
  const tenth = {
    periods: [{ kind: 'relative', begins: 'next-reading', count: 12 }],
    discount: { rules: [{ kind: 'percent', value: '10', of: ['basic', 'energy', 'fuelAdjustment'] }] },
  };
  const prices = { ...kansaiPrices, fuel: [{ ...kansaiPrices.fuel[0], byMonth: { '2026-12': '12' } }] };
  const { setup } = kansai({ plan: 'ouchi' }, [tenth], prices).assessment();
  const usage = { way: 'yen', yen: { amount: '12000' } };
  const { likely } = estimate({ input: { answers: { plan: 'ouchi' } }, usage }, setup).outlook.total;
  // A tenth of twelve bills of 12,000, less a surcharge of about a tenth of each.
  assert.ok(Number(likely) > 12000 && Number(likely) < 14400, likely);
});

const headline = (customer) => headlineOf(wordingIn('ja', ja), claims(customer), customer.assessment());

test('an open condition is told by the routes that are left, each with what it assumes', () => {
  const pointsFor = (answers, day = TODAY) => headline(bundled(CHUBU, day, answers)).points;
  // 2(1)ハ: by age or by a move one had to apply. By the winter discount one had only to consent.
  const [byAge, byMove, byWinter] = pointsFor({}).find(Array.isArray);
  assert.match(byAge, /^2001年4月2日以降.*1960年4月1日以前.*。受付期間内に申し込んでいる$/);
  assert.match(byMove, /^2024年2月15日〜5月31日に入居した。受付期間内に申し込んでいる$/);
  assert.match(byWinter, /^[^。]*冬の[^。]*。今回の割引に同意している$/);
  for (const answers of [{ appliedOn: 'false' }, { birthDates: 'case:2', movedInOn: { _none: 'none' } }]) {
    assert.ok(pointsFor(answers).join('。').includes(byWinter));
    assert.doesNotMatch(pointsFor(answers).join(), /生まれ|入居|申し込/);
  }
  assert.ok(pointsFor({ appliedOn: 'false' }, '2024-07-10').flat().includes(byAge));
  assert.doesNotMatch(headline(bundled(CHUBU, TODAY, { winterDiscount: 'true' })).text, /申込み/);
});

test('a choice inside an open group is a list of its own, and an untouched group keeps its label', () => {
  const is = (answer) => ({ test: 'is', answer, value: true, label: answer });
  const inTime = { test: 'by-period-start', answer: 'startsOn', label: '開始が間に合う' };
  const pointsFor = (answers, ...more) => {
    const either = { test: 'any', label: 'どれか', of: ['a', 'b', 'c'].map(is) };
    const grouped = {
      questions: [
        ...kansaiCampaign.questions,
        ...['a', 'b', 'c', 'd'].map((id) => ({ id, type: 'boolean', label: id })),
        { id: 'startsOn', type: 'date', label: '開始日' },
      ],
      conditions: [...kansaiCampaign.conditions, { test: 'all', label: '会員の方', of: [either, is('d'), ...more] }],
    };
    return headline(kansai({ plan: 'ouchi', ...answers }, [grouped])).points;
  };
  assert.deepEqual(pointsFor({}), ['会員の方']);
  assert.deepEqual(pointsFor({ a: 'false' }), [['b', 'c'], 'd']);
  assert.deepEqual(pointsFor({ a: 'true' }, inTime), ['d', '開始が間に合う']);
  const metAnyway = { test: 'any', label: 'どちらか', of: [inTime, is('a')] };
  assert.deepEqual(pointsFor({ a: 'true' }, metAnyway), ['会員の方']);
});

test('an amount that may be nothing says what it goes by, and is certain where no bill could change it', () => {
  const fromKwh = (atLeast) => ({
    discount: { rules: [{ kind: 'fixed', value: '100', when: { test: 'bill-kwh', atLeast } }] },
  });
  assert.deepEqual(headline(kansai({ plan: 'ouchi' }, [{ ...fromKwh(300), summary: '300kWhから' }])).points, [
    '300kWhから',
  ]);
  assert.deepEqual(claims(kansai({ plan: 'ouchi' }, [fromKwh(9000)])).verdict, { kind: 'nothing', isCertain: false });
  const perLargeSum = { discount: { rules: [{ kind: 'percent', value: '1', of: ['energy'], cutTo: 90000 }] } };
  assert.deepEqual(claims(kansai({ plan: 'ouchi' }, [perLargeSum])).verdict, { kind: 'nothing', isCertain: false });
  const forKids = {
    questions: [...kansaiCampaign.questions, { id: 'kids', type: 'count', label: '?' }],
    discount: { rules: [{ kind: 'percent', value: '3', of: ['energy'], times: 'kids' }] },
  };
  assert.deepEqual(claims(kansai({ plan: 'ouchi', kids: '0' }, [forKids])).verdict, {
    kind: 'nothing',
    zero: forKids.questions.at(-1),
    isCertain: true,
  });
});

test('the reasons give no day of applying to one who never applied', () => {
  const assumed = (answers) =>
    assumptionsOn(wordingIn('ja', ja), bundled(CHUBU, TODAY, answers).assessment())
      .map(({ text }) => text.ja ?? text)
      .join();
  assert.match(assumed({}), /申込日/);
  assert.doesNotMatch(assumed({ appliedOn: 'false' }), /申込日/);
});

test('an application that is not remembered is marked as taken for granted', () => {
  const isMarked = (answers) => isTakenForGranted({ test: 'applied' }, bundled(CHUBU, TODAY, answers).assessment());
  assert.deepEqual([{}, { appliedOn: 'true' }].map(isMarked), [true, false]);
});
