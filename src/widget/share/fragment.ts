/** A share link's state follows this in the URL's fragment, which browsers never send to a server. */
export const LINK_PREFIX = '#denki=';

export const linkInAddress = (): string | undefined =>
  location.hash.startsWith(LINK_PREFIX) ? location.hash : undefined;

/** Otherwise a reload would bring the last customer back. */
export function dropLinkFromAddress(): void {
  if (linkInAddress()) history.replaceState(history.state, '', location.pathname + location.search);
}
