import type { CSSResult, ReactiveControllerHost } from 'lit';
import type { PriceFile } from '../../prices/price-file.js';

const fileIn = (json: { default: unknown }): PriceFile => json.default as PriceFile;

const AREAS = {
  hokkaido: () => import('../../prices/areas/hokkaido.json').then(fileIn),
  tohoku: () => import('../../prices/areas/tohoku.json').then(fileIn),
  tokyo: () => import('../../prices/areas/tokyo.json').then(fileIn),
  chubu: () => import('../../prices/areas/chubu.json').then(fileIn),
  hokuriku: () => import('../../prices/areas/hokuriku.json').then(fileIn),
  kansai: () => import('../../prices/areas/kansai.json').then(fileIn),
  chugoku: () => import('../../prices/areas/chugoku.json').then(fileIn),
  shikoku: () => import('../../prices/areas/shikoku.json').then(fileIn),
  kyushu: () => import('../../prices/areas/kyushu.json').then(fileIn),
  okinawa: () => import('../../prices/areas/okinawa.json').then(fileIn),
};

export type AreaName = keyof typeof AREAS;
export const AREA_NAMES = Object.keys(AREAS) as AreaName[];

/** What the split and ES builds fetch only when it is needed. The script-tag build holds them all. */
const LOADERS = {
  ...AREAS,
  journey: () => import('../customer/journey.js'),
  result: () => import('../result/result.js'),
  sheet: () => import('../result/sheet.js'),
  whatIf: () => import('../result/what-if.js'),
  lookBack: () => import('../../interview/verdict/look-back.js'),
  quote: () => import('../quote/quote.js'),
  counter: () => import('../quote/tablet.js'),
  proposal: () => import('../quote/proposal.js'),
  household: () => import('../../interview/home/given.js'),
  reader: () => import('../../basics/typing/reader.js'),
  tools: () => import('../result/tools.js'),
  arrivals: () => import('../../interview/link/arrivals.js'),
  staff: () => import('../staff/staff.js'),
  english: () => import('../wording/en.js'),
  files: () => import('../../files/document.js'),
};

export type PartName = keyof typeof LOADERS;
export type Parts = { [Key in PartName]?: Awaited<ReturnType<(typeof LOADERS)[Key]>> };

const loaded: Parts = {};
let areaFiles: PriceFile[] = [];

/** A phone's signal comes and goes. */
const WAITS_MS = [400, 1000, 2500];

/** Older browsers remember a failed import, and each file under it. Only one file under a new URL gets past that. */
async function importAfterFailure(name: PartName): Promise<unknown> {
  const url = import.meta.url.replace(/[^/]*$/, `all-parts.js?${Date.now()}`);
  const all = (await import(/* @vite-ignore */ url)) as Required<Parts>;
  // The rest come from it too, or each would fail in turn.
  Object.assign(loaded, { ...all, ...loaded });
  return all[name];
}

async function importPatiently(name: PartName, waits = WAITS_MS): Promise<unknown> {
  try {
    const plain: Promise<unknown> = LOADERS[name]();
    return await (import.meta.env?.MODE === 'split' && waits !== WAITS_MS
      ? plain.catch(() => importAfterFailure(name))
      : plain);
  } catch (error) {
    if (waits.length === 0) throw error;
    await new Promise((resolve) => setTimeout(resolve, waits[0]));
    return importPatiently(name, waits.slice(1));
  }
}

export class PartLoader {
  failed = false;
  readonly loaded: Readonly<Parts> = loaded;
  readonly #host: ReactiveControllerHost;
  readonly #pending = new Map<PartName, Promise<unknown>>();

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** Fetches the part unless it is here, and then repaints the host. */
  want(name: PartName): void {
    if (loaded[name] || this.#pending.has(name) || this.failed) return;
    const loading = this.load(name).catch(() => (this.failed = true));
    const repaint = (): void => {
      this.#pending.delete(name);
      this.#host.requestUpdate();
    };
    this.#pending.set(name, loading.then(repaint));
  }

  /** After a failure, lets the next update ask again. */
  retry(): void {
    this.failed = false;
    this.#host.requestUpdate();
  }

  async load<Key extends PartName>(name: Key): Promise<NonNullable<Parts[Key]>> {
    return (loaded[name] ??= (await importPatiently(name)) as Parts[Key])!;
  }

  /** The styles of the parts that are here, in a fixed order whichever came first. */
  get styles(): CSSResult[] {
    const names = ['journey', 'result', 'sheet', 'staff', 'quote', 'counter', 'proposal'] as const;
    return [...new Set(names.flatMap((name) => loaded[name]?.styles ?? []))];
  }

  /** The same list until another area comes. */
  get areaFiles(): readonly PriceFile[] {
    const files = AREA_NAMES.flatMap((name) => loaded[name] ?? []);
    return files.length === areaFiles.length ? areaFiles : (areaFiles = files);
  }

  get pending(): Promise<unknown>[] {
    return [...this.#pending.values()];
  }
}
