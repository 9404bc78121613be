import { expect } from 'chai';
import { evaluate, programs } from '../../../src/api.ts';
import { CHUBU, household, NANTO, OPEN_ON, TOHOKU } from '../../support/households.js';
import { mount, mountFilled, mountProgram } from '../../support/mount.js';

async function giveLines(widget, basic, energy) {
  await widget.press('請求の内訳');
  await widget.fill({ basic, energy });
  await widget.press('いいえ', '次へ');
}

describe('the cards', () => {
  it('put the open program first, with its days left, and say that the others have ended', async () => {
    const widget = await mount({ asOf: '2026-12-20' });
    const cards = widget.text('.card').split(' | ');
    expect(cards[0]).to.match(/受付中.*あと1,197日.*なんと/);
    expect(cards.slice(1).join()).to.match(/2025年3月31日に終了しました.*当時の割引額.*2024年9月30日に終了しました/);
  });

  it('show a campaign as it stood, and say that it is not today', async () => {
    const widget = await mount({ asOf: '2024-05-31' });
    expect(widget.text()).to.include('2024年5月31日時点の表示です');
    expect(widget.text('.card')).to.match(/^受付中.*本日が最終日.*中部/);
  });

  it('show each verdict and saving once known', async () => {
    const widget = await mount({
      asOf: OPEN_ON[NANTO],
      inputs: { [NANTO]: household(NANTO), [TOHOKU]: household(TOHOKU) },
    });
    expect(widget.text('.card .notice')).to.equal(
      '割引の条件を満たしています 割引の合計 9,507.24円 | 割引の対象外です',
    );
  });
});

describe('なんと', () => {
  it('leads to an eligible result, with 36 bills and their arithmetic', async () => {
    const widget = await mountProgram(NANTO);
    expect(widget.all('[aria-pressed=true]')).to.eql([]);
    await widget.press('プランB', 'いま活動している', 'いいえ');
    await widget.answer('０');
    await widget.press('30 A');
    await widget.answer('10日');
    expect(widget.text('.summary')).to.match(/満たしています.*264.09円.*9,507.24円/);
    expect(widget.text('.timeline')).to.match(/2026年5月10日〜2029年5月9日.*2029年6月分の請求から/);
    expect(widget.text('tfoot')).to.equal('36回の合計 9,507.24円');
    expect(widget.text('.next')).to.match(/委嘱状.*一度限り/);
    await widget.press('全36回を表示', '2029年5月分');
    expect(widget.all('tbody th button')).to.have.length(36);
    expect(widget.text('.working')).to.match(/規約 6\(1\).*264.09円/);
  });

  it('leads to an ineligible result, with what would change it and what cannot', async () => {
    const widget = await mountProgram(NANTO);
    await widget.press('プランB', '活動したことはない', 'いいえ');
    expect(widget.result()).to.include({ eligibility: 'ineligible', total: '0.00' });
    expect(widget.text('.advice')).to.include('応援市民に登録すると').and.include('変えられる条件ではありません');
    expect(widget.text('.prompts')).to.include('申込日').and.not.include('割引期間');
  });
});

describe('東北', () => {
  it('leads to an eligible result', async () => {
    const widget = await mountProgram(TOHOKU);
    await widget.press('ファミリーバリュー', '新しく契約');
    await widget.answer('令和6年12月1日');
    await widget.answer('12');
    await giveLines(widget, '１，１０８円８０銭', '1万円');
    expect(widget.result()).to.include({ eligibility: 'eligible', total: '3332.64' });
    expect(widget.text('tfoot')).to.equal('2回の合計（見込み） 3,332.64円');
    expect(widget.text('.assumed')).to.include('感謝割引');
  });

  it('leads to an ineligible result', async () => {
    const widget = await mountProgram(TOHOKU);
    await widget.press('ファミリーバリュー', '申し込まない');
    expect(widget.heading()).to.equal('割引の対象外です');
  });

  it('once ended, looks back and offers no money', async () => {
    const widget = await mountProgram(TOHOKU, { asOf: '2026-12-20', applyUrls: { [TOHOKU]: '/apply' } });
    await widget.press('わからない', 'ファミリーバリュー', '新しく契約');
    await widget.answer('2024/12/1');
    await widget.answer('12');
    await giveLines(widget, '1000', '9000');
    expect(widget.result()).to.include({ phase: 'ended', total: '3000.00', remaining: '0.00' });
    expect(widget.text('.summary')).to.match(/当時の割引の合計.*これから申し込むことはできません/);
    expect(widget.find('[part=apply]')).to.equal(null);
  });
});

describe('中部', () => {
  async function upToPrefecture() {
    const widget = await mountProgram(CHUBU);
    await widget.press('おとくプラン', 'セットメニュー', '次へ');
    await widget.answer('H27.6.1');
    await widget.press('はい');
    return widget;
  }

  it('follows the readings in the home area, beside the other region’s days', async () => {
    const widget = await upToPrefecture();
    await widget.answer('愛知県');
    await widget.answer('20');
    await giveLines(widget, '1000', '8300');
    expect(widget.text('.lane.discount')).to.include('2024年6月20日〜2024年9月19日');
    expect(widget.text('.lane.other')).to.include('2024年6月1日〜2024年8月31日');
    expect(widget.text('tbody b')).to.equal('930.00円 | 930.00円 | 930.00円');
  });

  it('follows the calendar outside it, and marks the part bills as estimates', async () => {
    const widget = await upToPrefecture();
    await widget.answer('静岡県');
    expect(widget.text('.question')).to.include('富士川');
    await widget.press('いいえ');
    await widget.answer('20');
    await giveLines(widget, '1000', '8300');
    expect(widget.text('tbody b')).to.equal('約570円 | 930.00円 | 930.00円 | 約360円');
  });

  it('leads to an ineligible result', async () => {
    const widget = await mountProgram(CHUBU);
    await widget.press('おとくプラン', 'どれもない');
    await widget.answer('2001/4/1');
    await widget.press('最近は引っ越していない', 'いいえ');
    expect(widget.result().eligibility).to.equal('ineligible');
  });
});

describe('any journey', () => {
  for (const id of [NANTO, TOHOKU, CHUBU]) {
    it(`${id}: わからない never blocks`, async () => {
      const widget = await mountProgram(id);
      for (let turns = 0; widget.find('.question') && turns < 20; turns++) await widget.press('わからない');
      expect(widget.heading()).to.equal('まだ判定できません');
      await widget.press('料金プランはどれですか', 'その他のプラン');
      expect(widget.heading()).to.equal('割引の対象外です');
    });
  }

  it('gives the amount, and the period in words, without a reading day', async () => {
    const widget = await mountFilled(NANTO, {}, { readingDay: undefined });
    await widget.press('わからない');
    expect(widget.text('.result')).to.match(/9,507.24円.*最初の検針日から36か月間.*1回目/);
  });

  it('goes back with the answer still there', async () => {
    const widget = await mountProgram(NANTO);
    await widget.press('プランB', '以前活動していた', '戻る');
    expect(widget.text('[aria-pressed=true]')).to.equal('以前活動していた');
    await widget.press('戻る');
    expect(widget.text('[aria-pressed=true]')).to.equal('なんとあかりプランB');
  });

  it('changes an answer from the result, asking only what that makes necessary', async () => {
    const widget = await mountFilled(NANTO);
    await widget.press('変更: ご契約の料金プラン', 'プランC');
    await widget.answer('1,000.10');
    expect(widget.result().total).to.equal('10801.08');
  });

  it('does not ask the next program what the first has learned', async () => {
    const inputs = { [NANTO]: household(NANTO), [TOHOKU]: household(TOHOKU, {}, { readingDay: undefined }) };
    const widget = await mount({ asOf: OPEN_ON[TOHOKU], inputs });
    await widget.press('結果を見る');
    expect(widget.text('.lane.discount')).to.include('2025年1月10日〜2025年3月9日');
  });

  it('reads back input that gives the same total in the engine', async () => {
    const widget = await mountFilled(TOHOKU, {}, { typicalBill: undefined });
    await widget.press('世帯の人数', '2人', '30 A');
    expect(evaluate(programs[TOHOKU], widget.element.inputs[TOHOKU], { asOf: OPEN_ON[TOHOKU] }).total)
      .to.be.a('string')
      .that.equals(widget.result().total);
  });
});
