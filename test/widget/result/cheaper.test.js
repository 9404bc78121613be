import { expect } from 'chai';
import { NANTO, TOHOKU } from '../../support/households.js';
import { mountFilled } from '../../support/mount.js';

const CHEAPER = '今より安くなる？';
const typicalBill = { kwh: '300' };

// Invented prices. On 300 kWh the old plan charges 1,000 + 9,000 and the new one 1,500 + 9,000.
const flat = (plan, basic, more) => ({
  plan,
  months: { first: '2025-02', last: '2025-03' },
  standing: 'official',
  basic: { flat: basic },
  energy: { tiers: [{ price: '30' }] },
  ...more,
});
const data = {
  format: 'denki-savings/prices',
  version: 2,
  tariffs: [flat('old-plan', '1000', { name: '旧プラン' }), flat('tohoku-smart-time', '1500')],
};

async function onKwh(plan, properties) {
  const widget = await mountFilled(TOHOKU, { plan }, { typicalBill }, properties);
  await widget.waitFor(CHEAPER);
  return widget;
}

describe('will it be cheaper than now?', () => {
  it('is folded for a customer, and compares 従量電灯B with eねっとバリュー', async () => {
    const widget = await onKwh('tohoku-enet-value');
    expect(widget.find('.compared')).to.equal(null);
    await widget.press(CHEAPER);
    // 40 A: 1,478.40 against 1,423.40, and 15% of 1,423.40 + 10,101.00 is 1,728.66.
    expect(widget.text('.cheaper')).to.match(
      /従量電灯Bから.*eねっとバリュー.*割引中は、今より月約1,800円安く.*終了後は、今より月約55円安く/,
    );
    expect(widget.text('.compared')).to.match(/2025年4月分.*プランの差 約−55円 約−55円 割引 約−1,700円 なし/);
  });

  it('says plainly where a retailer’s own plan is dearer', async () => {
    const widget = await onKwh('tohoku-smart-time', { data, mode: 'staff' });
    await widget.fill({ from: 'old-plan' });
    // 15% of 10,500 is 1,575, less the 500.
    expect(widget.text('.cheaper')).to.match(
      /旧プランから.*割引中は、今より月約1,100円安く.*終了後は、今より月約500円高く/,
    );
    expect(widget.text('.compared')).to.include('同じ使用量と単価なら');
  });

  it('makes no claim with a stand-in on either side', async () => {
    const standIn = await onKwh('tohoku-family-value', { mode: 'staff' });
    const unknown = await onKwh('tohoku-enet-value', { mode: 'staff' });
    await unknown.fill({ from: 'other' });
    for (const widget of [standIn, unknown])
      expect(widget.text('.cheaper')).to.include('プランの差額は含めていません').and.not.include('安くなります');
  });

  it('is the discount alone for one who stays on their plan', async () => {
    const widget = await mountFilled(NANTO);
    await widget.press(CHEAPER);
    expect(widget.text('.cheaper')).to.match(/同じプランなら.*月264円/);
  });
});
