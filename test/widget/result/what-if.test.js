import { expect } from 'chai';
import { CHUBU, NANTO, TOHOKU } from '../../support/households.js';
import { mountFilled } from '../../support/mount.js';

async function suppose(kind, values = {}, id = NANTO, answers = {}) {
  const widget = await mountFilled(id, answers);
  await widget.press(kind);
  await widget.fill(values);
  return widget;
}

describe('what if', () => {
  it('I move out: the timeline and the total follow, until it is undone', async () => {
    const widget = await suppose('引っ越す', { on: '2026/7/25' }, NANTO, { amperes: 40 });
    expect(widget.text('.summary')).to.match(/880.30円.*もしもの試算.*11,796.02円少なく/);
    expect(widget.text('.lane.discount')).to.include('〜2026年7月24日');
    await widget.press('元の試算に戻す');
    expect(widget.result().total).to.equal('12676.32');
  });

  it('I change amperes', async () => {
    const widget = await suppose('アンペア・プランを変える', { on: '2028/2/22' });
    await widget.press('50 A');
    expect(widget.result().total).to.equal('12075.27');
    expect(widget.text('.summary')).to.include('2,568.03円多く');
  });

  it('I change plan', async () => {
    const widget = await suppose('アンペア・プランを変える', {
      on: '2026/6/10',
      plan: 'nanto-akari-c',
      monthlyBasic: '2000',
    });
    expect(widget.result().total).to.equal('21264.09');
    await widget.fill({ plan: 'other' });
    expect(widget.result().total).to.equal('264.09');
  });

  it('I cancel', async () =>
    expect((await suppose('割引をやめる', { on: '2026/7/25' })).result().total).to.equal('792.27'));

  it('I apply a month later', async () => {
    expect((await suppose('申込みが1か月遅れる')).text('.lane.discount')).to.include('2026年6月10日〜2029年6月9日');
  });

  it('I apply a month later and miss the deadline', async () => {
    const widget = await suppose('申込みが1か月遅れる', {}, TOHOKU, { appliedOn: '2024-12-01' });
    expect(widget.text('.what-if')).to.match(/対象外.*3,000円少なく/);
  });

  it('I use nothing for a month', async () =>
    expect((await suppose('電気を使わない', { month: '2026-08' })).result().total).to.equal('9375.19'));

  it('it is revoked: the clawback is certain for なんと and possible for 中部', async () => {
    expect((await suppose('取り消される', { on: '2026/7/20' })).text('.summary')).to.include(
      '528.18円を返すことになります',
    );
    expect((await suppose('取り消される', { on: '2024/8/25' }, CHUBU)).text('.summary')).to.include(
      '精算を求められることがあります',
    );
  });

  it('offers only what the terms know', async () => {
    expect((await mountFilled(TOHOKU)).text('.what-if')).to.not.match(/やめる|取り消/);
  });

  it('drops the supposition while its date is invalid', async () => {
    const widget = await suppose('引っ越す', { on: '2026/7/25' });
    await widget.fill({ on: '2026/7/32' });
    await widget.key('Enter');
    expect(widget.text('.error')).to.include('日付はありません');
    expect(widget.text('.supposed')).to.equal('');
  });
});

describe('details', () => {
  it('takes actual reading days, and refuses them out of order', async () => {
    const widget = await mountFilled(TOHOKU);
    await widget.press('実際の検針日');
    await widget.answer('2025/2/14');
    expect(widget.text('.error')).to.include('順序');
    await widget.answer('2025/1/14');
    expect(widget.text('.lane.discount')).to.include('2025年1月14日〜2025年3月11日');
  });

  it('takes an agreed period', async () => {
    const widget = await mountFilled(TOHOKU, { planStartsOn: '2025-01-20' });
    expect(widget.result().eligibility).to.equal('ask-retailer');
    await widget.press('取り決めた割引期間');
    await widget.fill({ first: '2025-03', last: '2025-04' });
    await widget.press('次へ');
    expect(widget.text('.result')).to.match(/満たしています.*2025年2月12日〜2025年4月11日/);
  });
});
