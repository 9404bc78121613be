import { expect } from 'chai';
import * as engine from '../src/api.ts';
import { checkText } from '../src/files/check.ts';
import { DenkiSavings } from '../src/index.ts';
import { readLink } from '../src/interview/link/link.ts';
import { openFile } from '../src/studio/project/open-file.ts';
import draft from './fixtures/draft-version-2.json';
import thirdDraft from './fixtures/draft-version-3.json';
import links from './fixtures/links-version-1.json';
import secondLinks from './fixtures/links-version-2.json';
import thirdLinks from './fixtures/links-version-3.json';
import fourthLinks from './fixtures/links-version-4.json';
import { mountQuote, ON_STANDARD, yenIn } from './support/aoba.js';
import { NANTO } from './support/households.js';
import { mount, mountFilled } from './support/mount.js';

// Add to these lists and fixtures. Never change or remove an entry: someone depends on it.

describe('promise 1: public names keep working', () => {
  it('in the engine', () => {
    expect(engine).to.include.keys(
      'evaluate',
      'estimate',
      'estimateTogether',
      'programs',
      'parseProgram',
      'parsePrices',
      'priceBill',
      'parseAmount',
      'parseDate',
      'InputError',
      'quote',
    );
    const keys =
      'phase eligibility conditions missing appliedOn period periods months monthsSettled possibleMonths fullPrice total remaining range estimated clawback assumptions papers notes';
    expect(engine.evaluate(engine.programs[NANTO])).to.include.keys(keys.split(' '));
  });

  it('on the element', () => {
    expect(DenkiSavings.observedAttributes).to.include.members([
      'programs',
      'as-of',
      'lang',
      'mode',
      'src',
      'apply-urls',
      'share-url',
      'idle-timeout',
      'history',
      'shop-name',
      'shop-contact',
      'shop-logo',
      'shop-registration',
      'source',
      'edition',
      'view',
      'plans',
      'apply-url',
      'texts',
    ]);
    for (const name of ['inputs', 'data', 'reset', 'household']) expect(name in DenkiSavings.prototype).to.equal(true);
  });

  it('in its styling', async () => {
    const css = DenkiSavings.styles.join('');
    for (const name of ['accent', 'on-accent', 'text', 'background', 'error', 'font', 'radius', 'saving'])
      expect(css).to.include(`--denki-${name},`);
    const widget = await mountFilled(NANTO, {}, {}, { mode: 'staff', programs: null, applyUrls: { [NANTO]: '/' } });
    const parts = widget.all('[part]').map((node) => node.getAttribute('part'));
    expect(parts).to.include.members(['card', 'question', 'choice', 'field', 'button', 'summary', 'section', 'apply']);
  });

  it('in a quote: its parts and events', async () => {
    const widget = await mountQuote({ household: { usage: { way: 'yen', yen: { amount: '16000' }, ...ON_STANDARD } } });
    const parts = widget.all('[part]').map((node) => node.getAttribute('part'));
    expect(parts).to.include.members(['summary', 'section', 'button', 'apply', 'plan', 'chart']);
    widget.find('[part=apply]').addEventListener('click', (event) => event.preventDefault());
    widget.find('[part=apply]').click();
    const told = Object.fromEntries(widget.events.map(({ name, detail }) => [name, detail]));
    expect(told.quote).to.include.keys('plan', 'programs', 'year', 'saving', 'finding');
    expect(told.apply).to.include.keys('program', 'plan', 'programs', 'saving');
  });
});

/** Read without `readLink`, so that a key which it drops is missed. */
function storedIn(link) {
  const bytes = atob(link.split('.')[1].replaceAll('-', '+').replaceAll('_', '/'));
  return JSON.parse(new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))));
}

describe('promise 2: what was stored opens whole', () => {
  const FILES = {
    1: [
      'nanto-chiiki-ouen',
      'tohoku-kaedoki-2024',
      'chubu-shinseikatsu-2024',
      'government-2026',
      'toyamakko-2023',
      'tokyo-gas-2021',
      'prices',
    ],
    2: ['nanto-chiiki-ouen', 'tohoku-kaedoki-2024', 'referral', 'points', 'government-2026', 'three-months', 'prices'],
    3: ['nanto-chiiki-ouen', 'birthday', 'power-saving', 'typhoon', 'prices'],
    4: ['prices'],
  };
  for (const [version, names] of Object.entries(FILES)) {
    for (const name of names) {
      it(`a version ${version} file: ${name}`, async () => {
        const { default: data } = await import(`./fixtures/version-${version}/${name}.json`);
        expect(checkText(JSON.stringify(data))).to.deep.include({ document: data, issues: [] });
      });
    }
  }

  // A later release may better an estimate, so these are held to what they stored, and the rest to their total too.
  const ESTIMATES = ['household size', 'a total, looking back', 'a rough bill and a present plan', 'a winter bill'];

  for (const { name, link, total } of [...links, ...secondLinks, ...thirdLinks, fourthLinks.sample]) {
    it(`a version ${link[7]} link: ${name}`, async () => {
      history.replaceState(null, '', link);
      const widget = await mount({ shareUrl: '/' });
      expect(widget.result().eligibility).to.equal('eligible');
      if (!ESTIMATES.includes(name)) expect(widget.result().total).to.equal(total);
      await widget.press('保存・送る', 'QRコードを表示');
      const again = readLink(new URL(widget.find('[data-link]').href).hash);
      expect({ applied: false, ...again }).to.deep.include(readLink(link));
      expect(readLink(link)).to.deep.include(storedIn(link));
    });
  }

  it('a version 4 link: a quote, with the plan and the campaign that were chosen', async () => {
    const { link } = fourthLinks.quote;
    history.replaceState(null, '', link);
    const widget = await mountQuote({ shareUrl: '/' });
    const { detail } = widget.events.findLast(({ name }) => name === 'quote');
    expect(detail).to.deep.include({ plan: 'small', programs: ['gift'] });
    // It says 16,000 a month.
    expect(yenIn(widget.text('.year-bars'))[0]).to.be.closeTo(192_000, 400);
    await widget.press('保存・送る', 'QRコードを表示');
    const stored = storedIn(link);
    expect(readLink(link)).to.eql(stored);
    expect(readLink(new URL(widget.find('[data-link]').href).hash)).to.deep.include(stored);
  });

  // Their campaigns and prices are compared in studio/opening.test.js. Both hold the same project.
  const STUDIO_FILES = {
    zip: async () => new Uint8Array(await (await fetch('/test/fixtures/site-version-2.zip')).arrayBuffer()),
    draft: () => new TextEncoder().encode(JSON.stringify(draft)),
  };
  for (const [name, read] of Object.entries(STUDIO_FILES)) {
    it(`a version 2 ${name}: its company, plans and shared questions`, async () => {
      const { company, plans, questions } = draft;
      expect(openFile(await read())).to.deep.include({ company, plans, questions });
    });
  }

  const THIRD_STUDIO_FILES = {
    zip: async () => new Uint8Array(await (await fetch('/test/fixtures/site-version-3.zip')).arrayBuffer()),
    draft: () => new TextEncoder().encode(JSON.stringify(thirdDraft)),
  };
  for (const [name, read] of Object.entries(THIRD_STUDIO_FILES)) {
    it(`a version 3 ${name}: its look, words and first screen too`, async () => {
      const { company, plans, questions } = thirdDraft;
      expect(company).to.include.keys(
        'logo',
        'picture',
        'savingColour',
        'startsWith',
        'heading',
        'applyUrl',
        'applyLabel',
      );
      expect(openFile(await read())).to.deep.include({ company, plans, questions });
    });
  }
});
