import { exact } from '../../basics/money.js';
import { allWords, type Entry, ownWords, sentencesIn } from './table.js';

export const SUBSIDY = /支援|補助|値引|軽減|激変|特別措置/;

const speaksOfSubsidy = (entry: Entry): boolean => ownWords(entry).some((word) => SUBSIDY.test(word));

const [BEFORE, AFTER] = [
  /前(?![月年])|ません|な[いし]|[未除]|らず|別途|別に/,
  /(?<!今)後|(?<!税|申し?)込|[含済]|あり(?!ま)|反映|適用(?!されます|します|とな)|差し?引[いか]/,
];

/** The price may be before the subsidy. Its own words outrank the notes. With neither, a separate subsidy figure suggests so. */
export function mayLackSubsidy(entry: Entry, all: Entry[]): boolean {
  const sentences = sentencesIn(speaksOfSubsidy(entry) ? ownWords(entry) : allWords(entry)).filter((one) =>
    SUBSIDY.test(one),
  );
  return sentences.length > 0
    ? sentences.some((one) => BEFORE.test(one)) || !sentences.some((one) => AFTER.test(one))
    : all.some((other) => speaksOfSubsidy(other) && !exact(other.amount).isZero());
}
