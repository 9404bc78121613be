import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, minifySync } from 'vite';
import { openPage } from '../support/page.js';
import { serve } from '../support/serve.js';

/** The path to a customer's result or quote, gzipped. The benchmark shows the goal, and tests fail only above the limit. */
export const BUDGET_KB = { goal: 140, limit: 160 };

const gzippedKb = (file) => gzipSync(readFileSync(file), { level: 9 }).length / 1000;

/**
 * Drives a page with the split build. `measure` can ask for the gzipped kB of the scripts fetched so far.
 * The chunks named in `later` are asked for only once the result is on screen. They are held back, to show that it does without them.
 */
async function onSplitBuild(browser, attributes, later, measure) {
  const paths = new Set();
  const server = await serve({ '/mihon/': 'demo/mihon', '/': 'dist' }, 0, async ({ url }) => {
    if (later.some((name) => url.includes(`/${name}-`))) await new Promise(() => {});
    if (url.endsWith('.js')) paths.add(url);
  });
  server.files.set(
    '/index.html',
    `<script type="module" src="/split/denki-savings.js"></script><denki-savings as-of="2026-12-20" share-url="/" ${attributes}></denki-savings>`,
  );
  const fetched = (only = /./) =>
    [...paths].filter((path) => only.test(path)).reduce((total, path) => total + gzippedKb(`dist${path}`), 0);
  const opened = await openPage(browser, `${server.origin}/`);
  try {
    return await measure(opened, fetched);
  } finally {
    await opened.page.close();
    server.close();
  }
}

/** Taps the last answer with no wait for the widget to settle, which it cannot while a part is held back. */
const finish = ({ widget }, label) =>
  widget(
    (element, wanted) =>
      [...element.shadowRoot.querySelectorAll('button, label.choice')]
        .find((one) => one.innerText.trim() === wanted)
        .click(),
    label,
  );

/** Gzipped kB: the single file, and what a Japanese customer has fetched of the split build by each screen. */
export const measureSizes = (browser) =>
  onSplitBuild(browser, '', ['sheet'], async (opened, fetched) => {
    await opened.waitForText('176〜528円');
    const cardsWithFigures = fetched();
    for (const label of ['対象かどうか', 'いま活動', 'いいえ', 'なし', 'プランB']) await opened.press(label);
    await finish(opened, '30 A');
    await opened.waitForText('9,507円');
    // The entry imports nothing before it draws the cards.
    return {
      script: gzippedKb('dist/denki-savings.min.js'),
      cards: gzippedKb('dist/split/denki-savings.js'),
      cardsWithFigures,
      result: fetched(),
    };
  });

/** The chunks that read and check a file. A published page has its files checked beforehand. */
const CHECKER = /\/(document|metered-use|date)-/;

const MIHON = readdirSync('demo/mihon').map((name) => `/mihon/${name}`);

/** The same for the quote, on a page that gives its own files, and so also fetches the code that checks them. */
export const measureQuoteSize = (browser) =>
  onSplitBuild(
    browser,
    `view="quote" src="${MIHON.join(' ')}"`,
    ['proposal', 'qr-code', 'journey'],
    async (opened, fetched) => {
      await opened.waitForText('4人');
      for (const label of ['4人', '16,000円', '従量電灯B', '40 A']) await opened.press(label);
      await finish(opened, '結果を見る');
      await opened.waitForText('おすすめ');
      return { quote: fetched(), checker: fetched(CHECKER) };
    },
  );

const PARTS = {
  libraries: /node_modules/,
  'wording and programs': /wording\/|programs\//,
  widget: /widget\//,
  'interview and typed text': /interview\/|typing\//,
  'engine and estimate': /engine\/|prices\/|estimate\//,
  'formats, files and basics': /./,
};

/** Each part's share of the script, in percent, when it is minified and gzipped alone. */
export async function measureScriptParts() {
  const [{ output }] = await build({ mode: 'script', build: { write: false, minify: false } });
  const partOf = (id) => Object.keys(PARTS).find((name) => PARTS[name].test(id));
  const sizes = Object.keys(PARTS).map((name) => {
    const code = Object.entries(output[0].modules).flatMap(([id, module]) => (partOf(id) === name ? module.code : []));
    return [name, gzipSync(minifySync('part.js', `(() => {${code.join('\n')}})()`, { compress: false }).code).length];
  });
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  return sizes.map(([name, size]) => [name, Math.round((100 * size) / total)]);
}
