import { html } from 'lit';
import type { Markup } from '../view.js';

/**
 * A run of text up to a particle or a mark that a word follows, an opening bracket, or a word that ends a long name.
 * A quotation stays whole only if it fits a card: one that overflows is broken anywhere, even before its 」.
 */
const PHRASE =
  /(?:「[^」]{1,9}」|.)+?(?:だいたい|ことは|として|から(?=お)|[はがをにでとのもへや](?=[^ぁ-ん、。？」）ー]|[おご]|だいたい|い[くつ]|ど[れちの])|[、。！？・：」）](?![、。？：」）はがをにでとの])|(?=[「（]|(?<=円)(?:未満|以上)|(?<![「（])キャンペーン|(?<=[ァ-ー]{5})プラン|(?<=ン)for)|$)/gs;

export const phrasesOf = (text: string): string[] => text.match(PHRASE) ?? [];

/**
 * A heading that breaks only between phrases. Chrome's `word-break: auto-phrase` does this for all text,
 * but Safari has nothing like it, and a heading split mid-word is the first thing that a reader sees.
 */
export const phrased = (text: string): Markup =>
  html`<span class="phrased">${phrasesOf(text).map((phrase) => html`${phrase}<wbr />`)}</span>`;

/** A line that breaks after a Japanese comma, full stop or dot rather than anywhere else. */
export const inClauses = (text: string): Markup =>
  html`${text.split(/(?<=[、。・])/).map((clause) => html`<span class="whole">${phrased(clause)}</span>`)}`;
