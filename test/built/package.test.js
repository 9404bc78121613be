import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { test } from 'node:test';
import { publint } from 'publint';

const read = (file) => readFileSync(file, 'utf8');
const SINGLE = 'dist/denki-savings.min.js';
const scripts = readdirSync('dist', { recursive: true })
  .map((name) => `dist/${name}`.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.js') && !file.startsWith('dist/site/'));
const mapOf = (file) => JSON.parse(read(`${file}.map`));
const librariesIn = (file) =>
  mapOf(file).sources.flatMap((source) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? []);

test('publint finds nothing', async () => {
  // Packing would run `prepare`, and rebuild dist under the other tests.
  assert.deepEqual((await publint({ pack: false })).messages, []);
});

test('source maps lead from a sentence to its line in our source', () => {
  const SENTENCE = 'The file is empty';
  const line = read('src/files/json.ts')
    .split('\n')
    .findIndex((text) => text.includes(SENTENCE));
  const holders = scripts.filter((file) => read(file).includes(SENTENCE) && !file.includes('/studio/'));
  assert.ok(holders.includes(SINGLE) && holders.length >= 5, holders.join());
  for (const file of holders) {
    assert.match(read(file), /\n\/\/# sourceMappingURL=\S+\.map\s*$/);
    const before = read(file).split(SENTENCE)[0].split('\n');
    const found = new SourceMap(mapOf(file)).findEntry(before.length - 1, before.at(-1).length);
    assert.deepEqual(
      [found.originalSource.replace(/^(\.\.\/)+/, ''), found.originalLine],
      ['src/files/json.ts', line],
      file,
    );
  }
});

test('the single file is ASCII, and holds the whole licence of each library in it', () => {
  const code = read(SINGLE);
  assert.equal(/.{0,40}[\u0080-\uffff]/.exec(code)?.[0], undefined);
  const libraries = new Set(librariesIn(SINGLE));
  for (const name of ['lit-html', 'zod', 'decimal.js', 'jsonc-parser']) assert.ok(libraries.has(name), name);
  const notices = code.slice(code.lastIndexOf('/*!')).split('\n## ');
  for (const name of libraries)
    assert.match(notices.find((notice) => notice.startsWith(`${name} - `)) ?? '', /Copyright[^]*WARRANT/i, name);
});

test('every library that a build holds has a notice beside it', () => {
  for (const file of scripts.filter((script) => existsSync(`${script}.map`))) {
    const notices = read(`${/^dist(\/split|\/studio)?/.exec(file)[0]}/THIRD-PARTY.md`);
    for (const name of librariesIn(file)) assert.ok(notices.includes(`## ${name} - `), `${file}: ${name}`);
  }
});

test('the manifest names only files that are shipped', () => {
  const paths = [...read('dist/custom-elements.json').matchAll(/"(?:path|module)": "(.+?)"/g)].map(([, path]) => path);
  assert.deepEqual([...new Set(paths)], ['dist/index.js']);
});

test('the JSX types take the element’s properties and events, and refuse a wrong one', () => {
  const options = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --jsx react-jsx'.split(' ');
  const printed = execFileSync(process.execPath, [
    'node_modules/typescript/bin/tsc',
    ...options,
    'test/package/app/jsx.tsx',
  ]);
  assert.equal(`${printed}`, '');
});

test('a host that compiles its zod schemas still gets an InputError', () => {
  const host = `
    import 'zod/compile';
    import { evaluate, programs } from 'denki-savings/engine';
    const program = programs['nanto-chiiki-ouen'];
    for (const amperes of [30, 35, 35])
      try {
        evaluate(program, { answers: { amperes } });
      } catch (error) {
        console.log(amperes, error.name, error.issues?.[0].path);
      }`;
  const printed = execFileSync(process.execPath, ['--input-type=module'], { input: host, encoding: 'utf8' });
  assert.equal(printed, '35 InputError answers.amperes\n'.repeat(2));
});
