import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measureSiteSize } from '../bench/site.js';
import { BUDGET_KB } from '../bench/size.js';
import { publishEditions } from '../support/published.js';
import { useSite } from '../support/site.js';

const site = useSite();

test('a published page stays within the budget, all the way to a result', async () => {
  const [edition] = await publishEditions(site.browser);
  const sizes = await measureSiteSize(site.browser, edition);
  const total = Object.values(sizes).reduce((sum, kb) => sum + kb);
  assert.ok(total > 10 && total <= BUDGET_KB.limit, JSON.stringify(sizes));
});
