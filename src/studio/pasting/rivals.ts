import { exact } from '../../basics/money.js';
import { isBeforeTax, speaksOfTax } from './price.js';
import type { Ask } from './questions.js';
import { type Entry, ownWords } from './table.js';

/** An entry that would fill one slot, such as the price at 30 A. */
export interface Claim {
  entry: Entry;
  slot: string;
}

const wordsOf = ({ entry }: Claim): string[] => [...ownWords(entry), ...entry.group];
const withoutTax = (claim: Claim): string =>
  `${wordsOf(claim).flatMap((word) => (speaksOfTax(word) ? word.replace(/\(?税[込抜別][みき]?\)?|本体|価格|単価|料金/g, '') || [] : word))}`;

/** What tells each from the others: its own words or, failing those, its place. */
function namesOf(rivals: Claim[]): string[] {
  const apart = (words: (claim: Claim) => string[]): string[] =>
    rivals.map((claim) =>
      words(claim)
        .filter((word) => !rivals.every((other) => wordsOf(other).includes(word)))
        .join(' '),
    );
  const tries = [
    apart(({ entry }) => entry.headings),
    apart(({ entry }) => entry.group.slice(-1)),
    apart(wordsOf),
    rivals.map(({ entry }) => `左から${entry.nth + 1}つ目の単価`),
  ];
  return (
    tries.find((names) => names.every(Boolean) && new Set(names).size === names.length) ??
    rivals.map(({ entry }) => `${entry.row + 1}行目の ${entry.cell}`)
  );
}

/** Where two figures claim one slot, as an old and a new price do, asks which. Gives the losers, with the cause. */
export function losersAmong(claims: Claim[], ask: Ask): Map<Claim, string> {
  const losers = new Map<Claim, string>();
  const refused = new Set<string>();
  const slots = [...new Set(claims.map(({ slot }) => slot))].map((slot) => claims.filter((one) => one.slot === slot));
  for (const all of slots) {
    const hasTaxedTwin = (claim: Claim): boolean =>
      isBeforeTax(claim.entry) === true &&
      all.some((other) => isBeforeTax(other.entry) === false && withoutTax(other) === withoutTax(claim));
    for (const claim of all.filter(hasTaxedTwin)) losers.set(claim, '税込みの単価のほうを使います');
    const rivals = all.filter((claim) => !losers.has(claim));
    const { entry: first } = rivals[0]!;
    const agree = rivals.every(
      ({ entry }) => exact(entry.amount).eq(first.amount) && isBeforeTax(entry) === isBeforeTax(first),
    );
    if (agree) continue;
    const names = namesOf(rivals);
    const chosen = ask('同じ項目に、単価が2つ以上あります。どれを取り込みますか？', names);
    for (const [index, claim] of rivals.entries()) {
      if (index === chosen) continue;
      losers.set(claim, chosen === undefined ? '質問への答えを待っています' : `「${names[chosen]}」を選んだため`);
      if (chosen !== undefined) refused.add(names[index]!);
    }
  }
  // A price in a column that the clerk did not choose is left too, even where it has no rival.
  for (const [claim, ...others] of slots) {
    const name = [claim!.entry.headings.join(' '), ...wordsOf(claim!)].find((word) => refused.has(word));
    if (name && others.length === 0) losers.set(claim!, `「${name}」を選ばなかったため`);
  }
  return losers;
}
