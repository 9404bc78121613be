// What few customers open, and so is fetched only for them.
export { renderShare } from './share.js';
