import type { LitElement, ReactiveController } from 'lit';
import { InputError, type Issue } from '../../basics/input-error.js';
import { jsonOf } from '../../basics/records.js';
import { withImpliedQuestions } from '../../estimate/implied-questions.js';
import type { Program } from '../../format/program.js';
import type { PriceFile } from '../../prices/price-file.js';
import { bundledPrograms } from '../../programs/index.js';
import { fetchBytes } from './fetch-bytes.js';
import type { PartLoader } from './part-loader.js';

interface Host extends LitElement {
  data?: unknown;
  src?: string | null;
}

interface Source {
  name: string;
  outcome?: Program | PriceFile | InputError;
  /** It, or the code that reads it, could not be fetched. */
  didNotCome?: boolean;
}

const withQuestions = (programs: readonly Program[], files: PriceFile[]): Program[] =>
  programs.map((program) => withImpliedQuestions(program, files, programs));

const BUNDLED = withQuestions(bundledPrograms, []);
const NONE: Program[] = [];

/** Marks a file that was checked when its site was published, so that no customer has to fetch the checker. */
export const CHECKED = Symbol.for('denki-savings.checked');

/** An element with `data-offers` asks the page for its site's campaigns with this event. */
export const OFFERS_WANTED = 'denki-offers-wanted';

const keys = new WeakMap<object, unknown>();

/** A framework may assign an equal copy on every render, and reading it again would blank the screen. */
function keyOf(data: unknown): unknown {
  if (!data || typeof data !== 'object') return data;
  try {
    if (!keys.has(data)) keys.set(data, jsonOf(data));
  } catch {
    // It is not JSON, and the reader will say why.
    keys.set(data, data);
  }
  return keys.get(data);
}

/** The bundled programs, and the programs and prices that the host adds by property, inline script or URL. */
export class Catalog implements ReactiveController {
  #programs: readonly Program[] = BUNDLED;
  priceFiles: readonly PriceFile[] = [];
  readonly #host: Host;
  readonly #parts: PartLoader;
  #observer?: MutationObserver;
  /** Keyed by text or URL, so that each is read once. */
  #sources = new Map<unknown, Source>();

  constructor(host: Host, parts: PartLoader) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  /** A retailer's site never shows a bundled program, even while its own are on their way. */
  get #awaitsOffers(): boolean {
    return this.#host.hasAttribute('data-offers') && this.#programs === BUNDLED;
  }

  get programs(): readonly Program[] {
    return this.#awaitsOffers ? NONE : this.#programs;
  }

  get isLoading(): boolean {
    return this.#awaitsOffers || [...this.#sources.values()].some(({ outcome }) => !outcome);
  }

  get failures(): { name: string; issues: Issue[] }[] {
    return [...this.#sources.values()].flatMap(({ name, outcome }) =>
      outcome instanceof InputError ? [{ name, issues: outcome.issues }] : [],
    );
  }

  get canRetry(): boolean {
    return [...this.#sources.values()].some(({ didNotCome }) => didNotCome);
  }

  /** Lets the next update ask again for the files and the parts that did not come. */
  retry(): void {
    for (const [key, { didNotCome }] of this.#sources) if (didNotCome) this.#sources.delete(key);
    this.#parts.retry();
  }

  hostConnected(): void {
    // With the script ahead of the element, the parser adds the children after it connects.
    this.#observer ??= new MutationObserver(() => this.#host.requestUpdate());
    this.#observer.observe(this.#host, { childList: true, characterData: true, subtree: true });
    if (this.#awaitsOffers) this.#host.dispatchEvent(new Event(OFFERS_WANTED, { bubbles: true, composed: true }));
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdate(): void {
    const { data, src } = this.#host;
    const before = this.#sources;
    this.#sources = new Map();
    const want = (key: unknown, name: string, content: () => unknown = () => key): void => {
      const source = this.#sources.get(key) ?? before.get(key) ?? this.#read({ name }, content);
      // A file that is given twice ranks by its later place.
      this.#sources.delete(key);
      this.#sources.set(key, source);
    };
    for (const url of src?.match(/\S+/g) ?? []) want(url, url, () => fetchBytes(url));
    for (const script of this.#host.querySelectorAll('script[type="application/json"]'))
      want(script.textContent, '<script>');
    for (const item of [data ?? []].flat() as (Source['outcome'] & { [CHECKED]?: true })[])
      if (item?.[CHECKED]) this.#sources.set(item, before.get(item) ?? { name: 'data', outcome: item });
      else want(keyOf(item), 'data', () => item);
    // The order counts too, since it ranks them.
    const keysNow = [...this.#sources.keys()];
    const hasMoved = [...before.keys()].some((key, index) => key !== keysNow[index]);
    if (hasMoved || [...this.#sources].some(([key, { outcome }]) => outcome && !before.has(key))) this.#collect();
  }

  #read(source: Source, content: () => unknown): Source {
    void Promise.all([this.#parts.load('files'), content()])
      .then(
        ([{ readDocument }, raw]) => readDocument(raw),
        (error: unknown) => {
          source.didNotCome = true;
          throw error;
        },
      )
      // By name, since the reader may have come in a file with its own copy of the class.
      .catch((error: InputError) => (error.name === 'InputError' ? new InputError(error.issues) : undefined))
      .then((outcome) => {
        source.outcome = outcome;
        if (!outcome) source.didNotCome = this.#parts.failed = true;
        this.#collect();
        this.#host.requestUpdate();
      });
    return source;
  }

  /** A later source outranks an earlier one, and any outranks what is bundled. */
  #collect(): void {
    const programs = new Map(
      (this.#host.hasAttribute('data-offers') ? [] : bundledPrograms).map((program) => [program.id, program]),
    );
    const priceFiles: PriceFile[] = [];
    for (const { outcome } of this.#sources.values()) {
      if (!outcome || outcome instanceof InputError) continue;
      if ('id' in outcome) programs.set(outcome.id, outcome);
      else priceFiles.unshift(outcome);
    }
    this.#programs = withQuestions([...programs.values()], priceFiles);
    this.priceFiles = priceFiles;
  }
}
