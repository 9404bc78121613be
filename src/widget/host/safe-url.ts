/** An absolute http(s) URL, or nothing: `javascript:` and the like never become a link. */
export function safeUrl(text: unknown): string | undefined {
  if (typeof text !== 'string' || text === '') return undefined;
  try {
    const { href, protocol } = new URL(text, document.baseURI);
    return /^https?:$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}
