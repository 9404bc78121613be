import { DenkiSavings } from './widget/denki-savings.js';

// There is no registry on a server, and a page may include the script twice.
if (globalThis.customElements && !customElements.get('denki-savings'))
  customElements.define('denki-savings', DenkiSavings);

export { DenkiSavings };
export type { ResultDetail } from './interview/reports.js';
export type { QuoteDetail } from './interview/home/hand-off.js';
export type { DenkiEvents } from './widget/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'denki-savings': DenkiSavings;
  }
}
