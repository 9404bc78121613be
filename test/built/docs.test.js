import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { runCli, scratchFolder } from '../support/scratch.js';
import { useSite } from '../support/site.js';

const site = useSite();
const { write } = scratchFolder();
const read = (file) => readFileSync(file, 'utf8');
const filesIn = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);
const PAGES = ['README.md', ...filesIn('docs').filter((file) => file.endsWith('.md'))];
const { scripts } = JSON.parse(read('package.json'));

const RUNNERS = {
  /** Each `expression; // → value` is an assertion, and each must be reached. */
  js(code) {
    const checked = code.replace(/^(\s*)(.+); \/\/ → (.+)$/gm, '$1assert.deepEqual($2, $3); console.log("ok");');
    const printed = execFileSync(process.execPath, ['--input-type=module'], {
      input: `import assert from 'node:assert/strict';\n${checked}`,
      encoding: 'utf8',
    });
    assert.equal(printed, 'ok\n'.repeat(code.match(/→/g).length));
  },
  json(code) {
    const { stdout, stderr } = runCli('check', write('sample.json', code));
    assert.match(stdout + stderr, /ok \(\d examples?\)/);
  },
  async html(code) {
    // A site's lines name its own address. test/journeys/site.test.js runs them against a published site.
    if (code.includes('data-offers')) return assert.match(code, /offers\.js[^]*denki-savings\.min\.js/);
    site.server.files.set('/denki-savings.min.js', read('dist/denki-savings.min.js'));
    site.server.files.set('/campaigns/government-2026.json', read('demo/campaigns/government-2026.json'));
    for (const file of filesIn('demo/mihon')) site.server.files.set(file.replace('demo', ''), read(file));
    site.server.files.set('/sample.html', `<!doctype html>${code}`);
    const { page, errors } = await site.open('/sample.html');
    // Polled, since a wait for a selector sees no change inside a shadow root.
    await page.waitForFunction(
      () => document.querySelector('denki-savings').shadowRoot?.querySelector('[data-heading]'),
      { polling: 50 },
    );
    assert.deepEqual([errors, await page.$('denki-savings >>> [role=alert]')], [[], null]);
  },
  sh(code) {
    for (const line of code.trim().split('\n')) assert.ok(scripts[/^npm (?:run )?(\S+)/.exec(line)[1]], line);
  },
};

for (const page of PAGES) {
  [...read(page).matchAll(/^```(\w*)\n(.*?)^```/gms)].forEach(([, language, code], index) => {
    test(`${page}: sample ${index + 1} (${language}) runs`, () => RUNNERS[language](code));
  });
}

test('every link in the manual leads to a file', () => {
  const targets = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  assert.deepEqual(
    targets.filter((target) => !existsSync(target)),
    [],
  );
});

test('every test that the clause tables name exists', () => {
  const tests = [...filesIn('test/programs'), 'test/fixtures/cases.json'].map(read).join('');
  const titles = [...read('docs/clauses.md').matchAll(/“(.+?)”/g)].map(([, title]) => title);
  assert.ok(titles.length > 30);
  assert.deepEqual(
    titles.filter((title) => !tests.includes(title)),
    [],
  );
});
