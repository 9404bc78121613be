import { expect } from 'chai';
import government from '../../demo/campaigns/government-2026.json';
import tokyoGas from '../../demo/campaigns/tokyo-gas-2021.json';
import toyama from '../../demo/campaigns/toyamakko-2023.json';
import { evaluate } from '../../src/api.ts';
import { discounts } from '../support/engine.js';

describe('example campaigns', () => {
  it('the government’s support gives 1,350 on 300 kWh, with no application', () => {
    const result = evaluate(government, { typicalBill: { kwh: '300' } }, { asOf: '2026-12-20' });
    expect(discounts(result)).to.eql({ '2026-02': '1350.00', '2026-03': '1350.00', '2026-04': '450.00' });
    expect(result).to.include({ eligibility: 'eligible', phase: 'ended' });
  });

  it('とやまっ子 gives 8,400 for three children and 21,600 for four', () => {
    const children = ['2005-04-01', '2005-04-02', '2010-01-01', '2015-01-01', '2020-01-01', '2023-04-02'];
    const total = (childBirthDates) =>
      evaluate(toyama, { answers: { prefecture: '富山県', childBirthDates } }, { asOf: '2023-06-01' }).total;
    expect([3, 4, 5].map((count) => total(children.slice(0, count)))).to.eql(['0.00', '8400.00', '21600.00']);
    expect(total(children.slice(2))).to.equal('8400.00');
  });

  it('東京ガス stops the charge at zero, and the surcharge is still due', () => {
    const input = {
      answers: { plan: 'example-plan-2', newCustomer: true, supplyStartsOn: '2022-06-25' },
      readingDay: 10,
      typicalBill: { basic: '858', energy: '6000' },
      bills: { '2022-07': { basic: '429', energy: '100', fuelAdjustment: '-150', surcharge: '17' } },
    };
    const result = evaluate(tokyoGas, input, { asOf: '2022-06-01' });
    expect(discounts(result)).to.eql({ '2022-07': '379.00', '2022-08': '858.00', '2022-09': '858.00' });
    expect(result.months[0]).to.include({ from: '2022-06-25', payable: '17' });
  });
});
