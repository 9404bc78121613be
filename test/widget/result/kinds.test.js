import { expect } from 'chai';
import * as campaigns from '../../support/campaigns.js';
import { edited } from '../../support/engine.js';
import { mount } from '../../support/mount.js';

const { gasSet, powerSaving, referral, webBonus, thanks, thisWinter, threeMonths } = campaigns;

async function offer(data, properties) {
  const widget = await mount({ data, programs: data.map(({ id }) => id), asOf: '2026-12-20', ...properties });
  await widget.waitFor(data[0].name.ja ?? data[0].name);
  await widget.settle();
  return widget;
}

const withSample = (program, properties) =>
  offer([program], {
    inputs: { [program.id]: program.examples[0].input },
    asOf: program.examples[0].asOf,
    ...properties,
  });

describe('each kind of campaign', () => {
  it('with no end gives a month and a year, and no countdown or full price', async () => {
    const widget = await withSample(gasSet);
    await widget.press('月ごとの');
    expect(widget.text('.summary')).to.match(/毎月102円割引 1年間で1,224円.*期限なし/);
    expect(widget.text()).to.not.match(/あと\d|通常料金/);
  });

  it('a one-off sum has no monthly figure, and names its bills', async () => {
    const summary = (await withSample(referral)).text('.summary');
    expect(summary)
      .to.match(/8,000円割引（1回限り）.*2027年2月分〜2027年3月分の請求/)
      .and.not.match(/毎月|月平均/);
  });

  it('a gift has its own unit and date', async () => {
    expect((await withSample(webBonus)).text('.summary')).to.match(
      /特典の対象です.*au PAY残高.*5,000円分.*2027年4月ごろ.*請求額は変わりません/,
    );
  });

  it('points are not called yen, and the host is told of no yen', async () => {
    const widget = await withSample(edited(thanks, { 'examples.0.input.answers.plan': 'regulated-plan' }));
    await widget.press('月ごとの内訳');
    expect(widget.text('.summary, table')).to.include('520ポイント').and.not.include('520円');
    expect(widget.result().total).to.equal('0.00');
  });

  it('one count for all the bills says which bill has it, and the timeline runs on after that bill', async () => {
    const withCount = (savedKwh) =>
      offer([powerSaving], { inputs: { [powerSaving.id]: { answers: { savedKwh }, readingDay: 10 } } });
    const barOf = (widget) => widget.find('.lane.discount rect:not(.track)').getAttribute('width');
    const untilLastBill = await withCount({ '2027-12': 30 });
    expect(untilLastBill.text('.summary')).to.not.include('最初の請求の分');
    const wholePeriod = barOf(untilLastBill);
    const inAll = await withCount(30);
    expect(inAll.text('.summary')).to.match(/150ポイント.*最初の請求の分として計算します/);
    expect(barOf(inAll)).to.equal(wholePeriod);
  });

  it('an open count has no sum still to come, and an unknown home no bill', async () => {
    const widget = await offer([campaigns.typhoon], { asOf: campaigns.typhoon.examples[0].asOf });
    while (widget.find('.question')) await widget.skip();
    await widget.press('月ごとの');
    expect(widget.text('.summary')).to.include('1日につき約').and.not.include('これから受けられる分');
    expect(widget.text('table')).to.not.include('→');
  });

  it('a one-off sum that is soon due has a month on the axis near it', async () => {
    const widget = await offer([referral]);
    await widget.press('はい');
    while (widget.find('.question')) await widget.skip();
    expect(widget.find('.axis').textContent).to.include('2027/');
  });

  it('support inside the bill says so, and shows no bill falling', async () => {
    const widget = await withSample(thisWinter);
    await widget.press('月ごとの');
    expect(widget.text('.summary')).to.include('すでに含まれています');
    expect(widget.text('table')).to.not.include('→');
  });

  for (const program of Object.values(campaigns)) {
    it(`${program.id} shows a figure to someone who knows nothing, in every view`, async () => {
      const widget = await offer([program], { asOf: program.examples[0].asOf });
      while (widget.find('.question')) {
        expect(widget.text('.running')).to.match(/\d(円|ポイント)/);
        await widget.skip();
      }
      for (const fold of widget.all('.fold > h3 > [aria-expanded=false]')) await widget.press(fold.textContent.trim());
      for (const properties of [{}, { lang: 'en' }, { mode: 'staff' }]) {
        Object.assign(widget.element, properties);
        await widget.settle();
        expect(widget.text('.figures')).to.match(/[1-9]/);
        expect(widget.text()).to.not.match(/undefined|NaN|null/);
      }
    });
  }
});

describe('several offers on one page', () => {
  it('ask a shared question once', async () => {
    const widget = await offer([threeMonths, thisWinter]);
    await widget.press('対象かどうか');
    await widget.answer('2027/1/15');
    await widget.answer('東京都');
    await widget.press('12,000円', '割引の一覧へ');
    widget.find(`[data-program="${thisWinter.id}"]`).click();
    await widget.settle();
    expect(widget.text('.figures')).to.match(/3か月で.*約[\d,]+円/);
  });

  it('say which of them cannot go together', async () => {
    const inputs = { [threeMonths.id]: threeMonths.examples[0].input };
    const widget = await offer([{ ...threeMonths, notWith: [referral.id] }, referral], { inputs });
    expect(widget.text('.summary')).to.include('「お友達紹介割（見本）」とは併用できません');
  });
});
