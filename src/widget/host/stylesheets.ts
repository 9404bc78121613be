import type { CSSResult } from 'lit';
import { remembering } from '../../basics/records.js';

/** A sheet belongs to the document that made it, and a browser drops it from an element that moves to another. */
const sheetsOf = remembering((view: Window & typeof globalThis) =>
  remembering((style: CSSResult): CSSStyleSheet => {
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(style.cssText);
    return sheet;
  }),
);

export function adopt(root: ShadowRoot, styles: CSSResult[]): void {
  const view = root.ownerDocument.defaultView;
  const sheets = view ? styles.map((style) => sheetsOf(view)(style)) : [];
  if (sheets.some((sheet, index) => root.adoptedStyleSheets[index] !== sheet)) root.adoptedStyleSheets = sheets;
}
