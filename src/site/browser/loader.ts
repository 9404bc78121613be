// offers.js. It is the same in every edition, so it does not matter how long a browser keeps it.
import { partsIn, runScript } from './parts.js';
import { CANNOT_LOAD, type Entry, isOfOlderRelease, NOTE, SITE_WIDGETS } from './shared.js';

const SAY_AFTER_MS = 1200;
const LONGEST_WAIT_MS = 30_000;

const widgets = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(SITE_WIDGETS)];

/** Shown until the widget takes over. Whatever else the page has put in the element stays. */
function say(text: string, widget: HTMLElement): void {
  (widget.querySelector(NOTE) ?? widget.appendChild(document.createElement(NOTE))).textContent = text;
}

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
      return (require(whole.parts[0]!) as Entry).show(whole, folder);
    }
    if (Date.now() - startedAt > SAY_AFTER_MS) for (const widget of widgets()) say(CANNOT_LOAD, widget);
    setTimeout(() => void attempt(tries + 1), Math.min(LONGEST_WAIT_MS, 500 * 2 ** tries));
  }

  const startedAt = Date.now();
  for (const widget of widgets()) if (!widget.shadowRoot) say('読み込んでいます…', widget);
  // An older release's widget, from a cache, would show its bundled programs until ours replaces it.
  void customElements.whenDefined('denki-savings').then(() => {
    if (!isShown) for (const widget of widgets().filter(isOfOlderRelease)) widget.style.visibility = 'hidden';
  });
  void attempt(0);
}

if (!globalThis.denkiSite) start(new URL('.', (document.currentScript as HTMLScriptElement).src));
