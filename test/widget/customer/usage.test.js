import { expect } from 'chai';
import { CHUBU, NANTO, PUBLISHED_BILL, TOHOKU } from '../../support/households.js';
import { mountFilled } from '../../support/mount.js';

const atWays = (id, answers) => mountFilled(id, answers, { typicalBill: undefined });

async function paste(widget, text) {
  const event = Object.assign(new Event('paste', { bubbles: true, cancelable: true }), {
    clipboardData: { getData: () => text },
  });
  widget.field().dispatchEvent(event);
  await widget.settle();
}

describe('the ways in', () => {
  it('1: household size gives a rough figure, its basis, and the next way', async () => {
    const widget = await atWays(TOHOKU);
    await widget.press('世帯の人数', '3人', '30 A');
    // 15% of 22,121.84 and of 21,476.72
    expect(widget.text('.summary')).to.match(/約3,220〜3,320円.*約6,540円.*世帯の人数から/);
    expect(widget.text('.assumed')).to.match(/全国平均.*推定値/);
    await widget.press('使用量（kWh）でもっと正確に');
    expect(widget.heading()).to.equal('電気の使用量を教えてください');
  });

  it('2: one month of kWh is spread over the others', async () => {
    const widget = await atWays(TOHOKU);
    await widget.press('使用量（kWh）');
    await widget.fill({ kwh: '300 kWh', month: '2024-03' });
    await widget.press('次へ', '30 A');
    // March stays 300 kWh: 15% of 11,154.80. February is 308: 15% of 11,477.36.
    expect(widget.result().total).to.equal('3394.82');
  });

  it('2: a pasted column fills the months, and 0 is an answer', async () => {
    const widget = await atWays(TOHOKU);
    await widget.press('使用量（kWh）');
    await paste(widget, '300\r\n0\r\n');
    await widget.press('次へ', '30 A');
    // 1,673.22, and 15% of half the basic charge
    expect(widget.result().total).to.equal('1752.25');
  });

  it('2: too long a paste is pointed out', async () => {
    const widget = await atWays(TOHOKU);
    await widget.press('使用量（kWh）');
    await paste(widget, '1\t2\t3');
    await widget.press('次へ');
    expect(widget.text('.error')).to.include('月の数より多い');
  });

  it('2: a time-band plan asks for kVA and a split', async () => {
    const widget = await atWays(CHUBU, { plan: 'chubu-smart-life' });
    await widget.press('使用量（kWh）');
    await paste(widget, '100\t100\t100');
    await widget.press('次へ');
    await widget.answer('10kVA');
    await widget.fill({ day: '20%', night: '50%', rest: '30%' });
    await widget.press('次へ');
    // 10% of 1,838.44 + 776 + 826 + 858.30, three times
    expect(widget.result().total).to.equal('1289.61');
  });

  it('3: a total asks for the fuel adjustment that we lack', async () => {
    const widget = await atWays(CHUBU, { plan: 'chubu-tokutoku' });
    expect(widget.all('.choice')).to.have.length(2);
    await widget.press('請求額と使用量');
    await widget.fill({ month: '2024-01', total: '13,900円', kwh: '482', debitDiscount: '▲55' });
    await widget.press('次へ');
    expect(widget.text('.error')).to.include('燃料費調整');
    await widget.fill({ fuelUnitPrice: '−1.01' });
    await widget.press('次へ');
    expect(widget.text('.figures')).to.include('約1,377円');
  });

  it('4: the published bill as printed gives 1,376.81 and 12,523, and can be checked', async () => {
    const widget = await atWays(CHUBU);
    await widget.press('請求の内訳');
    await widget.fill(PUBLISHED_BILL);
    await widget.press('はい', '次へ');
    expect(widget.text('tbody tr')).to.match(
      /^2024年7月分.*?1,376.81円 13,900円 → 12,523円.*2024年10月分 通常料金 13,900円$/,
    );
    await widget.press('照らし合わせる');
    await widget.fill({ month: '2024-07', printed: '-1,376円81銭' });
    expect(widget.text('.check')).to.include('一致しています');
    await widget.fill({ printed: '1328.12' });
    expect(widget.text('.check')).to.match(/48.69円少なく.*燃料費調整額/);
  });

  it('4: one month can have its own bill', async () => {
    const widget = await mountFilled(TOHOKU);
    await widget.press('2025年3月分', 'この月の明細を入力する');
    await widget.fill({ basic: '1108.80', energy: '7654.37' });
    await widget.press('いいえ', '次へ');
    expect(widget.text('tbody th + td b')).to.equal('1,500.00円 | 1,314.47円');
  });

  it('asks for kVA, and not the basic charge, once the host gives plan C’s price', async () => {
    const tariff = {
      plan: 'nanto-akari-c',
      months: { first: '2026-04', last: '2030-03' },
      standing: 'official',
      basic: { perKva: { price: '300' } },
    };
    const widget = await mountFilled(
      NANTO,
      { plan: 'nanto-akari-c' },
      {},
      { data: { format: 'denki-savings/prices', version: 1, tariffs: [tariff] } },
    );
    await widget.waitFor('いくつですか');
    await widget.answer('8');
    expect(widget.result().total).to.equal('25920.00');
    await widget.press('アンペア・プランを変える');
    await widget.fill({ on: '2026-06-10', kva: '10' });
    // One bill at 720, and 35 at 900
    expect(widget.result().total).to.equal('32220.00');
  });
});
