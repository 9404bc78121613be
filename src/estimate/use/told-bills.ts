import { type Month, monthOf } from '../../basics/calendar.js';
import { type Amount, exact, larger, smaller, toAmount, ZERO } from '../../basics/money.js';
import type { Bill } from '../../format/bill.js';
import type { Input } from '../../format/input.js';
import type { Basis } from '../basis.js';
import { PRICE_MARGINS, SIGNS } from '../margins.js';
import type { End, Precision } from '../outlook.js';
import { perKwh } from '../../prices/charges.js';
import { type Rates, ratesFor } from './rates.js';
import type { Pricing } from './contracts.js';
import { kwhCosting } from './household-use.js';
import { basicUnder, type Contract, priceUse } from './priced-use.js';
import { billFromLines, splitTotal } from './printed-bill.js';
import type { BillTotal, PrintedBill } from './usage.js';
import { needsLines, splitsBasic } from './ways.js';

/** The bill that stands for one month, and how far it can be trusted. */
export interface MonthBill {
  bill: Bill;
  /** It covers the days that were billed, and not a whole period. */
  asBilled?: boolean;
  /** Its figures are the household's own, for this month. */
  isOwn?: boolean;
  /** Of a discount that reads it. */
  precision: Precision;
  /** Of what is payable, where that differs. */
  payable?: Precision;
  bases: Basis[];
}

/** The bills that a household or a host gave. */
export interface ToldBills {
  byMonth: Record<Month, MonthBill>;
  flat?: MonthBill;
}

/** One set of guesses: a contract, and the way that everything else unknown leans. */
export interface Guess extends Pricing {
  contract: Contract;
  end: End;
}

const actual = (bill: Bill): MonthBill => ({ bill, asBilled: true, isOwn: true, precision: 'exact', bases: [] });
const typical = (bill: Bill): MonthBill => ({ bill, precision: 'about', bases: [['typical']] });

/** A dearer fuel adjustment leaves less of a bill to discount, so it leans the other way. */
export const fuelToTakeOff = (price: Amount, margin: Amount | undefined, end: End): Amount =>
  toAmount(exact(price).minus(exact(margin).times(SIGNS[end])));

const ratesOf = ({ book, contract }: Guess, month: Month): Rates => ratesFor(book, contract.plan, contract.area, month);

/** The kWh behind an energy charge, which holds a fuel adjustment at this price. */
export const kwhBehind = (
  energy: Amount,
  month: Month,
  { book, contract }: Pick<Guess, 'book' | 'contract'>,
  fuelPrice: Amount = '0',
): Amount =>
  kwhCosting(exact(energy), (kwh) =>
    exact(kwh)
      .times(fuelPrice)
      .plus(priceUse(book, contract, month, kwh).bill.energy!),
  ).toFixed();

function fromLines(printed: PrintedBill, month: Month | undefined, guess: Guess): MonthBill {
  const bill = billFromLines(printed);
  const told = month ? actual(bill) : typical(bill);
  if (!printed.fuelIncluded || bill.fuelAdjustment || !bill.energy) return told;
  const priceMonth = month ?? monthOf(guess.asOf);
  const rates = ratesOf(guess, priceMonth);
  const margin = month || !rates.fuel ? rates.fuelMargin : PRICE_MARGINS.farFuel;
  const price = fuelToTakeOff(rates.fuel ?? '0', margin, guess.end);
  const kwh = bill.kwh ?? kwhBehind(bill.energy, priceMonth, guess, price);
  const isGuessed = margin || !bill.kwh;
  return {
    ...told,
    bill: billFromLines(printed, perKwh(kwh, price)),
    precision: isGuessed ? 'rough' : 'about',
    bases: [...told.bases, ...rates.bases.fuel, [isGuessed ? 'fuel-guessed' : 'from-total']],
  };
}

function fromTotal(printed: BillTotal, guess: Guess): MonthBill {
  const { program, contract, end } = guess;
  const rates = ratesOf(guess, printed.month);
  const hasFuel = printed.fuelAdjustment ?? printed.fuelUnitPrice;
  const lacksSurcharge = !printed.surcharge && !rates.surcharge;
  // Where nothing is known of the area, the two are taken to cancel out, so that the total itself is the base.
  const fuel = fuelToTakeOff(rates.fuel ?? toAmount(ZERO.minus(rates.surcharge ?? 0)), rates.fuelMargin, end);
  const surcharge = rates.surcharge ?? (end === 'low' ? PRICE_MARGINS.noSurcharge : '0');
  const { others, rest } = splitTotal(printed, fuel, surcharge);
  const base = larger(rest, ZERO);
  const full = basicUnder(rates, contract, end);
  const basic = exact(printed.kwh).isZero() ? base : smaller(full.charge, base);
  const isGuessed = lacksSurcharge || (!hasFuel && rates.fuelMargin);
  const isSplit = splitsBasic(program);
  return {
    bill: { ...others, basic: toAmount(basic), energy: toAmount(base.minus(basic)) },
    asBilled: true,
    isOwn: true,
    precision: !needsLines(program) ? 'exact' : isGuessed || isSplit ? 'rough' : 'about',
    payable: 'about',
    bases: [
      [isGuessed ? 'fuel-guessed' : 'from-total'],
      ...(hasFuel ? [] : rates.bases.fuel),
      ...(printed.surcharge ? [] : rates.bases.surcharge),
      ...(isSplit ? [...rates.bases.tariff, ...full.bases] : []),
    ],
  };
}

/** Actual bills win whatever the way. A way replaces a host's typical bills. */
export function toldBills(input: Input, guess: Guess): ToldBills {
  const { way, total, lines, linesByMonth = {} } = guess.usage;
  const told: ToldBills = { byMonth: {} };
  if (!way) {
    told.flat = input.typicalBill && typical(input.typicalBill);
    for (const [month, bill] of Object.entries(input.typicalBills ?? {})) told.byMonth[month] = typical(bill);
  }
  if (way === 'total') told.byMonth[total!.month] = fromTotal(total!, guess);
  if (way === 'lines' && lines!.month) told.byMonth[lines!.month] = fromLines(lines!, lines!.month, guess);
  else if (way === 'lines') told.flat = fromLines(lines!, undefined, guess);
  for (const [month, bill] of Object.entries(input.bills ?? {})) told.byMonth[month] = actual(bill);
  for (const [month, printed] of Object.entries(linesByMonth)) told.byMonth[month] = fromLines(printed, month, guess);
  return told;
}
