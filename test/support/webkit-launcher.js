import { startWebKit } from './webkit.js';

/** WebKit as a browser for @web/test-runner. */
export function webkitLauncher() {
  let webkit, current;
  return {
    name: 'WebKit',
    type: 'webdriver',
    concurrency: 1,
    async startSession(id, url) {
      webkit ??= await startWebKit();
      current = id;
      await webkit.command('POST', '/url', { url });
    },
    isActive: (id) => id === current,
    getBrowserUrl: () => webkit.command('GET', '/url'),
    async stopSession() {
      current = undefined;
      return {};
    },
    stop: async () => webkit?.stop(),
  };
}
