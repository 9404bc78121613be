import { expect } from 'chai';
import { NANTO, TOHOKU } from '../../support/households.js';
import { mountFilled } from '../../support/mount.js';

const atMoney = (id, answers) => mountFilled(id, answers, { typicalBill: undefined });

async function withBill(values) {
  const widget = await atMoney(TOHOKU);
  await widget.press('明細から入力');
  await widget.fill(values);
  await widget.press('次へ');
  return widget;
}

describe('telling it about the bill', () => {
  it('わからない to the season’s bill leads to household size, and the figure gives its basis', async () => {
    const widget = await atMoney(TOHOKU);
    expect(widget.heading()).to.equal('冬の電気代はだいたいいくらですか？');
    expect(widget.text('.choice')).to.match(/^5,000円未満.*30,000円以上$/);
    await widget.press('わからない', '3人');
    expect(widget.text('.summary')).to.match(/約[\d,]+00円割引 目安の幅.*〜.*平均的な使用量/);
  });

  it('a rough bill can be typed', async () => {
    const [tapped, typed] = [await atMoney(TOHOKU), await atMoney(TOHOKU)];
    await tapped.press('12,000円');
    await typed.press('金額を入力する');
    await typed.answer('一万二千円');
    expect(typed.result()).to.eql(tapped.result());
  });

  it('one form takes the month, the total and the kWh, with the other lines folded', async () => {
    const widget = await atMoney(TOHOKU);
    await widget.press('明細から入力');
    const fields = widget.all('[type=text], select').filter((field) => field.checkVisibility());
    expect(fields.map(({ id }) => id)).to.eql(['total-month', 'total-total', 'total-kwh']);
  });

  it('one month can have its own bill', async () => {
    const widget = await mountFilled(TOHOKU);
    await widget.press('月ごとの内訳', '2025年2月分', '2025年3月分の明細を入力する');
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
    await widget.press('契約を変えたら');
    await widget.fill({ on: '2026-06-10', kva: '10' });
    // One bill at 720, and 35 at 900
    expect(widget.result().total).to.equal('32220.00');
  });

  it('a likely slip is queried, and taken once confirmed', async () => {
    const widget = await withBill({ month: '2024-10', total: '98,000', kwh: '300' });
    expect(widget.text('.error')).to.match(/98,000円.*？/);
    await widget.press('この値で合っています');
    await widget.press('回答を変更');
    expect(widget.text('.answers')).to.include('98,000円').and.not.include('内容を教えて');
  });
});
