import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import Ajv from 'ajv';
import { parsePrices } from '../../src/api.ts';
import { jsonSchemaOf } from '../../src/cli/schema.ts';
import { bundledPrices } from '../../src/prices/every-area.ts';
import { edited } from '../support/engine.js';

const read = (version) => JSON.parse(readFileSync(`test/fixtures/version-${version}/prices.json`, 'utf8'));
const fitsSchema = new Ajv({ strictTypes: true }).compile(jsonSchemaOf('prices'));
const TIERS = [{ price: '30' }];
const BLOCK = { upToKwh: 15, price: '500' };

test('the price schema takes every version, and the bundled files', () => {
  for (const file of [...[1, 2, 3, 4].map(read), ...bundledPrices])
    assert.ok(fitsSchema(file), JSON.stringify(fitsSchema.errors));
});

const TAKEN = [
  { 'tariffs.0.basic.perDay': false },
  { 'tariffs.0.planDiscount': '100' },
  { 'tariffs.0.planDiscount.percent': '100' },
  { 'tariffs.2.energy.seasons.0': { months: [7], tiers: TIERS } },
  { 'tariffs.2.energy.seasons.0.from': '02-29' },
  { 'tariffs.2.fuelCapped': false },
  { 'tariffs.3.energy.seasons': [{ months: [7], block: BLOCK, tiers: TIERS }] },
  { 'fuel.0.standing': 'official', 'fuel.0.byMonth': { '2026-07': '1' } },
  { 'fuel.2.adds': false },
];

const REFUSED = [
  { 'tariffs.0.basic': { perDay: true } },
  { 'tariffs.2.basic.flat': '1' },
  { 'tariffs.2.basic.byAmperes': {} },
  { 'tariffs.1.basic.perKva.first': { upTo: 3, price: '1' } },
  { 'tariffs.3.basic': { block: BLOCK } },
  { 'tariffs.1.basic': { block: BLOCK } },
  { 'tariffs.1.energy.block': BLOCK },
  { 'tariffs.3.energy.tiers': undefined },
  { 'tariffs.1.energy.bands.0.price': '1' },
  { 'tariffs.1.energy.bands.1.price': undefined },
  { 'tariffs.1.energy.bands.1.hours.0.from': '23:15' },
  { 'tariffs.1.energy.seasons': [{ months: [7], tiers: TIERS }] },
  { 'tariffs.1.holidays': undefined },
  { 'tariffs.1.holidays.3': '11-31' },
  { 'tariffs.2.energy.seasons.0.to': undefined },
  { 'tariffs.2.energy.seasons.0.to': '09-31' },
  { 'tariffs.2.energy.seasons.0.months': [7] },
  { 'tariffs.2.energy.seasons.1': { months: [1], tiers: TIERS } },
  { 'tariffs.2.fuelCapped': true },
  { 'tariffs.0.planDiscount.percent': '100.5' },
  { 'tariffs.0.planDiscount.of': ['basic', 'basic'] },
  { 'tariffs.0.planDiscount.of': ['surcharge'] },
  { 'fuel.0.follows': undefined },
  { 'fuel.0.byMonth': { '2026-07': '1' } },
  { 'fuel.0.blockByMonth': { '2026-07': '1' } },
  { 'fuel.1.name': undefined },
  { 'fuel.1.price': '1' },
  { 'fuel.1.follows': 'former' },
  { 'fuel.2.name': '燃料' },
  { 'fuel.2.standing': undefined },
  { 'fuel.3.price': undefined },
  { 'plans.0.code': '' },
  { 'plans.0.conditions.0.label': undefined },
  { 'plans.0.conditions.1': { test: 'applied', label: '申込み' } },
  { 'plans.0.conditions.1': { test: 'any', label: 'どれか', of: [{ test: 'applied', label: '申込み' }] } },
  { 'plans.0.questions.0.id': 'appliedOn', 'plans.0.conditions.0.answer': 'appliedOn' },
  { 'plans.0.questions.0.id': 'plan', 'plans.0.conditions.0.answer': 'plan' },
];

for (const changes of [...TAKEN, ...REFUSED]) {
  const isTaken = TAKEN.includes(changes);
  const name = JSON.stringify(changes, (_, value) => value ?? null);
  test(`the schema and parsePrices both ${isTaken ? 'take' : 'refuse'} ${name}`, () => {
    const file = edited(read(4), changes);
    assert.equal(fitsSchema(file), isTaken);
    if (isTaken) assert.deepEqual(parsePrices(file), file);
    else assert.throws(() => parsePrices(file), { name: 'InputError' });
  });
}
