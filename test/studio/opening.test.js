import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { writeDraft } from '../../src/studio/project/draft-file.ts';
import { openFile, openFiles } from '../../src/studio/project/open-file.ts';
import { sourceFiles } from '../../src/studio/project/site-file.ts';
import { bytesOf, entered, projectOf, readJson } from '../support/projects.js';

const thisSeason = projectOf(readJson('demo/campaigns/gas-set.json'));
const lastSeason = entered(thisSeason, { 'campaigns.0.data.discount.rules.0.value': '55' });
const filesOf = (project, folder = '') =>
  Object.fromEntries(Object.entries(sourceFiles(project)).map(([name, text]) => [folder + name, bytesOf(text)]));
const amountIn = (project) => project.campaigns[0].data.discount.rules[0].value;
const indexOf = (zip, text) => Buffer.from(zip).indexOf(text, 0, 'latin1');

test('of two sites in a zip, the top one opens', () =>
  assert.equal(amountIn(openFile(zipSync({ ...filesOf(lastSeason, 'old/'), ...filesOf(thisSeason) }))), '102'));

test('an unpacked folder opens, and its index alone says how', async () => {
  const files = Object.entries(filesOf(thisSeason, 'site/')).map(([path, bytes]) =>
    Object.assign(new File([bytes], path.split('/').at(-1)), { webkitRelativePath: path }),
  );
  assert.equal(amountIn(await openFiles(files)), '102');
  assert.throws(() => openFile(filesOf(thisSeason)['studio.json']), /whole folder/);
});

test('a password is named, and a changed bit is refused', () => {
  const stored = () => zipSync(filesOf(thisSeason), { level: 0 });
  const [locked, changed] = [stored(), stored()];
  locked[indexOf(locked, 'PK\x01\x02') + 8] |= 1;
  changed[indexOf(changed, '"value": "102"') + 10] ^= 4;
  assert.throws(() => openFile(locked), /password/);
  assert.throws(() => openFile(changed), /damaged/);
});

const causeOf = (bytes) => {
  try {
    openFile(bytes);
  } catch ({ issues: [{ messageJa }] }) {
    return messageJa;
  }
};

test('31 campaigns are named as the cause, in a draft and in a zip', () => {
  const [{ data }] = thisSeason.campaigns;
  const campaigns = Array.from({ length: 31 }, (_, at) => ({ data: { ...data, id: `campaign-${at}` } }));
  const project = { ...thisSeason, campaigns };
  for (const bytes of [bytesOf(writeDraft(project)), zipSync(filesOf(project))])
    assert.match(causeOf(bytes), /31件.*30件まで/);
});

test('the limit that a zip passes is the one named', () => {
  const many = (count, size, type = 'json') =>
    zipSync(
      {
        ...filesOf(thisSeason),
        ...Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.${type}`, new Uint8Array(size)])),
      },
      { level: 1 },
    );
  assert.match(causeOf(many(80, 900_000)), /全部で64 MBまで/);
  assert.match(causeOf(many(1, 1_000_001)), /0\.json.*1ファイル1 MBまで/);
  assert.match(causeOf(many(501, 1)), /500個まで/);
  assert.equal(amountIn(openFile(many(3000, 1, 'svg'))), '102');
});

// Python's zipfile wrote the files of site-version-2.zip with its Zip64 limits set to 0.
test('a Zip64 file opens', () =>
  assert.deepEqual(
    openFile(readFileSync('test/fixtures/site-zip64.zip')),
    openFile(readFileSync('test/fixtures/site-version-2.zip')),
  ));

test('an unknown way of compressing is named', () => {
  const zip = zipSync(filesOf(thisSeason));
  zip[indexOf(zip, 'PK\x01\x02') + 10] = 14;
  assert.match(causeOf(zip), /読めない方式/);
});

/** The summaries that version 2 marks as the studio's, which it words as it does today. Its one plan has a 最低料金. */
const WRITTEN = {
  'campaigns/campaign-1.json': {
    summary: '3か月間、最低料金を100%割引。さらに1回限り2,000円分のギフト券を進呈。条件：新規のご契約である',
  },
  'campaigns/campaign-2.json': { summary: '12か月間、毎月300円割引。条件：堺市に住んでいる' },
};

for (const version of [1, 2]) {
  test(`promise 2: a zip and a draft of version ${version} open whole`, () => {
    const zip = readFileSync(`test/fixtures/site-version-${version}.zip`);
    const stored = unzipSync(zip, { filter: ({ name }) => /^(campaigns\/.*|prices)\.json$/.test(name) });
    for (const bytes of [zip, readFileSync(`test/fixtures/draft-version-${version}.json`)]) {
      const again = sourceFiles(openFile(bytes));
      const { plans } = JSON.parse(again['prices.json']);
      assert.deepEqual(
        plans.map(({ name }) => name),
        version === 1 ? ['みなとS', 'みなとL'] : ['おうちプラン'],
      );
      assert.ok(Object.keys(stored).length > 1);
      for (const [name, file] of Object.entries(stored))
        assert.deepEqual(JSON.parse(again[name]), {
          ...JSON.parse(strFromU8(file)),
          ...(version === 2 && WRITTEN[name]),
          ...(name === 'prices.json' ? { version: 4, plans } : { version: 3 }),
        });
    }
  });
}

test('promise 2: a zip and a draft of version 3 open whole', () => {
  const zip = readFileSync('test/fixtures/site-version-3.zip');
  const stored = Object.entries(unzipSync(zip, { filter: ({ name }) => name !== 'studio.json' }));
  assert.equal(stored.length, 2);
  for (const bytes of [zip, readFileSync('test/fixtures/draft-version-3.json')]) {
    const again = sourceFiles(openFile(bytes));
    for (const [name, file] of stored) assert.deepEqual(JSON.parse(again[name]), JSON.parse(strFromU8(file)));
  }
});
