import { expect } from 'chai';
import government from '../../../demo/campaigns/government-2026.json';
import { readLink, writeLink } from '../../../src/interview/link/link.ts';
import { drive, sleep, until } from '../../support/driver.js';
import { household, NANTO } from '../../support/households.js';

async function visit(name, width = 600) {
  const frame = Object.assign(document.createElement('iframe'), { src: `/host/${name}`, width, height: 600 });
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  const page = frame.contentWindow;
  const widgets = [...page.document.querySelectorAll('denki-savings')].map(drive);
  for (const widget of widgets) await widget.settle();
  await until(() => widgets[0].element.offsetHeight > 0, 'the widget to show');
  return { page, widgets, widget: widgets[0] };
}

async function finish(widget) {
  await widget.press('いま活動している', 'いいえ', 'なし', 'プランB', '30 A');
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
    await widget.press('保存・送る');
    widget.element.mode = 'staff';
    await widget.waitFor('次のお客さま');
    await widget.press('QRコードを表示');
    expect(page.getComputedStyle(widget.find('.link')).color).to.equal('rgb(10, 107, 94)');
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

  for (const name of ['in-dialog', 'in-flex-item', 'in-table']) {
    it(`has a usable width, and no more than the screen’s: ${name}`, async () => {
      for (const width of [360, 1000]) {
        const { widget } = await visit(name, width);
        expect(widget.element.offsetWidth).to.be.within(width / 2, width);
      }
    });
  }

  it('follows a change on a translated page, and keeps the rest of the translation', async () => {
    const { page, widget } = await visit('clean');
    Object.assign(widget.element, { mode: 'staff', inputs: { [NANTO]: household(NANTO) } });
    await widget.waitFor('9,507円');
    for (const [amperes, total] of [
      ['60 A', '19,014円'],
      ['20 A', '6,338円'],
    ]) {
      // As Chrome's translator does.
      const walker = page.document.createTreeWalker(widget.find('.root'), NodeFilter.SHOW_TEXT);
      const texts = [];
      while (walker.nextNode())
        if (walker.currentNode.data.trim() && !walker.currentNode.parentNode.matches('font'))
          texts.push(walker.currentNode);
      for (const text of texts)
        text.replaceWith(
          Object.assign(page.document.createElement('font'), {
            textContent: text.data.replace('税込み', 'Période'),
          }),
        );
      await sleep(0);
      await widget.press(amperes);
      expect(widget.text('.summary')).to.include(total).and.include('Période').and.not.include('9,507');
    }
  });

  const link = writeLink({ program: NANTO, asOf: '2026-04-20', input: household(NANTO) });

  it('opens a link that an app has added to or escaped', async () => {
    const { page, widget } = await visit('clean');
    const state = link.slice(1);
    const changed = [
      `${link}?utm_source=mail`,
      `${link}。`,
      `${link})`,
      `${link}&x=1.2`,
      `#${encodeURIComponent(state).replaceAll('.', '%2E')}`,
      `#${state.replace('=', '%253D')}`,
      `${link.slice(0, 70)}%0D%0A${link.slice(70)}`,
      `?from=mail%23${state}`,
    ];
    for (const end of changed) {
      page.history.replaceState(null, '', `/host/clean${end}`);
      widget.element.requestUpdate();
      await widget.waitFor('9,507円');
      widget.element.reset();
      await widget.settle();
      expect([widget.heading(), page.location.href].join()).to.include('協力隊').and.not.include('denki');
    }
  });

  const ownLink = writeLink({ program: 'own', asOf: '2026-04-20', input: household(NANTO) });

  for (const name of ['own-inline', 'own-data', 'own-data-late'])
    it(`opens a link to the host’s own program: ${name}`, async () => {
      const { widget } = await visit(name + ownLink);
      await until(() => widget.text('.summary').includes('9,507円'), 'the result');
      expect(widget.all('.problem')).to.eql([]);
    });

  it('opens a link once `programs` offers its program', async () => {
    const { widget } = await visit(`own-inline`);
    widget.element.programs = NANTO;
    widget.element.ownerDocument.location.hash = ownLink;
    await widget.waitFor('扱っていない');
    widget.element.programs = 'own';
    await widget.waitFor('9,507円');
  });

  it('does not open a link again over a change that the customer has made', async () => {
    const { page, widget } = await visit(`clean${link}`);
    await widget.waitFor('9,507円');
    await widget.change('ご契約は何アンペア');
    await widget.press('60 A');
    widget.element.data = page.JSON.parse(JSON.stringify(government));
    await sleep(200);
    expect(widget.text('.summary')).to.include('19,014円');
  });

  it('keeps a hash router’s route in its links', async () => {
    const { widget } = await visit(`clean${link}`);
    widget.element.shareUrl = '/host/clean#/sim?tab=2';
    await widget.waitFor('保存・送る');
    await widget.press('保存・送る');
    widget.find('.share .for-wide').click();
    await widget.settle();
    const { hash } = new URL(widget.find('[data-link]').href);
    const phone = await visit(`clean${hash}`);
    await phone.widget.waitFor('9,507円');
    phone.widget.element.reset();
    expect(phone.page.location.hash).to.equal('#/sim?tab=2');
  });

  it('brings itself into view for a link, and only then', async () => {
    const { page, widget } = await visit(`far-down${link}`);
    await widget.waitFor('9,507円');
    expect(widget.find('.figures').getBoundingClientRect().bottom).to.be.within(0, page.innerHeight);
    expect((await visit('far-down')).page.scrollY).to.equal(0);
  });

  it('wipes a link under a base on another origin', async () => {
    const { page, widget } = await visit(`foreign-base${link}`);
    await widget.press('最初から');
    expect([page.location.hash, widget.element.inputs]).to.eql(['', {}]);
  });

  it('shows a field with an error below a fixed header', async () => {
    const { page, widget } = await visit('fixed-header');
    await widget.press('いま活動している', 'いいえ', 'なし', 'プランC');
    await widget.fill({ monthlyBasic: 'x' });
    page.scrollTo(0, 900);
    await widget.press('次へ');
    expect(widget.field().getBoundingClientRect().top)
      .to.be.above(widget.find('.running').getBoundingClientRect().bottom)
      .and.above(80);
  });

  it('starts a tablet’s next customer from the top, below a fixed header', async () => {
    const { page, widget } = await visit('fixed-header', 1000);
    page.document.body.style.paddingTop = '500px';
    widget.element.mode = 'staff';
    await widget.waitFor('次のお客さま');
    page.scrollTo(0, 900);
    page.dispatchEvent(new Event('scroll'));
    await widget.press('次のお客さま');
    expect(widget.find('.asking h2').getBoundingClientRect().top).to.be.above(
      widget.find('.bar').getBoundingClientRect().bottom,
    );
  });

  it('keeps an Escape that cancels IME text from the page’s dialog', async () => {
    const { page, widget } = await visit('in-dialog');
    const heard = [];
    page.document.addEventListener('keydown', ({ isComposing }) => heard.push(isComposing));
    await widget.press('いま活動している', 'いいえ', 'なし', 'プランC');
    for (const options of [{ isComposing: true }, { keyCode: 229 }, {}]) await widget.key('Escape', options);
    expect(heard).to.eql([false]);
  });

  it('keeps its styles in another document', async () => {
    const [{ widget }, { page }] = [await visit('clean'), await visit('in-form')];
    page.document.body.append(widget.element);
    await finish(widget);
    expect(page.getComputedStyle(widget.find('.link')).color).to.equal('rgb(10, 107, 94)');
  });

  it('works beside Prototype.js, with files and links', async () => {
    const { page, widget } = await visit(`prototype${link}`);
    const input = page.JSON.parse(
      JSON.stringify({
        [NANTO]: household(NANTO, {}, { readingDay: undefined, events: [{ type: 'supply-ends', on: '2031-01-01' }] }),
      }),
    );
    Object.assign(widget.element, { data: page.JSON.parse(JSON.stringify(government)), shareUrl: '/', inputs: input });
    await widget.settle();
    await widget.waitFor('9,507円');
    await widget.press('保存・送る');
    widget.find('.share .for-wide').click();
    await widget.settle();
    expect(readLink(new URL(widget.find('[data-link]').href).hash).input.events).to.have.length(1);
    expect(widget.all('.problem')).to.eql([]);
  });

  it('reads an attribute that can mean one thing, and says what is wrong with any other', async () => {
    const { widget } = await visit(`clean${link}`);
    const set = async (attributes) => {
      for (const [name, value] of Object.entries(attributes)) widget.element.setAttribute(name, value);
      await widget.settle();
    };
    for (const text of [`{'${NANTO}': '/go'}`, `‘{“${NANTO}”: “/go”}’`]) {
      await set({ 'apply-urls': text });
      expect(widget.find('[part=apply]').pathname).to.equal('/go');
    }
    await set({ mode: 'Staff', 'idle-timeout': '5m', 'as-of': '2026/4/20' });
    expect([widget.element.idleTimeout, widget.all('.bar').length, widget.text('.problem')]).to.eql([300, 1, '']);
    await set({ shop_name: 'x', programs: `“${NANTO}` });
    expect(widget.text('.problem')).to.match(/shop-name と書いて.*programs の/);
    await set({ mode: 'shop', 'idle-timeout': 'soon', 'apply-urls': '/go', 'share-url': 'www.retailer.example/denki' });
    for (const name of ['mode', 'idle-timeout', 'apply-urls', 'share-url'])
      expect(widget.text('.problem')).to.include(`${name} の`);
  });

  it('keeps two widgets apart, and its answers when it is moved', async () => {
    const { page, widgets } = await visit('two-widgets');
    await finish(widgets[0]);
    page.document.body.append(widgets[0].element);
    await widgets[0].change('ご契約は何アンペア');
    await widgets[0].press('60 A');
    expect(widgets[0].text('.summary')).to.include('19,014円');
    expect(widgets[1].heading()).to.include('協力隊');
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
    await widget.press('いま活動している', 'いいえ', 'なし', 'プランC');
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
      denki-savings::part(summary) { border-top: 5px solid }`;
    page.document.head.append(style);
    await finish(widget);
    const { fontFamily, borderTopWidth } = page.getComputedStyle(widget.find('.summary'));
    const { borderTopLeftRadius } = page.getComputedStyle(widget.find('.journey'));
    const { color } = page.getComputedStyle(widget.find('.link'));
    expect([color, fontFamily, borderTopLeftRadius, borderTopWidth]).to.eql([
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
