import assert from 'node:assert/strict';
import { test } from 'node:test';
import { areasWanted } from '../../src/interview/prices.ts';
import { campaign } from '../support/campaign.js';
import { thisWinter } from '../support/campaigns.js';
import { CHUBU, household, NANTO, OPEN_ON } from '../support/households.js';
import { priceFile, talk } from '../support/interview.js';

const day = '2026-12-21';

test('the government’s support asks for the prefecture, and only then wants that area', () => {
  const customer = talk({ offered: [thisWinter], day });
  const wanted = () => areasWanted(customer.context.programs, customer.interview, customer.context);
  assert.deepEqual([customer.asking(), wanted()], ['answers.prefecture', []]);
  customer.answer('大阪府');
  assert.deepEqual([customer.asking(), wanted()], ['yen', ['kansai']]);
  assert.equal(customer.answer('12000').asking(), undefined);
});

test('a program wants the areas of its plans', () => {
  const { context, interview } = talk({ day });
  const wantedBy = (id) =>
    areasWanted(
      context.programs.filter((program) => program.id === id),
      interview,
      context,
    );
  assert.deepEqual([wantedBy(NANTO), wantedBy(CHUBU)], [['hokuriku'], ['tokyo', 'chubu']]);
});

test('a campaign on the basic charge asks which plan, and nothing of use', () => {
  const tariff = (plan, price) => ({
    plan,
    name: plan,
    months: { first: '2025-01' },
    standing: 'official',
    basic: { block: { upToKwh: 15, price } },
    energy: { tiers: [{ price: '20' }] },
  });
  const offered = [campaign({ discount: { rules: [{ kind: 'percent', value: '100', of: ['basic'] }] } })];
  const customer = talk({
    offered,
    priceFiles: [priceFile({ tariffs: [tariff('a', '520'), tariff('b', '700')] })],
    day: '2025-01-05',
  });
  assert.equal(customer.asking(), 'answers.plan');
  assert.deepEqual([customer.answer('b').asking(), customer.result().total], [undefined, '1400.00']);
});

test('a host’s typical birth dates are judged as the engine judges them', () => {
  const verdictFor = (born) => {
    const input = household(CHUBU, { birthDates: undefined }, { typicalAnswers: { birthDates: [born] } });
    return talk({ day: OPEN_ON[CHUBU] })
      .prefill({ [CHUBU]: input })
      .result().eligibility;
  };
  assert.deepEqual(['1980-01-01', '1950-01-01'].map(verdictFor), ['ineligible', 'eligible']);
});
