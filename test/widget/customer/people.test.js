import { expect } from 'chai';
import { thisWinter } from '../../support/campaigns.js';
import { kansaiCampaign, kansaiPrices } from '../../support/kansai.js';
import { CHUBU, NANTO, PUBLISHED_BILL, TOHOKU } from '../../support/households.js';
import { mount, mountProgram } from '../../support/mount.js';

const TODAY = '2026-12-21';

/** The whole yen in a text, in order. */
const yenIn = (text) =>
  [...text.matchAll(/([\d,]+)(?=[円〜])/g)].map(([, digits]) => Number(digits.replaceAll(',', '')));

/** The figure that leads the result, and its range. */
function figureOn(widget) {
  const [likely, low, high] = yenIn(widget.text('.figures').replace(/月平均\S+/, ''));
  return { likely, low, high };
}

async function giveBill(widget, values) {
  await widget.press('明細から');
  await widget.fill(values);
  await widget.press('次へ');
}

describe('the people it is for', () => {
  it('a 協力隊 member who knows neither plan, amperes nor reading day', async () => {
    const widget = await mountProgram(NANTO, { asOf: TODAY });
    await widget.press('いま活動している', 'いいえ', 'なし', 'わからない');
    while (widget.find('.question')) await widget.skip();
    expect(widget.heading()).to.equal('対象のプランでご契約なら、割引の対象です');
    expect(widget.text('.summary')).to.match(/プランBの場合 毎月176〜528円割引 3年間で6,338〜19,014円/);
  });

  it('the same on another plan, who is asked for amperes and never told that the plan is missing', async () => {
    const widget = await mountProgram(NANTO, { asOf: TODAY });
    await widget.press('いま活動している', 'いいえ', 'なし', 'その他のプラン', 'プランB', '30 A', '条件と前提');
    expect(widget.heading()).to.equal('なんとあかりプランをご契約いただくと対象です');
    expect(widget.text()).to.include('毎月264円割引').and.not.include('未回答');
    expect(widget.result()).to.include({ eligibility: 'ineligible', total: '0.00' });
  });

  it('a 応援市民 on plan C who has no bill at hand', async () => {
    const widget = await mountProgram(NANTO, { asOf: TODAY });
    await widget.press('活動したことはない', 'はい', 'はい', 'いいえ', 'なし', 'プランC');
    while (widget.find('.question')) await widget.skip();
    expect(widget.heading()).to.equal('割引の対象です');
    // 30% of 302.50 a kVA is 544.50 at 6 kVA and 907.50 at 10.
    const { low, high } = figureOn(widget);
    expect(low).to.be.within(400, 545);
    expect(high).to.be.within(905, 1200);
    expect(widget.text('.provisos'))
      .to.match(/6〜10 ?kVA/)
      .and.include('北陸');
  });

  it('a 東北 customer on 従量電灯B who pays about 12,000円 and has chosen no plan', async () => {
    const widget = await mountProgram(TOHOKU, { asOf: '2024-11-15' });
    await widget.press('切り替える', 'まだ決めていない', '12,000円');
    expect(widget.heading()).to.equal('プランを切り替えると対象になります');
    // 15% of two bills, whose charges are above what is paid, as the fuel adjustment is negative.
    expect(figureOn(widget).likely).to.be.within(3600, 5000);
    expect(widget.text('.points')).to.include('2025年1月の検針日までにプランが切り替わる');
  });

  it('a Tokyo family on カテエネプラン with a March total and kWh, but no fuel adjustment', async () => {
    const widget = await mountProgram(CHUBU, { asOf: '2024-04-15' });
    await widget.press('2001年', 'はい', 'それ以外');
    await widget.press('カテエネプラン', 'ない');
    await giveBill(widget, { month: '2024-03', total: '11,000円', kwh: '380' });
    const { likely, low, high } = figureOn(widget);
    expect(likely).to.be.above(low).and.below(high);
    expect(widget.text('.summary')).to.match(/3か月で約.*2024年6月1日〜2024年8月31日/);
  });

  it('a 70-year-old in 愛知 today, who does not remember applying', async () => {
    const widget = await mountProgram(CHUBU, { asOf: TODAY, applyUrls: { [CHUBU]: '/apply' } });
    expect(widget.heading()).to.equal('2024年に、この割引に申し込みましたか？');
    await widget.press('覚えていない', '1960年', '愛知県', 'おとくプラン', 'ない', '8,000円');
    expect(widget.heading()).to.match(/^お申込み済みなら、約[\d,]+円が割引されていたはずです$/);
    expect(widget.all('[part=apply]')).to.eql([]);
    await widget.press('条件と前提', '受付中だったころ');
    expect(widget.text()).to.match(/2024年2月15日時点.*終了しました/);
  });

  for (const id of [NANTO, TOHOKU, CHUBU]) {
    it(`someone who answers わからない to everything: ${id}`, async () => {
      const widget = await mountProgram(id);
      while (widget.find('.question')) {
        expect(widget.text('.running')).to.match(/[\d,]+円割引/);
        await widget.skip();
      }
      expect(widget.text('.figures')).to.match(/[\d,]+〜[\d,]+円/);
      expect(widget.heading()).to.not.include('ご回答の内容では');
      expect(widget.all('.points li')).to.not.be.empty;
    });
  }

  it('someone with the bill for a discounted month', async () => {
    const widget = await mountProgram(CHUBU, { asOf: TODAY });
    await widget.press('はい', '1960年', '愛知県', 'おとくプラン', 'ない', '明細から入力', '内訳も入力する');
    await widget.fill({ month: '2024-08', total: '12523', discount: '1376.81', ...PUBLISHED_BILL });
    // The bill is January’s, so its fuel price is queried for August.
    await widget.press('はい', '次へ', 'この値で合っています');
    expect(widget.text('.summary')).to.match(/^割引されています.*2024年8月分の割引は1,376.81円です/);
    await widget.press('月ごとの内訳');
    expect(widget.text('tbody b')).to.match(/^約[\d,]+円 \| 1,376.81円 \| 約[\d,]+円$/);
  });

  it('a 南砺 resident on plan B who was never in the 協力隊', async () => {
    const widget = await mountProgram(NANTO, { asOf: TODAY });
    await widget.press('活動したことはない', 'いいえ', 'はい');
    expect(widget.text('.summary'))
      .to.match(/対象外です.*協力隊/)
      .and.not.match(/登録|対象になります/);
  });

  it('someone who takes up a 協力隊 post next April, now with 北陸電力', async () => {
    const widget = await mountProgram(NANTO, { asOf: TODAY });
    await widget.press('これから着任する', 'いいえ', 'いいえ', 'なし', '他社を利用中', 'プランB', '40 A');
    expect(widget.heading()).to.equal('次の2つで対象になります');
    expect(widget.text('ol.points li')).to.match(/^協力隊に着任して.* \| .*プラン.*をご契約ください。$/);
    expect(widget.text('.figures')).to.include('毎月352円割引 3年間で12,676円');
  });

  it('a Yokohama couple who move out in July', async () => {
    const widget = await mountProgram(CHUBU, { asOf: '2024-04-20' });
    await widget.press('2001年');
    expect(widget.heading()).to.include('引っ越');
    await widget.press('いいえ');
    expect(widget.heading()).to.equal('ご回答の内容では、割引の対象外です');
  });

  it('an all-electric 仙台 family who pay 35,000円 in winter and do not know their plan', async () => {
    const widget = await mountProgram(TOHOKU, { asOf: '2024-12-10' });
    await widget.press('切り替える', 'まだ決めていない');
    expect(widget.heading()).to.equal('冬の電気代はだいたいいくらですか？');
    await widget.press('金額を入力する');
    await widget.answer('35,000');
    // 15% of two bills of 35,000 is 10,500, and the charges are above what is paid.
    expect(figureOn(widget).likely).to.be.within(10_500, 13_500);
    expect(widget.text()).to.include('夜間').and.not.include('安くなります');
  });

  it('a 盛岡 customer today, with the February 2025 bill', async () => {
    const widget = await mountProgram(TOHOKU, { asOf: TODAY });
    await widget.press('はい', '切り替えた', 'eねっと');
    await giveBill(widget, { month: '2025-02', total: '18,432', kwh: '480', discount: '3,798' });
    expect(widget.heading()).to.equal('割引されています');
    for (const [discount, answer] of [
      ['0', '割引されていないようです'],
      ['500', '判断できません'],
    ]) {
      await widget.change('明細');
      await widget.fill({ discount });
      await widget.press('次へ');
      expect(widget.heading()).to.equal(answer);
      expect(widget.text('.summary')).to.include('対象だった場合').and.not.include('明細で確かめる');
    }
  });

  it('a 名古屋 student on the last day, on a page with no apply link', async () => {
    const widget = await mountProgram(CHUBU, { asOf: '2024-05-31' });
    await widget.press('2001年', 'はい', '愛知県', 'おとくプラン', 'ない', '5,000円');
    expect(widget.text('.summary')).to.include('本日中に会員サイトからお申し込みください');
  });

  it('an 大阪 family asking about this winter’s government support', async () => {
    const widget = await mount({ data: thisWinter, programs: thisWinter.id, asOf: TODAY });
    await widget.waitFor('都道府県');
    await widget.answer('大阪府');
    await widget.press('12,000円', '条件と前提');
    expect(widget.text())
      .to.match(/3か月で約[\d,]+円割引.*関西/)
      .and.not.include('アンペア');
  });

  it('a 関西電力 customer at another retailer’s counter', async () => {
    const data = [kansaiCampaign, kansaiPrices];
    const widget = await mount({ data, programs: kansaiCampaign.id, asOf: TODAY, mode: 'staff' });
    await widget.waitFor('他社を利用中');
    await widget.press('他社を利用中');
    expect(widget.text()).to.include('どのプランをご契約になりますか？');
    widget.find('#newPlan-to input').click();
    await widget.settle();
    // The campaign takes off the 最低料金 of 520.
    expect(widget.text('.figures')).to.include('520円');
  });
});
