import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { strFromU8 } from 'fflate';
import { launch, openPage } from '../support/page.js';
import { publishEditions, upload } from '../support/published.js';
import { scratchFolder } from '../support/scratch.js';
import { serve } from '../support/serve.js';

const POLL = { polling: 50, timeout: 15_000 };
const BUNDLED = /なんと|東北電力|中部電力/;
const browser = await launch();
const [first, second] = await publishEditions(browser);
after(() => browser.close());

async function hosting(context, habits, edition = first) {
  const server = await serve({}, 0, habits);
  context.after(server.close);
  upload(server, edition);
  const profile = await browser.createBrowserContext();
  const visit = (path, options) => openPage(profile, server.origin + path, { waitsForWidget: false, ...options });
  return { server, visit };
}

const controlled = ({ page }) => page.waitForFunction(() => navigator.serviceWorker.controller, POLL);
const pastedLines = (folder) =>
  `<denki-savings data-offers></denki-savings><script src="${folder}offers.js"></script><script src="${folder}denki-savings.min.js"></script>`;

test('the first screen is in the HTML, true on any day, and a tap on it is not lost', async (context) => {
  const html = strFromU8(first['index.html']);
  assert.match(
    html,
    /name="description" content="ようこそ割（2026年1月1日〜.*520円.*堺市民割.*300円[^]*og:description/,
  );
  assert.doesNotMatch(html, /受付中|あと\d/);

  let release;
  const held = new Promise((resolve) => (release = resolve));
  const { server } = await hosting(context, (request) => request.url.includes('/parts/') && held);
  const page = await browser.newPage();
  await page.goto(`${server.origin}/w/`, { waitUntil: 'domcontentloaded' });
  await page.click('denki-savings >>> .card:nth-child(2) button');
  release();
  await page.waitForFunction(
    () => document.querySelector('denki-savings').shadowRoot.textContent.includes('市区町村'),
    POLL,
  );
});

test('the script moves no card, and fetches nothing of other companies, staff or the checker', async (context) => {
  const fetched = [];
  const { visit } = await hosting(context, (request) => void fetched.push(request.url));
  const boxes = ({ widget }) =>
    widget(({ shadowRoot }) =>
      [...shadowRoot.querySelectorAll('h2, h3, .teaser, .card button')].map((node) =>
        Math.round(node.getBoundingClientRect().top),
      ),
    );
  const plain = await visit('/w/', { width: 375, prepare: (page) => page.setJavaScriptEnabled(false) });
  const live = await visit('/w/', { width: 375 });
  await live.waitForText('受付中');
  assert.deepEqual(await boxes(live), await boxes(plain));
  for (const label of ['対象かどうか', 'はい']) await live.press(label);
  await live.waitForText('1,560円');
  const code = fetched.filter((url) => url.includes('/parts/')).map((url) => strFromU8(first[url.slice(3)]));
  assert.doesNotMatch(code.join(), /nanto-chiiki-ouen|tohoku-kaedoki|Next customer|_zod/);
});

test('a tablet takes all of an upload or none of it, in any order, and tries again', async (context) => {
  const { server, visit } = await hosting(
    context,
    (_, response) => void response.setHeader('cache-control', 'max-age=3600'),
  );
  const tablet = await visit('/w/tablet/');
  await controlled(tablet);
  await tablet.waitForText('堺市民割');
  const editionShown = () => tablet.widget(({ edition }) => edition);
  const old = await editionShown();
  const look = () =>
    tablet.page.evaluate(async () => {
      const registration = await (await navigator.serviceWorker.ready).update();
      while (registration.installing) await new Promise((resolve) => setTimeout(resolve, 50));
      return Boolean(registration.waiting);
    });

  upload(server, second, ['tablet/sw.js']);
  assert.equal(await look(), false);
  upload(server, second);
  const core = Object.keys(second).find((name) => name.includes('/widget-'));
  server.files.set(`/w/${core}`, second[core].subarray(0, 50_000));
  assert.equal(await look(), false);
  await tablet.page.reload();
  await tablet.waitForText('堺市民割');
  assert.equal(await editionShown(), old);

  upload(server, second);
  await Promise.all([tablet.page.waitForNavigation(), tablet.widget((element) => element.reset())]);
  await tablet.waitForText('堺市民割');
  await tablet.press('堺市民割');
  await tablet.waitForText('毎月400円');
});

async function showsNewAmount(visitor) {
  await visitor.waitForText('堺市民割');
  await visitor.press('堺市民割');
  await visitor.waitForText('毎月400円');
}

const wipeAndReload = ({ page, widget }) =>
  Promise.all([page.waitForNavigation(), widget((element) => element.reset())]);
const saysOnlineOnly = ({ page }) => page.$eval('header', ({ innerText }) => innerText.includes('圏外ではまだ'));

test('a tablet takes an upload through a cache that keeps every script by its URL', async (context) => {
  const cached = new Map();
  const { server, visit } = await hosting(context, ({ url }, response) => {
    const [path] = url.split('?');
    if (!path.endsWith('.js')) return;
    if (!cached.has(url)) cached.set(url, server.files.get(path));
    response.setHeader('content-type', 'text/javascript').end(cached.get(url));
  });
  const tablet = await visit('/w/tablet/');
  await controlled(tablet);
  await tablet.waitForText('堺市民割');
  assert.equal(await saysOnlineOnly(tablet), false);
  upload(server, second);
  await wipeAndReload(tablet);
  await showsNewAmount(tablet);
});

test('a tablet with no worker says that it needs a signal, and still takes an upload', async (context) => {
  const { server, visit } = await hosting(context);
  const prepare = (page) => page.evaluateOnNewDocument(() => delete Navigator.prototype.serviceWorker);
  const tablet = await visit('/w/tablet/', { prepare });
  await tablet.waitForText('堺市民割');
  assert.equal(await saysOnlineOnly(tablet), true);
  upload(server, second);
  await wipeAndReload(tablet);
  await showsNewAmount(tablet);
});

test('a tab that was left open takes an upload on return, unless it holds answers', async (context) => {
  const { server, visit } = await hosting(context);
  const comeBack = ({ page }) => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  const customer = await visit('/w/');
  await customer.waitForText('受付中');
  for (const label of ['対象かどうか', 'はい']) await customer.press(label);
  upload(server, second);
  await Promise.all([customer.page.waitForResponse((response) => /edition/.test(response.url())), comeBack(customer)]);
  await customer.page.waitForNetworkIdle();
  assert.match(await customer.text(), /1,560円/);
  await wipeAndReload(customer);
  // The amount is in the HTML. Only 受付中 shows that the script is listening.
  await customer.waitForText('受付中');
  await customer.waitForText('400円');
  upload(server, first);
  await Promise.all([customer.page.waitForNavigation(), comeBack(customer)]);
  await customer.waitForText('300円');
});

test('a tablet with no worker is not reloaded over an unfinished field', async (context) => {
  const { server, visit } = await hosting(context);
  const prepare = (page) => page.evaluateOnNewDocument(() => delete Navigator.prototype.serviceWorker);
  const { page, widget, waitForText } = await visit('/w/tablet/', { prepare });
  await waitForText('試算日');
  const typed = () => widget(({ shadowRoot }) => shadowRoot.querySelector('input[type=text]').value);
  const before = await typed();
  await page.type('denki-savings >>> input[type=text]', '8');
  upload(server, second);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await page.waitForNetworkIdle();
  assert.equal(await typed(), `${before}8`);
});

test('a shared result is still there after a reload', async (context) => {
  const { visit } = await hosting(context);
  const sender = await visit('/w/');
  await sender.waitForText('受付中');
  for (const label of ['対象かどうか', 'はい']) await sender.press(label);
  await sender.press('保存・送る');
  await sender.waitForText('リンクには');
  await sender.press('QRコード');
  const { pathname, hash } = new URL(
    await sender.widget(({ shadowRoot }) => shadowRoot.querySelector('[data-link]').href),
  );
  const phone = await visit(pathname + hash);
  await phone.waitForText('条件と前提');
  await phone.page.reload();
  await phone.waitForText('条件と前提');
  await phone.widget((element) => element.addEventListener('denki-result', () => (window.isReopened = true)));
  await phone.page.goBack();
  await phone.waitForText('受付中');
  // The link is not opened again, over what has been answered since.
  await phone.page.evaluate(() => history.forward());
  await phone.page.waitForNetworkIdle();
  await phone.widget((element) => element.requestUpdate());
  await phone.page.waitForNetworkIdle();
  assert.equal(await phone.page.evaluate(() => window.isReopened), undefined);
});

test('the pages read right on a host that declares Shift_JIS', async (context) => {
  const { visit } = await hosting(context, ({ url }, response) => {
    if (url === '/w/') response.setHeader('content-type', 'text/html; charset=Shift_JIS').end(first['index.html']);
  });
  assert.match(await (await visit('/w/')).page.title(), /^電気料金の割引を調べる/);
});

test('on a host that sends only Last-Modified, a returning customer gets the new amounts', async (context) => {
  const { server, visit } = await hosting(
    context,
    (_, response) => void response.setHeader('last-modified', 'Wed, 01 Jan 2020 00:00:00 GMT'),
  );
  server.files.set('/own.html', pastedLines('/w/'));
  for (const path of ['/w/', '/own.html']) await (await visit(path)).waitForText('受付中');
  upload(server, second);
  for (const path of ['/w/', '/own.html']) await (await visit(path)).waitForText('毎月400円');
});

test('a customer who comes during an upload is told so, and then gets all of it', async (context) => {
  const { server, visit } = await hosting(
    context,
    (_, response) => void response.setHeader('cache-control', 'max-age=3600'),
    {},
  );
  upload(server, second, ['index.html', 'offers.js', 'edition.js']);
  const customer = await visit('/w/');
  await customer.page.waitForFunction(() => document.body.textContent.includes('読み込めません'), POLL);
  upload(server, second);
  await customer.waitForText('受付中');
});

test('a loader that an upload left half written is fetched again', async (context) => {
  const { server, visit } = await hosting(
    context,
    (_, response) => void response.setHeader('cache-control', 'max-age=3600'),
  );
  server.files.set('/w/offers.js', first['offers.js'].subarray(0, 200));
  const customer = await visit('/w/');
  upload(server, first);
  await customer.waitForText('受付中');
});

test('the pasted lines work under a nonce and Trusted Types, in a shadow root, and beside an older widget', async (context) => {
  const { server, visit } = await hosting(context);
  const policy = `<meta http-equiv="content-security-policy" content="script-src 'nonce-a'; require-trusted-types-for 'script'">`;
  const older = `<script>customElements.define('denki-savings', class extends HTMLElement {})</script>`;
  const lines = pastedLines('/w/');
  const shadowed = lines.replace(/<denki.*savings>/, '<div><template shadowrootmode="open">$&</template></div>');
  for (const markup of [policy + lines.replaceAll('<script', '<script nonce="a"'), shadowed, lines + older]) {
    server.files.set('/own.html', markup);
    await (await visit('/own.html')).page.waitForSelector('>>> .card .badge.open', { visible: true, timeout: 15_000 });
  }
});

test('the pasted lines serve a widget that a router makes again, with offers.js or without', async (context) => {
  const { server, visit } = await hosting(context);
  server.files.set('/own.html', pastedLines('/w/'));
  for (const missing of ['', '/w/offers.js']) {
    server.files.delete(missing);
    const host = await visit('/own.html');
    await host.waitForText('堺市民割');
    await host.page.evaluate(() => (document.body.innerHTML = '<denki-savings data-offers></denki-savings>'));
    await host.waitForText('堺市民割');
    assert.doesNotMatch(await host.text(), BUNDLED);
  }
});

test('the general widget shows no bundled program in a site’s element, and takes the site’s when they come', async (context) => {
  const { server, visit } = await hosting(context);
  server.files.set('/general.js', readFileSync('dist/denki-savings.min.js'));
  server.files.set('/own.html', '<script src="/general.js"></script><denki-savings data-offers></denki-savings>');
  const host = await visit('/own.html');
  await host.waitForText('読み込んでいます');
  assert.doesNotMatch(await host.text(), BUNDLED);
  await host.page.addScriptTag({ url: '/w/offers.js' });
  await host.waitForText('堺市民割');
});

test('a page works at a clean URL of its own, and in a redirected folder with a dot', async (context) => {
  const { visit } = await hosting(
    context,
    (request) => void (request.url = request.url.replace(/^\/v1\.2\/?/, '/w/').replace(/\/sim$/, '/')),
  );
  for (const path of ['/w/sim', '/v1.2']) await (await visit(path)).waitForText('受付中');
});

test('both pages work on a host that redirects /w/index.html to /w', async (context) => {
  const { visit } = await hosting(context, (request, response) => {
    if (request.url.endsWith('/index.html')) response.writeHead(301, { location: request.url.slice(0, -11) }).end();
    else if (/^\/w(\/tablet)?$/.test(request.url)) request.url += '/';
  });
  await (await visit('/w/index.html')).waitForText('受付中');
  const tablet = await visit('/w/tablet/index.html');
  await tablet.waitForText('次のお客さま');
  await tablet.page.waitForFunction(async () => (await navigator.serviceWorker.getRegistration())?.active, POLL);
  await tablet.widget((element) => element.reset());
  await controlled(tablet);
});

test('behind Basic authentication the tablet gets its manifest and its worker', async (context) => {
  const { visit } = await hosting(context, (request, response) => {
    if (!request.headers.authorization) response.writeHead(401, { 'www-authenticate': 'Basic' }).end();
  });
  const tablet = await visit('/w/tablet/', {
    prepare: (page) => page.authenticate({ username: 'shop', password: 'test' }),
  });
  const { data } = await (await tablet.page.createCDPSession()).send('Page.getAppManifest');
  assert.equal(JSON.parse(data).display, 'standalone');
  await controlled(tablet);
});

test('the customers’ page works from a folder on disk', async () => {
  const { folder } = scratchFolder();
  for (const [name, bytes] of Object.entries(first)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  await (await openPage(browser, pathToFileURL(join(folder, 'index.html')).href)).waitForText('受付中');
});
