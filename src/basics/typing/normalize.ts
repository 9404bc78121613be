import { refuse } from '../input-error.js';

/** Direction marks, soft hyphens, variation selectors and the like, which come along with copied text. */
const INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
const HEDGES = /^(約|およそ|だいたい|大体|about|around|approx\.?) ?| ?(ごろ|ころ|頃|[くぐ]らい|位|ほど|程度?|前後)$/gi;

/** Half-width, with one kind of dash. NFKC leaves most dashes alone, and an IME gives ー for the minus key. */
export const halfWidth = (text: string): string =>
  text
    .replace(INVISIBLE, '')
    .normalize('NFKC')
    // After katakana, ー is part of a word, such as a pasted heading.
    .replace(/([ァ-ヶ]ー)|[−ー‐‑‒–—―]/g, (_, word?: string) => word ?? '-');

/** Whether a text holds only spaces and invisible characters. */
export const isBlank = (text: string): boolean => text.replace(INVISIBLE, '').trim() === '';

/** One typed value, half-width and trimmed, and short enough for any pattern to be tried on it. */
export function normalize(typed: unknown): string {
  if (typeof typed !== 'string') refuse('', 'Must be text', '文字列を指定してください');
  const text = halfWidth(typed).trim();
  if (text === '') refuse('', 'Nothing is entered', '入力してください');
  if (text.length > 64) refuse('', 'This is too long', '長すぎます');
  // Runs of spaces become one, so that no pattern has to allow for them.
  return text.replace(/\s+/g, ' ');
}

/** Takes the 約 and くらい off normalized text such as `約3000円くらい`. */
export const withoutHedges = (text: string): string => text.replace(HEDGES, '');

/** A space between digits stays, since it may part two numbers. */
export const withoutSpaces = (text: string): string => text.replace(/(\d )(?=\d)| /g, '$1');
