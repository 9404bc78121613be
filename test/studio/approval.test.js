import assert from 'node:assert/strict';
import { test } from 'node:test';
import { programs } from '../../src/api.ts';
import { customerWordsOf, headlineOf } from '../../src/studio/approval/customer-words.ts';
import { examplesOf } from '../../src/studio/approval/examples.ts';
import { priceSectionsOf } from '../../src/studio/approval/price-wording.ts';
import { tableFor } from '../../src/studio/approval/table.ts';
import { termsOf } from '../../src/studio/approval/terms.ts';
import * as campaigns from '../support/campaigns.js';
import { kansaiCampaign, kansaiPrices } from '../support/kansai.js';

const TODAY = '2026-12-21';
const gift = { kind: 'once', adds: true, value: '2000', reward: { kind: 'gift', name: 'ギフトカード' } };
const welcome = { ...kansaiCampaign, discount: { rules: [...kansaiCampaign.discount.rules, gift] } };
const rowsOf = (program) => tableFor(program, kansaiPrices, TODAY).rows;
const rowWith = (rows, fact) => rows.find(({ facts }) => facts.some((one) => one.includes(fact)));
const terms = (program, all = [program]) => JSON.stringify(termsOf(program, all));

test('three free 最低料金 of 520 are exactly 1,560 yen, beside the gift', () => {
  for (const { discount, total } of rowsOf(welcome).slice(0, 3))
    assert.deepEqual([discount, total], [['520円'], ['1,560円', '＋ギフトカード 2,000円分']]);
});

test('a bill on known prices is exact', () => {
  const fuel = [{ ...kansaiPrices.fuel[0], byMonth: { '2027-01': '2' }, blockByMonth: { '2027-01': '30' } }];
  // 520 + 105 × 20 + 180 × 25.5, with 300 × 2 for fuel and 300 × 4.18 for the surcharge.
  assert.equal(tableFor(welcome, { ...kansaiPrices, fuel }, TODAY).rows[1].bill, '9,064円');
});

test('a plan with no prices has 約, and is marked as a stand-in', () => {
  const rows = rowsOf(welcome);
  const { total, hasStandIn } = rowWith(rows, 'おみせプラン');
  assert.deepEqual([total[0][0], hasStandIn, rows[1].hasStandIn], ['約', true, false]);
});

test('each side of the deadline and of a condition is shown', () => {
  const rows = rowsOf(campaigns.threeMonths);
  // 90 days after 21 December is 21 March.
  const facts = ['申込日：2027年3月31日', '申込日：2027年4月1日', '開始日：2027年3月21日', '開始日：2027年3月22日'];
  assert.deepEqual(
    facts.map((fact) => rowWith(rows, fact).verdict),
    ['対象', '対象外', '対象', '対象外'],
  );
});

test('each side of a band is shown', () => {
  const rows = rowsOf(campaigns.points);
  // Twelve bills of 1% of 4,999, cut to 49, and of 3% of 5,000.
  assert.deepEqual(
    ['4,999円', '5,000円'].map((fact) => rowWith(rows, fact).total[0]),
    ['588ポイント', '1,800ポイント'],
  );
});

test('the terms come from the rules, whatever the labels say', () => {
  const said = terms({ ...welcome, conditions: welcome.conditions.map((one) => ({ ...one, label: 'でたらめ' })) });
  assert.doesNotMatch(said, /でたらめ/);
  assert.match(said, /おうちプラン、おみせプラン.*2027年3月31日.*請求3回.*基本料金（最低料金）の100%.*2,000円分/);
});

test('日割り is told of a sum for each of a standing count, and not of a count on each bill', () => {
  const each = (byBill, proration) =>
    terms({
      ...welcome,
      questions: [...welcome.questions, { id: 'lines', type: 'count', label: '回線数', byBill }],
      discount: { rules: [{ kind: 'fixed', value: '100', times: 'lines' }], proration },
    });
  assert.match(each(), /日割りで出る1銭未満は切り捨てます.*1か月に満たない請求では、日割りにします/);
  assert.doesNotMatch(each(true), /日割り/);
  assert.doesNotMatch(each(false, { none: true }), /日割りで出る|日割りにします/);
});

test('併用 is told on both campaigns, though only one forbids it', () =>
  assert.match(
    terms(campaigns.gasSet, [campaigns.gasSet, { ...welcome, notWith: 'all' }]),
    /最低料金3か月無料」とは併用できません/,
  ));

test('a note of a fee is a caution, even one for only some households', () => {
  const notes = [
    { text: 'お知らせ' },
    { text: '解約金1,100円', when: { test: 'one-of', answer: 'plan', values: ['omise'] } },
  ];
  assert.deepEqual(customerWordsOf({ ...welcome, notes }).cautions, [
    { text: '【料金プランが「おみせプラン」】解約金1,100円' },
  ]);
});

test('an example that disagrees shows both figures', () => {
  const examples = [{ ...campaigns.threeMonths.examples[0], expect: { total: '3000' } }];
  assert.deepEqual(examplesOf({ ...campaigns.threeMonths, examples })[0].checks, [
    { item: '割引の合計', expected: '3,000円', calculated: '3,300円' },
  ]);
});

test('the terms give the rounding and any backdating, and no id', () => {
  const said = terms({
    ...welcome,
    notWith: ['campaign-1'],
    periods: [{ kind: 'bills', bills: { first: '2027-01', last: '2027-03' } }],
  });
  assert.match(said, /さかのぼって.*1銭未満は切り捨てます/);
  assert.doesNotMatch(said, /campaign-1/);
  assert.doesNotMatch(terms(welcome), /さかのぼ/);
});

test('a prefecture that is not asked is not shown, and a gift has its month', () => {
  const rules = [{ ...gift, reward: { ...gift.reward, on: '2027-06-15' } }];
  const { usual, rows } = tableFor({ ...welcome, discount: { rules } }, kansaiPrices, TODAY);
  assert.doesNotMatch(usual.join(), /都道府県/);
  assert.deepEqual(rows[1].discount, ['2,000円分', '（2027年6月に進呈）']);
});

test('the headline is the card’s', () =>
  assert.match(
    JSON.stringify(
      headlineOf(campaigns.threeMonths, {
        company: {},
        plans: [],
        programs: [campaigns.threeMonths],
        prices: kansaiPrices,
        today: TODAY,
      }),
    ),
    /3か月間、毎月約1,100円割引/,
  ));

const winter = {
  ...kansaiCampaign,
  periods: [{ kind: 'bills', bills: { first: '2027-01', last: '2027-02' } }],
  discount: { rules: [{ kind: 'percent', value: '10', of: ['energy'] }] },
};

test('the headline gives the kWh that it rests on', () => {
  const standing = 'official';
  const area = { usageFactor: { standing, value: '1' }, seasons: { standing, index: ['1.5', ...Array(11).fill('1')] } };
  const prices = { ...kansaiPrices, areas: [{ ...kansaiPrices.areas[0], ...area }] };
  const program = { ...winter, questions: [], conditions: [] };
  const said = (one) =>
    JSON.stringify(headlineOf(one, { company: {}, plans: [], programs: [one], prices, today: TODAY }));
  // Three people use 428 kWh in an average month, and here half as much again in January.
  assert.match(said(program), /3人家族なら.*1月分 642kWh、2月分 428kWh.*3人世帯の平均/);
  assert.doesNotMatch(said({ ...program, discount: { rules: [{ kind: 'fixed', value: '500' }] } }), /kWh|世帯/);
});

test('the table gives the surcharge, the subsidy and the day and night shares in its bills', () => {
  const notesWith = (day, night) => {
    const bands = [
      { id: 'day', label: '昼', price: '30', hoursPerWeek: day },
      { id: 'night', label: '夜', price: '20', hoursPerWeek: night },
    ];
    const prices = {
      ...kansaiPrices,
      tariffs: [{ ...kansaiPrices.tariffs[0], basic: { flat: '1000' }, energy: { bands } }],
      surcharge: [{ months: { first: '2026-05', last: '2027-04' }, standing: 'official', price: '4' }],
      subsidy: { standing: 'inferred', byMonth: { '2027-01': '2.5' } },
    };
    const { notes, rows } = tableFor(winter, prices, TODAY);
    return [notes.join('\n'), rows[1].discount[0]];
  };
  const [notes, discount] = notesWith(126, 42);
  assert.match(notes, /2027年1月分.*再エネ賦課金 4.00円（公表値）、国の支援 2.50円の値引き（推定値/);
  assert.match(notes, /2026年12月分のプランの単価[^]*「おうちプラン」.*昼 75%、夜 25%/);
  // A tenth of 225 × 30 + 75 × 20, and of 150 × 30 + 150 × 20.
  assert.deepEqual([discount, notesWith()[1]], ['約825円', '約750円']);
  assert.match(notesWith()[0], /昼 50%、夜 50%.*未入力/);
});

test('prices have their dates', () =>
  assert.match(
    JSON.stringify(priceSectionsOf(kansaiPrices, [])),
    /2026年10月分以降.*15kWhまで520.00円.*20.00円.*25.50円.*12月分 2.00円/,
  ));

for (const program of [...Object.values(programs), ...Object.values(campaigns)])
  test(`${program.id} has a whole sheet`, () => {
    const rows = rowsOf(program);
    const examples = examplesOf(program);
    assert.ok(rows.length >= 3 && rows.length <= 18);
    assert.deepEqual(
      rows.slice(0, 3).map(({ verdict }) => verdict),
      ['対象', '対象', '対象'],
    );
    if (program.conditions.some(({ test }) => test !== 'applied'))
      assert.ok(rows.some(({ verdict }) => verdict === '対象外'));
    for (const { expected, calculated } of examples.flatMap(({ checks }) => checks)) assert.equal(calculated, expected);
    assert.doesNotMatch(
      terms(program) + JSON.stringify([rows, examples, customerWordsOf(program)]),
      /undefined|NaN|○|\[object/,
    );
  });

const asking = (question, condition, rules) => ({
  ...kansaiCampaign,
  questions: [question],
  conditions: [{ ...condition, answer: question.id, label: '条件' }, kansaiCampaign.conditions[1]],
  discount: { rules },
});

test('under a condition of 30 A or more, the 30 A row has its own bill', () => {
  const options = [60, 20, 30, 40].map((value) => ({ value, label: `${value}A` }));
  const program = asking({ id: 'amperes', type: 'choice', label: '契約', options }, { test: 'number', atLeast: 30 }, [
    { kind: 'fixed', value: '100' },
  ]);
  const basic = { byAmperes: { 20: '600', 30: '900', 40: '1200', 60: '1800' } };
  const prices = {
    ...kansaiPrices,
    tariffs: [{ ...kansaiPrices.tariffs[0], basic, energy: { tiers: [{ price: '30' }] } }],
    fuel: [{ ...kansaiPrices.fuel[0], byMonth: { '2027-01': '2' } }],
  };
  const { rows } = tableFor(program, prices, TODAY);
  // 300 kWh at 30 + 2 + 4.18 is 10,854, and then the basic charge.
  assert.deepEqual([rowWith(rows, '30A').bill, rows[1].bill], ['11,754円', '12,054円']);
  assert.equal(rows.findLast(({ facts }) => facts.join().includes('20A')).verdict, '対象外');
});

test('a campaign for four or more people has an example that qualifies', () => {
  const program = asking({ id: 'people', type: 'count', label: '人数' }, { test: 'number', atLeast: 4 }, [
    { kind: 'percent', value: '5', of: ['energy'] },
  ]);
  const { usual, rows } = tableFor(program, kansaiPrices, TODAY);
  assert.ok(usual.includes('世帯の人数：4人'));
  assert.deepEqual([rows[1].verdict, rowWith(rows, '3人').verdict], ['対象', '対象外']);
  assert.match(
    JSON.stringify(
      headlineOf(program, { company: {}, plans: [], programs: [program], prices: kansaiPrices, today: TODAY }),
    ),
    /4人家族/,
  );
});

test('each side of a birthday is shown', () => {
  const program = asking(
    { id: 'births', type: 'birth-dates', label: '生年月日' },
    { test: 'people', who: { minAge: 65 } },
    [{ kind: 'fixed', value: '100' }],
  );
  assert.deepEqual(
    ['1961年12月21日', '1961年12月22日'].map((day) => rowWith(rowsOf(program), day).verdict),
    ['対象', '対象外'],
  );
});
