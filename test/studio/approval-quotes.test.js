import assert from 'node:assert/strict';
import { test } from 'node:test';
import { quote } from '../../src/api.ts';
import { linesText, whenText } from '../../src/studio/approval/condition-wording.ts';
import { quoteTablesFor } from '../../src/studio/approval/quotes.ts';
import { kansaiCampaign, kansaiPrices } from '../support/kansai.js';

const today = '2026-12-21';
const plansOf = ({ tariffs = [] }) => tariffs.map(({ plan }) => ({ id: plan, isForComparing: plan === 'rival' }));
const tablesOf = (prices, programs = []) =>
  quoteTablesFor({ company: {}, plans: plansOf(prices), prices, programs, today });
const yenIn = (text) => Number(/約([\d,]+)円/.exec(text)[1].replaceAll(',', ''));

const tariff = (plan, basic, more) => ({
  plan,
  months: { first: '2026-04' },
  standing: 'official',
  basic,
  energy: { tiers: [{ price: '30' }] },
  ...more,
});
const prices = {
  format: 'denki-savings/prices',
  version: 4,
  plans: [
    { id: 'low', name: 'おてごろ' },
    { id: 'high', name: 'わりだか' },
    { id: 'big', name: 'おおきめ' },
    { id: 'rival', name: 'よそプラン', offered: false },
  ],
  tariffs: [
    tariff('low', { flat: '500' }),
    tariff('high', { flat: '9000' }),
    tariff('big', { byAmperes: { 40: '1000', 60: '1500' } }),
    tariff('rival', { flat: '600' }, { retailer: 'よそ電力' }),
  ],
  fuel: [{ plans: ['low', 'high', 'big', 'rival'], follows: 'tokyo-juryo-b' }],
  areas: [{ id: 'tokyo', plans: ['low', 'high', 'big', 'rival'] }],
};

test('plans with no campaign are quoted for three homes, and the figures add up as shown', () => {
  const [{ homes, rows }, another] = tablesOf(prices);
  const [now, low, high, big, rival] = rows.map(({ cells }) => cells);
  assert.equal(another, undefined);
  assert.deepEqual(
    homes.map(([title]) => title),
    ['少なめ（1人・30A）', '標準（3人・40A）', '多め（5人・60A）'],
  );
  for (const at of [0, 1, 2]) {
    const [present, cheap, dear, other] = [now, low, high, rival].map((cells) => yenIn(cells[at][0]));
    // Twelve basic charges of 8,500 yen more, and of 100 yen more.
    assert.deepEqual([dear - cheap, other - cheap], [102_000, 1200]);
    assert.deepEqual([yenIn(low[at][1]), yenIn(high[at][1])], [present - cheap, dear - present]);
    assert.match(low[at][1] + high[at][1], /おトク.*おすすめ.*高い/);
  }
  assert.deepEqual(big[0], ['この契約の大きさでは選べません']);
});

test('a year is the quote’s, to the nearest hundred yen', () => {
  const usage = { way: 'household', people: 3, size: { amperes: 40 }, switching: { from: 'tokyo-juryo-b' } };
  const { present, offers } = quote({ usage }, { asOf: today, prices: [prices] });
  assert.deepEqual(
    tablesOf(prices)[0]
      .rows.slice(0, 2)
      .map(({ cells }) => yenIn(cells[1][0])),
    [present, offers[0]].map(({ year }) => Math.round(year.likely / 100) * 100),
  );
});

test('the plans compared against have their prices, and whose word those are', () => {
  const [regulated, rival] = tablesOf(prices)[0].compared.map((section) => JSON.stringify(section));
  assert.match(regulated, /東京電力.*従量電灯B.*収録.*40A [\d,.]+円.*120kWhまで.*最新の燃料費調整単価.*□/);
  assert.match(rival, /よそ電力のよそプラン.*担当者が入力.*600.00円.*30.00円.*□/);
});

test('a campaign is counted where it is certain, and named where an answer decides', () => {
  const gas = {
    ...kansaiCampaign,
    id: 'gas',
    name: 'ガス割',
    questions: [{ id: 'gas', type: 'boolean', label: 'ガスも契約しますか？' }],
    conditions: [{ test: 'is', answer: 'gas', value: true, label: 'ガスも契約' }],
  };
  const [{ rows, notes }] = tablesOf(kansaiPrices, [kansaiCampaign, gas]);
  // Three 最低料金 of 520 yen.
  assert.deepEqual(rows[1].cells[1].slice(2), ['「最低料金3か月無料」の約1,600円を含む']);
  assert.match(notes.join(), /「ガス割」は、お客さまの回答によって加わる/);
});

test('each area has its own plans and its own regulated plan', () => {
  const areas = [
    { id: 'tokyo', plans: ['low', 'big', 'rival'] },
    { id: 'kansai', plans: ['high'] },
  ];
  const [, { area, rows }] = tablesOf({ ...prices, fuel: undefined, areas });
  assert.deepEqual([area, ...rows.map(({ plan }) => plan)], ['関西', '関西電力の従量電灯A（比べる相手）', 'わりだか']);
});

test('with no prices there is no quote', () =>
  assert.deepEqual(tablesOf({ format: 'denki-savings/prices', version: 4 }, [kansaiCampaign]), []));

test('a date that holds only if it is known says so, and other charges include those on top', () => {
  const program = { questions: [{ id: 'supplyStartsOn', type: 'date', starts: 'supply', label: '開始日' }] };
  const by = { test: 'date', answer: 'supplyStartsOn', to: '2027-03-31' };
  assert.match(whenText({ ...by, ifKnown: true }, program), /2027年3月31日.*答えがない方は、満たす/);
  assert.doesNotMatch(whenText(by, program), /答えがない/);
  assert.match(linesText({ of: ['otherCharges'] }), /上乗せの料金/);
});
