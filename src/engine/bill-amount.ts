import type { Month } from '../basics/calendar.js';
import { type Amount, DOWN_TO_SEN, exact, type Exact, larger, round, toAmount, toSen, ZERO } from '../basics/money.js';
import { type Bill, type BillLine, isDeductedLine, sumOfLines } from '../format/bill.js';
import type { BillAmount } from '../format/program.js';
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
  /** Where the bill stands for more days than are billed. */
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

export function lessTax(amount: Amount, month: Month): Step {
  const factor = taxFactorIn(month);
  return {
    kind: 'without-tax',
    formula: `${amount} ÷ ${factor}`,
    amount: toAmount(round(exact(amount).div(factor), DOWN_TO_SEN)),
  };
}

/** The steps to the sum of these lines. Undefined while the bill lacks one that every bill has. */
export function stepsToAmount({ of, withoutTax }: BillAmount, inHand: BillInHand, clause?: string): Step[] | undefined {
  const lacking = of.filter((line) => (line === 'basic' || line === 'energy') && lineOf(line, inHand) === undefined);
  const { bill } = inHand;
  inHand.readsBill = true;
  if (!bill) inHand.needs.push(inHand.billPath);
  if (!bill || lacking.length > 0) return undefined;
  const lines = of.filter((line) => bill[line] !== undefined);
  const formula = lines
    .map((line) => `${isDeductedLine(line) ? '−' : '+'} ${bill[line]}`)
    .join(' ')
    .replace(/^\+ /, '');
  const amount = toAmount(larger(sumOfLines(bill, lines), ZERO));
  return [{ kind: 'base', clause, lines, formula, amount }, ...(withoutTax ? [lessTax(amount, inHand.month)] : [])];
}

/** For bounds and bands, which are whole. Terms say "under 5,000 yen" but "over 120 kWh", so yen go down and kWh up. */
export function wholeFigure(measure: BillAmount | 'kwh', inHand: BillInHand): number | undefined {
  const { share, month } = inHand;
  const whole = measure === 'kwh' ? lineOf('kwh', inHand) : stepsToAmount({ of: measure.of }, inHand)?.[0]!.amount;
  if (whole === undefined) return undefined;
  inHand.readsShare ||= Boolean(share);
  if (measure === 'kwh') return shareOf(exact(whole), share).ceil().toNumber();
  const billed = share ? toSen(shareOf(exact(whole), share)) : whole;
  return exact(measure.withoutTax ? lessTax(billed, month).amount : billed)
    .floor()
    .toNumber();
}
