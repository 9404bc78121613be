import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fuelFor } from '../../src/prices/fuel-prices.ts';
import { ownPlansIn, planOf } from '../../src/prices/plans.ts';
import { priceSectionsOf } from '../../src/studio/approval/price-wording.ts';
import {
  regulatedPlanOf,
  withFuelToCorrect,
  withoutUncorrectedFuel,
  withTariffToCorrect,
} from '../../src/studio/editing/corrections.ts';
import { withPlanId } from '../../src/studio/editing/ids.ts';
import { withoutPlan, withPlan } from '../../src/studio/editing/plans.ts';
import { withPricesAdopted } from '../../src/studio/project/adopt.ts';
import { fileOf } from '../../src/studio/project/built.ts';
import { withDerived } from '../../src/studio/project/derived.ts';
import { readDraft, writeDraft } from '../../src/studio/project/draft-file.ts';
import { review } from '../../src/studio/project/review.ts';
import { readSite, sourceFiles } from '../../src/studio/project/site-file.ts';
import { edited } from '../support/engine.js';
import { kansaiCampaign, kansaiPrices } from '../support/kansai.js';
import { bytesOf, entered, projectOf, published, readJson } from '../support/projects.js';

const prices = readJson('test/fixtures/version-4/prices.json');
const forAll = { ...kansaiCampaign, questions: [], conditions: kansaiCampaign.conditions.slice(1) };
const project = projectOf(forAll, prices);

const pricesOf = (one) => fileOf(one.prices.data);
const reopened = (one) =>
  readSite(new Map(Object.entries(sourceFiles(one)).map(([name, text]) => [name, bytesOf(text)])));
const errorsIn = (one) => review(one).findings.filter(({ isWarning }) => !isWarning);
const ownIn = (one) => ownPlansIn([pricesOf(one)], 'なにわでんき');
const without = (one, id) => withDerived(withoutPlan(one, id));

test('a version 4 file comes back whole from a site, a draft and the JSON tab', () => {
  const named = edited(prices, {
    'tariffs.0.name': 'ガスとく（2026年5月改定）',
    'tariffs.4.retailer': 'なにわでんき',
    'tariffs.5': { ...prices.tariffs[4], plan: 'rival', name: 'よそのプラン' },
    'areas.0.plans.5': 'rival',
    'plans.5': { id: 'rival', name: 'よそのプラン', offered: false },
  });
  for (const file of [prices, named]) {
    const opened = entered(projectOf(forAll, file), { 'campaigns.0.data.name': '春の割引' });
    assert.deepEqual(errorsIn(opened), []);
    for (const again of [reopened(opened), readDraft(JSON.parse(writeDraft(opened))), withPricesAdopted(opened, file)])
      assert.deepEqual(pricesOf(again), file);
  }
});

test('`plans` follows a new name, a new plan, and the tick for comparing', () => {
  const renamed = entered(reopened(project), { 'plans.1.name': 'よるのプラン' });
  assert.deepEqual(pricesOf(renamed), edited(prices, { 'plans.1.name': 'よるのプラン' }));
  const swapped = entered(project, { 'plans.2.isForComparing': true, 'plans.4.isForComparing': undefined });
  assert.deepEqual(ownIn(swapped), ['gas-set', 'night', 'fixed', 'former']);
  const longer = entered(withPlan(project), { 'plans.5.name': '新プラン' });
  assert.deepEqual(ownIn(longer), ['gas-set', 'night', 'daily', 'fixed', 'plan-1']);
  assert.equal(planOf([pricesOf(longer)], 'plan-1').name, '新プラン');
  assert.deepEqual(pricesOf(longer).fuel, edited(prices, { 'fuel.2.plans.1': 'plan-1' }).fuel);
});

test('a file with no `plans` is published with an entry for each plan', () => {
  const [ours] = kansaiPrices.tariffs;
  const tariffs = [ours, { ...ours, plan: 'rival', name: 'よそのプラン', retailer: 'よそ電力' }];
  const { plans } = pricesOf(entered(projectOf(forAll, { ...kansaiPrices, tariffs }), { 'plans.0.name': 'おうち' }));
  assert.deepEqual(plans, [
    { id: 'ouchi', name: 'おうち' },
    { id: 'rival', name: 'よそのプラン', offered: false },
  ]);
});

test('only a program with `ifKnown` is published as version 4', () => {
  const chubu = readJson('src/programs/chubu-shinseikatsu-2024.json');
  const [withIt, without] = published(reopened(projectOf(chubu, forAll)));
  assert.deepEqual([withIt.version, without.version], [4, 3]);
  assert.deepEqual(withIt.conditions, chubu.conditions);
  assert.match(JSON.stringify(withIt), /"ifKnown":true/);
});

test('a new plan takes what all the others follow, and the charges that they all have', () => {
  const fuel = [
    { plans: ['ouchi'], follows: 'kansai-juryo-a' },
    { plans: ['ouchi'], adds: true, name: '容量拠出金', standing: 'official', price: '0.5' },
  ];
  const longer = withPlan(projectOf(forAll, { ...kansaiPrices, tariffs: kansaiPrices.tariffs.slice(0, 1), fuel }));
  assert.deepEqual(
    longer.prices.data.fuel,
    fuel.map((entry) => ({ ...entry, plans: ['ouchi', 'plan-1'] })),
  );
});

test('a correction to the regulated plan comes back from a site and the JSON tab, and is no plan of the company’s', () => {
  const { tariff } = regulatedPlanOf(project, '2026-06');
  const filled = withDerived(
    withFuelToCorrect(withTariffToCorrect(project, tariff, 5), 'kansai', ['2026-05', '2026-06']),
  );
  const typed = entered(filled, {
    'prices.data.tariffs.5.basic.block.price': '600',
    'prices.data.areas.0.fuel.0.blockByMonth.2026-06': '1',
  });
  const corrected = withDerived(withoutUncorrectedFuel(typed, 'kansai'));
  const [table] = pricesOf(corrected).areas[0].fuel;
  assert.deepEqual([Object.keys(table.byMonth), table.blockByMonth], [['2026-06'], { '2026-06': '1' }]);
  for (const again of [reopened(corrected), withPricesAdopted(corrected, pricesOf(corrected))]) {
    assert.deepEqual(errorsIn(again), []);
    assert.deepEqual(pricesOf(again), pricesOf(corrected));
    assert.deepEqual(again.plans, project.plans);
  }
});

test('a new id reaches `plans` and `follows`', () =>
  assert.equal(
    JSON.stringify(withPlanId(prices, 'gas-set', 'plan-1')),
    JSON.stringify(prices).replaceAll('"gas-set"', '"plan-1"'),
  ));

test('whichever plan is removed, the rest can be published and keep their fuel adjustment', () => {
  const monthsWithFollower = edited(prices, { 'fuel.2.plans': ['night'] });
  for (const file of [prices, monthsWithFollower])
    for (const { id } of file.plans) {
      const shorter = without(projectOf(forAll, file), id);
      assert.deepEqual(errorsIn(shorter), [], id);
      const left = pricesOf(reopened(shorter));
      assert.ok(!JSON.stringify(left).includes(`"${id}"`), id);
      for (const plan of ['gas-set', 'night', 'fixed'].filter((one) => one !== id))
        assert.equal(fuelFor([left], plan, '2026-06').price, '-8');
    }
});

test('only a plan with months of its own has a gap in them', () => {
  const past = { ...forAll, window: { from: '2023-05-01', to: '2023-08-31' } };
  const gaps = review(projectOf(past, prices)).findings.filter(({ path }) => path === 'prices.data.fuel.gaps');
  assert.equal(gaps.length, 1);
  assert.match(gaps[0].message, /：「ガスとくプラン」には、/);
});

test('the 確認書 words every key', () => {
  const flat = (lines) => lines.flatMap(({ text, under = [] }) => [text, ...flat(under)]);
  const sheet = priceSectionsOf(prices, [], project.plans).flatMap(([title, lines]) => [title, ...flat(lines)]);
  const wanted = [
    'プランの説明：ガスもお使いのご家庭向け',
    '申込みページに渡すプランコード：GT01',
    'ご契約の条件（すべて満たすこと）',
    'プランの割引額：基本料金（最低料金）と電力量料金の合計の8%（1か月の上限 3,000.00円）',
    '基本料金：6kVAまで1,500.00円、10kVAまで2,500.00円、超える分は1kVAにつき350.00円',
    '電力量料金（1kWhあたり）：昼（この時間帯の使用量で、90kWhまで 30.00円、90kWh超 38.00円）、夜・休日 20.00円',
    '昼：ほかの時間帯にあたらない時間',
    '夜・休日：平日の0:00〜7:00と23:00〜24:00、休日の終日',
    '休日：土曜日、日曜日、祝日、12月31日',
    '基本料金（1日あたり）：30A 31.50円、40A 42.00円',
    '7月1日〜9月30日のご使用分の電力量料金：44.00円',
    '燃料費調整：なし（国の支援がある月は、その分を差し引きます）',
    '定額料金：最初の120kWhまで3,600.00円',
    '電力量料金（1kWhあたり）：120kWh超 31.00円',
    '切り替え先としては、ご案内しません。',
    'よるとくプラン、定額プラン：「ガスとくプラン」と同じ単価（上限があれば、上限も同じ）',
    '旧プラン（比較用）：「関西エリアの従量電灯A」と同じ単価（上限があれば、上限も同じ）',
    'ガスとくプランの電源調達調整費（公表値、1kWhあたり）',
    '2026年：5月分 −1.00円、6月分 6.00円',
    '定額プラン、日割りプランの容量拠出金（公表値、1kWhあたり）：0.50円',
  ];
  assert.deepEqual(
    wanted.filter((line) => !sheet.includes(line)),
    [],
  );
});
