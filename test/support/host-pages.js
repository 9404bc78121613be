import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { household, NANTO } from './households.js';

const SCRIPT = '<script src="/host/widget.js"></script>';
const WIDGET = `<denki-savings programs="${NANTO}" as-of="2026-04-20"></denki-savings>`;
const PREFILL = `document.querySelector('denki-savings').inputs = ${JSON.stringify({ [NANTO]: household(NANTO) })};`;
const OWN = JSON.stringify({
  ...JSON.parse(readFileSync(new URL(`../../src/programs/${NANTO}.json`, import.meta.url), 'utf8')),
  id: 'own',
});
const GIVE_OWN = `document.querySelector('denki-savings').data = ${OWN};`;
const BARE = '<denki-savings as-of="2026-04-20">';
const HOSTILE_CSS = `<style>
  html { font-size: 62.5% }
  body { line-height: 3; text-align: right; letter-spacing: 4px; word-spacing: 1em; text-transform: uppercase; font: italic 30px serif; color: red; white-space: pre }
  * { text-indent: 2em; font-weight: 900 }
  :empty { display: none }
</style>`;

// What Prototype.js does to the built-ins.
const PROTOTYPE_JS = `Array.from = (items) => { const copy = []; for (let at = 0; at < (items?.length ?? 0); at++) copy.push(items[at]); return copy; };
Array.prototype.entries = function () { return this.slice(); };
Array.prototype.toJSON = function () { return '[' + this.map((item) => JSON.stringify(item)).join(', ') + ']'; };`;

/** Other people's pages, each loading the built file. Those that claim another charset are ASCII. */
const PAGES = {
  clean: { body: SCRIPT + WIDGET },
  'hostile-css': { body: HOSTILE_CSS + SCRIPT + WIDGET },
  'script-after': { body: WIDGET + SCRIPT },
  'script-twice': { body: SCRIPT + WIDGET + SCRIPT },
  module: { body: `<script type="module" src="/host/widget.js"></script>${WIDGET}` },
  'two-widgets': { body: SCRIPT + WIDGET + WIDGET },
  'early-property': { body: `${WIDGET}<script>${PREFILL}</script>${SCRIPT}` },
  'own-inline': { body: `${SCRIPT}${BARE}<script type="application/json">${OWN}</script></denki-savings>` },
  'own-data': { body: `${SCRIPT}${BARE}</denki-savings><script>${GIVE_OWN}</script>` },
  'own-data-late': { body: `${SCRIPT}${BARE}</denki-savings><script>setTimeout(() => { ${GIVE_OWN} }, 300)</script>` },
  'shift-jis': { body: SCRIPT + WIDGET, charset: 'Shift_JIS' },
  'euc-jp': { body: SCRIPT + WIDGET, charset: 'EUC-JP' },
  'strict-csp': {
    body: SCRIPT + WIDGET,
    csp: "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'",
  },
  'flex-row': { body: `<body style="margin: 0; overflow: hidden">${SCRIPT}<div style="display: flex">${WIDGET}</div>` },
  'in-dialog': {
    body: `${SCRIPT}<dialog>${WIDGET}</dialog><script>document.querySelector('dialog').showModal()</script>`,
  },
  'in-flex-item': { body: `${SCRIPT}<div style="display: flex"><div>${WIDGET}</div></div>` },
  'in-table': { body: `${SCRIPT}<table><tr><td>${WIDGET}</td></tr></table>` },
  'far-down': { body: `${SCRIPT}<div style="height: 2000px"></div>${WIDGET}<div style="height: 2000px"></div>` },
  'foreign-base': { body: `${SCRIPT}<base href="https://assets.example/">${WIDGET}` },
  'fixed-header': {
    body: `${SCRIPT}<header style="position: fixed; inset: 0 0 auto; height: 80px; z-index: 9; background: #000"></header>${WIDGET}<div style="height: 2000px"></div>`,
  },
  prototype: { body: `<script>${PROTOTYPE_JS}</script>${SCRIPT}${WIDGET}` },
  'in-form': { body: `${SCRIPT}<form action="/host/submitted">${WIDGET}<button>Send</button></form>` },
};

/** Loaded first by every page, to collect whatever would alarm its owner. */
const WATCH = `window.faults = [];
  addEventListener('error', (event) => faults.push(event.message));
  addEventListener('unhandledrejection', (event) => faults.push(String(event.reason)));
  document.addEventListener('securitypolicyviolation', (event) => event.blockedURI.includes('favicon') || faults.push(event.violatedDirective));`;

/** Test-runner middleware for everything under /host/. */
export async function hostPages(context, next) {
  const [, name] = /^\/host\/(.+)/.exec(context.path) ?? [];
  if (!name) return next();
  const send = (type, body) => {
    context.set('content-type', type);
    context.body = body;
  };
  if (name === 'widget.js') send('text/javascript', readFileSync('dist/denki-savings.min.js'));
  else if (name === 'watch.js') send('text/javascript', WATCH);
  else if (name === 'slow.json')
    send('application/json', await sleep(1000, readFileSync('demo/campaigns/toyamakko-2023.json')));
  else if (name === 'endless.json') send('application/json', Readable.from(Array(50).fill(' '.repeat(100_000))));
  else if (PAGES[name]) {
    const { body, charset = 'utf-8', csp } = PAGES[name];
    if (csp) context.set('content-security-policy', csp);
    send(`text/html; charset=${charset}`, `<!doctype html><html><script src="/host/watch.js"></script><body>${body}`);
  }
}
