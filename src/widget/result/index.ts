import type { CSSResult } from 'lit';
import { printStyles } from './print.styles.js';
import { resultStyles } from './result.styles.js';

export { sessionFromLink } from '../share/open-link.js';
export { renderResult } from './result.js';

export const styles: CSSResult[] = [resultStyles, printStyles];
