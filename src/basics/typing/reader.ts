// What reads typed text. It is a part of its own, since most customers only tap.
export { doubtsAbout } from './doubts.js';
export { parseField } from './parse-field.js';
