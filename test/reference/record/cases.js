// Every campaign in the repository, put to a spread of households through the public API. All bills are invented.
import { readdirSync, readFileSync } from 'node:fs';
import { estimate, estimateTogether, evaluate, programs } from '../../../src/api.ts';
import { estimated, evaluated, together } from './figures.js';

const filesIn = (folder) =>
  readdirSync(folder)
    .sort()
    .map((name) => JSON.parse(readFileSync(`${folder}/${name}`)));

export const CAMPAIGNS = [
  ...Object.values(programs),
  ...filesIn('demo/campaigns'),
  ...filesIn('test/fixtures/campaigns'),
];

function monthAfter(day, count) {
  const [year, month] = day.split('-').map(Number);
  return new Date(Date.UTC(year, month - 1 + count)).toISOString().slice(0, 7);
}

/** `valueOf(month)` for `count` months, the first of them `offset` months from `day`. */
const byMonth = (day, offset, count, valueOf) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => monthAfter(day, offset + index)).map((month) => [
      month,
      valueOf(month),
    ]),
  );

const PERCENT_OF_USUAL = [135, 130, 115, 95, 80, 75, 95, 120, 105, 80, 85, 105];
const kwhIn = (month, usual) => Math.round((usual * PERCENT_OF_USUAL[month.slice(5) - 1]) / 100);
const yenOf = (sen) => `${Math.trunc(sen / 100)}.${`${sen % 100}`.padStart(2, '0')}`;

const billFor = (kwh, basic) => ({
  kwh: `${kwh}`,
  basic,
  energy: yenOf(kwh * 3137),
  fuelAdjustment: kwh ? `-${yenOf(kwh * 183)}` : '0',
  surcharge: `${Math.trunc((kwh * 349) / 100)}`,
});

const billsFrom = (asOf, usual, basic) => byMonth(asOf, -2, 48, (month) => billFor(kwhIn(month, usual), basic));

/** Inputs to `evaluate`, with a bill for every month that a campaign reaches. */
function billedHomes({ events = {} }, asOf) {
  const home = (usual, basic, readingDay) => ({ readingDay, bills: billsFrom(asOf, usual, basic) });
  const usual = home(260, '935.25', 10);
  const endings = ['supply-ends', events.cancelled && 'discount-cancelled', events.revoked && 'revoked'].filter(
    Boolean,
  );
  return {
    '0 kWh, read 10th': home(0, '467.63', 10),
    '45 kWh, read 1st': home(45, '311.75', 1),
    '260 kWh, read 10th': usual,
    '410 kWh, read 22nd': home(410, '1247.00', 22),
    '900 kWh, read 31st': home(900, '1870.50', 31),
    ...Object.fromEntries(
      endings.map((type) => [`260 kWh, ${type}`, { ...usual, events: [{ type, on: `${monthAfter(asOf, 3)}-20` }] }]),
    ),
  };
}

function usagesOn(asOf) {
  const month = monthAfter(asOf, -1);
  return {
    'nothing told': {},
    '1 person': { way: 'household', people: 1 },
    '3 people': { way: 'household', people: 3 },
    '6 people, 60 A': { way: 'household', people: 6, size: { amperes: 60 } },
    '4000 yen': { way: 'yen', yen: { amount: '4000' } },
    '12000 yen last month': { way: 'yen', yen: { amount: '12000', month } },
    '25000 yen in winter': { way: 'yen', yen: { amount: '25000', season: 'winter' } },
    '300 kWh last month': { way: 'kwh', kwh: { oneMonth: { month, kwh: '300' } } },
    '3 months of kWh': { way: 'kwh', kwh: { byMonth: byMonth(asOf, -3, 3, (one) => `${kwhIn(one, 180)}`) } },
    '12 months of kWh': { way: 'kwh', kwh: { byMonth: byMonth(asOf, -12, 12, (one) => `${kwhIn(one, 410)}`) } },
    "a bill's total": { way: 'total', total: { month, total: '11200', kwh: '320' } },
    'a printed bill': { way: 'lines', lines: { month, ...billFor(320, '1247.00') } },
    'a printed bill for every month': { way: 'lines', lines: billFor(320, '1247.00') },
  };
}

const PREFECTURES = ['北海道', '宮城県', '東京都', '富山県', '静岡県', '大阪府', '福岡県', '沖縄県'];
const ON_EACH_PLAN = ['3 people', '12000 yen last month'];

/** The campaign's first example gives the day and the answers of a household that qualifies. */
function casesOf(program) {
  const [{ asOf, input }] = program.examples;
  const { answers = {} } = input;
  const usages = usagesOn(asOf);
  const homes = billedHomes(program, asOf);
  const plans = (program.questions.find(({ id }) => id === 'plan')?.options ?? [])
    .map(({ value }) => value)
    .filter((plan) => plan !== answers.plan);
  const evaluating = (name, given) => [`evaluate | ${name}`, () => evaluated(evaluate(program, given, { asOf }))];
  const estimating = (name, given, usage) => [
    `estimate | ${name}`,
    () => estimated(estimate(program, { input: given, usage }, { asOf })),
  ];
  const answering = (more) => ({ answers: { ...answers, ...more }, readingDay: 10 });
  return [
    ...Object.entries(homes).map(([name, home]) => evaluating(name, { answers, ...home })),
    // なんと asks a kVA plan for its basic charge, and the others ignore that answer.
    ...plans.map((plan) =>
      evaluating(`260 kWh, ${plan}`, { ...homes['260 kWh, read 10th'], ...answering({ plan, monthlyBasic: '1815' }) }),
    ),
    ...Object.entries(usages).map(([name, usage]) => estimating(name, answering(), usage)),
    estimating('3 people, no reading day', { answers }, usages['3 people']),
    estimating('3 people, no answers', {}, usages['3 people']),
    ...PREFECTURES.map((prefecture, index) => {
      const name = ON_EACH_PLAN[index % 2];
      return estimating(`${name}, ${prefecture}`, answering({ prefecture }), usages[name]);
    }),
    ...plans.flatMap((plan) =>
      ON_EACH_PLAN.map((name) => estimating(`${name}, ${plan}`, answering({ plan }), usages[name])),
    ),
  ].map(([name, run]) => [`${program.id} | ${name}`, run]);
}

const campaign = (id) => CAMPAIGNS.find((program) => [id, `example-${id}`].includes(program.id));
const excluding = (id, notWith) => ({ ...campaign(id), notWith });

const SETS = {
  'two public supports': { asOf: '2024-01-15', offered: ['national', 'okinawa'].map(campaign), prefecture: '沖縄県' },
  'a plan and support': { asOf: '2026-12-20', offered: ['nanto-chiiki-ouen', 'government-2027'].map(campaign) },
  'relief and support': { asOf: '2026-12-21', offered: ['typhoon', 'government-2027'].map(campaign) },
  'rewards and support': { asOf: '2026-12-20', offered: ['points', 'au-web-bonus', 'government-2027'].map(campaign) },
  'rival retailers': {
    asOf: '2026-12-20',
    offered: ['gas-set', 'referral', 'three-months', 'government-2027'].map(campaign),
  },
  'one that goes with no other': {
    asOf: '2026-12-20',
    offered: [excluding('points', 'all'), campaign('au-web-bonus')],
  },
};

function casesOfSet([setName, { asOf, offered, prefecture }]) {
  const answers = Object.assign({}, ...offered.map(({ examples }) => examples[0].input.answers).reverse());
  const input = { answers: { ...answers, ...(prefecture && { prefecture }) }, readingDay: 10 };
  const households = [
    ...Object.entries(usagesOn(asOf)).map(([name, usage]) => [name, { input, usage }]),
    ['every bill', { input: { ...input, bills: billsFrom(asOf, 260, '935.25') } }],
  ];
  return households.map(([name, household]) => [
    `${setName} | estimateTogether | ${name}`,
    () => together(estimateTogether(offered, household, { asOf })),
  ]);
}

/** Each is `[name, run]`, where `run` returns `{ isExact, hasFigure, text }`. */
export const CASES = [...CAMPAIGNS.flatMap(casesOf), ...Object.entries(SETS).flatMap(casesOfSet)];
