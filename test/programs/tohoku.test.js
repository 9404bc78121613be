import { expect } from 'chai';
import { assumed, discounts, expectRefusal, run } from '../support/engine.js';
import { TOHOKU } from '../support/households.js';

const tohoku = (...args) => run(TOHOKU, ...args);
const changeTo = (plan) => tohoku({}, { events: [{ type: 'contract-change', on: '2025-02-19', answers: { plan } }] });

describe('冬の「いまがカエドキキャンペーン」割引', () => {
  it('refuses a plan that started before the window', () => {
    for (const application of ['plan-change', 'new-contract']) {
      const verdict = (planStartsOn) => tohoku({ application, planStartsOn }).eligibility;
      expect(['2024-06-01', '2024-10-27', '2024-10-28'].map(verdict)).to.eql(['ineligible', 'ineligible', 'eligible']);
    }
  });

  it('accepts each of the six plans', () => {
    for (const plan of ['enet-value', 'family-value', 'night-holiday', 'smart-time', 'ohisama-value', 'b-power']) {
      expect(tohoku({ plan: `tohoku-${plan}`, application: 'new-contract' }).total).to.equal('3000.00');
    }
  });

  it('goes through its phases on the right days', () => {
    const phases = ['2024-10-27', '2024-10-28', '2024-12-26', '2024-12-27', '2025-03-31', '2025-04-01'];
    expect(phases.map((asOf) => tohoku({}, {}, asOf).phase)).to.eql([
      'upcoming',
      'open',
      'open',
      'closed',
      'closed',
      'ended',
    ]);
  });

  it('needs the reading day only for a start in January', () => {
    const verdict = (planStartsOn) => tohoku({ planStartsOn }, { readingDay: undefined }).eligibility;
    expect(['2025-01-01', '2025-01-15', '2025-02-01'].map(verdict)).to.eql(['eligible', 'unknown', 'ask-retailer']);
  });

  it('leaves plan discounts out of the base, and says so', () => {
    const result = tohoku({}, { typicalBill: { basic: '1000', energy: '9000', planDiscount: '500' } });
    expect(result.total).to.equal('3000.00');
    expect(assumed(result)).to.include('6(2)');
  });

  it('keeps the discount on a change between listed plans', () => {
    expect(changeTo('tohoku-smart-time').total).to.equal('3000.00');
  });

  it('ends on a change to an unlisted plan', () => {
    // 1,500 × 7 ÷ 28
    expect(discounts(changeTo('other'))).to.eql({ '2025-02': '1500.00', '2025-03': '375.00' });
  });

  it('gives no payable from a typical bill that is cut short', () => {
    const typicalBill = { basic: '1000', energy: '9000', fuelAdjustment: '0', surcharge: '0' };
    const { months } = tohoku({}, { typicalBill, events: [{ type: 'supply-ends', on: '2025-02-26' }] });
    expect(months.map(({ payable, estimated }) => [payable, estimated])).to.eql([
      ['8500', false],
      [undefined, true],
    ]);
  });

  it('discounts no day before the plan starts', () => {
    expect(tohoku({ application: 'new-contract', planStartsOn: '2025-03-20' })).to.deep.include({
      total: '0.00',
      months: [],
    });
    const bills = { '2025-03': { basic: '1000', energy: '3000' } };
    const total = (application) => tohoku({ application, planStartsOn: '2025-02-26' }, { bills }).total;
    // A new contract's bill has only its own 14 days. After a change of plan it has all 28.
    expect(['new-contract', 'plan-change'].map(total)).to.eql(['600.00', '300.00']);
  });

  it('refuses events that its terms do not know', () => {
    for (const type of ['revoked', 'discount-cancelled']) {
      expectRefusal(() => tohoku({}, { events: [{ type, on: '2025-02-01' }] }), 'events.0.type', /terms/);
    }
  });
});
