import { LINK_PREFIX } from '../../interview/link/link-prefix.js';

/** Ours is the whole fragment, or a parameter after a hash router's route. An app may have escaped any of it, twice over. */
const LINK_IN_ADDRESS = /(?:#|%(?:25)?23|(?<=#[/!].*)[?&])denki(?:=|%(?:25)?3d)(.*)/i;

const unescaped = (text: string): string =>
  text.replace(/%(?:25)?([0-7][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** The share link in the page's address, as it was written. Mail can wrap a long one. */
export function linkInAddress(): string | undefined {
  const found = LINK_IN_ADDRESS.exec(location.href);
  return found ? LINK_PREFIX + unescaped(found[1]!).replace(/\s/g, '') : undefined;
}

/** Otherwise a reload would bring the last customer back. The URL is whole, since a `<base>` may point elsewhere. */
export function dropLinkFromAddress(): void {
  if (linkInAddress()) history.replaceState(history.state, '', location.href.replace(LINK_IN_ADDRESS, ''));
}

/** A hash router's route is kept, and a plain anchor is not. */
export function linkTo(shareUrl: string, fragment: string): string {
  const [page, route = ''] = shareUrl.replace(LINK_IN_ADDRESS, '').split(/#(.*)/);
  return /^[/!]/.test(route)
    ? `${page}#${route}${route.includes('?') ? '&' : '?'}${fragment.slice(1)}`
    : page + fragment;
}

/** The page's own UTM tags, which an apply link may pass on. */
export function utmTags(): Record<string, string> {
  const query = new URLSearchParams(location.search);
  return Object.fromEntries(['utm_source', 'utm_medium', 'utm_campaign'].map((name) => [name, query.get(name) ?? '']));
}
