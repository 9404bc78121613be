import { isPriced } from '../prices/plans.js';
import type { HostTexts } from '../widget/host/settings.js';
import { quoteEn } from '../widget/wording/quote.en.js';
import { type Company, WEB_ADDRESS } from './company.js';
import type { Site } from './site.js';

/** Of the company's plans, those that the price file knows. There are none unless one has prices. */
export function plansToQuote({ plans, prices }: Site): string[] {
  const own = plans.flatMap(({ id, isForComparing }) => (isForComparing ? [] : id));
  const known = [...(prices.plans ?? []).map(({ id }) => id), ...(prices.tariffs ?? []).map(({ plan }) => plan)];
  return own.some((plan) => isPriced([prices], plan)) ? own.filter((plan) => known.includes(plan)) : [];
}

export const startsWithHome = (site: Site): boolean =>
  plansToQuote(site).length > 0 && (site.company.startsWith === 'home' || site.programs.length === 0);

/** The clerk writes Japanese, so a reader of English gets the usual words. */
export const textsOf = ({ heading, applyLabel }: Company): HostTexts => ({
  ...(heading?.trim() && { heading: { ja: heading.trim(), en: quoteEn.heading } }),
  ...(applyLabel?.trim() && { apply: { ja: applyLabel.trim(), en: quoteEn.apply } }),
});

export const applyUrlOf = ({ applyUrl = '' }: Company): string | undefined =>
  WEB_ADDRESS.test(applyUrl) ? applyUrl : undefined;

/** The element's properties, on the site and in the studio's preview alike. */
export const settingsOf = (site: Site): Record<string, unknown> => ({
  programs: site.programs.map(({ id }) => id),
  view: startsWithHome(site) ? 'quote' : 'campaigns',
  plans: plansToQuote(site),
  applyUrl: applyUrlOf(site.company),
  texts: textsOf(site.company),
  shopName: site.company.name,
  shopContact: site.company.contact,
  shopRegistration: site.company.registration,
  edition: site.edition,
});
