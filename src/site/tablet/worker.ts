// A tablet's service worker. `workerFor` puts the list of files in front of it.
import { type Kept, sumOf } from './kept.js';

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

async function fetchExactly({ url, page, sum }: Kept): Promise<Response> {
  if (page) return new Response(page, { headers: { 'content-type': 'text/html; charset=utf-8' } });
  // Under a new URL, so that a cache on the way cannot answer with what it saw during the upload.
  const response = await fetch(`${url}?${Date.now()}`, { cache: 'no-store' });
  if (!response.ok || (sum && sumOf(await response.clone().text()) !== sum))
    throw new Error(`${url} is not this edition's`);
  return response;
}

/** All of the edition or none. A worker that fails here is dropped, and the next look tries it again. */
async function keepEdition(): Promise<void> {
  const responses = await Promise.all(self.KEPT.map(fetchExactly));
  const cache = await caches.open(CACHE);
  await Promise.all(self.KEPT.map(({ url }, index) => cache.put(url, responses[index]!)));
}

async function dropOthers(): Promise<void> {
  for (const name of await caches.keys()) if (name !== CACHE && name.endsWith(`-${scope}`)) await caches.delete(name);
  await self.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const url = request.url.replace(/[?#].*/, '').replace(/\/$/, '/index.html');
  return (await caches.match(url, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(keepEdition()));
self.addEventListener('activate', (event) => event.waitUntil(dropOthers()));
self.addEventListener('fetch', (event) => event.request.method === 'GET' && event.respondWith(answer(event.request)));
self.addEventListener('message', ({ data }) => data?.type === 'SKIP_WAITING' && self.skipWaiting());
