import { expect } from 'chai';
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

/** A customer of 旧プラン at 537 kWh, who would take 新プラン for a sum off each bill from February. */
async function compare({ newBasic, newFuel, off, period }) {
  const program = campaign({
    version: 3,
    window: { from: '2026-12-01', to: '2027-01-31' },
    questions: [{ id: 'plan', type: 'choice', label: 'プラン', options: [{ value: 'new', label: '新プラン' }] }],
    conditions: [
      { test: 'listed', answer: 'plan', label: '新プラン' },
      { test: 'applied', label: '期間内の申込み' },
    ],
    periods: [period],
    discount: { rules: [{ kind: 'fixed', value: off }] },
  });
  const tariffs = [plan('old', '旧プラン', '1000', true), plan('new', '新プラン', newBasic, false)];
  const fuel = Object.entries({ old: '3', new: newFuel }).map(([id, price]) => ({
    plans: [id],
    standing: 'official',
    byMonth: { '2027-01': price },
  }));
  const widget = await mount({
    data: [program, { format: 'denki-savings/prices', version: 3, tariffs, fuel }],
    programs: 'own',
    asOf: '2026-12-21',
    inputs: { own: { answers: { plan: 'other' }, readingDay: 10, typicalBill: { kwh: '537' } } },
  });
  await widget.waitFor(CHEAPER);
  expect(widget.text('.cheaper')).to.not.match(/[安高]くなります/);
  await widget.fill({ from: 'old' });
  return widget;
}

describe('will it be cheaper than now?', () => {
  it('prices each plan with its own fuel adjustment, and says so on paper too', async () => {
    const period = { kind: 'bills', bills: { first: '2027-02', last: '2027-04' } };
    const widget = await compare({ newBasic: '900', newFuel: '8', off: '300', period });
    // 537 × (8 − 3) − 100 − 300 = 2,285
    const said =
      /割引中は、今より月約2,300円高く.*旧プラン：2027年1月分の単価・上限あり.*新プラン：2027年1月分の単価・上限なし/s;
    expect(widget.text('.cheaper')).to.match(said);
    expect(printed(widget)).to.match(said);
  });

  it('has no "after" for a discount with no end', async () => {
    const period = { kind: 'bills', bills: { first: '2027-02' } };
    const widget = await compare({ newBasic: '1300', newFuel: '3', off: '500', period });
    expect(widget.text('.cheaper')).to.include('月約200円安く').and.not.include('終了後');
  });

  it('compares 従量電灯B with eねっとバリュー once the customer names it', async () => {
    const widget = await mountFilled(TOHOKU, {}, { typicalBill: { kwh: '300' } });
    await widget.fill({ from: widget.field('from').options[1].value });
    // 40 A: 1,478.40 against 1,423.40, and 15% of 1,423.40 + 10,101.00 is 1,728.66.
    expect(widget.text('.cheaper')).to.match(/割引中は、今より月約1,800円安く.*終了後は、今より月約55円安く/);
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
