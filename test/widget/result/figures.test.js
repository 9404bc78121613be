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
