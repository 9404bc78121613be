import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { useSite } from '../support/site.js';
import { openStudio } from '../support/studio.js';

const site = useSite();
const open = () => openStudio(site.browser, `${site.server.origin}/dist/studio/`);
const CONFIRM = '確認して取り込む';

/** A clerk with one new plan, at its paste box. */
async function clerk(context, opened) {
  const studio = opened ?? (await open());
  context.after(() => studio.page.browserContext().close());
  if (!opened) {
    await studio.fill({ 会社名: 'みなと電力', 供給エリア: '東京' });
    await studio.press('プランと単価');
    await studio.press('＋ プランを追加');
    await studio.fill({ プランの名前: 'みなとS', 最初の請求月: '2026/4' });
  }
  const prices = () => studio.page.evaluate(() => JSON.parse(localStorage.getItem('denki-savings-studio')).prices.data);
  return {
    ...studio,
    prices,
    tariff: async () => (await prices()).tariffs[0],
    paste: (text, within) =>
      studio.fill({ 見出しと単価の表: text.replaceAll('⇥', '\t').replaceAll(' / ', '\n') }, within),
    leftOut: () => studio.page.$$eval('.sheet s', (figures) => figures.map((one) => one.textContent)),
    canConfirm: () => studio.page.$eval('.pasted .primary', (button) => !button.disabled),
    async pick(figure, words) {
      const list = await studio.page.$(
        `::-p-xpath(//fieldset[starts-with(normalize-space(legend), "${figure}")]//select)`,
      );
      await list.select(
        await list.evaluate((one, text) => [...one.options].find((each) => each.text.includes(text)).value, words),
      );
    },
    async confirm(...answers) {
      for (const words of [...answers, CONFIRM]) await studio.press(words);
      assert.match(await studio.text('.notice'), /取り込みました/);
    },
  };
}

test('a daily charge is per day, and is written only on confirmation', async (context) => {
  const studio = await clerk(context);
  await studio.paste('基本料金（円/日） / 30A⇥31.50');
  assert.match(await studio.text('.pasted'), /基本料金 30 A：31.50円\/日/);
  assert.equal(await studio.canConfirm(), false);
  for (const answer of ['税込み', '円']) await studio.press(answer);
  assert.deepEqual((await studio.tariff()).basic, { byAmperes: {} });
  await studio.confirm();
  assert.deepEqual((await studio.tariff()).basic, { byAmperes: { 30: '31.5' }, perDay: true });
});

test('電源調達調整単価 is a charge on top or is left out, in either box', async (context) => {
  const studio = await clerk(context);
  const onTop = async () =>
    (await studio.prices()).fuel.filter(({ adds }) => adds).map(({ name, price }) => [name, price]);
  await studio.paste('電源調達調整単価 / 1kWh⇥5.55円 / 30A⇥900円 / 120kWhまで⇥20円 / 120kWh超⇥25円');
  await studio.pick('5.55', '取り込まない');
  assert.deepEqual(await studio.leftOut(), ['5.55円']);
  await studio.pick('5.55', '上乗せの料金');
  await studio.confirm('税込み');
  assert.deepEqual((await studio.tariff()).energy.tiers, [{ upToKwh: 120, price: '20' }, { price: '25' }]);
  assert.deepEqual(await onTop(), [['電源調達調整単価', '5.55']]);

  await studio.press('燃料費調整');
  await studio.paste('2027年1月⇥▲8円', '燃料費調整の決め方');
  await studio.confirm('税込み', '請求月（');
  await studio.paste('電源調達調整単価 / 1kWh⇥6.55円', '燃料費調整の決め方');
  await studio.confirm('税込み');
  assert.deepEqual((await studio.prices()).fuel[0].byMonth, { '2027-01': '-8' });
  assert.deepEqual(await onTop(), [['電源調達調整単価', '6.55']]);
});

test('pasted time bands are doubted until they have hours', async (context) => {
  const studio = await clerk(context);
  await studio.paste('基本料金 30A⇥900円 / 昼間（7時〜23時）⇥38.50円/kWh / 夜間（23時〜翌7時）⇥27.00円/kWh');
  await studio.confirm('税込み', '1か月あたり');
  assert.match(await studio.text('main'), /「みなとS」の時間帯に、時刻が入っていません/);
});

test('a plus is a plus, though last month’s figure was made negative', async (context) => {
  const studio = await clerk(context);
  await studio.paste('30A⇥900円 / 120kWhまで⇥20円 / 120kWh超⇥25円');
  await studio.confirm('税込み');
  await studio.press('燃料費調整');
  await studio.paste('2026年12月分⇥0.45円', '燃料費調整の決め方');
  await studio.confirm('マイナスにする', '税込み', '請求月（');
  await studio.paste('2027年1月分⇥+0.30円', '燃料費調整の決め方');
  await studio.confirm();
  assert.deepEqual((await studio.prices()).fuel[0].byMonth, { '2026-12': '-0.45', '2027-01': '0.3' });
});

const blockOf = (upToKwh, price) => ({ basic: { block: { upToKwh, price } } });
for (const [text, answers, expected] of [
  ['最低月額料金 1,700.00 円/契約⇥36.50 円/kWh', [], { minimumCharge: '1700', energy: { tiers: [{ price: '36.5' }] } }],
  [
    '0-150⇥22.00 / 151-400⇥24.00 / 401⇥27.00',
    ['円'],
    {
      basic: { byAmperes: {} },
      energy: { tiers: [{ upToKwh: 150, price: '22' }, { upToKwh: 400, price: '24' }, { price: '27' }] },
    },
  ],
  ['最低料金 / 11kWhの使用まで⇥500.00円', [], blockOf(11, '500')],
  ['最低月額料金（15kWhまで）⇥700.00', ['円'], { ...blockOf(15, '700'), minimumCharge: undefined }],
])
  test(text, async (context) => {
    const studio = await clerk(context);
    await studio.paste(text);
    await studio.confirm('税込み', ...answers);
    const tariff = await studio.tariff();
    for (const [key, value] of Object.entries(expected)) assert.deepEqual(tariff[key], value);
  });

test('a figure inside a formula or a name can be given a role', async (context) => {
  const studio = await clerk(context);
  await studio.paste('昼間⇥（35.00円/kWh × 使用量） / 昼間時間(その他)32円00銭');
  for (const figure of ['35.00円', '32円00銭']) await studio.pick(figure, '時間帯');
  await studio.confirm('税込み');
  assert.deepEqual(
    (await studio.tariff()).energy.bands.map(({ label, price }) => [label, price]),
    [
      ['昼間', '35'],
      ['昼間時間(その他)', '32'],
    ],
  );
});

const twoPlans = (last) =>
  `プランS / 120kWhまで⇥20 / 300kWhまで⇥25 / 300kWh超⇥28 / プランL / 基本料金⇥1,000 / 200kWhまで⇥23 / 200kWh超⇥${last}`;

test('the clerk picks one of two plans, and from the zip the same layout needs one confirmation', async (context) => {
  const studio = await clerk(context);
  await studio.paste(twoPlans(26));
  for (const answer of ['税抜き', '円']) await studio.press(answer);
  assert.equal(await studio.canConfirm(), false);
  await studio.fill({ 範囲の最初の行: 'プランL' });
  assert.deepEqual(await studio.leftOut(), ['20', '25', '28']);
  await studio.confirm();
  assert.deepEqual((await studio.tariff()).energy.tiers, [{ upToKwh: 200, price: '25.3' }, { price: '28.6' }]);

  await studio.paste('社外秘⇥999');
  await studio.press('＋ キャンペーン');
  await studio.press('毎月、決まった額');
  const year = new Date().getFullYear();
  await studio.fill({
    キャンペーン名: '春割',
    受付の初日: `${year}/1/1`,
    受付の最終日: `${year + 1}/12/31`,
    割引が続く月数: '3',
    割引額: '500',
  });
  await studio.press('公開');
  const zip = await studio.save('公開用ファイルを作る');
  assert.doesNotMatch(strFromU8(unzipSync(readFileSync(zip))['studio.json']), /社外秘/);

  const later = await clerk(context, await open());
  await later.open(zip);
  await later.press('プランと単価');
  await later.paste(twoPlans(30));
  await later.confirm();
  assert.deepEqual((await later.tariff()).energy.tiers, [{ upToKwh: 200, price: '25.3' }, { price: '33' }]);
});

test('a paste that is not yet taken is there after closing, with its choices', async (context) => {
  const studio = await clerk(context);
  await studio.paste('30A⇥900円 / 謎⇥330円');
  await studio.pick('330', '最低月額料金');
  await studio.press('税込み');
  await studio.page.reload();
  await studio.press('プランと単価');
  assert.match(await studio.text(), /まだ取り込んでいません/);
  await studio.confirm();
  const { basic, minimumCharge } = await studio.tariff();
  assert.deepEqual([basic, minimumCharge], [{ byAmperes: { 30: '900' } }, '330']);
});
