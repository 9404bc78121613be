import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { priceBill } from '../../dist/engine.js';
import { openPage } from '../support/page.js';
import { runCli, scratchFolder } from '../support/scratch.js';
import { serve } from '../support/serve.js';
import { useSite } from '../support/site.js';
import { openStudio } from '../support/studio.js';

const site = useSite();
const { write } = scratchFolder();
const open = (path = '/dist/studio/') => openStudio(site.browser, site.server.origin + path);
const unzipped = (path) => unzipSync(readFileSync(path));
const POLL = { polling: 50 };
// Far enough ahead that no test outlives its campaign.
const YEAR = new Date().getFullYear() + 1;
const WINDOW = { 受付の初日: `${YEAR - 1}/1/1`, 受付の最終日: `${YEAR}年12月31日` };

async function withCompany(studio, name, area) {
  await studio.fill({ 会社名: name, 供給エリア: area });
  await studio.press('次へ：プランと単価');
  return studio;
}

async function fromNothing(studio) {
  await withCompany(studio, 'みなと電力', '東京');
  for (const name of ['みなとS', 'みなとL']) {
    await studio.press('＋ プランを追加');
    await studio.press('この単価を削除');
    await studio.fill({ プランの名前: name }, '新しいプラン');
  }
  await studio.press('＋ キャンペーン');
  await studio.press('白紙から作る');
  assert.doesNotMatch(await studio.text('.findings'), /要修正/);
  await studio.fill({ キャンペーン名: 'シニアようこそ割' });
  for (const condition of ['料金プラン', '新規のご契約', '年齢']) {
    await studio.press('＋ 条件を追加');
    await studio.press(condition);
  }
  await studio.fill({ 何歳から: '６５歳', ...WINDOW, 割引が続く月数: '6', 割引額: '500円' });
  return studio;
}

async function publishFrom(studio) {
  await studio.press('公開');
  return studio.save('公開用ファイルを作る');
}

async function host(context, zip, port) {
  const server = await serve({}, port);
  for (const [name, bytes] of Object.entries(unzipped(zip))) server.files.set(`/offers/${name}`, bytes);
  context.after(server.close);
  return server;
}

const sheetOf = (visitor) =>
  visitor.widget(async (element) => {
    dispatchEvent(new Event('beforeprint'));
    const { textContent } = element.shadowRoot.querySelector('.sheet');
    dispatchEvent(new Event('afterprint'));
    return textContent;
  });

test('a 関西 company, with the forms alone', async (context) => {
  const studio = await withCompany(await open(), 'なにわでんき', '関西');
  let zip;
  const fileIn = (name) => JSON.parse(strFromU8(unzipped(zip)[name]));

  await context.test(
    '1 and 2. a pasted 最低料金 plan, free on three bills, and a gift in the fourth month',
    async (inner) => {
      await studio.press('＋ プランを追加');
      await studio.fill({
        プランの名前: 'おうちプラン',
        最初の請求月: `${YEAR - 1}/1`,
        見出しと単価の表:
          '最低料金（最初の15kWhまで）\t520\n15kWhをこえ120kWhまで\t20.00\n120kWhをこえ300kWhまで\t25.50\n300kWhをこえる分\t28.50',
      });
      await studio.press('会社');
      await studio.press('プランと単価');
      for (const words of ['税込み', '円', '確認して取り込む']) await studio.press(words);
      await studio.press('＋ キャンペーン');
      await studio.press('基本料金・最低料金が無料');
      await studio.fill({ キャンペーン名: 'ようこそ割', ...WINDOW, 割引が続く月数: '3' });
      await studio.press('＋ 条件を追加');
      await studio.press('新規のご契約');
      await studio.press('＋ 割引額・特典を追加');
      await studio.fill(
        {
          割引のしかた: '1回限り',
          受け取り方: 'ギフト',
          ギフトの金額: '2,000',
          ギフトの名前: 'ギフト券',
          何か月後: '3',
        },
        '割引額2',
      );
      zip = await publishFrom(studio);

      const [tariff] = fileIn('prices.json').tariffs;
      // 105 × 20 + 180 × 25.50 + 276 × 28.50
      assert.equal(
        priceBill(tariff, {
          month: `${YEAR}-06`,
          kwh: '576',
          surchargeUnitPrice: '0',
          fuelUnitPrice: '0',
          fuelBlockAmount: '0',
        }).lines.energy,
        '14556.00',
      );
      const phone = await openPage(site.browser, `${(await host(inner, zip)).origin}/offers/`, { width: 375 });
      await phone.waitForText('何人で');
      await phone.press('ようこそ割');
      await phone.waitForText('新規のご契約ですか');
      await phone.press('はい');
      assert.match(await phone.text(), /3か月で1,560円[^]*2,000円分/);
    },
  );

  await context.test('3. a campaign for one city, which cannot be combined with that one', async (inner) => {
    await studio.press('＋ キャンペーン');
    await studio.press('毎月、決まった額');
    await studio.press('＋ 条件を追加');
    await studio.press('市区町村');
    await studio.fill({
      キャンペーン名: '堺市民割',
      市区町村1: '堺市',
      ...WINDOW,
      割引が続く月数: '12',
      割引額: '300',
    });
    await studio.press('ようこそ割', 'いくら');
    zip = await publishFrom(studio);

    const { origin } = await host(inner, zip);
    for (const [card, answer, other] of [
      [0, 'はい', '堺市民割'],
      [1, '堺市', 'ようこそ割'],
    ]) {
      const phone = await openPage(site.browser, `${origin}/offers/`, { width: 375 });
      await phone.widget(({ shadowRoot }, index) => shadowRoot.querySelectorAll('[data-program]')[index].click(), card);
      await phone.settle();
      await phone.press(answer);
      for (const text of [await phone.text(), await sheetOf(phone)])
        assert.ok(text.includes(`「${other}」とは併用できません`), text);
    }
  });

  await context.test('4. the 確認書, and next month’s fuel adjustment in three actions', async () => {
    await studio.press('確認書');
    const edition = /版 (\w+)/.exec(strFromU8(unzipped(zip)['README.txt']))[1];
    await studio.page.emulateMediaType('print');
    const printed = await studio.text('body');
    assert.match(printed, /ようこそ割[^]*1,560円[^]*堺市民割[^]*3,600円[^]*おうちプラン/);
    assert.deepEqual([printed.includes(edition), printed.includes('元に戻す')], [true, false]);

    const monthLater = await open();
    await monthLater.open(zip);
    await monthLater.page.keyboard.type('▲1.25');
    zip = await monthLater.save('公開用ファイルを作る');
    const next = /版 (\w+)/.exec(strFromU8(unzipped(zip)['README.txt']))[1];
    assert.notEqual(next, edition);
    assert.match(await monthLater.text('.notice'), new RegExp(`版 ${next}.*確認書も新しい版`));
    assert.deepEqual(Object.values(fileIn('prices.json').fuel[0].byMonth), ['-1.25']);
  });
  assert.deepEqual(studio.preview.errors, []);
});

test('typing, undoing and a full storage lose nothing', async () => {
  const studio = await fromNothing(await open());
  const { page } = studio;
  await studio.press('英語の文も入れる');
  await studio.press('＋ ご注意を追加');
  await page.keyboard.type('abc');
  assert.equal(await studio.valueOf('ご注意', 'ご注意1'), 'abc');
  await studio.press('削除', 'ご注意1');
  await page.keyboard.down('Control');
  await page.keyboard.press('z');
  await page.keyboard.up('Control');
  assert.equal(await studio.valueOf('ご注意', 'ご注意1'), 'abc');
  await studio.fill({ 'キャンペーン名（英語）': 'Welcome' });
  for (const name of ['', 'ようこそ割']) await studio.fill({ キャンペーン名: name });
  assert.equal(await studio.valueOf('キャンペーン名（英語）'), 'Welcome');

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await studio.open('demo/campaigns/gas-set.json');
  assert.match(await studio.text('.unkept'), /下書きを残せません/);
  assert.equal(await page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true }))), false);
});

test('a pasted column fills the tiers’ prices, and a row, which may hold their bounds, is refused', async () => {
  const studio = await withCompany(await open(), 'みなと電力', '東京');
  await studio.press('＋ プランを追加');
  const paste = async (text) => {
    await studio.fill({ '1段目の単価': '1' });
    await studio.page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', pasted);
      [...document.querySelectorAll('label')]
        .find((label) => label.textContent.includes('1段目の単価'))
        .control.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    }, text);
    return [await studio.valueOf('1段目の単価'), await studio.valueOf('2段目の単価')];
  };
  assert.deepEqual(await paste('29.8\n36.4'), ['29.8', '36.4']);
  assert.deepEqual(await paste('120\t29.8'), ['1', '36.4']);
  assert.match(await studio.text('.notice'), /縦1列/);
  assert.deepEqual(await paste('\n40'), ['', '40']);
});

test('the published tablet works with the server gone, and takes a new upload between customers', async (context) => {
  const studio = await fromNothing(await open());
  await studio.press('会社');
  await studio.fill({ お問い合わせ先: '<b>0000-00-0000' });
  await studio.press('見た目と文言');
  await studio.fill({ 会社の色: 'FFCC00' });
  assert.match(await studio.text('.findings'), /読みにくい/);
  await studio.press('読める濃さにする');
  await (await studio.page.$('#logo')).uploadFile('demo/public/icon.svg');
  await studio.page.waitForSelector('img.logo');
  const first = await publishFrom(studio);

  const server = await host(context, first);
  const tablet = await openPage(site.browser, `${server.origin}/offers/tablet/`);
  await tablet.page.waitForFunction(() => navigator.serviceWorker.controller, POLL);
  server.close();
  await tablet.page.reload();
  await tablet.waitForText('みなとL');
  await tablet.press('みなとL');
  await tablet.widget(({ shadowRoot }) => shadowRoot.querySelector('#answers-newContract-newContract input').click());
  await tablet.widget(({ shadowRoot }) => shadowRoot.querySelector('#answers-birthDates-_case input').click());
  await tablet.press('QRコード');
  assert.match(await tablet.text(), /割引の対象です[^]*6か月で3,000円/);
  const link = await tablet.widget(({ shadowRoot }) => shadowRoot.querySelector('[data-link]').dataset.link);

  const nextSeason = await open();
  await nextSeason.open(first);
  await nextSeason.press('シニアようこそ割');
  await nextSeason.fill({ 割引額: '600' });
  assert.match(await nextSeason.valueOf('ひとことの説明'), /^6か月間、毎月600円割引。条件：/);
  const second = await host(context, await publishFrom(nextSeason), new URL(server.origin).port);
  await tablet.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await tablet.page.waitForFunction(async () => (await navigator.serviceWorker.ready).waiting, POLL);
  assert.match(await tablet.text(), /6か月で3,000円/);
  await Promise.all([tablet.page.waitForNavigation(), tablet.page.click('denki-savings >>> .next')]);
  await tablet.waitForText('6か月で3,600円');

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

  const manifest = { format: 'denki-savings/site', version: 4 };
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
  await elsewhere.press('シニアようこそ割');
  assert.match(await elsewhere.text(), /3行目/);
  await elsewhere.press('JSONの編集を取り消して');
  assert.equal(await elsewhere.valueOf('受付の初日'), '2030/2/30');
});

test('a zip and a draft of version 1 publish again with nothing more to enter', async () => {
  for (const file of ['test/fixtures/site-version-1.zip', 'test/fixtures/draft-version-1.json']) {
    const studio = await open();
    await studio.open(file);
    assert.match(strFromU8(unzipped(await publishFrom(studio))['campaigns/campaign-1.json']), /シニアようこそ割/);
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
  await studio.press('＋ キャンペーン');
  const names = await studio.page.$$eval('.template b', (all) => all.map((one) => one.textContent));
  for (const name of names) {
    await studio.press('＋ キャンペーン');
    await studio.press(name, 'キャンペーンを作る');
    assert.doesNotMatch(await studio.text('.findings'), /要修正/, name);
    if (name === names[0]) await audit();
  }
  for (const screen of ['プランと単価', '燃料費調整', '会社', '確認書', '公開']) {
    await studio.press(screen);
    await audit();
  }
  assert.deepEqual(
    [studio.preview.errors, requests.filter((url) => !url.startsWith(site.server.origin) && !url.startsWith('data:'))],
    [[], []],
  );
});

test('at 200% text nothing overflows, and the preview is one press away', async () => {
  const studio = await open();
  const { page } = studio;
  await studio.open('test/fixtures/draft-version-2.json');
  await (await page.createCDPSession()).send('Page.setFontSizes', { fontSizes: { standard: 32 } });
  await page.setViewport({ width: 768, height: 1024 });
  for (const screen of ['会社', 'プランと単価', '燃料費調整', '確認書', '公開', 'ようこそ割']) {
    await page.$$eval('nav button', (all, name) => all.find((one) => one.innerText.includes(name)).click(), screen);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), true, screen);
  }
  assert.ok((await page.$eval('label[for]', (label) => parseFloat(getComputedStyle(label).fontSize))) > 27);
  await studio.press('点検とお客さまの画面');
  assert.equal(await page.$eval('aside', (aside) => aside.getBoundingClientRect().top < innerHeight / 2), true);
});

test('the command serves the studio, and nothing else', async (context) => {
  const server = spawn(process.execPath, ['dist/cli.js', 'studio', '--port', '0']);
  context.after(() => server.kill());
  const [address] = /http:\/\/127.0.0.1:\d+\//.exec((await once(server.stdout, 'data')).join());
  assert.match(await (await openStudio(site.browser, address)).text(), /はじめに/);
  assert.equal((await fetch(`${address}..%2fcli.js`)).status, 404);
  assert.match(runCli('studio', '--port', new URL(address).port).stderr, /in use/);
});

test('none of the studio is in the widget', () => {
  assert.doesNotMatch(
    readFileSync('dist/denki-savings.min.js', 'utf8'),
    /denki-studio|denki-savings\/draft|example-toyamakko/,
  );
});

test('a version 4 price file is shown on every screen, and published whole', async () => {
  const prices = JSON.parse(readFileSync('test/fixtures/version-4/prices.json', 'utf8'));
  const studio = await withCompany(await open(), 'なにわでんき', '関西');
  await studio.open(write('version-4.json', JSON.stringify(prices)));
  await studio.press('＋ キャンペーン');
  await studio.press('基本料金・最低料金が無料');
  await studio.fill({ キャンペーン名: 'ようこそ割', ...WINDOW, 割引が続く月数: '3' });
  const screens = {
    プランと単価: /当社のガスを使っている[^]*「よるとくプラン」は「関西電力の従量電灯A」より/,
    確認書: /休日の終日[^]*容量拠出金/,
    燃料費調整: /「ガスとくプラン」と同じ単価[^]*電源調達調整費/,
  };
  for (const [name, words] of Object.entries(screens)) {
    await studio.press(name);
    assert.match(await studio.text(), words);
    const values = await studio.page.$$eval('main input', (inputs) => inputs.map(({ value }) => value));
    assert.doesNotMatch(`${await studio.text()} ${values}`, /\[object|undefined|NaN/);
  }
  const ids = await studio.page.$$eval('#coming input', (inputs) => inputs.map(({ id }) => id));
  assert.deepEqual(
    ids.map((id) => id.slice(0, -8)),
    [2, 2, 1, 1].map((index) => `prices.data.fuel.${index}.byMonth`),
  );
  await studio.page.type(`[id="${ids[0]}"]`, '-6.5');
  prices.fuel[2].byMonth[ids[0].slice(-7)] = '-6.5';
  assert.deepEqual(JSON.parse(strFromU8(unzipped(await publishFrom(studio))['prices.json'])), prices);
  assert.deepEqual(studio.preview.errors, []);
});
