import { readdirSync } from 'node:fs';

const NO_DOM = /^(basics|format|programs|engine|prices|home|estimate|quote|files)\/.*\.test\.js$/;

/** Tells test/no-dom.js which files to load. */
export function noDomTests(context, next) {
  if (context.path !== '/no-dom-tests.json') return next();
  const paths = readdirSync('test', { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  context.body = paths.filter((path) => NO_DOM.test(path)).map((path) => `/test/${path}`);
}
