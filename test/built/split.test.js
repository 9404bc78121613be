import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { NANTO } from '../support/households.js';
import { useSite } from '../support/site.js';

const site = useSite();

function openSplit(attributes) {
  site.server.files.set(
    '/split.html',
    `<!doctype html><script type="module" src="/dist/split/denki-savings.js"></script><denki-savings ${attributes}></denki-savings>`,
  );
  return site.open('/split.html');
}

test('a part that fails to load is tried again, and the answers are kept', async () => {
  const { page, press, waitForText } = await openSplit(`programs="${NANTO}"`);
  await page.setOfflineMode(true);
  await Promise.all([press('いま活動'), sleep(300).then(() => page.setOfflineMode(false))]);
  for (const label of ['いいえ', 'なし', 'プランB', '30 A']) await press(label);
  await waitForText('9,507円');
});

test('after a long outage it says so, and goes on once the network is back', async () => {
  const { page, press, widget, waitForText } = await openSplit(`programs="${NANTO}" share-url="/"`);
  for (const label of ['いま活動', 'いいえ', 'なし', 'プランB', '30 A']) await press(label);
  await page.setOfflineMode(true);
  await widget(({ shadowRoot }) => shadowRoot.querySelector('.row [aria-expanded]').click());
  await waitForText('もう一度読み込む');
  await page.setOfflineMode(false);
  await waitForText('リンクには');
});

test('a host’s file is read once the code that reads it can be fetched', async () => {
  const { page, widget, press, waitForText } = await openSplit(`programs="${NANTO}"`);
  await waitForText('176〜528円');
  await page.setRequestInterception(true);
  let isDown = true;
  page.on('request', (request) => (isDown ? request.abort() : request.continue()));
  await widget((element) => void (element.data = { format: 'denki-savings/prices', version: 9 }));
  await waitForText('もう一度読み込む');
  isDown = false;
  await press('もう一度読み込む');
  await waitForText('バージョン9');
});

test('a host’s file that did not come is fetched again', async () => {
  const { page, widget, press, waitForText } = await openSplit(`programs="${NANTO}"`);
  await waitForText('176〜528円');
  await page.setRequestInterception(true);
  const answers = [{ status: 503 }, { body: '{ "format": "denki-savings/prices", "version": 9 }' }];
  page.on('request', (request) =>
    request.url().endsWith('own.json') ? request.respond(answers.shift()) : request.continue(),
  );
  await widget((element) => void (element.src = '/own.json'));
  await waitForText('503');
  await press('もう一度読み込む');
  await waitForText('バージョン9');
});

test('a host’s data is read again after reading it threw', async () => {
  const { page, widget, press, waitForText } = await openSplit(`programs="${NANTO}"`);
  await waitForText('176〜528円');
  await widget((element) => {
    element.data = {
      version: 9,
      get format() {
        if (!window.isReady) throw new Error('Not yet');
        return 'denki-savings/prices';
      },
    };
  });
  await waitForText('もう一度読み込む');
  await page.evaluate(() => void (window.isReady = true));
  await press('もう一度読み込む');
  await waitForText('バージョン9');
});

test('where a part goes on failing, as it does in a browser that remembers failures, the rest come in one file', async () => {
  const { page, press, waitForText, errors } = await openSplit(`programs="${NANTO}"`);
  await page.setRequestInterception(true);
  page.on('request', (request) => (request.url().includes('all-parts') ? request.continue() : request.abort()));
  for (const label of ['いま活動', 'いいえ', 'なし', 'プランB', '30 A']) await press(label);
  await waitForText('9,507円');
  await page.$eval('denki-savings', (element) => void (element.data = { format: 'denki-savings/prices', version: 9 }));
  await waitForText('バージョン9');
  await page.$eval('denki-savings', (element) => void Object.assign(element, { data: undefined, lang: 'en' }));
  await waitForText(JSON.parse(readFileSync(`src/programs/${NANTO}.json`, 'utf8')).name.en);
  assert.deepEqual(errors, []);
});

test('only the areas that a program is sold in are fetched', async () => {
  const { page, waitForText } = await openSplit(`programs="${NANTO}"`);
  await waitForText('176〜528円');
  const files = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  assert.deepEqual(files.join().match(/hokkaido|tohoku|tokyo|chubu|hokuriku|kansai|chugoku|shikoku|kyushu|okinawa/g), [
    'hokuriku',
  ]);
});

test('the reader of typed text is fetched only for a field, and what is typed waits for it', async () => {
  const { page, press, waitForText } = await openSplit(`programs="${NANTO}"`);
  const held = [];
  await page.setRequestInterception(true);
  page.on('request', (request) => (request.url().includes('/reader-') ? held.push(request) : request.continue()));
  for (const label of ['いま活動', 'いいえ', 'なし']) await press(label);
  assert.equal(held.length, 0);
  // `press` would wait for the reader. The pause keeps this from being a double tap.
  await sleep(420);
  await page.click('denki-savings >>> ::-p-text(プランC)');
  await page.locator('denki-savings >>> input[type=text]').fill('１，０００．１０円');
  await page.keyboard.press('Enter');
  await waitForText('読み込');
  assert.equal(held.length, 1);
  await held[0].continue();
  // 30% of 1,000.10 is 300.03, on 36 bills.
  await waitForText('10,801');
});

test('a field that counts at each key is not shown until keys can be read', async () => {
  const { page, press, waitForText } = await openSplit(`programs="${NANTO}"`);
  const held = [];
  await page.setRequestInterception(true);
  page.on('request', (request) => (request.url().includes('/reader-') ? held.push(request) : request.continue()));
  for (const label of ['いま活動', 'いいえ', 'なし', 'プランB', '30 A', '月ごとの内訳']) await press(label);
  await sleep(420);
  await page.click('denki-savings >>> ::-p-text(引っ越したら)');
  await waitForText('読み込');
  assert.equal(await page.$('denki-savings >>> .dates input[type=text]'), null);
  await held[0].continue();
  // `waitForSelector` does not notice changes inside a shadow root.
  await page.waitForFunction(
    () => document.querySelector('denki-savings').shadowRoot.querySelector('.dates input[type=text]'),
    { polling: 50 },
  );
});

test('a tablet needs no more files once it has opened', async () => {
  const { page, press, text } = await openSplit('mode="staff" share-url="/"');
  await page.setOfflineMode(true);
  for (const label of ['例：', 'English', 'QR code']) await press(label);
  assert.match(await text(), /9,507[^]*The link holds/);
});
