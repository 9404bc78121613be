import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, test } from 'node:test';
import { build } from 'vite';
import { shortNamesOfSource } from '../../src/build/short-names.ts';
import { CHUBU, household, NANTO, TOHOKU } from '../support/households.js';
import { useSite } from '../support/site.js';

const site = useSite();
let plainScript;

before(async () => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, minify: false, lib: { entry: 'src/script.ts', formats: ['iife'], name: 'DenkiSavings' } },
  });
  // Chrome drops a line break that follows <wbr>, where the built templates have a space.
  plainScript = output[0].code.replaceAll('<wbr />', '');
});

const SCRIPTS = {
  plain: '<script src="/plain.js"></script>',
  single: '<script src="/dist/denki-savings.min.js"></script>',
  split: '<script type="module" src="/dist/split/denki-savings.js"></script>',
};

/** All that a visitor and the host see at each step of a journey. */
async function transcriptOf(script, attributes, journey) {
  site.server.files.set('/plain.js', plainScript);
  site.server.files.set(
    '/page.html',
    `<!doctype html><script>
      told = [];
      for (const name of ['started', 'step', 'result', 'reset'])
        addEventListener('denki-' + name, ({ detail }) => told.push(name + JSON.stringify(detail)));
    </script>${script}<denki-savings share-url="/page.html" ${attributes}></denki-savings>`,
  );
  let visitor = await site.open('/page.html');
  const seen = [];
  const note = async () => {
    await visitor.settle();
    seen.push(await visitor.text(), await visitor.widget(({ inputs }) => JSON.stringify([inputs, window.told])));
  };
  await journey({
    async press(...labels) {
      for (const label of labels) await visitor.press(label).then(note);
    },
    // Keys within one frame share an update, so each is waited for, or the events would differ from run to run.
    async type(id, [first, ...rest]) {
      await visitor.type(id, first);
      for (const key of rest) await visitor.page.keyboard.type(key).then(visitor.settle);
      await note();
    },
    async set(properties, awaited = '') {
      await visitor.widget((element, given) => void Object.assign(element, given), properties);
      await visitor.waitForText(awaited).then(note);
    },
    async print() {
      await visitor.page.emulateMediaType('print');
      await visitor.page.evaluate(() => dispatchEvent(new Event('beforeprint'))).then(note);
    },
    async followLink(awaited) {
      const link = await visitor.widget(({ shadowRoot }) => shadowRoot.querySelector('[data-link]').href);
      seen.push(link, ...visitor.errors);
      await visitor.page.close();
      visitor = await site.open(link);
      await visitor.waitForText(awaited).then(note);
    },
  });
  assert.deepEqual(visitor.errors, []);
  await visitor.page.close();
  return seen;
}

const nanto = JSON.parse(readFileSync(`src/programs/${NANTO}.json`, 'utf8'));
const typicalBill = { basic: '1000', energy: '9000', fuelAdjustment: '-500', surcharge: '1047' };
const inputs = {
  [NANTO]: household(NANTO, {}, { typicalBill }),
  [TOHOKU]: household(TOHOKU, { appliedOn: '2024-11-15' }, { typicalBill }),
  [CHUBU]: household(CHUBU, { appliedOn: '2024-04-15', prefecture: '東京都' }, { typicalBill }),
};

const JOURNEYS = {
  'a customer, who makes a link and opens it': [
    `programs="${NANTO}" as-of="2026-04-20"`,
    async ({ press, type, followLink }) => {
      await press('いま活動', 'いいえ', 'なし', 'プランB', '30 A', '検針日を入れて');
      await type('readingDay-readingDay', '10\n');
      await press('月ごとの内訳', '申込みが1か月', '保存・送る', 'QRコードを表示');
      await followLink('9,507円');
    },
  ],
  'a customer who switches, in both languages': [
    `programs="${TOHOKU}" as-of="2024-11-15"`,
    async ({ press, set }) => {
      await press('切り替える', 'eねっと', '12,000円', '月ごとの内訳');
      await set({ lang: 'en' });
    },
  ],
  'a customer who turns to English at a question': [
    `programs="${CHUBU}" as-of="2024-04-15"`,
    async ({ press, set }) => {
      for (const label of ['2001年', 'はい', '愛知県', 'おとくプラン', 'ない', '12,000円']) {
        await press(label);
        await set({ lang: 'en' });
        await set({ lang: 'ja' });
      }
    },
  ],
  'staff, with a sample and its sheet': [
    'mode="staff" as-of="2024-04-15" shop-name="福光店"',
    async ({ press, type, print }) => {
      await press('中部電力', '例：東京都', '月ごとの内訳', '引っ越す');
      await type('what-if-supply-ends-on', '2024/9/25');
      await press('English');
      await print();
    },
  ],
  "the host's inputs, on the sheets": [
    'mode="staff" as-of="2026-04-20"',
    ({ set, print }) => set({ inputs }).then(print),
  ],
  "a host's file, and bad ones": [
    'as-of="2026-04-20"',
    async ({ set }) => {
      await set({ data: JSON.stringify({ ...nanto, id: 'ours', name: 'うちの割引' }) }, 'うちの割引');
      await set({ data: '{\n"a": 1\n"b": 2}' }, '3行目');
      await set({ data: { ...nanto, nmae: 1, window: null, periods: [{}], questions: [{ type: 'x' }] } }, 'nmae');
      await set({ lang: 'en' });
    },
  ],
};

for (const [name, [attributes, journey]] of Object.entries(JOURNEYS)) {
  test(`the shortened builds show what a plain one does: ${name}`, async () => {
    const plain = await transcriptOf(SCRIPTS.plain, attributes, journey);
    assert.deepEqual(await transcriptOf(SCRIPTS.single, attributes, journey), plain);
    assert.deepEqual(await transcriptOf(SCRIPTS.split, attributes, journey), plain);
  });
}

test('only internal names are shortened, each to one of its own', () => {
  const names = shortNamesOfSource();
  assert.ok(names.has('isSample'));
  assert.equal(new Set(names.values()).size, names.size);
  const kept = [
    'shopName',
    'messageJa',
    'typicalBill',
    'remaining',
    'renderResult',
    'hostUpdate',
    'composed',
    '北海道',
  ];
  assert.deepEqual(
    kept.filter((name) => names.has(name)),
    [],
  );
});
