import '../index.js';
import { Studio } from './studio.js';

if (!customElements.get('denki-studio')) customElements.define('denki-studio', Studio);
