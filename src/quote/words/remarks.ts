import { sentenceOf, type Sentences } from '../../basics/language.js';
import type { Remark } from '../../engine/result.js';
import { type Basis, inOrderOf } from '../../estimate/basis.js';
import { words } from '../../estimate/words/ja.js';
import { remarkOn } from '../../estimate/words/remarks.js';
import type { Note } from '../notes.js';
import type { FactQuote } from '../quote.js';
import type { Quote } from '../result.js';
import { notes as en } from './en.js';
import { caveats, notes as ja } from './ja.js';

const quoteRemark = (note: Note): Remark => ({
  id: note[0],
  text: { ja: sentenceOf(ja, note), en: sentenceOf(en, note) },
});

/** The quote with its notes as sentences in both languages. */
export function quoteInWords({ notes, leftOut, ...quote }: FactQuote): Quote<Remark> {
  const remarks = (own: Sentences, kind: keyof typeof words): Remark[] => [
    ...inOrderOf(own, notes).map(quoteRemark),
    ...inOrderOf(words[kind], notes).map((basis) => remarkOn(basis as Basis, kind)),
  ];
  return {
    ...quote,
    leftOut: leftOut.map((one) => ({ ...one, why: quoteRemark(one.why) })),
    caveats: remarks(caveats, 'caveats'),
    assumptions: remarks(ja, 'bases'),
  };
}
