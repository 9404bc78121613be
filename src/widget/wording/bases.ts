import { sentenceOf } from '../../basics/language.js';
import type { Remark } from '../../engine/result.js';
import { type Basis, caveatsAmong, inOrderOf } from '../../estimate/basis.js';
import { words as japanese } from '../../estimate/words/ja.js';
import type { Wording } from './wording.js';

/** All that a figure rests on, as a list. */
export const basisRemarks = ({ basisWords: { bases } = japanese }: Wording, all: Basis[]): Remark[] =>
  inOrderOf(bases, all).map((basis) => ({ text: sentenceOf(bases, basis) }));

/** The few short sentences for beside a figure. */
export const caveatTexts = ({ basisWords = japanese }: Wording, all: Basis[]): string[] =>
  caveatsAmong(basisWords, all).map((basis) => sentenceOf(basisWords.caveats, basis));
