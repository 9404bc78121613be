import { expect } from 'chai';
import { CHUBU, NANTO, PUBLISHED_BILL, TOHOKU } from '../../support/households.js';
import { mountFilled } from '../../support/mount.js';

const atMoney = (id, answers) => mountFilled(id, answers, { typicalBill: undefined });

async function atWay(id, way, answers) {
  const widget = await atMoney(id, answers);
  await widget.press('8,000円', 'もっと正確に', way);
  return widget;
}

async function paste(widget, text) {
  const event = Object.assign(new Event('paste', { bubbles: true, cancelable: true }), {
    clipboardData: { getData: () => text },
  });
  widget.field().dispatchEvent(event);
  await widget.settle();
}

const kwhOf = (widget, id) => Object.values(widget.element.inputs[id].typicalBills).map(({ kwh }) => kwh);

describe('the ways in', () => {
  it('わからない to the monthly bill leads to household size, and the figure gives its basis', async () => {
    const widget = await atMoney(TOHOKU);
    expect(widget.heading()).to.equal('毎月の電気代はだいたいいくらですか？');
    await widget.press('わからない', '3人');
    expect(widget.text('.summary')).to.match(/約[\d,]+00円 （.*〜.*平均/);
  });

  it('a monthly bill can be typed', async () => {
    const [tapped, typed] = [await atMoney(TOHOKU), await atMoney(TOHOKU)];
    await tapped.press('12,000円');
    await typed.press('金額を入力する');
    await typed.answer('一万二千円');
    expect(typed.result()).to.eql(tapped.result());
  });

  it('one month of kWh is spread over the others, and the amperes are offered', async () => {
    const widget = await atWay(TOHOKU, '使用量（kWh）');
    await widget.fill({ kwh: '300 kWh', month: '2024-03' });
    await widget.press('次へ', 'アンペアを選んで', '30 A');
    // March stays 300 kWh: 15% of 11,154.80. February is 300 × 1.239 ÷ 1.162 = 320: 15% of 11,961.20.
    expect(widget.result().total).to.equal('3467.40');
  });

  it('a time-band plan offers kVA and a split', async () => {
    const widget = await atWay(CHUBU, '使用量（kWh）', { plan: 'chubu-smart-life' });
    await paste(widget, '100\t100\t100');
    await widget.press('次へ', '契約容量を選んで', '10 kVA', '時間帯ごとの使い方');
    await widget.fill({ day: '20%', night: '50%', rest: '30%' });
    await widget.press('次へ');
    // 10% of 1,838.44 + 776 + 826 + 858.30, three times
    expect(widget.result().total).to.equal('1289.61');
  });

  it('one month can have its own bill', async () => {
    const widget = await mountFilled(TOHOKU);
    await widget.press('月ごとの割引額', '2025年2月分', '2025年3月分の明細を入力する');
    await widget.fill({ basic: '1108.80', energy: '7654.37' });
    await widget.press('いいえ', '次へ');
    expect(widget.text('tbody th + td b')).to.equal('約1,500円 | 1,314.47円');
  });

  it('asks for kVA, and not the basic charge, once the host gives plan C’s price', async () => {
    const tariff = {
      plan: 'nanto-akari-c',
      months: { first: '2026-04', last: '2030-03' },
      standing: 'official',
      basic: { perKva: { price: '300' } },
    };
    const data = { format: 'denki-savings/prices', version: 1, tariffs: [tariff] };
    const widget = await mountFilled(NANTO, { plan: 'nanto-akari-c' }, {}, { data });
    await widget.waitFor('いくつですか');
    await widget.press('8 kVA');
    expect(widget.result().total).to.equal('25920.00');
    await widget.press('もしもの試算', 'アンペア・プランを変える');
    await widget.fill({ on: '2026-06-10', kva: '10' });
    // One bill at 720, and 35 at 900
    expect(widget.result().total).to.equal('32220.00');
  });
});

describe('pasting usage', () => {
  it('takes the kWh and not the yen, each in its own month', async () => {
    const widget = await atWay(CHUBU, '使用量（kWh）');
    await paste(widget, '2024年09月分\t320\t9,700\r\n2024年08月分\t310\t9,400\r\n2024年07月分\t300\t9,100\r\n');
    await widget.press('次へ');
    expect(kwhOf(widget, CHUBU).slice(0, 3)).to.eql(['300', '310', '320']);
  });

  it('asks which column it is, where that is unclear', async () => {
    const widget = await atWay(TOHOKU, '使用量（kWh）');
    await paste(widget, '2月\t300\t280\n3月\t310\t290');
    await widget.press('280 / 290', '次へ');
    expect(kwhOf(widget, TOHOKU).slice(0, 2)).to.eql(['280', '290']);
  });

  it('points out more values than months', async () => {
    const widget = await atWay(TOHOKU, '使用量（kWh）');
    await paste(widget, '100\t200\t300');
    expect(widget.text('.error')).to.include('月');
  });
});

describe('a likely slip', () => {
  it('is queried, and taken once confirmed', async () => {
    const widget = await atWay(TOHOKU, '請求額と使用量');
    await widget.fill({ month: '2025-02', total: '98,000', kwh: '300' });
    await widget.press('次へ');
    expect(widget.text('.error')).to.match(/98,000円.*？/);
    await widget.press('この値で合っています');
    // 15% of that one bill, less its surcharge, is over 14,000.
    expect(Number(widget.result().total)).to.be.above(14_000);
  });
});

describe('check my bill', () => {
  it('diagnoses from that month’s own bill, and says so', async () => {
    const widget = await atWay(CHUBU, '明細の内訳');
    await widget.fill({ month: '2024-07', ...PUBLISHED_BILL });
    await widget.press('はい', '次へ', 'この値で合っています', '月ごとの割引額');
    expect(widget.text('tbody tr')).to.match(/^2024年7月分.*?1,376.81円 13,900円 → 12,523円 \| .*→ 約/);
    await widget.press('照らし合わせる', 'もしもの試算', '引っ越す');
    await widget.fill({ on: '2024/6/20', month: '2024-07', printed: '-1,376円81銭' });
    expect(widget.text('.check')).to.match(/一致しています.*この月の明細.*もしもの試算」は含めていません/);
    await widget.fill({ printed: '1328.12' });
    expect(widget.text('.check')).to.match(/48.69円少なく.*燃料費調整額/);
  });

  it('makes no diagnosis against an average', async () => {
    const widget = await atMoney(CHUBU);
    await widget.press('わからない', '3人', '照らし合わせる');
    await widget.fill({ month: '2024-07', printed: '500' });
    expect(widget.text('.check'))
      .to.include('判断できません')
      .and.not.match(/少なく|多く/);
  });
});
