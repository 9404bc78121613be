import { expect } from 'chai';
import { programs } from '../../../src/api.ts';
import { CHUBU, NANTO, TOHOKU } from '../../support/households.js';
import { mount, mountFilled, mountProgram } from '../../support/mount.js';

const TODAY = '2026-12-26';
const AFTER_NANTO = '2030-04-01';

/** A retailer's own program, made from a bundled one, on its first question. */
async function mountOwn(id, changes, properties) {
  const own = { ...structuredClone(programs[id]), id: 'own', examples: undefined, ...changes };
  const widget = await mount({ data: JSON.parse(JSON.stringify(own)), programs: 'own', ...properties });
  await widget.waitFor(properties.lang === 'en' ? 'Did you apply' : '申し込みましたか');
  return widget;
}

describe('asking about a campaign that is past', () => {
  it('asks a 東北 customer who switched and stayed about the contract before applying', async () => {
    const widget = await mountProgram(TOHOKU, { asOf: TODAY });
    await widget.press('はい');
    expect(widget.heading()).to.equal('お申込み前のご契約は、どれでしたか？');
    expect(widget.text('.question')).to.not.match(/今の|すでに/);
    await widget.press('プランを切り替えた', 'eねっと', '12,000円');
    expect(widget.heading()).to.include('割引されていたはずです');
  });

  it('asks a 中部 customer about the home that they had then', async () => {
    const widget = await mountProgram(CHUBU, { asOf: TODAY });
    await widget.press('はい', 'どちらもいない');
    expect(widget.heading()).to.equal('当時のお住まいに引っ越して、電気を使い始めたのはいつでしたか？');
    expect(widget.text('.question')).to.include('そのころは引っ越していなかった');
  });

  for (const [lang, label, asked] of [
    ['ja', '現在、ガスもご契約ですか？', '当時、ガスもご契約でしたか？'],
    ['ja', '今のお住まいは持ち家ですか？', '当時のお住まいは持ち家でしたか？'],
    ['ja', '今回、「いまがお得」の案内が届いていますか？', '今回、「いまがお得」の案内が届いていましたか？'],
    ['ja', '4月1日現在、今治市にお住まいですか？', '4月1日現在、今治市にお住まいでしたか？'],
    ['en', 'Is your current home rented now?', 'Was your home rented at the time?'],
    ['en', 'Did you sign the form that is attached?', 'Did you sign the form that is attached?'],
  ]) {
    it(`puts a retailer’s own question in the past: ${label}`, async () => {
      const { questions, conditions } = programs[TOHOKU];
      const changes = {
        questions: [{ id: 'own', type: 'boolean', label }, ...questions],
        conditions: [{ test: 'is', answer: 'own', value: true, label: 'Own' }, ...conditions],
      };
      const widget = await mountOwn(TOHOKU, changes, { asOf: TODAY, lang });
      await widget.press(lang === 'ja' ? 'はい' : 'Yes');
      expect(widget.heading()).to.equal(asked);
    });
  }

  it('names no one year for a window that crosses two', async () => {
    const window = { from: '2024-10-28', to: '2025-01-10' };
    const widget = await mountOwn(TOHOKU, { window }, { asOf: TODAY });
    expect(widget.heading()).to.equal('受付期間中に、この割引に申し込みましたか？');
    await widget.press('はい', '切り替えた');
    expect(widget.heading()).to.equal('当時申し込んだ料金プランはどれでしたか？');
  });
});

describe('a period whose start is not known', () => {
  it('asks someone who applied for なんと in 2028 about the whole window, and gives no date', async () => {
    const widget = await mountProgram(NANTO, { asOf: AFTER_NANTO });
    expect(widget.text('.question')).to.match(/^受付期間中に、.*2026年4月1日〜2030年3月31日/);
    await widget.press('はい', '当時活動していた', 'いいえ', 'なし', 'プランB', '30 A', '月ごとの内訳', '条件と前提');
    // 264.09 × 36, whichever day it was.
    expect(widget.text('.figures')).to.equal('電気代が 毎月264円割引 3年間で9,507円（毎月264.09円）');
    expect(widget.text()).to.not.match(/幅を|幅は|203[1-3]|2030年3月31日として|成立する日：|始まったら|検針日を入れて/);
    await widget.press('契約が成立する日');
    await widget.answer('2028/6/1');
    expect(widget.all('.timeline .axis')).to.have.length(1);
  });

  it('offers no what-if that would rest on the day, and has the exact amount in its table', async () => {
    const widget = await mountProgram(NANTO, { asOf: AFTER_NANTO });
    await widget.press('はい');
    expect(widget.text('.question')).to.include('着任する予定だった').and.not.include('これから');
    await widget.press('当時活動していた', 'いいえ', 'なし', 'プランB', '40 A', '月ごとの内訳');
    expect(widget.text('.months'))
      .to.include('352.12円')
      .and.not.match(/もしも|約350円/);
  });

  it('gives no end from a reading day alone', async () => {
    const widget = await mountFilled(NANTO, {}, {}, { asOf: AFTER_NANTO });
    await widget.press('回答を見直す', 'はい', '月ごとの内訳', '条件と前提');
    expect(widget.text())
      .to.include('1〜36回目')
      .and.not.match(/203[1-3]|幅を/);
  });

  it('starts なんと after the other 応援プラン, and says so', async () => {
    const widget = await mountProgram(NANTO, { asOf: TODAY });
    await widget.press('いま活動している', 'いいえ', '1つ', 'プランB', '30 A', '月ごとの内訳');
    expect(widget.text('.period')).to.equal('期間：ほかのプラン・割引が終わった後、最初の検針日から36か月間');
    expect(widget.text('.cautions')).to.include('そのプランが終わった後に始まります');
    expect(widget.all('.timeline .axis, tr.after')).to.eql([]);
    await widget.press('最終日はいつですか');
    await widget.answer('2027/8/20');
    await widget.press('検針日を入れて');
    await widget.answer('10');
    expect(widget.text('.period')).to.include('2027年9月10日〜2030年9月9日');
  });

  it('says that it may have to wait where the other plans are not known', async () => {
    const widget = await mountProgram(NANTO, { asOf: TODAY });
    await widget.press('いま活動している', 'いいえ', 'わからない', 'プランB', '30 A');
    expect(widget.text('.period')).to.include('ある場合は、その終了後');
  });
});

describe('the papers to bring', () => {
  it('are the 応援市民’s for one who has yet to take up a post', async () => {
    const widget = await mountProgram(NANTO, { asOf: TODAY });
    await widget.press('これから着任する', 'はい', 'はい', 'いいえ', 'なし', 'プランB', '30 A', 'お申込みとご注意');
    expect(widget.text()).to.include('応援市民登録者証').and.not.include('委嘱状');
  });

  it('are the 協力隊’s where the offer is to apply after taking it up', async () => {
    const widget = await mountProgram(NANTO, { asOf: TODAY });
    await widget.press('これから着任する', 'いいえ', 'いいえ', 'なし', 'プランB', '30 A', 'お申込みとご注意');
    expect(widget.text()).to.include('委嘱状').and.not.include('応援市民登録者証');
  });
});
