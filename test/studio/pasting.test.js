import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { gridOf } from '../../src/studio/pasting/grid.ts';
import { roleFor } from '../../src/studio/pasting/preselect.ts';
import { said } from '../../src/studio/pasting/price.ts';
import { readingOf } from '../../src/studio/pasting/reading.ts';

const pasted = (text) => text.replaceAll('⇥', '\t').replaceAll(' / ', '\n').replaceAll('↵', '\n');
const USUAL = { tax: 'included', unit: 'yen', months: 'billed' };
const TARIFF = { path: ['prices', 'data', 'tariffs', 0], isFuel: false, plans: ['a'], owner: 'tariff a' };
const FUEL = { path: ['prices', 'data', 'fuel', 0], isFuel: true, plans: ['a'], owner: 'fuel a' };
const TABLE = { plans: ['a'], standing: 'official', byMonth: {} };
const projectWith = (tariff = { basic: { byAmperes: {} } }, fuel = [TABLE]) => ({
  prices: { data: { tariffs: [tariff], fuel } },
});

/** `roles` is by the figure's text: the kind that the clerk picks, or that and what they type. */
function read(target, text, { roles = {}, block, ...answers } = {}, project = projectWith()) {
  const paste = { text: pasted(text), block, answers };
  const { grid, months, lines } = readingOf(paste, target, project, '2026-12');
  const picked = Object.entries(roles).map(([written, choice]) => {
    const at = grid.figures.findIndex((figure) => figure.text === written);
    const { kind, ...typed } = typeof choice === 'string' ? { kind: choice } : choice;
    return [at, { ...(kind ? roleFor(kind, grid, grid.figures[at], months) : lines[at].role), ...typed }];
  });
  return readingOf({ ...paste, roles: Object.fromEntries(picked) }, target, project, '2026-12');
}

function taken(target, text, choices, project) {
  const reading = read(target, text, { ...USUAL, ...choices }, project);
  assert.equal(reading.problem, undefined);
  return reading.taken();
}

const months = (jan, feb) => ({ byMonth: { '2027-01': jan, ...(feb && { '2027-02': feb }) } });
const winter = { byMonth: { '2026-12': '-1.4', '2027-01': '-1.3' } };
const kansai = { ...months('2.24'), blockByMonth: { '2027-01': '33.66' } };
const column = (at) => ({ block: { column: at } });
for (const [text, expected, choices] of [
  ['2027年1月分 ▲ 4.80', months('-4.8')],
  ['2027年1月分▲4.80', months('-4.8')],
  ['２０２７年１月分　－４．８０円', months('-4.8')],
  ['2027年1月分⇥▲⇥4.80', months('-4.8')],
  ['2027年1月分⇥-⇥4.80', months('-4.8')],
  ['2027年1月分⇥-⇥4.80', months('4.8'), { roles: { '4.80': { isMinus: false } } }],
  ['2027/1,(4.80) / 2027-02,1', months('-4.8', '1')],
  ['2027/1;-4.80\r\n\r\n2027/2;1\r\n', months('-4.8', '1')],
  ['（単位：銭/kWh） / 2027年1月分⇥▲140', months('-1.4'), { unit: 'sen' }],
  ['令和9年1月分⇥▲140銭 / R9.2⇥△5銭', months('-1.4', '-0.05')],
  ['2027年3月分⇥3 / 2月分⇥2 / 1月分⇥1', { byMonth: { '2027-03': '3', '2027-02': '2', '2027-01': '1' } }],
  ['2026年12月 ご使用分⇥1', months('1'), { months: 'used' }],
  ['2026年12月検針日以降⇥1', months('1'), { months: 'used' }],
  ['使用月⇥請求月⇥単価 / 2026年12月⇥2027年1月⇥1', months('1')],
  ['2026年12月使用分（1月請求分）⇥1', months('1')],
  ['2027年1月⇥高圧⇥2 / ⇥低圧⇥1', months('1')],
  ['月 低圧 高圧 / 2027年1月分 ▲ 1.00 ▲ 2.00', months('-1')],
  ['⇥2027年⇥ / ⇥1月⇥2月 / 低圧⇥1⇥2 / 高圧⇥3⇥4', months('1', '2')],
  ['⇥最低料金（最初の15kWhまで）⇥15kWhをこえる1kWhにつき / 2027年1月分⇥33.66⇥2.24', kansai],
  ['2027年1月分⇥最初の15kWhまで⇥33円66銭 / ⇥上記をこえる1kWhにつき⇥2円24銭', kansai],
  ['2026年度⇥12月⇥-1円40銭 / ⇥1月⇥-1円30銭', winter],
  ['2026年⇥12月⇥-1.4 / ⇥1月⇥-1.3', winter],
  ['令和8年度 / 12月⇥1月 / -1.4⇥-1.3', winter],
  ['12月⇥-1.4 / 1月⇥-1.3', winter],
  ['年,月,単価 / 2027,1,-1.3', months('-1.3'), { ...column(2), roles: { '-1.3': { month: '2027/1' } } }],
  ['46388⇥-4.80', months('-4.8'), { ...column(1), roles: { '-4.80': { month: '2027年1月' } } }],
  ['Jan-27⇥-4.80', months('-4.8')],
  ['発表日⇥適用月⇥単価 / 2026/11/27⇥2027年1月分⇥-7.72', months('-7.72')],
  ['算定期間⇥月⇥単価 / 2026/8～2026/10⇥2027/1⇥-7.72', months('-7.72')],
  ['月⇥燃料費調整単価⇥政府支援単価⇥支援適用単価 / 2027年1月⇥-7.72⇥-4.5⇥-12.22', months('-12.22'), column(3)],
  ['月⇥加算・減算⇥単価 / 2027年1月分⇥減算⇥7.72 / 2027年2月分⇥加算⇥1', months('-7.72', '1')],
  ['マイナス調整単価 / 2027年1月分⇥7.72', months('-7.72')],
  ['2027年1月分⇥1.2 / 2027年2月分⇥-3.3 / ※2月分は4.5円減額されています。', months('1.2', '-3.3')],
  ['月⇥平均燃料価格⇥単価⇥前月比 / 2027年1月⇥45,000⇥1⇥0.2 / 2027年2月⇥⇥未定⇥', months('1')],
])
  test(`fuel: ${JSON.stringify(text)}`, () =>
    assert.deepEqual(taken(FUEL, text, choices).prices.data.fuel, [{ ...TABLE, ...expected }]));

const amperes = (byAmperes) => ({ basic: { byAmperes } });
const tiers = [{ upToKwh: 120, price: '20' }, { upToKwh: 300, price: '25.5' }, { price: '28.5' }];
const block = { basic: { block: { upToKwh: 15, price: '520' } }, energy: { tiers } };
const band = (at, label, price) => ({ id: `band-${at}`, label, price });
const summer = (season) => ({
  energy: { tiers: [{ price: '25' }], seasons: [{ ...season, tiers: [{ price: '27' }] }] },
});
for (const [text, expected, choices] of [
  ...[
    '最低料金（15kWhまで）⇥520円（472.73円） / 15～120kWh⇥20円（18.18円） / 120～300kWh⇥25.50円（23.18円） / 300kWh～⇥28.50円（25.91円） / ※（ ）内は税抜価格です。',
    '最低料金 / 最初の15kWhまで / 1契約 / 520円 / 電力量料金 / 15kWhをこえ120kWhまで / 1kWh / 20円 / 120kWhをこえ300kWhまで / 1kWh / 25円50銭 / 300kWhをこえる / 1kWh / 28円50銭',
    '最低料金（15kWhまで） 520円 / 15～120kWh 20.00円 / 120～300kWh 25.50円 / 300kWh～ 28.50円',
    '区分 単位 料金 / 最低料金 最初の15kWhまで 1契約 520円 / 電力量料金 15kWh超過120kWhまで 1kWh 20円 / 120kWh超過300kWhまで 〃 25円50銭 / 300kWh超過分 〃 28円 50銭',
    '最低料金⇥～15kWh⇥1契約⇥520 / 16～120kWh⇥1kWhにつき⇥20 / 121～300kWh⇥円/kWh⇥25.5 / 301kWh～⇥1 kWh⇥28.5',
  ].map((text) => [text, block]),
  ['～120kWh 1kWh 20 / 121～300kWh 1kWh 25.5 / 301kWh～ 1kWh 28.5', { energy: { tiers } }],
  ['120キロワット時まで⇥20円00銭 / 121～300kWh⇥25⇥円⇥50⇥銭 / 301kWh～⇥28.5', { energy: { tiers } }],
  ['0〜15kWh⇥520 / 15〜120kWh⇥20 / 121〜300kWh⇥25.5 / 301kWh～⇥28.5', block, { roles: { 520: 'minimumBlock' } }],
  [
    '基本料金⇥900 / 最初の200kWhまで（定額）⇥1契約⇥6,550円 / 200kWh超⇥1kWh⇥34.33円',
    { basic: { flat: '900' }, energy: { block: { upToKwh: 200, price: '6550' }, tiers: [{ price: '34.33' }] } },
  ],
  ['単価（税抜） / 30A⇥850', amperes({ 30: '935' }), { tax: 'excluded' }],
  ['30A⇥850.09円（税別）', amperes({ 30: '935.1' }), { tax: 'excluded', rounding: 'nearest' }],
  ['30A⇥850.09円（税別）', amperes({ 30: '935.09' }), { tax: 'excluded', rounding: 'down' }],
  ['30A⇥850円（935円）', amperes({ 30: '935' }), { roles: { '850円': 'out', '935円': 'amperes' } }],
  ['30A⇥935 / ※解約手数料は2,000円（税別）です。', amperes({ 30: '935' })],
  ['⇥旧⇥新 / 30A⇥850⇥900 / 40A⇥1000⇥1200 / 50A⇥1300⇥', amperes({ 30: '900', 40: '1200' }), column(2)],
  ['10A・15A・20A・30A⇥900', amperes({ 10: '900', 15: '900', 20: '900', 30: '900' })],
  ['30A,935.25 / 40A,"1,247.00" / 50A,1,500', amperes({ 30: '935.25', 40: '1247', 50: '1500' })],
  ['30A 935円 (税抜 850円) / 40A：1,200円', amperes({ 30: '935', 40: '1200' })],
  ['30A⇥ / 40A⇥1200 / 50A⇥#DIV/0! / 60A⇥未定 / 20A⇥600', amperes({ 20: '600', 40: '1200' })],
  ['30A⇥40A / 900⇥1200', amperes({ 30: '900', 40: '1200' })],
  ['30A / 900円 / 40A / 1,200円', amperes({ 30: '900', 40: '1200' })],
  [
    '契約電流(A)⇥30⇥40 / 基本料金⇥900⇥1200',
    amperes({ 30: '900', 40: '1200' }),
    { roles: { 900: { kind: 'amperes', size: '30' }, 1200: { kind: 'amperes', size: '４０Ａ' } } },
  ],
  [
    '"契約電流10Aにつき↵（基本料金）"⇥300',
    amperes({ 10: '300', 15: '450', 20: '600', 30: '900', 40: '1200', 50: '1500', 60: '1800' }),
  ],
  ['基本料金（6kVA以上）⇥1kVA⇥300', { basic: { perKva: { price: '300' } } }],
  [
    '最初の10kWまで⇥2,400 / 10kWをこえる1kWにつき⇥410',
    { basic: { perKw: { first: { upTo: 10, price: '2400' }, price: '410' } } },
  ],
  [
    '昼間時間（7時～23時）⇥30 / ナイトタイム（２３：００〜翌７：００）⇥20',
    {
      energy: {
        bands: [band(1, '昼間時間（7時～23時）', '30'), band(2, 'ナイトタイム（２３：００〜翌７：００）', '20')],
      },
    },
  ],
  [
    '昼間⇥最初の90kWhまで⇥20 / ⇥90kWhをこえる分⇥25 / 夜間⇥⇥15',
    {
      energy: {
        bands: [
          { id: 'band-1', label: '昼間', tiers: [{ upToKwh: 90, price: '20' }, { price: '25' }] },
          band(2, '夜間', '15'),
        ],
      },
    },
    { roles: { 25: { kind: 'band', name: '昼間' } } },
  ],
  ['夏季(7〜9月)⇥27 / その他季⇥25', summer({ months: [7, 8, 9] }), { roles: { 27: { season: '7〜9' } } }],
  [
    '夏季（7月1日〜9月30日）⇥27 / その他季⇥25',
    summer({ from: '07-01', to: '09-30' }),
    { roles: { 27: { season: '7月1日〜9月30日' } } },
  ],
  [
    '昼間⇥夏季・冬季⇥30 / ⇥その他季⇥25 / 夜間⇥⇥15',
    {
      energy: {
        bands: [band(1, '昼間', '25'), band(2, '夜間', '15')],
        seasons: [{ months: [1, 2, 7, 8, 9, 12], bands: [band(1, '昼間', '30'), band(2, '夜間', '15')] }],
      },
    },
    { roles: { 30: { season: '7〜9・12〜2' }, 25: { kind: 'band', name: '昼間' } } },
  ],
])
  test(`tariff: ${text}`, () =>
    assert.deepEqual(taken(TARIFF, text, choices).prices.data.tariffs, [{ ...amperes({}), ...expected }]));

test('a table that could mean two things is not taken as it stands', () => {
  for (const [target, text] of [
    [FUEL, '2027年1月分 1.20 ～ 1.50円'],
    [FUEL, '月⇥支援なし⇥支援あり / 2027年1月⇥-7.72⇥-12.22'],
    [TARIFF, '⇥税抜⇥税込 / 30A⇥850⇥935'],
    [TARIFF, '30A⇥900 / 基本料金⇥300円/kVA'],
    [TARIFF, '最低料金⇥666.89'],
    [TARIFF, '30A⇥9O0'],
    [TARIFF, '120kWhまで⇥29,80'],
    [TARIFF, '夏季⇥27 / その他季⇥25'],
  ])
    assert.ok(read(target, text, USUAL).problem, text);
});

test('no words in the table answer for tax, unit or month', () => {
  const { asked, answers, problem } = read(FUEL, '請求月⇥単価（円・税込） / 2027年1月⇥1');
  assert.deepEqual(
    asked.filter((key) => !answers[key]),
    ['tax', 'unit', 'months'],
  );
  assert.match(problem, /質問/);
});

const HELD = { ...amperes({ 30: '900', 40: '1200' }), energy: { tiers } };
for (const [text, others, listed, expected] of [
  ['30A⇥935', 'keep', /^基本料金 40 A：1200.00円$/, amperes({ 30: '935', 40: '1200' })],
  ['300kWh超⇥30.10', 'keep', /120 kWhまで.*300 kWhまで/, { energy: { tiers: tiers.with(2, { price: '30.1' }) } }],
  ['電力量料金⇥26', 'drop', /120 kWhまで.*300 kWhまで/, { energy: { tiers: [{ price: '26' }] } }],
  ['基本料金⇥300円/kVA', 'drop', /30 A.*40 A/, { basic: { perKva: { price: '300' } } }],
])
  test(`over entered prices: ${text}`, () => {
    const unanswered = read(TARIFF, text, USUAL, projectWith(HELD));
    assert.match(unanswered.problem, /質問/);
    assert.match(unanswered.others.map((price) => said(price)).join(), listed);
    assert.deepEqual(taken(TARIFF, text, { others }, projectWith(HELD)).prices.data.tariffs, [
      { ...HELD, ...expected },
    ]);
  });

test('a band is the same band in any width, and keeps its hours', () => {
  const day = { ...band(1, '昼間時間(7時~23時)', '30'), hours: [{ from: '07:00', to: '23:00' }] };
  const held = projectWith({ ...HELD, energy: { bands: [day, band(2, '夜間', '20')] } });
  const [{ energy }] = taken(TARIFF, '昼間時間（7時～23時）⇥38', { others: 'keep' }, held).prices.data.tariffs;
  assert.deepEqual(energy.bands, [{ ...day, price: '38' }, band(2, '夜間', '20')]);
});

test('a charge on top of one plan leaves the figure of another that shared it', () => {
  const shared = { plans: ['a', 'b'], adds: true, name: '容量拠出金', standing: 'official', price: '0.5' };
  assert.deepEqual(taken(TARIFF, '容量拠出金⇥0.7円', {}, projectWith(HELD, [shared])).prices.data.fuel, [
    { ...shared, plans: ['a'], price: '0.7' },
    { ...shared, plans: ['b'] },
  ]);
});

test('a layout is known again with other figures and one more month, but not with other words', () => {
  const sheet = (rows, tax = '税込') => `月⇥支援なし⇥支援あり / ${rows} / ※${tax}です。`;
  const first = taken(FUEL, sheet('2026年12月⇥1⇥2'), { ...column(2), months: 'used' });
  const next = read(FUEL, sheet('2026年12月⇥1⇥2 / 2027年1月⇥▲3⇥▲7.5'), {}, first);
  assert.equal(next.problem, undefined);
  assert.deepEqual(next.taken().prices.data.fuel[0].byMonth, { '2027-01': '2', '2027-02': '-7.5' });
  assert.equal(read(FUEL, sheet('2027年1月⇥1⇥2', '税抜'), {}, first).answers.tax, undefined);
});

test('neither a typed month nor a bound that has changed is carried to the next table', () => {
  const typed = taken(FUEL, '単価⇥1', { roles: { 1: { month: '2027/1' } } });
  assert.match(read(FUEL, '単価⇥2', {}, typed).lines[0].problem, /年月/);
  const bound = taken(TARIFF, '120⇥20 / 以上⇥25', { roles: { 20: { kind: 'tier', size: '120' }, 25: 'tier' } });
  assert.equal(read(TARIFF, '120⇥21 / 以上⇥26', {}, bound).isRemembered, true);
  assert.equal(read(TARIFF, '150⇥21 / 以上⇥26', {}, bound).isRemembered, false);
});

test('a jumble loses no digit on its way to the grid, and is read without an error', () => {
  const cells =
    '30A 2027年1月 2月 9999年 0000年13月 0A ▲ - 1.5 46388 円 銭 " 昼間 夏季 最低料金 15kWhまで 1kVA 年'.split(' ');
  const digitsIn = (text) => text.replace(/\D/g, '');
  let takeable = 0;
  const jumble = fc.array(fc.constantFrom(...cells, '1'.repeat(40), '\t', '\t', '\n', '\n', ',', ' '), {
    maxLength: 20,
    size: 'max',
  });
  fc.assert(
    fc.property(jumble, (pieces) => {
      const text = pieces.join('');
      const shown = gridOf(text)
        .rows.flat()
        .flatMap((cell) => cell.pieces.map((piece) => piece.text));
      assert.equal(digitsIn(shown.join()), digitsIn(text));
      for (const target of [TARIFF, FUEL]) {
        const reading = read(target, text, USUAL);
        assert.doesNotMatch(
          reading.lines.flatMap(({ prices }) => prices.map((one) => said(one))).join(),
          /undefined|NaN/,
        );
        if (!reading.problem && reading.taken()) takeable++;
      }
    }),
    { numRuns: 1500 },
  );
  assert.ok(takeable > 100, `${takeable}`);
});
