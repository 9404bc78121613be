import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { TOHOKU } from '../support/households.js';
import { runCli, scratchFolder } from '../support/scratch.js';
import { useSite } from '../support/site.js';

const site = useSite();
const { folder, write } = scratchFolder();

async function openEditor() {
  const editor = await site.open('editor.html', { width: 1280 });
  const { page } = editor;
  const retype = async (selector, text) => {
    await page.focus(selector);
    await page.$eval(selector, (field) => field.select());
    await page.keyboard.sendCharacter(text);
  };
  return {
    ...editor,
    retype,
    set: (path, text) => retype(`[id="${path}"]`, text),
    click: (selector) => page.$eval(selector, (button) => button.click()),
    valueOf: (selector) => page.$eval(selector, (field) => field.value),
    findings: () => page.$eval('.findings', (node) => node.innerText),
  };
}

test('東北’s campaign moves to winter 2026–27 at 12%, passes check, and works on a plain page', async () => {
  const { page, set, click, findings, waitForText, errors } = await openEditor();
  await page.select('#template', TOHOKU);
  await click('#year-later');
  await click('#year-later');
  await set('id', 'tohoku-winter-2026');
  await set('window.to', '令和8年12月25日');
  await set('discount.rules.0.value', '１２％');
  assert.match(await findings(), /期待値は 3000.00 ですが、計算結果は 2400.00[^]*15%割引[^]*感謝割引/);
  // Two bills of 10,000 yen at 12%
  await set('examples.0.expect.total', '2,400');
  await set('summary.ja', '冬の2か月を12%割引');
  await set('summary.en', '12% off two winter bills');
  await click('[data-removes="assumptions.0"]');
  assert.equal(await findings(), '問題はありません（計算例 1件）。');
  await click('.preview .toolbar button');
  await waitForText('2,400円');

  await (
    await page.createCDPSession()
  ).send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  await page.click('#download');
  const file = join(folder, 'tohoku-winter-2026.json');
  for (let tries = 0; !existsSync(file) && tries < 100; tries++) await sleep(100);
  assert.equal(runCli('check', file).status, 0);
  assert.deepEqual(errors, []);

  site.server.files.set('/winter.json', readFileSync(file));
  const host = await site.embed(
    '<denki-savings src="/winter.json" programs="tohoku-winter-2026" as-of="2026-12-20"></denki-savings>',
  );
  await host.waitForText('あと5日');
  for (const label of ['eねっとバリュー', '新しいご契約', '12,000円']) await host.press(label);
  assert.match(await host.text(), /割引の対象です[^]*2027年1月の検針日〜/);
});

test('a problem shows beside its field, and invalid text is never thrown away', async () => {
  const { page, set, retype, click, valueOf, findings } = await openEditor();
  await set('window.to', '2030/2/30');
  assert.match(await page.$eval('[id="window.to-problem"]', (node) => node.innerText), /日付はありません/);
  await click('.tabs button:last-child');
  assert.match(await valueOf('textarea'), /2030\/2\/30/);
  const broken = '{\n"id": "x"\n"oops"}';
  await retype('textarea', broken);
  assert.match(await findings(), /3行目/);
  await click('.tabs button:first-child');
  await page.select('#template', TOHOKU);
  await click('#undo');
  await click('.tabs button:last-child');
  assert.equal(await valueOf('textarea'), broken);
});

test('it opens a file from Windows, and edits plans and regional periods', async () => {
  const { page, set, click, findings, waitForText } = await openEditor();
  const chubu = readFileSync('src/programs/chubu-shinseikatsu-2024.json', 'utf8').replaceAll('\n', '\r\n');
  await (await page.$('input[type=file]')).uploadFile(write('chubu.json', Buffer.from(`\ufeff${chubu}`, 'utf16le')));
  await waitForText('おとくプラン');
  await set('questions.0.options.0.label.ja', '新ポイントプラン');
  await waitForText('新ポイントプラン');
  await set('periods.0.bills.last', '2024年10月分');
  assert.match(await findings(), /計算結果は 4000.00/);
  await set('periods.0.when.of.0.values', '愛知県、長野');
  assert.match(await findings(), /選択肢「長野」はありません/);
  await click('[data-removes="questions.0.options.10"]');
  assert.equal(await page.$('[id="questions.0.options.10.value"]'), null);
});

test('none of the editor is in the widget’s bundle', () => {
  assert.doesNotMatch(readFileSync('dist/denki-savings.min.js', 'utf8'), /campaign-editor|example-toyamakko/);
});
