import { halfWidth } from '../../basics/typing/normalize.js';

/** A character, with any voicing mark that follows it. */
const LETTER = /\S[\p{M}\uff9e\uff9f]*/gu;

/** A name without what only its typing decides: width, spaces, and the kind of dash or wave. */
export const folded = (name: string): string =>
  (name.match(LETTER) ?? []).map(halfWidth).join('').replaceAll('〜', '~');

/** A table is read in half-width, but a name that customers see keeps its spelling. This finds it again in `paste`. */
export function spellingIn(paste: string): (name: string) => string {
  const letters = [...paste.matchAll(LETTER)].flatMap(({ 0: letter, index }) =>
    folded(letter)
      .split('')
      .map((unit) => ({ unit, from: index, to: index + letter.length })),
  );
  const plain = letters.map(({ unit }) => unit).join('');
  // A season may have been cut from the middle of a word, so it is found piece by piece.
  const spelt = (word: string): string => {
    let length = word.length;
    while (length > 0 && !plain.includes(word.slice(0, length))) length--;
    if (length === 0) return word;
    const at = plain.indexOf(word.slice(0, length));
    return (
      paste.slice(letters[at]!.from, letters[at + length - 1]!.to).replace(/[\t\r\n]+/g, '') + spelt(word.slice(length))
    );
  };
  return (name) => name.replace(/\S+/g, (word) => spelt(folded(word)));
}
