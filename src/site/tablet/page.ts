// The script of the tablet page that the studio publishes.
import { keepOffline } from './keep-offline.js';

const widget = document.querySelector('denki-savings')!;

/** On a first visit, an upload may land between the page and its worker. */
const isCurrent = async (): Promise<boolean> =>
  !widget.edition || (await (await fetch('../edition.js')).text()).includes(`"${widget.edition}"`);

void keepOffline(widget, 'sw.js', isCurrent);

// A page that a host redirected out of the worker's scope is never told of an upload. Loading it again brings it in.
widget.addEventListener('denki-reset', async () => {
  const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  if (workers && !workers.controller && (await workers.getRegistration())?.active) location.reload();
});
