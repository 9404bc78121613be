import { FIGURE } from './rule-facts.js';

const ABOUT_A_FEE =
  /解約|違約金|解除料|手数料|工事費|最低利用|最低契約|契約期間|\b(?:fees?|penalty|cancel\w*|minimum term)\b/i;
const UNIT = '万?円|%|[かヶカケヵ箇]月間?|年間|日(?=以内)|yen|(?:\\w+ )?months|years';
/** A figure in a sentence about a fee. One that is worded as the benefit is not matched, so that it is still checked. */
const FEE_FIGURE = new RegExp(
  `(?<!(?:割引|値引き?|特典)(?:額|分|期間)?[のは(]?|[\\d,.])(?:¥${FIGURE}|${FIGURE} ?(?:${UNIT}))` +
    '(?![\\d,]|間|分?の?(?:割引|値引|引き|無料|還元|進呈|ギフト|特典)| off)',
  'g',
);

/** A note's text without the sums and terms of its fees, which the rules know nothing of. */
export const withoutFees = (text: string): string =>
  text
    .split(/(?<=[。\n]|\. )/)
    .map((sentence) => (ABOUT_A_FEE.test(sentence) ? sentence.replace(FEE_FIGURE, ' ') : sentence))
    .join('')
    .replace(/(?<!\d)\d+[かヶカケヵ箇]月(?:以内|未満)/g, ' ');
