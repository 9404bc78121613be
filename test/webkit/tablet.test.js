import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { MIHON_FAMILY } from '../support/mihon.js';
import { serve } from '../support/serve.js';
import { startWebKit } from '../support/webkit.js';

const { command, stop } = await startWebKit();
const server = await serve({ '/': 'dist/site' });
after(() => (server.close(), stop()));

/** Runs a function in the page, on the widget's shadow root. */
const inWidget = (action, ...args) =>
  command('POST', '/execute/sync', {
    script: `return (${action})(document.querySelector('denki-savings')?.shadowRoot, ...arguments)`,
    args,
  });

async function until(check, ...args) {
  for (let tries = 0; !(await inWidget(check, ...args).catch(() => false)); tries++) {
    assert.ok(tries < 150, `Timed out: ${check} ${args}`);
    await sleep(100);
  }
}
const shows = (text) => until((root, wanted) => root.textContent.includes(wanted), text);

async function tap(...labels) {
  for (const label of labels) {
    const { x, y } = await inWidget((root, wanted) => {
      const button = [...root.querySelectorAll('button, label.choice')].find((one) => one.innerText.includes(wanted));
      if (!button.closest('.bar')) button.scrollIntoView({ block: 'center' });
      const { left, top, width, height } = button.getBoundingClientRect();
      return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
    }, label);
    const actions = [
      { type: 'pointerMove', x, y },
      { type: 'pointerDown', button: 0 },
      { type: 'pointerUp', button: 0 },
    ];
    await command('POST', '/actions', {
      actions: [{ type: 'pointer', id: 'finger', parameters: { pointerType: 'touch' }, actions }],
    });
    await sleep(450);
  }
}

await command('POST', '/window/rect', { width: 1024, height: 820 });
await command('POST', '/url', { url: `${server.origin}/staff.html` });
await shows('次のお客さま');

test('taps answer the questions, with the figure in sight', async () => {
  await tap('割引ごとに見る', 'いま活動', 'いいえ', 'なし', 'プランB', '30 A');
  await inWidget(() => scrollTo(0, 9999));
  const [text, top, scrolled] = await inWidget((root) => [
    root.querySelector('.gist').innerText,
    root.querySelector('.bar').getBoundingClientRect().top,
    scrollY,
  ]);
  assert.match(text, /割引の対象です[^]*9,507円/);
  assert.deepEqual([Math.round(top), scrolled > 0], [0, true]);
});

// The driver cannot print, so this sends the event that printing does.
test('the sheet is ready as soon as printing starts', async () => {
  const sheet = await inWidget((root) => {
    dispatchEvent(new Event('beforeprint'));
    const { textContent } = root.querySelector('.sheet');
    dispatchEvent(new Event('afterprint'));
    return textContent;
  });
  assert.match(sheet, /9,507円[^]*みほん電力 本店/);
});

test('with the server gone, the page reloads and finishes a quote and an estimate', async () => {
  await until(() => Boolean(navigator.serviceWorker.controller));
  server.close();
  await inWidget(() => void (window.isOld = true));
  await command('POST', '/refresh', {});
  await until((root) => !window.isOld && Boolean(root.querySelector('.next')));
  await tap(...MIHON_FAMILY);
  await shows('約192,000円');
  await tap('次のお客さま', '割引ごとに見る', 'いま活動', 'いいえ', 'なし', 'プランB', '40 A');
  await shows('12,676円');
});
