import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import jsQR from 'jsqr';
import { CHUBU, household, NANTO, TOHOKU } from '../support/households.js';
import { serve } from '../support/serve.js';
import { SITE, useSite } from '../support/site.js';

const site = useSite();
const POLL = { polling: 50 };
const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller, POLL);

test('questions and result are side by side in landscape, and stacked in portrait', async () => {
  const isBeside = async (view) => {
    const { widget, page } = await site.open('staff.html', view);
    const [asking, showing] = await widget(({ shadowRoot }) =>
      ['.asking', '.showing'].map((pane) => shadowRoot.querySelector(pane).getBoundingClientRect().toJSON()),
    );
    await page.close();
    return showing.left > asking.right;
  };
  assert.equal(await isBeside({ width: 1024, height: 768 }), true);
  assert.equal(await isBeside({ width: 768, height: 1024 }), false);
  assert.equal(await isBeside({ width: 1024, height: 1366 }), false);
});

test('after one visit the page reloads with the server gone, and finishes an estimate', async (context) => {
  const server = await serve({ [SITE]: 'dist/site' });
  context.after(server.close);
  const { page, press, type, waitForText, text } = await site.open(`${server.origin}${SITE}staff.html`);
  await controlled(page);
  const { errors, data } = await (await page.createCDPSession()).send('Page.getAppManifest');
  assert.deepEqual([errors, JSON.parse(data).display], [[], 'standalone']);
  server.close();
  await page.setOfflineMode(true);
  await page.reload();
  await waitForText('次のお客さま');
  await type('day-day', '2026/4/20');
  for (const label of ['プランB', 'いま活動', 'いいえ', 'なし', '40 A']) await press(label);

  assert.match(await text(), /割引の対象です[^]*12,676円/);
  await page.click('#language');
  await waitForText('you qualify');
});

test('a new version waits for the next customer', async (context) => {
  const server = await serve({ [SITE]: 'dist/site' });
  context.after(server.close);
  const { page, press, text } = await site.open(`${server.origin}${SITE}staff.html`);
  await controlled(page);
  await press('例：');
  server.files.set(`${SITE}sw.js`, `${readFileSync('dist/site/sw.js')}\n// a new version`);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await page.waitForFunction(async () => (await navigator.serviceWorker.ready).waiting, POLL);
  await sleep(300);
  assert.match(await text(), /9,507円/);
  await Promise.all([page.waitForNavigation(), page.click('denki-savings >>> .toolbar .primary')]);
  assert.equal(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting), null);
});

test('the QR code on screen opens the same total on a phone', async () => {
  const { page, press, type, text } = await site.open('staff.html');
  for (const label of ['中部電力', '例：東京都', 'もしもの試算', '引っ越す']) await press(label);
  await type('what-if-supply-ends-on', '2024/9/25');
  for (const label of ['結果を保存する', 'QRコードを表示']) await press(label);
  const png = await page.screenshot({ encoding: 'base64' });
  const { data, width, height } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    return {
      data: [...canvas.getImageData(0, 0, image.width, image.height).data],
      width: image.width,
      height: image.height,
    };
  }, png);
  // 570 + 930 + 930 + 360
  const total = /合計 3か月分.*\s+約2,790円/;
  assert.match(await text(), total);
  const phone = await site.open(jsQR(Uint8ClampedArray.from(data), width, height).data, { width: 375 });
  assert.match(await phone.text(), total);
});

for (const lang of ['ja', 'en']) {
  test(`printing in ${lang} gives one A4 sheet for each program, folded rows included`, async () => {
    const { page, widget, settle, text } = await site.open('staff.html');
    const typicalBill = { basic: '1000', energy: '9000', fuelAdjustment: '-500', surcharge: '1047' };
    const inputs = {
      [NANTO]: household(
        NANTO,
        {},
        {
          typicalBill,
          bills: { '2026-08': { kwh: '0' } },
          events: [{ type: 'contract-change', on: '2028-02-22', answers: { amperes: 50 } }],
        },
      ),
      [TOHOKU]: household(TOHOKU, { appliedOn: '2024-11-15' }, { typicalBill }),
      [CHUBU]: household(CHUBU, { appliedOn: '2024-04-15', prefecture: '東京都' }, { typicalBill }),
    };
    await widget((element, properties) => void Object.assign(element, properties), {
      lang,
      inputs,
      asOf: '2026-04-20',
    });
    await settle();
    const pdf = Buffer.from(await page.pdf({ format: 'A4' })).toString('latin1');
    assert.equal(pdf.match(/\/Type \/Page\b/g).length, 3);
    await page.emulateMediaType('print');
    const wanted =
      lang === 'ja'
        ? ['2026年4月20日時点の試算', '2029年5月分', '委嘱状']
        : ['as of 20 Apr 2026', 'May 2029', 'Papers'];
    const printed = await text();
    assert.deepEqual(
      wanted.filter((part) => !printed.includes(part)),
      [],
    );
  });
}
