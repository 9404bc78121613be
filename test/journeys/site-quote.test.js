import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { launch, openPage } from '../support/page.js';
import { upload } from '../support/published.js';
import { scratchFolder } from '../support/scratch.js';
import { serve } from '../support/serve.js';
import { openStudio } from '../support/studio.js';

const POLL = { polling: 50, timeout: 15_000 };
const browser = await launch();
const studios = await serve({ '/': 'dist/studio' });
after(async () => {
  studios.close();
  await browser.close();
});

async function studioWith(...files) {
  const studio = await openStudio(browser, `${studios.origin}/`);
  for (const file of files) await studio.open(file);
  return studio;
}

async function published(studio) {
  await studio.press('公開');
  return unzipSync(readFileSync(await studio.save('公開用ファイルを作る')));
}

async function hosting(context, edition, habits) {
  const server = await serve({}, 0, habits);
  context.after(server.close);
  upload(server, edition);
  const profile = await browser.createBrowserContext();
  const visit = (path, options) => openPage(profile, server.origin + path, { waitsForWidget: false, ...options });
  return { server, visit };
}

const withCampaign = await published(await studioWith('test/fixtures/draft-version-3.json'));

const clerk = await studioWith('demo/mihon/prices.json');
await clerk.press('会社');
await clerk.fill({ 会社名: 'みほん電力' });
await clerk.press('見た目と文言');
await clerk.fill({
  見出し: '電気代を見直しませんか',
  申込みページのURL: 'https://example.jp/apply?plan={plan}',
  申込みボタンの文言: 'Webで申し込む',
});
const plansAlone = await published(clerk);

/** Three people, and nothing else known. */
async function reachQuote(visitor) {
  await visitor.waitForText('3人');
  await visitor.press('3人');
  await skipToQuote(visitor);
}

async function skipToQuote({ widget, press }) {
  for (let left = 6; !(await widget(({ shadowRoot }) => Boolean(shadowRoot.querySelector('.big-figure')))); left--) {
    assert.ok(left > 0, 'the questions never ended');
    await press('わからない');
  }
}

const textAt = ({ widget }, selector) =>
  widget(({ shadowRoot }, wanted) => shadowRoot.querySelector(wanted)?.textContent.replace(/\s+/g, ''), selector);

test('plans alone are published, and the example in the HTML is what such a home is quoted', async (context) => {
  const { visit } = await hosting(context, plansAlone);
  const plain = await visit('/w/', { prepare: (page) => page.setJavaScriptEnabled(false) });
  assert.equal(await textAt(plain, 'h2'), '電気代を見直しませんか');
  const [, plan, yen] = (await textAt(plain, '[data-example]')).match(/^例：3人世帯で「(.+?)」.*?(約[\d,]+円).*試算/);
  const live = await visit('/w/');
  await reachQuote(live);
  assert.match(await textAt(live, '.summary-of-quote'), new RegExp(`${plan}.*${yen}`));
  assert.equal(await textAt(live, '[data-example]'), undefined);
  assert.equal(await textAt(live, '[part=apply]'), 'Webで申し込む');
  const link = await live.widget(({ shadowRoot }) => shadowRoot.querySelector('[part=apply]').href);
  assert.match(link, /^https:\/\/example\.jp\/apply\?plan=[BFSN]1$/);
});

test('a tap on the first question counts before the script has come', async (context) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const { server } = await hosting(context, withCampaign, (request) => request.url.includes('/parts/') && held);
  const page = await browser.newPage();
  await page.goto(`${server.origin}/w/`, { waitUntil: 'domcontentloaded' });
  await page.click('denki-savings >>> .choice:nth-child(4) svg');
  release();
  await page.waitForSelector('denki-savings >>> .asks-yen', POLL);
  await page.click('denki-savings >>> .steps-so-far .link');
  const picked = await page.waitForSelector('denki-savings >>> .asks-people [aria-pressed=true]', POLL);
  assert.match(await picked.evaluate((button) => button.textContent), /4人/);
});

for (const width of [320, 1200]) {
  test(`nothing moves when the widget takes over, at ${width} px`, async (context) => {
    const { visit } = await hosting(context, withCampaign);
    const live = await visit('/w/', { width });
    await live.waitForText('受付中');
    const shifts = await live.page.evaluate(async () => {
      await new Promise((resolve) => setTimeout(resolve, 300));
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().reduce((total, { value }) => total + value, 0);
    });
    assert.ok(shifts < 0.001, `${shifts}`);
    const plain = await visit('/w/', { width, prepare: (page) => page.setJavaScriptEnabled(false) });
    const boxes = ({ widget }) =>
      widget(({ shadowRoot }) =>
        [...shadowRoot.querySelectorAll('h2, h3, [data-example], .opening img, button')].map((node) =>
          JSON.stringify(node.getBoundingClientRect()),
        ),
      );
    assert.ok((await boxes(plain)).length > 10);
    assert.deepEqual(await boxes(live), await boxes(plain));
  });
}

test('the HTML is true on any day, and has the logo in place of the name', () => {
  const html = strFromU8(withCampaign['index.html']);
  assert.doesNotMatch(html, /受付中|あと\d/);
  assert.match(html, /<h1><img src="logo-\w+\.png" alt="みほん電力"><\/h1>/);
});

test('the three pasted lines give the quote, in the colours of the site', async (context) => {
  const { server, visit } = await hosting(context, withCampaign);
  server.files.set(
    '/own.html',
    '<!doctype html><html lang="ja"><denki-savings data-offers></denki-savings><script src="/w/offers.js"></script><script src="/w/denki-savings.min.js"></script>',
  );
  const visitor = await visit('/own.html');
  await visitor.waitForText('例：3人世帯');
  await visitor.widget((widget) => (widget.requestUpdate(), widget.updateComplete));
  assert.match(await textAt(visitor, '[data-example]'), /^例/);
  const colour = await visitor.widget(({ shadowRoot }) => getComputedStyle(shadowRoot.querySelector('.gain')).color);
  assert.equal(colour, 'rgb(163, 0, 80)');
  await reachQuote(visitor);
});

test('a tablet with no signal quotes, and has the proposal to print', async (context) => {
  const { server, visit } = await hosting(context, plansAlone);
  const tablet = await visit('/w/tablet/');
  await tablet.page.waitForFunction(() => navigator.serviceWorker.controller, POLL);
  server.close();
  await tablet.page.setCacheEnabled(false);
  await tablet.page.reload();
  await tablet.waitForText('世帯の人数');
  await tablet.press('3人');
  await tablet.waitForText('QRコードで申し込む');
  await tablet.page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  assert.match(await textAt(tablet, '.print-only'), /みほん電力.*約[\d,]+円/);
});

test('an old zip keeps its cards until the clerk switches', async () => {
  const studio = await studioWith('test/fixtures/site-version-2.zip');
  const firstScreen = async () => strFromU8((await published(studio))['index.html']);
  assert.match(await firstScreen(), /<ul class="cards">/);
  await studio.press('見た目と文言');
  await studio.fill({ 最初の画面: '電気代の試算' });
  await studio.fill({ 見出し: '新しい見出し' });
  await studio.preview.waitForText('新しい見出し');
  assert.match(await textAt(studio.preview, '.opening'), /例：3人世帯.*約[\d,]+円/);
  assert.match(await firstScreen(), /class="question[^"]*asks-people/);
});

for (const colour of ['会社の色', 'おトクの色']) {
  test(`a faint ${colour} is refused with the reason, and can be darkened`, async () => {
    const studio = await studioWith('test/fixtures/draft-version-3.json');
    await studio.press('見た目と文言');
    // WCAG's formula gives this grey 4.48.
    await studio.fill({ [colour]: '#777777' });
    assert.match(await studio.text(), /要修正.*読みにくいため使えません.*4\.4で、4\.5以上/);
    await studio.press('公開');
    await studio.press('公開用ファイルを作る');
    assert.match(await studio.text('.notice'), /作れません/);
    await studio.press('見た目と文言');
    await studio.press('読める濃さにする');
    assert.doesNotMatch(await studio.text(), /要修正/);
  });
}

for (const file of ['test/fixtures/site-version-2.zip', 'test/fixtures/version-4/prices.json']) {
  test(`${file} replaces unpublished work only after asking, and the work can be had back`, async () => {
    const studio = await studioWith('test/fixtures/site-version-3.zip');
    const draft = () => studio.page.evaluate(() => JSON.parse(localStorage.getItem('denki-savings-studio')));
    await studio.press('見た目と文言');
    await studio.fill({ 見出し: '未公開の見出し' });
    const work = await draft();
    await (await studio.page.$('#open')).uploadFile(file);
    await studio.page.waitForSelector('dialog[open]');
    await studio.press('やめる');
    assert.deepEqual(await draft(), work);

    await studio.open(file);
    assert.notDeepEqual(await draft(), work);
    await studio.page.reload();
    await studio.press('この下書きに戻す');
    await studio.page.waitForFunction(() => {
      document.querySelector('dialog [value=yes]')?.click();
      return document.querySelector('.notice').innerText.includes('戻しました');
    }, POLL);
    assert.deepEqual(await draft(), work);
  });
}

test('work that is published is replaced with no question', async () => {
  await clerk.page.reload();
  await clerk.open('test/fixtures/site-version-2.zip');
  await clerk.open('test/fixtures/site-version-3.zip');
  assert.equal(await clerk.page.$('.replaced'), null);
});

test('plans alone have a 確認書, and their preview keeps its figure while a price is blank', async () => {
  const studio = await studioWith('demo/mihon/prices.json');
  await studio.press('会社');
  await studio.fill({ 会社名: 'みほん電力' });
  await studio.preview.waitForText('例：3人世帯');
  const example = await textAt(studio.preview, '[data-example]');
  await studio.press('確認書');
  assert.match(await studio.text(), /確認書を印刷[^]*ベーシック/);
  await studio.press('プランと単価');
  await studio.page.$eval('[id$="tariffs.0.energy.tiers.0.price"]', (input) => {
    input.value = '';
    input.dispatchEvent(new Event('input'));
  });
  await studio.preview.waitForText('例：3人世帯');
  assert.match(await studio.text('aside'), /その前の内容/);
  assert.equal(await textAt(studio.preview, '[data-example]'), example);
  assert.deepEqual(studio.preview.errors, []);
});

test('a draft that is reopened with a price blank has no figure in its preview', async () => {
  const studio = await studioWith('test/fixtures/draft-version-3.json');
  const draft = JSON.parse(readFileSync('test/fixtures/draft-version-3.json', 'utf8'));
  draft.prices.data.tariffs[0].energy.tiers[0].price = '';
  const { folder } = scratchFolder();
  writeFileSync(`${folder}/blank.json`, JSON.stringify(draft));
  await studio.open(`${folder}/blank.json`);
  for (const step of [() => {}, () => studio.page.reload()]) {
    await step();
    await studio.press('見た目と文言');
    assert.equal(await studio.page.$('denki-savings'), null);
    assert.match(await studio.text('aside'), /料金単価.*なくなると、ここに表示します/);
  }
});

test('ticking 併用できない changes the preview, and its result', async () => {
  const studio = await studioWith('test/fixtures/draft-version-2.json');
  const toggle = () => studio.page.$eval('[id$=".notWith"] label', (label) => label.click());
  // The draft has them tied from this side.
  await studio.press('堺市民割');
  await toggle();
  await studio.press('会社');
  await studio.press('ようこそ割');
  await studio.preview.waitForText('はい');
  await studio.preview.press('はい');
  await studio.preview.waitForText('1,560円');
  assert.doesNotMatch((await studio.text('aside')) + (await textAt(studio.preview, '.screen')), /併用/);
  await toggle();
  await studio.preview.waitForText('「堺市民割」とは併用できません');
  assert.match(await studio.text('aside'), /注意書き：「堺市民割」とは併用できません/);
});

test('a site of 470 shops opens again', async () => {
  const draft = JSON.parse(readFileSync('test/fixtures/draft-version-3.json', 'utf8'));
  const sources = Array.from({ length: 470 }, (_, at) => `${at}号店`);
  const file = `${scratchFolder().folder}/shops.json`;
  writeFileSync(
    file,
    JSON.stringify({ ...draft, company: { ...draft.company, siteUrl: 'https://example.jp/', sources } }),
  );
  const studio = await studioWith(file);
  await studio.press('燃料費調整');
  await studio.open(await studio.save('公開用ファイルを作る'));
  assert.match(await studio.text('.notice'), /を開きました/);
});
