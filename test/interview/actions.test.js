import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parseProgram, programs } from '../../src/api.ts';
import { unfinishedForm } from '../../src/interview/flow.ts';
import { inputsOf, resultsOnShow } from '../../src/interview/reports.ts';
import { reportsOf } from '../../src/interview/state/reports.ts';
import { contentOf, linkOf } from '../../src/interview/link/sharing.ts';
import { CHUBU, household, NANTO, OPEN_ON, TOHOKU } from '../support/households.js';
import { priceFile, talk } from '../support/interview.js';

const READING_DAY = { kind: 'readingDay' };
const BILL = { kind: 'total' };
const PLAN = { kind: 'answer', id: 'plan' };
const NO_BILL = { typicalBill: undefined };

const filled = (id, answers, rest, settings) =>
  talk({ day: OPEN_ON[id], ...settings }).prefill({ [id]: household(id, answers, rest) });

const tariff = (plan, first, prices) => ({ plan, months: { first, last: '2030-03' }, standing: 'official', ...prices });

test('a date typed for the second person leaves no half-typed date for the first', () => {
  const staff = filled(CHUBU, { birthDates: undefined }, {}, { isStaff: true });
  staff.type({ kind: 'answer', id: 'birthDates' }, '1', '1960/4/15');
  assert.deepEqual(staff.assessment().household.input.answers.birthDates, ['1960-04-15']);
  assert.equal(staff.result().eligibility, 'ineligible');
});

test('text that cannot be read counts for nothing, and no result is reported as current', () => {
  const staff = filled(NANTO, {}, {}, { isStaff: true }).type(READING_DAY, 'readingDay', '2x');
  assert.equal(unfinishedForm(staff.assessment()).key, 'readingDay');
  assert.equal(staff.assessment().household.input.readingDay, undefined);
  assert.deepEqual(resultsOnShow(staff.interview, staff.context), []);
});

test('a price that starts after the first bill leads to the basic charge, and not to kVA', () => {
  const priceFiles = [
    priceFile({ tariffs: [tariff('nanto-akari-c', '2026-11', { basic: { perKva: { price: '300' } } })] }),
  ];
  const customer = filled(NANTO, { plan: 'nanto-akari-c' }, {}, { priceFiles });
  assert.equal(customer.asking(), 'answers.monthlyBasic');
  // 30% of 2,000, 36 times
  assert.equal(customer.answer('2000').result().total, '21600.00');
  assert.equal(customer.asking(), undefined);
});

test('a change of plan is taken, and a total still gives a figure without the new plan’s fuel adjustment', () => {
  const customer = filled(CHUBU, {}, NO_BILL).change(BILL).answer({ month: '2024-07', total: '9000', kwh: '300' });
  customer.change(PLAN).answer('chubu-katene');
  assert.equal(customer.assessment().household.input.answers.plan, 'chubu-katene');
  assert.deepEqual([customer.asking(), customer.assessment().actual.source], [undefined, 'total']);
});

test('a new reading day is taken, and reopens actual readings that it puts out of order', () => {
  const customer = filled(TOHOKU, {}, { readings: { '2025-01': '2025-02-05' } });
  customer.change(READING_DAY).answer('3');
  assert.equal(customer.assessment().household.input.readingDay, 3);
  assert.equal(customer.asking(), 'readings');
});

test('the contract size is one fact, for the discount and the bills alike', () => {
  const prices = { basic: { byAmperes: { 30: '900', 60: '1800' } }, energy: { tiers: [{ price: '30' }] } };
  const priceFiles = [priceFile({ tariffs: [tariff('nanto-akari-b', '2026-04', prices)] })];
  const staff = filled(NANTO, { amperes: undefined }, {}, { priceFiles, isStaff: true });
  const pick = (step, texts) => staff.act({ type: 'type', step, texts });
  pick({ kind: 'people' }, { people: '2' });
  const sizes = staff.listed().filter(({ fields }) => fields[0].name === 'amperes');
  assert.equal(sizes.length, 1);
  for (const amperes of ['30', '60']) pick(sizes[0].step, { amperes });
  assert.equal(staff.result().months[0].discount, '528.17');
  assert.equal(staff.assessment().shown.input.typicalBills['2026-06'].basic, '1800.00');
});

test('a size that one program was told is not asked by the next, unless that one does not offer it', () => {
  const inputs = { [NANTO]: household(NANTO, { amperes: undefined }), [TOHOKU]: household(TOHOKU, {}, NO_BILL) };
  const nextQuestionAfter = (amperes) => {
    const customer = talk({ day: OPEN_ON[TOHOKU] }).prefill(inputs).open(TOHOKU).skip().answer('2');
    return customer.change({ kind: 'size', unit: 'amperes' }).answer(amperes).open(NANTO).asking();
  };
  assert.equal(nextQuestionAfter('40'), undefined);
  assert.equal(nextQuestionAfter('15'), 'size.amperes');
});

test('a bill’s own lines outrank the host’s kWh', () => {
  const customer = filled(TOHOKU, {}, { typicalBill: { kwh: '300' } }).change(BILL);
  customer.answer({
    month: '2025-02',
    total: '10000',
    kwh: '300',
    basic: '1000',
    energy: '9000',
    fuelIncluded: 'false',
  });
  assert.equal(customer.result().months[0].discount, '1500.00');
});

test('a reading day skipped in one program and given in a second holds in all three', () => {
  const customer = talk({ day: OPEN_ON[TOHOKU] }).open(NANTO).change(READING_DAY).skip();
  customer.open(TOHOKU).change(READING_DAY).answer('12');
  for (const id of [NANTO, CHUBU]) assert.equal(customer.open(id).assessment().household.input.readingDay, 12);
});

test('a reading day that is cleared is gone from the result too', () => {
  const staff = filled(NANTO, {}, {}, { isStaff: true }).open(TOHOKU);
  assert.equal(staff.form(READING_DAY).fields[0].text, '10');
  staff.type(READING_DAY, 'readingDay', '');
  assert.equal(staff.form(READING_DAY).fields[0].text, '');
  assert.equal(staff.assessment().household.input.readingDay, undefined);
});

test('what a host gives for one program stands for it, whatever another is told', () => {
  const customer = filled(TOHOKU).open(CHUBU).change(READING_DAY).answer('25');
  customer.change({ kind: 'people' }).answer('4');
  const { period, total } = customer.open(TOHOKU).result();
  assert.deepEqual([period.from, total], ['2025-01-12', '3000.00']);
});

test('a sample neither reads nor changes the customer’s facts', () => {
  const staff = talk({ day: OPEN_ON[NANTO], isStaff: true }).type(READING_DAY, 'readingDay', '25');
  staff
    .open(TOHOKU)
    .act({ type: 'sample', example: programs[TOHOKU].examples[0] })
    .type(READING_DAY, 'readingDay', '3');
  assert.equal(staff.open(NANTO).assessment().household.input.readingDay, 25);
});

test('the list of what a link holds has a host’s events and estimated bills', () => {
  const rest = {
    events: [{ type: 'supply-ends', on: '2025-03-05' }],
    typicalBills: { '2025-02': { basic: '1', energy: '2' } },
  };
  const customer = filled(TOHOKU, {}, rest);
  const { assessment } = contentOf(linkOf(customer.assessment()), customer.assessment().program, customer.context);
  assert.deepEqual(assessment.visit.unasked, rest);
});

test('a host’s input comes back as it was given', () => {
  for (const id of [NANTO, TOHOKU, CHUBU]) {
    const input = household(id, {}, { bills: { '2025-02': { kwh: '0', basic: '500', energy: '0' } } });
    const { interview, context } = talk({ day: OPEN_ON[id] }).prefill({ [id]: input });
    assert.deepEqual(inputsOf(interview, context), { [id]: input });
  }
});

test('an action reports a start once, and each step by its count', () => {
  const customer = talk({ day: OPEN_ON[NANTO], offered: [programs[NANTO]] });
  const heard = ['current', 'false'].flatMap((text) => reportsOf(customer.interview, customer.answer(text).interview));
  assert.deepEqual(
    heard.map(({ name, detail }) => `${name} ${detail.step ?? ''}`),
    ['denki-started ', 'denki-step 1', 'denki-step 2'],
  );
});

test('a keystroke is estimated once, and one that changes nothing is not estimated at all', () => {
  const staff = filled(NANTO, {}, {}, { isStaff: true }).type(READING_DAY, 'readingDay', '12');
  const { actual } = staff.assessment();
  staff.act({ type: 'leave-field' }).act({ type: 'type', step: READING_DAY, texts: { readingDay: '12日' } });
  assert.equal(staff.assessment().actual, actual);
});

test('a prefecture is asked once, and それ以外 serves each program whose prefectures it rules out', () => {
  const toyama = parseProgram(JSON.parse(readFileSync('demo/campaigns/toyamakko-2023.json')));
  const PREFECTURE = { kind: 'answer', id: 'prefecture' };
  const rest = (customer) => customer.answer(customer.form().fields[0].options.at(-1));
  const customer = talk({ offered: [programs[CHUBU], toyama], day: '2024-02-20' });
  rest(customer.open(CHUBU).change(PREFECTURE));
  assert.equal(customer.open(toyama.id).asking(), 'answers.prefecture');
  assert.equal(rest(customer).result().eligibility, 'ineligible');
  assert.equal(customer.open(CHUBU).result().period.from, '2024-06-01');
  customer.open(toyama.id).change(PREFECTURE).answer('富山県');
  assert.equal(customer.open(CHUBU).assessment().household.input.answers.prefecture, '富山県');
});
