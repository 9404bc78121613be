import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { priceBill } from '../../dist/engine.js';
import { scratchFolder } from '../support/scratch.js';
import { useSite } from '../support/site.js';
import { openStudio } from '../support/studio.js';
import { fileOf } from '../../src/studio/project/built.ts';
import { readDraft } from '../../src/studio/project/draft-file.ts';
import { review } from '../../src/studio/project/review.ts';

const site = useSite();
const { write } = scratchFolder();

/** A 東京 company on its screen of plans, on a day whose prices are bundled. */
async function openPlans() {
  const studio = await openStudio(site.browser, `${site.server.origin}/dist/studio/`);
  await studio.page.evaluateOnNewDocument(() => {
    const shift = Date.parse('2026-12-10T03:00:00Z') - Date.now();
    const { now } = Date;
    window.Date = class extends Date {
      constructor(...given) {
        super(...(given.length > 0 ? given : [now() + shift]));
      }
      static now = () => now() + shift;
    };
  });
  await studio.page.reload();
  await studio.page.waitForSelector('denki-studio nav');
  await studio.fill({ 会社名: 'みなとガス', 供給エリア: '東京' });
  await studio.press('プランと単価');
  return studio;
}

async function addPlan(studio, name, values, button = '＋ プランを追加') {
  await studio.press(button);
  await studio.fill({ プランの名前: name }, '新しいプラン');
  await studio.fill({ 最初の請求月: '2026/4', ...values }, name);
}

const tiers = (first, second = first, third = second) => ({
  '1段目の単価': first,
  '2段目の単価': second,
  それを超える分の単価: third,
});

const projectIn = async (studio) =>
  readDraft(
    JSON.parse(await studio.page.evaluate(() => Object.values(localStorage).find((text) => text.includes('/draft"')))),
  );

/** The price file that would be published, which must have nothing wrong with it. */
async function pricesIn(studio) {
  const project = await projectIn(studio);
  const errors = review(project).findings.filter(({ path, isWarning }) => !isWarning && /^(prices|plans)/.test(path));
  assert.deepEqual(errors, []);
  assert.deepEqual(studio.preview.errors, []);
  return fileOf(project.prices.data);
}

const chartOf = (studio) => studio.page.$eval('denki-plan-chart', (chart) => chart.textContent.replace(/\s+/g, ' '));

const BARE = { fuelUnitPrice: '0', surchargeUnitPrice: '0' };

test('plans, who may have them, their fuel and the chart', async (context) => {
  const studio = await openPlans();
  await addPlan(studio, 'ガスとく', {
    プランの説明: 'ガスもお使いの方に',
    プランコード: 'GT01',
    '40 A': '2,000',
    ...tiers('33'),
  });
  await addPlan(studio, 'ひとり', { '40 A': '0', ...tiers('40') });

  await context.test('two plans share one question', async () => {
    for (const plan of ['ガスとく', 'ひとり']) await studio.press('契約できる方の条件', plan);
    for (const [plan, condition] of [
      ['ガスとく', 'ガスのお客さま限定'],
      ['ひとり', 'ガスのお客さま限定'],
      ['ひとり', 'エコキュート'],
      ['ひとり', 'はい・いいえで答える質問'],
    ]) {
      await studio.press('＋ 条件を追加', plan);
      await studio.press(condition, plan);
    }
    await studio.fill({ お客さまへの質問: '電気自動車がありますか？' }, '「」の答え');
    await studio.fill({ お客さまへの質問: 'みなとガスを契約していますか？' }, 'ガスとく');
    const { plans } = await pricesIn(studio);
    assert.deepEqual(plans[0], {
      id: 'plan-1',
      name: 'ガスとく',
      offered: true,
      description: 'ガスもお使いの方に',
      code: 'GT01',
      questions: [{ id: 'hasGas', type: 'boolean', shared: true, label: 'みなとガスを契約していますか？' }],
      conditions: [{ test: 'is', answer: 'hasGas', value: true, label: 'みなとガスを契約している' }],
    });
    assert.deepEqual(
      plans[1].conditions.map(({ label }) => label),
      ['みなとガスを契約している', 'エコキュートを使っている', '電気自動車がある'],
    );
  });

  await context.test(
    'one tick takes the regulated plan’s fuel adjustment, and the chart names the crossings',
    async () => {
      await studio.press('燃料費調整');
      assert.match(await studio.text('#coming'), /離島ユニバーサル/);
      assert.match(await studio.text(), /「ガスとく」「ひとり」の2026年12月分の燃料費調整単価がありません/);
      await studio.press('燃料費調整単価は、上限も含めて東京電力の従量電灯Bと同じ');
      assert.deepEqual((await pricesIn(studio)).fuel, [{ plans: ['plan-1', 'plan-2'], follows: 'tokyo-juryo-b' }]);
      assert.doesNotMatch(await studio.text(), /燃料費調整単価がありません/);
      await studio.press('プランと単価');
      const chart = await chartOf(studio);
      // 2,000 + 300 × (33 − 4.65 + 4.18)
      assert.match(chart, /ガスとく ?5,253円 ?8,506円 ?11,759円/);
      // At 120 kWh it is 2,000 − 1,568.24 + 120 × 3.15 = 809.76 dearer, and at 300 kWh 188.76. Then 188.76 / 7.54 = 25.03.
      assert.match(
        chart,
        /「ガスとく」は「東京電力の従量電灯B」より、使用量が少ないうちは高く、326 kWhから安くなります/,
      );
      // 1,568.24 − 120 × 10.15 = 350.24, and 350.24 / 3.55 = 98.7. At 300 kWh it is 288.76 dearer, and 288.76 / 0.54 = 534.7.
      assert.match(
        chart,
        /「ひとり」は「東京電力の従量電灯B」より、使用量が少ないうちは安く、219 kWhから高く、835 kWhから安く/,
      );
      // 2,000 / 7 = 285.7
      assert.match(chart, /「ガスとく」は「ひとり」より、使用量が少ないうちは高く、286 kWhから安く/);
      await studio.fill({ グラフの契約の大きさ: '30 A' });
      assert.match(await chartOf(studio), /「ガスとく」「ひとり」は、.*30 Aの料金がないため/);
    },
  );

  await context.test('the monthly update has the charges on top and the plans compared against', async () => {
    await addPlan(studio, 'よそのS', { '40 A': '1,111', ...tiers('31') }, '＋ 比べるためのプランを追加');
    await studio.press('燃料費調整');
    await studio.press('＋ 上乗せの料金を追加');
    await studio.fill({ 料金の名前: '電源調達調整費', '2026年12月分': '2' }, '上乗せの料金');
    await studio.press('＋ 上乗せの料金を追加');
    await studio.fill(
      { 単価の決め方: '毎月同じ', 上乗せの単価: '0.5', 料金の名前: '容量拠出金' },
      '新しい上乗せの料金',
    );
    await studio.fill({ '2027年1月分': '▲1.2' }, '来月の燃料費調整単価');
    assert.match(
      await studio.text('#confirm'),
      /従量電灯B[^]*2026年12月分から[^]*1,568.24円[^]*よそのS[^]*2026年4月分から[^]*1,111/,
    );
    const prices = await pricesIn(studio);
    assert.deepEqual(
      prices.fuel.slice(1).map(({ name, byMonth, price }) => [name, byMonth ?? price]),
      [
        ['電源調達調整費', { '2026-12': '2', '2027-01': '-1.2' }],
        ['容量拠出金', '0.5'],
      ],
    );
    assert.deepEqual(prices.plans[2], { id: 'plan-3', name: 'よそのS', offered: false });
    assert.equal(prices.tariffs.length, 3);
  });

  await context.test('only a correction to the regulated plan is stored', async () => {
    const before = await pricesIn(studio);
    await studio.fill({ '40 A': '1,600', '2026年12月分': '-4' }, '東京電力の従量電灯B');
    const { tariffs, areas } = await pricesIn(studio);
    assert.deepEqual([tariffs[3].plan, tariffs[3].basic.byAmperes[40]], ['tokyo-juryo-b', '1600']);
    assert.deepEqual(areas[0].fuel, [{ standing: 'secondary', byMonth: { '2026-12': '-4' } }]);
    await studio.press('プランと単価');
    await studio.fill({ グラフの契約の大きさ: '40 A' });
    // 2,000 + 100 × (33 − 4 + 2 + 0.5 + 4.18), and 1,600 + 100 × (29.85 − 4 + 4.18)
    assert.match(await chartOf(studio), /ガスとく ?5,568円.*従量電灯B ?4,603円/);
    await studio.press('燃料費調整');
    await studio.fill({ '40 A': '1568.240', '2026年12月分': '▲4.650' }, '東京電力の従量電灯B');
    assert.deepEqual(await pricesIn(studio), before);
  });
});

test('a night rate by the clock, with holidays, tiers in a band and steps of kVA', async () => {
  const studio = await openPlans();
  await addPlan(studio, 'よるとく', {
    基本料金の決め方: '1 kVAあたり',
    '1 kVAあたり': '350',
    定額になる範囲: '6',
    その範囲の料金: '1,500',
    電力量料金の決め方: '時間帯ごと',
  });
  await studio.press('＋ 定額の範囲を追加');
  for (const [key, text] of Object.entries({ upTo: '10', price: '2500' }))
    await studio.page.type(`[id$="steps.1.${key}"]`, text);
  await studio.fill({ 時間帯の名前: '平日の昼', 何時から: '7:00', 何時まで: '23:00', あてはまる日: '平日' }, '時間帯1');
  await studio.press('単価が段階的に変わる', '時間帯1');
  await studio.fill({ '1段目の上限': '90', '1段目の単価': '30', それを超える分の単価: '38' }, '時間帯1');
  await studio.fill({ 時間帯の名前: '夜と休日', 単価: '20' }, '時間帯2');
  assert.match(await studio.text(), /どの日が休日かを指定してください/);
  for (const words of ['日曜日', '祝日', '＋ 休日を追加']) await studio.press(words);
  await studio.fill({ 毎年の休日: '12月32日' });
  assert.match(await studio.text(), /7\/1 のように、月と日を/);
  await studio.fill({ 毎年の休日: '１２月３１日' });
  const [tariff] = (await pricesIn(studio)).tariffs;
  assert.deepEqual(tariff.energy.bands[0].hours, [{ from: '07:00', to: '23:00', on: 'workdays' }]);
  assert.deepEqual(tariff.holidays, ['sunday', 'national', '12-31']);
  const usage = { month: '2026-06', kwh: '300', kva: 12, kwhByBand: { 'band-1': '100', 'band-2': '200' }, ...BARE };
  // 3,200 + 2,700 + 380 + 4,000
  assert.equal(priceBill(tariff, usage).payable, '10280');
});

test('a daily charge, a season by days, a 定額料金 and a percentage off, against real bills', async () => {
  const studio = await openPlans();
  await addPlan(studio, '日割り', { '30 A': '31.5', ...tiers('40') });
  await studio.press('1日あたりの料金である', '日割り');
  await studio.press('＋ 季節の単価を追加', '日割り');
  await studio.fill(
    { 季節の決め方: '使った日', 季節の初日: '7/1', 季節の最終日: '9/30', ...tiers('44') },
    '季節の単価1',
  );
  await addPlan(studio, 'まとめて', { '30 A': '900', '1段目の上限': '200', ...tiers('31') });
  await studio.press('決まった使用量までが定額になる', 'まとめて');
  await studio.press('割合（%）で決まる', 'まとめて');
  await studio.fill({ 定額料金: '3,600', 定額料金に含まれる使用量: '120', プラン自体の割引率: '10' }, 'まとめて');
  await studio.press('電力量料金', 'まとめて');
  const [daily] = (await pricesIn(studio)).tariffs;
  const period = { from: '2026-06-10', to: '2026-07-09' };
  // 945 + 210 × 40 + 90 × 44
  assert.equal(priceBill(daily, { month: '2026-07', period, kwh: '300', amperes: 30, ...BARE }).payable, '13305');

  await studio.press('＋ 請求例を追加');
  await studio.fill(
    {
      請求例の名前: '6月の請求',
      請求例のプラン: 'まとめて',
      請求例の請求月: '2026/6',
      請求例の使用量: '220',
      契約アンペア: '30',
      その月の燃料費調整単価: '0',
      その月の再エネ賦課金: '0',
      請求例の請求額: '6,931',
    },
    '請求例1',
  );
  // 900 + (3,600 + 3,100) × 0.9
  assert.match(await studio.text('#rare'), /6,?930/);
  await studio.fill({ 請求例の請求額: '6,930' });
  assert.equal((await pricesIn(studio)).examples.length, 1);
});

test('a plan takes a campaign’s question about gas, and a date condition keeps `ifKnown`', async () => {
  const studio = await openPlans();
  const chubu = JSON.parse(readFileSync('src/programs/chubu-shinseikatsu-2024.json', 'utf8'));
  await studio.open(write('chubu.json', JSON.stringify({ ...chubu, examples: undefined })));
  await studio.fill({ この日まで: '2024/2/13' }, '以前からご契約が続いている');
  const program = fileOf((await projectIn(studio)).campaigns[0].data);
  assert.equal(program.version, 4);
  assert.match(JSON.stringify(program), /"to":"2024-02-13","ifKnown":true/);

  await studio.press('＋ キャンペーン');
  await studio.press('白紙から作る');
  await studio.press('＋ 条件を追加');
  await studio.press('はい・いいえで答える質問');
  await studio.fill({ お客さまへの質問: 'ガスもご契約ですか？' }, '「」の答え');
  await studio.press('プランと単価');
  await addPlan(studio, 'ガスとく', { '40 A': '2,000', ...tiers('33') });
  for (const words of ['契約できる方の条件', '＋ 条件を追加', 'ガスのお客さま限定'])
    await studio.press(words, 'ガスとく');
  const { campaigns, prices } = await projectIn(studio);
  assert.deepEqual(prices.data.plans.at(-1).questions, campaigns[1].data.questions);
});

test('a file with every key passes axe on both screens, with every fold open, and fits a phone', async () => {
  const studio = await openPlans();
  await studio.open(write('version-4.json', readFileSync('test/fixtures/version-4/prices.json', 'utf8')));
  await studio.page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  await studio.page.setViewport({ width: 375, height: 800 });
  for (const screen of ['燃料費調整', 'プランと単価']) {
    await studio.press(screen);
    const faults = await studio.page.evaluate(async () => {
      for (const fold of document.querySelectorAll('main details')) fold.open = true;
      const { violations } = await window.axe.run('main', { runOnly: ['wcag2a'] });
      const ids = [...document.querySelectorAll('main :is(input, select, textarea)')].map(({ id }) => id);
      return [
        ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        ...ids.filter((id, index) => id && ids.indexOf(id) < index),
        ...(document.documentElement.scrollWidth > innerWidth ? ['overflows'] : []),
      ];
    });
    assert.deepEqual(faults, [], screen);
  }
});
