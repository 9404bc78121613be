import { type LitElement, type ReactiveController, render } from 'lit';
import type { Markup } from '../view.js';

const PRINT_WAIT_MS = 1500;
const TYPING_PAUSE_MS = 250;

interface Calls {
  /** What would go on paper now. */
  paper: () => Markup;
  isTyping: () => boolean;
  paintNow: () => void;
}

/** Puts the sheet in the page while it is being printed, whoever asked for that. */
export class Printer implements ReactiveController {
  isPrinting = false;
  readonly #host: LitElement;
  readonly #calls: Calls;
  #listening?: AbortController;
  #watch?: ReturnType<typeof setTimeout>;
  #pause?: ReturnType<typeof setTimeout>;

  constructor(host: LitElement, calls: Calls) {
    this.#host = host;
    this.#calls = calls;
    host.addController(this);
  }

  hostConnected(): void {
    const view = this.#host.ownerDocument.defaultView!;
    const medium = view.matchMedia('print');
    const onPrint = ({ type }: Event): void => {
      clearTimeout(this.#watch);
      this.isPrinting = type === 'beforeprint' || (type === 'change' && medium.matches);
      this.#host.requestUpdate();
      // A script that calls print() is still running, so the update would come after the paper was laid out.
      this.#calls.paintNow();
    };
    const { signal } = (this.#listening = new view.AbortController());
    for (const type of ['beforeprint', 'afterprint']) view.addEventListener(type, onPrint, { signal });
    medium.addEventListener('change', onPrint, { signal });
  }

  hostUpdated(): void {
    clearTimeout(this.#pause);
    if (this.#calls.isTyping()) this.#pause = setTimeout(() => this.#rehearse(), TYPING_PAUSE_MS);
    else if (!this.isPrinting) this.#rehearse();
  }

  hostDisconnected(): void {
    clearTimeout(this.#pause);
    this.#listening?.abort();
  }

  /** A frame that forbids printing ignores the call without a word, so all we can see is that nothing follows. */
  print(onIgnored: () => void): void {
    this.#rehearse();
    clearTimeout(this.#watch);
    this.#watch = setTimeout(onIgnored, PRINT_WAIT_MS);
    this.#host.ownerDocument.defaultView?.print();
  }

  /**
   * Inside print(), Chromium refuses to run the Trusted Types policy through which Lit reads a template for the first
   * time. Drawing the sheet once, out of the page, has Lit read and keep them all beforehand.
   */
  #rehearse(): void {
    render(this.#calls.paper(), this.#host.ownerDocument.createElement('div'));
  }
}
