import { monthText } from './calendar.js';
import { exact, least, most, SEN, toSen } from './fraction.js';

const TAKEN_OFF = ['planDiscount', 'debitDiscount'];
const CHARGE = ['basic', 'energy', 'fuelAdjustment', 'islandAdjustment', 'planDiscount', 'premium'];
const WITH_TAX = '1.1';

/** One month's bill, before any discount. */
export function billOf(month, input, meter, supply) {
  const actual = input.bills?.[monthText(month)];
  const lines = actual ?? input.typicalBills?.[monthText(month)] ?? input.typicalBill;
  const days = meter.daysOf(month);
  const sinceSupply = days.filter((day) => day >= supply.firstDay);
  const billed = sinceSupply.filter((day) => day <= supply.lastDay);
  const actuallyBilled = supply.endIsSupposed ? sinceSupply : billed;
  const daysItIsFor = (actual ? actuallyBilled : days).length;
  return { month, lines, days, daysItIsFor, share: exact(billed.length).over(daysItIsFor || 1) };
}

export function sumOfLines({ lines }, names) {
  const signed = (name) => exact(lines[name] ?? 0).times(TAKEN_OFF.includes(name) ? -1 : 1);
  return names.reduce((total, name) => total.plus(signed(name)), exact(0));
}

export const lessTax = (amount) => amount.over(WITH_TAX).rounded('down', SEN);

/** The use that bands and tests read. */
export const kwhFigure = (bill) => exact(bill.lines.kwh).times(bill.share).whole('up');

/** The sum that bands and tests read. */
export function amountFigure(bill, { of, withoutTax }) {
  const amount = sumOfLines(bill, of).atLeast(0).times(bill.share).rounded('down', SEN);
  return (withoutTax ? lessTax(amount) : amount).whole('down');
}

/** The most, in sen, that can come off a bill from which other programs have `taken` some. Null if it is not known. */
export function roomOn(bill, limit, taken) {
  const { basic, energy, minimumCharge, surcharge = 0 } = bill.lines;
  if (basic === undefined || energy === undefined) return null;
  const plainCharge = sumOfLines(bill, CHARGE);
  const charge = minimumCharge === undefined ? plainCharge : plainCharge.atLeast(minimumCharge);
  const total = charge.plus(sumOfLines(bill, ['otherCharges', 'debitDiscount'])).plus(exact(surcharge).whole('down'));
  const inSen = (amount) => toSen(amount.times(bill.share));

  const ceilings = [inSen(total) - taken];
  if (limit?.to === 'charge') ceilings.push(inSen(charge));
  if (limit?.to === 'minimum-charge' && minimumCharge !== undefined) ceilings.push(inSen(charge.minus(minimumCharge)));
  return most(0n, least(...ceilings));
}
