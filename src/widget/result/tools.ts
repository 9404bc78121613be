// What few customers open, and so is fetched only for them.
export { readPaste } from '../../basics/typing/paste.js';
export { renderCheck } from './check.js';
export { renderShare } from './share.js';
