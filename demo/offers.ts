import { campaigns, prices } from './mihon.js';

const LINK = './apply.html?c={program}&p={plan}&from={source}';

/** What the retailer's page and its tablet both offer. */
export function offer(widget: HTMLElementTagNameMap['denki-savings']): void {
  widget.data = [prices, ...campaigns];
  widget.applyUrl = './apply.html?c={programs}&p={plan}&a={amperes}&from={source}';
  widget.applyUrls = {
    ...Object.fromEntries(campaigns.map(({ id }) => [id, LINK])),
    'nanto-chiiki-ouen': `${LINK}&a={amperes}`,
    'tohoku-kaedoki-2024': LINK,
    'chubu-shinseikatsu-2024': LINK,
  };
  widget.source = new URLSearchParams(location.search).get('from') ?? widget.source;
}
