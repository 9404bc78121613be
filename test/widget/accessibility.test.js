import 'axe-core/axe.min.js';
import { expect } from 'chai';
import { en } from '../../src/widget/wording/en.ts';
import { shareJa } from '../../src/widget/wording/share.ja.ts';
import { ja } from '../../src/widget/wording/ja.ts';
import { CHUBU, NANTO, TOHOKU } from '../support/households.js';
import { mount, mountFilled, mountProgram } from '../support/mount.js';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const COMPLETE_BILL = { basic: '1485', energy: '112436.10', fuelAdjustment: '-486.82', surcharge: '674' };

/** No axe violation, no target under 44 px, and nothing wider than a 320 px screen. */
async function audit(widget) {
  widget.element.style.width = '320px';
  // Scrolled, a pinned bar half covers whatever is under it.
  scrollTo(0, 0);
  const { violations } = await window.axe.run(widget.element, { runOnly: WCAG });
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
  const boxes = (selector) =>
    widget.all(selector).map((node) => [node.outerHTML.slice(0, 90), node.getBoundingClientRect()]);
  expect(
    boxes('button, a, label.choice, [type=text], select, summary').filter(
      ([, { width, height }]) => Math.min(width, height) < 43.5,
    ),
  ).to.eql([]);
  const edge = widget.element.getBoundingClientRect().right + 0.5;
  expect(
    boxes('*')
      .filter(([, { right }]) => right > edge)
      .map(([html]) => html),
  ).to.eql([]);
}

for (const [lang, t] of Object.entries({ ja, en })) {
  describe(`accessibility in ${lang}`, () => {
    it('the cards, with a notice', async () => {
      await audit(await mount({ lang, asOf: '2025-01-20', programs: `${NANTO} ${TOHOKU} ${CHUBU} typo` }));
    });

    for (const id of [NANTO, TOHOKU, CHUBU]) {
      it(`every question of ${id}, with its error, and the open verdict`, async () => {
        const widget = await mountProgram(id, { lang, asOf: '2026-12-20' });
        while (widget.find('.question')) {
          if (widget.find('.actions .primary')) await widget.press(t.next);
          await audit(widget);
          await widget.skip();
        }
        await audit(widget);
      });
    }

    it('the form for a bill, with its other lines', async () => {
      const widget = await mountFilled(CHUBU, {}, { typicalBill: undefined }, { lang });
      await widget.press(t.ask.fromBill, t.ask.otherLines);
      await audit(widget);
    });

    it('a comparison with the bill in hand', async () => {
      const widget = await mountFilled(TOHOKU, {}, { typicalBill: undefined }, { lang });
      await widget.press(t.ask.fromBill);
      await widget.fill({ month: '2024-10', total: '9000', kwh: '250' });
      await widget.press(t.next);
      await audit(widget);
    });

    it('a full result with everything unfolded', async () => {
      const properties = { lang, shareUrl: '/', applyUrls: { [CHUBU]: '/apply' } };
      const widget = await mountFilled(CHUBU, { prefecture: '東京都' }, { typicalBill: COMPLETE_BILL }, properties);
      await widget.press(t.section.months, t.section.next, t.section.why, t.changeAnswers, t.section.share);
      widget.find('tbody button').click();
      await widget.press(t.whatIf.more, t.whatIf.asks['no-use'], t.whatIf.asks['contract-change']);
      await widget.fill({ on: '2024/8/1', plan: 'other' });
      await audit(widget);
      widget.element.style.width = '';
      await widget.press((t.share ?? shareJa).showQr);
      await audit(widget);
    });

    it('an ineligible result', async () => audit(await mountFilled(NANTO, { hadThisDiscount: true }, {}, { lang })));

    it('staff mode', async () => audit(await mountFilled(NANTO, {}, {}, { lang, mode: 'staff', programs: null })));
  });
}

describe('a program’s name', () => {
  for (const id of [NANTO, TOHOKU, CHUBU])
    it(`is whole in English at 320 px: ${id}`, async () => {
      const widget = await mount({ lang: 'en', asOf: '2026-12-20' });
      widget.element.style.width = '320px';
      widget.find(`[data-program=${id}]`).click();
      await widget.settle();
      const name = widget.find('.program h2');
      expect(name.scrollWidth).to.be.at.most(name.clientWidth);
      expect(name.scrollHeight).to.be.at.most(name.clientHeight + 1);
    });
});

describe('for a screen reader', () => {
  /** Checks each hint on screen against its question's fields, and gives the hints. */
  const tiedHints = (widget) =>
    widget.all('.question > .hint').map((hint) => {
      const fields = [...hint.parentNode.querySelectorAll('.choices, select, [type=text]')];
      expect(fields).to.not.eql([]);
      for (const field of fields) {
        const ids = field.getAttribute('aria-describedby').split(' ');
        expect(ids.map((id) => widget.find(`[id="${id}"]`).textContent).join()).to.include(hint.textContent);
      }
      return hint.textContent;
    });

  for (const id of [NANTO, TOHOKU, CHUBU])
    it(`a question’s hint describes its fields: ${id}`, async () => {
      const widget = await mountProgram(id);
      const hints = [];
      for (; widget.find('.question'); await widget.skip()) hints.push(...tiedHints(widget));
      expect(hints).to.not.eql([]);
      expect(tiedHints(await mountFilled(id, {}, {}, { mode: 'staff' }))).to.not.eql([]);
    });

  it('focus is left alone at first, then moves to each question and to the verdict', async () => {
    const widget = await mountFilled(NANTO, { amperes: undefined, hadThisDiscount: undefined });
    const focused = () => widget.element.shadowRoot.activeElement?.innerText.trim();
    expect(focused()).to.equal(undefined);
    await widget.press('いいえ');
    expect(focused()).to.equal('ご契約は何アンペアですか？');
    await widget.press('30 A');
    expect(focused()).to.equal('割引の対象です');
    expect(widget.find('[role=status]').textContent).to.include('9,507円');
  });
});
