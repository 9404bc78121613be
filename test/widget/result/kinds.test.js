import { expect } from 'chai';
import * as campaigns from '../../support/campaigns.js';
import { edited } from '../../support/engine.js';
import { CHUBU, household } from '../../support/households.js';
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
  it('ask a shared question once, and add up', async () => {
    const widget = await offer([threeMonths, { ...referral, retailer: threeMonths.retailer }, thisWinter]);
    await widget.press('対象かどうか');
    await widget.answer('2027/1/15');
    await widget.answer('東京都');
    await widget.press('12,000円');
    expect(widget.text('.together')).to.match(/値引きの合計.*2027年1月分.*3か月割引.*料金支援/);
    await widget.press('も調べる', 'はい');
    expect(widget.text('.together')).to.match(/値引きの合計.*3か月割引.*お友達紹介割.*料金支援/);
    await widget.press('割引の一覧へ');
    expect(widget.text('.summary')).to.match(/値引きの合計.*3か月割引.*お友達紹介割.*料金支援/);
  });

  it('name the better of two that cannot go together', async () => {
    const inputs = Object.fromEntries([threeMonths, referral].map(({ id, examples }) => [id, examples[0].input]));
    const widget = await offer([{ ...threeMonths, notWith: [referral.id] }, referral], { inputs });
    expect(widget.text('.summary')).to.match(/併用できません。試算額が大きいのは「お友達紹介割（見本）」です/);
  });

  it('call neither the larger where one goes by a count on each bill', async () => {
    const inputs = Object.fromEntries([threeMonths, powerSaving].map(({ id, examples }) => [id, examples[0].input]));
    const widget = await offer([{ ...threeMonths, notWith: [powerSaving.id] }, powerSaving], { inputs });
    expect(widget.text('.summary'))
      .to.match(/併用できません。どちらが大きいかは/)
      .and.not.include('大きいのは');
  });

  const beside = (rule, more) => ({
    ...gasSet,
    id: 'beside',
    name: '第二',
    questions: [],
    conditions: gasSet.conditions.slice(-1),
    periods: [{ kind: 'relative', begins: 'next-reading', count: 12 }],
    discount: { rules: [rule] },
    examples: undefined,
    ...more,
  });
  const SIX_HUNDRED = beside({ kind: 'fixed', value: '600' }, { id: 'flat', name: '定額' });
  const FIVE_PERCENT = { kind: 'percent', value: '5', of: ['basic', 'energy'] };
  async function resultOfFirst(data) {
    const widget = await offer(data);
    await widget.press('対象かどうか');
    while (widget.find('.question')) await widget.skip();
    return widget;
  }

  it('call neither the larger where that goes by a bill that nobody gave', async () => {
    const widget = await resultOfFirst([SIX_HUNDRED, beside(FIVE_PERCENT, { notWith: ['flat'] })]);
    expect(widget.text('.together')).to.include('どちらが大きいかは').and.not.include('大きいのは');
  });

  it('list what each adds to the total, and say that the home is an average one', async () => {
    const widget = await resultOfFirst([SIX_HUNDRED, beside(FIVE_PERCENT)]);
    expect(widget.text('.together')).to.match(/定額：1年間で7,200円 第二：1年間で約[\d,]+円.*平均的な使用量/);
  });

  const forBills = (count) => [{ kind: 'relative', begins: 'next-reading', count }];
  const ENDLESS = beside({ ...FIVE_PERCENT, value: '2' }, { periods: forBills() });

  it('give each its own span where a total would hold only a year of one with no end', async () => {
    const twoYears = beside({ kind: 'fixed', value: '300' }, { id: 'flat', name: '定額', periods: forBills(24) });
    const widget = await resultOfFirst([twoYears, ENDLESS]);
    expect(widget.text('.together'))
      .to.match(/定額：2年間で7,200円 第二：1年間で約[\d,]+円.*合計せず/)
      .and.not.match(/値引きの合計|目安の幅/);
  });

  it('add one with no end where its year is the whole span', async () => {
    const hundred = beside({ kind: 'fixed', value: '100' }, { periods: forBills() });
    const widget = await resultOfFirst([SIX_HUNDRED, hundred]);
    expect(widget.text('.together')).to.match(/値引きの合計.*：8,400円/);
  });

  it('add only what is on offer that day', async () => {
    const inputs = { [CHUBU]: household(CHUBU) };
    const widget = await offer([thisWinter], { programs: [CHUBU, thisWinter.id], asOf: '2024-04-15' });
    widget.element.inputs = inputs;
    await widget.settle();
    expect(widget.text('.summary')).to.include('円割引');
    expect(widget.text()).to.not.match(/値引きの合計|料金支援/);
    await widget.press('割引の一覧へ');
    expect(widget.text()).to.include('料金支援').and.not.include('値引きの合計');
  });

  it('add no count that was not given, and no campaign that gives nothing', async () => {
    const counted = beside({ kind: 'fixed', value: '1500', times: 'savedKwh' }, { questions: powerSaving.questions });
    const data = [counted, SIX_HUNDRED, { ...SIX_HUNDRED, id: 'third', name: '第三' }];
    const unknown = await resultOfFirst(data);
    expect(unknown.text()).to.not.include('値引きの合計');
    await unknown.press('割引の一覧へ');
    expect(unknown.text('.summary')).to.include('：14,400円').and.include('「第二」は数が未回答のため');
    const none = await offer(data, { inputs: { beside: { answers: { savedKwh: 0 } }, flat: { readingDay: 10 } } });
    expect(none.text('.summary')).to.include('：14,400円').and.not.include('第二');
  });

  it('name a campaign whose one count is not given, and what it cannot go with', async () => {
    const questions = [{ id: 'kids', type: 'count', max: 6, label: '何人ですか？' }];
    const counted = beside({ kind: 'fixed', value: '300', times: 'kids' }, { questions, notWith: ['flat'] });
    const widget = await resultOfFirst([counted, SIX_HUNDRED, { ...SIX_HUNDRED, id: 'third', name: '第三' }]);
    await widget.press('割引の一覧へ');
    expect(widget.text('.summary'))
      .to.include('：14,400円')
      .and.include('合計に含みません。「第二」と「定額」は併用できません');
  });

  it('do not refuse on a guessed bill, and draw no period for nothing', async () => {
    const large = beside({ kind: 'fixed', value: '800', when: { test: 'bill-kwh', atLeast: 5000 } });
    const widget = await resultOfFirst([large, SIX_HUNDRED]);
    expect(widget.text('.summary'))
      .to.include('つかない見込みです')
      .and.include(large.summary.ja ?? large.summary);
    expect(Boolean(widget.find('.summary .mark.unknown') && widget.find('.summary .prompts button'))).to.equal(true);
    expect(Boolean(widget.find('.timeline'))).to.equal(false);
  });

  it('carry a plan to a program that lists other plans', async () => {
    const second = edited(thanks, {
      id: 'second',
      name: '第二',
      'questions.0.options.1': { value: 'night-plan', label: '夜間プラン' },
    });
    const widget = await offer([thanks, second], { mode: 'staff', asOf: '2025-01-15' });
    const picked = () => widget.text('.choice:has(:checked)');
    await widget.press('規制料金プラン', '第二');
    expect(picked()).to.equal('その他のプラン');
    await widget.press('自由料金プラン', '感謝割引');
    expect(picked()).to.equal('自由料金プラン');
    // Neither of the first program's plans, which leaves open whether it is the second's night plan.
    await widget.press('次のお客さま', 'その他のプラン', '第二');
    expect(picked()).to.equal('');
  });
});
