import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import * as engine from '../../dist/engine.js';
import { departuresFrom } from '../support/cases.js';
import { household, NANTO } from '../support/households.js';

const cases = JSON.parse(readFileSync('test/fixtures/cases.json', 'utf8'));

test('the built engine passes every worked case', () => {
  assert.deepEqual(
    cases.flatMap((one) => departuresFrom(one, engine)),
    [],
  );
});

test('the element is safe to import on a server', async () => {
  assert.equal(typeof (await import('../../dist/index.js')).DenkiSavings, 'function');
});

test('the device’s time zone changes nothing', (context) => {
  const zones = [
    'Asia/Tokyo',
    'UTC',
    'America/Los_Angeles',
    'Pacific/Kiritimati',
    'Pacific/Pago_Pago',
    'Australia/Lord_Howe',
  ];
  const instant = fc.integer({ min: Date.parse('2026-04-01'), max: Date.parse('2030-03-30') });
  const property = fc.property(instant, fc.integer({ min: 1, max: 31 }), (now, readingDay) => {
    const clock = context.mock.method(Date, 'now', () => now);
    const input = household(NANTO, {}, { readingDay });
    const asOf = new Date(now).toLocaleDateString('sv', { timeZone: 'Asia/Tokyo' });
    const expected = engine.evaluate(engine.programs[NANTO], input, { asOf });
    for (const zone of zones) {
      process.env.TZ = zone;
      assert.deepEqual(engine.evaluate(engine.programs[NANTO], input), expected);
    }
    clock.mock.restore();
  });
  fc.assert(property, { seed: 20261220, numRuns: 60 });
  assert.notEqual(new Date(0).getTimezoneOffset(), 0, 'the zone was really changed');
});
