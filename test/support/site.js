import { after, before } from 'node:test';
import { launch, openPage } from './page.js';
import { serve } from './serve.js';

export const SITE = '/some/sub-path/';

/** For a test file: a browser, with the built demo under a sub-path and the package under /dist/. */
export function useSite() {
  const site = {
    open: (path, options) => openPage(site.browser, new URL(path, site.server.origin + SITE).href, options),
    /** A plain page with the script tag and this markup. */
    embed(markup, options) {
      site.server.files.set(
        '/plain.html',
        `<!doctype html><link rel="icon" href="data:,"><script src="/dist/denki-savings.min.js"></script>${markup}`,
      );
      return site.open('/plain.html', options);
    },
  };
  before(async () => {
    site.server = await serve({ [SITE]: 'dist/site', '/dist/': 'dist' });
    site.browser = await launch();
  });
  after(async () => {
    await site.browser?.close();
    site.server.close();
  });
  return site;
}
