import { exact, type Exact, ZERO } from '../basics/money.js';
import { type Bill, type BillLine, sumOfLines } from '../format/bill.js';
import type { Margin } from '../home/margins.js';

/** How far out one of a bill's prices may be. Two plans that share a `key` share the error, so it is no part of a saving. */
export interface Doubt {
  key: string;
  /** What `low` and `high` are multiplied by. */
  of: BillLine[];
  low: Exact;
  high: Exact;
}

export const yenPerKwh = (key: string, low: Exact, high: Exact = low.neg()): Doubt => ({ key, of: ['kwh'], low, high });

export const shareOfLines = (key: string, of: BillLine[], [below, above]: Margin): Doubt => ({
  key,
  of,
  low: exact(-below).div(100),
  high: exact(above).div(100),
});

export const unshared = (doubts: Doubt[], others: Doubt[]): Doubt[] =>
  doubts.filter(({ key }) => !others.some((other) => other.key === key));

/** The yen by which these doubts may move a bill toward one end. */
export const slackOf = (doubts: Doubt[], bill: Bill, end: 'low' | 'high'): Exact =>
  doubts.reduce((slack, doubt) => slack.plus(sumOfLines(bill, doubt.of).times(doubt[end])), ZERO);
