import { type Amount, exact, round, SIGNED_AMOUNT_PATTERN, toAmount } from '../../basics/money.js';
import { figureIn } from './figure.js';
import type { Ask } from './questions.js';
import { allWords, type Entry, ownWords, sentencesIn } from './table.js';

/** Yen with tax, and the words that say how it came from the pasted figure. */
export interface Price {
  amount: Amount;
  how: string;
}

const WITH_TAX = '1.1';
const EXCLUDED =
  /税[抜別]|外税|\+税|本体|別途[^。]{0,3}税|税[^。、]{0,8}(含[まみ]れ?(てい|ており)?(ない|ず|ま?せん)|除[くき]|抜き|別途)/;
const INCLUDED = /内税|税[^。、]{0,8}[含込]/;

/** A sentence that quotes an amount, or names a fee, may be about that and not about the table. */
const OTHER_FIGURE = /\d ?円|手数料|解約|違約|工事|ポイント/;
/** A 税 right beside an amount is that amount's, unless the sentence has a word for the table. */
const OWN_AMOUNT = /\d ?円 ?\(?(消費)?税|税[抜別込][きみ]?\)? ?[\d,]+ ?円(?!未満|単位)/g;
const OF_TABLE = /単価|価格|基本料金|電力量料金|上記/;
const DENIED = /税[^、]*(ません|ない|(?<!い)ず|別途|加算)/;
const IN_BRACKETS = /(?:\( ?\)|かっこ|カッコ|括弧) ?(?:内|の中)/;

export const speaksOfTax = (words: string): boolean => EXCLUDED.test(words) || INCLUDED.test(words);

/** Undefined where the words do not plainly say. */
function saysBeforeTax(words: string): boolean | undefined {
  const [outside = '', inside = ''] = words.split(IN_BRACKETS);
  // 「( )内は税抜」 says that the figure outside the brackets has its tax.
  if (speaksOfTax(inside) && !speaksOfTax(outside)) return !EXCLUDED.test(inside);
  if (EXCLUDED.test(outside)) return !/税込.*税[抜別]/.test(outside);
  return INCLUDED.test(outside) && !DENIED.test(outside) ? false : undefined;
}

const sentencesOn = ({ group, notes }: Entry): string[] => sentencesIn([...group, ...notes]);

/** The nearest words that speak of the table's tax decide. Undefined where none plainly do. */
export function isBeforeTax(entry: Entry): boolean | undefined {
  const words = [...ownWords(entry), ...sentencesOn(entry).filter((one) => !OTHER_FIGURE.test(one))];
  return saysBeforeTax(words.find(speaksOfTax) ?? '');
}

/** Whether it is before tax, by the clerk's answer. Undefined where no words may be about the table's tax. */
function askOfTax(entry: Entry, ask: Ask): boolean | undefined {
  const doubt = [...ownWords(entry), ...sentencesOn(entry)].find((words) =>
    (OF_TABLE.test(words) ? words : words.replace(OWN_AMOUNT, '')).includes('税'),
  );
  return doubt ? ask(`「${doubt}」とあります。表の単価は、どちらですか？`, ['税込み', '税抜き']) === 1 : undefined;
}

function isInSen(entry: Entry): boolean {
  if (entry.unit) return entry.unit === 'sen';
  // A note that quotes an amount, or says how sen are rounded, gives no unit.
  const words = allWords(entry).find((one) => /(?<!\d)[円銭](?!未満|単位)/.test(one)) ?? '';
  return words.includes('銭') && !words.includes('円');
}

export const inYen = (amount: Amount): string => `${toAmount(exact(amount)).replace('-', '−')}円`;

/** Undefined where the result has too many digits to keep. */
export function priceOf(entry: Entry, ask: Ask): Price | undefined {
  const isSen = isInSen(entry);
  const isUntaxed = isBeforeTax(entry) ?? askOfTax(entry, ask);
  const yen = exact(entry.amount).div(isSen ? 100 : 1);
  let value = isUntaxed ? yen.times(WITH_TAX) : yen;
  let tax = isUntaxed === undefined ? '税込みとして' : '税込み';
  if (isUntaxed) tax = `税抜きの${inYen(yen.toFixed())}に消費税10%を加えた税込み`;
  if (isUntaxed && value.decimalPlaces() > 2) {
    const ways = ['四捨五入', '切り捨て', '切り上げ'];
    const way = ask('税込みにすると、1銭未満の端数が出ます。どうしますか？', ways) ?? 0;
    value = round(value, { mode: (['nearest', 'down', 'up'] as const)[way]!, to: 'sen' });
    tax += `、端数は${ways[way]}`;
  }
  if (entry.remarks.some((remark) => figureIn(remark))) tax += '、かっこ内の数は使いません';
  const amount = value.toFixed();
  return SIGNED_AMOUNT_PATTERN.test(amount) ? { amount, how: (isSen ? '銭を円に換算、' : '') + tax } : undefined;
}
