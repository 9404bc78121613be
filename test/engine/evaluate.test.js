import { expect } from 'chai';
import { Decimal } from 'decimal.js';
import { evaluate, programs } from '../../src/api.ts';
import { addDays, addMonths, dayIn, todayInJapan } from '../../src/basics/calendar.ts';
import { assumed, run } from '../support/engine.js';
import { CHUBU, NANTO, TOHOKU } from '../support/households.js';

describe('a result', () => {
  it('is plain JSON', () => {
    for (const id of [NANTO, TOHOKU, CHUBU]) {
      for (const result of [run(id), evaluate(programs[id], {}, { asOf: '2024-04-15' })])
        expect(JSON.parse(JSON.stringify(result))).to.eql(result);
    }
  });

  it('judges every condition, past the first failure', () => {
    const { conditions, missing } = run(NANTO, { plan: 'other', hadThisDiscount: true, otherSupportPlans: undefined });
    const states = conditions.map(({ clause, state }) => `${clause} ${state}`);
    expect(states).to.eql(['2(1) unmet', '2(2) met', '2(3) unknown', '2(4) unmet', '9(1) met']);
    expect(missing).to.eql([]);
  });

  it('asks only what can still matter, best question first', () => {
    expect(evaluate(programs[NANTO], {}, { asOf: '2026-04-20' }).missing[0]).to.equal('answers.cooperator');
    expect(run(NANTO, { cooperator: 'never' }).missing).to.eql(['answers.supporterCitizen', 'answers.contractInNanto']);
    expect(run(NANTO, { plan: 'nanto-akari-c' })).to.deep.include({
      missing: ['answers.monthlyBasic'],
      total: null,
      remaining: null,
    });
    expect(run(TOHOKU, {}, { typicalBill: undefined }).missing).to.eql(['typicalBill']);
    expect(run(TOHOKU, {}, { bills: { '2025-02': { basic: '1' } } }).missing).to.eql(['bills.2025-02.energy']);
  });

  it('gives what would be saved while the verdict is open', () => {
    expect(run(NANTO, { hadThisDiscount: undefined })).to.include({ eligibility: 'unknown', total: '9507.24' });
  });

  it('gives the amount, and no period, without a reading day', () => {
    const result = run(NANTO, {}, { readingDay: undefined });
    expect(result).to.deep.include({ total: '9507.24', range: null, period: null, missing: ['readingDay'] });
    expect(assumed(result)).to.include('reading-day-unknown');
  });

  it('gives a range where the reading day changes the amount', () => {
    // Read on the 1st: three whole bills. Read on the 31st: 29/30 + 1 + 1 + 1/30. On any other day the parts are 31sts.
    const { range, period } = run(CHUBU, { prefecture: '東京都' }, { readingDay: undefined });
    expect(range).to.eql({ low: '2999.99', high: '3000.00' });
    expect(period).to.eql({ from: '2024-06-01', to: '2024-08-31' });
  });

  it('does not ask for a reading day that actual readings make needless', () => {
    const readings = { '2025-01': '2025-01-14', '2025-02': '2025-02-13', '2025-03': '2025-03-12' };
    expect(run(TOHOKU, {}, { readingDay: undefined, readings })).to.deep.include({
      missing: [],
      period: { from: '2025-01-14', to: '2025-03-11' },
    });
  });

  it('shows its arithmetic, ending in the discount', () => {
    const [{ steps }] = run(
      CHUBU,
      {},
      { typicalBill: { basic: '1485', energy: '12436.19', planDiscount: '153' } },
    ).months;
    expect(steps.map(({ kind, clause, formula, amount }) => [kind, clause, formula, amount])).to.eql([
      ['base', '4(2)', '1485 + 12436.19 − 153', '13768.19'],
      ['percent', '4(2)', '13768.19 × 10%', '1376.819'],
      ['round', '4(2)', undefined, '1376.81'],
    ]);
  });

  it('mentions truncation only where it is assumed and has an effect', () => {
    expect(assumed(run(TOHOKU))).to.not.include('truncated');
    expect(assumed(run(TOHOKU, {}, { typicalBill: { basic: '0.01', energy: '0' } }))).to.include('truncated');
    expect(assumed(run(NANTO, { plan: 'nanto-akari-c', monthlyBasic: '3521.16' }))).to.not.include('truncated');
  });

  it('is not changed by a host’s decimal.js settings', () => {
    Decimal.set({ precision: 2, rounding: Decimal.ROUND_UP });
    try {
      expect(run(NANTO).total).to.equal('9507.24');
    } finally {
      Decimal.set({ defaults: true });
    }
  });
});

describe('the calendar', () => {
  it('turns the day at midnight in Japan', () => {
    expect(todayInJapan(Date.parse('2030-03-31T14:59:59Z'))).to.equal('2030-03-31');
    expect(todayInJapan(Date.parse('2030-03-31T15:30:00Z'))).to.equal('2030-04-01');
  });

  it('never overflows a short month', () => {
    expect(['2028-01', '2027-01', '2026-12'].map((month) => dayIn(addMonths(month, 1), 31))).to.eql([
      '2028-02-29',
      '2027-02-28',
      '2027-01-31',
    ]);
    expect([addDays('2028-03-01', -1), addDays('2026-12-31', 1)]).to.eql(['2028-02-29', '2027-01-01']);
  });
});
