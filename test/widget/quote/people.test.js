import { expect } from 'chai';
import { AOBA_PRICES, AOBA_PROGRAMS, mountQuote, yenIn } from '../../support/aoba.js';
import { printed } from '../../support/mount.js';

const SAPPORO = ['4人', '16,000円', '北海道電力の従量電灯B', '40 A'];
const planNames = (widget) => widget.all('button.plan span:first-child > b').map(({ textContent }) => textContent);

describe('the quote, by taps', () => {
  it('gives a 札幌 family one yearly figure, from the year that they said they pay', async () => {
    const widget = await mountQuote();
    await widget.press(...SAPPORO, 'hasPet', '結果を見る');
    const [now, after] = yenIn(widget.text('.year-bars'));
    const [saving] = yenIn(widget.text('.big-figure'));
    expect(now).to.be.closeTo(192_000, 400);
    expect(now - after).to.equal(saving);
    expect(widget.text('.lead-in')).to.include('いまより');
    expect(widget.heading()).to.equal('おすすめ どっさり');
    const parts = widget
      .all('.breakdown .item:not(.aside) > b')
      .map((one) => yenIn(one.textContent)[0] * (/高い/.test(one.textContent) ? -1 : 1));
    expect(parts.slice(1)).to.eql([6000, 3600]);
    expect(parts.reduce((a, b) => a + b)).to.equal(saving);
    expect(widget.text('.breakdown')).to.include('毎月300円').and.include('2029年1月分まで');
    expect(widget.all('.chart rect')).to.have.length(24);
    expect(widget.find('.chart table').rows).to.have.length(13);
  });

  it('names the amount that it takes 30,000円以上 to be', async () => {
    const widget = await mountQuote();
    await widget.press('4人', '30,000円以上', '北海道電力の従量電灯B', '40 A', '結果を見る');
    expect(widget.text('.the-home')).to.include('電気代を月35,000円として');
  });

  it('says what can cost them money before the button', async () => {
    const widget = await mountQuote();
    await widget.press(...SAPPORO, 'hasPet', '結果を見る');
    const cautions = widget.find('.to-know');
    expect(cautions.innerText).to.include('3,000円かかります').and.include('ようこそギフトと併用できません');
    expect(cautions.compareDocumentPosition(widget.find('[part=apply]'))).to.equal(Node.DOCUMENT_POSITION_FOLLOWING);
  });

  it('puts the small plan first for someone who lives alone, and marks the large one dearer', async () => {
    const widget = await mountQuote();
    await widget.press('1人', '6,000円', '北海道電力の従量電灯B', '20 A', '結果を見る');
    expect(planNames(widget)[0]).to.equal('ちょこっと');
    await widget.press('どっさり');
    expect(widget.heading()).to.equal('どっさり');
    expect(widget.text('.verdict')).to.match(/いまのご契約のほうが、1年目は 約[\d,]+ ?円 お安い計算です/);
    expect(widget.find('.big-figure.gain')).to.equal(null);
  });

  it('prices the night plan on an all-electric home’s own split, and warns on the others', async () => {
    const widget = await mountQuote();
    await widget.press('明細がお手元にある方はこちら', '夜間の使用量も入力する');
    await widget.fill({ month: '2026-01', 'total-total': '52,000', kwh: '1200', night: '840' });
    await widget.press('次へ', '北海道電力の従量電灯B', '60 A', 'オール電化', '結果を見る');
    expect(widget.heading()).to.equal('おすすめ よるトク');
    expect(widget.text('.the-home')).to.include('70%');
    expect(widget.text('.to-know')).not.to.include('夜間');
    expect(widget.text('.verdict')).to.include('2026年1月分で比べると');
    await widget.press('どっさり');
    expect(widget.text('.to-know')).to.include('夜間の安い単価がありません');
  });

  it('promises no saving to a home whose own bill is below the plan compared', async () => {
    const widget = await mountQuote();
    await widget.press('明細がお手元にある方はこちら');
    // 従量電灯B charges over 30 yen for each kWh, so 380 of them cannot come to 9,000.
    await widget.fill({ month: '2026-11', 'total-total': '9,000', kwh: '380' });
    await widget.press('次へ', '北海道電力の従量電灯B', '40 A', '結果を見る');
    expect(widget.text('.to-know')).to.include('単価で計算した額を下回っています');
    expect(widget.text('.lead-in')).to.include('電気代の目安は');
    expect(widget.text()).not.to.match(/いまより|おすすめ|おトク/);
  });

  it('asks an all-electric home for an amount, if it gave only its size', async () => {
    const widget = await mountQuote();
    await widget.press('4人', 'わからない', '北海道電力の従量電灯B', '60 A', 'オール電化', '結果を見る');
    expect(widget.text('.question')).to.include('オール電化のお住まいは');
    await widget.press('わからない');
    expect(widget.find('.big-figure')).not.to.equal(null);
  });

  it('compares with the regulated plan by name for someone who knows nothing, and never says いまより', async () => {
    const widget = await mountQuote();
    const progress = [];
    while (widget.find('.skip')) {
      progress.push(widget.find('progress')?.value ?? 0);
      await widget.skip();
    }
    expect(progress).to.have.length(5).and.eql(progress.toSorted());
    expect(widget.text('.verdict')).to.include('北海道電力の従量電灯B');
    expect(widget.text() + printed(widget)).not.to.match(/いまより|いまのご契約のほう/);
    expect(widget.text('.every-plan')).to.include('お申込み条件：ガスもご契約の方');
    expect(widget.heading()).not.to.include('ガスとく');
  });

  it('tells someone whose plan is the cheapest that it is', async () => {
    const rival = {
      ...AOBA_PRICES.tariffs[0],
      plan: 'rival',
      name: '激安',
      retailer: 'よそ電力',
      energy: { tiers: [{ price: '20' }] },
    };
    const prices = {
      ...AOBA_PRICES,
      tariffs: [...AOBA_PRICES.tariffs, rival],
      fuel: [{ ...AOBA_PRICES.fuel[0], plans: [...AOBA_PRICES.fuel[0].plans, 'rival'] }],
    };
    const widget = await mountQuote({ data: prices });
    await widget.press('3人', '8,000円', 'よそ電力の激安', '30 A', '結果を見る');
    expect(widget.text('.verdict')).to.include('いちばんお安い計算です');
    expect(widget.text()).not.to.include('おすすめ');
  });

  it('does not say いまより to the retailer’s own customer', async () => {
    const widget = await mountQuote();
    await widget.press('4人', '20,000円', 'あおば電力のちょこっと', '40 A', '結果を見る');
    expect(widget.text('.lead-in')).to.include('いまのプラン（割引なし）と比べて');
    expect(widget.text('.every-plan')).to.include('ガスもご契約の方」にあてはまりません');
  });

  it('lets a customer pick the other campaign, and answer one more question from the result', async () => {
    const widget = await mountQuote();
    await widget.press(...SAPPORO, 'hasPet', '結果を見る');
    const saving = () => yenIn(widget.text('.big-figure'))[0];
    const before = saving();
    await widget.press('ようこそギフトに替えてみる');
    expect(saving()).to.equal(before - 3600);
    expect(widget.text('.breakdown')).to.include('5,000円分プレゼント');
    await widget.press('対象か調べる');
    await widget.answer('2');
    expect(saving()).to.equal(before - 3600 + 2400);
  });

  it('queries an odd amount, and keeps what was typed', async () => {
    const widget = await mountQuote();
    await widget.press('明細がお手元にある方はこちら');
    await widget.fill({ month: '2026-11', 'total-total': '1600', kwh: '４００' });
    await widget.press('次へ');
    expect(widget.text('.error')).to.include('16,000円ではありませんか');
    expect(widget.field('kwh').value).to.equal('４００');
  });

  it('goes back with the answer still there, and changes one from the result', async () => {
    const widget = await mountQuote();
    await widget.press('4人', '戻る');
    expect(widget.text('[aria-pressed=true]')).to.equal('4人');
    await widget.press(...SAPPORO, '結果を見る', '回答を変更', '変更：毎月の電気代', '8,000円');
    expect(yenIn(widget.text('.year-bars'))[0]).to.be.closeTo(96_000, 400);
  });
});

describe('one record of the home', () => {
  it('carries the quote’s answers to a campaign’s page, and back', async () => {
    const widget = await mountQuote();
    await widget.press(...SAPPORO, 'hasPet', '結果を見る');
    const figure = widget.text('.big-figure');
    await widget.press('お申込みに必要なもの');
    widget.all('.unfolded .link').at(-1).click();
    await widget.settle();
    expect(widget.text()).to.include('ペット割').and.include('対象です');
    widget.find('.program .link').click();
    await widget.settle();
    expect(widget.text('.big-figure')).to.equal(figure);
  });

  it('does not ask again what a campaign was told', async () => {
    const widget = await mountQuote();
    await widget.press('ペット割', 'はい');
    widget.find('.program .link').click();
    await widget.settle();
    await widget.press(...SAPPORO);
    expect(widget.all('.tick:has(:checked)').map(({ innerText }) => innerText.trim().split('\n')[0])).to.eql([
      'hasPet',
    ]);
  });

  it('keeps apart two campaigns’ own questions that have one id', async () => {
    const asking = (id, label) => ({
      ...AOBA_PROGRAMS[0],
      id,
      name: id,
      questions: [{ id: 'q1', type: 'boolean', label }],
      conditions: [AOBA_PROGRAMS[0].conditions[0], { test: 'is', answer: 'q1', value: true, label }],
    });
    const widget = await mountQuote({ data: [AOBA_PRICES, asking('dog', '犬がいる'), asking('cat', '猫がいる')] });
    await widget.press(...SAPPORO, '猫がいる', '結果を見る');
    expect(widget.events.findLast(({ name }) => name === 'quote').detail.programs).to.eql(['cat']);
  });
});
