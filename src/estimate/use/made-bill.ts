import type { Month } from '../../basics/calendar.js';
import { type Amount, exact, larger, smaller, sum, toAmount, toSen } from '../../basics/money.js';
import { type Bill, BILL_LINES, totalOf } from '../../format/bill.js';
import type { MonthUse } from '../../home/home.js';
import { wholeKwh } from '../../home/household-use.js';
import { type Margin, SIGNS, stretch } from '../../home/margins.js';
import { restsOn } from '../basis.js';
import { MARGINS } from '../margins.js';
import { type PricedUse, priceUse } from './priced-use.js';
import type { Guess, MonthBill } from './told-bills.js';
import { needsKwh, needsLines, readsBasicAlone, splitsBasic, sumsRead } from './ways.js';

/** One bill from several, each weighted by its days, over `outOf` days. */
export const blend = (parts: { bill: Bill; days: number }[], outOf: number): Bill =>
  parts.length === 1 && parts[0]!.days === outOf
    ? parts[0]!.bill
    : Object.fromEntries(
        BILL_LINES.filter((line) => parts.some(({ bill }) => bill[line])).map((line) => [
          line,
          toSen(sum(parts.map(({ bill, days }) => exact(bill[line]).times(days))).div(outOf)),
        ]),
      );

/**
 * How far out the charges and the kWh may be. A price that is worked back from yen and then forward again cancels out
 * of the charges, but not out of the kWh.
 */
function marginsOf({ program }: Guess, month: MonthUse, priced: PricedUse): Record<'charges' | 'kwh', Margin[]> {
  const { workedBack } = month;
  const readsFuel = needsLines(program) && sumsRead(program).every((lines) => lines.includes('fuelAdjustment'));
  if (!workedBack) {
    const fuel = readsFuel && priced.rates.fuelMargin ? [MARGINS.otherMonths] : [];
    return { charges: [...month.margins, ...priced.margins, ...fuel], kwh: month.margins };
  }
  const left = readsFuel ? [] : [workedBack.fuel, ...(priced.rates.standIn ? [MARGINS.standInWorkedBack] : [])];
  return { charges: [...month.margins, ...left], kwh: [...month.margins, workedBack.fuel, ...workedBack.charges] };
}

/** A whole month's bill under one contract, at one end of the band. */
export function madeBill(guess: Guess, month: Month, monthUse: MonthUse): MonthBill {
  const { program, book, contract, end } = guess;
  const likely = priceUse(book, contract, month, monthUse.kwh);
  const { rates } = likely;
  const margins = marginsOf(guess, monthUse, likely);
  const stretched = (by: Margin[]): Amount =>
    by.length === 0
      ? monthUse.kwh
      : larger(wholeKwh(stretch(by, end).times(monthUse.kwh)), smaller(exact(1), exact(monthUse.kwh))).toFixed();
  let { bill } = likely;
  if (end !== 'likely') {
    const on = (isBeforeRevision?: true): Bill =>
      priceUse(book, { ...contract, isBeforeRevision }, month, stretched(margins.charges)).bill;
    const [newer, older] = [on(), rates.straddles && on(true)];
    const isFurther = older && totalOf(older).cmp(totalOf(newer)) === SIGNS[end];
    bill = { ...(isFurther ? older : newer), kwh: stretched(margins.kwh) };
    const isLoose = !contract.basic && (!monthUse.workedBack || splitsBasic(program));
    const ofBasic = rates.own ? rates.margins.filter((margin) => margin === MARGINS.otherMonths) : rates.margins;
    if (isLoose) bill.basic = toSen(stretch(ofBasic, end).times(bill.basic!));
  }
  const isSized = !restsOn(likely.bases, 'size');
  const ofBasic = !rates.own
    ? 'rough'
    : isSized && !rates.isCarried && !restsOn([...monthUse.bases, ...likely.bases], 'empty-home', 'by-days')
      ? 'exact'
      : 'about';
  const ofCharges = margins.charges.length === 0 && isSized ? 'about' : 'rough';
  const ofKwh = margins.kwh.length === 0 ? 'exact' : 'rough';
  return {
    bill,
    precision: readsBasicAlone(program) ? ofBasic : needsKwh(program) && !needsLines(program) ? ofKwh : ofCharges,
    payable: rates.fuelMargin || !exact(rates.added?.margin).isZero() ? 'rough' : ofCharges,
    bases: likely.bases,
  };
}

/** The same bill with the total that the household gave for it. The kWh behind it were only the nearest whole number. */
export function withTotal(bill: Bill, total: Amount): Bill {
  const energy = exact(total).minus(totalOf(bill)).plus(bill.energy!);
  return energy.lt(0) ? bill : { ...bill, energy: toAmount(energy) };
}
