import { sentenceOf } from '../../basics/language.js';
import type { Evaluation, Remark, Result } from '../../engine/result.js';
import { type Basis, caveatsAmong, inOrderOf } from '../basis.js';
import { words as en } from './en.js';
import { words as ja } from './ja.js';

// A public result has its texts in both languages. The widget words the same facts in one.

export const remarkOn = (basis: Basis, kind: keyof typeof ja): Remark => ({
  id: basis[0].startsWith('agreed-') && basis[0] !== 'agreed-ignored' ? 'agreed-not-allowed' : basis[0],
  text: { ja: sentenceOf(ja[kind], basis), en: sentenceOf(en[kind], basis) },
});

export function inWords(evaluation: Evaluation, bases: Basis[] = []): Result {
  const { general, own } = evaluation.assumptions;
  const remarks = inOrderOf(ja.bases, bases.concat(general)).map((basis) => remarkOn(basis, 'bases'));
  return { ...evaluation, assumptions: [...remarks, ...own] };
}

export const caveatsInWords = (bases: Basis[]): Remark[] =>
  caveatsAmong(ja, bases).map((basis) => remarkOn(basis, 'caveats'));
