import { expect } from 'chai';
import { writeLink } from '../../../src/interview/link/link.ts';
import { everyMonth, forBills, fuel, prices, program, tariff, TODAY } from '../../quote/retailer.js';
import { household, NANTO, OPEN_ON, TOHOKU } from '../../support/households.js';
import { kansaiCampaign, kansaiPrices } from '../../support/kansai.js';
import { mount, mountFilled, printed } from '../../support/mount.js';

const LINK = '電気代全体でいくら変わるか見る';
const WARNING = '電気代が高くなります';

async function joining(data) {
  const widget = await mount({ data, programs: kansaiCampaign.id, asOf: TODAY });
  await widget.waitFor('他社を利用中');
  await widget.press('他社を利用中', 'おうちプラン');
  while (widget.find('.question')) await widget.skip();
  return widget;
}

describe('from a campaign to the quote', () => {
  it('is one link, and paper warns in its place', async () => {
    const widget = await joining([kansaiCampaign, kansaiPrices]);
    expect(widget.text()).to.not.include(WARNING);
    expect(printed(widget)).to.include(WARNING);
    await widget.press(LINK);
    expect(widget.text('.question')).to.include('何人');
  });

  it('carries a bill, which is set against the plan after the discount', async () => {
    const file = prices([tariff('new', '30', { basic: { flat: '3154' } })], {
      fuel: [fuel(['new'], everyMonth('0', ['2026-12', '2027-01']))],
    });
    const data = [program('own', { kind: 'fixed', value: '300' }, forBills(12)), file];
    const usage = { way: 'total', total: { month: '2026-12', total: '11940', kwh: '300' } };
    location.hash = writeLink({ program: 'own', asOf: TODAY, input: { answers: { prefecture: '東京都' } }, usage });
    const widget = await mount({ data, programs: 'own', asOf: TODAY });
    await widget.waitFor(LINK);
    await widget.press(LINK);
    while (widget.find('.question')) await widget.press('わからない');
    // 3,154 + 300 × 30 is 214 more than they paid, and the discount is 300.
    expect(widget.text()).to.include('12月分で比べると86円おトク');
  });

  it('is a warning where the host has no prices, and only for someone who would change plan', async () => {
    const ofAnother = await mountFilled(TOHOKU, {}, {}, { data: kansaiPrices });
    await ofAnother.waitFor('割引の対象です');
    for (const widget of [await joining([kansaiCampaign]), ofAnother])
      expect(widget.text()).to.include(WARNING).and.not.include(LINK);
    expect((await mountFilled(NANTO)).text())
      .to.not.include(WARNING)
      .and.not.include(LINK);
  });

  it('leaves an old link that names the present plan working', async () => {
    const usage = { switching: { from: 'tohoku-juryo-b' } };
    location.hash = writeLink({ program: TOHOKU, asOf: OPEN_ON[TOHOKU], input: household(TOHOKU), usage });
    const widget = await mount({ asOf: OPEN_ON[TOHOKU] });
    await widget.waitFor('カエドキ');
    expect(widget.text('.figures')).to.match(/[1-9]/);
    expect(widget.find('.problem')).to.equal(null);
  });
});
