import type { CSSResult, LitElement } from 'lit';

/** What the ES build fetches only when it is needed. The script-tag build holds them all. */
const LOADERS = {
  journey: () => import('./journey.js'),
  result: () => import('./result/index.js'),
  staff: () => import('./staff/staff.js'),
  english: () => import('./strings/en.js'),
  files: () => import('../files/document.js'),
};

type Name = keyof typeof LOADERS;
type Parts = { [Key in Name]: Awaited<ReturnType<(typeof LOADERS)[Key]>> };

const loaded: Partial<Parts> = {};

export class PartLoader {
  failed = false;
  readonly #host: LitElement;
  readonly #pending = new Map<Name, Promise<unknown>>();

  constructor(host: LitElement) {
    this.#host = host;
  }

  /** The part if it is here. If not, it is fetched and the host repaints. */
  use<Key extends Name>(name: Key): Parts[Key] | undefined {
    if (!loaded[name] && !this.#pending.has(name) && !this.failed) {
      const loading = this.load(name).catch(() => (this.failed = true));
      this.#pending.set(
        name,
        loading.then(() => {
          this.#pending.delete(name);
          this.#host.requestUpdate();
        }),
      );
    }
    return loaded[name];
  }

  async load<Key extends Name>(name: Key): Promise<Parts[Key]> {
    return (loaded[name] ??= (await LOADERS[name]()) as Parts[Key]) as Parts[Key];
  }

  /** The styles of the parts that are here, in a fixed order whichever came first. */
  get styles(): CSSResult[] {
    return [loaded.journey, loaded.result, loaded.staff].flatMap((part) => part?.styles ?? []);
  }

  get pending(): Promise<unknown>[] {
    return [...this.#pending.values()];
  }
}
