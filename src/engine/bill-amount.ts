import type { Month } from '../basics/calendar.js';
import { type Amount, DOWN_TO_SEN, exact, type Exact, round, toAmount, ZERO } from '../basics/money.js';
import { type Bill, type BillLine, isDeductedLine, sumOfLines } from '../format/bill.js';
import type { BaseLine, BillAmount } from '../format/program.js';
import type { Step } from './result.js';

export interface Share {
  days: number;
  outOf: number;
}

export const shareOf = (whole: Exact, share: Share | undefined): Exact =>
  share ? whole.times(share.days).div(share.outOf) : whole;

/** One bill, as a rule or a test reads it. Each input that is wanted and lacking is added to `needs`. */
export interface BillInHand {
  month: Month;
  bill: Bill | undefined;
  billPath: string;
  needs: string[];
  /** Set once anything has depended on the bill. */
  readsBill?: boolean;
  /** Set where only some of the bill's days were supplied, as when a typical bill stands for a short first one. */
  share?: Share;
  /** Set once a band or a test has read that share. */
  readsShare?: boolean;
}

export function lineOf(line: BillLine, inHand: BillInHand): Amount | undefined {
  const { bill, billPath, needs } = inHand;
  inHand.readsBill = true;
  if (bill?.[line] === undefined) needs.push(bill ? `${billPath}.${line}` : billPath);
  return bill?.[line];
}

/** Each rise of the consumption tax reached electricity with the bill of the month after. */
export const taxFactorIn = (month: Month): Amount =>
  month >= '2019-11' ? '1.1' : month >= '2014-05' ? '1.08' : '1.05';

export const lessTax = (amount: Exact, month: Month): Exact => round(amount.div(taxFactorIn(month)), DOWN_TO_SEN);

/** The sum of these lines, or zero if that is negative. Undefined while the bill lacks one that every bill has. */
export function sumIn(of: BaseLine[], inHand: BillInHand): Exact | undefined {
  const { bill } = inHand;
  let isWhole = Boolean(bill);
  for (const line of of) if ((line === 'basic' || line === 'energy') && !lineOf(line, inHand)) isWhole = false;
  inHand.readsBill = true;
  if (!bill) inHand.needs.push(inHand.billPath);
  const sum = isWhole ? sumOfLines(bill!, of) : undefined;
  return sum?.isNegative() ? ZERO : sum;
}

export function baseStep(of: BaseLine[], bill: Bill, sum: Exact, clause?: string): Step {
  const lines = of.filter((line) => bill[line] !== undefined);
  let formula = '';
  for (const line of lines)
    formula += `${isDeductedLine(line) ? (formula ? ' − ' : '− ') : formula && ' + '}${bill[line]}`;
  return { kind: 'base', clause, lines, formula, amount: toAmount(sum) };
}

/**
 * The bill's kWh or yen as a whole number, for a band or a test. Terms say "under 5,000 yen" but "over 120 kWh", so yen
 * are rounded down and kWh up.
 */
export function wholeFigure(measure: BillAmount | 'kwh', inHand: BillInHand): number | undefined {
  const { share, month } = inHand;
  const kwh = measure === 'kwh' ? lineOf('kwh', inHand) : undefined;
  const whole = measure === 'kwh' ? kwh && exact(kwh) : sumIn(measure.of, inHand);
  if (!whole) return undefined;
  inHand.readsShare ||= Boolean(share);
  if (measure === 'kwh') return shareOf(whole, share).ceil().toNumber();
  const billed = share ? round(shareOf(whole, share), DOWN_TO_SEN) : whole;
  return (measure.withoutTax ? lessTax(billed, month) : billed).floor().toNumber();
}
