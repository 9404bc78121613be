import { expect } from 'chai';
import { checkText } from '../../src/files/check.ts';
import released from '../fixtures/accepted-by-checksum.json';
import { edited } from '../support/engine.js';
import { kansaiCampaign, kansaiPrices } from '../support/kansai.js';

const check = (file, ...rest) => checkText(JSON.stringify(file), ...rest);
function codes(file, ...rest) {
  const { issues, warnings } = check(file, ...rest);
  expect(issues).to.eql([]);
  return warnings.map(({ code }) => code).filter((code) => code !== 'no-examples');
}

// Each file's `accepted` is every id that the checker of commit 8dde0bb printed for it.
describe('ids from before there were codes', () => {
  for (const [index, file] of released.entries())
    it(`still accept every warning of file ${index}`, () => {
      const { warnings, accepted } = check(file);
      expect(warnings).to.eql([]);
      expect(accepted.map(({ id }) => id)).to.have.members(file.accepted).and.not.be.empty;
    });

  it('give way to ids that begin with a code, one for each warning', () => {
    for (const file of released) {
      const { warnings } = check({ ...file, accepted: undefined });
      for (const { id, code } of warnings) expect(id).to.match(new RegExp(`^${code}-[0-9a-z]{7}$`));
      const ids = warnings.map(({ id }) => id);
      expect(new Set(ids).size).to.equal(file.accepted.length);
      expect(check({ ...file, accepted: ids }).warnings).to.eql([]);
    }
  });
});

describe('slips that are warned of from version 4', () => {
  const winter = edited(kansaiCampaign, {
    name: '冬の割引',
    periods: [{ kind: 'bills', bills: { first: '2027-01', last: '2027-03' } }],
  });
  const following = (follows) => ({ fuel: [{ plans: ['ouchi'], follows }] });
  const off = (percent) => ({ 'tariffs.0.planDiscount': { percent, of: ['energy'] } });
  // The code, a file, the slip, and the nearest thing that is right.
  const SLIPS = [
    ['open-after-last-bill', winter, { 'window.to': '2027-06-30' }, { 'window.to': '2027-03-31' }],
    ['unknown-rival', winter, { notWith: ['gass'] }, { notWith: ['gas', 'chubu-shinseikatsu-2024'] }],
    [
      'fuel-without-tariff',
      kansaiPrices,
      { 'fuel.0.plans': ['ouch'] },
      { 'fuel.0.plans': ['ouchi', 'kansai-juryo-a'] },
    ],
    ['follows-other-area', kansaiPrices, following('tokyo-juryo-b'), following('kansai-juryo-a')],
    [
      'unknown-area',
      kansaiPrices,
      { 'areas.0.id': 'kanto' },
      { 'areas.0': { id: 'kanto', standing: 'official', prefectures: ['東京都'] } },
    ],
    ['tiny-percent', kansaiPrices, off('0.05'), off('0.1')],
  ];
  for (const [code, file, slip, right] of SLIPS)
    it(code, () => {
      const [wrong, sound] = [slip, right].map((changes) => edited(file, changes));
      expect([wrong, sound].map((one) => codes(one, [], ['gas']))).to.eql([[code], []]);
      const accepted = check(sound).warnings.map(({ id }) => id);
      expect([3, 4].map((version) => check({ ...wrong, version, accepted }, [], ['gas']).failsStrict)).to.eql([
        false,
        true,
      ]);
    });

  it('takes a tariff or an area from another file', () => {
    const own = edited(kansaiPrices, { 'fuel.0.plans': ['next'], 'areas.0.id': 'island' });
    const other = edited(kansaiPrices, {
      'tariffs.0.plan': 'next',
      areas: [{ id: 'island', prefectures: ['沖縄県'] }],
    });
    expect(codes(own, [other])).to.eql([]);
  });

  it('says nothing of notWith where the other campaigns are not known', () =>
    expect(codes({ ...winter, notWith: ['gass'] })).to.eql([]));
});
