import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { dropLinkFromAddress, linkInAddress } from './address.js';

interface Mark {
  /** Tells this element's entries from another's. */
  owner: number;
  depth: number;
  load: number;
}

/** Tells this load of the page from an earlier one. */
const LOAD = Math.random();

const markHere = (): Mark | undefined => (history.state as { denkiSavings?: Mark } | null)?.denkiSavings;

/** This entry was made since the page loaded, so the visitor is on it by Back or Forward, and not by a link. */
export const isOwnEntry = (): boolean => markHere()?.load === LOAD;

/** What the element lets the browser's Back button do. */
interface Backable {
  /** How many times 戻る could be pressed. Undefined while the history is the host's alone. */
  depth: () => number | undefined;
  back: () => void;
}

/**
 * Keeps one entry in the browser's history for each question that can be gone back over. They hold no answers.
 * One entry pushed again after each Back would not do: browsers skip entries that no tap created.
 */
export class BrowserHistory implements ReactiveController {
  readonly #owner = Math.random();
  readonly #backable: Backable;
  #pushed = 0;
  #isRewinding = false;

  constructor(host: ReactiveControllerHost, backable: Backable) {
    this.#backable = backable;
    host.addController(this);
  }

  hostConnected(): void {
    window.addEventListener('popstate', this.#onPop);
  }

  hostDisconnected(): void {
    window.removeEventListener('popstate', this.#onPop);
  }

  hostUpdated(): void {
    const depth = this.#backable.depth();
    if (depth !== undefined && !this.#isRewinding) this.#leaveEarlierLoad();
    if (depth === undefined || depth === this.#pushed || this.#isRewinding) return;
    const here = this.#depthHere();
    if (depth < this.#pushed) {
      this.#pushed = depth;
      // On an entry of the host's, there is no telling how far back ours are.
      this.#isRewinding = here !== undefined && here > depth;
      if (this.#isRewinding) history.go(depth - here!);
      return;
    }
    // Going back to a link would open it again, over the answers given since. The entry that it opens keeps it, for a reload.
    const opened = here === undefined ? location.href : undefined;
    dropLinkFromAddress();
    if (here === undefined) history.replaceState(this.#stateAt(this.#pushed), '');
    while (this.#pushed < depth)
      history.pushState(this.#stateAt(++this.#pushed), '', this.#pushed === depth ? opened : undefined);
  }

  /** A reload forgets the answers but keeps their entries, over each of which Back would do nothing. */
  #leaveEarlierLoad(): void {
    const mark = markHere();
    // Going back would take a share link out of the address.
    if (!mark?.depth || mark.load === LOAD || linkInAddress()) return;
    this.#isRewinding = true;
    history.go(-mark.depth);
  }

  #stateAt(depth: number): object {
    return { ...(history.state as object), denkiSavings: { owner: this.#owner, depth, load: LOAD } };
  }

  #depthHere(): number | undefined {
    const mark = markHere();
    return mark?.owner === this.#owner ? mark.depth : undefined;
  }

  readonly #onPop = (): void => {
    const wasRewinding = this.#isRewinding;
    const here = this.#depthHere();
    this.#isRewinding = false;
    if (here === undefined || this.#backable.depth() === undefined) return void (wasRewinding && this.hostUpdated());
    for (let steps = wasRewinding ? 0 : this.#pushed - here; steps > 0; steps--) this.#backable.back();
    this.#pushed = here;
    this.hostUpdated();
  };
}
