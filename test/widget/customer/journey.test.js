import { expect } from 'chai';
import toyama from '../../../demo/campaigns/toyamakko-2023.json';
import { evaluate, programs } from '../../../src/api.ts';
import { CHUBU, household, NANTO, OPEN_ON, TOHOKU } from '../../support/households.js';
import { mount, mountFilled, mountProgram } from '../../support/mount.js';

describe('the cards', () => {
  it('say what each program is worth before any tap, and which have ended', async () => {
    const cards = (await mount({ asOf: '2026-12-20' })).text('.card').split(' | ');
    expect(cards[0]).to.match(/受付中.*なんと.*3年間、毎月176〜528円割引/);
    expect(cards.slice(1).join()).to.match(
      /2025年3月31日に終了しました.*3人家族なら.か月で約.*2024年9月30日に終了しました.*3人家族なら.か月で約/,
    );
  });

  it('count down only in the last 60 days', async () => {
    const standingOn = async (asOf) => (await mount({ asOf })).text('.standing');
    expect(await standingOn('2030-01-29')).to.not.include('あと');
    expect(await standingOn('2030-01-30')).to.include('あと60日');
  });

  it('show a campaign as it stood, and say that it is not today', async () => {
    const widget = await mount({ asOf: '2024-05-31' });
    expect(widget.text()).to.include('2024年5月31日時点の表示です');
    expect(widget.text('.card')).to.match(/^受付中.*本日が最終日.*中部/);
  });

  it('show each verdict and saving once known', async () => {
    const inputs = { [NANTO]: household(NANTO), [TOHOKU]: household(TOHOKU) };
    expect((await mount({ asOf: OPEN_ON[NANTO], inputs })).text('.card .notice')).to.equal(
      '割引の対象です 毎月264円割引、3年間で9,507円（毎月264.09円） | ご回答の内容では、割引の対象外でした',
    );
  });
});

describe('なんと', () => {
  it('narrows to the yen, with the sen and the arithmetic folded', async () => {
    const widget = await mountProgram(NANTO);
    await widget.press('いま活動している', 'いいえ');
    expect(widget.text('.choice')).to.equal('なし | 1つ | 2つ以上');
    await widget.press('なし', 'プランB');
    expect(widget.text('.running')).to.include('月176〜528円');
    expect(widget.text('.hint')).to.include('ブレーカー');
    await widget.press('30 A');
    expect(widget.text('.figures')).to.equal('電気代が 毎月264円割引 3年間で9,507円（毎月264.09円）');
    await widget.press('検針日を入れて');
    await widget.answer('10日');
    expect(widget.text('.period')).to.include('2026年5月10日〜2029年5月9日');
    await widget.press('月ごとの内訳', '2026年6月分', 'お申込みとご注意');
    expect(widget.text('tbody th button')).to.equal('2026年6月分〜2029年5月分 36回');
    expect(widget.text('tfoot')).to.equal('36回の合計 9,507.24円');
    expect(widget.text('.working')).to.match(/規約 6\(1\).*264.09円/);
    expect(widget.text('.next')).to.match(/委嘱状/);
  });

  it('refuses with the cause, and lets the answer be mended', async () => {
    const widget = await mountProgram(NANTO);
    await widget.press('いま活動している', 'はい');
    expect(widget.text('.summary')).to.match(/対象外です この割引を受けられるのは一度だけです/);
    await widget.press('回答を見直す', 'いいえ', 'なし', 'プランB', '20 A');
    expect(widget.result().total).to.equal('6338.16');
  });

  it('makes an offer of a condition that the customer can meet', async () => {
    const widget = await mountProgram(NANTO);
    await widget.press('活動したことはない', 'いいえ', 'いいえ', 'はい', 'いいえ', 'なし', 'プランB', '30 A');
    expect(widget.text('.summary')).to.match(/応援市民.*対象です.*9,507円/);
    expect(widget.result().eligibility).to.equal('ineligible');
  });

  it('says that an agreed period is not allowed', async () => {
    const widget = await mountFilled(NANTO, {}, { agreedBills: { first: '2020-01', last: '2020-12' } });
    expect(widget.text('.provisos')).to.include('規約');
  });
});

describe('an ended campaign', () => {
  it('tells someone who did not apply that it needed an application', async () => {
    const widget = await mountProgram(TOHOKU, { asOf: '2026-12-20' });
    await widget.press('いいえ');
    expect(widget.text('.summary')).to.match(/対象外でした.*受付は終了しています/);
    await widget.press('回答を見直す', 'はい', '切り替えた');
    expect(widget.heading()).to.equal('2024年に申し込んだ料金プランはどれでしたか？');
  });

  it('makes no offer of a plan that can no longer be taken', async () => {
    const widget = await mountProgram(CHUBU, { asOf: '2026-12-20' });
    await widget.press('はい', '1960年', '愛知県', 'その他のプラン');
    expect(widget.heading()).to.include('対象外でした');
  });
});

describe('中部', () => {
  it('asks what the rule needs, and not the data behind it', async () => {
    const widget = await mountProgram(CHUBU);
    expect(widget.text('.choice')).to.match(
      /^2001年（平成13年）4月2日以降.*歳.* \| 1960年（昭和35年）4月1日以前.*歳.* \| どちらもいない$/,
    );
    await widget.press('どちらもいない', '2024年2月15日〜2024年5月31日', 'はい');
    expect(widget.text('.choice')).to.equal('愛知県 | 長野県 | 岐阜県 | 三重県 | 静岡県 | それ以外');
    await widget.press('静岡県');
    expect(widget.text('.question')).to.include('富士川');
    await widget.press('いいえ', 'おとくプラン');
    expect(widget.text('.question'))
      .to.match(/オプションを付けていますか？/)
      .and.not.include('信州');
    await widget.press('ある', 'セットメニュー', '次へ', '8,000円', '条件と前提');
    expect(widget.text('.why'))
      .to.include('引っ越しによる申込み')
      .and.not.match(/年齢による|冬の割引からの/);
    expect(widget.element.inputs[CHUBU].answers).to.not.have.any.keys('birthDates', 'movedInOn');
  });

  it('keeps this home’s period beside the other region’s', async () => {
    const widget = await mountFilled(CHUBU, {}, { readingDay: 20 });
    expect(widget.text('.period')).to.include('2024年6月20日〜2024年9月19日');
    expect(widget.text('.lane.other')).to.include('2024年6月1日〜2024年8月31日');
  });

  it('marks the months that are estimated', async () => {
    const widget = await mountFilled(
      CHUBU,
      { prefecture: '東京都' },
      { readingDay: 20, typicalBill: { basic: '1000', energy: '8300' } },
    );
    await widget.press('月ごとの内訳');
    expect(widget.text('tbody b')).to.equal('約570円 | 約930円 | 約360円');
  });
});

describe('any journey', () => {
  it('derives its taps from a retailer’s own program', async () => {
    const widget = await mount({ data: [toyama], programs: toyama.id, asOf: '2023-04-01' });
    await widget.waitFor('都道府県');
    await widget.press('富山県');
    expect(widget.heading()).to.equal('2023年4月1日時点で17歳以下のお子さまは何人いますか？');
    expect(widget.text('.choice')).to.equal('2人以下 | 3人 | 4人以上');
    await widget.press('4人以上');
    expect(widget.text('.figures')).to.match(/1,800円.*21,600円/);
  });

  it('goes back with the answer still marked', async () => {
    const widget = await mountProgram(NANTO);
    await widget.press('以前活動していた', 'はい', '戻る');
    expect(widget.text('[aria-pressed=true]')).to.equal('はい');
    await widget.press('戻る');
    expect(widget.text('[aria-pressed=true]')).to.equal('以前活動していた');
  });

  it('changes an answer from the result, asking only what that makes necessary', async () => {
    const widget = await mountFilled(NANTO);
    await widget.change('ご契約の料金プラン');
    await widget.press('プランC');
    await widget.answer('1,000.10');
    expect(widget.result().total).to.equal('10801.08');
  });

  it('does not ask the next program what the first has learned', async () => {
    const inputs = { [NANTO]: household(NANTO), [TOHOKU]: household(TOHOKU, {}, { readingDay: undefined }) };
    const widget = await mount({ asOf: OPEN_ON[TOHOKU], inputs });
    await widget.press('結果を見る');
    expect(widget.text('.period')).to.include('2025年1月10日〜2025年3月9日');
  });

  it('reads back input that gives the same result in the engine', async () => {
    const widget = await mountProgram(CHUBU);
    await widget.press('2001年', 'はい', '愛知県', 'おとくプラン', 'ない', '12,000円');
    const { eligibility, total } = evaluate(programs[CHUBU], widget.element.inputs[CHUBU], { asOf: OPEN_ON[CHUBU] });
    expect(total).to.be.a('string');
    expect(widget.result()).to.include({ eligibility: 'eligible', total });
    expect(eligibility).to.equal('eligible');
  });
});

describe('the progress bar', () => {
  it('only moves on, whichever routes close', async () => {
    const widget = await mountProgram(NANTO);
    const values = [];
    for (const label of ['活動したことはない', 'いいえ', 'いいえ', 'はい', 'いいえ']) {
      values.push(widget.find('progress').value);
      await widget.press(label);
    }
    values.push(widget.find('progress').value);
    values.slice(1).forEach((value, index) => expect(value).to.be.above(values[index]));
    expect(values.at(-1)).to.be.below(1);
  });
});
