// The service worker of the tablet page that the studio publishes. The studio puts the list of files in front of it.
import { type PrecacheEntry, precacheAndRoute } from 'workbox-precaching';

declare const self: EventTarget & { KEPT: PrecacheEntry[]; skipWaiting: () => void; clients: { claim: () => void } };

precacheAndRoute(self.KEPT, { ignoreURLParametersMatching: [/./] });
self.addEventListener('activate', () => self.clients.claim());
self.addEventListener('message', (event) => {
  if ((event as MessageEvent).data?.type === 'SKIP_WAITING') self.skipWaiting();
});
