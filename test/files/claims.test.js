import { expect } from 'chai';
import { checkText } from '../../src/files/check.ts';
import { threeMonths } from '../support/campaigns.js';
import { edited } from '../support/engine.js';
import { kansaiPrices } from '../support/kansai.js';

// 1,100 yen on each of three bills, for applications until Wednesday 31 March 2027.
const noting = (texts, changes = {}) =>
  edited({ ...threeMonths, notes: [texts].flat().map((text) => ({ text })) }, changes);
const check = (file) => checkText(JSON.stringify(file));
function said(text, changes) {
  const { document, warnings } = check(noting(text, changes));
  expect(document).to.be.an('object');
  return warnings.flatMap(({ path, message }) => (path.startsWith('notes') ? message : [])).join('\n');
}

describe('claims in wording', () => {
  const BOASTS = [
    '必ず安くなります',
    '必ずお得、お申込みください',
    '絶対お得',
    '業界最安値',
    '満足度Ｎｏ．１',
    'ナンバーワン',
    '一番安い',
  ];
  for (const text of BOASTS) it(`warns of ${text}`, () => expect(said(text)).to.match(/needs proof/));

  const PLAIN = [
    '必ずご確認ください',
    '必ず、割引の条件をお読みください',
    '必ずしも安くなりません',
    '3月31日（水）必着',
    '12か月以内の解約には、解約金2,200円がかかります',
    '解約金は最大9,900円です',
    '最低利用期間は2年間です',
    '最大3,300円割引',
    '毎月最大1,100円、最大3か月',
  ];
  for (const text of PLAIN) it(`passes ${text}`, () => expect(said(text)).to.equal(''));

  it('still reads the benefit beside a fee', () =>
    expect(said('解約すると1,200円割引は終わり、解約金2,200円がかかります')).to.match(/^Says "1,200円"[^\n]*$/));

  it('holds a 最大 against the limits', () => {
    expect(said('最大1万円')).to.match(/at most 3,300/);
    expect(said('毎月最大3,300円')).to.match(/at most 1,100/);
    expect(said('最大3,300円', { 'discount.maxTotal': '3000' })).to.match(/at most 3,000/);
    const share = { rules: [{ kind: 'percent', value: '5', of: ['basic'] }], maxPerBill: '500', maxTotal: '2000' };
    expect(said('最大2,000円', { discount: share })).to.match(/at most 1,500/);
    expect(said('最大1,500円、最大5%', { discount: share })).to.equal('');
  });

  describe('a 最大 over time', () => {
    const giving = (rules, period, limits) => ({
      window: { from: '2027-01-01', to: '2027-03-31' },
      periods: [period.kind ? period : { kind: 'relative', begins: 'next-reading', ...period }],
      discount: { rules, ...limits },
      examples: undefined,
    });
    const monthly = { kind: 'fixed', value: '500' };
    const withGift = giving(
      [
        { kind: 'once', value: '3000' },
        { kind: 'fixed', value: '100', adds: true },
      ],
      { count: 24 },
    );
    const cut = giving([monthly], { count: 12, lastDay: '2027-06-30' });
    const capped = giving([monthly], { count: 24 }, { maxTotal: '3000' });
    const summer = giving([monthly], { kind: 'days', from: '2027-06-01', to: '2027-08-31' });
    // The wording that is too high, the true most, and wording that gives it.
    const CASES = [
      ['年間最大9,324円', '777', '年間最大777円', giving([{ kind: 'yearly', value: '777' }], {})],
      [
        '年間最大3,000円',
        '1,000',
        '毎年最大1,000円、最大3,000円',
        giving([{ kind: 'yearly', value: '1000' }], { count: 36 }),
      ],
      // 3,000 + 12 × 100 in the first year, and 1,200 in the second.
      ['年間最大5,400円', '4,200', '年間最大4,200円、最大5,400円、最長2年間', withGift],
      ['毎月最大3,000円', '100', '毎月最大100円', withGift],
      // From 1 January to 30 June, with readings on the 1st.
      ['最大12か月', '6', '最大6か月', cut],
      ['最長1年間', '6', '6か月間', cut],
      ['最大6,000円', '3,000', '最大3,000円', cut],
      ['最大3,500円', '3,000', '最大3,000円', giving([monthly], { lastDay: '2027-06-30' })],
      ['最大24か月', '6', '最大6か月、最大3,000円', capped],
      ['最大4か月', '3', '最大3か月、最大1,500円', summer],
    ];
    for (const [tooHigh, most, right, changes] of CASES)
      it(`warns of ${tooHigh}, and passes ${right}`, () => {
        expect(said(tooHigh, changes)).to.contain(`at most ${most}.`);
        expect(said(right, changes)).to.equal('');
      });

    it('warns of a 最大 that needs two answers at once, and is strict about it from version 4', () => {
      const when = (value) => ({ test: 'is', answer: 'gas', value });
      const rules = [true, false].map((value) => ({ ...monthly, adds: true, when: when(value) }));
      const questions = [...threeMonths.questions, { id: 'gas', type: 'boolean', label: 'ガス' }];
      const file = (version) => noting('最大3,000円', { ...giving(rules, { count: 3 }), questions, version });
      const strict = (version) => {
        const accepted = check(file(version)).warnings.flatMap(({ id, path }) => (/^notes/.test(path) ? [] : id));
        return check({ ...file(version), accepted });
      };
      expect(strict(3).warnings[0].message).to.contain('at most 1,500.');
      expect([3, 4].map((version) => strict(version).failsStrict)).to.eql([false, true]);
    });

    it('finds the most in a band below the top', () => {
      const bands = [
        { from: 0, to: 200, value: '300' },
        { from: 201, value: '100' },
      ];
      expect(said('最大1,000円', giving([{ kind: 'fixed', value: { by: 'kwh', bands } }], { count: 3 }))).to.contain(
        'at most 900.',
      );
    });

    it('warns of a length that a last day leaves to nobody', () =>
      expect(said('12か月間', cut)).to.match(/^Says "12か月"/));

    it('lets a share of a small bill take every month to reach its cap', () => {
      const share = { kind: 'percent', value: '5', of: ['basic'] };
      expect(said('最大24か月', giving([share], { count: 24 }, { maxTotal: '3000' }))).to.equal('');
    });
  });

  for (const text of [
    '3月31日（水）必着',
    '3/31必着',
    'お申込みは3月31日まで',
    '締切：2027年3月31日',
    '3月末までにお申込みください',
  ])
    it(`warns of ${text} once the window has moved, whatever else is near`, () => {
      expect(said(text)).to.equal('');
      for (const to of ['2027-03-30', '2027-02-28'])
        expect(said(text, { 'window.to': to, endsOn: '2027-03-31' })).to.match(/^Says .* as a deadline[^\n]*$/);
    });

  it('warns of a weekday that does not fit', () => {
    expect(said('3月31日（火）必着')).to.match(/2027-03-31 is a Wednesday/);
    expect(said('3月31日（水）必着', { 'window.to': '2028-03-31' })).to.match(/2028-03-31 is a Friday/);
    expect(said('10月1日（木）から')).to.equal('');
  });
});

describe('accepting a warning', () => {
  const texts = ['絶対お得', '業界最安'];
  const [first, second] = check(noting(texts)).warnings;
  const ids = (warnings) => warnings.map(({ id }) => id);

  it('moves that one alone, wherever it stands in its list', () => {
    const { warnings, accepted } = check(noting([...texts].reverse(), { accepted: [first.id] }));
    expect([ids(warnings), ids(accepted), accepted[0].path]).to.deep.equal([[second.id], [first.id], 'notes.1.text']);
  });

  it('lapses when the words change', () =>
    expect(check(noting('絶対に安い', { accepted: [first.id] })).accepted).to.deep.equal([]));

  it('works on prices, until the figure changes', () => {
    const priced = (price, accepted) =>
      check(edited(kansaiPrices, { 'tariffs.0.energy.tiers.1.price': price, accepted }));
    const accepted = ids(priced('255').warnings);
    expect(priced('255', accepted).warnings).to.deep.equal([]);
    expect(priced('256', accepted).warnings).to.have.length(1);
  });
});
