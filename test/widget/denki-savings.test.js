import { expect } from 'chai';
import government from '../../demo/campaigns/government-2026.json';
import toyama from '../../demo/campaigns/toyamakko-2023.json';
import { en } from '../../src/widget/wording/en.ts';
import { until } from '../support/driver.js';
import { household, NANTO, TOHOKU } from '../support/households.js';
import { mount, mountFilled, mountProgram } from '../support/mount.js';

describe('events', () => {
  it('tell of each stage, bubble, are composed, and carry no answers', async () => {
    const widget = await mountFilled(
      NANTO,
      { amperes: undefined },
      {},
      { applyUrls: { [NANTO]: 'https://retailer.example/apply' } },
    );
    await widget.press('30 A');
    widget.element.addEventListener('click', (event) => event.preventDefault());
    widget.find('[part=apply]').click();
    expect(widget.events.map(({ name, detail }) => [name, detail])).to.eql([
      ['started', { program: NANTO }],
      ['step', { program: NANTO, step: 1 }],
      [
        'result',
        {
          program: NANTO,
          phase: 'open',
          eligibility: 'eligible',
          total: '9507.24',
          remaining: '9507.24',
          shown: 'qualifies',
          likely: '9507.24',
        },
      ],
      ['apply', { program: NANTO, plan: 'nanto-akari-b', programs: [NANTO], saving: null }],
    ]);
    expect(widget.events.every(({ bubbles, composed }) => bubbles && composed)).to.equal(true);
  });
});

describe('a host’s mistakes', () => {
  it('are named in place', async () => {
    expect((await mount({ asOf: '2026-02-30' })).text()).to.include('2026-02-30');
    expect((await mount({ programs: `typo ${NANTO}` })).text()).to.match(/typo.*協力隊/);
    expect((await mountFilled(NANTO, { amperes: 35 })).text('[role=alert]')).to.include('answers.amperes');
    expect((await mountProgram(NANTO, { inputs: { [NANTO]: null } })).text('[role=alert]')).to.include('オブジェクト');
  });

  it('include no harm from assigning equal inputs again', async () => {
    const widget = await mountFilled(NANTO);
    await widget.change('ご契約は何アンペア');
    await widget.press('20 A');
    widget.element.inputs = { [NANTO]: household(NANTO) };
    await widget.settle();
    expect(widget.result().total).to.equal('6338.16');
  });
});

describe('`inputs`', () => {
  const inputs = () => ({ [NANTO]: household(NANTO) });

  it('assigned again after 次のお客さま leaves the new customer alone', async () => {
    const widget = await mountProgram(NANTO, { mode: 'staff', inputs: inputs() });
    await widget.press('次のお客さま');
    widget.element.inputs = inputs();
    await widget.press('プランC');
    widget.element.inputs = inputs();
    await widget.settle();
    expect(widget.element.inputs[NANTO].answers).to.eql({ plan: 'nanto-akari-c' });
  });

  it('can be given again straight after the host’s own reset()', async () => {
    const { element, settle } = await mountProgram(NANTO, { inputs: inputs() });
    element.reset();
    element.inputs = inputs();
    await settle();
    expect(element.inputs).to.eql(inputs());
  });

  it('that were read from an estimate give an estimate, here or in another widget', async () => {
    const widget = await mountFilled(TOHOKU, {}, { typicalBill: undefined });
    await widget.press('わからない', '3人');
    const [figures, read] = [widget.text('.figures'), widget.element.inputs];
    widget.element.inputs = read;
    await widget.settle();
    expect(widget.text('.figures')).to.equal(figures);
    expect((await mountProgram(TOHOKU, { inputs: read })).text('.figures .rest')).to.match(/^2か月で約/);
  });

  it('may come before the program that they are for', async () => {
    const widget = await mount({ asOf: '2023-04-01', inputs: { [toyama.id]: toyama.examples[0].input } });
    widget.element.data = toyama;
    await widget.waitFor('8,400円');
    expect(widget.all('[role=alert]')).to.eql([]);
  });
});

describe('language', () => {
  afterEach(() => document.documentElement.removeAttribute('lang'));

  it('follows the page at run time, unless the element has its own', async () => {
    const widget = await mountFilled(NANTO, {}, {}, { lang: '' });
    expect(widget.heading()).to.equal('割引の対象です');
    document.documentElement.lang = 'en-GB';
    await widget.waitFor('You qualify');
    expect(widget.text()).to.match(/¥9,507.*10 May 2026 – 9 May 2029/);
    widget.element.setAttribute('lang', 'ja');
    await widget.waitFor('割引の対象です');
  });

  it('keeps the Japanese name beside each line of the bill in English', () => {
    for (const name of Object.values(en.line)) expect(name).to.match(/^[A-Z].* \(.*[一-龠].*\)$/);
  });
});

describe('the day', () => {
  it('turns at midnight in Japan on a page left open', async () => {
    const { now } = Date;
    try {
      Date.now = () => Date.parse('2030-03-31T14:30:00Z');
      const widget = await mount({ programs: NANTO });
      expect(widget.text('.badge')).to.include('受付中');
      Date.now = () => Date.parse('2030-03-31T15:30:00Z');
      document.dispatchEvent(new Event('visibilitychange'));
      await widget.settle();
      expect(widget.text('.badge')).to.include('受付終了');
    } finally {
      Date.now = now;
    }
  });
});

describe('a host’s programs', () => {
  it('are not read again when a framework assigns an equal copy', async () => {
    const widget = await mount({ data: toyama, programs: toyama.id, asOf: '2023-04-01' });
    await widget.waitFor('都道府県');
    const field = widget.find('.choice');
    widget.element.data = structuredClone(toyama);
    await widget.settle();
    expect(field.isConnected).to.equal(true);
    widget.element.data = { ...toyama, name: '改訂版' };
    await widget.waitFor('改訂版');
  });

  it('rank by their order in `data`, also when only the order changes', async () => {
    const [a, b] = ['甲の割引', '乙の割引'].map((name) => ({ ...toyama, name }));
    const widget = await mount({ data: [a, b], programs: toyama.id });
    await widget.waitFor(b.name);
    widget.element.data = [b, a];
    await widget.waitFor(a.name);
    expect(widget.text()).to.not.include(b.name);
  });

  it('are refused by name when they hold themselves', async () => {
    const data = { ...toyama };
    data.notes = [data];
    const widget = await mount({ data });
    await widget.waitFor('入れ子が深すぎます');
    expect(widget.all('.card')).to.have.length(3);
  });

  it('come from an inline script, and need no tariff for a price per kWh', async () => {
    const widget = await mount({ programs: government.id, asOf: '2026-02-20' });
    widget.element.append(
      Object.assign(document.createElement('script'), {
        type: 'application/json',
        textContent: JSON.stringify(government),
      }),
    );
    await widget.waitFor('都道府県');
    await widget.answer('大阪府');
    await widget.press('明細から入力');
    await widget.fill({ month: '2026-02', total: '7000', kwh: '300' });
    await widget.press('次へ');
    // A meter that is read on the 1st gets nothing until March's bill.
    expect(widget.text('.summary')).to.not.include('2026年2月分の割引は');
    await widget.press('検針日');
    await widget.answer('10');
    // 300 kWh at 4.5
    expect(widget.text('.summary')).to.include('2026年2月分の割引は1,350円');
  });

  it('come from a URL, which says that it is loading while the others work', async () => {
    const widget = await mount({ src: '/host/slow.json' });
    expect(widget.text('[role=status]')).to.include('読み込んでいます');
    expect(widget.all('.card')).to.have.length(3);
    await until(() => widget.all('.card').length === 4);
    expect(widget.text()).to.not.include('読み込んでいます');
  });

  it('say why they failed, and the others still work', async () => {
    const widget = await mount({ src: '/host/missing.json /host/endless.json', data: { ...toyama, version: 9 } });
    await until(() => widget.all('[role=alert]').length === 3);
    expect(widget.text('[role=alert]')).to.match(/missing.json.*404.*大きすぎます.*バージョン9/);
    expect(widget.all('.card')).to.have.length(3);
  });
});
