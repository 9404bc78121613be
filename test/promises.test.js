import { expect } from 'chai';
import * as engine from '../src/api.ts';
import { checkText } from '../src/files/check.ts';
import { DenkiSavings } from '../src/index.ts';
import links from './fixtures/links-version-1.json';
import { NANTO } from './support/households.js';
import { mount, mountFilled } from './support/mount.js';

// Add to these lists and fixtures. Never change or remove an entry: someone depends on it.

describe('promise 1: public names keep working', () => {
  it('in the engine', () => {
    expect(engine).to.include.keys(
      'evaluate',
      'programs',
      'parseProgram',
      'parsePrices',
      'priceBill',
      'parseAmount',
      'parseDate',
      'InputError',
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
    ]);
    for (const name of ['inputs', 'data', 'reset']) expect(name in DenkiSavings.prototype).to.equal(true);
  });

  it('in its styling', async () => {
    const css = DenkiSavings.styles.join('');
    for (const name of ['accent', 'on-accent', 'text', 'background', 'error', 'font', 'radius'])
      expect(css).to.include(`--denki-${name},`);
    const widget = await mountFilled(NANTO, {}, {}, { mode: 'staff', programs: null, applyUrls: { [NANTO]: '/' } });
    const parts = widget.all('[part]').map((node) => node.getAttribute('part'));
    expect(parts).to.include.members(['card', 'question', 'choice', 'field', 'button', 'summary', 'section', 'apply']);
  });
});

describe('promise 2: what was stored opens whole', () => {
  const files = [
    'nanto-chiiki-ouen',
    'tohoku-kaedoki-2024',
    'chubu-shinseikatsu-2024',
    'government-2026',
    'toyamakko-2023',
    'tokyo-gas-2021',
    'prices',
  ];
  for (const name of files) {
    it(`a version 1 file: ${name}`, async () => {
      const { default: data } = await import(`./fixtures/version-1/${name}.json`);
      expect(checkText(JSON.stringify(data))).to.eql({ document: data, issues: [] });
    });
  }

  for (const { name, link, total } of links) {
    it(`a version 1 link: ${name}`, async () => {
      history.replaceState(null, '', link);
      expect((await mount()).result().total).to.equal(total);
    });
  }
});
