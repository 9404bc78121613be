import { expect } from 'chai';
import { parseProgram, programs } from '../../src/api.ts';
import { bundledPrices } from '../../src/prices/every-area.ts';
import { checkText } from '../../src/files/check.ts';
import * as campaigns from '../support/campaigns.js';
import { edited, expectRefusal } from '../support/engine.js';
import { CHUBU, NANTO, TOHOKU } from '../support/households.js';

const warnings = (data) =>
  checkText(JSON.stringify(data))
    .warnings.map(({ path, message }) => `${path}: ${message}`)
    .join('\n');

describe('the checker', () => {
  it('finds nothing in our own files', () => {
    for (const file of [...Object.values(programs), ...Object.values(campaigns), ...bundledPrices])
      expect(checkText(JSON.stringify(file)), file.id).to.deep.include({ issues: [], warnings: [] });
  });

  const WARNED = [
    [programs[CHUBU], { 'discount.rules.0.value': '8' }, /name.ja: Says "10%"[^]*summary.en: Says "10%"/],
    [
      programs[CHUBU],
      { 'conditions.2.of.0.of.0.of.0.who.bornFrom': '2004-04-02', 'papers.0.when.of.0.who.bornFrom': '2004-04-02' },
      /"2001年4月2日"[^]*"2 Apr 2001"/,
    ],
    [
      programs[CHUBU],
      { 'retailer.ja': 'みほん電力' },
      /retailer.en: Says "Chubu[^]*notes.1.text.ja: Says "中部電力ミライズ"/,
    ],
    [programs[NANTO], { 'periods.0.count': 24 }, /"3年間"[^]*"three years"[^]*"36か月"/],
    [
      programs[TOHOKU],
      { 'periods.0.bills': { first: '2025-01', last: '2025-01' } },
      /"2か月"[^]*"two winter bills"[^]*"3月分"/,
    ],
    [campaigns.threeMonths, { 'discount.rules.0.value': '1200', 'conditions.0.atMost': 60 }, /"1,100円"[^]*"90日以内"/],
    [campaigns.gasSet, { summary: '関西電力の２０２３年度からの割引' }, /summary: Says "関西電力"/],
    [campaigns.gasSet, { examples: undefined }, /^examples: No examples/],
    [
      programs[NANTO],
      { 'discount.rules.0.value.table.40': '3521.2' },
      /^discount.rules.0.value.table.40: 3521.2 is about ten times[^\n]*$/,
    ],
    [
      programs[TOHOKU],
      {
        'periods.0.negotiable': undefined,
        'discount.rules.0.value': { by: 'month', table: { '2025-02': '15', '2025-03': '15', '2025-04': '15' } },
      },
      /^discount.rules.0.value.table.2025-04: No discounted bill/m,
    ],
    [
      campaigns.gasSet,
      {
        version: 3,
        'discount.rules.0': {
          kind: 'yearly',
          value: '102',
          reward: { kind: 'points', name: 'ポイント', monthsAfterStart: 3 },
        },
      },
      /reward: All of it is given on this one day/,
    ],
    [bundledPrices[2], { 'tariffs.0.energy.tiers.1.price': '2.567' }, /tiers.\d.price: .*decimal point/],
  ];
  for (const [file, changes, message] of WARNED)
    it(`warns: ${message.source}`, () => expect(warnings(edited(file, changes))).to.match(message));

  it('leaves the age in a question that the customer decides', () =>
    expect(
      warnings(
        edited(campaigns.gasSet, {
          'questions.0.label': '18歳未満のお子さまがいますか？',
          'conditions.0.label': '18歳未満の子がいる',
        }),
      ),
    ).to.not.include('18歳'));

  it('leaves the age in the hint of such a question', () =>
    expect(warnings(edited(campaigns.gasSet, { 'questions.0.hint': '18歳以下のお子さまが対象です' }))).to.not.include(
      '18歳',
    ));

  it('warns of a reward’s day only where somebody’s bills go on after it', () => {
    const isWarned = (on, period) =>
      warnings(
        edited(campaigns.gasSet, {
          version: 3,
          window: { from: '2027-01-01', to: '2027-03-31' },
          periods: [{ kind: 'relative', begins: 'next-reading', ...period }],
          'discount.rules.0': { kind: 'fixed', value: '500', reward: { kind: 'points', name: 'ポイント', on } },
        }),
      ).includes('All of it is given');
    // Applied for on 31 March, the three bills are May's, June's and July's.
    expect(isWarned('2027-06-30', { count: 3 })).to.equal(true);
    expect(isWarned('2027-07-31', { count: 3 })).to.equal(false);
    expect(isWarned('2027-09-30', { lastDay: '2027-06-30' })).to.equal(false);
    expect(isWarned('2027-09-30', {})).to.equal(true);
  });

  const MENDS = [
    [{ 'discount.rules.0.rounding': 'down' }, 'discount.rules.0.rounding', /like \{ "mode": "down", "to": "sen" \}/],
    [{ 'periods.0.bills': '2025-02' }, 'periods.0.bills', /like \{ "first": "2026-06" \}/],
    [{ 'window.from': '2024/10/28' }, 'window.from', /Write "2024-10-28"/],
    [{ 'periods.0.bills.first': '2025年2月分' }, 'periods.0.bills.first', /Write "2025-02"/],
    [{ 'discount.rules.0.value': '１５％' }, 'discount.rules.0.value', /Write "15"/],
    [{ 'discount.rules.0.of': 'basic' }, 'discount.rules.0.of', /Write \["basic"\]/],
    [{ endOn: '2025-03-31' }, 'endOn', /Did you mean "endsOn"/],
    [{ 'window.from': undefined }, 'window.from', /Add "from": "2026-05-10"/],
  ];
  for (const [changes, path, message] of MENDS)
    it(`names the mend: ${message.source}`, () =>
      expectRefusal(() => parseProgram(edited(programs[TOHOKU], changes)), path, message));
});
