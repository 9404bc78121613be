import { expect } from 'chai';
import { CHUBU, NANTO, TOHOKU } from '../../support/households.js';
import { mountFilled, mountProgram, printed } from '../../support/mount.js';

describe('an answer that a later one makes stale', () => {
  const applyUrls = { [NANTO]: 'https://retailer.example/?p={plan}&a={amperes}&b={monthlyBasic}' };

  it('is not carried, listed or printed, and comes back with its plan', async () => {
    const widget = await mountFilled(NANTO, { amperes: 40 }, {}, { applyUrls });
    await widget.change('ご契約の料金プラン');
    await widget.press('なんとあかりプランC');
    await widget.answer('2420');
    expect(widget.find('[part=apply]').href).to.equal('https://retailer.example/?p=nanto-akari-c&a=&b=2420');
    expect(widget.text() + printed(widget)).to.not.include('40 A');
    await widget.change('ご契約の料金プラン');
    await widget.press('なんとあかりプランB');
    expect(widget.find('[part=apply]').href).to.equal('https://retailer.example/?p=nanto-akari-b&a=40&b=');
  });

  it('includes the end of another plan that they turn out not to have', async () => {
    const answers = { otherSupportPlans: 0, otherSupportPlanEndsOn: '2026-08-31' };
    const urls = { [NANTO]: 'https://retailer.example/?e={otherSupportPlanEndsOn}' };
    const widget = await mountFilled(NANTO, answers, {}, { applyUrls: urls });
    expect(widget.find('[part=apply]').href).to.equal('https://retailer.example/?e=');
  });
});

describe('an odd basic charge', () => {
  for (const [typed, words] of [
    ['24,200', '基本料金としては高いようです'],
    ['12000', '基本料金としては高いようです'],
    ['0', '基本料金としては安いようです'],
  ])
    it(`of ${typed} is queried, and stays in its field`, async () => {
      const widget = await mountFilled(NANTO, { plan: 'nanto-akari-c', amperes: undefined });
      await widget.answer(typed);
      expect(widget.text()).to.include(words);
      expect(widget.field().value).to.equal(typed);
    });
});

describe('what if I change amperes, on a share of the bill', () => {
  async function resized(widget, on, amperes) {
    await widget.press('月ごとの内訳', 'アンペア・プランを変える');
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
