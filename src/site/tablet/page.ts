// The script of the tablet page that the studio publishes.
import { isCurrent, latestText } from '../browser/latest-edition.js';
import { keepOffline } from './keep-offline.js';
import { type Stock, sumOf } from './kept.js';

const widget = document.querySelector('denki-savings')!;
const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;

/** A CDN keeps sw.js like any other script, so each version of it is registered under a URL of its own. */
const workerUrl = async (): Promise<string> => `sw.js?${sumOf(await latestText('sw.js'))}`;

// On a first visit, an upload may land between the page and its worker.
void keepOffline(widget, workerUrl, () => isCurrent(widget, new URL('..', location.href)));

// Having a worker is not enough: the notice stays until it says that it has every file.
const onlineOnly = document.querySelector<HTMLElement>('header small')!;
onlineOnly.hidden = false;
workers?.addEventListener('message', ({ data }: MessageEvent<Stock | undefined>) => {
  if (data?.type === 'STOCK') onlineOnly.hidden = data.isWhole;
});
// A worker takes charge only with all of its edition.
workers?.addEventListener('controllerchange', () => (onlineOnly.hidden = true));

// Otherwise the browser may drop the files when it is short of space. After a refusal they are kept all the same.
void navigator.storage?.persist?.().catch(() => false);

// A page that a host redirected out of the worker's scope is never told of an upload. Loading it again brings it in.
widget.addEventListener('denki-reset', async () => {
  if (workers && !workers.controller && (await workers.getRegistration())?.active) location.reload();
});
