import { expect } from 'chai';
import { campaigns, prices } from '../../../demo/mihon.ts';
import { en } from '../../../src/widget/wording/en.ts';
import { ja } from '../../../src/widget/wording/ja.ts';
import { quoteJa } from '../../../src/widget/wording/quote.ja.ts';
import { shareJa } from '../../../src/widget/wording/share.ja.ts';
import { mountQuote } from '../../support/aoba.js';
import { audit, overflowing } from '../../support/audit.js';

const HOME = {
  input: { answers: { hasChild: true, hasGas: true } },
  usage: { way: 'yen', yen: { amount: '16000' }, size: { amperes: 40 }, switching: { from: 'tokyo-juryo-b' } },
};

/** The audit, and then the same screen with the browser's text at 200%. */
async function auditAtBothSizes(widget, width) {
  await audit(widget, width);
  // The widget takes its size from the browser's setting, which a page cannot change.
  const setSize = (size) =>
    [document.documentElement, widget.find('.root')].forEach(({ style }) => (style.fontSize = size));
  setSize('32px');
  const found = overflowing(widget);
  setSize('');
  expect(found, 'at 200%').to.eql([]);
}

for (const [lang, t] of Object.entries({ ja, en })) {
  const { quote: q = quoteJa, share = shareJa } = t;
  const mountMihon = (properties) =>
    mountQuote({ data: [prices, ...campaigns], lang, shareUrl: '/page', ...properties });

  describe(`the quote’s accessibility in ${lang}`, () => {
    it('every question, and the quote of someone who knows nothing', async () => {
      const widget = await mountMihon();
      const asked = [];
      for (; widget.find('.question'); await widget.skip()) {
        asked.push(/asks-(\w+)/.exec(widget.find('.question').className)[1]);
        await auditAtBothSizes(widget);
      }
      expect(asked).to.eql(['people', 'yen', 'switching', 'size', 'ticks']);
      await auditAtBothSizes(widget);
    });

    it('the bill with its error, and the months', async () => {
      const widget = await mountMihon();
      await widget.press(q.fromBill, q.ask.night);
      await widget.fill({ kwh: '43o' });
      await widget.press(t.next);
      expect(widget.all('[aria-invalid=true]')).not.to.eql([]);
      await auditAtBothSizes(widget);
      await widget.press(q.byMonth);
      await auditAtBothSizes(widget);
    });

    it('the result with its folds open', async () => {
      const widget = await mountMihon({ household: HOME });
      await widget.press(q.change, q.toApply, q.assumptions, t.section.share);
      expect(widget.all('[aria-expanded=false]')).to.eql([]);
      await auditAtBothSizes(widget);
      widget.element.style.width = '';
      await widget.press(share.showQr);
      await auditAtBothSizes(widget, 780);
    });

    it('a plan that is dearer', async () => {
      const widget = await mountMihon({ household: { usage: { ...HOME.usage, yen: { amount: '4000' } } } });
      widget.all('button.plan').at(-1).click();
      await widget.settle();
      expect(widget.find('.big-figure.gain')).to.equal(null);
      await auditAtBothSizes(widget);
    });

    for (const width of [320, 768, 1024])
      it(`the tablet at ${width} px: open, with a field unfinished, and just wiped`, async () => {
        const widget = await mountMihon({ mode: 'staff', household: HOME });
        await widget.press(t.staff.applyByQr, q.toApply, q.assumptions, t.section.share);
        await auditAtBothSizes(widget, width);
        await widget.press(q.byMonth);
        await widget.fill({ 'total-kwh': '43o' });
        await auditAtBothSizes(widget, width);
        await widget.press(t.staff.nextCustomer);
        expect(widget.text('.bar')).to.include(t.staff.undo);
        await auditAtBothSizes(widget, width);
      });
  });
}
