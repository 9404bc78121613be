import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from '../support/site.js';
import { openStudio } from '../support/studio.js';

const site = useSite();

test('a company with plans and no campaign has a 確認書', async () => {
  const studio = await openStudio(site.browser, `${site.server.origin}/dist/studio/`);
  await studio.fill({ 会社名: 'みほん電力', 供給エリア: '東京' });
  await studio.open('demo/mihon/prices.json');
  await studio.press('確認書');
  await studio.page.waitForSelector('.approval');
  const sheet = await studio.text('.approval');
  assert.match(
    sheet,
    /料金プラン確認書[^]*少なめ[^]*標準[^]*多め[^]*従量電灯B（比べる相手）[^]*ベーシック\s+約[\d,]+00円/,
  );
  assert.match(sheet, /比べる相手の単価[^]*□[^]*承認\s+対象\s+ベーシック/);
  assert.deepEqual(studio.preview.errors, []);
});
