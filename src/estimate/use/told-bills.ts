import { type Month, monthOf } from '../../basics/calendar.js';
import { type Amount, exact, larger, smaller, toAmount, ZERO } from '../../basics/money.js';
import type { Bill } from '../../format/bill.js';
import type { Input } from '../../format/input.js';
import { type End, SIGNS } from '../../home/margins.js';
import { billFromLines, splitTotal } from '../../home/printed-bill.js';
import type { BillTotal, PrintedBill } from '../../home/usage.js';
import { fuelAdjustmentOn } from '../../prices/charges/fuel.js';
import { perKwh } from '../../prices/charges/per-kwh.js';
import { surchargeOn } from '../../prices/charges/surcharge.js';
import { compiled } from '../../prices/compile.js';
import { tariffsOf } from '../../prices/price-book.js';
import type { Basis } from '../basis.js';
import type { Pricing } from '../household.js';
import { PRICE_MARGINS } from '../margins.js';
import type { Precision } from '../outlook.js';
import { basicUnder } from './basic-under.js';
import type { Contract } from './contract.js';
import { kwhBehind } from './paying.js';
import { priceMonth } from './priced-use.js';
import { type Rates, ratesFor } from './rates.js';
import { needsLines, readsBasicAlone, splitsBasic } from './ways.js';

/** The bill that stands for one month, and how far it can be trusted. */
export interface MonthBill {
  bill: Bill;
  /** It covers the days that were billed, and not a whole period. */
  asBilled?: boolean;
  /** Its figures are the household's own, for this month. */
  isOwn?: boolean;
  /** The precision of a discount that reads this bill. */
  precision: Precision;
  /** The precision of what is payable, where that differs. */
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
const typical = (bill: Bill): MonthBill => ({ bill, precision: 'about', bases: [['typical-bill']] });

/** The fuel adjustment to take off a bill. A dearer one leaves less to discount, so it leans the other way. */
const fuelToTakeOff = (kwh: Amount, { tariff, fuel }: Rates, margin: Amount | undefined, end: End): Amount =>
  toAmount(
    exact(fuelAdjustmentOn(kwh, fuel.price, compiled(tariff).blockKwh, fuel.blockAmount)).minus(
      exact(margin).times(kwh).times(SIGNS[end]),
    ),
  );

function fromLines(printed: PrintedBill, month: Month | undefined, guess: Guess): MonthBill {
  const bill = billFromLines(printed);
  const told = month ? actual(bill) : typical(bill);
  if (!printed.fuelIncluded || bill.fuelAdjustment || !bill.energy) return told;
  const pricedAs = month ?? monthOf(guess.asOf);
  const rates = ratesFor(guess.book, guess.contract, pricedAs);
  const margin = month ? rates.fuelMargin : toAmount(larger(exact(rates.fuelMargin), exact(PRICE_MARGINS.farFuel)));
  const kwh = bill.kwh ?? kwhBehind(bill.energy, priceMonth(guess.book, guess.contract, pricedAs), rates.fuel.price);
  const isGuessed = margin || !bill.kwh;
  return {
    ...told,
    bill: billFromLines(printed, fuelToTakeOff(kwh, rates, margin, guess.end)),
    precision: isGuessed ? 'rough' : 'about',
    bases: [...told.bases, ...rates.bases.fuel, [isGuessed ? 'fuel-guessed' : 'from-total']],
  };
}

/** The contract on which a past bill was paid: that of the plan being left, if they named one that has prices. */
export function payer({ book, usage, contract }: Guess): Contract {
  const plan = usage.switching?.from;
  return tariffsOf(book, plan).length > 0 ? { ...contract, plan } : contract;
}

function fromTotal(printed: BillTotal, guess: Guess): MonthBill {
  const { program, book, contract, end } = guess;
  const rates = ratesFor(book, payer(guess), printed.month);
  const hasFuel = printed.fuelAdjustment ?? printed.fuelUnitPrice;
  const lacksSurcharge = !printed.surcharge && !rates.surcharge;
  const fuel = fuelToTakeOff(printed.kwh, rates, rates.fuelMargin, end);
  const surcharge = rates.surcharge ?? (end === 'low' ? PRICE_MARGINS.noSurcharge : '0');
  // Public support is inside the fuel adjustment, so a total that is net of it is still the whole bill.
  const discount = program.discount.insideBill ? undefined : printed.discount;
  const { others, rest } = splitTotal(
    { ...printed, discount },
    {
      fuelAdjustment: fuel,
      otherCharges: rates.added && perKwh(printed.kwh, rates.added.price),
      surcharge: surchargeOn(printed.kwh, surcharge, compiled(rates.tariff).blockKwh),
    },
  );
  const base = larger(rest, ZERO);
  const full = basicUnder(rates, contract, printed.month);
  const basic = exact(printed.basic ?? toAmount(exact(printed.kwh).isZero() ? base : smaller(full.charge, base)));
  const isGuessed = lacksSurcharge || (!hasFuel && rates.fuelMargin);
  const isSplit = splitsBasic(program) && !printed.basic;
  const isAsPrinted = !needsLines(program) || (printed.basic && readsBasicAlone(program));
  return {
    bill: { ...others, basic: toAmount(basic), energy: toAmount(larger(base.minus(basic), ZERO)) },
    asBilled: true,
    isOwn: true,
    precision: isAsPrinted ? 'exact' : isGuessed || isSplit ? 'rough' : 'about',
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
  if (way === 'total')
    told.byMonth[total!.month] =
      total!.basic && total!.energy ? fromLines(total!, total!.month, guess) : fromTotal(total!, guess);
  if (way === 'lines' && lines!.month) told.byMonth[lines!.month] = fromLines(lines!, lines!.month, guess);
  else if (way === 'lines') told.flat = fromLines(lines!, undefined, guess);
  for (const [month, bill] of Object.entries(input.bills ?? {})) told.byMonth[month] = actual(bill);
  for (const [month, printed] of Object.entries(linesByMonth)) told.byMonth[month] = fromLines(printed, month, guess);
  return told;
}
