import { LitElement, type ReactiveController } from 'lit';

/** A fixed box taller than this share of the screen is a backdrop or a dialog, and not the page's header. */
const TALLEST_HEADER = 0.4;

/** How far down the screen the page's own fixed header reaches, above the element. */
function headerBottom(host: HTMLElement, view: Window): number {
  const { left, width } = host.getBoundingClientRect();
  const bottoms = view.document.elementsFromPoint(left + width / 2, 1).map((element) => {
    const { bottom } = element.getBoundingClientRect();
    const isHeader =
      bottom < view.innerHeight * TALLEST_HEADER && /fixed|sticky/.test(view.getComputedStyle(element).position);
    return isHeader && !element.contains(host) ? bottom : 0;
  });
  return Math.max(0, ...bottoms);
}

/**
 * Tells the styles which part of the screen can be seen: `--top` is where it starts, `--seen` its height, and `--pinned`
 * the height of our own bar at its top. An iPad's keyboard covers the page without resizing it, so CSS alone cannot tell.
 */
export class Viewport implements ReactiveController {
  readonly #host: LitElement;
  #listening?: AbortController;
  #sizes?: ResizeObserver;
  #pinned: HTMLElement | null = null;
  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    const view = this.#host.ownerDocument.defaultView!;
    this.#listening = new view.AbortController();
    const options = { passive: true, signal: this.#listening.signal };
    view.addEventListener('scroll', () => this.measure(), options);
    view.visualViewport?.addEventListener('scroll', () => this.measure(), options);
    view.visualViewport?.addEventListener('resize', () => this.#onResize(), options);
    // Resizing anything from inside this callback is reported to the page as an error.
    this.#sizes = new ResizeObserver(() => view.requestAnimationFrame(() => this.measure()));
    this.hostUpdated();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#sizes?.disconnect();
    this.#pinned = null;
  }

  hostUpdated(): void {
    const pinned = this.#host.shadowRoot!.querySelector<HTMLElement>('.pinned');
    if (pinned === this.#pinned || !this.#host.isConnected) return;
    this.#sizes!.disconnect();
    this.#pinned = pinned;
    if (pinned) this.#sizes!.observe(pinned);
  }

  measure(): void {
    const view = this.#host.ownerDocument.defaultView;
    const style = this.#host.shadowRoot!.querySelector<HTMLElement>('.root')?.style;
    if (!view || !style) return;
    // Someone who has pinched to zoom wants the room for what they are reading.
    const { offsetTop, height } =
      view.visualViewport && view.visualViewport.scale < 1.05
        ? view.visualViewport
        : { offsetTop: 0, height: view.innerHeight };
    const top = Math.max(offsetTop, headerBottom(this.#host, view));
    const lengths = { top, seen: offsetTop + height - top, pinned: this.#pinned?.offsetHeight ?? 0 };
    for (const [name, length] of Object.entries(lengths)) style.setProperty(`--${name}`, `${Math.round(length)}px`);
  }

  /** The browser brings a field above the keyboard, but knows nothing of our bar. */
  #onResize(): void {
    this.measure();
    const field = this.#host.shadowRoot!.activeElement;
    if (field?.matches('[type=text]')) field.scrollIntoView({ block: 'nearest' });
  }
}
