import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BUDGET_KB, measureSizes } from '../bench/size.js';
import { useSite } from '../support/site.js';

const site = useSite();

test('the split build reaches a result within the budget', async (context) => {
  const { result, script } = await measureSizes(site.browser);
  context.diagnostic(`To a result: ${result.toFixed(1)} kB. The single file: ${script.toFixed(1)} kB`);
  assert.ok(result > 10 && result <= BUDGET_KB.limit, `${result} kB`);
});
