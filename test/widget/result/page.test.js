import { expect } from 'chai';
import { gasSet } from '../../support/campaigns.js';
import { CHUBU, NANTO, TOHOKU } from '../../support/households.js';
import { mount, mountFilled, mountProgram } from '../../support/mount.js';

describe('a campaign’s page', () => {
  it('has 中部’s answers, both periods, each bill and 引っ越したら？ in sight', async () => {
    const widget = await mountFilled(CHUBU);
    // A tenth of 1,000 + 9,000.
    expect(widget.text('.big-figure')).to.equal('毎月約1,000円割引');
    expect(widget.text('.answered')).to.equal('愛知県・おとくプラン・検針日10日 回答を変更');
    expect(widget.text('.lane')).to.match(/^わが家.*6月10日〜2024年9月9日 \| 参考.*6月1日〜2024年8月31日$/);
    expect(widget.all('.bills li')).to.have.length(3);
    expect(widget.text('.chip')).to.equal('引っ越したら？ | 契約を変えたら？');
  });

  it('leads with a month’s mean where the bills differ, and names the bills by their months', async () => {
    const widget = await mountProgram(TOHOKU);
    await widget.press('切り替える', 'eねっと', '12,000円');
    expect(widget.text('.figures')).to.match(/月平均約[\d,]+円割引 2か月で約[\d,]+円割引/);
    const nanto = await mountFilled(NANTO, {}, { readingDay: undefined });
    await nanto.press('月ごとの内訳');
    expect(nanto.text('.months table'))
      .to.match(/\d月分/)
      .and.not.include('回目');
  });

  it('draws no timeline for a period with no end', async () => {
    const endless = { ...gasSet, periods: [{ kind: 'relative', begins: 'next-reading' }] };
    const { input, asOf } = gasSet.examples[0];
    const widget = await mount({ data: endless, programs: gasSet.id, asOf, inputs: { [gasSet.id]: input } });
    await widget.waitFor('期限なし');
    expect(widget.text('.timeline')).to.include('期限なし');
    expect(widget.all('.timeline svg')).to.eql([]);
  });

  it('says in words that it has ended, and speaks of then', async () => {
    const widget = await mountFilled(CHUBU, { appliedOn: '2024-04-15' }, {}, { asOf: '2026-12-20' });
    expect(widget.text('.summary')).to.match(/はずです.*2024年9月30日に終了しました.*当時の電気代が/);
  });

  it('tells the host of an offer as it is shown', async () => {
    const widget = await mountFilled(NANTO, { plan: 'other' });
    await widget.press('プランB');
    // 36 × 264.09.
    expect(widget.result()).to.include({ eligibility: 'ineligible', shown: 'offer', likely: '9507.24' });
    expect((await mountFilled(NANTO, { hadThisDiscount: true })).result()).to.include({
      shown: 'refused',
      likely: null,
    });
  });

  it('applies from the tablet by a QR code, and opens no other tab', async () => {
    const applyUrls = { [NANTO]: 'https://retailer.example/?a={amperes}' };
    const widget = await mountFilled(NANTO, {}, {}, { mode: 'staff', applyUrls });
    await widget.press('QRコードで申し込む');
    expect(widget.all('.summary .qr')).to.have.length(1);
    expect(widget.all('a[href*="retailer.example"]')).to.eql([]);
    expect(widget.events.at(-1)).to.deep.include({
      name: 'apply',
      detail: { program: NANTO, plan: 'nanto-akari-b', programs: [NANTO], saving: null },
    });
    await widget.fill({ readingDay: '99' });
    expect(widget.all('.summary .qr')).to.eql([]);
  });
});
