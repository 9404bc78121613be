// The script of the tablet page that the studio publishes.
import { keepOffline } from './keep-offline.js';

const widget = document.querySelector('denki-savings')!;

/** On a first visit, an upload may land between the page and its worker. */
const isCurrent = async (): Promise<boolean> =>
  !widget.edition || (await (await fetch('../edition.js')).text()).includes(`"${widget.edition}"`);

void keepOffline(widget, 'sw.js', isCurrent);
