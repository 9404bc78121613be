import { expect } from 'chai';
import { estimate, InputError } from '../../src/api.ts';
import { everyMonthOf2026, figures, ids, prices, program, quoteOf, tariff, TODAY } from './retailer.js';

const twoBands = (hours) => ({
  bands: [
    { id: 'day', label: '昼', price: '40' },
    { id: 'night', label: '夜', price: '20', hours },
  ],
});
const NIGHT = twoBands([{ from: '23:00', to: '07:00' }]);
const FILE = prices([tariff('old', '30'), tariff('night', NIGHT)]);

const hourly = (from, days, kwhAt) => ({
  way: 'intervals',
  intervals: {
    from: `${from}T00:00`,
    minutes: 60,
    kwh: Array.from({ length: days * 24 }, (_, at) => kwhAt(at % 24, Math.floor(at / 24))),
  },
});
const billIn = ({ bills }, month) => bills.find((bill) => bill.month === month);

describe('a typical day', () => {
  it('puts 27% at night, in a range from 20% to 35%', () => {
    const { offers, missing } = quoteOf(FILE, everyMonthOf2026('500'));
    expect(Number(offers[0].bills[0].payable)).to.equal(135 * 20 + 365 * 40);
    expect(figures(offers[0].saving)).to.eql([-6 * 600 * 12, -4.6 * 500 * 12, -3 * 400 * 12].map(Math.round));
    expect(missing).to.eql(['usage.allElectric']);
  });

  for (const [told, night] of [
    [{ allElectric: true }, 600],
    [{ nightShare: '0.7' }, 840],
    [{ nightShare: 0.7, allElectric: true }, 840],
    [{ bandShares: { day: '360', night: '840' } }, 840],
  ])
    it(`puts ${night} of 1,200 kWh at night for ${JSON.stringify(told)}`, () => {
      const { offers } = quoteOf(FILE, { ...everyMonthOf2026('1200'), ...told });
      expect(Number(offers[0].bills[0].payable)).to.equal(night * 20 + (1200 - night) * 40);
    });

  it('uses no split that leaves a band out, and says so', () => {
    const { offers, caveats } = quoteOf(FILE, { ...everyMonthOf2026('500'), bandShares: { day: '0.3' } });
    expect(Number(offers[0].bills[0].payable)).to.equal(135 * 20 + 365 * 40);
    expect(ids(caveats)).to.include('shares-unused');
  });

  it('uses no split that could be of either of two offers', () => {
    const file = prices([
      tariff('old', '30'),
      tariff('night', NIGHT),
      tariff('brief', twoBands([{ from: '01:00', to: '03:00' }])),
    ]);
    expect(ids(quoteOf(file, { bandShares: { day: '300', night: '200' } }).caveats)).to.include('shares-unused');
  });

  it('does not lend one plan’s split to another’s bands of the same name', () => {
    const file = prices([tariff('old', NIGHT), tariff('short', twoBands([{ from: '01:00', to: '03:00' }]))]);
    const { offers } = quoteOf(file, { ...everyMonthOf2026('1200'), bandShares: { day: '360', night: '840' } });
    // Those two hours are 5.9 of the night's 26.8 parts.
    expect(Number(offers[0].bills[0].payable)).to.equal(185 * 20 + 1015 * 40);
  });

  it('shapes a campaign’s estimate too, where the bands have only hours a week', () => {
    const bands = NIGHT.bands.map(({ hours, ...band }) => ({ ...band, hoursPerWeek: hours ? 56 : 112 }));
    const tenth = program(
      'tenth',
      { kind: 'percent', of: ['energy'], value: '10' },
      { periods: [{ kind: 'bills', bills: { first: '2026-12', last: '2026-12' } }] },
    );
    const { outlook } = estimate(
      tenth,
      { input: { answers: { plan: 'night' } }, usage: { ...everyMonthOf2026('1200'), allElectric: true } },
      { asOf: '2026-10-01', prices: [prices([tariff('night', { bands })])] },
    );
    expect(Number(outlook.total.likely)).to.equal(3600);
  });

  it('warns someone who would leave a night rate', () => {
    expect(ids(quoteOf(prices([tariff('old', NIGHT), tariff('flat', '20')]), {}).caveats)).to.include(
      'night-rate-lost',
    );
  });
});

describe('meter readings', () => {
  it('round each band of a bill to a whole kWh, half up', () => {
    // 10 April to 9 May: 30 × 0.35 at night and 30 × 0.25 by day.
    const { offers, present } = quoteOf(
      FILE,
      hourly('2026-04-10', 30, (hour) => ({ 3: '0.35', 12: '0.25' })[hour] ?? '0'),
    );
    expect(billIn(offers[0], '2027-05')).to.include({ kwh: '19', payable: `${11 * 20 + 8 * 40}` });
    expect(billIn(present, '2027-05').kwh).to.equal('18');
  });

  it('go by their own dates’ holidays', () => {
    const energy = twoBands([{ from: '00:00', to: '24:00', on: 'holidays' }]);
    const file = prices([tariff('old', '30'), tariff('off', energy, { holidays: ['sunday', 'national', '05-01'] })]);
    // Four Sundays, 29 April, and 1, 4, 5 and 6 May.
    const { offers } = quoteOf(
      file,
      hourly('2026-04-10', 30, () => '1'),
    );
    expect(Number(billIn(offers[0], '2027-05').payable)).to.equal(24 * (9 * 20 + 21 * 40));
  });

  it('have a gap filled from the same month’s other days, and named', () => {
    const { offers, caveats } = quoteOf(
      FILE,
      hourly('2026-04-10', 30, (hour, day) => (day > 20 ? null : hour === 3 ? '2' : '0')),
    );
    expect(billIn(offers[0], '2027-05')).to.include({ kwh: '60', payable: '1200' });
    expect(caveats.find(({ id }) => id === 'readings-filled').text.ja).to.include('2026年5月分');
  });

  it('do not count for a month that is mostly missing', () => {
    const { present, caveats } = quoteOf(
      FILE,
      hourly('2026-04-10', 40, (_, day) => (day < 30 ? '1' : '9')),
    );
    // 720 kWh in May, by 東京's seasons: 0.744 ÷ 0.775.
    expect(billIn(present, '2027-06').kwh).to.equal('691');
    expect(caveats.find(({ id }) => id === 'readings-missing').text.ja).to.include('2026年6月分');
  });

  it('serve a campaign’s estimate too', () => {
    const perKwh = program(
      'kwh',
      { kind: 'per-kwh', value: '2' },
      { periods: [{ kind: 'bills', bills: { first: '2026-05', last: '2026-05' } }] },
    );
    const { outlook } = estimate(
      perKwh,
      { input: { readingDay: 10 }, usage: hourly('2026-04-10', 30, () => '0.5') },
      { asOf: TODAY },
    );
    expect(figures(outlook.total)).to.eql([720, 720, 720]);
  });

  for (const [name, usage, message] of [
    [
      'negative',
      hourly('2026-04-10', 2, (hour) => (hour === 5 ? '-0.1' : '1')),
      /usage\.intervals\.kwh\.5: .*negative/,
    ],
    ['for over two years', hourly('2024-01-01', 732, () => '1'), /more than two years/],
    ['in Wh', hourly('2026-04-10', 2, () => '450'), /not Wh/],
    ['numbers', hourly('2026-04-10', 2, () => 0.4), /decimal string/],
    ['from no real day', hourly('2026-02-30', 2, () => '1'), /intervals\.from/],
  ])
    it(`that are ${name} are refused with the cause`, () =>
      expect(() => quoteOf(FILE, usage)).to.throw(InputError, message));
});
