import { expect } from 'chai';
import { sleep, until } from '../../support/driver.js';
import { NANTO } from '../../support/households.js';
import { mount, mountFilled, printed } from '../../support/mount.js';

const staff = (properties) => mount({ mode: 'staff', asOf: '2026-04-20', ...properties });

describe('staff mode', () => {
  it('follows each change, and takes an answer back on a second tap', async () => {
    const widget = await staff();
    await widget.press('例：協力隊員', '60 A');
    expect(widget.text('.summary')).to.include('19,014円');
    await widget.fill({ readingDay: '25' });
    expect(widget.text('.period')).to.include('2026年4月25日');
    await widget.press('60 A');
    expect(widget.result().total).to.equal(null);
  });

  it('paints a character before its result, and never gives out the result from before it', async () => {
    const widget = await staff();
    await widget.press('例：協力隊員');
    const type = (value) =>
      Object.assign(widget.field('readingDay'), { value }).dispatchEvent(new Event('input', { bubbles: true }));
    type('2');
    type('25');
    await Promise.resolve();
    expect(widget.text('.period')).to.not.include('4月25日');
    expect(printed(widget)).to.include('2026年4月25日');
    const held = widget.element.inputs;
    type('2');
    widget.element.inputs = held;
    expect(widget.element.inputs[NANTO].readingDay).to.equal(2);
    await widget.settle();
    type('26');
    expect(widget.element.inputs[NANTO].readingDay).to.equal(26);
    await widget.settle();
    expect(widget.text('.period')).to.include('2026年4月26日');
  });

  it('keeps the last good result while a field is unfinished, marked, and lets nothing leave the tablet', async () => {
    const widget = await staff({ shareUrl: '/' });
    await widget.press('例：協力隊員', 'QRコード');
    await widget.fill({ readingDay: '25' });
    await widget.fill({ readingDay: '25x' });
    await widget.fill({ readingDay: '25xx' });
    expect(widget.text('.gist')).to.match(/前の結果.*9,507円/);
    expect(widget.text('.period')).to.include('2026年4月25日');
    expect(widget.all('.qr, [data-link]')).to.eql([]);
    expect(printed(widget)).to.include('印刷できません').and.not.include('9,507');
    await widget.press('印刷');
    expect(widget.element.shadowRoot.activeElement).to.equal(widget.field('readingDay'));
    expect(widget.text('.error')).to.include('数字で');
    await widget.fill({ readingDay: '10' });
    expect(widget.all('.stale')).to.eql([]);
  });

  it('does the same for a "what if", whose field stays under the caret', async () => {
    const widget = await staff();
    await widget.press('例：協力隊員', 'もしも', '引っ越したら');
    await widget.fill({ on: '2026/7/10' });
    const field = widget.field('on');
    await widget.fill({ on: '2026/7/' });
    // Two bills of 264.09
    expect(widget.text('.gist')).to.match(/前の結果.*2か月で528円/);
    expect(widget.field('on')).to.equal(field);
  });

  it('takes a day from the calendar, for that campaign alone', async () => {
    const widget = await staff();
    await widget.press('東北電力');
    Object.assign(widget.find('[type=date]'), { value: '2024-12-01' }).dispatchEvent(new Event('change'));
    await widget.settle();
    expect([widget.field('day-day').value, widget.text('.standing')].join()).to.match(/2024.12.1,受付中/);
    await widget.press('なんと');
    expect(widget.field('day-day').value).to.equal('2026/4/20');
  });

  it('puts a sample in front of the customer, prints it as one, and goes back', async () => {
    const widget = await staff({
      shopName: '<b>福光店',
      shopContact: '0000-00-0000',
      applyUrls: { [NANTO]: 'https://retailer.example/apply' },
    });
    await widget.press('いま活動', 'いいえ', 'なし', 'プランB', '60 A');
    const own = widget.text();
    expect(printed(widget))
      .to.match(/19,014円.*retailer.example.apply.*<b>福光店.*0000-00-0000/s)
      .and.not.include('見本');
    await widget.press('例：協力隊員', '20 A', '例：協力隊員');
    expect(printed(widget))
      .to.match(/見本.*9,507円/s)
      .and.not.include('19,014');
    await widget.press('お客さまの入力に戻る');
    expect(widget.text()).to.equal(own);
  });

  it('shows a campaign as it stood on any day', async () => {
    const widget = await staff();
    await widget.press('東北電力');
    expect(widget.text('.standing')).to.include('終了');
    await widget.fill({ 'day-day': 'R6.12.25' });
    expect(widget.text('.standing')).to.match(/受付中.*あと1日/);
    await widget.fill({ 'day-day': 'R6.12.32' });
    await widget.key('Enter');
    expect(widget.text('.error')).to.include('日付はありません');
  });

  it('opens an ended program’s sample on a day when it was open', async () => {
    const widget = await staff();
    await widget.press('中部電力', '例：東京都');
    expect(widget.result()).to.include({ phase: 'open', total: '2790.00' });
  });

  it('wipes everything for the next customer', async () => {
    const widget = await staff();
    const fresh = widget.text();
    await widget.press('中部電力', '例：東京都');
    await widget.fill({ 'birthDates-1': '1950/1/' });
    await widget.press('English', 'Next customer');
    expect(widget.text().replace('入力内容を消去しました。 元に戻す ', '')).to.equal(fresh);
    expect(widget.element.inputs).to.eql({});
    await widget.press('中部電力', '受付中だったころ');
    expect(
      widget
        .all('.question [type=text]')
        .map(({ value }) => value)
        .join(''),
    ).to.equal('');
  });

  it('warns before an idle wipe, and a touch puts it off', async () => {
    const widget = await mountFilled(NANTO, {}, {}, { mode: 'staff', idleTimeout: 3 });
    await widget.waitFor('消去します');
    await widget.press('続ける');
    await sleep(1800);
    expect(widget.element.inputs).to.have.keys(NANTO);
    await widget.waitFor('消去します');
    await until(() => widget.events.some(({ name }) => name === 'reset'));
    expect(widget.element.inputs).to.eql({});
  });
});
