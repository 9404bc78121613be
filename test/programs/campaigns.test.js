import { expect } from 'chai';
import { estimate, estimateTogether, evaluate } from '../../src/api.ts';
import * as campaigns from '../support/campaigns.js';
import { discounts, edited } from '../support/engine.js';

const { government, thisWinter, gasSet, referral, points, threeMonths, tokyoGas, toyama } = campaigns;
const { okinawa, national, eneos, webBonus, thanks, kyushu, looop, celebration } = campaigns;
const TODAY = { asOf: '2026-12-20' };
const billOf = (energy, more) => ({ basic: '1000', energy, fuelAdjustment: '0', surcharge: '0', ...more });
const starting = (supplyStartsOn, typicalBill, answers) => ({
  answers: { supplyStartsOn, ...answers },
  readingDay: 10,
  typicalBill,
});
const payables = ({ months }) => months.map(({ payable }) => payable);

describe('example campaigns', () => {
  it('the government’s support gives 1,350 on 300 kWh, with no application', () => {
    const result = evaluate(government, { typicalBill: { kwh: '300' }, readingDay: 10 }, TODAY);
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

describe('real campaigns', () => {
  it('this winter’s support gives 3,000 on 300 kWh, and the bill does not fall again', () => {
    const result = evaluate(thisWinter, { typicalBill: billOf('9000', { kwh: '300' }) }, TODAY);
    expect([result.total, ...payables(result)]).to.eql(['3000.00', '10000', '10000', '10000']);
  });

  it('last winter’s covers a month later for a meter read on the 1st', () => {
    const bills = {
      '2026-02': { kwh: '500' },
      '2026-03': { kwh: '400' },
      '2026-04': { kwh: '300' },
      '2026-05': { kwh: '200' },
    };
    const on = (readingDay) => evaluate(government, { bills, readingDay }, TODAY);
    expect([on(1).total, on(2).total]).to.eql(['3450.00', '4500.00']);
    expect(on()).to.deep.include({
      total: '4500.00',
      range: { low: '3450.00', high: '4500.00' },
      missing: ['readingDay'],
    });
  });

  it('沖縄県’s adds to the national one, as two programs or as two rules', () => {
    const input = { typicalBill: { kwh: '260' } };
    const { months } = estimateTogether([okinawa, national], { input }, { asOf: '2024-01-15' });
    expect(months).to.eql([
      { month: '2024-02', total: '1300.00', byProgram: { [okinawa.id]: '390.00', [national.id]: '910.00' } },
    ]);
    const both = edited(national, { 'discount.rules.1': { ...okinawa.discount.rules[0], adds: true } });
    expect(evaluate(both, input, TODAY).total).to.equal('1300.00');
  });

  it('ガスセット割 has no end: a month, a year, and no return to the full price', () => {
    const { result, outlook } = estimate(gasSet, { input: { answers: { hasGas: true } } }, TODAY);
    expect([outlook.monthly.likely, outlook.total.likely]).to.eql(['102.00', '1224.00']);
    expect(result).to.include({ phase: 'open', ending: 'never', period: null, fullPrice: null });
  });

  it('ENEOS takes 2,000 off a first bill of three days', () => {
    const input = { ...starting('2016-04-07'), bills: { '2016-04': billOf('11471') } };
    expect(evaluate(eneos, input, { asOf: '2016-03-01' }).months[0]).to.include({
      discount: '2000.00',
      payableBefore: '12471',
      payable: '10471',
    });
  });

  it('オクトパス carries the rest over: two bills, and none below zero', () => {
    const result = evaluate(referral, starting('2027-01-10', billOf('4000'), { referred: true }), TODAY);
    expect(discounts(result)).to.eql({ '2027-02': '5000.00', '2027-03': '3000.00' });
    expect([...payables(result), result.fullPrice.month, result.ending]).to.eql(['0', '2000', '2027-04', 'spent']);
    expect(estimate(referral, {}, TODAY).outlook.total).to.eql({ low: '8000.00', likely: '8000.00', high: '8000.00' });
  });

  it('au’s web bonus is a gift with its date, and leaves the bill alone', () => {
    const result = evaluate(webBonus, starting('2027-01-10', billOf('9000')), TODAY);
    expect([result.total, ...payables(result)]).to.eql(['0.00', '10000']);
    expect(result.rewards[0]).to.include({ kind: 'gift', total: '5000.00' });
    expect(result.rewards[0].months[0].givenIn).to.equal('2027-04');
  });

  it('au’s points go by each bill without its tax, fuel adjustment and surcharge', () => {
    const earned = (energy) =>
      evaluate(
        points,
        { readingDay: 10, typicalBill: billOf(energy, { fuelAdjustment: '900', surcharge: '800' }) },
        TODAY,
      ).rewards[0].months[0].amount;
    // With tax, 6,400 is 7,040; 4,999.01 is 5,498.911; 5,000 is 5,500; and 8,000 is 8,800.
    expect(['6040', '4498.911', '4500', '7800'].map(earned)).to.eql(['192.00', '49.00', '150.00', '400.00']);
  });

  it('感謝割引 is yen on a free plan and points on a regulated one', () => {
    const on = (plan) =>
      evaluate(thanks, { answers: { plan }, readingDay: 10, typicalBill: billOf('9000', { kwh: '260' }) }, TODAY);
    expect(on('free-plan').months[0]).to.include({ discount: '520.00', payable: '9480' });
    expect(on('free-plan').rewards).to.eql([]);
    expect(on('regulated-plan').months[0]).to.include({ discount: '0.00', payable: '10000' });
    expect(on('regulated-plan').rewards[0].months[0].amount).to.equal('520.00');
  });

  it('九州’s plan is September only after the August reading, with no question', () => {
    const on = (asOf) =>
      evaluate(kyushu, { readingDay: 10, typicalBill: billOf('9000', { surcharge: '870' }) }, { asOf });
    expect(discounts(on('2018-08-10'))).to.eql({ '2018-08': '1000.00', '2018-09': '1000.00' });
    expect([discounts(on('2018-08-11')), on('2018-08-11').missing]).to.eql([{ '2018-09': '1000.00' }, []]);
  });

  it('ソフトバンク needs a start within 90 days, and stops at the bill', () => {
    const verdict = (day) => evaluate(threeMonths, starting(day), TODAY).eligibility;
    expect(['2027-03-20', '2027-03-21', '2027-12-20', undefined].map(verdict)).to.eql([
      'eligible',
      'ineligible',
      'ineligible',
      'unknown',
    ]);
    expect(evaluate(threeMonths, starting('2027-01-25'), TODAY).total).to.equal('3300.00');
    expect(evaluate(threeMonths, starting('2027-01-10', billOf('50')), TODAY).total).to.equal('3150.00');
  });

  it('Looop goes by the contract year, from any month and for a contract under way', () => {
    const unending = edited(looop, { 'periods.0.lastDay': undefined, 'window.to': undefined, endsOn: undefined });
    const yearly = (day) =>
      evaluate(unending, starting(day, { kwh: '300' }), TODAY).months.map(({ discount }) => discount);
    for (const day of ['2027-01-10', '2027-08-10'])
      expect(yearly(day)).to.eql(['0.00', '150.00', '300.00'].flatMap((amount) => Array(12).fill(amount)));
    // The bill under way is January 2027's, which is the 24th.
    expect(yearly('2025-01-10').slice(0, 2)).to.eql(['150.00', '300.00']);
  });

  it('祝割 gives 3,000 points for each occasion', () => {
    const total = (...events) => evaluate(celebration, { answers: { events } }, TODAY).rewards[0].total;
    expect([total('home'), total('wedding', 'birth')]).to.eql(['3000.00', '6000.00']);
    expect(estimate(celebration, {}, TODAY).rewards[0].outlook.total).to.include({ low: '3000.00', high: '9000.00' });
  });

  it('no bill goes below zero, in a version 1 file too', () => {
    const program = edited(toyama, { 'discount.rules.0.value': '1500' });
    const input = { ...program.examples[0].input, typicalBill: { ...billOf('6'), basic: '900' } };
    expect(evaluate(program, input, { asOf: '2023-04-01' }).months[0]).to.include({ discount: '906.00', payable: '0' });
  });
});
