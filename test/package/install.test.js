import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launch, openPage } from '../support/page.js';
import { scratchFolder } from '../support/scratch.js';
import { serve } from '../support/serve.js';
import { openStudio } from '../support/studio.js';

const { folder } = scratchFolder();
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const HOST_TOOLS = [
  `vite@${devDependencies.vite}`,
  `typescript@${devDependencies.typescript}`,
  'react@19',
  'react-dom@19',
  '@types/react@19',
];
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

// Both install the last commit, and not the working tree.
const SOURCES = {
  'npm pack'() {
    const clone = join(folder, 'clone');
    run('.', 'git', 'clone', '--quiet', '.', clone);
    return join(folder, run(clone, 'npm', 'pack', '--silent', '--pack-destination', folder).trim().split('\n').at(-1));
  },
  'a git URL': () => `git+${pathToFileURL(resolve('.'))}`,
};

const browser = await launch();
after(() => browser.close());

for (const [name, specifier] of Object.entries(SOURCES)) {
  test(`installed from ${name}`, async (context) => {
    const app = join(folder, name.replaceAll(' ', '-'));
    mkdirSync(app);
    cpSync('test/package/app', app, { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
    run(app, 'npm', 'install', '--no-audit', '--no-fund', specifier(), ...HOST_TOOLS);
    const server = await serve({ '/': app });
    context.after(server.close);
    const expectTotal = async (path, check) => {
      const opened = await openPage(browser, server.origin + path);
      await opened.waitForText('9,507円');
      await check?.(opened);
      assert.deepEqual(opened.errors, []);
    };

    await context.test('the engine runs in Node', () => assert.equal(run(app, 'node', 'server.js').trim(), '9507.24'));

    await context.test('the checker runs', () => {
      assert.match(
        run(app, 'npx', '--no', 'denki-savings', 'check', resolve('demo/campaigns/government-2026.json')),
        /ok/,
      );
    });

    await context.test('the studio runs', async (inner) => {
      const studio = spawn(process.execPath, ['node_modules/denki-savings/dist/cli.js', 'studio', '--port', '0'], {
        cwd: app,
      });
      inner.after(() => studio.kill());
      const [address] = /http\S+/.exec((await once(studio.stdout, 'data')).join());
      const clerk = await openStudio(browser, address);
      await clerk.open(resolve('src/programs/nanto-chiiki-ouen.json'));
      await clerk.preview.waitForText('176〜528円');
    });
    await context.test('the types and the manifest describe it', () => {
      run(
        app,
        'npx',
        '--no',
        '--',
        'tsc',
        '--noEmit',
        '--strict',
        '--module',
        'nodenext',
        '--jsx',
        'react-jsx',
        'types.ts',
        'jsx.tsx',
      );
      const manifest = JSON.parse(
        readFileSync(join(app, 'node_modules/denki-savings/dist/custom-elements.json'), 'utf8'),
      );
      const element = manifest.modules[0].declarations.find(({ tagName }) => tagName === 'denki-savings');
      assert.ok(element.attributes.some((attribute) => attribute.name === 'as-of'));
    });

    await context.test('it runs in a plain page', () => expectTotal('/plain.html'));

    await context.test('it runs in a Vite app, with React 19 as its host', async () => {
      run(app, 'npx', '--no', '--', 'vite', 'build', '--base', './');
      await expectTotal('/dist/index.html', async ({ page, press }) => {
        await press('回答を変更');
        await page.click('denki-savings >>> [aria-label*=料金プラン]');
        await press('その他のプラン');
        await press('プランB');
        await page.waitForFunction(() => document.querySelector('output').textContent === '0.00', { polling: 50 });
      });
    });
  });
}
