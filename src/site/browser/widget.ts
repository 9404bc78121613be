// The entry of a published site's widget. It is built with no bundled programs.
import '../../index.js';
import type { DenkiSavings } from '../../widget/denki-savings.js';
import { CHECKED, OFFERS_WANTED } from '../../widget/host/catalog.js';
import { type Edition, SITE_WIDGETS } from './shared.js';

// Every customer needs these, and one file is both sooner and smaller than three.
export * as journey from '../../widget/customer/journey.js';
export * as result from '../../widget/result/result.js';

/** Presses the card that was tapped while the page was plain HTML. */
async function openTapped(widget: DenkiSavings): Promise<void> {
  const { tapped } = widget.dataset;
  await widget.updateComplete;
  if (tapped) widget.shadowRoot!.querySelector<HTMLElement>(`[data-program="${CSS.escape(tapped)}"]`)?.click();
}

/** Gives the edition to each of the page's widgets, and to any that a router makes later. */
export function show({ data, settings, colour, logo }: Edition, folder: URL): void {
  for (const file of data) Object.defineProperty(file, CHECKED, { value: true });
  const give = (widget: DenkiSavings): void => {
    Object.assign(widget, settings, { data });
    widget.source ??= new URLSearchParams(location.search).get('from');
    if (logo) widget.shopLogo = new URL(logo, folder).href;
    if (folder.protocol !== 'file:') widget.shareUrl = new URL('index.html', folder).href;
    widget.style.setProperty('--denki-accent', colour);
    void openTapped(widget);
  };
  for (const widget of document.querySelectorAll<DenkiSavings>(SITE_WIDGETS)) give(widget);
  document.addEventListener(OFFERS_WANTED, (event) => give(event.composedPath()[0] as DenkiSavings));
}
