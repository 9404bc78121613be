import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, minifySync } from 'vite';
import { NANTO } from '../support/households.js';
import { openPage } from '../support/page.js';
import { scratchFolder } from '../support/scratch.js';
import { serve } from '../support/serve.js';

const gzippedKb = (file) => gzipSync(readFileSync(file), { level: 9 }).length / 1000;

/** Gzipped kB: the script-tag file, and what a Vite app that imports the package fetches before each first screen. */
export async function measureSizes(browser) {
  const { folder, write } = scratchFolder();
  const screens = { cards: '', question: `programs="${NANTO}"` };
  write('app.js', `import ${JSON.stringify(resolve('dist/index.js'))};`);
  const input = Object.entries(screens).map(([name, attributes]) =>
    write(
      `${name}.html`,
      `<script type="module" src="./app.js"></script><denki-savings ${attributes}></denki-savings>`,
    ),
  );
  await build({ root: folder, configFile: false, logLevel: 'error', build: { rolldownOptions: { input } } });
  const server = await serve({ '/': join(folder, 'dist') });
  const sizes = { script: gzippedKb('dist/denki-savings.min.js') };
  for (const name of Object.keys(screens)) {
    const paths = new Set();
    const prepare = (page) => page.on('request', (request) => paths.add(new URL(request.url()).pathname));
    const { page, waitForText } = await openPage(browser, `${server.origin}/${name}.html`, { prepare });
    await waitForText('なんと');
    sizes[name] = [...paths]
      .filter((path) => path.endsWith('.js'))
      .reduce((total, path) => total + gzippedKb(join(folder, 'dist', path)), 0);
    await page.close();
  }
  server.close();
  return sizes;
}

const PARTS = {
  libraries: /node_modules/,
  'wording and programs': /wording\/|programs\//,
  widget: /widget\//,
  'engine, billing and files': /./,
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
