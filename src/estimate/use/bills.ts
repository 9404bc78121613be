import { type Day, daysBetween, earlier, later, type Month, monthOf, monthOfYear } from '../../basics/calendar.js';
import { exact } from '../../basics/money.js';
import { firstDayOfBill, readingCalendar, type ReadingCalendar } from '../../basics/reading-days.js';
import { canonical, keeping, patched, remembering } from '../../basics/records.js';
import { billFor } from '../../engine/discount/priced-bill.js';
import type { Bill } from '../../format/bill.js';
import type { Input } from '../../format/input.js';
import type { BillShares, MonthUse, Source } from '../../home/home.js';
import { hoursOf } from '../../home/hours.js';
import { wholeKwh } from '../../home/household-use.js';
import type { End } from '../../home/margins.js';
import { gapsIn, useOf } from '../../home/monthly-use.js';
import { meteredKwh } from '../../home/ways.js';
import { compiled } from '../../prices/compile.js';
import type { Pricing } from '../household.js';
import { roughest } from '../outlook.js';
import { idleBill } from '../what-if.js';
import type { Contract } from './contract.js';
import { type DatedContract, pricesOf } from './contracts.js';
import { basesOfUse, homeOf } from './guessed-home.js';
import { blend, madeBill, withTotal } from './made-bill.js';
import { type Rates, ratesFor } from './rates.js';
import { type Guess, type MonthBill, payer, toldBills } from './told-bills.js';
import { needsKwh, needsLines, sufficesFor, sumsRead } from './ways.js';

/** A household's bills under one set of guesses. */
export interface Bills {
  source: Source;
  /** The one typical bill for every month, where there is one. */
  flat?: Bill;
  /** Undefined where none was given and the discount needs none. */
  billIn: (month: Month) => MonthBill | undefined;
}

/** All that a household's bills depend on, beside what stays the same through the estimate. */
export interface Supply {
  /** At first, and after each change. */
  contracts: DatedContract[];
  end: End;
  shares: BillShares;
  readingDay?: number;
  lapsesOn?: Day;
}

/** The contracts in force during a bill, with their days. */
function contractsDuring(
  month: Month,
  contracts: DatedContract[],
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
  input: Input,
  { contracts: signed, end, shares, readingDay, lapsesOn }: Supply,
): Bills {
  const { program, book, usage, whatIf } = pricing;
  const readingIn = readingCalendar({ readings: input.readings, readingDay });
  const hoursIn = hoursOf(usage);
  const contracts = signed.map((contract) => ({ ...contract, hoursIn, readingIn }));
  const guess: Guess = { ...pricing, contract: contracts[0]!, end };
  const told = toldBills(input, guess);
  const home = homeOf(told, guess, shares);
  const use = useOf(home);
  const basesOf = basesOfUse(guess);
  const metered = meteredKwh(usage);
  const suffices = sufficesFor(program);
  const makesBills = usage.way || needsLines(program) || needsKwh(program);
  const unreadLine = sumsRead(program).flat().includes('surcharge') ? 'fuelAdjustment' : 'surcharge';

  function useIn(month: Month, { kwh = metered[month], energy }: Bill = {}): MonthUse {
    if (kwh) return { kwh, margins: [], bases: [['from-kwh'], ...gapsIn(usage)] };
    return energy ? home.useBehind(energy, month) : use.inMonth(month);
  }

  /** A change of size that is only supposed is on no bill that was given. */
  const isResized = (month: Month): boolean =>
    whatIf?.kind === 'contract-change' &&
    Boolean(whatIf.size ?? whatIf.answers.amperes) &&
    whatIf.on < readingIn(month);

  function made(month: Month, given?: MonthBill): MonthBill {
    const monthUse = useIn(month, given?.bill);
    // Metered kWh are for the days that were billed. A short bill is a share of the whole one at the same rate of use.
    const asBilled = given ? given.asBilled : month in metered && month in shares;
    const { days = 1, outOf = 1 } = (asBilled && shares[month]) || {};
    const whole =
      days === outOf ? monthUse : { ...monthUse, kwh: wholeKwh(exact(monthUse.kwh).times(outOf).div(days)).toFixed() };
    const parts = contractsDuring(month, contracts, readingIn).map(({ contract, days }) => {
      const isAsBilled =
        pricesOf(book, contract) === pricesOf(book, guess.contract) &&
        canonical(contract.size) === canonical(guess.contract.size);
      const basic = isAsBilled ? (given?.bill.basic ?? use.basic) : undefined;
      return { days, ...madeBill({ ...guess, contract: { ...contract, basic } }, month, whole) };
    });
    const mixed = blend(
      parts,
      parts.reduce((total, part) => total + part.days, 0),
    );
    let bill = days === outOf ? mixed : { ...blend([{ bill: mixed, days }], outOf), kwh: monthUse.kwh };
    const isRoughBill = monthUse.workedBack && end === 'likely' && month === usage.yen!.month && !(month in shares);
    if (isRoughBill && parts.length === 1 && payer(guess) === guess.contract) bill = withTotal(bill, usage.yen!.amount);
    // The prices of whatever ended the discount are not known, so neither is what is payable.
    const hasLapsed = lapsesOn && lapsesOn < readingIn(month);
    return {
      bill: patched(
        { ...bill, ...given?.bill, ...(isResized(month) && { basic: bill.basic }) },
        hasLapsed ? { [unreadLine]: undefined } : {},
      ),
      asBilled,
      precision: roughest(...parts.map(({ precision }) => precision), given?.asBilled || !given ? 'exact' : 'about'),
      payable: roughest(...parts.map(({ payable }) => payable!)),
      bases: [...basesOf(monthUse), ...parts.flatMap(({ bases }) => bases)].filter(
        ([id]) => id !== 'size' || !given?.bill.basic,
      ),
    };
  }

  const alike = remembering<Rates, ReturnType<typeof keeping<MonthBill>>>(keeping);
  const isSteady = contracts.length === 1 && !lapsesOn && !guess.contract.riders?.length;

  /** A guessed bill. Once no later prices are known, the same twelve come round each year, so each is made once. */
  function guessed(month: Month): MonthBill {
    if (!isSteady || month in metered || month === usage.yen?.month) return made(month);
    const { kwh, margins } = use.inMonth(month);
    const rates = ratesFor(book, guess.contract, month);
    if (compiled(rates.tariff).needsPeriod) return made(month);
    return alike(rates)(`${monthOfYear(month)} ${kwh} ${margins}`, () => made(month));
  }

  function usual(month: Month): MonthBill | undefined {
    const given = told.byMonth[month] ?? told.flat;
    if (!given) return makesBills ? guessed(month) : undefined;
    if (!suffices(given.bill) || (isResized(month) && needsLines(program))) return made(month, given);
    const hasChanged = contracts.some(({ from }) => from && monthOf(from) <= month);
    return hasChanged && needsLines(program) ? { ...given, bases: [...given.bases, ['same-bill']] } : given;
  }

  function billIn(month: Month): MonthBill | undefined {
    const found = usual(month);
    if (whatIf?.kind !== 'no-use' || whatIf.month !== month) return found;
    if (!found) return { bill: { kwh: '0' }, precision: 'exact', bases: [] };
    if (!told.byMonth[month] && !told.flat) return made(month, { ...found, bill: { kwh: '0' } });
    const isHalved = compiled(ratesFor(book, guess.contract, month).tariff).halvesAtNoUse;
    return {
      ...found,
      bill: idleBill(found.bill, isHalved),
      bases: isHalved ? [...found.bases, ['half-basic']] : found.bases,
    };
  }

  const kept = keeping<MonthBill | undefined>();
  return {
    source: told.flat ? (usage.way ?? 'given') : use.source,
    flat: told.flat?.bill,
    billIn: (month) => kept(month, () => billIn(month)),
  };
}

/** The input with these bills in it. Where the household chose a way to give its use, the host's typical bills go. */
export function withBills<T extends Input>(
  given: T,
  { usage }: Pricing,
  flat: Bill | undefined,
  bills: Map<Month, Pick<MonthBill, 'bill' | 'asBilled'>>,
): T {
  const input: T = usage.way ? patched(given, { typicalBill: flat, typicalBills: undefined }) : given;
  const changes: Pick<Input, 'bills' | 'typicalBills'> = {};
  for (const [month, { bill, asBilled }] of bills) {
    if (bill === billFor(month, input).bill) continue;
    const key = asBilled ? 'bills' : 'typicalBills';
    (changes[key] ??= { ...input[key] })[month] = bill;
  }
  return { ...input, ...changes };
}
