import { LitElement, type ReactiveController } from 'lit';

/** One element's children, as Lit left them and as a translator has since made them. */
interface Versions {
  ours: Node[];
  theirs: Node[];
  /** The text of ours that was translated. */
  source: string;
}

const textOf = (nodes: Node[]): string =>
  nodes.map((node) => (node.nodeType === Node.TEXT_NODE ? node.nodeValue : '')).join('\0');

/** Moves no node that is already in place, so that a field among them keeps its focus. */
function setChildren(parent: Node, nodes: Node[]): void {
  for (const child of [...parent.childNodes]) if (!nodes.includes(child)) child.remove();
  nodes.forEach(
    (node, index) => parent.childNodes[index] === node || parent.insertBefore(node, parent.childNodes[index] ?? null),
  );
}

/** The children that an element had before these changes to it. */
function childrenBefore(parent: Node, records: MutationRecord[]): Node[] {
  return records.reduceRight<Node[]>(
    (nodes, { target, addedNodes, removedNodes, nextSibling }) => {
      if (target !== parent) return nodes;
      const kept = nodes.filter((node) => ![...addedNodes].includes(node));
      kept.splice(
        nextSibling && kept.includes(nextSibling) ? kept.indexOf(nextSibling) : kept.length,
        0,
        ...removedNodes,
      );
      return kept;
    },
    [...parent.childNodes],
  );
}

/**
 * A browser's translator replaces text nodes, and Lit would go on updating the old ones unseen. So ours are put back for
 * each update, and the translation returns afterwards wherever the text is still the same.
 */
export class Translation implements ReactiveController {
  readonly #host: LitElement;
  readonly #observer = new MutationObserver((records) => this.#note(records));
  readonly #changed = new Map<Node, Versions>();

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate(): void {
    this.#note(this.#observer.takeRecords());
    this.#observer.disconnect();
    for (const [parent, versions] of this.#changed) versions.theirs = [...parent.childNodes];
    for (const [parent, { ours }] of this.#changed) setChildren(parent, ours);
  }

  hostUpdated(): void {
    for (const [parent, { ours, theirs, source }] of this.#changed) {
      const now = [...parent.childNodes];
      const isSame =
        parent.isConnected &&
        now.length === ours.length &&
        now.every((node, index) => node === ours[index]) &&
        textOf(ours) === source;
      // A translator's element that wrapped one of our nodes is empty now that the node is back, and cannot be reused.
      if (
        isSame &&
        theirs.every((node) => ours.includes(node) || node.textContent) &&
        ours.every((node) => node.nodeType !== Node.ELEMENT_NODE || theirs.includes(node))
      )
        setChildren(parent, theirs);
      else this.#changed.delete(parent);
    }
    this.#observer.observe(this.#host.shadowRoot!, { childList: true, subtree: true });
  }

  #note(records: MutationRecord[]): void {
    for (const parent of new Set(records.map(({ target }) => target))) {
      if (this.#changed.has(parent) || parent === this.#host.shadowRoot) continue;
      const ours = childrenBefore(parent, records);
      this.#changed.set(parent, { ours, theirs: [], source: textOf(ours) });
    }
  }
}
