import assert from 'node:assert/strict';
import { test } from 'node:test';
import { combinationWarnings } from '../../src/files/warnings/combinations.ts';
import { evaluate, parseProgram } from '../../src/api.ts';
import {
  shiftedByYears,
  withAutomatic,
  withCampaign,
  withCopy,
  withoutCampaign,
} from '../../src/studio/editing/campaigns.ts';
import { hasOwnEnglish, withoutEnglish } from '../../src/studio/editing/english.ts';
import { withPlanId } from '../../src/studio/editing/ids.ts';
import { labelFor } from '../../src/studio/editing/labels.ts';
import { withoutPlan, withPlan } from '../../src/studio/editing/plans.ts';
import { newCampaign, TEMPLATES } from '../../src/studio/editing/templates.ts';
import { withProgramAdopted } from '../../src/studio/project/adopt.ts';
import { fileOf } from '../../src/studio/project/built.ts';
import { withDerived } from '../../src/studio/project/derived.ts';
import { readDraft } from '../../src/studio/project/draft-file.ts';
import { AUTO } from '../../src/studio/project/marks.ts';
import { nameClashesIn } from '../../src/studio/project/name-clashes.ts';
import { review } from '../../src/studio/project/review.ts';
import { campaign } from '../support/campaign.js';
import { kansaiCampaign, kansaiPrices } from '../support/kansai.js';
import { entered, projectOf, published, readJson } from '../support/projects.js';

const gasSet = readJson('demo/campaigns/gas-set.json');
const chubu = readJson('src/programs/chubu-shinseikatsu-2024.json');
const messages = (project) =>
  review(project)
    .findings.map(({ message }) => message)
    .join('\n');

const FOUR = { test: 'number', answer: 'people', atLeast: 4 };
const family = campaign({
  summary: '12か月間、毎月1,100円割引',
  window: { from: '2027-01-01', to: '2027-03-31' },
  questions: [{ id: 'people', type: 'count', shared: true, label: 'ご家族は何人ですか？' }],
  conditions: [
    { ...FOUR, label: '世帯の人数が4人以上' },
    { test: 'applied', label: '期間内の申込み' },
  ],
  periods: [{ kind: 'relative', begins: 'next-reading', count: 12 }],
  discount: {
    rules: [
      { kind: 'fixed', value: '2000', when: FOUR },
      { kind: 'fixed', value: '1100' },
    ],
  },
  notes: [{ text: '12か月以内の解約は、解約金1,100円。2027年3月31日（水）必着。0120-00-2020' }],
});

test('loosening a condition rewrites its own label, and leaves the rule that pays more', () => {
  const [program] = published(entered(projectOf(family), { 'campaigns.0.data.conditions.0.atLeast': 2 }));
  assert.equal(program.conditions[0].label, '世帯の人数が2人以上');
  assert.deepEqual(program.discount, family.discount);
});

test('the clerk’s words stay when a count and an amount change, and are pointed at', () => {
  const project = entered(projectOf(family), {
    'campaigns.0.data.periods.0.count': 6,
    'campaigns.0.data.discount.rules.1.value': '500',
    'campaigns.0.data.window.to': '2027-04-30',
  });
  const [{ summary, notes }] = published(project);
  assert.deepEqual([summary, notes], [family.summary, family.notes]);
  assert.match(messages(project), /「1,100円」[^]*「12か月」[^]*3月31日/);
});

test('the studio’s own summary follows the rules', () => {
  const project = entered(projectOf(family), {
    'campaigns.0.data.summary': AUTO,
    'campaigns.0.data.discount.rules': [{ kind: 'fixed', value: '1500' }],
    'campaigns.0.data.periods.0.count': 6,
  });
  assert.equal(published(project)[0].summary, '6か月間、毎月1,500円割引。条件：世帯の人数が4人以上');
});

const summaryOn = (program, ...files) =>
  published(entered(projectOf(program, ...files), { 'campaigns.0.data.summary': AUTO }))[0].summary;

test('the summary says that there is a minimum', () =>
  assert.match(summaryOn({ ...family, discount: { ...family.discount, minPerBill: '2000' } }), /（下限あり）/));

test('the summary says for how long and for whom, and that a condition is left out', () => {
  const yearly = {
    ...family,
    periods: [{ ...family.periods[0], count: 36 }],
    discount: { rules: [{ kind: 'yearly', value: '2000' }] },
  };
  assert.equal(summaryOn(yearly), '3年間、年1回2,000円割引。条件：世帯の人数が4人以上');
  const group = { test: 'any', label: 'どれか', of: [family.conditions[0]] };
  assert.match(summaryOn({ ...yearly, conditions: [group, ...family.conditions] }), /4人以上、ほか$/);
  assert.match(summaryOn({ ...yearly, conditions: [group, family.conditions[1]] }), /適用には条件があります$/);
  assert.equal(
    summaryOn({
      ...yearly,
      questions: [],
      conditions: [family.conditions[1]],
      periods: [{ ...yearly.periods[0], lastDay: '2030-01-31' }],
    }),
    '3年間、年1回2,000円割引（2030年1月31日のご使用分で終了）',
  );
});

test('the summary promises 毎月 only of a sum that does not follow the bill', () => {
  const value = { by: 'nth-bill', bands: [{ from: 1, to: 3, value: '500' }] };
  const discount = { ...family.discount, rules: [{ ...family.discount.rules[0], value }] };
  assert.match(summaryOn({ ...family, discount }), /^12か月間、条件に応じて1回の請求につき500円割引。/);
});

test('a question becomes a label only where it stays Japanese', () => {
  const labelOf = (label) =>
    labelFor({ test: 'is', answer: 'q', value: true }, { questions: [{ id: 'q', type: 'yes-no', label }] });
  assert.equal(labelOf('ガスも契約していますか？'), 'ガスも契約している');
  assert.equal(labelOf('口座振替で支払いますか？'), '「口座振替で支払いますか？」の答えが「はい」');
});

test('a copy cannot be combined with what its original cannot, whichever side said so', () => {
  const project = withCopy(projectOf(family, { ...gasSet, notWith: [family.id] }), 0);
  assert.deepEqual(project.campaigns[2].data.notWith, [gasSet.id]);
});

test('the summary calls the fixed charge what the campaign’s plans call it', () => {
  const [block] = kansaiPrices.tariffs;
  const flat = { ...block, plan: 'omise', name: 'おみせプラン', basic: { flat: '400' } };
  const named = (...tariffs) => /、(.*)を100%/.exec(summaryOn(kansaiCampaign, { ...kansaiPrices, tariffs }))[1];
  assert.deepEqual([named(block), named(flat), named(block, flat)], ['最低料金', '基本料金', '基本料金（最低料金）']);
});

test('a year later moves only the rules’ dates', () => {
  const { window, notes } = shiftedByYears(family, 1);
  assert.deepEqual([window, notes], [{ from: '2028-01-01', to: '2028-03-31' }, family.notes]);
});

test('ticking and unticking 申込みは不要 leaves 中部 as it was', () => {
  const ticked = withAutomatic(chubu, true);
  assert.equal(parseProgram(fileOf(ticked)).window.automatic, true);
  assert.deepEqual(withAutomatic(ticked, false), chubu);
});

test('a campaign opened or copied twice has two questions, so rewording one leaves the other', () => {
  for (const project of [projectOf(gasSet, gasSet), withDerived(withCopy(projectOf(gasSet), 0))]) {
    const [gas, net] = published(entered(project, { 'campaigns.1.data.questions.0.label': 'ネットもご契約ですか？' }));
    assert.deepEqual(gas.questions, gasSet.questions);
    assert.notEqual(net.questions[0].id, 'hasGas');
    const { asOf, input, expect } = parseProgram(net).examples[0];
    assert.equal(evaluate(net, input, { asOf }).total, (+expect.total).toFixed(2));
  }
});

test('a shared question is one question', () => {
  const project = entered(projectOf(family, { ...family, id: 'second' }), {
    'campaigns.1.data.questions.0.label': '何人暮らしですか？',
  });
  assert.deepEqual([project.questions.length, published(project)[0].questions[0].label], [1, '何人暮らしですか？']);
});

test('a plan’s name is typed once, a new plan is another plan, and one in use cannot be deleted', () => {
  const renamed = entered(projectOf(kansaiCampaign, kansaiPrices), { 'plans.0.name': 'わがやプラン' });
  assert.equal(published(renamed)[0].questions[0].options[0].label, 'わがやプラン');
  assert.equal(fileOf(renamed.prices.data).tariffs[0].name, 'わがやプラン');
  assert.equal(new Set(withPlan(renamed).plans.map(({ id }) => id)).size, 3);
  assert.throws(() => withoutPlan(renamed, 'ouchi'), /lists this plan/);
});

test('併用できない survives a change of 管理用の名前, and a mistyped one is warned of', () => {
  const project = projectOf(family, { ...family, id: 'second', notWith: ['own'] });
  assert.deepEqual(published(entered(project, { 'campaigns.0.data.id': 'spring' }))[1].notWith, ['spring']);
  assert.match(messages(entered(project, { 'campaigns.1.data.notWith': ['onw'] })), /見つからないものがあります/);
});

test('a new campaign of any shape has blanks to fill, and no errors', () => {
  for (const { name, shape } of TEMPLATES) {
    const project = withDerived(withCampaign(projectOf(), newCampaign(projectOf(), shape)));
    assert.deepEqual(
      review(project).findings.filter(({ isBlank }) => !isBlank),
      [],
      name,
    );
  }
});

test('no price is asked for that nobody can know yet', () => {
  const later = { ...kansaiCampaign, window: { from: '2090-01-01', to: '2090-03-31' } };
  assert.doesNotMatch(messages(projectOf(later, kansaiPrices)), /燃料|賦課金/);
});

test('a version 1 draft asks only where one id has two names', () => {
  const draft = readJson('test/fixtures/draft-version-1.json');
  assert.deepEqual(
    review(readDraft(draft)).findings.filter(({ isWarning }) => !isWarning),
    [],
  );
  const copy = structuredClone(draft.campaigns[0]);
  copy.data.id = 'copy';
  copy.data.questions[0].options[0].label = 'みなとEV';
  const project = readDraft({ ...draft, campaigns: [...draft.campaigns, copy] });
  const [clash, ...others] = nameClashesIn(project);
  assert.deepEqual([clash.here, clash.elsewhere, others], ['みなとEV', 'みなとS', []]);
  const optionsAfter = (answer) =>
    published(withDerived(answer(project))).map(({ questions }) => questions[0].options[0]);
  assert.deepEqual(optionsAfter(clash.asSame), Array(2).fill({ value: 'plan-1', label: 'みなとS' }));
  assert.deepEqual(optionsAfter(clash.asDifferent), [
    { value: 'plan-1', label: 'みなとS' },
    { value: 'plan-3', label: 'みなとEV' },
  ]);
});

test('a version 1 plan renamed alike in a copy and in its tariff is asked about once, and is one plan', () => {
  const draft = readJson('test/fixtures/draft-version-1.json');
  const copy = structuredClone(draft.campaigns[0]);
  copy.data.id = 'copy';
  copy.data.questions[0].options[0].label = draft.prices.data.tariffs[0].name = 'みなとM';
  const project = readDraft({ ...draft, campaigns: [...draft.campaigns, copy] });
  const [clash, ...others] = nameClashesIn(project);
  const apart = withDerived(clash.asDifferent(project));
  assert.deepEqual([others, nameClashesIn(apart), nameClashesIn(withDerived(clash.asSame(project)))], [[], [], []]);
  assert.deepEqual(
    [apart.plans.length, apart.prices.data.tariffs[0].plan, published(apart)[1].questions[0].options[0].value],
    [3, 'plan-3', 'plan-3'],
  );
});

test('the summary says または only between rules of which one is given', () => {
  const gift = { kind: 'once', value: '2000', adds: true };
  const [high, low] = [
    { kind: 'fixed', value: '500', when: FOUR },
    { kind: 'fixed', value: '300' },
  ];
  const summaryOf = (...rules) =>
    published(
      entered(projectOf(family), { 'campaigns.0.data.summary': AUTO, 'campaigns.0.data.discount.rules': rules }),
    )[0].summary.replace(/。条件：.*/, '');
  assert.equal(summaryOf(gift, low), '12か月間、1回限り2,000円割引。さらに毎月300円割引');
  assert.equal(
    summaryOf(high, gift, low),
    '12か月間、条件に応じて毎月500円割引、または毎月300円割引。さらに1回限り2,000円割引',
  );
});

test('the summary calls no rate for a count a monthly sum, and names an automatic campaign’s end', () => {
  const program = {
    ...family,
    window: { from: '2026-10-01', to: '2027-03-31', automatic: true },
    questions: [{ id: 'saved', type: 'count', byBill: true, label: '?' }],
    conditions: [],
    periods: [{ kind: 'relative', begins: 'next-reading' }],
    discount: { rules: [{ kind: 'fixed', value: '5', times: 'saved' }] },
    examples: undefined,
    notes: undefined,
  };
  const [file] = published(entered(projectOf(program), { 'campaigns.0.data.summary': AUTO }));
  assert.equal(file.summary, 'ご回答の数1につき5円割引（2027年3月31日のご使用分で終了）');
  assert.deepEqual(
    combinationWarnings(file).map(({ path }) => path),
    ['periods.0.begins'],
  );
  program.questions[0].per = '節電1kWh';
  const [named] = published(entered(projectOf(program), { 'campaigns.0.data.summary': AUTO }));
  assert.match(named.summary, /^節電1kWhにつき5円割引/);
});

test('after an edit of the JSON, the studio still writes the texts that were not edited', () => {
  const project = entered(projectOf(family), { 'campaigns.0.data.summary': AUTO });
  const [file] = published(project);
  file.periods[0].count = 6;
  file.conditions[0].atLeast = 2;
  file.conditions.reverse();
  const [{ summary, conditions }] = published(withProgramAdopted(project, 0, file));
  assert.deepEqual([summary.slice(0, 4), conditions[1].label], ['6か月間', '世帯の人数が2人以上']);
  assert.equal(published(withProgramAdopted(project, 0, { ...file, summary: 'お得' }))[0].summary, 'お得');
});

test('English can be taken out, and another campaign keeps that of a question that they share', () => {
  const asking = { ...family, questions: [{ ...family.questions[0], label: { ja: '何人？', en: 'How many?' } }] };
  const alone = projectOf(asking);
  assert.equal(hasOwnEnglish(alone, 0), true);
  assert.equal(published(withDerived(withoutEnglish(alone, 0)))[0].questions[0].label, '何人？');
  const both = withDerived(
    withoutEnglish(projectOf({ ...asking, name: { ja: '割', en: 'Off' } }, { ...asking, id: 'b' }), 0),
  );
  assert.deepEqual([hasOwnEnglish(both, 0), published(both)[1].questions[0].label.en], [false, 'How many?']);
  assert.equal(hasOwnEnglish(withDerived(withoutEnglish(projectOf(chubu), 0)), 0), false);
});

test('併用できない stays with its campaign when an id is shared, and goes when it is deleted', () => {
  const project = projectOf(family, { ...family, id: 'second', notWith: ['own'] }, { ...family, id: 'third' });
  assert.throws(() => entered(project, { 'campaigns.2.data.id': 'own' }), /has this id/);
  const shared = withProgramAdopted(project, 2, family);
  assert.deepEqual(published(entered(shared, { 'campaigns.2.data.id': 'last' }))[1].notWith, ['own']);
  assert.equal(published(withoutCampaign(project, 0))[0].notWith, undefined);
});

test('a copy is named as one', () =>
  assert.equal(published(withCopy(projectOf(kansaiCampaign), 0))[1].name, '最低料金3か月無料（コピー）'));

test('an example that misses by under a yen a bill points to 端数処理', () => {
  const expecting = (total) =>
    projectOf({
      ...family,
      discount: { rules: [{ kind: 'fixed', value: '100.5' }] },
      examples: [
        { name: '例', asOf: '2027-01-05', input: { answers: { people: 4 }, readingDay: 10 }, expect: { total } },
      ],
    });
  assert.match(messages(expecting('1200')), /1,206円になります.*端数処理/);
  assert.doesNotMatch(messages(expecting('1100')), /端数処理/);
});

test('a plan’s id changes only where a plan’s id can stand', () => {
  const programWith = (plan) => ({
    id: 'basic',
    questions: [
      { id: 'plan', options: [{ value: plan, label: 'basic' }] },
      { id: 'course', options: [{ value: 'basic' }] },
    ],
    conditions: [
      { test: 'any', of: [{ test: 'one-of', answer: 'plan', values: [plan] }] },
      { test: 'one-of', answer: 'course', values: ['basic'] },
    ],
    discount: {
      rules: [
        {
          of: ['basic'],
          value: { answer: 'plan', table: { [plan]: { answer: 'course', table: { basic: '5' } } } },
        },
      ],
    },
    examples: [
      {
        input: {
          answers: { plan, course: 'basic' },
          typicalAnswers: { plan },
          typicalBill: { basic: '900' },
          events: [{ answers: { plan }, answersFromBill: { '2027-01': { plan } } }],
        },
      },
    ],
  });
  const pricesWith = (plan) => ({
    tariffs: [{ plan, basic: { flat: '900' }, energy: { bands: [{ id: 'basic' }] } }],
    riders: [{ rider: 'basic' }],
    fuel: [{ plans: [plan, 'other'] }],
    areas: [{ id: 'basic', plans: [plan], regulatedPlan: plan }],
    examples: [{ plan, usage: { kwhByBand: { basic: '1' } } }],
  });
  for (const fileWith of [programWith, pricesWith])
    assert.deepEqual(withPlanId(fileWith('basic'), 'basic', 'plan-1'), fileWith('plan-1'));
});

test('English that is too little to be shown is warned of', () => {
  const summary = { ja: family.summary, en: '1,100 yen off' };
  const questions = [{ ...family.questions[0], label: { ja: '何人？', en: 'How many?' } }];
  const warns = (...files) => /英語で表示するには/.test(messages(projectOf(...files)));
  assert.deepEqual(
    [warns(family), warns({ ...family, summary }), warns({ ...family, summary, questions })],
    [false, true, false],
  );
  // The second has English only in the question that it shares with the first.
  assert.equal(warns({ ...family, summary, questions }, { ...family, id: 'second', questions }), false);
});
