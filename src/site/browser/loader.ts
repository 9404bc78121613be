// offers.js. It is the same in every edition, so it does not matter how long a browser keeps it.
import { partsIn, runScript } from './parts.js';
import { type Entry, SITE_WIDGETS } from './shared.js';

const TRIES_BEFORE_SAYING = 2;
const LONGEST_WAIT_MS = 30_000;

const widgets = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(SITE_WIDGETS)];

function start(folder: URL): void {
  globalThis.denkiSite = { parts: {} };
  const require = partsIn(folder);
  let isShown = false;

  async function attempt(tries: number): Promise<void> {
    // Asked for under a new URL each time, so that no browser's cache can answer.
    await runScript(new URL(`edition.js?${Date.now()}`, folder));
    const { edition } = denkiSite;
    const whole = await Promise.all(edition?.parts.map(require.fetch) ?? []).then(
      () => edition,
      () => undefined,
    );
    if (whole) {
      isShown = true;
      for (const widget of widgets()) widget.style.visibility = widget.textContent = '';
      return (require(whole.parts[0]!) as Entry).show(whole, folder);
    }
    if (tries >= TRIES_BEFORE_SAYING)
      for (const widget of widgets()) widget.textContent = '割引の内容を読み込めません。自動で再試行しています。';
    setTimeout(() => void attempt(tries + 1), Math.min(LONGEST_WAIT_MS, 500 * 2 ** tries));
  }

  for (const widget of widgets()) if (!widget.shadowRoot) widget.textContent = '読み込んでいます…';
  // An older denki-savings.min.js, still in a cache, would show the programs that are bundled in it.
  void customElements.whenDefined('denki-savings').then(() => {
    if (!isShown) for (const widget of widgets()) widget.style.visibility = 'hidden';
  });
  void attempt(0);
}

if (!globalThis.denkiSite) start(new URL('.', (document.currentScript as HTMLScriptElement).src));
