import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { CHUBU, NANTO, TOHOKU } from '../support/households.js';
import { MIHON_FAMILY } from '../support/mihon.js';
import { scan } from '../support/scan.js';
import { useSite } from '../support/site.js';

const site = useSite();
const NANTO_WIDGET = `<denki-savings programs="${NANTO}" as-of="2026-04-20"></denki-savings>`;

test('the script is ASCII only', () => {
  assert.ok(readFileSync('dist/denki-savings.min.js').every((byte) => byte < 128));
});

test('the whole journey by keyboard, inside a form, on a page that grabs "/"', async () => {
  const host = `<script>addEventListener('keydown', (event) => event.key === '/' && event.preventDefault())</script>
    <form action="/submitted"><denki-savings as-of="2024-04-15"></denki-savings></form>`;
  const { page, widget, settle, text } = await site.embed(host);
  const tabTo = async (wanted) => {
    const isThere = () =>
      widget(
        ({ shadowRoot: { activeElement } }, part) =>
          activeElement?.matches('button, input, select') &&
          (activeElement.id.includes(part) || `>${activeElement.innerText.trim()}<`.includes(part)),
        wanted,
      );
    for (let presses = 0; !(await isThere()); presses++) {
      assert.ok(presses < 30, `Tab never reached "${wanted}"`);
      await page.keyboard.press('Tab');
    }
  };
  const steps = [
    ['調べる'],
    ['2001年'],
    ['はい'],
    ['愛知県'],
    ['おとくプラン'],
    ['>ない<'],
    ['わからない'],
    ['3人'],
    ['検針日を入れて'],
    ['readingDay', '10'],
  ];
  for (const [target, typed = ''] of steps) {
    await tabTo(target);
    await page.keyboard.type(typed);
    await page.keyboard.press('Enter');
    await settle();
  }
  assert.match(await text(), /割引の対象です[^]*2024年6月10日/);
  assert.match(page.url(), /plain.html$/);
});

const USUAL_PATHS = [
  [NANTO, '2026-12-20', ['いま活動', 'いいえ', 'なし', 'プランB', '30 A']],
  [TOHOKU, '2024-11-15', ['切り替える', 'eねっと', '12,000円']],
  [TOHOKU, '2026-12-20', ['はい', '切り替えた', 'eねっと', '12,000円']],
  [CHUBU, '2024-04-15', ['2001年', 'はい', '愛知県', 'おとくプラン', 'ない', '12,000円']],
  [CHUBU, '2026-12-20', ['はい', '2001年', '愛知県', 'おとくプラン', 'ない', '12,000円']],
];

for (const [id, asOf, taps] of USUAL_PATHS) {
  test(`on a phone, ${id} on ${asOf} takes at most six taps with the figure in sight, and its result fits`, async () => {
    const markup = `<meta name="viewport" content="width=device-width"><body style="margin: 8px">
      <denki-savings programs="${id}" as-of="${asOf}" share-url="/" apply-urls='{"${id}": "/apply"}'></denki-savings>`;
    const { press, widget } = await site.embed(markup, { width: 375, height: 667 });
    const outOfSight = (selectors) =>
      widget(
        ({ shadowRoot }, wanted) =>
          wanted.filter((selector) => {
            const { top, bottom } = shadowRoot.querySelector(selector).getBoundingClientRect();
            return top < 0 || bottom > innerHeight;
          }),
        selectors,
      );
    assert.ok(taps.length <= 6);
    for (const label of taps) {
      assert.deepEqual(await outOfSight(['.running']), []);
      await press(label);
    }
    const apply = asOf === '2026-12-20' && id !== NANTO ? [] : ['.cautions', '[part=apply]'];
    assert.deepEqual(await outOfSight(['.summary h3', '.figures', '.period', ...apply]), []);
    const [height, isPlainYes] = await widget(({ offsetHeight, shadowRoot }) => [
      offsetHeight,
      Boolean(shadowRoot.querySelector('.summary .met')),
    ]);
    assert.ok(height <= (isPlainYes ? 2.25 : 2.5) * 667, `${height} px`);
  });
}

test('a double tap gives one answer, to a customer and to staff', async () => {
  for (const mode of ['customer', 'staff']) {
    for (const gap of [120, 300]) {
      const { page, widget } = await site.embed(NANTO_WIDGET.replace('>', ` mode="${mode}">`), { width: 375 });
      const { x, y } = await (
        await page.waitForSelector('denki-savings >>> [part=choice]', { visible: true })
      ).clickablePoint();
      // Each tap carries its own time, as a finger's does, so that a busy machine cannot widen the gap.
      const client = await page.createCDPSession();
      const tapAt = async (ms) => {
        await client.send('Input.dispatchTouchEvent', {
          type: 'touchStart',
          touchPoints: [{ x, y }],
          timestamp: ms / 1000,
        });
        await client.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp: ms / 1000 });
      };
      const first = Date.now();
      await tapAt(first);
      await sleep(gap);
      await tapAt(first + gap);
      assert.deepEqual(await widget(({ inputs }, id) => inputs[id].answers, NANTO), { cooperator: 'current' });
    }
  }
});

test('a digit composed in an IME arrives once', async () => {
  const { page, press, widget } = await site.embed(NANTO_WIDGET.replace('>', ' mode="staff">'));
  await press('例：');
  await widget(({ shadowRoot }) => shadowRoot.getElementById('readingDay-readingDay').select());
  await page.focus('denki-savings >>> #readingDay-readingDay');
  const client = await page.createCDPSession();
  await client.send('Input.imeSetComposition', { text: '２', selectionStart: 1, selectionEnd: 1 });
  await client.send('Input.insertText', { text: '２' });
  assert.deepEqual(
    await widget((element, id) => [element.shadowRoot.activeElement.value, element.inputs[id].readingDay], NANTO),
    ['２', 2],
  );
});

test('a whole journey makes no request and stores nothing', async () => {
  const requests = [];
  const prepare = (page) => page.on('request', (request) => requests.push(request.url()));
  const { page, press, type, text } = await site.embed(NANTO_WIDGET.replace('>', ' share-url="/">'), { prepare });
  for (const label of ['いま活動', 'いいえ', 'なし', 'プランB', '30 A', '検針日を入れて']) await press(label);
  await type('readingDay-readingDay', '10\n');
  for (const label of ['月ごとの内訳', 'その他', '申込みが1か月', '保存・送る', 'QRコードを表示']) await press(label);
  assert.match(await text(), /9,507円/);
  assert.deepEqual(
    requests.filter((url) => url !== 'data:,').map((url) => new URL(url).pathname),
    ['/plain.html', '/dist/denki-savings.min.js'],
  );
  const stored = await page.evaluate(async () => [
    localStorage.length,
    sessionStorage.length,
    document.cookie,
    await indexedDB.databases(),
    await caches.keys(),
    location.hash,
  ]);
  assert.deepEqual(stored, [0, 0, '', [], [], '']);
});

test('nothing scrolls sideways at 320 px or at 200% zoom, and forced colours keep a choice visible', async () => {
  for (const view of [{ width: 320 }, { width: 512, scale: 2 }]) {
    const { page, press, widget, settle } = await site.open('index.html', view);
    const features = [
      { name: 'forced-colors', value: 'active' },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ];
    await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
    await page.click('#samples button');
    await settle();
    await press('月ごとの内訳');
    await press('引っ越したら');
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), view.width);
    const borders = await widget(({ shadowRoot }) =>
      [...shadowRoot.querySelectorAll('.chip')].slice(0, 2).map((chip) => getComputedStyle(chip).borderTopWidth),
    );
    assert.deepEqual(borders, ['3px', '1px']);
    assert.equal(await widget(({ shadowRoot }) => shadowRoot.getAnimations().length), 0);
  }
});

test('each sample on the demo page shows a result in one tap', async () => {
  const { page, settle, text, errors } = await site.open('index.html');
  const samples = (await page.$$('#samples button')).slice(0, -1);
  assert.equal(samples.length, 4);
  for (const sample of samples) {
    await sample.click();
    await settle();
    assert.match(await text(), /対象です/);
  }
  assert.equal(await page.$eval('denki-savings', (element) => Object.keys(element.inputs)[0]), CHUBU);
  assert.deepEqual(errors, []);
});

test('at 200% text each question’s first answer is in view', async () => {
  const prepare = async (page) =>
    (await page.createCDPSession()).send('Page.setFontSizes', { fontSizes: { standard: 32 } });
  for (const [id, asOf, taps] of USUAL_PATHS) {
    const markup = `<meta name="viewport" content="width=device-width"><body style="margin: 8px">
      <denki-savings programs="${id}" as-of="${asOf}"></denki-savings>`;
    const { press, widget } = await site.embed(markup, { width: 375, height: 667, prepare });
    for (const label of taps) {
      const [size, top] = await widget(({ shadowRoot }) => {
        const answer = shadowRoot.querySelector('.question .button');
        return [parseFloat(getComputedStyle(answer).fontSize), answer.getBoundingClientRect().top];
      });
      assert.ok(size >= 28 && top >= 0 && top + 44 <= 667, `${id}, before ${label}: ${size} px at ${top}`);
      await press(label);
    }
  }
});

test('with `history`, Back leaves the page at the first press after a reload', async () => {
  const { page, press, settle } = await site.embed(NANTO_WIDGET.replace('>', ' history>'));
  for (const label of ['いま活動', 'いいえ', 'なし']) await press(label);
  await page.reload();
  await settle();
  await page.waitForFunction(() => history.state.denkiSavings.depth === 0, { polling: 50 });
  await page.goBack();
  assert.equal(page.url(), 'about:blank');
});

/** What the application page has filled in, by way of the link on a phone or the QR code on the tablet. */
async function applied({ page, widget, settle }) {
  let link = await widget(({ shadowRoot }) => shadowRoot.querySelector('[part=apply]').href);
  if (!link) {
    await page.click('denki-savings >>> [part=apply]');
    await settle();
    link = await scan(page, '.qr');
  }
  await page.goto(link);
  return page.$eval('form', (form) => {
    const sent = new FormData(form);
    return Object.fromEntries([...sent].filter(([, value]) => value).map(([name]) => [name, sent.getAll(name)]));
  });
}

for (const [path, from] of [
  ['index.html?from=flyer', 'flyer'],
  ['staff.html?from=shop', 'shop'],
]) {
  test(`the demo’s application page arrives filled in from ${path}`, async () => {
    const demo = await site.open(path);
    await demo.press(from === 'shop' ? '割引ごとに見る' : 'なんと地域づくり');
    for (const label of ['いま活動', 'いいえ', 'なし', 'プランB', '40 A']) await demo.press(label);
    assert.deepEqual(await applied(demo), { p: ['nanto-akari-b'], c: [NANTO], a: ['40'], from: [from] });
  });

  test(`a quote’s application has the plan’s code and each campaign, from ${path}`, async () => {
    const demo = await site.open(path);
    for (const label of MIHON_FAMILY) await demo.press(label);
    if (from === 'flyer') await demo.press('結果を見る');
    assert.deepEqual(await applied(demo), { p: ['F1'], c: ['mihon-child', 'mihon-gas'], a: ['40'], from: [from] });
  });
}

test('the demo opens on the quote, with the three real programs in sight and one title', async () => {
  const { page, widget } = await site.open('index.html', { width: 1280, height: 720 });
  const inSight = await widget(({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('[data-program]')]
      .filter((card) => card.getBoundingClientRect().bottom <= innerHeight)
      .map(({ dataset }) => dataset.program),
  );
  assert.deepEqual(inSight.slice(-3), [NANTO, TOHOKU, CHUBU]);
  assert.ok(await page.$('denki-savings >>> .asks-people'));
  assert.equal(await page.$eval('h1', ({ innerText }) => innerText), 'みほん電力');
  assert.match(await page.$eval('main', ({ innerText }) => innerText), /^.*公式ツールではありません/);
});
