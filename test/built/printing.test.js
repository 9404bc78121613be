import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launch, openPage } from '../support/page.js';
import { printedBy } from '../support/printing.js';
import { serve } from '../support/serve.js';

const browser = await launch();
const server = await serve({ '/': 'dist' });
after(() => Promise.all([browser.close(), server.close()]));

const SCRIPTS = {
  single: '<script src="/denki-savings.min.js"></script>',
  split: '<script type="module" src="/split/denki-savings.js"></script>',
};

// page.pdf() would hide a fault that shows only inside window.print().
const WAYS = {
  印刷: ({ press }) => press('印刷'),
  'the host’s own print()': ({ page }) => page.evaluate(() => print()),
};

for (const [build, script] of Object.entries(SCRIPTS))
  for (const mode of ['customer', 'staff'])
    for (const [way, act] of Object.entries(WAYS))
      test(`${way} gives the sheet on a fresh ${mode} page of the ${build} build`, async () => {
        const element = `<denki-savings programs="nanto-chiiki-ouen" as-of="2026-12-20" mode="${mode}"></denki-savings>`;
        server.files.set('/index.html', `<!doctype html><meta charset="utf-8">${script}${element}`);
        const widget = await openPage(browser, `${server.origin}/`);
        for (const label of ['いま活動', 'いいえ', 'なし', 'プランB', '30 A']) await widget.press(label);
        assert.match(await printedBy(widget.page, () => act(widget)), /なんと地域づくり応援割.*9,507円.*計算の前提/);
        assert.deepEqual(widget.errors, []);
        await widget.page.close();
      });
