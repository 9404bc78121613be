import { expect } from 'chai';
import { estimate, InputError, quote } from '../../src/api.ts';
import hokkaido from '../../src/prices/areas/hokkaido.json';
import {
  everyMonth,
  everyMonthOf2026,
  figures,
  fuel,
  ids,
  prices,
  program,
  quoteOf,
  tariff,
  tiers,
  TODAY,
  YEAR,
} from './retailer.js';

const STEADY = everyMonthOf2026('300');
const TOKYO = {
  basic: { byAmperes: { 30: '1176.18', 40: '1568.24' } },
  energy: tiers([120, '29.85'], [300, '36.45'], '40.54'),
};

describe('the year of a quote', () => {
  const file = prices([tariff('old', '30'), tariff('new', '29')]);

  for (const [asOf, readingDay, first] of [
    ['2026-12-10', 10, '2027-01'],
    ['2026-12-11', 10, '2027-02'],
    ['2026-12-15', undefined, '2027-01'],
    ['2026-12-16', undefined, '2027-02'],
  ])
    it(`opens with ${first} for someone who applies on ${asOf}, read on day ${readingDay}`, () => {
      const { months } = quoteOf(file, STEADY, { asOf, input: { readingDay } });
      expect([months[0], months.length]).to.eql([first, 12]);
    });

  it('takes a month’s latest kWh as it is, and follows the seasons elsewhere', () => {
    const { present } = quoteOf(file, { way: 'kwh', kwh: { byMonth: { '2025-08': '900', '2026-08': '580.5' } } });
    const kwh = Object.fromEntries(present.bills.map((bill) => [bill.month, bill.kwh]));
    // 東京's index is 1.161 for August and 1.106 for September.
    expect([kwh['2027-08'], kwh['2027-09']]).to.eql(['580.5', '553']);
  });

  it('uses the figures that are given, with no way or the wrong one', () => {
    for (const way of [undefined, 'total'])
      expect(quoteOf(file, { ...STEADY, way }).present.year.likely).to.equal('108000.00');
  });

  it('scales a first bill of a few days to a whole month', () => {
    // Six of the bill's 31 days.
    const { present } = quoteOf(
      file,
      { kwh: { byMonth: { '2026-11': '60' } } },
      { input: { supplyStartsOn: '2026-11-04' } },
    );
    expect(present.bills.find(({ month }) => month === '2027-11').kwh).to.equal('310');
  });

  it('shows a present year that agrees with a rough amount', () => {
    const { present } = quote(
      { usage: { way: 'yen', yen: { amount: '16000' }, switching: { from: 'hokkaido-juryo-b' } } },
      { asOf: TODAY, prices: [file], plans: ['new'] },
    );
    expect(Number(present.year.likely)).to.be.closeTo(192_000, 400);
  });

  it('is no less sure of a rough amount once a bill that agrees is given', () => {
    const yen = { amount: '16000' };
    const width = (usage) => {
      const [low, , high] = figures(quoteOf(file, usage).present.year);
      return high - low;
    };
    const bill = { month: '2026-12', kwh: '527', total: '15810' };
    expect(width({ way: 'total', total: bill, yen })).to.be.at.most(width({ way: 'yen', yen }));
    expect(width({ way: 'yen', yen, linesByMonth: { '2026-12': { kwh: '527' } } })).to.be.at.most(
      width({ way: 'yen', yen }),
    );
  });

  it('goes by the bill where a rough amount is far from it', () => {
    const total = { month: '2026-12', kwh: '100', total: '3000' };
    expect(quoteOf(file, { way: 'total', total, yen: { amount: '16000' } }).present.year).to.eql(
      quoteOf(file, { way: 'total', total }).present.year,
    );
  });
});

describe('a saving', () => {
  it('is the difference in each scenario, and not one range less another', () => {
    const [offer] = quoteOf(prices([tariff('old', '30'), tariff('new', '29')]), STEADY).offers;
    expect(figures(offer.saving)).to.eql([240 * 12, 300 * 12, 360 * 12]);
    expect(figures(offer.year)).to.eql([240, 300, 360].map((kwh) => kwh * 29 * 12));
    expect(offer.finding).to.equal('cheaper');
  });

  it('reaches a tier edge inside the band', () => {
    const old = tariff('old', tiers([400, '27'], '36'), { basic: { flat: '1000' } });
    const [offer] = quoteOf(prices([old, tariff('new', '30')]), everyMonthOf2026('480')).offers;
    // At 400 kWh it is 200 dearer. At 576 it is 1,000 + 10,800 + 6,336 − 17,280.
    expect(figures(offer.saving)).to.eql([-200 * 12, 280 * 12, 856 * 12]);
    expect(offer.finding).to.equal('depends');
  });

  it('reaches the use at which a standing discount meets its cap', () => {
    const planDiscount = { percent: '10', of: ['energy'], max: '930' };
    const [offer] = quoteOf(prices([tariff('old', '30'), tariff('new', '31', { planDiscount })]), STEADY).offers;
    expect(Number(offer.saving.high)).to.be.closeTo(630 * 12, 48);
    expect(Number(offer.saving.low)).to.equal(504 * 12);
  });

  it('is dearer, or about the same, as plainly', () => {
    const close = tariff('close', '29', { basic: { flat: '300' } });
    const { offers } = quoteOf(prices([tariff('old', '30'), tariff('dear', '31'), close]), STEADY);
    expect(offers.map(({ plan, finding }) => [plan, finding])).to.eql([
      ['close', 'about-same'],
      ['dear', 'dearer'],
    ]);
  });
});

describe('fuel, like for like', () => {
  const beside = (more) => prices([tariff('old', '30'), tariff('new', '30')], more);
  const PAST = ['2026-10', '2026-11', '2026-12'];
  const over = (...figures) => Object.fromEntries(figures.map((price, index) => [PAST[index], price]));

  it('never sets a new fuel price against an old one', () => {
    const dearer = tariff('new', tiers([120, '30.35'], [300, '36.95'], '41.04'), { basic: TOKYO.basic });
    const byMonth = { ...over('-9.30', '-5.33', '-4.65'), ...everyMonth('-9.15', YEAR.slice(0, 8)) };
    const usage = { ...STEADY, size: { amperes: 30 }, switching: { from: 'tokyo-juryo-b' } };
    const [offer] = quoteOf(prices([dearer], { fuel: [fuel(['new'], byMonth)] }), usage).offers;
    expect([Number(offer.saving.likely), offer.finding]).to.eql([-150 * 12, 'dearer']);
  });

  it('finds a plan cheaper that is cheaper on every line, with the same fuel adjustment for five months', () => {
    const { basic, energy } = hokkaido.tariffs.at(-1);
    const lower = energy.tiers.map((tier) => ({ ...tier, price: (tier.price - 1).toFixed(2) }));
    const known = Object.entries(Object.assign({}, ...hokkaido.areas[0].fuel.map(({ byMonth }) => byMonth))).sort();
    const file = prices([tariff('new', { tiers: lower }, { basic })], {
      fuel: [fuel(['new'], Object.fromEntries(known.slice(-5)))],
    });
    const usage = { ...STEADY, size: { amperes: 30 }, switching: { from: 'hokkaido-juryo-b' } };
    const [offer] = quoteOf(file, usage, { answers: { prefecture: '北海道' } }).offers;
    expect([Number(offer.saving.likely), offer.finding]).to.eql([300 * 12, 'cheaper']);
  });

  it('adds the mean gap, in a range from its least to its most', () => {
    const entries = [
      fuel(['old'], { ...over('1', '1', '1'), ...everyMonth('0') }),
      fuel(['new'], over('0', '-1', '-2')),
    ];
    const [offer] = quoteOf(beside({ fuel: entries }), STEADY).offers;
    expect(figures(offer.saving)).to.eql([240 * 12, 2 * 300 * 12, 3 * 360 * 12]);
  });

  it('allows 1.5 yen either way with fewer than three months in common', () => {
    const [offer] = quoteOf(beside({ fuel: [fuel(['old'], everyMonth('0'))] }), STEADY).offers;
    expect(figures(offer.saving)).to.eql([-1.5 * 360 * 12, 0, 1.5 * 360 * 12]);
  });

  it('has no gap under follows, and corrects the newest month for the subsidy', () => {
    const entries = [fuel(['old'], over('9', '9', '2')), { plans: ['new'], follows: 'old' }];
    const { offers, present } = quoteOf(beside({ fuel: entries }), STEADY);
    expect(figures(offers[0].saving)).to.eql([0, 0, 0]);
    // 4.5 yen comes off in February and March 2027, and nothing in April.
    expect(present.bills.slice(1, 3).map(({ payable }) => Number(payable))).to.eql([27.5 * 300, 32 * 300]);
  });

  it('keeps an offer’s range whatever months another offer has', () => {
    const entries = [
      fuel(['old'], over('0', '0', '0')),
      fuel(['new'], { ...over('3', '-3', '3'), '2027-01': '-4' }),
      fuel(['other'], { ...over('0', '0', '0'), '2027-01': '-1' }),
    ];
    const file = prices(
      ['old', 'new', 'other'].map((plan) => tariff(plan, '30')),
      { fuel: entries },
    );
    for (const plans of [['new'], ['new', 'other']]) {
      const { saving } = quoteOf(file, STEADY, { plans }).offers.find(({ plan }) => plan === 'new');
      expect(figures(saving)).to.eql([-3 * 360 * 12, -300 * 12, 3 * 360 * 12]);
    }
  });

  it('takes public support off a plan with no fuel adjustment, and adds charges on top', () => {
    const file = prices([tariff('old', '30'), tariff('new', '30', { noFuelAdjustment: true })], {
      fuel: [
        fuel(['old'], everyMonth('0')),
        { plans: ['new'], adds: true, name: '容量拠出金', standing: 'official', price: '2' },
      ],
    });
    const [{ bills }] = quoteOf(file, STEADY).offers;
    expect(bills.slice(1, 3).map(({ payable }) => Number(payable))).to.eql([27.5 * 300, 32 * 300]);
  });
});

describe('old prices', () => {
  it('give no finding after twelve months, and name their month', () => {
    const file = prices([tariff('old', '30'), tariff('new', '20')]);
    expect(quoteOf(file, STEADY, { asOf: '2029-01-31' }).offers[0].finding).to.equal('cheaper');
    const { offers, caveats } = quoteOf(file, STEADY, { asOf: '2029-02-01' });
    expect(offers[0].finding).to.equal('unknown');
    expect(caveats[0].text.ja).to.include('2028年1月分');
  });

  it('are never the best offer', () => {
    const ended = tariff('ended', '10', { months: { first: '2021-04', last: '2022-03' } });
    expect(quoteOf(prices([tariff('old', '30'), tariff('new', '29'), ended]), STEADY).best).to.equal('new');
  });

  it('are 5% out either way once their tariff has ended', () => {
    const ended = tariff('new', '29', { months: { first: '2026-01', last: '2026-10' } });
    const { offers, caveats } = quoteOf(prices([tariff('old', '30'), ended]), STEADY);
    expect(figures(offers[0].saving)).to.eql([-1944, 3600, 10_584]);
    expect(caveats.find(({ id }) => id === 'prices-carried').text.ja).to.include('2026年10月分');
  });

  it('meet a customer’s own bill only in a month whose fuel adjustment they have', () => {
    const usage = { way: 'total', total: { month: '2026-12', kwh: '300', total: '9500' } };
    const tariffs = [tariff('old', '30'), tariff('new', '29')];
    expect(quoteOf(prices(tariffs), usage).offers[0].onBill).to.equal(undefined);
    const { onBill } = quoteOf(prices(tariffs, { fuel: [fuel(['new'], { '2026-12': '1' })] }), usage).offers[0];
    expect([figures(onBill.saving), onBill.finding]).to.eql([[500, 500, 500], 'cheaper']);
  });

  it('take the new side of a revision, in a range that reaches the old', () => {
    const tenth = program(
      'tenth',
      { kind: 'percent', of: ['basic', 'energy'], value: '100' },
      {
        periods: [{ kind: 'bills', bills: { first: '2026-11', last: '2026-11' } }],
        discount: { rules: [{ kind: 'percent', of: ['basic', 'energy'], value: '10' }] },
      },
    );
    const usage = { way: 'kwh', kwh: { byMonth: { '2026-11': '260' } }, size: { amperes: 30 } };
    const { result, outlook } = estimate(
      tenth,
      { input: { answers: { plan: 'tokyo-juryo-b' } }, usage },
      { asOf: '2026-10-01' },
    );
    expect(result.months[0].payableBefore).to.equal('9561');
    // On October's prices: 935.25 + 120 × 29.80 + 140 × 36.40.
    expect(Number(outlook.total.low)).to.be.at.most(960.72);
  });
});

describe('which plans a home can have', () => {
  const byAmperes = (sizes) => ({ basic: { byAmperes: sizes } });

  it('compares with the regulated plan where none is named', () => {
    const { present, missing, caveats } = quoteOf(prices([tariff('new', '29')]), { switching: {} });
    expect(present).to.include({ plan: 'tokyo-juryo-b', isNamed: false });
    expect(missing.slice(0, 2)).to.eql(['usage', 'usage.switching.from']);
    expect(ids(caveats)).to.include('not-named');
  });

  it('asks again for a present plan that is mistyped', () =>
    expect(quoteOf(prices([tariff('new', '29')]), { switching: { from: 'tokyo-juryou-b' } }).missing).to.include(
      'usage.switching.from',
    ));

  it('finds nothing where not even the area is known', () => {
    const { present, offers, missing } = quote({}, { asOf: TODAY, prices: [prices([tariff('new', '20')])] });
    expect([present.plan, offers[0].finding, missing[0]]).to.eql([null, 'unknown', 'answers.prefecture']);
  });

  it('asks the size only where it moves the saving', () => {
    const sized = byAmperes({ 20: '600', 40: '1200', 60: '1800' });
    const withNew = (more) => quoteOf(prices([tariff('old', '30', sized), tariff('new', '30', more)]), STEADY);
    expect(withNew(sized).missing).to.eql([]);
    const { missing, offers } = withNew({});
    expect([missing, figures(offers[0].saving)]).to.eql([['usage.size'], [7200, 14_400, 21_600]]);
  });

  it('takes 10 A as 1 kVA, says so, and leaves out a plan without the size', () => {
    const file = prices([
      tariff('old', '30'),
      tariff('kva', '30', { basic: { perKva: { price: '100' } } }),
      tariff('big', '30', byAmperes({ 60: '1' })),
    ]);
    const { offers, leftOut, caveats } = quoteOf(file, { ...STEADY, size: { amperes: 30 } });
    expect(offers.map(({ plan, saving }) => [plan, Number(saving.likely)])).to.eql([['kva', -3600]]);
    expect(leftOut.map(({ plan, reason }) => [plan, reason])).to.eql([['big', 'size']]);
    expect(ids(caveats)).to.include('size-converted');
  });

  it('lists a plan whose condition is open, never as the best, and leaves it out once that fails', () => {
    const gas = {
      id: 'gas',
      code: 'G1',
      questions: [{ id: 'hasGas', type: 'boolean', label: 'ガス？' }],
      conditions: [{ test: 'is', answer: 'hasGas', value: true, label: 'ガスもご契約の方' }],
    };
    const file = prices([tariff('old', '30'), tariff('gas', '20'), tariff('new', '29')], {
      plans: [gas, { id: 'new' }],
    });
    const open = quoteOf(file, STEADY);
    expect([open.offers[0].code, open.offers[0].openConditions.length, open.best, open.missing]).to.eql([
      'G1',
      1,
      'new',
      ['answers.hasGas'],
    ]);
    expect(quoteOf(file, STEADY, { answers: { hasGas: true } }).best).to.equal('gas');
    expect(quoteOf(file, STEADY, { answers: { hasGas: false } }).leftOut[0].why.text.ja).to.include('ガスもご契約の方');
  });

  it('leaves out a plan of another area, and one with no prices', () => {
    const file = prices([tariff('old', '30'), tariff('west', '20')], {
      areas: [{ id: 'kansai', plans: ['west'] }],
      plans: [{ id: 'soon' }, { id: 'west' }],
    });
    expect(quoteOf(file, STEADY).leftOut.map(({ reason }) => reason)).to.eql(['unpriced', 'area']);
  });

  it('warns where a cap on the fuel adjustment would be lost', () => {
    const file = prices([tariff('new', '20', { fuelCapped: false })]);
    expect(ids(quoteOf(file, { switching: { from: 'tokyo-juryo-b' } }).caveats)).to.include('cap-lost');
  });

  it('names an id that is no plan, and asks whose plans to offer where several retailers’ are given', () => {
    const file = prices([tariff('a', '30'), tariff('b', '30', { retailer: 'さくら電力' })]);
    expect(() => quoteOf(file, STEADY, { plans: ['aa'] })).to.throw(
      InputError,
      /plans\.0: No price file has the plan "aa"/,
    );
    expect(() => quoteOf(file, STEADY)).to.throw(InputError, /several retailers/);
  });
});
