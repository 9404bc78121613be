import { expect } from 'chai';
import { estimate, programs } from '../../src/api.ts';
import { campaign, onBills } from '../support/campaign.js';
import { thisWinter } from '../support/campaigns.js';
import { assumed } from '../support/engine.js';
import { thrice } from '../support/estimates.js';
import { CHUBU } from '../support/households.js';

const asOf = '2026-12-21';
const sharing = (value, of, changes) =>
  campaign({
    window: { from: '2026-12-01', automatic: true },
    periods: onBills('2027-01', '2027-03'),
    discount: { rules: [{ kind: 'percent', value, of }] },
    ...changes,
  });
const freeBasic = sharing('100', ['basic']);
const plan = (id, basic, more) => ({
  plan: id,
  months: { first: '2026-01' },
  standing: 'official',
  basic,
  energy: { tiers: [{ price: '30' }] },
  ...more,
});
const BY_AMPERES = plan('a', { byAmperes: { 30: '935.25', 40: '1247', 50: '1558.75', 60: '1870.50' } });

const priced = (program, parts, usage, answers) =>
  estimate(
    program,
    { input: { readingDay: 10, answers }, usage },
    { asOf, prices: [{ format: 'denki-savings/prices', version: 3, ...parts }] },
  );
/** 1 yen per kWh on January's bill, and 4.5 on February's and March's. */
const supported = (prefecture, usage, input) =>
  estimate(thisWinter, { input: { readingDay: 10, answers: { prefecture }, ...input }, usage }, { asOf });
const cautions = ({ caveats }) => caveats.map(({ id }) => id);
const metered = (byMonth) => ({ way: 'kwh', kwh: { byMonth } });
const in2026 = (all) =>
  metered(Object.fromEntries(all.map((kwh, at) => [`2026-${`${at + 1}`.padStart(2, '0')}`, `${kwh}`])));

describe('a basic charge on a bill', () => {
  const after = (basic, tariff) =>
    priced(
      freeBasic,
      { tariffs: [tariff] },
      { way: 'lines', lines: { month: '2026-12', basic, energy: '9000', kwh: '280' } },
    );
  const byKva = plan('a', { perKva: { price: '300' } });

  it('tells the size where the plan has that very charge', () => {
    expect(after('1247', BY_AMPERES))
      .to.deep.include({ caveats: [] })
      .and.nested.include({ 'outlook.total.high': '3741.00' });
    expect(after('2100', byKva).outlook.total).to.eql(thrice('6300.00'));
  });

  it('is only a hint where it has not', () => {
    // Three bills at 30, 50 and 60 A, and at 6 and 10 kVA
    expect(after('1568.24', BY_AMPERES).outlook.total).to.eql({ low: '2805.75', likely: '4676.25', high: '5611.50' });
    expect(after('1100', byKva).outlook.total).to.eql({ low: '5400.00', likely: '5400.00', high: '9000.00' });
    for (const tariff of [BY_AMPERES, byKva]) expect(cautions(after('1568.24', tariff))).to.eql(['size']);
  });

  it('is kept beside a total', () => {
    const usage = { way: 'total', total: { month: '2027-01', total: '9000', kwh: '260', basic: '935.25' } };
    expect(estimate(freeBasic, { input: { readingDay: 10 }, usage }, { asOf }).result.months[0]).to.include({
      discount: '935.25',
      payableBefore: '9000',
    });
    expect(priced(freeBasic, { tariffs: [BY_AMPERES] }, usage).outlook.total).to.eql(thrice('2805.75'));
  });
});

describe('a bill near a move', () => {
  const inChubu = (month, movedInOn, readingDay) =>
    estimate(
      programs[CHUBU],
      {
        input: { readingDay, answers: { plan: 'chubu-otoku', prefecture: '愛知県', movedInOn } },
        usage: metered({ [month]: '120' }),
      },
      { asOf: '2024-06-10' },
    );

  it('is used with no reading day if it is whole on every one', () => {
    expect(inChubu('2024-04', '2024-03-01').outlook).to.eql(inChubu('2024-04', '2024-03-01', 10).outlook);
    expect(cautions(inChubu('2024-04', '2024-03-02'))).to.include.members(['unused', 'nothing']);
  });

  it('is said to be taken as whole while the day of moving in is not known', () => {
    expect(cautions(inChubu('2024-06', undefined, 3))).to.include('whole-bill');
    expect(cautions(inChubu('2024-06', 'none', 3))).to.not.include('whole-bill');
  });
});

describe('little or no use', () => {
  it('an energy charge of 0 is 0 kWh, and the result says that the month is not used', () => {
    const lines = { month: '2026-11', basic: '623.5', energy: '0' };
    const found = supported('東京都', { way: 'lines', lines });
    expect(found.outlook).to.eql(supported('東京都').outlook);
    expect(cautions(found)).to.eql(['unused', 'nothing']);
  });

  it('a nearly empty month counts as an empty one', () => {
    const withFebruary = (kwh) =>
      supported('香川県', in2026([520, kwh, 400, 300, 250, 220, 300, 450, 420, 280, 260, 350]));
    expect(withFebruary(3).outlook).to.eql(withFebruary(0).outlook);
  });

  it('an empty year goes on, and is never exact', () => {
    const empty = in2026(Array(12).fill(0));
    expect(supported('香川県', empty).outlook.total).to.eql({ low: '0.00', likely: '0.00', high: '10.00' });
    const found = priced(freeBasic, { tariffs: [plan('a', { flat: '1000' })] }, empty);
    expect(found.outlook.total).to.eql({ low: '1500.00', likely: '1500.00', high: '3000.00' });
    expect(cautions(found)).to.eql(['empty-home']);
  });

  it('a rough bill inside a 最低料金 block is any use in it, and one above is worked back', () => {
    const january = (amount) =>
      priced(
        sharing('0', [], { periods: onBills('2027-01'), discount: { rules: [{ kind: 'per-kwh', value: '1' }] } }),
        {
          tariffs: [plan('a', { block: { upToKwh: 12, price: '900' } })],
          fuel: [{ plans: ['a'], standing: 'official', byMonth: { '2027-01': '-5' } }],
          surcharge: [{ months: { first: '2026-01' }, standing: 'official', price: '4' }],
        },
        { way: 'yen', yen: { amount, month: '2027-01' } },
      ).outlook.total;
    expect(january('800')).to.include({ low: '0.00', likely: '6.00' });
    expect(Number(january('800').high)).to.be.within(12, 14);
    // 900 + 2 × 30 − 14 × (5 − 4)
    expect(january('946').likely).to.equal('14.00');
  });

  it('a bill below any basic charge is next to no use', () => {
    // 1 kWh on each bill
    expect(supported('東京都', { way: 'yen', yen: { amount: '300', month: '2026-12' } }).outlook.total.likely).to.equal(
      '10.00',
    );
  });
});

describe('use that is worked back', () => {
  it('from an energy charge says so, and with no area holds every area', () => {
    const typical = (prefecture) => supported(prefecture, {}, { typicalBill: { basic: '1200', energy: '8000' } });
    const { low, high } = typical().outlook.total;
    for (const home of [
      '北海道',
      '宮城県',
      '東京都',
      '愛知県',
      '富山県',
      '大阪府',
      '広島県',
      '香川県',
      '福岡県',
      '沖縄県',
    ]) {
      expect(Number(typical(home).outlook.total.likely), home).to.be.within(Number(low), Number(high));
      expect(cautions(typical(home))).to.eql(['from-energy']);
    }
  });

  it('from a rough bill of the season outweighs a real bill of another', () => {
    const linesByMonth = { '2026-06': { kwh: '100' } };
    for (const when of [{ month: '2027-01' }, { season: 'winter' }]) {
      const rough = { way: 'yen', yen: { amount: '20000', ...when } };
      expect(supported('東京都', { ...rough, linesByMonth }).outlook).to.eql(supported('東京都', rough).outlook);
    }
    const winter = { way: 'yen', yen: { amount: '20000', season: 'winter' } };
    const withJune = { ...winter, way: 'total', total: { month: '2026-06', total: '4000', kwh: '100' } };
    expect(supported('東京都', withJune).outlook).to.eql(supported('東京都', winter).outlook);
  });

  it('is not spoken of where every discounted month is given', () => {
    const { outlook, result } = supported('香川県', metered({ '2027-01': '300', '2027-02': '300', '2027-03': '300' }));
    expect(outlook.total).to.eql(thrice('3000.00'));
    expect(assumed(result)).to.not.include('spread').and.not.include('band');
  });
});

describe('a total', () => {
  const ofTotal = (total) => supported('大阪府', { way: 'total', total: { month: '2027-02', ...total } });

  it('is already net of public support, as a rough bill is', () => {
    expect(ofTotal({ total: '8000', kwh: '300', discount: '1350' }).result.months[1]).to.include({
      discount: '1350.00',
      payable: '8000',
    });
    const { result } = supported('大阪府', { way: 'yen', yen: { amount: '8000', month: '2027-02' } });
    expect(result.assumptions.find(({ id }) => id === 'rough-bill').text.ja).to.not.include('割引前');
  });

  it('is doubted where it is far too small for its kWh', () => {
    expect(cautions(ofTotal({ total: '300', kwh: '10000' }))[0]).to.equal('odd-total');
    expect(cautions(ofTotal({ total: '10000', kwh: '300' }))).to.not.include('odd-total');
  });

  it('asks for its kWh with an example in kWh', () => {
    expect(() => ofTotal({ total: '8000' })).to.throw('"300"');
  });
});

describe('the retailer’s plans', () => {
  it('the one that was taken is named', () => {
    const tariffs = [plan('a', { flat: '520' }, { name: 'プランA' }), plan('b', { flat: '1528' }, { name: 'プランB' })];
    const found = priced(freeBasic, { tariffs });
    expect(found.outlook.total).to.eql({ low: '1560.00', likely: '1560.00', high: '4584.00' });
    expect(cautions(found)).to.eql(['plan']);
    expect(found.result.assumptions.find(({ id }) => id === 'plan').text.ja).to.include('プランA');
  });

  it('the range over 200 holds the cheapest and the dearest', () => {
    const tariffs = Array.from({ length: 200 }, (_, at) => plan(`p${at}`, { flat: `${500 + ((at * 7 + 50) % 200)}` }));
    expect(priced(freeBasic, { tariffs }).outlook.total).to.eql({ low: '1500.00', likely: '1650.00', high: '2097.00' });
  });

  it('are found however the company’s name is written', () => {
    const tariffs = [plan('a', { flat: '520' }, { retailer: 'うずしお電力' })];
    for (const retailer of ['うずしお電力株式会社', '（株）うずしお電力', 'うずしお 電力㈱'])
      expect(priced(sharing('100', ['basic'], { retailer }), { tariffs }).outlook.total).to.eql(thrice('1560.00'));
  });

  it('need no area for their own basic charge', () => {
    const found = priced(freeBasic, { tariffs: [BY_AMPERES] });
    expect([cautions(found), found.result.missing]).to.eql([['size'], []]);
  });

  it('a host’s area with no name is still known', () => {
    const { plan: name, ...standIn } = plan('s', { flat: '500' });
    const areas = [{ id: 'kinki', prefectures: ['大阪府'], standIns: [{ ...standIn, name }] }];
    const found = priced(sharing('10', ['basic', 'energy']), { version: 2, areas }, {}, { prefecture: '大阪府' });
    expect([...cautions(found), ...assumed(found.result)]).to.not.include('no-area');
  });
});
