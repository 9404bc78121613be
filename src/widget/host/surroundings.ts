import type { LitElement, ReactiveController } from 'lit';
import { type Day, todayInJapan } from '../../basics/calendar.js';
import type { Language } from '../../basics/language.js';

const CLOCK_CHECK_MS = 10_000;

/** The `lang` of the element or its nearest ancestor, through any shadow roots. */
export function languageOf(element: Element): Language {
  const tagged = element.closest('[lang]:not([lang=""])');
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  if (!tagged && host?.nodeType === Node.ELEMENT_NODE) return languageOf(host);
  return /^en\b/i.test(tagged?.getAttribute('lang') ?? '') ? 'en' : 'ja';
}

/** Repaints the host when the day in Japan, the page's language or its fragment changes. */
export class Surroundings implements ReactiveController {
  today: Day = todayInJapan();
  readonly #host: LitElement;
  readonly #onOnline: () => void;
  #stop?: () => void;

  constructor(host: LitElement, onOnline: () => void) {
    this.#onOnline = onOnline;
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    const page = host.ownerDocument;
    const view = page.defaultView!;
    const repaint = (): void => host.requestUpdate();
    // A timer set for midnight would not survive a tablet's sleep.
    const checkClock = (): void => void (todayInJapan() !== this.today && repaint());
    const clock = setInterval(checkClock, CLOCK_CHECK_MS);
    const language = new MutationObserver(repaint);
    const size = new ResizeObserver(() => this.#escapeEmptyRule());
    language.observe(page.documentElement, { attributeFilter: ['lang'], subtree: true });
    size.observe(host);
    const listening = new view.AbortController();
    const { signal } = listening;
    page.addEventListener('visibilitychange', checkClock, { signal });
    view.addEventListener('hashchange', repaint, { signal });
    view.addEventListener('online', this.#onOnline, { signal });
    this.#escapeEmptyRule();
    this.#stop = (): void => {
      listening.abort();
      clearInterval(clock);
      language.disconnect();
      size.disconnect();
    };
  }

  hostUpdate(): void {
    this.today = todayInJapan();
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  /** `:empty { display: none }` would hide us. A child defeats it, and leaves the host every other way to hide us. */
  #escapeEmptyRule(): void {
    const host = this.#host;
    if (host.matches(':empty:not([hidden])') && getComputedStyle(host).display === 'none') {
      // Not at once: a resize inside a ResizeObserver callback is reported to the page as an error.
      setTimeout(() => host.append(document.createElement('template')));
    }
  }
}
