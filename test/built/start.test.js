import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createServer } from 'vite';
import { scratchFolder } from '../support/scratch.js';
import { useSite } from '../support/site.js';

const site = useSite();

test('the first `npm start` serves a demo that reaches a result without reloading', async (context) => {
  const server = await createServer({
    cacheDir: scratchFolder().folder,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  context.after(() => server.close());
  await server.listen();
  const { page, waitForText, errors } = await site.open(server.resolvedUrls.local[0]);
  await page.click('#samples button');
  await waitForText('9,507円');
  assert.deepEqual(errors, []);
});
