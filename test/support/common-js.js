import { build } from 'vite';

const COMMON_JS = /\/(encoding-detect|holiday_jp)\.js$/;

/** The test runner serves modules unbundled, and two libraries are CommonJS. */
export const commonJs = {
  name: 'common-js',
  async serve({ path }) {
    if (!COMMON_JS.test(path)) return undefined;
    const [{ output }] = await build({
      configFile: false,
      logLevel: 'silent',
      build: { write: false, minify: false, lib: { entry: `.${path}`, formats: ['es'] } },
    });
    return output[0].code;
  },
};
