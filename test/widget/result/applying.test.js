import { expect } from 'chai';
import { referral, threeMonths } from '../../support/campaigns.js';
import { CHUBU, NANTO, TOHOKU } from '../../support/households.js';
import { mount, mountFilled, mountProgram, printed } from '../../support/mount.js';

async function withSample(program, others = [], properties = {}) {
  const { asOf, input } = program.examples[0];
  const data = [program, ...others];
  const applyUrls = { [program.id]: '/apply' };
  const widget = await mount({
    data,
    programs: data.map(({ id }) => id),
    asOf,
    applyUrls,
    inputs: { [program.id]: input },
    ...properties,
  });
  await widget.waitFor(program.name.ja ?? program.name);
  await widget.settle();
  return widget;
}

describe('what stands before the apply button', () => {
  it('is an exit fee and 併用不可, unfolded and on paper', async () => {
    const notes = [{ text: '1年以内の解約は、解約金11,000円がかかります。' }];
    const widget = await withSample({ ...threeMonths, notes, notWith: [referral.id] }, [referral]);
    expect(widget.text('.summary')).to.match(/解約金11,000円.*お友達紹介割.*併用できません.*申込みページへ/);
    expect(printed(widget)).to.match(/解約金11,000円.*併用できません/s);
  });

  it('is なんと’s repayment, and that it is once only', async () => {
    const widget = await mountFilled(NANTO, {}, {}, { applyUrls: { [NANTO]: '/apply' } });
    expect(widget.text('.summary')).to.match(/一度だけ.*お返し.*申込みページへ.*税込みの試算.*なんとエナジーが決定/);
  });
});

describe('a closed campaign', () => {
  it('says 対象です only of someone who applied', async () => {
    const customer = await mountProgram(TOHOKU, { asOf: '2025-01-10' });
    await customer.press('覚えていない', '切り替える', 'eねっと', '12,000円');
    const staff = await mountProgram(TOHOKU, { asOf: '2025-01-10', mode: 'staff' });
    await staff.press('切り替える', 'eねっと');
    expect(customer.heading()).to.equal('お申込み済みなら対象です');
    for (const text of [staff.text('.gist'), staff.text('.summary'), printed(staff), customer.text('[role=status]')])
      expect(text).to.include('お申込み済みなら対象です');
  });
});

describe('the apply link', () => {
  const linkOf = async (id, template, properties) => {
    const widget = await mountFilled(id, {}, {}, { applyUrls: { [id]: template }, ...properties });
    return [widget.find('[part=apply]').href, widget.text('.carried')];
  };

  it('carries the answers and the source, and says so', async () =>
    expect(
      await linkOf(NANTO, 'https://retailer.example/{program}?p={plan}&a={amperes}&s={source}&x={other}', {
        source: '駅前 & 店',
      }),
    ).to.eql([
      `https://retailer.example/${NANTO}?p=nanto-akari-b&a=30&s=${encodeURIComponent('駅前 & 店')}&x={other}`,
      '申込みページに引き継ぐ内容：なんとあかりプランB、30 A',
    ]));

  it('never carries a birth date', async () =>
    expect(await linkOf(CHUBU, 'https://retailer.example/?b={birthDates}')).to.eql([
      'https://retailer.example/?b=',
      '',
    ]));
});

describe('the sheet', () => {
  it('has what the figures rest on, and who it is from', async () => {
    const properties = { shopRegistration: 'A0000', edition: '20241115-abc' };
    const widget = await mountFilled(TOHOKU, {}, { typicalBill: undefined }, properties);
    await widget.press('わからない', '3人');
    expect(printed(widget)).to.match(
      /供給条件の説明ではありません.*電気代が高く.*計算の前提.*3人.*登録番号 A0000.*20241115-abc/s,
    );
  });
});

describe('English', () => {
  it('is offered only where the campaign has it', async () => {
    const onlyJapanese = JSON.parse(JSON.stringify(threeMonths, (_, value) => value?.ja ?? value));
    expect((await withSample(onlyJapanese, [], { mode: 'staff' })).text()).to.not.include('English');
    expect((await withSample(onlyJapanese, [], { lang: 'en' })).text()).to.not.match(/[a-z]{4}/);
  });
});

describe('an answer that a later one makes stale', () => {
  const applyUrls = { [NANTO]: 'https://retailer.example/?p={plan}&a={amperes}&b={monthlyBasic}' };

  it('is not carried, listed or printed, and comes back with its plan', async () => {
    const widget = await mountFilled(NANTO, { amperes: 40 }, {}, { applyUrls });
    await widget.change('ご契約の料金プラン');
    await widget.press('なんとあかりプランC');
    await widget.answer('2420');
    expect(widget.find('[part=apply]').href).to.equal('https://retailer.example/?p=nanto-akari-c&a=&b=2420');
    expect(widget.text('.carried')).to.include('なんとあかりプランC、基本料金 2,420円');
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
