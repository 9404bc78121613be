import { expect } from 'chai';
import government from '../../../demo/campaigns/government-2026.json';
import { drive, until } from '../../support/driver.js';
import { household, NANTO } from '../../support/households.js';

async function visit(name) {
  const frame = Object.assign(document.createElement('iframe'), { src: `/host/${name}`, width: 600, height: 600 });
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  const page = frame.contentWindow;
  const widgets = [...page.document.querySelectorAll('denki-savings')].map(drive);
  for (const widget of widgets) await widget.settle();
  await until(() => widgets[0].element.offsetHeight > 0, 'the widget to show');
  return { page, widgets, widget: widgets[0] };
}

async function finish(widget) {
  await widget.press('プランB', 'いま活動している', 'いいえ', 'なし', '30 A');
  expect(widget.text('.summary')).to.match(/割引の対象です.*9,507円/);
}

afterEach(() => {
  for (const frame of document.querySelectorAll('iframe')) {
    const faults = [...frame.contentWindow.faults];
    frame.remove();
    expect(faults).to.eql([]);
  }
});

describe('on other people’s pages', () => {
  for (const name of ['clean', 'script-after', 'script-twice', 'module', 'shift-jis', 'euc-jp']) {
    it(`works: ${name}`, async () => finish((await visit(name)).widget));
  }

  it('works under a strict CSP, styled, QR code and staff mode included', async () => {
    const { page, widget } = await visit('strict-csp');
    widget.element.shareUrl = '/';
    await finish(widget);
    await widget.press('結果を保存する');
    widget.element.mode = 'staff';
    await widget.waitFor('次のお客さま');
    await widget.press('QRコードを表示');
    expect(page.getComputedStyle(widget.find('.primary')).backgroundColor).to.equal('rgb(10, 107, 94)');
  });

  it('looks the same under hostile CSS, and `hidden` still hides it', async () => {
    const layouts = [];
    for (const name of ['clean', 'hostile-css']) {
      const { page, widget } = await visit(name);
      await finish(widget);
      layouts.push(
        widget.all('.root *').map((node) => {
          const { width, height } = node.getBoundingClientRect();
          const { color, textAlign, fontStyle, fontWeight } = page.getComputedStyle(node);
          return [Math.round(width), Math.round(height), color, textAlign, fontStyle, fontWeight].join();
        }),
      );
      widget.element.hidden = true;
      expect(widget.element.offsetHeight).to.equal(0);
    }
    expect(layouts[1]).to.eql(layouts[0]);
  });

  it('fills a flex row', async () => expect((await visit('flex-row')).widget.element.offsetWidth).to.equal(600));

  it('keeps two widgets apart, and its answers when it is moved', async () => {
    const { page, widgets } = await visit('two-widgets');
    await finish(widgets[0]);
    page.document.body.append(widgets[0].element);
    await widgets[0].change('ご契約は何アンペア');
    await widgets[0].press('60 A');
    expect(widgets[0].text('.summary')).to.include('19,014円');
    expect(widgets[1].heading()).to.include('料金プラン');
  });

  it('takes a property set before the script loaded', async () => {
    expect((await visit('early-property')).widget.text('.summary')).to.include('9,507円');
  });

  it('has a settable property for every attribute, which a framework may also unset', async () => {
    const { widget } = await visit('clean');
    const { element } = widget;
    const names = [...element.constructor.observedAttributes].map((name) =>
      name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
    );
    expect(names.filter((name) => !(name in element))).to.eql([]);
    Object.assign(element, {
      programs: [NANTO],
      lang: 'en',
      mode: 'staff',
      asOf: '2027-01-01',
      inputs: { [NANTO]: household(NANTO) },
    });
    await widget.waitFor('10 Jan 2027 – 9 Jan 2030');
    for (const name of [...names, 'inputs', 'data']) element[name] = undefined;
    await until(() => widget.all('.card').length === 3);
  });

  it('keeps keys from the page’s shortcuts, and Enter from its form', async () => {
    const { page, widget } = await visit('in-form');
    const heard = [];
    for (const type of ['keydown', 'submit']) page.document.addEventListener(type, () => heard.push(type));
    await widget.press('プランC', 'いま活動している', 'いいえ', 'なし');
    await widget.key('/');
    await widget.fill({ monthlyBasic: '2000' });
    await widget.key('Enter');
    expect(widget.heading()).to.include('対象です');
    expect(heard).to.eql([]);
  });

  it('takes its colours, font and radius from CSS variables, and styles from ::part', async () => {
    const { page, widget } = await visit('clean');
    const style = page.document.createElement('style');
    style.textContent = `denki-savings { --denki-accent: rgb(1, 2, 3); --denki-font: monospace; --denki-radius: 0px }
      denki-savings::part(summary) { border-top-width: 5px }`;
    page.document.head.append(style);
    await finish(widget);
    const { borderTopColor, fontFamily, borderTopLeftRadius, borderTopWidth } = page.getComputedStyle(
      widget.find('.summary'),
    );
    expect([borderTopColor, fontFamily, borderTopLeftRadius, borderTopWidth]).to.eql([
      'rgb(1, 2, 3)',
      'monospace',
      '0px',
      '5px',
    ]);
  });

  it('keeps text as text, links only to http(s), and touches no prototype', async () => {
    const { page, widget } = await visit('clean');
    const name = '<img src=x onerror="faults.push(1)">';
    Object.assign(widget.element, {
      data: [{ ...government, name }, JSON.parse('{"format": "denki-savings/prices", "__proto__": {"polluted": 1}}')],
      programs: `${NANTO} ${government.id}`,
      applyUrls: { [NANTO]: ' javascript:faults.push(2)' },
      shareUrl: 'javascript:faults.push(3)',
    });
    await widget.waitFor(name);
    widget.element.inputs = { [NANTO]: household(NANTO) };
    await widget.waitFor('9,507円');
    expect(widget.all('img, a, .share')).to.eql([]);
    expect(page.Object.prototype.polluted).to.equal(undefined);
  });
});
