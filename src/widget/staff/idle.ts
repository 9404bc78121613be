import { html, type LitElement, nothing, type ReactiveController } from 'lit';
import { holdsAnything, type Interview } from '../../interview/state/state.js';
import { idleSecondsFrom, modeFrom } from '../host/settings.js';
import type { Markup } from '../view.js';
import type { Wording } from '../wording/wording.js';

interface Host extends LitElement {
  mode: unknown;
  idleTimeout?: unknown;
}

interface Watched {
  interview: Interview;
  wipe: () => void;
}

const WARNING_SECONDS = 30;
const TICK_MS = 250;
const ACTIVITY = ['pointerup', 'pointercancel', 'keydown', 'input', 'wheel'];

/** In staff mode, warns and then wipes when nobody has touched the widget for some seconds. */
export class IdleWatch implements ReactiveController {
  readonly #host: Host;
  readonly #watched: Watched;
  #timer?: ReturnType<typeof setInterval>;
  #lastActive = 0;
  #warnedAt?: number;

  constructor(host: Host, watched: Watched) {
    this.#host = host;
    this.#watched = watched;
    host.addController(this);
    // Capturing, because fields keep their keys from the page.
    for (const type of ACTIVITY) host.addEventListener(type, () => this.#wake(), { capture: true, passive: true });
  }

  get #timeoutMs(): number {
    const { mode, idleTimeout } = this.#host;
    return modeFrom(mode) === 'staff' ? (idleSecondsFrom(idleTimeout) ?? 0) * 1000 : 0;
  }

  get #warningMs(): number {
    return Math.min(WARNING_SECONDS * 1000, this.#timeoutMs / 2);
  }

  hostUpdated(): void {
    if (!(this.#timeoutMs > 0 && holdsAnything(this.#watched.interview) && this.#host.isConnected))
      return this.hostDisconnected();
    if (this.#timer) return;
    this.#lastActive = Date.now();
    this.#timer = setInterval(() => this.#tick(), TICK_MS);
  }

  hostDisconnected(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#wake();
  }

  renderWarning({ t }: Wording): Markup {
    if (!this.#warnedAt) return nothing;
    return html`<div class="idle screen-only" role="alert">
      <b>${t.staff.idle(Math.ceil(this.#warningMs / 1000))}</b>
      <button class="button primary" part="button" @click=${() => this.#wake()}>${t.staff.stay}</button>
    </div>`;
  }

  #wake(): void {
    this.#lastActive = Date.now();
    if (this.#warnedAt) this.#host.requestUpdate();
    this.#warnedAt = undefined;
  }

  /** The wipe counts from the warning, so that even a tablet waking from sleep warns first. */
  #tick(): void {
    const now = Date.now();
    if (this.#warnedAt && now - this.#warnedAt >= this.#warningMs) {
      this.#wake();
      this.#watched.wipe();
    } else if (!this.#warnedAt && now - this.#lastActive >= this.#timeoutMs - this.#warningMs) {
      this.#warnedAt = now;
      this.#host.requestUpdate();
    }
  }
}
