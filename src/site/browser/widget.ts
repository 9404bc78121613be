// The entry of a published site's widget. It is built with no bundled programs.
import { DenkiSavings } from '../../widget/denki-savings.js';
import { CHECKED, OFFERS_WANTED } from '../../widget/host/catalog.js';
import { reloadWhenStale } from './latest-edition.js';
import { keepOpening } from './opening.js';
import { type Edition, isOfOlderRelease, SITE_WIDGETS } from './shared.js';

// Nearly every customer needs these, and one file is both sooner and smaller than several.
export * as journey from '../../widget/customer/journey.js';
export * as result from '../../widget/result/result.js';

/** Presses what was tapped while the page was plain HTML: a campaign by its id, or after a colon the question's nth button. */
async function openTapped(widget: DenkiSavings): Promise<void> {
  const { tapped } = widget.dataset;
  if (!tapped) return;
  delete widget.dataset.tapped;
  await widget.updateComplete;
  const [id, place = 0] = tapped.split(':');
  const selector = id ? `[data-program="${CSS.escape(id)}"]` : '.question button';
  widget.shadowRoot!.querySelectorAll<HTMLElement>(selector)[Number(place)]?.click();
}

/** A tag cannot be defined twice, so today's widget comes under another. */
function inPlaceOf(old: HTMLElement): DenkiSavings {
  const tag = 'denki-savings-site';
  if (!customElements.get(tag)) customElements.define(tag, class extends DenkiSavings {});
  const widget = document.createElement(tag) as DenkiSavings;
  old.style.visibility = '';
  for (const { name, value } of old.attributes) widget.setAttribute(name, value);
  old.replaceWith(widget);
  return widget;
}

/** Gives the edition to each of the page's widgets, and to any that a router makes later. */
export function show({ data, settings, colour, savingColour, logo, picture, example }: Edition, folder: URL): void {
  for (const file of data) Object.defineProperty(file, CHECKED, { value: true });
  const give = (found: DenkiSavings): void => {
    const widget = isOfOlderRelease(found) ? inPlaceOf(found) : found;
    Object.assign(widget, settings, { data });
    widget.source ??= new URLSearchParams(location.search).get('from');
    if (logo) widget.shopLogo = new URL(logo, folder).href;
    if (folder.protocol !== 'file:') widget.shareUrl = new URL('index.html', folder).href;
    widget.style.setProperty('--denki-accent', colour);
    if (savingColour) widget.style.setProperty('--denki-saving', savingColour);
    keepOpening(widget, { example, picture: picture && new URL(picture, folder).href });
    if (widget.hasAttribute('data-own-page')) reloadWhenStale(widget, folder);
    void openTapped(widget);
  };
  document.addEventListener(OFFERS_WANTED, (event) => give(event.composedPath()[0] as DenkiSavings));
  if (!customElements.get('denki-savings')) customElements.define('denki-savings', DenkiSavings);
  for (const widget of document.querySelectorAll<DenkiSavings>(SITE_WIDGETS)) if (widget.data !== data) give(widget);
}
