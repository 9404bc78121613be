import { expect } from 'chai';
import { phrased } from '../../../src/widget/wording/phrases.ts';
import { render } from 'lit';
import { NANTO, TOHOKU } from '../../support/households.js';
import { mountFilled } from '../../support/mount.js';

const atBasicCharge = () => mountFilled(NANTO, { plan: 'nanto-akari-c' });

describe('fields', () => {
  const causes = {
    '12,34': 'カンマ',
    abc: '数字で',
    '260 kWh': 'kWhの欄ではなく',
    '▲5': 'マイナス',
    '': '入力してください',
  };
  for (const [text, cause] of Object.entries(causes)) {
    it(`keep "${text}", name the cause beside it, and show no result`, async () => {
      const widget = await atBasicCharge();
      await widget.answer(text);
      expect(widget.field().value).to.equal(text);
      const ids = widget.field().getAttribute('aria-describedby').split(' ');
      expect(ids.map((id) => widget.text(`#${id}`)).join()).to.include(cause);
      expect(widget.element.shadowRoot.activeElement).to.equal(widget.field());
      expect(widget.result()).to.equal(undefined);
    });
  }

  it('refuse an impossible date', async () => {
    const widget = await mountFilled(TOHOKU, { planStartsOn: undefined });
    await widget.press('回答を変更', 'そのプランの開始日');
    expect([widget.field().type, widget.field().value]).to.eql(['text', '']);
    await widget.answer('2025/2/30');
    expect(widget.text('.error')).to.equal('2025年2月30日という日付はありません');
  });

  it('keep what was typed across 戻る and a change of language', async () => {
    const widget = await mountFilled(NANTO);
    await widget.change('検針日');
    await widget.answer('40');
    widget.element.lang = 'en';
    await widget.settle();
    expect(widget.text('.error')).to.equal('Enter a number from 1 to 31');
    await widget.press('Back', 'Change: On which day of the month');
    expect(widget.field().value).to.equal('40');
  });

  it('go on at Enter, but not at the Enter that confirms IME text', async () => {
    const widget = await atBasicCharge();
    await widget.fill({ monthlyBasic: '２０００' });
    await widget.key('Enter', { isComposing: true });
    await widget.key('Enter', { keyCode: 229 });
    expect(widget.field().value).to.equal('２０００');
    await widget.key('Enter');
    expect(widget.result().total).to.equal('21600.00');
  });

  it('offer a minus for keypads that have none', async () => {
    const widget = await mountFilled(TOHOKU);
    await widget.change('明細');
    await widget.fill({ fuelAdjustment: '500', surcharge: '0' });
    await widget.press('マイナスにする', '次へ');
    expect(widget.element.inputs[TOHOKU].typicalBill.fuelAdjustment).to.equal('-500');
  });
});

describe('headings', () => {
  it('break only between phrases', () => {
    const phrasesOf = (text) => {
      const holder = document.createElement('p');
      render(phrased(text), holder);
      return holder.innerHTML.replace(/<wbr>/g, '|').replace(/<.*?>/g, '');
    };
    expect(phrasesOf('冬の「いまがカエドキ」です')).to.equal('冬の|「いまがカエドキ」です|');
    expect(phrasesOf('冬の「いまがカエドキキャンペーン」割引')).to.equal('冬の|「いまが|カエドキ|キャンペーン」|割引|');
    expect(phrasesOf('割引（キャンペーン）')).to.equal('割引|（キャンペーン）|');
    expect(phrasesOf('割引の条件を満たしています')).to.equal('割引の|条件を|満たしています|');
    expect(phrasesOf('ほかの「応援プラン」をいくつ利用していますか？')).to.equal(
      'ほかの|「応援プラン」を|いくつ利用していますか？|',
    );
  });
});

describe('an odd basic charge', () => {
  for (const [typed, words] of [
    ['24,200', '基本料金としては高いようです'],
    ['12000', '基本料金としては高いようです'],
    ['242', '基本料金としては安いようです'],
    ['0', '基本料金としては安いようです'],
  ])
    it(`of ${typed} is queried, and stays in its field`, async () => {
      const widget = await mountFilled(NANTO, { plan: 'nanto-akari-c', amperes: undefined });
      await widget.answer(typed);
      expect(widget.text()).to.include(words);
      expect(widget.field().value).to.equal(typed);
    });

  it('of 0, once confirmed, is named as the reason and can be changed', async () => {
    const widget = await mountFilled(NANTO, { plan: 'nanto-akari-c', amperes: undefined });
    await widget.answer('0');
    await widget.press('この値で合っています');
    expect(widget.text('.summary')).to.include('基本料金が0円と入力されている');
    await widget.press('回答を見直す');
    expect(widget.field().value).to.equal('0');
  });
});
