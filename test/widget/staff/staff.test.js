import { expect } from 'chai';
import { sleep, until } from '../../support/driver.js';
import { NANTO } from '../../support/households.js';
import { mount, mountFilled } from '../../support/mount.js';

const staff = (properties) => mount({ mode: 'staff', asOf: '2026-04-20', ...properties });

describe('staff mode', () => {
  it('follows each change, and takes an answer back on a second tap', async () => {
    const widget = await staff();
    await widget.press('例：協力隊員', '60 A');
    expect(widget.text('.summary')).to.include('19,014円');
    await widget.fill({ readingDay: '25' });
    expect(widget.text('.lane.discount')).to.include('2026年4月25日');
    await widget.press('60 A');
    expect(widget.result().total).to.equal(null);
  });

  it('shows no old result while a field is invalid', async () => {
    const widget = await staff();
    await widget.press('例：協力隊員');
    await widget.fill({ readingDay: '2x' });
    expect(widget.text('.showing')).to.include('数字で').and.not.include('9,507');
    expect(widget.field('readingDay').value).to.equal('2x');
  });

  it('shows a campaign as it stood on any day', async () => {
    const widget = await staff();
    await widget.press('東北電力');
    expect(widget.text('.standing')).to.include('終了');
    await widget.fill({ 'day-day': 'R6.12.25' });
    expect(widget.text('.standing')).to.match(/受付中.*あと1日/);
    await widget.fill({ 'day-day': 'R6.12.32' });
    expect(widget.text('.showing')).to.include('日付はありません');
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
    await widget.press('次のお客さま');
    expect(widget.text()).to.equal(fresh);
    expect(widget.element.inputs).to.eql({});
    await widget.press('中部電力', '受付中だったころ');
    expect(
      widget
        .all('.asking [type=text]')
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
