import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { household, NANTO, OPEN_ON, TOHOKU } from '../support/households.js';
import { openPage } from '../support/page.js';
import { serve } from '../support/serve.js';
import { AS_OF, CAMPAIGNS, HOME, PRICES } from './campaign-quote.js';
import { copies } from './scaling.js';
import { percentile } from './timing.js';

const KEYS = 121;

async function onPage(browser, attributes, measure) {
  const server = await serve({ '/': 'dist' });
  server.files.set(
    '/index.html',
    `<!doctype html><script src="/denki-savings.min.js"></script><denki-savings as-of="${OPEN_ON[NANTO]}" ${attributes}></denki-savings>`,
  );
  const opened = await openPage(browser, `${server.origin}/`);
  const measured = await measure(opened);
  await opened.page.close();
  server.close();
  return measured;
}

/**
 * Types into the focused field. Each delay runs from the key's own timestamp to the first task after a frame: the next
 * one for the `character`, and the one that shows the widget's update for the `result`.
 */
async function timeKeys(page, { waitsForResult } = {}) {
  await page.evaluate(() => {
    const element = document.querySelector('denki-savings');
    const painted = () =>
      new Promise((resolve) =>
        requestAnimationFrame(() => {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = resolve;
          port2.postMessage(0);
        }),
      );
    window.delays = { character: [], result: [] };
    let pressedAt;
    const record = (name, from) => painted().then(() => window.delays[name].push(performance.now() - from));
    addEventListener('keydown', ({ timeStamp }) => record('character', (pressedAt = timeStamp)), true);
    addEventListener('input', async () => {
      const from = pressedAt;
      await element.updateComplete;
      record('result', from);
    });
  });
  await page.emulateCPUThrottling(4);
  for (let key = 0; key < KEYS; key++) {
    await page.keyboard.press(key % 2 ? 'Backspace' : `${(key / 2) % 10}`);
    // Otherwise a result that takes longer than the pause would be timed with the queue of those before it.
    if (waitsForResult)
      await page.waitForFunction((count) => window.delays.result.length > count, { polling: 100 }, key);
    await sleep(150);
  }
  await sleep(500);
  const { character, result } = await page.evaluate(() => window.delays);
  const spreadOf = (delays) => [0.5, 0.95].map((share) => percentile(delays, share));
  return { character: spreadOf(character), result: spreadOf(result) };
}

/** Each key changes plan C's basic charge, and so the discount of all 36 months. */
export const measureKeystrokes = (browser, { unfolded } = {}) =>
  onPage(browser, 'mode="staff"', async ({ page, widget, settle, press, type, text }) => {
    const input = household(NANTO, { plan: 'nanto-akari-c', amperes: undefined, monthlyBasic: '100' });
    await widget((element, inputs) => void (element.inputs = inputs), { [NANTO]: input });
    await settle();
    if (unfolded) await press('月ごとの内訳');
    await type('answers-monthlyBasic-monthlyBasic', '100');
    const delays = await timeKeys(page);
    assert.match(await text(), /10,800円/);
    return delays;
  });

/** Each key changes a bill's kWh, from which the 東北 program's months are estimated on every reading day. */
export const measureBillKeystrokes = (browser) =>
  onPage(browser, `mode="staff" programs="${TOHOKU}"`, async ({ page, widget, settle, select, type }) => {
    await widget((element, day) => void (element.asOf = day), OPEN_ON[TOHOKU]);
    await settle();
    await select('total-month', '2024-10');
    await type('total-total', '14800');
    await type('total-kwh', '42');
    return timeKeys(page);
  });

/** On the quote's tablet, each key changes a bill's kWh, and so six plans with five campaigns. */
export const measureQuoteKeystrokes = (browser) =>
  onPage(browser, 'mode="staff" view="quote"', async ({ page, widget, settle, type, waitForText }) => {
    await widget((element, given) => void Object.assign(element, given), {
      asOf: AS_OF,
      data: [PRICES, ...CAMPAIGNS],
      programs: CAMPAIGNS.map(({ id }) => id),
      household: HOME,
    });
    await settle();
    await waitForText('plan-5');
    await type('total-kwh', '35');
    await widget((element) => {
      window.quotes = 0;
      element.addEventListener('denki-quote', () => window.quotes++);
    });
    const delays = await timeKeys(page, { waitsForResult: true });
    assert.ok((await page.evaluate(() => window.quotes)) >= KEYS / 2, 'The keys must change the quote');
    return delays;
  });

/** What the machine and the browser take by themselves. */
export const measureBareField = (browser) =>
  onPage(browser, 'hidden', async ({ page }) => {
    await page.evaluate(() => document.body.appendChild(document.createElement('input')).focus());
    return timeKeys(page);
  });

/** Milliseconds to work out and lay out a card with its result for each of 3 programs, and of 30. */
export const measureCards = (browser) =>
  onPage(browser, '', async ({ widget, waitForText }) => {
    const medians = [];
    await widget((element, data) => void (element.data = data), copies(30));
    for (const count of [3, 30]) {
      const inputs = Object.fromEntries(copies(count).map(({ id }) => [id, household(NANTO)]));
      await widget(
        (element, given) => void Object.assign(element, { programs: Object.keys(given), inputs: given }),
        inputs,
      );
      await waitForText('9,507円');
      const times = await widget(async (element, given) => {
        const taken = [];
        while (taken.length < 60) {
          const start = performance.now();
          element.reset();
          element.inputs = given;
          await element.updateComplete;
          element.getBoundingClientRect();
          taken.push(performance.now() - start);
        }
        return taken.slice(20);
      }, inputs);
      medians.push(percentile(times, 0.5));
    }
    return medians;
  });

/** The heap and the node count after 100, 300 and 500 customers, each after a forced collection. */
export const measureCustomers = (browser) =>
  onPage(browser, 'mode="staff" share-url="/" idle-timeout="600"', async ({ page, widget }) => {
    const client = await page.createCDPSession();
    const samples = [];
    // In batches, since one call into the page may not take more than three minutes.
    for (let served = 50; served <= 500; served += 50) {
      await widget(async (element, customers) => {
        for (let customer = 0; customer < customers; customer++) {
          for (const label of [
            '例：',
            '60 A',
            'もしも',
            '申込みが1か月',
            'QRコード',
            '中部電力',
            '例：東京',
            '次のお客さま',
          ]) {
            [...element.shadowRoot.querySelectorAll('button, label')]
              .find((button) => button.textContent.includes(label))
              .click();
            await element.updateComplete;
          }
          await new Promise(requestAnimationFrame);
        }
      }, 50);
      if (served % 200 !== 100) continue;
      for (let pass = 0; pass < 3; pass++) await client.send('HeapProfiler.collectGarbage');
      const { JSHeapUsedSize, Nodes } = await page.metrics();
      samples.push({ mb: JSHeapUsedSize / 1e6, nodes: Nodes });
    }
    return samples;
  });
