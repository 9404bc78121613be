import { expect } from 'chai';
import { campaign } from '../../support/campaign.js';
import { CHUBU, NANTO, TOHOKU } from '../../support/households.js';
import { mount, mountFilled } from '../../support/mount.js';

async function suppose(kind, values = {}, id = NANTO, answers = {}, mode = 'customer') {
  const widget = await mountFilled(id, answers, {}, { mode });
  await widget.press(...(mode === 'staff' ? [] : ['その他']), kind);
  await widget.fill(values);
  return widget;
}

describe('what if', () => {
  it('I move out: the timeline and the total follow, until it is undone', async () => {
    const widget = await suppose('引っ越したら', { on: '2026/7/25' }, NANTO, { amperes: 40 });
    expect(widget.text('.summary')).to.match(/もしもの試算.*11,796円少なく.*880円/);
    expect(widget.text('.period')).to.include('〜2026年7月24日');
    await widget.press('元の試算に戻す');
    expect(widget.result().total).to.equal('12676.32');
  });

  async function movingOut(count, rules) {
    const program = campaign({
      version: 3,
      window: { from: '2026-12-01' },
      conditions: [{ test: 'applied', label: '申込み' }],
      periods: [{ kind: 'relative', begins: 'next-reading', count }],
      discount: { rules },
    });
    const widget = await mount({
      data: [program],
      programs: 'own',
      asOf: '2026-12-25',
      inputs: { own: { readingDay: 8 } },
    });
    await widget.waitFor('月ごとの内訳');
    await widget.press('引っ越したら');
    return widget;
  }

  it('I move out before a gift comes: it is not promised', async () => {
    const reward = { kind: 'gift', name: 'ギフトカード', monthsAfterStart: 3 };
    const widget = await movingOut(1, [{ kind: 'once', value: '5000', reward }]);
    await widget.fill({ on: '2027/3/1' });
    expect(widget.text('.summary')).to.include('受けられない場合があります').and.not.include('合計は変わりません');
    await widget.fill({ on: '2027/8/20' });
    expect(widget.text('.summary')).to.include('合計は変わりません').and.not.include('受けられない場合');
  });

  it('I move out before points are earned: the yen are not all that is lost', async () => {
    const reward = { kind: 'points', name: 'ポイント' };
    const widget = await movingOut(12, [
      { kind: 'fixed', value: '100' },
      { kind: 'once', value: '10000', onBill: 12, adds: true, reward },
    ]);
    await widget.fill({ on: '2027/8/20' });
    expect(widget.text('.summary')).to.include('少なくなります。お受け取り前の特典は');
  });

  it('I change amperes', async () => {
    const widget = await suppose('契約を変えたら', { on: '2028/2/22' });
    await widget.press('50 A');
    expect(widget.result().total).to.equal('12075.27');
    expect(widget.text('.summary')).to.include('2,568円多く');
  });

  it('I change from amperes that I do not know: the new size may be more or less', async () => {
    const widget = await mountFilled(NANTO, { amperes: undefined });
    await widget.press('わからない', '契約を変えたら');
    await widget.fill({ on: '2028/2/22' });
    await widget.press('40 A');
    expect(widget.text('.figures')).to.not.include('毎月');
    expect(widget.text('.summary'))
      .to.include('もしもの試算')
      .and.not.match(/多くなり|少なくなり/);
  });

  it('I change plan', async () => {
    const widget = await suppose('契約を変えたら', {
      on: '2026/6/10',
      plan: 'nanto-akari-c',
      monthlyBasic: '2000',
    });
    expect(widget.result().total).to.equal('21264.09');
    await widget.fill({ plan: 'other' });
    expect(widget.result().total).to.equal('264.09');
  });

  it('I cancel', async () =>
    expect((await suppose('割引をやめたら', { on: '2026/7/25' })).result().total).to.equal('792.27'));

  it('I apply a month later', async () => {
    expect((await suppose('申込みが1か月遅れたら')).text('.period')).to.include('2026年6月10日〜2029年6月9日');
  });

  it('days counted from an application yet to be made name its day', async () => {
    expect((await mountFilled(NANTO)).text('.period')).to.include(
      '2026年5月10日〜2029年5月9日（4月20日にお申込みの場合）',
    );
    expect((await mountFilled(TOHOKU)).text('.period')).to.not.include('お申込みの場合');
  });

  it('I apply a month later and miss the deadline', async () => {
    const widget = await suppose('申込みが1か月遅れたら', {}, TOHOKU, { appliedOn: '2024-12-01' });
    expect(widget.text('.dates')).to.match(/対象外.*約3,000円少なく/);
  });

  it('I use nothing for a month', async () =>
    expect((await suppose('電気を使わなかったら', { month: '2026-08' })).result().total).to.equal('9375.19'));

  it('it is revoked: the repayment is certain for なんと and possible for 中部', async () => {
    const revoked = async (on, id) => (await suppose('取り消されたら', { on }, id, {}, 'staff')).text('.figures');
    expect(await revoked('2026/7/20', NANTO)).to.include('お返しいただく金額：528円');
    expect(await revoked('2024/8/25', CHUBU)).to.include('お返しいただくことがある金額：約2,000円');
  });

  it('it is revoked with the amperes unknown: two bills of 176 to 528 are repaid', async () => {
    const widget = await mountFilled(NANTO, { amperes: undefined }, {}, { mode: 'staff' });
    await widget.press('取り消されたら');
    await widget.fill({ on: '2026/7/20' });
    expect(widget.text('.figures')).to.include('お返しいただく金額：352〜1,056円');
  });

  it('I move out before it starts: nothing would be received', async () => {
    const widget = await suppose('引っ越したら', { on: '2026/5/1' });
    expect(widget.heading()).to.equal('この場合、割引は受けられません');
    expect(widget.all('.good, .figures')).to.eql([]);
  });

  it('I move out before September, and have yet to apply: that rules me out', async () => {
    const widget = await suppose('引っ越したら', { on: '2024/7/20' }, CHUBU);
    expect(widget.text('.summary')).to.match(/対象外.*9月の検針日より前/);
  });

  it('offers only what the terms know, and a revocation only to staff', async () => {
    expect((await suppose('引っ越したら', {}, TOHOKU, {}, 'staff')).text('.dates')).to.not.match(/やめたら|取り消/);
    expect((await suppose('引っ越したら')).text('.dates'))
      .to.include('やめたら')
      .and.not.include('取り消');
  });

  it('drops the supposition while its date is invalid', async () => {
    const widget = await suppose('引っ越したら', { on: '2026/7/25' });
    await widget.fill({ on: '2026/7/32' });
    await widget.key('Enter');
    expect(widget.text('.error')).to.include('日付はありません');
    expect(widget.text('.supposed')).to.equal('');
  });
});

describe('details for staff', () => {
  it('are not offered to a customer', async () => {
    const widget = await mountFilled(TOHOKU);
    await widget.press('条件と前提');
    expect(widget.text()).to.not.match(/実際の検針日|取り決めた/);
  });

  it('take actual reading days, and refuse them out of order', async () => {
    const widget = await mountFilled(TOHOKU, {}, {}, { mode: 'staff' });
    await widget.press('実際の検針日');
    await widget.fill({ 'readings-2025-01': '2025/2/14' });
    expect(widget.text()).to.include('順序');
    await widget.fill({ 'readings-2025-01': '1/14' });
    expect(widget.text('.period')).to.include('2025年1月14日〜2025年3月11日');
  });

  it('take an agreed period', async () => {
    const widget = await mountFilled(TOHOKU, { planStartsOn: '2025-01-20' }, {}, { mode: 'staff' });
    expect(widget.result().eligibility).to.equal('ask-retailer');
    await widget.press('取り決めた割引期間');
    await widget.fill({ first: '2025-03', last: '2025-04' });
    expect(widget.text('.summary')).to.match(/対象です.*2025年2月12日〜2025年4月11日/);
  });
});

describe('what if I change amperes, on a share of the bill', () => {
  async function resized(widget, on, amperes) {
    await widget.press('契約を変えたら');
    await widget.fill({ on });
    await widget.press(amperes);
    return widget.text('.summary');
  }

  // 30 A more is 3 × 369.60 a month, and 15% of that is 166.32 on each of two bills.
  it('adds 15% of the difference to a bill that was given', async () => {
    const typicalBill = { basic: '1053.80', energy: '9000' };
    const widget = await mountFilled(TOHOKU, {}, { typicalBill });
    expect(await resized(widget, '2025/1/1', '60 A')).to.include('約330円多く');
  });

  it('is not offered on a plan whose own prices are not known', async () => {
    const typicalBill = { basic: '4356', energy: '12000' };
    const widget = await mountFilled(TOHOKU, { plan: 'tohoku-smart-time' }, { typicalBill });
    await widget.press('契約を変えたら');
    expect(widget.text('.dates')).to.include('変更後のプラン').and.not.include('変更後の契約容量');
  });

  it('names the present size that it assumed, and gives no two totals beside their difference', async () => {
    const widget = await mountFilled(TOHOKU, {}, { typicalBill: undefined });
    await widget.press('12,000円');
    expect(await resized(widget, '2025/1/1', '60 A')).to.include('変更前の契約アンペア：40Aとして計算');
    expect(widget.text('.dates .supposed')).to.include('多くなります').and.not.include('→');
  });

  for (const [id, on] of [
    [TOHOKU, '2025/1/1'],
    [CHUBU, '2024/6/1'],
  ])
    it(`is offered on ${id} after a rough amount`, async () => {
      const widget = await mountFilled(id, {}, { typicalBill: undefined });
      await widget.press('12,000円');
      expect(await resized(widget, on, '60 A'))
        .to.include('もしもの試算')
        .and.not.include('変わりません');
    });
});
