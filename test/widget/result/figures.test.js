import { expect } from 'chai';
import { campaign } from '../../support/campaign.js';
import { NANTO } from '../../support/households.js';
import { mount, mountFilled, printed } from '../../support/mount.js';

describe('the words beside a figure', () => {
  it('what is still to come has 約 while the reading day is unknown', async () => {
    const widget = await mountFilled(
      NANTO,
      { appliedOn: '2026-05-15' },
      { readingDay: undefined },
      { asOf: '2026-12-21' },
    );
    expect(widget.text('.summary')).to.include('これから受けられる分は約').and.not.include('始まったら');
  });

  it('nothing is said to be still to come while the amperes are unknown', async () => {
    const widget = await mountFilled(
      NANTO,
      { appliedOn: '2026-05-15', amperes: undefined },
      {},
      { asOf: '2026-12-21' },
    );
    await widget.press('わからない');
    expect(widget.text('.summary')).to.include('176〜528円').and.not.include('これから');
  });

  const hundredOff = async (period, input) => {
    const program = campaign({
      version: 3,
      window: { from: '2025-04-01' },
      questions: [{ id: 'plan', type: 'choice', label: 'プラン', options: [{ value: 'a', label: 'プランA' }] }],
      conditions: [
        { test: 'listed', answer: 'plan', label: 'プランA' },
        { test: 'applied', label: '申込み' },
      ],
      periods: [period],
      discount: { rules: [{ kind: 'fixed', value: '100' }] },
    });
    return mount({
      data: [program],
      programs: 'own',
      asOf: '2026-12-25',
      inputs: { own: { readingDay: 12, ...input } },
    });
  };

  it('a discount with no end that began last year is not yet to begin', async () => {
    const answers = { plan: 'a', appliedOn: '2025-05-10' };
    const widget = await hundredOff({ kind: 'relative', begins: 'next-reading' }, { answers });
    await widget.waitFor('明細で金額をお確かめください');
    expect(widget.text()).to.not.include('始まったら');
  });

  it('the first day of another retailer’s customer is the earliest', async () => {
    const widget = await hundredOff({ kind: 'bills', bills: { first: '2027-01', last: '2027-03' } });
    await widget.waitFor('他社');
    await widget.press('他社');
    expect(widget.text('.period')).to.include('2026年12月25日〜2027年3月11日（12月25日にお申込みの場合）');
  });

  it('a length in words is not called the shortest, since a cap may cut it', async () => {
    const program = campaign({
      version: 3,
      window: { from: '2026-12-01' },
      conditions: [{ test: 'applied', label: '申込み' }],
      periods: [{ kind: 'relative', begins: 'next-reading', count: 24 }],
      discount: { rules: [{ kind: 'percent', value: '8', of: ['basic', 'energy'] }], maxTotal: '5000' },
    });
    const widget = await mount({
      data: [program],
      programs: 'own',
      asOf: '2026-12-25',
      inputs: { own: { readingDay: 12, typicalBill: { basic: '1000', energy: '9000' } } },
    });
    await widget.waitFor('24か月間');
    expect(widget.text('.period')).to.include('24か月間').and.not.include('お申込みの場合');
  });

  it('a sum that carries over says so, has one total, and prints a readable link', async () => {
    const program = campaign({
      version: 3,
      window: { from: '2026-12-01', to: '2027-01-31' },
      conditions: [{ test: 'applied', label: '期間内の申込み' }],
      periods: [{ kind: 'relative', begins: 'next-month', count: 24 }],
      discount: { rules: [{ kind: 'once', value: '10000', carryOver: true }] },
    });
    const widget = await mount({
      data: [program],
      programs: 'own',
      asOf: '2026-12-21',
      inputs: { own: { answers: { prefecture: '東京都' }, typicalBill: { kwh: '200' } } },
      applyUrls: { own: 'https://example.jp/申込?a=%26' },
    });
    await widget.waitFor('引ききれない分は繰り越し');
    await widget.press('月ごとの');
    expect(widget.text('tfoot')).to.include('10,000円').and.not.include('約');
    expect(printed(widget)).to.include('https://example.jp/申込?a=%26');
  });
});
