import { expect } from 'chai';
import { assumed, discounts, run } from '../support/engine.js';
import { NANTO } from '../support/households.js';

const nanto = (...args) => run(NANTO, ...args);
const withEvents = (...events) => nanto({}, { events: events.map(([type, on, answers]) => ({ type, on, answers })) });

describe('なんと地域づくり応援割', () => {
  it('pays the table as printed', () => {
    const monthly = [20, 30, 40, 50, 60].map((amperes) => nanto({ amperes }).months[0].discount);
    expect(monthly).to.eql(['176.06', '264.09', '352.12', '440.15', '528.17']);
  });

  it('takes another retailer’s plan as unlisted', () => {
    expect(nanto({ plan: 'chubu-otoku' })).to.include({ eligibility: 'ineligible', total: '0.00' });
  });

  it('admits a former member who lives in the city', () => {
    expect(nanto({ cooperator: 'former', livesInNanto: true }).eligibility).to.equal('eligible');
  });

  it('names only the papers for the route taken', () => {
    const papers = (answers) => nanto(answers).papers.map(({ text }) => text.ja.slice(0, 3));
    expect(papers({})).to.eql(['協力隊']);
    expect(papers({ cooperator: 'never', supporterCitizen: true, contractInNanto: true })).to.eql(['応援市']);
    const supporter = { supporterCitizen: true, contractInNanto: true };
    expect(papers({ cooperator: 'upcoming', ...supporter })).to.eql(['応援市']);
    expect(papers({ cooperator: 'former', livesInNanto: false, ...supporter })).to.eql(['応援市']);
    expect(papers({ cooperator: 'former', livesInNanto: true, ...supporter, contractInNanto: false })).to.eql([
      '協力隊',
    ]);
  });

  it('waits for the other support plan, whatever the contract day', () => {
    const answers = { otherSupportPlans: 1, otherSupportPlanEndsOn: '2026-08-10', contractOn: '2026-05-01' };
    expect(nanto(answers).period).to.eql({ from: '2026-09-10', to: '2029-09-09' });
  });

  it('has no period until that plan’s last day is known', () => {
    const result = nanto({ otherSupportPlans: 1 });
    expect(result).to.include({ period: null, total: '9507.24', monthsSettled: false });
    expect(result.missing).to.eql(['answers.otherSupportPlanEndsOn']);
  });

  it('takes the contract day as the application day', () => {
    expect(nanto({ contractOn: '2030-04-01' }).eligibility).to.equal('ineligible');
    expect(nanto({ contractOn: '2030-04-01', appliedOn: '2030-03-31' }).period.from).to.equal('2030-04-10');
  });

  it('counts from the opening day before it opens, and never ends', () => {
    expect(nanto({}, {}, '2026-01-05')).to.deep.include({
      phase: 'upcoming',
      period: { from: '2026-04-10', to: '2029-04-09' },
    });
    expect(nanto({}, {}, '2040-01-01').phase).to.equal('closed');
  });

  it('uses an agreed period', () => {
    expect(nanto({}, { agreedBills: { first: '2026-08', last: '2026-09' } })).to.deep.include({
      total: '528.18',
      period: { from: '2026-07-10', to: '2026-09-09' },
    });
  });

  it('halves, truncates, then prorates a last month with no use', () => {
    // 132.04 × 15 ÷ 30
    const rest = { bills: { '2026-08': { kwh: '0' } }, events: [{ type: 'supply-ends', on: '2026-07-25' }] };
    expect(discounts(nanto({}, rest))['2026-08']).to.equal('66.02');
  });

  it('does not prorate when supply ends on a reading day', () => {
    expect(withEvents(['supply-ends', '2026-08-10'])).to.include({ total: '792.27', fullPrice: null });
  });

  it('gives nothing when supply ends before the start', () => {
    expect(withEvents(['supply-ends', '2026-05-10'])).to.include({
      eligibility: 'eligible',
      total: '0.00',
      period: null,
    });
  });

  it('splits a change from plan B to plan C by the period’s days', () => {
    // 264.09 × 10 ÷ 31 = 85.19, and 600 × 21 ÷ 31 = 406.45
    const result = withEvents(['contract-change', '2026-05-20', { plan: 'nanto-akari-c', monthlyBasic: '2000' }]);
    expect(discounts(result)).to.include({ '2026-06': '491.64', '2029-05': '600.00' });
    expect(assumed(result)).to.include('9(3)ロ');
  });

  it('does not split a bill for a change that leaves the charge alone', () => {
    expect(withEvents(['contract-change', '2026-05-20', { amperes: 30 }]).total).to.equal('9507.24');
  });

  it('ends for good on leaving the あかり plans, by the period’s days', () => {
    const result = withEvents(
      ['contract-change', '2026-05-20', { plan: 'other' }],
      ['supply-ends', '2026-06-01'],
      ['contract-change', '2026-05-25', { plan: 'nanto-akari-b' }],
    );
    expect(discounts(result)).to.eql({ '2026-06': '85.19' });
  });

  it('keeps no period that would start on the day of cancelling', () => {
    expect(withEvents(['discount-cancelled', '2026-07-10']).period.to).to.equal('2026-07-09');
  });

  it('has no clawback when revoked within the first bill', () => {
    expect(withEvents(['revoked', '2026-06-09'])).to.include({ clawback: null, total: '0.00' });
  });

  it('says when the terms do not allow an agreed period', () => {
    const waiting = { otherSupportPlans: 1, otherSupportPlanEndsOn: '2026-09-30' };
    const isRefused = (first, answers) =>
      run(NANTO, answers, { agreedBills: { first, last: '2027-12' } }).assumptions.some(
        ({ id }) => id === 'agreed-not-allowed',
      );
    expect([
      isRefused('2020-01'),
      isRefused('2026-05'),
      isRefused('2026-10', waiting),
      isRefused('2026-11', waiting),
    ]).to.eql([true, false, true, false]);
  });
});
