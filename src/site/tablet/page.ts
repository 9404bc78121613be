// The script of the tablet page that the studio publishes.
import { isCurrent, latestText } from '../browser/latest-edition.js';
import { keepOffline } from './keep-offline.js';
import { sumOf } from './kept.js';

const widget = document.querySelector('denki-savings')!;
const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;

/** A CDN keeps sw.js like any other script, so each version of it is registered under a URL of its own. */
const workerUrl = async (): Promise<string> => `sw.js?${sumOf(await latestText('sw.js'))}`;

// On a first visit, an upload may land between the page and its worker.
void keepOffline(widget, workerUrl, () => isCurrent(widget, new URL('..', location.href)));

const sayIfOnlineOnly = (): void =>
  void (document.querySelector<HTMLElement>('header small')!.hidden = Boolean(workers?.controller));
workers?.addEventListener('controllerchange', sayIfOnlineOnly);
sayIfOnlineOnly();

// A page that a host redirected out of the worker's scope is never told of an upload. Loading it again brings it in.
widget.addEventListener('denki-reset', async () => {
  if (workers && !workers.controller && (await workers.getRegistration())?.active) location.reload();
});
