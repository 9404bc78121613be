import { expect } from 'chai';
import hokkaido from '../../../src/prices/areas/hokkaido.json';
import tokyo from '../../../src/prices/areas/tokyo.json';
import { campaign } from '../../support/campaign.js';
import { TOHOKU } from '../../support/households.js';
import { mount, mountFilled, mountProgram, printed } from '../../support/mount.js';

const CHEAPER = '今より安くなる？';

// Invented prices. The fuel adjustments are given up to January.
const plan = (id, name, basic, fuelCapped) => ({
  plan: id,
  name,
  retailer: 'x',
  months: { first: '2026-04' },
  standing: 'official',
  basic: { flat: basic },
  energy: { tiers: [{ price: '30' }] },
  fuelCapped,
});

const fuelOf = (id, byMonth) => ({ plans: [id], standing: 'official', byMonth });
const YEAR = { kind: 'relative', begins: 'next-reading', count: 12 };

/** It goes by the use, so the use is asked. */
const BY_USE = { discount: { rules: [{ kind: 'percent', value: '5', of: ['energy'] }] } };

/** Another retailer's customer, who would take 新プラン for a sum off each bill. */
async function considering(prices, { off = '100', period = YEAR, kwh, more, ...properties } = {}) {
  const program = campaign({
    version: 3,
    window: { from: '2026-12-01', to: '2027-12-31' },
    questions: [{ id: 'plan', type: 'choice', label: 'プラン', options: [{ value: 'new', label: '新プラン' }] }],
    conditions: [
      { test: 'listed', answer: 'plan', label: '新プラン' },
      { test: 'applied', label: '期間内の申込み' },
    ],
    periods: [period],
    discount: { rules: [{ kind: 'fixed', value: off }] },
    ...more,
  });
  const widget = await mount({
    data: [program, { format: 'denki-savings/prices', version: 3, ...prices }],
    programs: 'own',
    asOf: '2026-12-21',
    inputs: { own: { answers: { plan: 'other' }, readingDay: 10, ...(kwh && { typicalBill: { kwh } }) } },
    ...properties,
  });
  await widget.waitFor('受付中');
  await widget.settle();
  return widget;
}

async function leaving(widget, from = 'old') {
  expect(widget.text('.cheaper')).to.not.match(/[安高]くなります/);
  await widget.fill({ from });
  await widget.settle();
  return widget;
}

/** 旧プラン is 1,000 and 30 a kWh. The fuel adjustments are given for three months. */
function twoPlans({ newBasic = '1000', newFuel = '3', old, next } = {}) {
  const each = (price) => ({ '2026-11': price, '2026-12': price, '2027-01': price });
  return {
    tariffs: [
      { ...plan('old', '旧プラン', '1000', true), retailer: 'よそ', ...old },
      { ...plan('new', '新プラン', newBasic, false), ...next },
    ],
    fuel: [fuelOf('old', each('3')), fuelOf('new', each(newFuel))],
  };
}

/** 新プラン is an area's 従量電灯B with these tiers, and the area's own fuel adjustment for its last five months. */
function beside({ areas: [area], tariffs }, prices, laterFuel) {
  const { basic, energy } = tariffs.at(-1);
  const tiers = energy.tiers.map((tier, index) => ({ ...tier, price: prices[index] }));
  const months = Object.entries(Object.assign({}, ...area.fuel.map(({ byMonth }) => byMonth))).sort();
  return {
    tariffs: [{ ...plan('new', '新プラン'), basic, energy: { tiers } }],
    fuel: [fuelOf('new', { ...Object.fromEntries(months.slice(-5)), ...laterFuel })],
    areas: [{ id: area.id, plans: ['new'] }],
  };
}

async function withBill(prices, options, total) {
  const widget = await considering(prices, { mode: 'staff', ...options });
  await widget.fill({ 'total-month': '2026-12', total, kwh: '300' });
  await widget.settle();
  return widget;
}

describe('will it be cheaper than now?', () => {
  it('prices each plan with its own fuel adjustment, and says so on paper too', async () => {
    const period = { kind: 'bills', bills: { first: '2027-02', last: '2027-04' } };
    const prices = twoPlans({ newBasic: '900', newFuel: '8' });
    const widget = await leaving(await considering(prices, { off: '400', period, kwh: '500' }));
    // 500 × (8 − 3) − 100 = 2,400, less a twelfth of 3 × 400 in the first year.
    for (const text of [widget.text('.cheaper'), printed(widget)])
      expect(text)
        .to.match(/1年目は、旧プランより月平均約2,300円高く.*終了後は、旧プランより月平均約2,400円高く/s)
        .and.match(/旧プラン：2027年1月分・燃料費調整の上限あり.*新プラン：2027年1月分・燃料費調整の上限なし/)
        .and.match(/燃料価格が上がると.*燃料費調整額は毎月変わります/);
  });

  it('has no "after" for a discount with no end', async () => {
    const period = { kind: 'bills', bills: { first: '2027-02' } };
    const widget = await leaving(await considering(twoPlans({ newBasic: '1300' }), { off: '500', period, kwh: '537' }));
    expect(widget.text('.cheaper')).to.include('月平均約200円安く').and.not.include('終了後');
  });

  it('compares 従量電灯B with eねっとバリュー once the customer names it', async () => {
    const widget = await mountFilled(TOHOKU, {}, { typicalBill: { kwh: '300' } });
    await leaving(widget, 'tohoku-juryo-b');
    // 40 A: 1,478.40 against 1,423.40, and a twelfth of twice 15% of 1,423.40 + 10,101.00 is 288.11.
    // eねっとバリュー's prices are known for three of the twelve bills, so neither finding is a claim.
    expect(widget.text('.cheaper')).to.match(
      /1年目は、東北電力の従量電灯Bより月平均約340円安い見込み.*終了後は.*約55円安い見込み/,
    );
    expect(widget.text('.cheaper')).to.include('いまのプランは割引なしの料金で');
  });

  it('does not set a new fuel price against an old one', async () => {
    const prices = beside(tokyo, ['30.35', '36.95', '41.04'], { '2027-09': '-9.15' });
    const widget = await leaving(await considering(prices, { kwh: '300', asOf: '2027-09-01' }), 'tokyo-juryo-b');
    // 300 × 0.5 more, with 100 off.
    expect(widget.text('.cheaper')).to.match(/1年目は.*約50円高くなります.*終了後は.*約150円高くなります/);
  });

  it('finds a plan cheaper that is cheaper on every line', async () => {
    const prices = beside(hokkaido, ['34.77', '41.06', '44.78']);
    const widget = await leaving(await considering(prices, { kwh: '300' }), 'hokkaido-juryo-b');
    expect(widget.text('.cheaper')).to.match(/1年目は.*約400円安くなります.*終了後は.*約300円安くなります/);
  });

  it('makes no claim where the plans cross inside the band of use', async () => {
    const old = { energy: { tiers: [{ upToKwh: 400, price: '27' }, { price: '36' }] } };
    const widget = await considering(twoPlans({ newBasic: '0', old }), { more: BY_USE });
    await widget.answer('東京都');
    await widget.skip();
    await widget.press('4人');
    await leaving(widget);
    // At 400 kWh, 11,800 becomes 12,000.
    expect(widget.text('.cheaper'))
      .to.match(/終了後は、旧プランより月平均約[\d,]+円[安高]い見込みですが、条件しだいで高くも安くも/)
      .and.not.match(/終了後は、旧プランより月平均約[\d,]+円安くなります/);
  });

  it('shows a present cost that agrees with what the customer said', async () => {
    const widget = await considering(twoPlans({ newBasic: '0' }), { more: BY_USE });
    await widget.answer('東京都');
    await widget.press('金額を入力する');
    await widget.answer('16,000');
    await leaving(widget);
    expect(widget.text('.cheaper')).to.include('旧プラン（月平均約16,000円）');
  });

  it('sets a bill against the plan with the discount, and after it', async () => {
    // 1,000 + 300 × (30 + 3 + 4.18) = 12,154.
    const widget = await withBill(twoPlans(), { off: '300' }, '11,940');
    for (const text of [widget.text('.cheaper'), printed(widget)])
      expect(text).to.match(/割引がつくと、この月なら86円安く.*終了後は、この月なら214円高く.*11,940円/s);
  });

  it('says that a bill’s finding leaves out a discount that goes by the use', async () => {
    const widget = await withBill(twoPlans(), { more: BY_USE }, '11,940');
    expect(widget.text('.cheaper')).to.include('割引を含めないと、この月なら214円高く').and.not.include('割引がつくと');
  });

  it('gives 約 and the prices’ month for a tariff that has ended', async () => {
    const widget = await withBill(twoPlans({ next: { months: { first: '2026-04', last: '2026-10' } } }), {}, '12,954');
    expect(widget.text('.cheaper')).to.match(/終了後は、この月なら約800円安く.*新プラン：2026年10月分/);
  });

  it('sets no bill against a month whose fuel adjustment is not known', async () => {
    const widget = await withBill({ ...twoPlans(), fuel: [fuelOf('new', { '2026-10': '3' })] }, {}, '12,954');
    expect(widget.text('.cheaper')).to.include('明細とは比べられません').and.not.include('この月なら');
  });

  it('gives no figure on prices over a year old', async () => {
    const prices = twoPlans({ newBasic: '0', old: { months: { first: '2025-01', last: '2025-06' } } });
    const widget = await leaving(await considering(prices, { kwh: '300' }));
    expect(widget.text('.cheaper')).to.include('2025年6月分までしかわからない').and.not.include('より月平均');
  });

  it('leaves out a campaign that an open answer could take away', async () => {
    const planQuestion = {
      id: 'plan',
      type: 'choice',
      label: 'プラン',
      options: [{ value: 'new', label: '新プラン' }],
    };
    const more = {
      questions: [planQuestion, { id: 'gas', type: 'boolean', label: 'ガス' }],
      conditions: [
        { test: 'listed', answer: 'plan', label: '新プラン' },
        { test: 'is', answer: 'gas', value: true, label: 'ガス' },
        { test: 'applied', label: '期間内の申込み' },
      ],
    };
    const widget = await considering(twoPlans({ newBasic: '1200' }), { off: '500', kwh: '300', more, mode: 'staff' });
    await leaving(widget);
    expect(widget.text('.cheaper')).to.include('割引を含めないと、旧プランより月平均約200円高く');
    await widget.press('はい');
    expect(widget.text('.cheaper')).to.include('1年目は、旧プランより月平均約300円安く');
  });

  it('is not shown under a "what if"', async () => {
    const widget = await leaving(await considering(twoPlans({ newBasic: '0' }), { kwh: '300' }));
    await widget.press('月ごとの', '引っ越す');
    await widget.fill({ on: '2027/6/1' });
    expect(widget.text()).to.include('もしも').and.not.include(CHEAPER);
    expect(printed(widget)).to.not.include(CHEAPER);
  });

  it('gives a discount on old prices 約, with their month', async () => {
    const program = campaign({
      window: { from: '2026-12-01', to: '2033-12-31' },
      questions: [
        { id: 'plan', type: 'choice', label: 'プラン', options: [{ value: 'tokyo-juryo-b', label: '従量電灯B' }] },
      ],
      conditions: [
        { test: 'listed', answer: 'plan', label: '従量電灯B' },
        { test: 'applied', label: '期間内の申込み' },
      ],
      periods: [YEAR],
      discount: { rules: [{ kind: 'percent', value: '100', of: ['basic'] }] },
    });
    async function summaryOn(asOf) {
      const inputs = { own: { answers: { plan: 'tokyo-juryo-b' }, readingDay: 10 } };
      const widget = await mount({ data: [program], programs: 'own', asOf, inputs });
      await widget.waitFor('30 A');
      await widget.press('30 A');
      return widget.text('.summary');
    }
    expect(await summaryOn('2026-12-21')).to.include('毎月1,176円割引');
    expect(await summaryOn('2033-04-20')).to.match(/毎月約1,[12]\d0円割引.*単価は2026年12月分のもの/);
  });

  it('preselects nothing, and asks a new customer for their plan or bill', async () => {
    for (const now of ['切り替える', '他社を利用中']) {
      const widget = await mountProgram(TOHOKU, { asOf: '2024-12-10' });
      await widget.press(now, 'eねっと', '12,000円');
      expect(widget.field('from').value).to.equal('');
      expect(widget.text('.cheaper'))
        .to.include('今の明細')
        .and.not.match(/くなります|同じプラン/);
    }
  });

  it('makes no claim for a plan whose prices are a stand-in', async () => {
    const widget = await mountFilled(TOHOKU, { plan: 'tohoku-family-value' }, { typicalBill: { kwh: '300' } });
    expect(widget.text('.cheaper')).to.include('比べられません').and.not.include('安くなります');
  });
});
