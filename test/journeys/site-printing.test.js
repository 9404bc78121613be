import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launch, openPage } from '../support/page.js';
import { printedBy } from '../support/printing.js';
import { publishEditions, upload } from '../support/published.js';
import { serve } from '../support/serve.js';

const browser = await launch();
const server = await serve({});
upload(server, (await publishEditions(browser))[0]);
after(() => Promise.all([browser.close(), server.close()]));

for (const [path, taps] of [
  ['', ['対象かどうか', 'わからない']],
  ['tablet/', ['堺市民割', '堺市']],
])
  test(`印刷 gives the sheet on a fresh published page at /${path}`, async () => {
    const widget = await openPage(browser, `${server.origin}/w/${path}`);
    for (const label of taps) await widget.press(label);
    assert.match(await printedBy(widget.page, () => widget.press('印刷')), /供給条件の説明ではありません/);
    assert.deepEqual(widget.errors, []);
  });
