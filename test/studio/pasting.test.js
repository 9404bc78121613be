import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readFuel } from '../../src/studio/pasting/fuel.ts';
import { readTariff } from '../../src/studio/pasting/tariff.ts';

const pasted = (text) => text.replaceAll('⇥', '\t').replaceAll(' / ', '\n').replaceAll('↵', '\n');

/** Answers each question in turn with the option that holds these words, and allows no other question. */
function answered(read, text, current, choices) {
  const answers = {};
  const reading = () => read(pasted(text), current, answers, '2026-12-21');
  const open = () => reading().questions.find(({ answer }) => answer === undefined);
  for (const words of choices) {
    assert.equal(reading().value, undefined);
    answers[open().id] = open().options.findIndex((option) => option.includes(words));
  }
  assert.equal(open(), undefined);
  return reading();
}

const months = (jan, feb) => ({ byMonth: { '2027-01': jan, ...(feb && { '2027-02': feb }) } });
const winter = { byMonth: { '2026-12': '-1.4', '2027-01': '-1.3' } };
const kansai = { ...months('2.24'), blockByMonth: { '2027-01': '33.66' } };
const FUEL = [
  ['2027年1月分 ▲ 4.80', months('-4.8')],
  ['2027年1月分⇥▲⇥4.80', months('-4.8')],
  ['2027年1月分⇥-⇥4.80', months('-4.8'), 'マイナス'],
  ['2027/1,(4.80) / 2027.2,1', months('-4.8', '1')],
  ['（単位：銭/kWh） / 2027年1月分⇥▲140', months('-1.4')],
  ['令和9年1月分⇥▲140銭 / R9.2⇥△5銭', months('-1.4', '-0.05')],
  ['2027年3月分⇥3 / 2月分⇥2 / 1月分⇥1', { byMonth: { '2027-03': '3', '2027-02': '2', '2027-01': '1' } }],
  ['2027年1月 ご使用分⇥1', { byMonth: { '2027-02': '1' } }, '翌月'],
  ['使用月⇥単価 / 2027年1月⇥1', months('1'), '同じ月'],
  ['使用月⇥請求月⇥単価 / 2026年12月⇥2027年1月⇥1', months('1')],
  ['2026年12月使用分（1月請求分）⇥1', months('1')],
  ['2027年1月⇥低圧⇥1 / ⇥高圧⇥2', months('1')],
  ['2027年1月⇥高圧⇥2 / ⇥低圧⇥1', months('1')],
  ['月 低圧 高圧 / 2027年1月分 ▲ 1.00 ▲ 2.00', months('-1')],
  ['⇥2027年⇥ / ⇥1月⇥2月 / 低圧⇥1⇥2 / 高圧⇥3⇥4', months('1', '2')],
  ['⇥最低料金（最初の15kWhまで）⇥15kWhをこえる1kWhにつき / 2027年1月分⇥33.66⇥2.24', kansai],
  ['2027年1月分⇥最初の15kWhまで⇥33円66銭 / ⇥上記をこえる1kWhにつき⇥2円24銭', kansai],
  ['2026年度⇥12月⇥-1円40銭 / ⇥1月⇥-1円30銭', winter],
  ['2026年⇥12月⇥-1.4 / ⇥1月⇥-1.3', winter],
  ['令和8年度 / 12月⇥1月 / -1.4⇥-1.3', winter],
  ['年,月,単価 / 2026,12,-1.4 / 2027,1,-1.3', winter],
  ['12月⇥-1.4 / 1月⇥-1.3', winter, '2026年'],
  ['2027年1月分▲4.80', months('-4.8')],
  ['2027年1月分⇥1⇥前月より値上がり', months('1')],
  ['2026年⇥10月⇥1 / ⇥1月⇥2', { byMonth: { '2026-10': '1', '2027-01': '2' } }, '2027年'],
  ['発表日⇥適用月⇥単価 / 2026/11/27⇥2027年1月分⇥-7.72', months('-7.72')],
  ['算定期間⇥月⇥単価 / 2026/8～2026/10⇥2027/1⇥-7.72', months('-7.72')],
  ['2026/11/27⇥2027/1⇥-7.72 / 2026/12/25⇥2027/2⇥1', months('-7.72', '1'), '2つ目'],
  ['月⇥燃料費調整単価⇥政府支援単価⇥支援適用単価 / 2027年1月⇥-7.72⇥-4.5⇥-12.22', months('-12.22'), '支援適用'],
  ['月⇥支援なし⇥支援あり / 2027年1月⇥-7.72⇥-12.22', months('-12.22'), 'あり'],
  ['月⇥加算・減算⇥単価 / 2027年1月分⇥減算⇥7.72 / 2027年2月分⇥加算⇥1', months('-7.72', '1'), 'マイナス'],
  ['2027年1月分⇥7.72円（マイナス）', months('-7.72'), 'マイナス'],
  ['マイナス調整単価 / 2027年1月分⇥7.72', months('-7.72'), 'マイナス'],
  ['月⇥マイナス調整単価（国の支援を含む） / 2027年1月分⇥12.22', months('-12.22'), 'マイナス'],
  ['マイナス調整単価（支援後） / 2027年1月分⇥12.22', months('-12.22'), 'マイナス'],
  ['2027年1月分⇥1.2 / ※国の支援により減額されています。', months('1.2')],
  ['2026年12月の検針日から2027年1月の検針日の前日まで⇥1', months('1'), '翌月'],
  ['2026年12月検針日以降⇥1', months('1'), '翌月'],
  ['検針日⇥単価 / 2027/1/12⇥1', months('1')],
  ['2027/1/1⇥1', months('1')],
  ['お知らせ日⇥単価 / 2026年12月25日⇥1', undefined],
  ['月⇥最初の15kWh⇥16kWh〜 / 2027年1月分⇥33.66⇥2.24', kansai],
  ['2027年1月分⇥2026年12月検針日～2027年1月検針日前日⇥1', months('1')],
  ['2027年1月分（12月検針日～1月検針日前日）⇥1', months('1')],
  ['2027年1月分⇥1.2 / 2027年2月分⇥-3.3 / ※2月分は4.5円減額されています。', months('1.2', '-3.3')],
  ['2027年1月分⇥1.2 / ※マイナスの場合は電気料金から差し引きます。', months('1.2')],
  ['2027年1月分⇥1 / ※国の支援（2027年1月使用分～3月使用分）を反映した単価です。', months('1')],
  [
    '2026年12月分⇥1 / ※各月の単価は、その月の検針日から翌月の検針日前日までのご使用分に適用します。',
    months('1'),
    '翌月',
  ],
  ['2027年1月分⇥1 / ※前月の検針日から当月の検針日前日までのご使用分に適用します。', months('1')],
  ['2026年12月⇥1 / ※上記は使用月ごとの単価です（国の支援を含む）。', months('1'), '翌月'],
  ['使用月（国の支援を含む）⇥2026年12月⇥2027年1月 / 低圧⇥1⇥2', months('1', '2'), '翌月'],
  [
    '2026年12月分⇥1 / ※国の支援による値引き額は検針票でご確認いただけます。 / ※各月のご使用分に適用します。',
    months('1'),
    '翌月',
  ],
  ['2027年1月分 1.20 ～ 1.50円', undefined],
  ['Jan-27⇥-4.80', months('-4.8')],
  ['46388⇥-4.80', months('-4.8')],
  ['月⇥平均燃料価格⇥単価⇥前月比 / 2027年1月⇥45,000⇥1⇥0.2 / 2027年2月⇥⇥未定⇥', months('1')],
];
for (const [text, expected, ...choices] of FUEL)
  test(`fuel: ${text}`, () => assert.deepEqual(answered(readFuel, text, { byMonth: {} }, choices).value, expected));

test('a fuel price beside the subsidy may be the price before it, unless it says otherwise', () => {
  const warningsOn = (text) => answered(readFuel, text, { byMonth: {} }, []).warnings.join();
  assert.match(warningsOn('月⇥燃料費調整単価⇥国の支援による値引き / 2027年2月⇥-7.72⇥-4.5'), /差し引く前/);
  assert.match(warningsOn('月⇥燃料費調整単価（支援未反映） / 2027年2月⇥-7.72'), /差し引く前/);
  const noted = (note) => warningsOn(`2027年2月分⇥▲4.90 / ※国の支援${note}。`);
  for (const note of [
    'は含まれておりません',
    'は反映しておりません',
    'は上記とは別に値引きします',
    'を除いた単価です',
    'による値引き前の単価（税込）',
    'は含みません。今後変更となる場合があります',
    'が適用されています。上記は値引き前の単価です',
    'による値引きが別途あります',
    'は2月分から4月分まで適用されます',
    'のお申込みは不要です',
  ])
    assert.match(noted(note), /差し引く前/, note);
  for (const note of [
    'による値引き後の単価です。前月比は参考です',
    'を含みます',
    'が適用されています',
    '4.5円を差し引いた単価です',
    'を反映した単価です',
  ])
    assert.equal(noted(note), '', note);
  assert.equal(warningsOn('月⇥値引き後の単価⇥国の支援 / 2027年2月⇥-12.22⇥-4.5'), '');
});

const amperes = (byAmperes) => ({ basic: { byAmperes } });
const tiers = [{ upToKwh: 120, price: '20' }, { upToKwh: 300, price: '25.5' }, { price: '28.5' }];
const block = { basic: { block: { upToKwh: 15, price: '520' } }, energy: { tiers } };
const band = (at, label, price) => ({ id: `band-${at}`, label, price });
const TARIFFS = [
  [
    '最低料金（15kWhまで）⇥520円（472.73円） / 15～120kWh⇥20円（18.18円） / 120～300kWh⇥25.50円（23.18円） / 300kWh～⇥28.50円（25.91円） / ※（ ）内は税抜価格です。',
    block,
  ],
  [
    '最低料金 / 最初の15kWhまで / 1契約 / 520円 / 電力量料金 / 15kWhをこえ120kWhまで / 1kWh / 20円 / 120kWhをこえ300kWhまで / 1kWh / 25円50銭 / 300kWhをこえる / 1kWh / 28円50銭',
    block,
  ],
  ['最低料金（15kWhまで） 520円 / 15～120kWh 20.00円 / 120～300kWh 25.50円 / 300kWh～ 28.50円', block],
  ['基本料金 30A 935円 / 電力量料金 29.80円 ～ 40.49円', amperes({ 30: '935' })],
  ['単価（税抜） / 30A⇥850', amperes({ 30: '935' })],
  ['30A⇥850 / ※価格に消費税は含まれていません。', amperes({ 30: '935' })],
  ['30A⇥935 / ※消費税等相当額を含みます。', amperes({ 30: '935' })],
  ['30A⇥935円（850円） / ※（ ）内は税抜価格です', amperes({ 30: '935' })],
  ['30A⇥850円（935円） / ※かっこ内は税込価格です', amperes({ 30: '935' })],
  ['30A⇥935 / ※解約手数料は2,000円（税別）です。', amperes({ 30: '935' })],
  ['30A⇥850 / ※事務手数料は550円（税込）です。単価は税抜です。', amperes({ 30: '935' })],
  ...[
    '電気料金（税抜）200円につき1ポイント進呈',
    '別途、税別3,000円の事務手数料がかかります',
    '単価はいずれも消費税等相当額を含みます',
    '上記料金は税込で、燃料費調整額は含まれておりません',
    '消費税等相当額込み',
  ].map((note) => [`30A⇥935 / ※${note}。`, amperes({ 30: '935' })]),
  ...[
    '消費税は含まれておらず、後日申し受けます',
    '税込ではありません',
    '単価は税抜で、1円未満は切り捨てます',
    '価格はすべて税抜です（解約手数料を除く）',
    '基本料金・電力量料金・事務手数料は税抜です',
    '消費税等相当額は、別途申し受けます',
    '上記に消費税を加算します',
    '料金は税抜です（ポイント還元前）',
    '本プランの料金は税別、事務手数料は2,000円（税別）です',
    '料金は税抜で、別途事務手数料2,200円（税込）がかかります',
    '料金は税抜で、別途事務手数料2,200円がかかります',
    '料金はすべて税抜で、1円未満は切り捨てます',
  ].map((note) => [`30A⇥850 / ※${note}。`, amperes({ 30: '935' }), '税抜き']),
  ...['ポイントプラン（税抜）', '解約金なしプラン（税抜）', '0円でんき（税抜）', '料金表（税抜・1円未満切捨て）'].map(
    (title) => [`${title} / 基本料金⇥30A⇥850`, amperes({ 30: '935' }), '税抜き'],
  ),
  ...[
    ['最低料金', '11 kWh'],
    ['0〜11kWh', '最低料金'],
  ].map(([label, choice]) => [
    `${label}⇥666.89 / 11〜120kWh⇥30.65 / 121kWh～⇥37.27`,
    {
      basic: { block: { upToKwh: 11, price: '666.89' } },
      energy: { tiers: [{ upToKwh: 120, price: '30.65' }, { price: '37.27' }] },
    },
    choice,
  ]),
  ...[
    '夏季（7月1日〜9月30日）⇥27 / その他季',
    '夏季(7/1〜9/30)⇥27 / その他季',
    '夏季(7〜9月)⇥27 / 電力量料金(夏季を除く)',
  ].map((rows) => [
    `${rows}⇥25`,
    { energy: { tiers: [{ price: '25' }], seasons: [{ months: [7, 8, 9], tiers: [{ price: '27' }] }] } },
    '7月',
  ]),
  [
    '昼間(冬季を除く)⇥24 / 昼間(冬季)⇥27',
    { energy: { bands: [band(1, '昼間', '24')], seasons: [{ months: [12, 1, 2], bands: [band(1, '昼間', '27')] }] } },
    '12月分〜2月',
  ],
  ...['11kWh～120kWh', '12～120kWh'].map((span) => [
    `最低料金⇥最初の11kWhまで⇥666.89 / ${span}⇥30.65 / 121kWh～⇥37.27`,
    {
      basic: { block: { upToKwh: 11, price: '666.89' } },
      energy: { tiers: [{ upToKwh: 120, price: '30.65' }, { price: '37.27' }] },
    },
  ]),
  [
    '最初の200kWhまで（定額）⇥1契約⇥6,550円 / 200kWh超⇥1kWh⇥34.33円',
    { basic: { block: { upToKwh: 200, price: '6550' } }, energy: { tiers: [{ price: '34.33' }] } },
    '最低料金',
  ],
  ...['夏冬⇥27 / 春秋⇥24', '夏季・冬季⇥27 / 夏季・冬季以外⇥24'].map((rows) => [
    `昼間⇥${rows.replace(' / ', ' / 昼間⇥')}`,
    {
      energy: {
        bands: [band(1, '昼間', '24')],
        seasons: [{ months: [7, 8, 9, 12, 1, 2], bands: [band(1, '昼間', '27')] }],
      },
    },
    '7月',
    '12月分〜2月',
  ]),
  ['30A⇥850.09円（税別）', amperes({ 30: '935.1' }), '四捨五入'],
  ['⇥税抜⇥税込 / 30A⇥850⇥935', amperes({ 30: '935' })],
  ['⇥旧⇥新 / 30A⇥850⇥900 / 40A⇥1000⇥1200 / 50A⇥1300⇥', amperes({ 30: '900', 40: '1200' }), '新'],
  ['10A・15A・20A・30A⇥900', amperes({ 10: '900', 15: '900', 20: '900', 30: '900' })],
  ['30A 900.25 円 / 40A 1,247.00円（税込）', amperes({ 30: '900.25', 40: '1247' })],
  ['30A,935.25 / 40A,"1,247.00" / 50A,1,500', amperes({ 30: '935.25', 40: '1247', 50: '1500' })],
  ['契約電流(A)⇥30⇥40 / 基本料金⇥900⇥1200', amperes({ 30: '900', 40: '1200' })],
  ['基本料金⇥30⇥A⇥900⇥燃料費調整額は別途', amperes({ 30: '900' })],
  ['30A 935円 (税抜 850円) / 40A：1,200円', amperes({ 30: '935', 40: '1200' })],
  ['基本料金（6kVA以上）⇥1kVA⇥300', { basic: { perKva: { price: '300' } } }],
  ['平日⇥昼間⇥30 / ⇥夜間⇥20', { energy: { bands: [band(1, '平日 昼間', '30'), band(2, '平日 夜間', '20')] } }],
  ['30A⇥40A / 900⇥1200', amperes({ 30: '900', 40: '1200' })],
  ['30A / 900円 / 40A / 1,200円', amperes({ 30: '900', 40: '1200' })],
  [
    '"契約電流10Aにつき↵（基本料金）"⇥300',
    amperes({ 10: '300.00', 15: '450.00', 20: '600.00', 30: '900.00', 40: '1200.00', 50: '1500.00', 60: '1800.00' }),
  ],
  [
    '最初の10kWまで⇥2,400 / 10kWをこえる1kWにつき⇥410',
    { basic: { perKw: { first: { upTo: 10, price: '2400' }, price: '410' } } },
  ],
  ['30A⇥900 / 基本料金⇥300円/kVA', { basic: { perKva: { price: '300' } } }, 'kVA'],
  [
    '最低料金（最初の15kWhまで）⇥520 / 15kWhをこえ120kWhまで⇥20.00 / 120kWhをこえ300kWhまで⇥25.50 / 300kWhをこえる分⇥28.50',
    block,
  ],
  [
    '区分 単位 料金 / 最低料金 最初の15kWhまで 1契約 520円 / 電力量料金 15kWh超過120kWhまで 1kWh 20円 / 120kWh超過300kWhまで 〃 25円50銭 / 300kWh超過分 〃 28円 50銭',
    block,
  ],
  ['～120kWh⇥1kWh⇥20 / 121～300kWh⇥1kWh⇥25.5 / 301kWh～⇥1kWh⇥28.5', { energy: { tiers } }],
  ['～120kWh 1kWh 20 / 121～300kWh 1kWh 25.5 / 301kWh～ 1kWh 28.5', { energy: { tiers } }],
  ['最低料金⇥～15kWh⇥1契約⇥520 / 16～120kWh⇥1kWhにつき⇥20 / 121～300kWh⇥円/kWh⇥25.5 / 301kWh～⇥1 kWh⇥28.5', block],
  ['120キロワット時まで⇥20円00銭 / 121～300kWh⇥25.5 / 301kWh～⇥28.5', { energy: { tiers } }],
  [
    '昼間⇥最初の90kWhまで⇥20 / ⇥90kWhをこえる分⇥25 / 夜間⇥⇥15',
    { energy: { bands: [band(1, '昼間', ''), band(2, '夜間', '15')] } },
  ],
  [
    '昼間⇥夏季⇥30 / ⇥その他季⇥25 / 夜間⇥⇥15',
    {
      energy: {
        bands: [band(1, '昼間', '25'), band(2, '夜間', '15')],
        seasons: [{ months: [7, 8, 9], bands: [band(1, '昼間', '30'), band(2, '夜間', '15')] }],
      },
    },
    '7月',
  ],
];
const PLAN = { plan: 'a', basic: { flat: '0' }, planDiscount: '100' };
for (const [text, expected, ...choices] of TARIFFS)
  test(`tariff: ${text}`, () =>
    assert.deepEqual(answered(readTariff, text, PLAN, choices).value, { ...PLAN, ...expected }));

const HELD = { ...amperes({ 30: '900', 40: '1200' }), energy: { tiers } };
const tierAt = (at, price) => ({ energy: { tiers: tiers.with(at, { ...tiers[at], price }) } });
const PARTS = [
  ['30A⇥935', amperes({ 30: '935', 40: '1200' }), /残ります：基本料金 40 A（1200円）/],
  ['第2段階⇥26', tierAt(1, '26'), /残ります/],
  ['300kWh超⇥30.10', tierAt(2, '30.1'), /残ります/],
  ['300kWhまで⇥25.5 / 300kWh超⇥30', tierAt(2, '30'), /残ります：120 kWhまで/, '残す'],
  ['300kWhまで⇥25.5 / 300kWh超⇥28.5', { energy: { tiers: tiers.slice(1) } }, /消えます：120 kWhまで/, '消す'],
  ['電力量料金⇥26', { energy: { tiers: [{ price: '26' }] } }, /消えます：120 kWhまで（20円）/],
  ['基本料金⇥300円/kVA', { basic: { perKva: { price: '300' } } }, /消えます：基本料金 30 A/],
];
for (const [text, expected, warning, ...choices] of PARTS)
  test(`over entered prices: ${text}`, () => {
    const { value, warnings } = answered(readTariff, text, HELD, choices);
    assert.deepEqual(value, { ...HELD, ...expected });
    assert.match(warnings.join(), warning);
  });

test('one band leaves the others', () => {
  const held = { ...HELD, energy: { bands: [band(1, '昼間', '30'), band(2, '夜間', '20')] } };
  assert.deepEqual(readTariff('夜間\t18', held).value.energy.bands, [band(1, '昼間', '30'), band(2, '夜間', '18')]);
});

test('every row is shown, with the tax or the cause', () => {
  const { rows } = readTariff(pasted('単価（税抜） / 30A⇥850 / 40A⇥9O0 / 口座振替割引⇥55 / 謎⇥12'), PLAN);
  assert.deepEqual(
    rows.map(({ outcomes }) => outcomes[0].kind),
    ['heading', 'taken', 'left', 'left', 'left'],
  );
  assert.match(rows[1].outcomes[0].text, /935\.00円.*税抜きの850\.00円/);
});

test('a jumble of cells is read without an error, and every row has an outcome', () => {
  const cells = [
    '30A',
    '2027年1月',
    '2月',
    '9999年',
    '0A',
    '▲',
    '-',
    '1.5',
    '46388',
    '円',
    '銭',
    '"',
    '税抜',
    '昼間',
    '夏季',
    '最低料金',
    '15kWhまで',
    '1kVA',
    '年',
    '1'.repeat(40),
    '',
    '\t',
    '\t',
    '\n',
    '\n',
    ',',
    ' ',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...cells), { maxLength: 30, size: 'max' }), (pieces) => {
      for (const { rows } of [readTariff(pieces.join(''), PLAN), readFuel(pieces.join(''), { byMonth: {} })])
        for (const { outcomes } of rows) assert.match(outcomes[0].text, /^(?!.*(undefined|NaN))./);
    }),
    { numRuns: 1500 },
  );
});

test('a band keeps its name as pasted, and is the same band in any width', () => {
  const names = ['昼間時間（7時～23時）', 'ナイトタイム（２３：００〜翌７：００）', 'ﾋﾟｰｸ(13時-16時)'];
  const paste = names.map((name, at) => `${name}\t${30 + at}円`).join('\n');
  assert.deepEqual(
    readTariff(paste, HELD).value.energy.bands.map(({ label }) => label),
    names,
  );
  const held = { ...band(1, '昼間時間(7時~23時)', '30'), hoursPerWeek: 112 };
  assert.deepEqual(readTariff(`${names[0]}\t38`, { ...HELD, energy: { bands: [held] } }).value.energy.bands, [
    { ...held, price: '38' },
  ]);
});
