import { LINK_PREFIX } from '../../interview/link-prefix.js';

export const linkInAddress = (): string | undefined =>
  location.hash.startsWith(LINK_PREFIX) ? location.hash : undefined;

/** Otherwise a reload would bring the last customer back. */
export function dropLinkFromAddress(): void {
  if (linkInAddress()) history.replaceState(history.state, '', location.pathname + location.search);
}
