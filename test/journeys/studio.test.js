import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { openPage } from '../support/page.js';
import { runCli, scratchFolder } from '../support/scratch.js';
import { serve } from '../support/serve.js';
import { SITE, useSite } from '../support/site.js';
import { openStudio } from '../support/studio.js';

const site = useSite();
const { write } = scratchFolder();
const open = (path = '/dist/studio/') => openStudio(site.browser, site.server.origin + path);
const unzipped = (path) => unzipSync(readFileSync(path));
const POLL = { polling: 50 };
// Far enough ahead that no test outlives its campaign.
const YEAR = new Date().getFullYear() + 1;

async function fromNothing(studio) {
  await studio.press('白紙から作る');
  await studio.fill({
    キャンペーン名: 'シニアようこそ割',
    会社名: 'みなと電力',
    ひとことの説明: '6か月間、毎月500円割引',
  });
  for (const condition of ['料金プラン', '新規のご契約', '年齢']) {
    await studio.press('＋ 条件を追加');
    await studio.press(condition);
  }
  await studio.fill({ 対象のプラン1: 'みなとS' });
  await studio.press('＋ プランを追加');
  await studio.fill({
    対象のプラン2: 'みなとL',
    何歳から: '６５歳',
    受付の初日: `${YEAR - 1}/1/1`,
    受付の最終日: `${YEAR}年12月31日`,
    割引する回数: '6',
    割引額: '500円',
  });
  return studio;
}

async function publishFrom(studio) {
  await studio.press('公開');
  return studio.save('公開用ファイルを作る');
}

test('1. the 中部 campaign moves to summer 2027 at 8%, for another company, with no stale word left', async () => {
  const studio = await open(`${SITE}editor.html`);
  await studio.press('新生活を応援');
  for (let years = 0; years < 3; years++) await studio.press('すべての日付を1年後へ');
  await studio.fill({ 会社名: 'みなと電力', 割引率: '８％', この日以降に生まれた方: '平成17年4月2日' });
  await studio.fill({ この日以前に生まれた方: '1962/4/1' }, '以前の生まれ');
  await studio.press('削除', '冬の割引からの継続');
  assert.match(await studio.text('.findings'), /3,000円のはずですが、今の設定では2,400円/);
  assert.match(await studio.text('.findings'), /ひな形（中部電力ミライズ）のまま/);
  await studio.press('公開');
  await studio.press('公開用ファイルを作る');
  assert.match(await studio.text('.notice'), /作れません/);

  await studio.press('新生活を応援');
  // 8% of three bills of 10,000, and of 9,300 for 19, 30, 31 and 12 days out of 31, 30, 31 and 31.
  await studio.fill({ 割引の合計: '2,400' }, '計算例1');
  await studio.fill({ 割引の合計: '2232', '2027年6月分の割引額': '456', '2027年9月分の割引額': '288' }, '計算例2');
  const files = unzipped(await publishFrom(studio));
  const text = strFromU8(files['campaigns/campaign-1.json']);
  assert.equal(
    text.match(/.*(202[3-6]|10%|ミライズ|Chubu Electric|冬|2001|2004|196[03]|winter|consents|clause).*/g),
    null,
  );
  assert.match(text, /電気料金8%割引[^]*2005年4月2日以降[^]*1962年4月1日以前[^]*みなと電力への連絡/);
  assert.equal(runCli('check', '--strict', write('summer.json', text)).status, 0);
  assert.deepEqual(studio.preview.errors, []);
});

test('2 and 3. from nothing to 500 yen off six bills, and then an estimate on the plan’s own prices', async () => {
  const studio = await fromNothing(await open());
  const { preview } = studio;
  assert.match(await studio.text(), /みなとS・みなとLでご契約[^]*新規のご契約である[^]*65歳以上の方が住んでいる/);
  await preview.waitForText('みなとL');
  for (const label of ['みなとS', 'はい', 'はい']) await preview.press(label);
  assert.match(await preview.text(), /割引の対象です[^]*500円[^]*3,000円/);

  await studio.press('料金単価');
  await studio.press('＋ プランの単価を追加');
  await studio.fill({
    最初の請求月: `${YEAR - 1}/1`,
    最後の請求月: `${YEAR - 1}年2月分`,
    見出しと単価の表:
      '区分\t単価\n10Aにつき\t250円\n最初の120kWhまで\t20.00\n120kWhをこえる分\t３０円\n事務手数料\t1,100',
  });
  await studio.press('読み取る');
  assert.deepEqual(
    [await studio.valueOf('40 A'), await studio.valueOf('見出しと単価の表')],
    ['1,000.00', '事務手数料\t1,100'],
  );
  assert.match(await studio.text('.findings'), /「みなとS」.*の料金単価がありません/);
  await studio.fill({ 最後の請求月: `${YEAR + 1}/12` });
  assert.doesNotMatch(await studio.text('.findings'), /「みなとS」.*の料金単価がありません/);
  await preview.waitForText('3,000円');
  for (const label of ['月ごとの内訳', '割引後の請求額も見る', '世帯の人数', '3人']) await preview.press(label);
  const bills = await preview.widget(({ inputs }) => Object.entries(inputs['campaign-1'].typicalBills));
  const SEASONS = [1.311, 1.345, 1.309, 1.11, 0.926, 0.801, 0.776, 0.916, 0.915, 0.823, 0.815, 0.953];
  assert.ok(bills.length >= 6);
  for (const [month, { basic, energy }] of bills)
    assert.deepEqual(
      [basic, energy],
      ['1000.00', `${2400 + (Math.round(428 * SEASONS[month.slice(5) - 1]) - 120) * 30}.00`],
    );
});

test('4. the published tablet works with the server gone, and takes a new upload between customers', async (context) => {
  const studio = await fromNothing(await open());
  await studio.press('会社');
  await studio.fill({ お問い合わせ先: '<b>0000-00-0000', 会社の色: 'FFCC00' });
  assert.match(await studio.text('.findings'), /読みにくく/);
  await studio.press('読める濃さにする');
  await (await studio.page.$('#logo')).uploadFile('demo/public/icon.svg');
  await studio.page.waitForSelector('img.logo');
  const first = await publishFrom(studio);

  const host = async (zip, port) => {
    const server = await serve({}, port);
    for (const [name, bytes] of Object.entries(unzipped(zip))) server.files.set(`/offers/${name}`, bytes);
    context.after(server.close);
    return server;
  };
  const server = await host(first);
  const tablet = await openPage(site.browser, `${server.origin}/offers/tablet/`);
  await tablet.page.waitForFunction(() => navigator.serviceWorker.controller, POLL);
  server.close();
  await tablet.page.reload();
  await tablet.waitForText('みなとL');
  await tablet.press('みなとL');
  await tablet.widget(({ shadowRoot }) => shadowRoot.querySelector('#answers-newContract-newContract input').click());
  await tablet.widget(({ shadowRoot }) => shadowRoot.querySelector('#answers-birthDates-_case input').click());
  await tablet.press('QRコード');
  assert.match(await tablet.text(), /割引の対象です[^]*合計3,000円/);
  const link = await tablet.widget(({ shadowRoot }) => shadowRoot.querySelector('[data-link]').href);

  const nextSeason = await open();
  await nextSeason.open(first);
  await nextSeason.fill({ 割引額: '600' });
  assert.equal(await nextSeason.valueOf('ひとことの説明'), '6か月間、毎月600円割引');
  const second = await host(await publishFrom(nextSeason), new URL(server.origin).port);
  await tablet.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await tablet.page.waitForFunction(async () => (await navigator.serviceWorker.ready).waiting, POLL);
  assert.match(await tablet.text(), /合計3,000円/);
  await Promise.all([tablet.page.waitForNavigation(), tablet.page.click('denki-savings >>> .next')]);
  await tablet.waitForText('合計3,600円');

  const phone = await openPage(site.browser, link, { width: 375 });
  await phone.waitForText('3,600円');
  assert.ok(link.startsWith(`${second.origin}/offers/index.html#`));
  assert.match(await phone.page.$eval('footer', (footer) => footer.innerText), /<b>0000/);

  await nextSeason.fill({ アップロード先のURL: `${second.origin}/offers` });
  site.server.files.set(
    '/own-page.html',
    `<!doctype html><meta charset="shift_jis">${await nextSeason.page.$eval('.steps textarea', (box) => box.value)}`,
  );
  await (await site.open('/own-page.html')).waitForText('シニアようこそ割');
  assert.deepEqual([tablet.errors, phone.errors], [[], []]);
});

test('no work is lost: not to a slip, an undo, a reload or a wrong file', async () => {
  const studio = await fromNothing(await open());
  await studio.fill({ 受付の初日: '2030/2/30', 割引額: '700' });
  assert.match(await studio.text('#when'), /2030年2月30日という日付はありません/);
  assert.doesNotMatch(await studio.text('.findings'), /[a-z"{]|行目/);
  await studio.press('元に戻す');
  assert.deepEqual([await studio.valueOf('割引額'), await studio.valueOf('受付の初日')], ['500', '2030/2/30']);
  await studio.press('やり直す');
  await studio.page.reload();

  const manifest = { format: 'denki-savings/site', version: 2 };
  const wrong = [
    ['photo.zip', zipSync({ 'a.txt': strToU8('a') }), /作った公開用ファイルではありません/],
    ['bomb.zip', zipSync({ 'studio.json': new Uint8Array(50_000_000) }), /大きすぎます/],
    ['newer.zip', zipSync({ 'studio.json': strToU8(JSON.stringify(manifest)) }), /新しい形式/],
    ['cut.zip', readFileSync('test/fixtures/site-version-1.zip').subarray(0, 700), /開けませんでした/],
    ['prices.csv', 'a,b\n1,2', /このツールのファイルではありません/],
  ];
  for (const [name, content, cause] of wrong) {
    await studio.open(write(name, content));
    assert.match(await studio.text('.notice'), cause);
    assert.equal(await studio.valueOf('割引額'), '700');
  }

  await studio.press('JSON');
  await studio.fill({ JSON: '{\n"id": "x"\n"oops"}' });
  const draft = await studio.save('下書きを保存');
  const elsewhere = await open();
  await elsewhere.open(draft);
  assert.match(await elsewhere.text(), /3行目/);
  await elsewhere.press('JSONの編集を取り消して');
  assert.equal(await elsewhere.valueOf('受付の初日'), '2030/2/30');
});

test('a zip and a draft of version 1 open whole', async () => {
  for (const file of ['test/fixtures/site-version-1.zip', 'test/fixtures/draft-version-1.json']) {
    const studio = await open();
    await studio.open(file);
    const [before, after] = [unzipped('test/fixtures/site-version-1.zip'), unzipped(await publishFrom(studio))];
    for (const name of ['studio.json', 'prices.json', 'campaigns/campaign-1.json'])
      assert.deepEqual(JSON.parse(strFromU8(after[name])), JSON.parse(strFromU8(before[name])));
  }
});

test('every template opens with no error, passes axe, and asks the network for nothing', async () => {
  const studio = await open();
  const requests = [];
  studio.page.on('request', (request) => requests.push(request.url()));
  await studio.page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const audit = async () =>
    assert.deepEqual(
      await studio.page.evaluate(async () =>
        (await window.axe.run({ runOnly: ['wcag2a', 'wcag2aa'] })).violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html}`,
        ),
      ),
      [],
    );
  const names = await studio.page.$$eval('.template b', (all) => all.map((one) => one.textContent));
  for (const name of names) {
    await studio.press('＋ キャンペーン');
    await studio.press(name, 'ひな形');
    assert.doesNotMatch(await studio.text('.findings'), /要修正/, name);
    if (name === names[0]) await audit();
  }
  for (const screen of ['料金単価', '会社', '公開']) {
    await studio.press(screen);
    await audit();
  }
  assert.deepEqual(
    [studio.preview.errors, requests.filter((url) => !url.startsWith(site.server.origin) && !url.startsWith('data:'))],
    [[], []],
  );
});

test('the command serves the studio, and nothing else', async (context) => {
  const server = spawn(process.execPath, ['dist/cli.js', 'studio', '--port', '0']);
  context.after(() => server.kill());
  const [address] = /http:\/\/127.0.0.1:\d+\//.exec((await once(server.stdout, 'data')).join());
  assert.match(await (await openStudio(site.browser, address)).text(), /白紙から作る/);
  assert.equal((await fetch(`${address}..%2fcli.js`)).status, 404);
  assert.match(runCli('studio', '--port', new URL(address).port).stderr, /in use/);
});

test('none of the studio is in the widget', () => {
  assert.doesNotMatch(
    readFileSync('dist/denki-savings.min.js', 'utf8'),
    /denki-studio|denki-savings\/draft|example-toyamakko/,
  );
});
