import { inYen, type Price, priceOf } from './price.js';
import type { Ask, Question } from './questions.js';
import { type Claim, losersAmong } from './rivals.js';
import type { Entry, Table } from './table.js';

/** What became of one figure, or of a row that has none. */
export interface Outcome {
  kind: 'taken' | 'left' | 'heading';
  text: string;
}

/** A paste, as it is shown before it is taken. */
export interface Reading<T> {
  rows: { text: string; outcomes: Outcome[] }[];
  questions: Question[];
  warnings: string[];
  /** Absent while a question is open, or when there is nothing to take. */
  value?: T;
}

/** What a figure is the price of, as a clerk would say it. */
export interface Named extends Claim {
  name: string;
  per?: string;
}

export type Priced<C> = C & { price: Price };

/** The cause for each figure that is not taken. */
export type Causes = Map<Entry, string>;

/** The claims that win their slots, each with its price. The rest go into `causes`. */
export function settled<C extends Named>(claims: C[], causes: Causes, ask: Ask): Priced<C>[] {
  const losers = losersAmong(claims, ask);
  return claims.flatMap((claim) => {
    const price = losers.has(claim) ? undefined : priceOf(claim.entry, ask);
    if (!price) causes.set(claim.entry, losers.get(claim) ?? '桁数が多すぎます');
    return price ? [{ ...claim, price }] : [];
  });
}

/** Drawn from the table's own rows and entries, so that none can be left out. */
export function readingOf<T>(
  { rows, entries }: Table,
  taken: Priced<Named>[],
  causes: Causes,
  { value, questions, warnings }: Omit<Reading<T>, 'rows'>,
): Reading<T> {
  const outcomesOf = (entry: Entry): Outcome[] => {
    const own = taken.filter((claim) => claim.entry === entry);
    if (own.length === 0) return [{ kind: 'left', text: `${entry.cell} は取り込みません：${causes.get(entry)}` }];
    return own.map(({ name, per = '', price }) => ({
      kind: 'taken',
      text: `${name}：${inYen(price.amount)}${per}（${price.how}）`,
    }));
  };
  const withoutPrice = (text: string, isHeading: boolean): Outcome =>
    isHeading && !/\d ?[円銭]|\d\.\d/.test(text)
      ? { kind: 'heading', text: '見出し・注記（この行から取り込む単価はありません）' }
      : { kind: 'left', text: '取り込みません：単価として読める欄がありません' };
  const isReady = taken.length > 0 && questions.every(({ answer }) => answer !== undefined);
  return {
    rows: rows.map(({ text, kind }, row) => ({
      text,
      outcomes:
        kind === 'prices'
          ? entries.filter((entry) => entry.row === row).flatMap(outcomesOf)
          : [withoutPrice(text, kind === 'heading')],
    })),
    questions,
    warnings: isReady ? warnings : [],
    value: isReady ? value : undefined,
  };
}
