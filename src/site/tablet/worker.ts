// A tablet's service worker. `workerFor` puts the list of files in front of it.
import { byteSumOf, type Kept, type Stock, sumOf } from './kept.js';

type WorkerEvent = MessageEvent & {
  request: Request;
  waitUntil: (work: Promise<unknown>) => void;
  respondWith: (response: Promise<Response>) => void;
};

declare const self: {
  KEPT: Kept[];
  registration: { scope: string };
  clients: { claim: () => Promise<void> };
  skipWaiting: () => void;
  addEventListener: (type: string, listener: (event: WorkerEvent) => void) => void;
};

const { scope } = self.registration;
const CACHE = `${sumOf(JSON.stringify(self.KEPT))}-${scope}`;

async function isIntact(response: Response, { sum, byteSum }: Kept): Promise<boolean> {
  if (byteSum) return byteSumOf(new Uint8Array(await response.arrayBuffer())) === byteSum;
  return sumOf(await response.text()) === sum;
}

async function fetchExactly(kept: Kept): Promise<Response> {
  const { url, page } = kept;
  if (page) return new Response(page, { headers: { 'content-type': 'text/html; charset=utf-8' } });
  // Under a new URL, so that a cache on the way cannot answer with what it saw during the upload.
  const response = await fetch(`${url}?${Date.now()}`, { cache: 'no-store' });
  if (!response.ok || !(await isIntact(response.clone(), kept))) throw new Error(`${url} is not this edition's`);
  return response;
}

/** All of the edition or none. A worker that fails here is dropped, and the next look tries it again. */
async function keepEdition(): Promise<void> {
  const responses = await Promise.all(self.KEPT.map(fetchExactly));
  const cache = await caches.open(CACHE);
  await Promise.all(self.KEPT.map(({ url }, index) => cache.put(url, responses[index]!)));
}

const keptCopy = (url: string): Promise<Response | undefined> =>
  caches.match(url, { cacheName: CACHE, ignoreVary: true });

/** Any script of the origin can delete the cache, and the worker stays installed without it. */
const isWhole = async (): Promise<boolean> =>
  (await Promise.all(self.KEPT.map(({ url }) => keptCopy(url)))).every(Boolean);

/** Tells the page of a gap before mending it, since with a poor signal that may take long or fail. */
async function refill(page: MessageEventSource | null): Promise<void> {
  const report = async (): Promise<boolean> => {
    const stock: Stock = { type: 'STOCK', isWhole: await isWhole().catch(() => false) };
    page?.postMessage(stock);
    return stock.isWhole;
  };
  if (await report()) return;
  await keepEdition();
  await report();
}

/** Taking over reloads the page, which with no files and no signal would leave nothing on screen. */
async function takeOver(): Promise<void> {
  if (!(await isWhole())) await keepEdition();
  self.skipWaiting();
}

async function dropOthers(): Promise<void> {
  for (const name of await caches.keys()) if (name !== CACHE && name.endsWith(`-${scope}`)) await caches.delete(name);
  await self.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const url = request.url.replace(/[?#].*/, '').replace(/\/$/, '/index.html');
  return (await keptCopy(url)) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(keepEdition()));
self.addEventListener('activate', (event) => event.waitUntil(dropOthers()));
self.addEventListener('fetch', (event) => event.request.method === 'GET' && event.respondWith(answer(event.request)));
self.addEventListener('message', (event) => {
  if (event.data?.type === 'SKIP_WAITING') event.waitUntil(takeOver());
  if (event.data?.type === 'REFILL') event.waitUntil(refill(event.source));
});
