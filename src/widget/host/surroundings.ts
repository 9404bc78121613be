import type { LitElement, ReactiveController } from 'lit';
import { type Day, todayInJapan } from '../../basics/calendar.js';
import type { Language } from '../../basics/language.js';

const CLOCK_CHECK_MS = 10_000;
const PRINT_WAIT_MS = 1500;

/** The `lang` of the element or its nearest ancestor, through any shadow roots. */
export function languageOf(element: Element): Language {
  const tagged = element.closest('[lang]:not([lang=""])');
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  if (!tagged && host?.nodeType === Node.ELEMENT_NODE) return languageOf(host);
  return /^en\b/i.test(tagged?.getAttribute('lang') ?? '') ? 'en' : 'ja';
}

interface Calls {
  paintNow: () => void;
  onOnline: () => void;
}

/** Repaints the host when the day in Japan, the page's language or its fragment changes, and for printing. */
export class Surroundings implements ReactiveController {
  today: Day = todayInJapan();
  /** A sheet for paper is made only while it is being printed, so that a keystroke need not keep it up to date. */
  isPrinting = false;
  readonly #host: LitElement;
  readonly #calls: Calls;
  #stop?: () => void;
  #printWatch?: ReturnType<typeof setTimeout>;

  constructor(host: LitElement, calls: Calls) {
    this.#calls = calls;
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
    const paper = view.matchMedia('print');
    const onPrint = ({ type }: Event): void => {
      clearTimeout(this.#printWatch);
      this.isPrinting = type === 'beforeprint' || (type === 'change' && paper.matches);
      repaint();
      // A script that calls print() is still running, so the update would come after the paper was laid out.
      this.#calls.paintNow();
    };
    const listening = new view.AbortController();
    const { signal } = listening;
    page.addEventListener('visibilitychange', checkClock, { signal });
    view.addEventListener('hashchange', repaint, { signal });
    view.addEventListener('online', this.#calls.onOnline, { signal });
    for (const type of ['beforeprint', 'afterprint']) view.addEventListener(type, onPrint, { signal });
    paper.addEventListener('change', onPrint, { signal });
    this.#escapeEmptyRule();
    this.#stop = (): void => {
      listening.abort();
      clearInterval(clock);
      language.disconnect();
      size.disconnect();
    };
  }

  /** A frame that forbids printing ignores the call without a word, so all we can see is that nothing follows. */
  print(onIgnored: () => void): void {
    clearTimeout(this.#printWatch);
    this.#printWatch = setTimeout(onIgnored, PRINT_WAIT_MS);
    this.#host.ownerDocument.defaultView!.print();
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
