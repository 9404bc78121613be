import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, minifySync } from 'vite';
import { openPage } from '../support/page.js';
import { serve } from '../support/serve.js';

/** The path to a customer's result, gzipped. The benchmark shows the goal, and tests fail only above the limit. */
export const BUDGET_KB = { goal: 140, limit: 160 };

const gzippedKb = (file) => gzipSync(readFileSync(file), { level: 9 }).length / 1000;

/** Gzipped kB: the single file, and what a Japanese customer has fetched of the split build by each screen. */
export async function measureSizes(browser) {
  const server = await serve({ '/': 'dist' });
  server.files.set(
    '/index.html',
    '<script type="module" src="/split/denki-savings.js"></script><denki-savings as-of="2026-12-20" share-url="/"></denki-savings>',
  );
  const paths = new Set();
  // The sheet is asked for only once the result is on screen.
  const fetched = () =>
    [...paths]
      .filter((path) => path.endsWith('.js') && !path.includes('/sheet-'))
      .reduce((total, path) => total + gzippedKb(`dist${path}`), 0);
  const prepare = (page) => page.on('request', (request) => paths.add(new URL(request.url()).pathname));
  const { page, press, waitForText } = await openPage(browser, `${server.origin}/`, { prepare });
  await waitForText('176〜528円');
  const cardsWithFigures = fetched();
  for (const label of ['対象かどうか', 'いま活動', 'いいえ', 'なし', 'プランB', '30 A']) await press(label);
  await waitForText('9,507円');
  await page.close();
  server.close();
  // The entry imports nothing before it draws the cards.
  return {
    script: gzippedKb('dist/denki-savings.min.js'),
    cards: gzippedKb('dist/split/denki-savings.js'),
    cardsWithFigures,
    result: fetched(),
  };
}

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
