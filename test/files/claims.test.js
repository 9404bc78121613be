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
