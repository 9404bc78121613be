import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { unzipSync } from 'fflate';
import { CHUBU, household, NANTO, TOHOKU } from '../support/households.js';
import { MIHON_FAMILY } from '../support/mihon.js';
import { openPage } from '../support/page.js';
import { printedBy } from '../support/printing.js';
import { publishEditions, upload } from '../support/published.js';
import { scan } from '../support/scan.js';
import { serve } from '../support/serve.js';
import { SITE, useSite } from '../support/site.js';
import { openStudio } from '../support/studio.js';

const site = useSite();
const BY_CAMPAIGN = '割引ごとに見る';
const POLL = { polling: 50 };
const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller, POLL);

/** Emulating the medium does not always tell the page, as real printing does. */
async function showAsPrinted(page) {
  await page.emulateMediaType('print');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
}

/** An iPad's keyboard covers the page and leaves its size alone, so only the visual viewport tells of it. */
const coverWithKeyboard = (page, visible) =>
  page.evaluate(async (changes) => {
    for (const [name, value] of Object.entries(changes))
      Object.defineProperty(visualViewport, name, { value, configurable: true });
    visualViewport.dispatchEvent(new Event('resize'));
    await new Promise(requestAnimationFrame);
  }, visible);

const hiddenParts = (widget) =>
  widget(({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('.gist p, .tabs, .bar button:not(.tab), .bar .notice')]
      .filter((part) => {
        const { top, bottom, left, right } = part.getBoundingClientRect();
        const isOnTop = shadowRoot.elementFromPoint((left + right) / 2, (top + bottom) / 2).closest('.bar');
        return (
          !isOnTop ||
          top < visualViewport.offsetTop ||
          bottom > visualViewport.offsetTop + visualViewport.height ||
          right > innerWidth
        );
      })
      .map((part) => part.innerText),
  );

/** Tabs that do not fit scroll sideways. */
const swipeToTab = (widget, label) =>
  widget(({ shadowRoot }, wanted) => {
    const tab = [...shadowRoot.querySelectorAll('.tab')].find(({ innerText }) => innerText.includes(wanted));
    tab?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, label);

const CUSTOMERS = [
  {
    taps: ['いま活動', 'いいえ', 'なし', 'プランB', '30 A'],
    typed: '10',
    gist: /割引の対象です.*毎月264円割引、3年間で9,507円/s,
  },
  {
    taps: ['東北電力', '受付中だった', '切り替える', 'eねっと', '12,000円'],
    typed: '12',
    gist: /対象です.*2か月で約/s,
  },
  {
    taps: ['中部電力', '受付中だった', '2001年', '愛知県', 'おとくプラン', 'ない', '8,000円'],
    typed: '3',
    gist: /対象です.*3か月で約/s,
  },
  { taps: ['その他のプラン', 'いま活動', 'いいえ', 'なし'], typed: '25', gist: /ご契約いただくと対象.*176〜528円/s },
  { taps: ['English', 'Plan B', 'Serving now', 'No', 'None', '60 A'], typed: '28', gist: /You qualify.*19,014/s },
];

for (const [width, height, uncovered] of [
  [1024, 768, 360],
  [768, 1024, 700],
]) {
  test(`five customers in a row at ${width} × ${height}: the figure stays in sight, and nothing is left`, async () => {
    const { page, press, type, text, widget, errors } = await site.open('staff.html', { width, height });
    const textBesidesUndo = async () => (await text()).replace(/\n.*\n?元に戻す/, '').replace(/\s+/g, ' ');
    const fresh = await textBesidesUndo();
    const gist = () => widget(({ shadowRoot }) => shadowRoot.querySelector('.gist').innerText);
    for (const customer of CUSTOMERS) {
      for (const label of [BY_CAMPAIGN, ...customer.taps]) {
        await swipeToTab(widget, label);
        await press(label);
        assert.deepEqual(await hiddenParts(widget), []);
        assert.match(await gist(), /\d円|¥\d/);
      }
      await type('readingDay-readingDay', `${customer.typed}/`);
      await coverWithKeyboard(page, { height: uncovered, offsetTop: height - uncovered });
      assert.deepEqual(await hiddenParts(widget), []);
      assert.match(await gist(), /前の結果|Not current/);
      await page.keyboard.press('Backspace');
      await coverWithKeyboard(page, { height, offsetTop: 0 });
      await widget(({ shadowRoot }) => {
        shadowRoot.querySelector('.showing').scrollTop = 9999;
        scrollTo(0, 9999);
      });
      assert.deepEqual(await hiddenParts(widget), []);
      assert.match(await gist(), customer.gist);

      await page.click('denki-savings >>> .next');
      await sleep(450);
      assert.equal(await textBesidesUndo(), fresh);
      assert.deepEqual(
        await widget(({ shadowRoot, inputs }) => [
          inputs,
          scrollY,
          shadowRoot.querySelector('.live-quote').scrollTop,
          [...shadowRoot.querySelectorAll('.question input')].filter(
            (input) => input.checked || (input.type === 'text' && input.value),
          ).length,
        ]),
        [{}, 0, 0, 0],
      );
    }
    assert.deepEqual(errors, []);
  });
}

test('the screens of customers who have gone are not kept in memory', async () => {
  const { page, widget } = await site.embed('<denki-savings mode="staff"></denki-savings>');
  const client = await page.createCDPSession();
  const nodesAfter = async (customers) => {
    await widget(async (element, count) => {
      for (let left = count; left > 0; left--) {
        element.reset();
        await element.updateComplete;
        await new Promise(requestAnimationFrame);
      }
    }, customers);
    for (let pass = 0; pass < 3; pass++) await client.send('HeapProfiler.collectGarbage');
    return (await page.metrics()).Nodes;
  };
  assert.ok((await nodesAfter(3)) * 2 > (await nodesAfter(20)));
});

test('the sheet is 10 pt or more, and dark on white under a dark theme', async () => {
  const theme = '--denki-background: #111; --denki-text: #eee; --denki-accent: #ff0';
  const { page, press, widget, settle } = await site.embed(
    `<denki-savings mode="staff" shop-name="福光店" style="${theme}"></denki-savings>`,
  );
  for (const label of ['東北電力', '例：']) await press(label);
  await showAsPrinted(page);
  await settle();
  const styles = await widget(({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('.sheet *:not(svg, svg *)')].map((node) => {
      const { fontSize, color } = getComputedStyle(node);
      return [parseFloat(fontSize) * 0.75 > 9.99, color].join();
    }),
  );
  assert.deepEqual([...new Set(styles)], ['true,rgb(0, 0, 0)']);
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
  await press(BY_CAMPAIGN);
  await type('day-day', '2026/4/20');
  for (const label of ['いま活動', 'いいえ', 'なし', 'プランB', '40 A']) await press(label);

  assert.match(await text(), /割引の対象です[^]*12,676円/);
  await press('English');
  await waitForText('You qualify');
});

test('the demo’s quote works with the server gone, though none was made with it', async (context) => {
  const server = await serve({ [SITE]: 'dist/site' });
  context.after(server.close);
  const tablet = await site.open(`${server.origin}${SITE}staff.html`);
  const { page, press, widget, waitForText, text, errors } = tablet;
  await controlled(page);
  await page.setCacheEnabled(false);
  await reopenOffline({ server }, tablet);
  await widget((element) => void (element.asOf = '2026-12-26'));
  for (const label of MIHON_FAMILY) await press(label);
  // 16,000 a month now, and 300 off each of twelve bills.
  const said = /おすすめ\s+たっぷり.*約192,000円.*子育て応援割.*3,600円/s;
  assert.match(await text(), said);
  await press('QRコードで申し込む');
  assert.match(await scan(page, '.qr'), /apply\.html\?c=mihon-child,mihon-gas&p=F1&a=40/);
  await press('English');
  await waitForText('you save');
  await press('日本語');
  assert.match(await printedBy(page, () => press('印刷')), said);
  assert.deepEqual(errors, []);
});

test('a new version waits for the next customer', async (context) => {
  const server = await serve({ [SITE]: 'dist/site' });
  context.after(server.close);
  const { page, press, text } = await site.open(`${server.origin}${SITE}staff.html`);
  await controlled(page);
  for (const label of [BY_CAMPAIGN, '例：']) await press(label);
  server.files.set(`${SITE}sw.js`, `${readFileSync('dist/site/sw.js')}\n// a new version`);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await page.waitForFunction(async () => (await navigator.serviceWorker.ready).waiting, POLL);
  await sleep(300);
  assert.match(await text(), /9,507円/);
  await Promise.all([page.waitForNavigation(), page.click('denki-savings >>> .next')]);
  assert.equal(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting), null);
});

test('the QR code on screen opens the same total on a phone', async () => {
  const { page, press, type, text } = await site.open('staff.html');
  for (const label of [BY_CAMPAIGN, '中部電力', '例：東京都', '引っ越したら']) await press(label);
  await type('what-if-supply-ends-on', '2024/9/25');
  await press('QRコード');
  // 570 + 930 + 930 + 360
  const total = /3か月で約2,790円/;
  assert.match(await text(), total);
  const phone = await site.open(await scan(page), { width: 375 });
  assert.match(await phone.text(), total);
});

test('a switcher’s sheet is one page', async () => {
  const { page, press, widget, type } = await site.open('staff.html');
  await widget((element) => void (element.asOf = '2026-12-25'));
  for (const label of [BY_CAMPAIGN, 'いま活動', 'いいえ', 'なし', '他社']) await press(label);
  await widget(({ shadowRoot }) => shadowRoot.querySelector('[id^=newPlan] input').click());
  await press('30 A');
  await type('readingDay-readingDay', '10\t');
  const pdf = Buffer.from(await page.pdf({ format: 'A4' })).toString('latin1');
  assert.equal(pdf.match(/\/Type \/Page\b/g).length, 1);
});

for (const lang of ['ja', 'en']) {
  test(`printing in ${lang} gives one A4 sheet for each program`, async () => {
    const { page, press, widget, settle, text } = await site.open('staff.html');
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
    await press(lang === 'ja' ? BY_CAMPAIGN : 'By discount');
    const pdf = Buffer.from(await page.pdf({ format: 'A4' })).toString('latin1');
    assert.equal(pdf.match(/\/Type \/Page\b/g).length, 3);
    await showAsPrinted(page);
    const wanted = lang === 'ja' ? ['2026年4月20日時点の試算', '委嘱状'] : ['as of 20 Apr 2026', 'Documents'];
    const printed = await text();
    assert.deepEqual(
      wanted.filter((part) => !printed.includes(part)),
      [],
    );
  });
}

let published;

/** The studio's site on a host of its own. While `host.fault` gives a body for a path, the host answers with that. */
async function hosting(context) {
  const editions = await (published ??= publishEditions(site.browser));
  const host = { editions };
  host.server = await serve({ [SITE]: 'dist/site' }, 0, async ({ url }, response) => {
    const body = await host.fault?.(url);
    if (body) response.end(body);
  });
  const profile = await site.browser.createBrowserContext();
  context.after(() => Promise.all([profile.close(), host.server.close()]));
  upload(host.server, editions[0]);
  host.visit = (path = '/w/tablet/', options) => openPage(profile, host.server.origin + path, options);
  return host;
}

const saysReady = ({ page }, wanted = true) =>
  page.waitForFunction(
    (isReady) =>
      document.readyState === 'complete' &&
      document.querySelector('header').innerText.includes('圏外ではまだ') !== isReady,
    { ...POLL, timeout: 10_000 },
    wanted,
  );

/** The company's own site installs a worker that clears out every cache, as many do. */
async function clearCachesFromAnotherWorker({ server, visit }) {
  server.files.set('/other/index.html', '<!doctype html><title>Another app</title>');
  server.files.set(
    '/other/sw.js',
    'oninstall = (event) => event.waitUntil(caches.keys().then((names) => Promise.all(names.map((name) => caches.delete(name)))));',
  );
  const { page } = await visit('/other/', { waitsForWidget: false });
  const left = await page.evaluate(async () => {
    await navigator.serviceWorker.register('sw.js');
    await navigator.serviceWorker.ready;
    return caches.keys();
  });
  assert.deepEqual(left, []);
  await page.close();
}

async function reopenOffline({ server }, { page, waitForText }) {
  server.close();
  await page.reload();
  await waitForText('次のお客さま');
}

test('a tablet whose caches were deleted refills when it is opened with a signal', async (context) => {
  const host = await hosting(context);
  const before = await host.visit();
  await saysReady(before);
  await before.page.close();
  await clearCachesFromAnotherWorker(host);
  const tablet = await host.visit();
  await saysReady(tablet);
  await reopenOffline(host, tablet);
  await saysReady(tablet);
  await tablet.press('堺市民割');
  await tablet.waitForText('毎月300円');
});

test('an open tablet that cannot refill says so, until the signal is back', async (context) => {
  const host = await hosting(context);
  const tablet = await host.visit();
  await saysReady(tablet);
  await clearCachesFromAnotherWorker(host);
  host.fault = () => 'Sign in to this Wi-Fi';
  await tablet.widget((element) => element.reset());
  await saysReady(tablet, false);
  await sleep(500);
  await saysReady(tablet, false);
  host.fault = undefined;
  for (const isOffline of [true, false]) await tablet.page.setOfflineMode(isOffline);
  await saysReady(tablet);
  await reopenOffline(host, tablet);
});

test('a tablet that lost one file refills too', async (context) => {
  const host = await hosting(context);
  const tablet = await host.visit();
  await saysReady(tablet);
  assert.ok(
    await tablet.page.evaluate(async () => (await caches.open((await caches.keys())[0])).delete('../edition.js')),
  );
  await tablet.page.reload();
  await saysReady(tablet);
  await reopenOffline(host, tablet);
});

test('a tablet whose caches were deleted before an upload keeps the new edition', async (context) => {
  const host = await hosting(context);
  const tablet = await host.visit();
  await saysReady(tablet);
  await clearCachesFromAnotherWorker(host);
  upload(host.server, host.editions[1]);
  await Promise.all([tablet.page.waitForNavigation(), tablet.widget((element) => element.reset())]);
  await saysReady(tablet);
  await reopenOffline(host, tablet);
  await tablet.press('堺市民割');
  await tablet.waitForText('毎月400円');
});

test('a waiting edition whose files were deleted does not take over without them', async (context) => {
  const host = await hosting(context);
  const tablet = await host.visit();
  await saysReady(tablet);
  await tablet.press('堺市民割');
  upload(host.server, host.editions[1]);
  await tablet.page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await tablet.page.waitForFunction(async () => (await navigator.serviceWorker.ready).waiting, POLL);
  await clearCachesFromAnotherWorker(host);
  host.server.close();
  await tablet.press('次のお客さま');
  await saysReady(tablet, false);
  await sleep(500);
  await tablet.press('堺市民割');
  await tablet.waitForText('毎月300円');
});

test('the demo’s tablet refills as well', async (context) => {
  const host = await hosting(context);
  const tablet = await host.visit(`${SITE}staff.html`);
  await controlled(tablet.page);
  const countKept = async () => {
    const [name] = await caches.keys();
    return name ? (await (await caches.open(name)).keys()).length : 0;
  };
  const count = await tablet.page.evaluate(countKept);
  await clearCachesFromAnotherWorker(host);
  await tablet.page.reload();
  await tablet.page.waitForFunction(`(${countKept})().then((now) => now === ${count})`, { ...POLL, timeout: 10_000 });
  await reopenOffline(host, tablet);
});

async function publishWithLogo() {
  const studio = await openStudio(site.browser, `${site.server.origin}/dist/studio/`);
  await studio.open('test/fixtures/draft-version-2.json');
  await studio.press('見た目と文言');
  await (await studio.page.$('#logo')).uploadFile('demo/public/icon.svg');
  await studio.page.waitForSelector('img.logo');
  await studio.press('公開');
  const edition = unzipSync(readFileSync(await studio.save('公開用ファイルを作る')));
  await studio.page.close();
  return edition;
}

let withLogo;

for (const [what, image] of Object.entries({ logo: 'logo-', icon: 'tablet/icon-192' }))
  test(`a tablet is not ready while its ${what} is cut short`, async (context) => {
    const host = await hosting(context);
    const edition = await (withLogo ??= publishWithLogo());
    upload(host.server, edition);
    const [name, bytes] = Object.entries(edition).find(([path]) => path.startsWith(image));
    host.server.files.set(`/w/${name}`, bytes.subarray(0, bytes.length >> 1));
    const tablet = await host.visit();
    await tablet.page.waitForNetworkIdle();
    await tablet.page.waitForFunction(async () => !(await navigator.serviceWorker.getRegistration())?.installing, POLL);
    await sleep(300);
    await saysReady(tablet, false);
    upload(host.server, edition);
    await tablet.widget((element) => element.reset());
    await saysReady(tablet);
    await reopenOffline(host, tablet);
    const length = await tablet.page.evaluate(async (url) => (await (await fetch(url)).blob()).size, `/w/${name}`);
    assert.equal(length, bytes.length);
  });

test('a tablet asks for persistent storage, and works when it is refused', async (context) => {
  const host = await hosting(context);
  const prepare = (page) =>
    page.evaluateOnNewDocument(() => {
      navigator.storage.persist = async () => {
        window.hasAsked = true;
        return false;
      };
    });
  const tablet = await host.visit(undefined, { prepare });
  await saysReady(tablet);
  assert.equal(await tablet.page.evaluate(() => window.hasAsked), true);
});

test('what-if, look-back and the sheet work with no signal, though none was used with one', async (context) => {
  const host = await hosting(context);
  const tablet = await host.visit();
  const { page, press, select, type, widget, text, errors } = tablet;
  await saysReady(tablet);
  await page.setCacheEnabled(false);
  await reopenOffline(host, tablet);
  await widget((element) => void (element.asOf = '2026-12-25'));
  for (const label of ['堺市民割', '堺市', 'おうちプラン']) await press(label);
  await type('readingDay-readingDay', '10\t');
  await press('申込日');
  await type('answers-appliedOn-appliedOn', '2026/4/1\t');

  await select('total-month', '2026-10');
  for (const [id, typed] of Object.entries({ total: '9000', kwh: '300', discount: '300' }))
    await type(`total-${id}`, `${typed}\t`);
  assert.match(await text(), /割引されています/);

  for (const label of ['もしも', '引っ越したら']) await press(label);
  await type('what-if-supply-ends-on', '2027/1/10\t');
  // 300 on each of the nine bills from May to January.
  assert.match(await text(), /2,700円/);
  assert.match(await printedBy(page, () => press('印刷')), /2,700円.*供給条件の説明ではありません/);
  assert.deepEqual(errors, []);
});

test('the quote is a link away with no signal, and is on the sheet', async (context) => {
  const host = await hosting(context);
  const tablet = await host.visit();
  const { page, press, widget, text, errors } = tablet;
  await saysReady(tablet);
  await page.setCacheEnabled(false);
  await reopenOffline(host, tablet);
  await widget((element) => void (element.asOf = '2026-12-25'));
  for (const label of ['堺市民割', '堺市', 'おうちプラン', '電気代全体で', '従量電灯A']) await press(label);
  const said = /いまより.*約[\d,]+円/s;
  assert.match(await text(), said);
  assert.match(await printedBy(page, () => press('印刷')), said);
  assert.deepEqual(errors, []);
});
