import type { Month } from '../../basics/calendar.js';
import { exact } from '../../basics/money.js';
import { remembering } from '../../basics/records.js';
import { type Bill, YEN_LINES } from '../../format/bill.js';
import type { BaseLine, Program, Rule } from '../../format/program.js';
import { isLump, looksUpBy, lookupsIn, readsBill, testsIn, valuesIn } from '../../format/walk.js';
import { type PriceBook, tariffFor } from '../../prices/price-book.js';
import type { DatedTariff } from '../../prices/price-file.js';

/** No whole month's bill is taken to be smaller than this. */
export const SMALL_BILL = 2000;

/** A copy of a program whose bills are so full of other discounts that even a small sum may outgrow them. */
export const crowded = remembering((program: Program) => ({ ...program, isCrowded: true }));

/** A sum may be more than the bill that it comes off: it is large, or it is given whole on a short bill. */
function mayOutgrowBill(rule: Rule, { discount, periods, questions }: Program): boolean {
  if (rule.reward || discount.insideBill || rule.kind === 'per-kwh' || rule.kind === 'percent') return false;
  const startsShort =
    periods.some((period) => 'begins' in period && period.begins === 'supply-start') ||
    questions.some((question) => 'starts' in question);
  const isWhole = isLump(rule) ? (rule.onBill ?? 1) === 1 : discount.proration?.none;
  const isLarge =
    rule.times || valuesIn(rule.value).some(([, amount]) => typeof amount === 'string' && exact(amount).gt(SMALL_BILL));
  return Boolean(isLarge || (isLump(rule) && rule.carryOver) || (isWhole && startsShort));
}

/**
 * Each sum of a bill's lines that the amount reads. A discount that may exceed the bill is capped by it, so reads them
 * all.
 */
export const sumsRead = remembering((program: Program): BaseLine[][] => {
  const { discount } = program;
  const readers = [...discount.rules, ...lookupsIn(discount), ...testsIn(discount.rules).filter(readsBill)];
  return [
    ...readers.flatMap((reader) => ('of' in reader && Array.isArray(reader.of) ? [reader.of as BaseLine[]] : [])),
    ...('isCrowded' in program || discount.rules.some((rule) => mayOutgrowBill(rule, program)) ? [[...YEN_LINES]] : []),
  ];
});

/** The amount reads the bill's yen, so kWh alone is not enough. */
export const needsLines = (program: Program): boolean => sumsRead(program).length > 0;

export const needsKwh = ({ discount }: Program): boolean =>
  discount.rules.some(({ kind }) => kind === 'per-kwh') ||
  looksUpBy(discount, 'kwh') ||
  testsIn(discount.rules).some(({ test }) => test === 'bill-kwh');

/** The amount goes by the basic charge, and by nothing else on the bill. */
export const readsBasicAlone = (program: Program): boolean =>
  needsLines(program) &&
  !needsKwh(program) &&
  sumsRead(program)
    .flat()
    .every((line) => line === 'basic');

/** The amount goes by how much electricity is used. */
export const readsUse = (program: Program): boolean =>
  (needsLines(program) || needsKwh(program)) && !readsBasicAlone(program);

/** The plan's tariff for the first of these months that has one. */
export const firstTariff = (book: PriceBook, plan: unknown, months: Month[]): DatedTariff | undefined =>
  months.map((month) => tariffFor(book, plan, month)).find(Boolean);

/** A test of whether a bill has all that the program reads. */
export function sufficesFor(program: Program): (bill: Bill | undefined) => bill is Bill {
  const main = sumsRead(program)
    .flat()
    .filter((line) => line === 'basic' || line === 'energy');
  const required = needsKwh(program) ? [...main, 'kwh' as const] : main;
  return (bill): bill is Bill => bill !== undefined && required.every((line) => bill[line]);
}

/** The amount reads the basic charge or the energy charge without the other, which a bill's total cannot give. */
export const splitsBasic = (program: Program): boolean =>
  sumsRead(program).some((lines) => lines.includes('basic') !== lines.includes('energy'));
