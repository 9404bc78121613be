import { expect } from 'chai';
import government from '../../demo/campaigns/government-2026.json';
import toyama from '../../demo/campaigns/toyamakko-2023.json';
import { estimate, evaluate, programs } from '../../src/api.ts';
import { assumed, expectRefusal } from '../support/engine.js';
import { campaign } from '../support/campaign.js';
import { estimateOf, thrice } from '../support/estimates.js';
import { CHUBU, household, NANTO, OPEN_ON, PUBLISHED_BILL, TOHOKU } from '../support/households.js';
import { roughBillTrials } from '../support/rough-bills.js';

const ids = (remarks) => remarks.map(({ id }) => id);
const expectRange = ({ low, likely, high }) => expect(Number(likely)).to.be.above(Number(low)).and.below(Number(high));

describe('the public estimate', () => {
  it('gives plain JSON from a rough bill', () => {
    const given = {
      input: { answers: { plan: 'tohoku-family-value' } },
      usage: { way: 'yen', yen: { amount: '12000', month: '2024-10' } },
    };
    const found = estimate(programs[TOHOKU], given, { asOf: '2024-11-15' });
    // 1,478.40 + 10,101.00 + (kWh − 300) × 40.32 − kWh × 7.50 = 12,000 at 381 kWh, which is 590 and 553 in winter.
    expect(found.outlook.total.likely).to.equal('6757.88');
    expectRange(found.outlook.total);
    expect(ids(found.caveats)).to.include.members(['rough-bill', 'stand-in']);
    expect(JSON.parse(JSON.stringify(found))).to.eql(found);
  });

  it('gives three equal figures for an exact result, and none when ineligible', () => {
    const nanto = (answers) =>
      estimate(programs[NANTO], { input: household(NANTO, answers) }, { asOf: OPEN_ON[NANTO] });
    expect(nanto()).to.deep.include({ outlook: { monthly: thrice('264.09'), total: thrice('9507.24') }, caveats: [] });
    expect(nanto().result).to.eql(evaluate(programs[NANTO], household(NANTO), { asOf: OPEN_ON[NANTO] }));
    expect(nanto({ hadThisDiscount: true }).outlook).to.equal(null);
  });

  it('refuses bad input, with the path', () => {
    const refuses = (path, ...args) => expectRefusal(() => estimate(programs[CHUBU], ...args), path);
    refuses('usage.people', { usage: { way: 'household', people: 0 } });
    refuses('usage.yen.amount', { usage: { way: 'yen', yen: { amount: 12000 } } });
    refuses('input.readingDay', { input: { readingDay: 32 } });
    refuses('answers', { answers: {} });
    refuses('usage.lines.kwh', { usage: { way: 'lines', lines: { fuelUnitPrice: '1' } } });
    refuses('prices.0.format', {}, { prices: [{}] });
    refuses('asOf', {}, { asOf: 'today' });
  });

  it('keeps the margin of a small rough bill, where size and use pull opposite ways', () => {
    const input = household(CHUBU, { plan: 'chubu-point' }, { typicalBill: undefined });
    const { low, likely, high } = estimateOf(CHUBU, { input, usage: { way: 'yen', yen: { amount: '1500' } } }).outlook
      .total;
    expect(Number(low)).to.be.below(likely * 0.9);
    expect(Number(high)).to.be.above(likely * 1.1);
  });

  it('is within 10% from a rough total, on tariffs that it was not given', () => {
    expect(roughBillTrials().filter(({ error }) => !(Math.abs(error) <= 0.1))).to.eql([]);
  });
});

describe('people', () => {
  it('a corps member who knows neither plan, amperes nor reading day', () => {
    const input = household(NANTO, { plan: undefined, amperes: undefined }, { readingDay: undefined });
    const { byPlan, result, likely, outlook, bases } = estimateOf(NANTO, { input });
    expect(byPlan.map(({ plans, precision, outlook }) => [plans, precision, outlook.monthly])).to.eql([
      [['nanto-akari-b'], 'exact', { low: '176.06', likely: '352.12', high: '528.17' }],
      // 30% of 302.50 × 6 less 10%, of × 8, and of × 10 plus 10%
      [['nanto-akari-c'], 'rough', { low: '490.05', likely: '726.00', high: '998.25' }],
    ]);
    expect([result.total, result.missing]).to.eql([null, ['answers.plan', 'readingDay']]);
    expect([likely.total, outlook.total.likely]).to.eql(['12676.32', '12676.32']);
    expect(bases).to.deep.include(['amperes', 40]);
  });

  it('a supporter citizen on plan C with no bill', () => {
    const { caveats, input, result } = estimateOf(NANTO, { input: household(NANTO, { plan: 'nanto-akari-c' }) });
    expect(caveats.map(({ text }) => text.ja).join()).to.match(/北陸.*6〜10kVA/);
    expect([input.answers.monthlyBasic, result.total]).to.eql([undefined, null]);
  });

  it('a 東北 customer who pays about 12,000 yen and has chosen no plan', () => {
    const { outlook, byPlan } = estimateOf(TOHOKU, { input: {}, usage: { way: 'yen', yen: { amount: '12000' } } });
    // Winter use is a third above the year's, so the discount is well over 15% of 12,000.
    expect(Number(outlook.monthly.likely)).to.be.within(2400, 3300);
    expect(Number(outlook.monthly.low)).to.be.above(1500);
    expect(byPlan).to.eql([]);
  });

  it('a Tokyo family with a March total and no fuel adjustment', () => {
    const input = household(
      CHUBU,
      { plan: 'chubu-katene', prefecture: '東京都' },
      { typicalBill: undefined, readingDay: undefined },
    );
    const { outlook, result } = estimateOf(CHUBU, {
      input,
      usage: { way: 'total', total: { month: '2024-03', total: '13000', kwh: '420' } },
    });
    expectRange(outlook.total);
    expect(result.period).to.eql({ from: '2024-06-01', to: '2024-08-31' });
  });

  it('a 70-year-old in Aichi, looking back', () => {
    const input = { answers: { birthDates: ['1956-05-01'], prefecture: '愛知県' } };
    const { outlook, result } = estimateOf(CHUBU, { input, applied: true }, { asOf: '2026-12-20' });
    expectRange(outlook.total);
    expect(result.possibleMonths).to.eql(['2024-07', '2024-08', '2024-09']);
  });

  it('someone who knows nothing', () => {
    for (const id of [NANTO, TOHOKU, CHUBU]) {
      const { outlook, result, source } = estimateOf(id, { input: {} });
      expectRange(outlook.total);
      expect([result.eligibility, source]).to.eql(['unknown', 'nothing']);
    }
  });

  it('someone with the bill for a discounted month', () => {
    const usage = { way: 'lines', lines: { ...PUBLISHED_BILL, fuelIncluded: true, month: '2024-08' } };
    const { likely, monthPrecision } = estimateOf(CHUBU, { input: { answers: { prefecture: '愛知県' } }, usage });
    expect([likely.months[1].discount, monthPrecision['2024-08']]).to.eql([
      '1376.81',
      { discount: 'exact', payable: 'exact' },
    ]);
  });
});

describe('a retailer’s own campaign', () => {
  it('with no plan or area is priced on the country as a whole, with a wider margin', () => {
    const input = { agreedBills: { first: '2025-02', last: '2025-02' } };
    const { outlook, result } = estimateOf(campaign(), {
      input,
      usage: { way: 'yen', yen: { amount: '10000', month: '2025-02' } },
    });
    // In February 2025 such a bill had a base of about 9,100 yen in 中部, and 12,100 in 東北.
    expect(Number(outlook.total.low)).to.be.below(910);
    expect(Number(outlook.total.high)).to.be.above(1210);
    expect(assumed(result)).to.include.members(['no-area', 'stand-in']);
  });

  it('chooses no area from a typical answer', () => {
    const program = campaign({
      questions: [{ id: 'prefecture', type: 'prefecture', label: '?' }],
      notes: [{ text: 'x', when: { test: 'one-of', answer: 'prefecture', values: ['東京都'] } }],
    });
    const outlookOf = (input) => estimateOf(program, { input }).outlook;
    expect(outlookOf({ typicalAnswers: { prefecture: '富山県' } }))
      .to.eql(outlookOf({}))
      .and.not.eql(outlookOf({ answers: { prefecture: '富山県' } }));
  });

  it('leaves out the cases that are ruled out', () => {
    expect(estimateOf(toyama, { input: {} })).to.deep.include({
      precision: 'exact',
      outlook: {
        monthly: { low: '700.00', likely: '700.00', high: '1800.00' },
        total: { low: '8400.00', likely: '8400.00', high: '21600.00' },
      },
    });
  });

  it('by the kWh needs no prices', () => {
    const { outlook, caveats } = estimateOf(government, { input: {}, usage: { way: 'household', people: 1 } });
    // 250, 218 and 190 kWh
    expect([outlook.total.likely, ids(caveats)]).to.eql(['2391.00', ['household', 'no-area']]);
  });

  it('finds a peak between the least and the most use', () => {
    const bands = [
      { from: 0, to: 199, value: '0' },
      { from: 200, to: 210, value: '500' },
      { from: 211, value: '100' },
    ];
    const { outlook } = estimateOf(
      campaign({ discount: { rules: [{ kind: 'fixed', value: { by: 'kwh', bands } }] } }),
      { input: {} },
    );
    expect(outlook.total).to.eql({ low: '0.00', likely: '200.00', high: '1000.00' });
  });

  it('finds the most that a share gives just under a threshold, on the yen or on the kWh', () => {
    const highUnder = (rule) => estimateOf(campaign({ discount: { rules: [rule] } }), { input: {} }).outlook.total.high;
    const of = ['basic', 'energy'];
    // Two bills of 9,999.99 yen, and then two of 300 kWh.
    const when = { test: 'bill-amount', of, atMost: 9999 };
    expect(highUnder({ kind: 'percent', value: '10', of, when })).to.equal('1999.98');
    expect(highUnder({ kind: 'per-kwh', value: '2', when: { test: 'bill-kwh', atMost: 300 } })).to.equal('1200.00');
  });

  it('states a span for an amount that is not answered', () => {
    const program = campaign({
      questions: [{ id: 'gas', type: 'yen', label: '?' }],
      discount: { rules: [{ kind: 'percent', value: '1', of: { answer: 'gas' } }] },
    });
    const { outlook, caveats } = estimateOf(program, { input: {} });
    expect([outlook.monthly, ids(caveats)]).to.eql([{ low: '10.00', likely: '100.00', high: '300.00' }, ['usual-yen']]);
  });

  it('allows for months with no rate', () => {
    const value = { by: 'month', table: { '2025-02': '100', '2025-03': '200' } };
    const input = { agreedBills: { first: '2025-03', last: '2025-04' } };
    const { outlook, result, caveats } = estimateOf(campaign({ discount: { rules: [{ kind: 'fixed', value }] } }), {
      input,
    });
    expect([outlook.total, result.total, ids(caveats)]).to.eql([
      { low: '200.00', likely: '200.00', high: '400.00' },
      null,
      ['no-rate'],
    ]);
  });

  it('bounds the work for many open questions', () => {
    const questions = Array.from({ length: 60 }, (_, index) => ({
      id: `q${index}`,
      type: 'choice',
      label: '?',
      options: [1, 2, 3, 4].map((value) => ({ value, label: '?' })),
    }));
    const rules = questions.map(({ id }, index) => ({
      when: { test: 'one-of', answer: id, values: [1] },
      kind: 'fixed',
      value: `${100 + index}`,
    }));
    const started = performance.now();
    const { outlook } = estimateOf(campaign({ questions, discount: { rules } }), { input: {} });
    expect(performance.now() - started).to.be.below(5000);
    expect([outlook.total.low, outlook.total.high]).to.eql(['0.00', '318.00']);
  });
});
