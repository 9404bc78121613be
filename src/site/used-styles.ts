import type { CSSResult } from 'lit';

const RULE = /([^{}]+)\{[^{}]*\}/g;

/** The sheets without the rules that need a class which this markup lacks. Each rule delays the first paint. */
export function stylesFor(markup: string, sheets: CSSResult[]): string {
  const used = new Set([...markup.matchAll(/class="([^"]*)"/g)].flatMap(([, names]) => names!.split(/\s+/)));
  // A class inside :not() or :is() is not needed for a match.
  const mayMatch = (selectors: string): boolean =>
    selectors
      .replace(/\((?:[^()]|\([^()]*\))*\)/g, '')
      .split(',')
      .some((selector) => [...selector.matchAll(/\.([\w-]+)/g)].every(([, name]) => used.has(name!)));
  return sheets
    .join('')
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(RULE, (rule, selectors: string) => (mayMatch(selectors) ? rule : ''));
}
