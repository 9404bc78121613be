import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measureSiteSize } from '../bench/site.js';
import { publishEditions } from '../support/published.js';
import { useSite } from '../support/site.js';

const site = useSite();

// Gzipped kB.
const LIMIT = 116;

test('a published page stays within its size limit, all the way to a result', async () => {
  const [edition] = await publishEditions(site.browser);
  const sizes = await measureSiteSize(site.browser, edition);
  const total = Object.values(sizes).reduce((sum, kb) => sum + kb);
  assert.ok(total > 10 && total <= LIMIT, JSON.stringify(sizes));
});
