import { gzipSync } from 'node:zlib';
import { openPage } from '../support/page.js';
import { publishEditions, publishFile, upload } from '../support/published.js';
import { serve } from '../support/serve.js';
import { percentile } from './timing.js';

const SLOW_PHONE = { download: 1_600_000 / 8, upload: 750_000 / 8, latency: 150 };
const PLAIN = '<!doctype html><meta charset="utf-8"><h1>なにわでんき</h1><p>3か月間、毎月520円割引</p>';

/** Gzipped kB by file: all that a customer of a site of two campaigns fetches on the way to a result, but for images. */
export async function measureSiteSize(browser, edition) {
  const fetched = new Set();
  const server = await serve({}, 0, ({ url }) => void fetched.add(url.slice(3).replace(/\?.*/, '')));
  upload(server, edition);
  const { page, press, waitForText } = await openPage(browser, `${server.origin}/w/index.html`);
  for (const label of ['対象かどうか', 'はい']) await press(label);
  await waitForText('1,560円');
  await page.close();
  server.close();
  const names = [...fetched].filter((name) => /\.(js|html)$/.test(name));
  return Object.fromEntries(names.map((name) => [name, gzipSync(edition[name], { level: 9 }).length / 1000]));
}

async function visitSlowly(browser, url, isWidget) {
  const profile = await browser.createBrowserContext();
  const prepare = (page) => Promise.all([page.emulateNetworkConditions(SLOW_PHONE), page.emulateCPUThrottling(4)]);
  const { page, waitForText } = await openPage(profile, url, {
    width: 375,
    height: 667,
    prepare,
    waitsForWidget: false,
  });
  if (isWidget) await waitForText('受付中');
  const measured = await page.evaluate(async () => {
    const ready = performance.now();
    await new Promise((resolve) => setTimeout(resolve, 500));
    const shifts = new PerformanceObserver(() => {});
    shifts.observe({ type: 'layout-shift', buffered: true });
    const [{ startTime: yen }] = performance.getEntriesByName('first-contentful-paint');
    return { yen, ready, shift: shifts.takeRecords().reduce((total, { value }) => total + value, 0) };
  });
  await profile.close();
  return measured;
}

/** The medians of five first visits on a slow phone, beside a page of plain HTML. The yen is in the first paint of both. */
async function measureVisits(browser, edition) {
  const server = await serve({}, 0, (_, response) => void response.setHeader('content-encoding', 'gzip'));
  upload(server, edition);
  server.files.set('/plain.html', PLAIN);
  const [plain, site] = [[], []];
  while (site.length < 5) {
    plain.push(await visitSlowly(browser, `${server.origin}/plain.html`));
    site.push(await visitSlowly(browser, `${server.origin}/w/`, true));
  }
  server.close();
  const median = (visits, key) =>
    percentile(
      visits.map((visit) => visit[key]),
      0.5,
    );
  return {
    plain: median(plain, 'yen'),
    ...Object.fromEntries(['yen', 'ready', 'shift'].map((key) => [key, median(site, key)])),
  };
}

/** A site that starts with the home, and has a logo and a picture. */
export const measureQuoteSite = async (browser) =>
  measureVisits(browser, await publishFile(browser, 'test/fixtures/draft-version-3.json'));

/** A site that starts with cards. */
export async function measureSite(browser) {
  const [edition] = await publishEditions(browser);
  return { ...(await measureVisits(browser, edition)), sizes: await measureSiteSize(browser, edition) };
}
