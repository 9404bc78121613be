import { type Entry, ownWords } from './table.js';

/** Households are on 低圧. The nearest words that name a voltage decide. */
export function isHighVoltage(entry: Entry): boolean {
  const words = [...ownWords(entry), ...entry.group].find((one) => /[低高]圧|特高/.test(one));
  return words !== undefined && !words.includes('低圧');
}
