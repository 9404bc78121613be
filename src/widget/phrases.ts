import { html } from 'lit';
import type { Markup } from './view.js';

/** A run of text up to a particle, a mark or an opening bracket that a word follows. A short quotation stays whole. */
const PHRASE =
  /(?:「[^」]{1,13}」|.)+?(?:[はがをにでとのもへや](?=[^ぁ-ん、。？」）ー]|[おご]|い[くつ]|ど[れちの])|[、。！？・」）](?![、。？」）はがをにでとの])|(?=[「（])|$)/gs;

/**
 * A heading that breaks only between phrases. Chrome's `word-break: auto-phrase` does this for all text,
 * but Safari has nothing like it, and a heading split mid-word is the first thing that a reader sees.
 */
export const phrased = (text: string): Markup =>
  html`<span class="phrased">${text.match(PHRASE)?.map((phrase) => html`${phrase}<wbr />`)}</span>`;
