// What few customers open, and so is fetched only for them.
export { renderQuoteShare, renderShare } from './share.js';
