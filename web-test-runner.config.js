import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { hostPages } from './test/support/host-pages.js';
import { chromiumOptions } from './test/support/chromium.js';
import { commonJs } from './test/support/common-js.js';
import { countReporter } from './test/support/count-reporter.js';
import { noDomTests } from './test/support/no-dom-tests.js';

export default {
  files: ['test/no-dom.js', 'test/widget/**/*.test.js', 'test/*.test.js'],
  // For `localhost` and `127.0.0.1` the runner listens on every interface. This spelling binds loopback only.
  hostname: process.platform === 'linux' ? '127.1' : 'localhost',
  nodeResolve: { exportConditions: ['production'] },
  browsers: [chromeLauncher({ launchOptions: await chromiumOptions() })],
  concurrency: 1,
  plugins: [esbuildPlugin({ ts: true, json: true, target: 'es2022', tsconfig: 'tsconfig.json' }), commonJs],
  middleware: [hostPages, noDomTests],
  reporters: [defaultReporter({ reportTestProgress: Boolean(process.stdout.isTTY) }), countReporter()],
  testFramework: { config: { timeout: 60_000 } },
  testsFinishTimeout: 300_000,
  browserStartTimeout: 90_000,
};
