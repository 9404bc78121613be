import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import Ajv from 'ajv';
import { runCli, scratchFolder } from '../support/scratch.js';

const { write } = scratchFolder();
const jsonIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => `${folder}/${name}`);
const PROGRAMS = [...jsonIn('src/programs'), ...jsonIn('demo/campaigns')];
const PRICES = 'src/prices/areas/chubu.json';
const tohoku = readFileSync('src/programs/tohoku-kaedoki-2024.json', 'utf8');
const read = (file) => JSON.parse(readFileSync(file, 'utf8'));

test('check passes the bundled files and the examples', () => {
  const { status, stdout } = runCli('check', '--strict', ...PROGRAMS, PRICES);
  assert.equal(status, 0);
  assert.equal(stdout.match(/: ok/g).length, PROGRAMS.length + 1);
});

test('check reads UTF-16 from Windows', () => {
  assert.equal(runCli('check', write('wide.json', Buffer.from(`\ufeff${tohoku}`, 'utf16le'))).status, 0);
});

test('check gives the place and the cause, goes on to the next file, and fails', () => {
  const broken = tohoku.replace('"to": "2024-12-26"', '"to": "2023-12-26"');
  const line = broken.split('\n').findIndex((text) => text.includes('2023-12-26')) + 1;
  const wrongRate = write('rate.json', tohoku.replace('"15"', '"12"'));
  const { status, stderr, stdout } = runCli(
    'check',
    write('window.json', broken),
    'missing.json',
    'src',
    wrongRate,
    PRICES,
  );
  assert.equal(status, 1);
  assert.match(stderr, new RegExp(`window.json:${line}: window.to: Ends .* before it starts`));
  assert.match(
    stderr,
    /missing.json: No such file\nsrc: Not a file\n.*examples.0.expect.total: .*expects 3000.00.*2400.00/,
  );
  assert.match(stdout, /chubu.json: ok/);
  assert.match(runCli('check', '--lang', 'ja', wrongRate).stderr, /期待値は 3000.00/);
});

test('a warning fails only with --strict', () => {
  const file = write('stale.json', tohoku.replace('15%割引', '12%割引'));
  const [lax, strict] = [runCli('check', file), runCli('check', '--strict', file)];
  assert.deepEqual([lax.status, strict.status], [0, 1]);
  assert.match(lax.stderr, /stale.json:\d+: warning: summary.ja: Says "12%"/);
});

test('a warning fails --strict only for files as new as it is', () => {
  const stored = readdirSync('test/fixtures', { recursive: true }).filter((name) => /^version-\d+.+\.json$/.test(name));
  assert.ok(stored.length >= 19);
  assert.equal(runCli('check', '--strict', ...stored.map((name) => `test/fixtures/${name}`)).status, 0);
  const boastful = { ...JSON.parse(tohoku), summary: '業界最安です' };
  for (const file of [read('test/fixtures/version-1/prices.json'), boastful]) {
    const [older, newer] = [2, 3].map((version) =>
      runCli('check', '--strict', write('dated.json', JSON.stringify({ ...file, version }))),
    );
    assert.deepEqual([older.status, newer.status], [0, 1]);
    assert.match(older.stderr, /warning: [^]*newer than the file's format version \(2\)/);
  }
});

test('a warning says how to accept it, and --strict then passes', () => {
  const stale = tohoku.replace('15%割引', '12%割引');
  const [line] = runCli('check', write('stale.json', stale)).stderr.match(/"accepted": \[.*\]/);
  const { status, stdout } = runCli('check', '--strict', write('accepted.json', stale.replace('{', `{${line},`)));
  assert.equal(status, 0);
  assert.match(stdout, /1 accepted/);
});

test('check reads price files together, where one follows a plan of another', () => {
  const whole = read('test/fixtures/version-4/prices.json');
  const part = (plan, fuel) =>
    write(
      `${plan}.json`,
      JSON.stringify({
        ...whole,
        plans: undefined,
        areas: undefined,
        tariffs: whole.tariffs.filter((one) => one.plan === plan),
        examples: whole.examples.filter((one) => one.plan === plan),
        fuel,
      }),
    );
  const follower = part('night', [{ plans: ['night'], follows: 'gas-set' }]);
  const alone = runCli('check', follower);
  assert.equal(alone.status, 1);
  assert.match(alone.stderr, /night.json:1: fuel.0.follows: No price file has the plan "gas-set"/);
  const together = runCli('check', '--strict', follower, part('gas-set', whole.fuel.slice(1, 3)));
  assert.deepEqual([together.status, together.stdout.match(/ok \(1 example\)/g).length], [0, 2]);
  const circle = runCli('check', follower, part('gas-set', [{ plans: ['gas-set'], follows: 'night' }]));
  assert.equal(circle.status, 1);
  assert.match(circle.stderr, /in a circle: night → gas-set → night/);
});

test('a wrong command gets the usage, and status 2', () => {
  for (const args of [[], ['check'], ['chek', 'a'], ['check', '--lax', 'a'], ['schema', 'constructor']]) {
    const { status, stderr } = runCli(...args);
    assert.deepEqual([status, stderr.includes('Usage:')], [2, true]);
  }
});

test('the JSON Schemas accept our files and catch a slip', () => {
  const isProgram = new Ajv().compile(read('dist/program.schema.json'));
  assert.deepEqual(
    PROGRAMS.filter((file) => !isProgram(read(file))),
    [],
  );
  assert.equal(isProgram(JSON.parse(tohoku.replace('"15"', '15'))), false);
  const slips = [
    ['endsOn', 'endOn'],
    ['2024-12-26', '2025-02-29'],
    ['"15"', '"150"'],
    ['"basic", "energy"', '"basic", "basic"'],
    ['"clause": "3" }', '"automatic": true }'],
    ['"planStartsOn"', '"constructor"'],
  ];
  for (const [right, wrong] of slips) assert.equal(isProgram(JSON.parse(tohoku.replace(right, wrong))), false, wrong);
  assert.equal(isProgram({ ...JSON.parse(tohoku), conditions: [{ test: 'applied' }] }), false);
  assert.equal(new Ajv().compile(read('dist/prices.schema.json'))(read(PRICES)), true);
});

test('check finds a notWith among the files that it is given', () => {
  const rival = write('rival.json', JSON.stringify({ ...JSON.parse(tohoku), id: 'rival' }));
  const own = write('own.json', JSON.stringify({ ...JSON.parse(tohoku), id: 'own', notWith: ['rival'] }));
  assert.match(runCli('check', own).stderr, /notWith\.0: None of the files checked has the id "rival"/);
  assert.doesNotMatch(runCli('check', own, rival).stderr, /notWith/);
});
