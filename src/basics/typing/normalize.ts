import { refuse } from '../input-error.js';

/** Half-width, with one kind of dash. NFKC leaves most dashes alone, and an IME gives ー for the minus key. */
export function normalize(typed: unknown): string {
  if (typeof typed !== 'string') refuse('', 'Must be text', '文字列を指定してください');
  const text = typed
    .normalize('NFKC')
    .replace(/[−ー‐‑‒–—―]/g, '-')
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .trim();
  if (text === '') refuse('', 'Nothing is entered', '入力してください');
  if (text.length > 64) refuse('', 'This is too long', '長すぎます');
  // Runs of spaces become one, so that no pattern has to allow for them.
  return text.replace(/\s+/g, ' ');
}
