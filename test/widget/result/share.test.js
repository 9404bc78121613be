import { expect } from 'chai';
import { readLink, writeLink } from '../../../src/interview/link/link.ts';
import { CHUBU, household, NANTO, OPEN_ON, TOHOKU } from '../../support/households.js';
import { mount, mountFilled, printed } from '../../support/mount.js';

const shareUrl = 'https://retailer.example/denki?from=tablet#top';

/** The summary, but for what depends on the day when it is read. */
const FINDINGS = '.summary > .stack > :not(.day, .how)';

async function linkFrom(widget) {
  await widget.press('保存・送る', 'QRコードを表示');
  return new URL(widget.find('[data-link]').href);
}

function open(fragment, properties) {
  document.querySelector('denki-savings')?.remove();
  history.replaceState(null, '', fragment);
  return mount(properties);
}

describe('sharing', () => {
  it('is not offered without a share URL', async () =>
    expect((await mountFilled(NANTO)).find('.share')).to.equal(null));

  it('on the tablet says what the link holds, and takes the code away when that changes', async () => {
    const widget = await mountFilled(CHUBU, {}, {}, { shareUrl, mode: 'staff' });
    await widget.press('QRコード');
    expect(widget.text('.share')).to.match(/2015年6月1日.*生年月日が含まれます/);
    expect(widget.all('.qr')).to.have.length(1);
    await widget.fill({ 'birthDates-1': '1950/1/1' });
    expect(widget.all('.qr')).to.have.length(0);
  });

  it('lists a host’s events and estimated bills, since the link holds them', async () => {
    const events = [{ type: 'contract-change', on: '2028-02-22', answers: { amperes: 50 } }];
    const widget = await mountFilled(NANTO, {}, { events, typicalBills: { '2026-08': { kwh: '0' } } }, { shareUrl });
    await widget.press('保存・送る');
    expect(widget.text('.share')).to.match(/2028年2月22日.*50 A.*2026年8月分の請求の見込み額/);
  });

  it('hands the link to the share sheet, or else copies it', async () => {
    const sent = [];
    const stand = (name, value) => Object.defineProperty(navigator, name, { value, configurable: true });
    const widget = await mountFilled(NANTO, {}, {}, { shareUrl });
    try {
      stand('share', undefined);
      stand('clipboard', { writeText: async (link) => sent.push(link) });
      await widget.press('保存・送る', 'リンクをコピー');
      await widget.waitFor('コピーしました');
      stand('share', async ({ url }) => sent.push(url));
      await widget.press('保存・送る', '保存・送る', 'リンクを保存・送信');
    } finally {
      delete navigator.share;
      delete navigator.clipboard;
    }
    expect(sent).to.eql(Array(2).fill(widget.find('[data-link]').href));
  });

  it('says where it cannot copy, and shows the link to select', async () => {
    const stand = (name, value) => Object.defineProperty(navigator, name, { value, configurable: true });
    const widget = await mountFilled(NANTO, {}, {}, { shareUrl });
    try {
      stand('share', undefined);
      stand('clipboard', { writeText: () => Promise.reject(new DOMException('', 'NotAllowedError')) });
      await widget.press('保存・送る', 'リンクをコピー');
      await widget.waitFor('コピーできませんでした');
    } finally {
      delete navigator.share;
      delete navigator.clipboard;
    }
    expect(widget.find('[readonly]').value).to.equal(widget.find('[data-link]').href);
  });

  for (const mode of ['customer', 'staff'])
    it(`has the sheet in the page when the ${mode}’s 印刷 reaches the browser`, async () => {
      const { print } = window;
      const widget = await mountFilled(NANTO, {}, {}, { mode });
      let paper;
      try {
        // Firefox and WebKit would wait on their dialog. test/built/printing.test.js has Chromium's real print().
        window.print = () => (paper = printed(widget));
        await widget.press('印刷');
      } finally {
        window.print = print;
      }
      expect(paper).to.include('9,507円');
    });

  it('says where printing does nothing', async () => {
    const { print } = window;
    const widget = await mountFilled(NANTO, {}, {}, { shareUrl });
    try {
      window.print = () => {};
      await widget.press('印刷');
      await widget.waitFor('印刷できないようです');
    } finally {
      window.print = print;
    }
    expect(widget.find('[readonly]').value).to.include('#denki=');
  });

  it('leaves out what a host prefilled for another program', async () => {
    const { hash } = await linkFrom(await mountFilled(NANTO, { birthDates: ['2015-06-01'] }, {}, { shareUrl }));
    expect(readLink(hash).input).to.eql(household(NANTO));
  });

  it('opens the same estimate on its own day, with its way and its "what if"', async () => {
    const tablet = await mountFilled(TOHOKU, {}, { typicalBill: undefined }, { shareUrl });
    await tablet.press('わからない', '3人', '引っ越したら');
    await tablet.fill({ on: '2025/2/20' });
    const summary = tablet.text(FINDINGS);
    const { hash, search } = await linkFrom(tablet);
    expect(search).to.equal('?from=tablet');
    const phone = await open(hash, { asOf: '2025-01-10' });
    expect(phone.text(FINDINGS)).to.equal(summary);
    expect(phone.result()).to.eql(tablet.result());
    phone.element.reset();
    expect(location.hash).to.equal('');
  });

  const good = writeLink({ program: NANTO, asOf: OPEN_ON[NANTO], input: household(NANTO) });
  const bad = {
    壊れている: [
      good.slice(0, -20),
      good.replace('.e', '.f'),
      '#denki=',
      writeLink({ program: NANTO, asOf: OPEN_ON[NANTO], input: { readingDay: 99 } }),
    ],
    長すぎます: [good + 'A'.repeat(20_000)],
    新しいバージョン: [good.replace('=3.', '=5.')],
    扱っていない: [writeLink({ program: 'unknown', asOf: OPEN_ON[NANTO], input: {} })],
  };
  for (const [cause, links] of Object.entries(bad)) {
    it(`starts afresh, saying 「${cause}」`, async () => {
      for (const link of links) {
        const widget = await open(link);
        expect(widget.text('[role=alert]')).to.include(cause);
        expect(widget.all('.card')).to.have.length(3);
      }
    });
  }
});
