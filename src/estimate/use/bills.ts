import { type Day, daysBetween, earlier, later, type Month, monthOf } from '../../basics/calendar.js';
import { type Amount, DOWN_TO_SEN, type Exact, exact, larger, round, sum, toAmount } from '../../basics/money.js';
import { firstDayOfBill, type ReadingCalendar, readingCalendar } from '../../basics/reading-days.js';
import { canonical, patched } from '../../basics/records.js';
import { billFor } from '../../engine/discount/priced-bill.js';
import type { Situation } from '../../engine/situation.js';
import { type Bill, BILL_LINES } from '../../format/bill.js';
import type { Input } from '../../format/input.js';
import type { Basis } from '../basis.js';
import { MARGINS } from '../margins.js';
import type { End } from '../outlook.js';
import { idleBill } from '../what-if.js';
import { contractsOf, type Pricing, type Supplier } from './contracts.js';
import { seasonOf, wholeKwh } from './household-use.js';
import { type Contract, type PricedUse, priceUse } from './priced-use.js';
import { type Guess, kwhBehind, type MonthBill, toldBills } from './told-bills.js';
import { needsKwh, needsLines, sharedLines, sufficesFor } from './ways.js';
import { shortMonths, type Source, type YearlyUse, yearlyUse } from './monthly-use.js';

/** A household's bills under one set of guesses. */
export interface Bills {
  source: Source;
  /** The one typical bill for every month, where there is one. */
  flat?: Bill;
  hasActual: boolean;
  /** Undefined where none was given and the discount needs none. `kwh` replaces a guess at the month's use. */
  billIn: (month: Month, kwh?: Amount) => MonthBill | undefined;
}

const toSen = (value: Exact): Amount => toAmount(round(value, DOWN_TO_SEN));

/** One bill from several, each weighted by its days. */
function blend(parts: { bill: Bill; days: number }[]): Bill {
  if (parts.length === 1) return parts[0]!.bill;
  const allDays = parts.reduce((total, { days }) => total + days, 0);
  return Object.fromEntries(
    BILL_LINES.filter((line) => parts.some(({ bill }) => bill[line])).map((line) => [
      line,
      toSen(sum(parts.map(({ bill, days }) => exact(bill[line]).times(days))).div(allDays)),
    ]),
  );
}

function priceWithMargin(month: Month, kwh: Amount, guess: Guess, { priceFactor }: YearlyUse): PricedUse {
  const priced = priceUse(guess.book, guess.contract, month, kwh, guess.end);
  const { bill, rates, bases } = priced;
  const isLoose = rates.standIn || bases.some(([id]) => id === 'even-use');
  const factor = priceFactor ?? exact(isLoose ? MARGINS.standIn[guess.end] : 1);
  if (factor.eq(1)) return priced;
  const basic = guess.contract.basic ? bill.basic : toSen(factor.times(bill.basic!));
  return { ...priced, bill: { ...bill, basic, energy: toSen(factor.times(bill.energy!)) } };
}

/** The contracts in force during a bill, with their days. */
function contractsDuring(
  month: Month,
  contracts: (Contract & { from: Day })[],
  readingIn: ReadingCalendar,
): { contract: Contract; days: number }[] {
  if (contracts.length === 1) return [{ contract: contracts[0]!, days: 1 }];
  const [opens, closes] = [firstDayOfBill(month, readingIn), readingIn(month)];
  return contracts
    .map((contract, index) => ({
      contract,
      days: daysBetween(later(opens, contract.from), earlier(closes, contracts[index + 1]?.from ?? closes)),
    }))
    .filter(({ days }) => days > 0);
}

/** The bills that were given where they suffice, and otherwise bills priced from the household's use. */
export function billsOf(
  pricing: Pricing,
  situation: Situation,
  supplier: Supplier,
  end: End,
  readingDay?: number,
): Bills {
  const { program, usage, whatIf } = pricing;
  const { input, history } = situation;
  const contracts = contractsOf(pricing, situation, supplier, end);
  const guess: Guess = { ...pricing, contract: contracts[0]!, end };
  const told = toldBills(input, guess);
  const readingIn = readingCalendar({ readings: input.readings, readingDay: input.readingDay ?? readingDay });
  const use = yearlyUse(told, guess, shortMonths(situation, readingIn));
  const suffices = sufficesFor(program);
  const readsLines = needsLines(program);
  const makesBills = usage.way || readsLines || needsKwh(program);
  const unreadLine = sharedLines(program).flat().includes('surcharge') ? 'fuelAdjustment' : 'surcharge';
  const lapsesIn = history.lapsesOn && monthOf(history.lapsesOn);

  function made(month: Month, given: MonthBill | undefined, instead?: Amount): MonthBill {
    const { kwh: toldKwh, energy, basic = use.basic } = given?.bill ?? {};
    const known = toldKwh ?? (energy && kwhBehind(energy, month, guess)) ?? use.known[month];
    // Rounding must not turn a little use into none, which halves a basic charge.
    const seasonal = (): Exact =>
      larger(wholeKwh(use.average.times(seasonOf(month))), exact(use.average.isZero() ? 0 : 1));
    const kwh = known ?? instead ?? seasonal().toFixed();
    if (pricing.skipsPrices) return { bill: { kwh }, asBilled: given?.asBilled, precision: 'rough', bases: [] };
    const parts = contractsDuring(month, contracts, readingIn).map(({ contract, days }) => {
      const isAsBilled =
        contract.plan === guess.contract.plan && canonical(contract.size) === canonical(guess.contract.size);
      return {
        days,
        ...priceWithMargin(month, kwh, { ...guess, contract: isAsBilled ? { ...contract, basic } : contract }, use),
      };
    });
    const priceBases = parts.flatMap(({ bases }) => bases);
    const isMetered = toldKwh ?? (known && !energy && use.source !== 'yen');
    const isSeasonal = !known && use.source !== 'household' && use.source !== 'nothing';
    const useBases: Basis[] = isMetered
      ? [['from-kwh']]
      : isSeasonal || energy
        ? [...use.bases, ['spread']]
        : use.bases;
    const isLoose = priceBases.some(([id]) => id === 'stand-in' || id === 'size' || id === 'even-use');
    const lacksFuel = parts.some(({ rates }) => rates.fuelMargin);
    const bill = { ...blend(parts), ...given?.bill };
    // The prices of whatever ended the discount are not known, so neither is what is payable.
    const hasLapsed = lapsesIn && month >= lapsesIn && history.lapsesOn! < readingIn(month);
    return {
      bill: hasLapsed ? patched(bill, { [unreadLine]: undefined }) : bill,
      asBilled: given?.asBilled,
      precision: isMetered && !(readsLines && isLoose) ? 'about' : 'rough',
      payable: isMetered && !isLoose && !lacksFuel ? 'about' : 'rough',
      bases: [...useBases, ...priceBases],
    };
  }

  function usual(month: Month, kwh?: Amount): MonthBill | undefined {
    const given = told.byMonth[month] ?? told.flat;
    if (!given || !suffices(given.bill)) return makesBills ? made(month, given, kwh) : undefined;
    const hasChanged = contracts.some(({ from }) => from && monthOf(from) <= month);
    return hasChanged && readsLines ? { ...given, bases: [...given.bases, ['same-bill']] } : given;
  }

  function billIn(month: Month, kwh?: Amount): MonthBill | undefined {
    const found = usual(month, kwh);
    if (whatIf?.kind !== 'no-use' || whatIf.month !== month) return found;
    if (!found) return { bill: idleBill(undefined), precision: 'exact', bases: [] };
    if (!told.byMonth[month] && !told.flat) return made(month, { ...found, bill: { kwh: '0' } });
    return { ...found, bill: idleBill(found.bill), bases: [...found.bases, ['half-basic']] };
  }

  return {
    source: told.flat ? (usage.way ?? 'given') : use.source,
    flat: told.flat?.bill,
    hasActual: Object.values(told.byMonth).some(({ asBilled }) => asBilled),
    billIn,
  };
}

/** The input with these bills, and with none of a host's typical bills that a way replaces. */
export function withBills(
  given: Input,
  { usage }: Pricing,
  flat: Bill | undefined,
  bills: Map<Month, MonthBill>,
): Input {
  const input: Input = usage.way ? patched(given, { typicalBill: flat, typicalBills: undefined }) : { ...given };
  const changes: Pick<Input, 'bills' | 'typicalBills'> = {};
  for (const [month, { bill, asBilled }] of bills) {
    if (bill === billFor(month, input).bill) continue;
    const key = asBilled ? 'bills' : 'typicalBills';
    (changes[key] ??= { ...input[key] })[month] = bill;
  }
  return { ...input, ...changes };
}
