import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withImpliedQuestions } from '../../src/estimate/implied-questions.ts';
import { withPlan } from '../../src/studio/editing/plans.ts';
import { plansListed, withPricesAdopted } from '../../src/studio/project/adopt.ts';
import { fileOf } from '../../src/studio/project/built.ts';
import { readDraft } from '../../src/studio/project/draft-file.ts';
import { newProject } from '../../src/studio/project/project.ts';
import { review } from '../../src/studio/project/review.ts';
import { sentValuesOf } from '../../src/studio/project/sent-values.ts';
import { readSite, sourceFiles } from '../../src/studio/project/site-file.ts';
import { kansaiCampaign, kansaiPrices } from '../support/kansai.js';
import { bytesOf, entered, projectOf, published, readJson } from '../support/projects.js';

const [ours] = kansaiPrices.tariffs;
const theirs = { ...ours, plan: 'rival', name: 'よそのプラン', retailer: undefined };
const mixed = { ...kansaiPrices, tariffs: [ours, theirs] };
const forAll = { ...kansaiCampaign, questions: [], conditions: kansaiCampaign.conditions.slice(1) };
const project = projectOf(forAll, mixed);

const pricesOf = ({ prices }) => fileOf(prices.data);
const pricedOn = (one) =>
  plansListed(withImpliedQuestions(published(one)[0], [pricesOf(one)], [])).map(({ value }) => value);
const messages = (one) =>
  review(one)
    .findings.map(({ message }) => message)
    .join('\n');

test('a campaign is never priced on a plan that is for comparing', () => {
  assert.deepEqual(pricedOn(project), ['ouchi']);
  assert.deepEqual(pricedOn(entered(project, { 'prices.data.tariffs.0': undefined })), ['ouchi']);
  const branded = entered(project, { 'campaigns.0.data.retailer': 'なにわグループ' });
  assert.deepEqual(pricedOn(branded), []);
  assert.match(messages(branded), /自社の料金単価が使われません/);
  assert.deepEqual(pricedOn(entered(project, { 'prices.data.tariffs.1.retailer': 'なにわでんき' })), ['ouchi']);
});

test('the tariffs follow the company’s name after an edit of the JSON', () => {
  const renamed = entered(withPricesAdopted(project, pricesOf(project)), { 'company.name': 'なにわエナジー' });
  assert.deepEqual(
    pricesOf(renamed).tariffs.map(({ retailer }) => retailer),
    ['なにわエナジー', '他社'],
  );
  assert.deepEqual(pricedOn(renamed), ['ouchi']);
});

test('prices opened before the company has a name keep whose they are', () => {
  for (const file of [mixed, pricesOf(project)])
    assert.deepEqual(
      withPricesAdopted(newProject(), file).plans.map(({ isForComparing }) => isForComparing),
      [undefined, true],
    );
});

test('a version 1 tariff that no campaign lists is warned of, until the clerk says whose it is', () => {
  const draft = readJson('test/fixtures/draft-version-1.json');
  assert.doesNotMatch(messages(readDraft(draft)), /自社のプランかどうか/);
  for (const key of ['questions', 'conditions']) draft.campaigns[0].data[key].shift();
  const opened = readDraft(draft);
  assert.equal(review(opened).findings.find(({ message }) => /自社のプランかどうか/.test(message)).isWarning, true);
  assert.doesNotMatch(messages(entered(opened, { 'plans.0.isForComparing': true })), /自社のプランかどうか/);
});

test('the company’s area is one entry, and another area takes only the plans', () => {
  const usageFactor = { standing: 'official', value: '1.1' };
  const file = pricesOf(project);
  const areas = [{ ...file.areas[0], usageFactor }];
  const edited = withPricesAdopted(project, { ...file, areas });
  assert.deepEqual(review(edited).prices.areas, areas);
  const files = Object.entries(sourceFiles(edited)).map(([name, text]) => [name, bytesOf(text)]);
  assert.deepEqual(readSite(new Map(files)), edited);
  assert.deepEqual(pricesOf(entered(edited, { 'company.area': 'tokyo' })).areas, [
    { id: 'kansai', usageFactor },
    { id: 'tokyo', plans: ['ouchi', 'rival'] },
  ]);
  const old = readJson('test/fixtures/version-2/prices.json');
  assert.deepEqual(review(entered(projectOf(old), { 'company.area': 'tokyo' })).prices.areas, old.areas);
});

test('a fuel adjustment’s sign is doubted where it jumps, or differs from the block’s', () => {
  const withFuel = (price, block) =>
    messages(
      entered(project, {
        'prices.data.fuel.0.byMonth': { '2026-12': '-2', '2027-01': price },
        'prices.data.fuel.0.blockByMonth': { '2027-01': block },
      }),
    );
  assert.match(withFuel('2.1', '31'), /2027年1月分の 2.1 は、前の月（-2）/);
  assert.match(withFuel('-2.1', '31'), /最低料金の分（31）/);
  assert.doesNotMatch(withFuel('0.2', '3') + withFuel('-6', '-90'), /符号/);
});

test('the fuel adjustment on a 最低料金 is doubted where it is far from its kWh at the month’s price', () => {
  const withBlock = (price, block) =>
    messages(
      entered(project, {
        'prices.data.tariffs.0.basic.block.upToKwh': 11,
        'prices.data.fuel.0.byMonth': { '2027-01': price },
        'prices.data.fuel.0.blockByMonth': { '2027-01': block },
      }),
    );
  for (const slip of ['-5.4', '-594']) assert.match(withBlock('-5.4', slip), /11 kWh分（-59.40円）と大きく違います/);
  assert.doesNotMatch(withBlock('-5.4', '-59.35') + withBlock('0.02', '0.6'), /大きく違います/);
});

test('a tariff’s first month is never guessed, and is pointed at where fuel adjustments come before it', () => {
  assert.equal(withPlan(newProject()).prices.data.tariffs[0].months.first, '');
  const late = entered(project, {
    'prices.data.tariffs.0.months.first': '2026-12',
    'prices.data.fuel.0.byMonth.2026-10': '2',
  });
  const pointed = (one) => review(one).findings.filter(({ path }) => path.endsWith('months.first'));
  assert.deepEqual(
    pointed(late).map(({ path, isWarning }) => [path, isWarning]),
    [['prices.data.tariffs.0.months.first', true]],
  );
  assert.match(pointed(late)[0].message, /「おうちプラン」には2026年10月分〜2026年11月分の料金単価がない/);
  const before = { ...ours, months: { first: '2026-04', last: '2026-11' } };
  assert.deepEqual([pointed(project), pointed(entered(late, { 'prices.data.tariffs.2': before }))], [[], []]);
});

test('the clerk is shown what each plan is sent to the apply page as', () => {
  const sent = (one, query = 'plan={plan}&s={source}') =>
    sentValuesOf({ ...one.campaigns[0].data, applyUrl: `https://example.jp/?${query}` }, one).join();
  assert.match(sent(projectOf(kansaiCampaign)), /「おうちプラン」は ouchi、「おみせプラン」は omise。/);
  assert.match(sent(project), /：「おうちプラン」は ouchi。/);
  assert.match(sent(projectOf(forAll)), /置き換わりません/);
  assert.equal(sent(project, 's={source}'), '');
});
