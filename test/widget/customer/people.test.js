import { expect } from 'chai';
import { CHUBU, NANTO, PUBLISHED_BILL, TOHOKU } from '../../support/households.js';
import { mountProgram } from '../../support/mount.js';

const TODAY = '2026-12-20';

/** The whole yen in a text, in order. */
const yenIn = (text) =>
  [...text.matchAll(/([\d,]+)(?=[円〜])/g)].map(([, digits]) => Number(digits.replaceAll(',', '')));

/** The likeliest total on the result, and its range. */
function totalOn(widget) {
  const [likely, low, high] = yenIn(widget.text('.figures > :last-child dd'));
  return { likely, low, high };
}

describe('the people it is for', () => {
  it('a 協力隊 member who knows neither plan, amperes nor reading day', async () => {
    const widget = await mountProgram(NANTO, { asOf: TODAY });
    await widget.press('わからない', 'いま活動している', 'いいえ', 'なし');
    expect(widget.heading()).to.equal('あかりプランでご契約なら対象です');
    expect(widget.text('.summary')).to.match(/プランBの場合 1か月あたり 176〜528円 合計 36か月分 6,338〜19,014円/);
  });

  it('the same on another plan', async () => {
    const widget = await mountProgram(NANTO, { asOf: TODAY });
    await widget.press('その他のプラン', 'いま活動している', 'いいえ', 'なし');
    expect(widget.heading()).to.equal('プランを切り替えると対象になります');
    expect(widget.text('.figures')).to.include('176〜528円');
    expect(widget.result()).to.include({ eligibility: 'ineligible', total: '0.00' });
  });

  it('a 応援市民 on plan C who has no bill at hand', async () => {
    const widget = await mountProgram(NANTO, { asOf: TODAY });
    await widget.press('プランC', '活動したことはない', 'はい', 'はい', 'いいえ', 'なし', 'わからない', 'わからない');
    expect(widget.heading()).to.equal('ご回答の内容では、割引の対象です');
    // 30% of 302.50 a kVA is 544.50 at 6 kVA and 907.50 at 10.
    const [, low, high] = yenIn(widget.text('.figures > :first-child dd'));
    expect(low).to.be.within(400, 545);
    expect(high).to.be.within(905, 1200);
    expect(widget.text('.provisos'))
      .to.match(/6〜10 ?kVA/)
      .and.include('北陸');
  });

  it('a 東北 customer on 従量電灯B who pays about 12,000円 and has chosen no plan', async () => {
    const widget = await mountProgram(TOHOKU, { asOf: '2024-11-15' });
    expect(widget.text('.question')).to.include('従量電灯');
    await widget.press('まだ決めていない', 'いまのプランからの切り替え', '12,000円');
    expect(widget.heading()).to.equal('プランを切り替えると対象になります');
    // 15% of two winter bills, which are larger than the year's average.
    expect(totalOn(widget).likely).to.be.within(3600, 6500);
    expect(widget.text('.provisos')).to.include('2025年1月の検針日までに切り替われば対象です');
  });

  it('a Tokyo family on カテエネプラン with a March total and kWh, but no fuel adjustment', async () => {
    const widget = await mountProgram(CHUBU, { asOf: '2024-04-15' });
    await widget.press('カテエネプラン', 'ない', 'はい', 'はい', 'それ以外', 'わからない', 'わからない');
    await widget.press('もっと正確に', '請求額と使用量');
    await widget.fill({ month: '2024-03', total: '11,000円', kwh: '380' });
    await widget.press('次へ');
    const { likely, low, high } = totalOn(widget);
    expect(likely).to.be.above(low).and.below(high);
    expect(widget.text('.summary')).to.match(/3か月分（4回の請求に分けて割引）.*2024年6月1日〜2024年8月31日/);
  });

  it('a 70-year-old in 愛知 today, who does not remember applying', async () => {
    const widget = await mountProgram(CHUBU, { asOf: TODAY, applyUrls: { [CHUBU]: '/apply' } });
    expect(widget.heading()).to.equal('2024年に、この割引に申し込みましたか？');
    await widget.press('覚えていない', 'おとくプラン', 'ない', 'はい', '愛知県', '8,000円');
    expect(widget.heading()).to.match(/^お申込み済みなら、約[\d,]+円が割引されていたはずです$/);
    expect(widget.text('.summary')).to.include('2024年7月分〜2024年9月分の明細');
    expect(widget.all('[part=apply], .whatIf, .now')).to.eql([]);
    await widget.press('受付中だったころ');
    expect(widget.text()).to.match(/2024年2月15日時点.*受付中/);
  });

  for (const id of [NANTO, TOHOKU, CHUBU]) {
    it(`someone who answers わからない to everything: ${id}`, async () => {
      const widget = await mountProgram(id);
      while (widget.find('.question')) {
        expect(widget.text('.running')).to.match(/月約?[\d,]+.*〜[\d,]+円/);
        await widget.skip();
      }
      expect(widget.text('.figures')).to.match(/[\d,]+〜[\d,]+円/);
      expect(widget.text('.summary')).to.include('ご確認いただく条件');
    });
  }

  it('someone with the bill for a discounted month', async () => {
    const widget = await mountProgram(CHUBU, { asOf: TODAY });
    await widget.press('はい', 'おとくプラン', 'ない', 'はい', '愛知県', '12,000円', 'もっと正確に', '明細の内訳');
    await widget.fill({ month: '2024-08', ...PUBLISHED_BILL });
    // The bill is January’s, so its fuel price is queried for August.
    await widget.press('はい', '次へ', 'この値で合っています');
    expect(widget.text('.summary')).to.include('2024年8月分の割引は1,376.81円です');
    await widget.press('月ごとの割引額');
    expect(widget.text('tbody b')).to.match(/^約[\d,]+円 \| 1,376.81円 \| 約[\d,]+円$/);
  });
});
