import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measureSizes } from '../bench/size.js';
import { useSite } from '../support/site.js';

const site = useSite();

// Gzipped kB.
const LIMITS = { script: 159, cards: 35, cardsWithFigures: 105, result: 119 };

test('the builds stay within their size limits', async () => {
  const sizes = await measureSizes(site.browser);
  for (const [name, limit] of Object.entries(LIMITS))
    assert.ok(sizes[name] > 10 && sizes[name] <= limit, `${name}: ${sizes[name]} kB`);
});
