import { expect } from 'chai';
import { estimateTogether, InputError } from '../../src/api.ts';
import {
  everyMonthOf2026,
  figures,
  forBills,
  ids,
  needing,
  prices,
  program,
  quoteOf,
  tariff,
  TODAY,
} from './retailer.js';

const FILE = prices([tariff('old', '25'), tariff('new', '25')]);
/** Every likely bill is 5,000. */
const offerWith = (programs, options, usage) =>
  quoteOf(FILE, { ...everyMonthOf2026('200'), ...usage }, { programs, ...options }).offers[0];
const fixed = (id, value, count, more) => program(id, { kind: 'fixed', value }, { ...forBills(count), ...more });
const discounts = ({ bills }) => bills.map(({ discount }) => Number(discount));

describe('which campaigns a quote counts', () => {
  it('only those that the answers make certain, and asks for the rest, the richest first', () => {
    const programs = [
      fixed('small', '100', 12, needing('hasCat')),
      fixed('large', '500', 12, needing('hasDog')),
      fixed('sure', '10', 12),
    ];
    const { offers, missing } = quoteOf(FILE, everyMonthOf2026('200'), { programs });
    expect([offers[0].programs, missing]).to.eql([['sure'], ['answers.hasDog', 'answers.hasCat']]);
    expect(offers[0].couldAdd[0]).to.eql({ program: 'large', needs: ['answers.hasDog'] });
    expect(offerWith(programs, { answers: { hasDog: true, hasCat: false } })).to.deep.include({
      programs: ['large', 'sure'],
      couldAdd: [],
    });
  });

  it('none that is closed, yet to open, another retailer’s or public support', () => {
    const support = program(
      'support',
      {},
      { discount: { insideBill: true, rules: [{ kind: 'per-kwh', value: '4' }] } },
    );
    const programs = [
      fixed('closed', '1', 12, { window: { from: '2026-01-01', to: '2026-12-25' } }),
      fixed('soon', '1', 12, { window: { from: '2026-12-27' } }),
      fixed('theirs', '1', 12, { retailer: 'さくら電力' }),
      support,
    ];
    expect(offerWith(programs, { plans: ['new'] })).to.deep.include({ programs: [], couldAdd: [] });
  });

  it('a new contract’s for another retailer’s customer, and not for this one’s', () => {
    const programs = [fixed('welcome', '100', 12, needing('newContract'))];
    expect(offerWith(programs).programs).to.eql(['welcome']);
    const own = quoteOf(FILE, { switching: { from: 'new' } }, { programs });
    expect([own.offers[0].programs, own.present.isOwn]).to.eql([[], true]);
    expect(ids(own.caveats)).to.include('own-customer');
    expect(offerWith(programs, {}, { switching: {} }).couldAdd).to.eql([
      { program: 'welcome', needs: ['answers.newContract'] },
    ]);
  });

  for (const begins of ['next-reading', 'current-bill', 'next-month', 'supply-start'])
    it(`counts a period that begins at ${begins} from the start of supply`, () => {
      const offer = offerWith([fixed('three', '100', 3, forBills(3, begins))]);
      expect(discounts(offer).slice(0, 4)).to.eql([100, 100, 100, 0]);
      expect(offer.campaigns).to.eql([
        { program: 'three', adds: '300.00', first: '2027-02', last: '2027-04', monthly: '100.00', isExact: true },
      ]);
    });

  it('none that a start of supply which was given rules out', () => {
    const early = fixed('early', '100', 12, {
      questions: [{ id: 'startsOn', type: 'date', starts: 'supply', label: '開始日' }],
      conditions: [
        { test: 'applied', label: '期間内' },
        { test: 'date', answer: 'startsOn', to: '2027-01-31', label: '1月まで' },
      ],
    });
    expect(offerWith([early]).programs).to.eql(['early']);
    expect(offerWith([early], { answers: { startsOn: '2027-04-01' } }).programs).to.eql([]);
  });

  it('an all-electric home’s, from its usage', () =>
    expect(
      offerWith([fixed('electric', '100', 12, needing('allElectric'))], {}, { allElectric: true }).programs,
    ).to.eql(['electric']));

  it('none that counts from the start of a supply which the retailer’s own customer has had for years', () => {
    const { offers } = quoteOf(
      FILE,
      { switching: { from: 'new' } },
      { programs: [fixed('welcome', '1000', 3, forBills(3, 'supply-start'))] },
    );
    expect(offers[0]).to.deep.include({ programs: [], couldAdd: [{ program: 'welcome', needs: [] }] });
  });

  it('a large household’s by the size of the home, which is one figure', () => {
    const large = fixed('large', '100', 12, {
      questions: [{ id: 'people', type: 'count', label: '人数' }],
      conditions: [
        { test: 'applied', label: '期間内' },
        { test: 'number', answer: 'people', atLeast: 4, label: '4人以上' },
      ],
    });
    const offerFor = (usage, answers) => quoteOf(FILE, usage, { programs: [large], answers }).offers[0];
    expect([offerFor({ people: 2 }).programs, offerFor({ people: 5 }).programs]).to.eql([[], ['large']]);
    expect(offerFor({}, { people: 5 }).year).to.eql(offerFor({ people: 5 }).year);
  });

  it('refuses two with one id', () =>
    expect(() => offerWith([fixed('same', '1', 1), fixed('same', '2', 1)])).to.throw(
      InputError,
      /programs\.1\.id: "same" appears twice/,
    ));

  it('a count that is not given as none', () => {
    const questions = [{ id: 'friends', type: 'count', label: '紹介' }];
    const programs = [program('refer', { kind: 'fixed', value: '50', times: 'friends' }, { questions })];
    expect(offerWith(programs)).to.deep.include({
      programs: [],
      couldAdd: [{ program: 'refer', needs: ['answers.friends'] }],
    });
    expect(discounts(offerWith(programs, { answers: { friends: 2 } }))[0]).to.equal(100);
  });

  it('an amount by amperes at each size that the home may have', () => {
    const options = [20, 30, 40, 50, 60].map((value) => ({ value, label: `${value}A` }));
    const value = { by: 'answer', answer: 'amperes', table: { 20: '20', 30: '30', 40: '40', 50: '50', 60: '60' } };
    const sized = program(
      'sized',
      { kind: 'fixed', value },
      { questions: [{ id: 'amperes', type: 'choice', label: 'A', options }] },
    );
    expect(figures(offerWith([sized]).saving)).to.eql([240, 480, 720]);
    expect(figures(offerWith([sized], {}, { size: { amperes: 30 } }).saving)).to.eql([360, 360, 360]);
  });
});

describe('campaigns that clash', () => {
  const exclusive = fixed('exclusive', '1000', 6, { notWith: 'all' });
  const freeMonth = program('free', { kind: 'percent', of: ['basic', 'energy'], value: '100' }, forBills(1));
  const lump = program('lump', { kind: 'once', value: '2000' }, forBills(1));
  const twelve = Array.from({ length: 12 }, (_, at) => fixed(`small-${at}`, '100', 6));
  const together = (programs) =>
    Number(
      estimateTogether(
        programs,
        {
          input: {
            readingDay: 10,
            typicalBill: { kwh: '200', basic: '0', energy: '5000', fuelAdjustment: '0', surcharge: '0' },
          },
        },
        { asOf: TODAY },
      ).total.likely,
    );

  it('are weighed after the bills have limited them', () => {
    const offer = offerWith([exclusive, freeMonth, lump]);
    expect([offer.programs, Number(offer.saving.likely)]).to.eql([['exclusive'], 6000]);
    expect(offer.passedOver[0]).to.eql({ program: 'free', clash: 'terms', inFavourOf: ['exclusive'] });
    expect(together([exclusive, freeMonth, lump])).to.equal(6000);
  });

  it('give way to many small ones that are worth more', () => {
    expect(Number(offerWith([exclusive, ...twelve]).saving.likely)).to.equal(7200);
    expect(together([exclusive, ...twelve])).to.equal(7200);
  });

  it('are weighed over the longest period that has an end', () => {
    const programs = [
      fixed('long', '300', 24, { notWith: ['endless'] }),
      program('endless', { kind: 'fixed', value: '310' }),
    ];
    expect(offerWith(programs).programs).to.eql(['endless']);
  });

  it('are weighed until a cap ends one that has no last day', () => {
    const capped = program(
      'capped',
      {},
      { notWith: ['lump'], discount: { maxTotal: '7200', rules: [{ kind: 'fixed', value: '300' }] } },
    );
    expect(offerWith([capped, program('lump', { kind: 'once', value: '5000' }, forBills(1))]).programs).to.eql([
      'capped',
    ]);
  });

  it('are settled for thirty, in a ring', () => {
    const ring = Array.from({ length: 30 }, (_, at) =>
      fixed(`c${at}`, at % 2 ? '11' : '10', 12, { notWith: [`c${(at + 1) % 30}`] }),
    );
    expect(Number(offerWith(ring).saving.likely)).to.equal(15 * 11 * 12);
  });

  it('can be picked by the caller, but not both', () => {
    expect(offerWith([exclusive, freeMonth, lump], { prefer: ['lump'] }).programs).to.eql(['free', 'lump']);
    expect(() => offerWith([exclusive, lump], { prefer: ['lump', 'exclusive'] })).to.throw(
      InputError,
      /cannot go with/,
    );
  });
});

describe('what campaigns add', () => {
  it('keeps points and gifts out of the saving', () => {
    const reward = { kind: 'points', name: 'あおばポイント' };
    const offer = offerWith([program('points', { kind: 'percent', of: ['energy'], value: '1', reward })]);
    expect(figures(offer.saving)).to.eql([0, 0, 0]);
    expect([figures(offer.rewards[0].total), offer.rewards[0].goesOn]).to.eql([[480, 600, 720], true]);
  });

  it('gives the year after the last one ends, with those that go on', () => {
    const offer = offerWith([
      program('share', { kind: 'percent', of: ['energy'], value: '2' }),
      fixed('two-years', '300', 24),
    ]);
    expect(offer.campaigns.map(({ adds, last }) => [Number(adds), last])).to.eql([
      [1200, null],
      [3600, '2029-01'],
    ]);
    expect([offer.later.from, ...figures(offer.later.saving)]).to.eql(['2029-02', 960, 1200, 1440]);
  });

  it('is cheaper while a discount lasts and dearer after', () => {
    const file = prices([tariff('old', '25'), tariff('new', '25', { basic: { flat: '214' } })]);
    const [offer] = quoteOf(file, everyMonthOf2026('200'), { programs: [fixed('year', '300', 12)] }).offers;
    expect([offer.finding, Number(offer.saving.likely), Number(offer.planSaving)]).to.eql([
      'cheaper',
      86 * 12,
      -214 * 12,
    ]);
    expect([offer.later.finding, Number(offer.later.saving.likely)]).to.eql(['dearer', -214 * 12]);
  });

  it('reaches a threshold inside the band, in kWh or in yen', () => {
    for (const when of [
      { test: 'bill-kwh', atLeast: 210, atMost: 212 },
      { test: 'bill-amount', of: ['energy'], atLeast: 5250, atMost: 5300 },
    ])
      expect(figures(offerWith([program('narrow', { kind: 'fixed', value: '100', when })]).saving)).to.eql([
        0, 0, 1200,
      ]);
  });

  it('ends one whose rate falls to nothing', () => {
    const offer = offerWith([
      program('two', { kind: 'fixed', value: { by: 'year', bands: [{ from: 1, to: 2, value: '500' }] } }),
    ]);
    expect([offer.campaigns[0].last, offer.later.from, Number(offer.later.saving.likely)]).to.eql([
      '2029-01',
      '2029-02',
      0,
    ]);
  });

  it('never says that one adds more than its cap', () => {
    const capped = program(
      'capped',
      {},
      { discount: { maxTotal: '3000', rules: [{ kind: 'percent', of: ['energy'], value: '7.77' }] } },
    );
    expect(offerWith([capped]).campaigns[0].adds).to.equal('3000.00');
  });

  it('follows a capped total and a carried sum to their ends', () => {
    const capped = program(
      'capped',
      {},
      { discount: { maxTotal: '7000', rules: [{ kind: 'percent', of: ['energy'], value: '10' }] } },
    );
    const offer = offerWith([capped]);
    expect([...figures(offer.saving), offer.later.from]).to.eql([4800, 6000, 7000, '2028-04']);
    const carried = offerWith([program('carried', { kind: 'once', value: '12000', carryOver: true })]);
    expect(discounts(carried).slice(0, 4)).to.eql([5000, 5000, 2000, 0]);
    expect(figures(carried.saving)).to.eql([12_000, 12_000, 12_000]);
  });
});
