// The script-tag build's entry. It exports nothing, so the page gains no global.
import './index.js';
