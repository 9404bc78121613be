import { addDays, addMonths, type Month, monthOf, monthsFrom } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { type Amount, type Exact, exact, sum, ZERO } from '../../basics/money.js';
import { billMonthOf, type ReadingCalendar } from '../../basics/reading-days.js';
import type { Situation } from '../../engine/situation.js';
import { totalOf } from '../../format/bill.js';
import { type Basis, standingText } from '../basis.js';
import { MARGINS, USUAL } from '../margins.js';
import { areaEntries } from '../../prices/price-book.js';
import { ratesFor } from './rates.js';
import { averageKwh, kwhCosting, seasonOf, withoutSeason } from './household-use.js';
import { priceUse } from './priced-use.js';
import { fuelToTakeOff, type Guess, kwhBehind, type ToldBills } from './told-bills.js';
import type { Usage, Way } from './usage.js';
import { firstTariff } from './ways.js';

export type Source = Way | 'given' | 'nothing';

/** A household's use through the year. */
export interface YearlyUse {
  source: Source;
  /** The months that need no guess at the season. */
  known: Record<Month, Amount>;
  /** For any other: the kWh of an average month, with its margin. */
  average: Exact;
  bases: Basis[];
  /** From a rough bill: what the charges are multiplied by. It replaces a stand-in's margin, as the bill fixes the price. */
  priceFactor?: Exact;
  /** The full basic charge on a bill that was given. */
  basic?: Amount;
}

function fromHousehold(people: number | undefined, { book, contract: { area }, end }: Guess): YearlyUse {
  const factor = area ? areaEntries(book, area).find(({ usageFactor }) => usageFactor)?.usageFactor : undefined;
  const bases: Basis[] = [people ? ['household', `${people}`] : ['nothing']];
  if (factor) bases.push(['region', factor.value, standingText(factor)]);
  const average = averageKwh(people ?? USUAL.people[end])
    .times(factor?.value ?? 1)
    .times(MARGINS.household[end]);
  return { source: people ? 'household' : 'nothing', known: {}, average, bases };
}

/** Finds the kWh at which the contract gives this bill: in its month, or with no month over the past year. */
function fromRoughBill({ amount, month }: NonNullable<Usage['yen']>, guess: Guess): YearlyUse {
  const { book, asOf, end, usage } = guess;
  // The bill that they remember is from the plan that they are on now.
  const present = usage.switching?.from;
  const isPriced = firstTariff(book, present, [month ?? addMonths(asOf, -5)]);
  const contract = isPriced ? { ...guess.contract, plan: present } : guess.contract;
  const months = month ? [month] : monthsFrom(addMonths(asOf, -11), monthOf(asOf));
  const rates = months.map((one) => ratesFor(book, contract.plan, contract.area, one));
  const middle = months.length >> 1;
  const isPlaced = rates[middle]!.fuel !== undefined;
  // With no fuel adjustment to go by, the total itself is the better guess at the charges.
  const extras = isPlaced
    ? sum(
        rates.flatMap(({ fuel = '0', fuelMargin, surcharge = '0' }) => [
          fuelToTakeOff(fuel, fuelMargin, end),
          surcharge,
        ]),
      ).div(months.length)
    : ZERO;
  const cost = (kwh: Amount): Exact => {
    const { bill } = priceUse(book, contract, months[middle]!, kwh, end);
    return totalOf({ ...bill, fuelAdjustment: '0', surcharge: '0' }).plus(extras.times(kwh));
  };
  const kwh = kwhCosting(exact(amount), cost);
  const known = month ? { [month]: kwh.toFixed() } : {};
  // A bill below the basic charge that we assumed is from a smaller contract.
  const least = kwh.eq(1) ? cost('1') : ZERO;
  const fit = least.gt(amount) ? exact(amount).div(least) : exact(1);
  return {
    source: 'yen',
    known,
    average: (month ? kwh.div(seasonOf(month)) : kwh).times(MARGINS.season[end]),
    bases: [['rough-bill', withCommas(amount)], ...rates[middle]!.bases.fuel],
    priceFactor: fit.times(MARGINS[isPlaced ? 'roughBill' : 'roughBillAnywhere'][end]),
  };
}

/** The bill months in which supply starts or ends, whose actual bills are short. */
export function shortMonths({ history, settings }: Situation, readingIn: ReadingCalendar): Month[] {
  const { plan, span } = settings[0]!;
  const start = plan.startsSupply ? span.from : history.supplyStartsOn;
  const cuts = [start, history.billingEndsOn].filter((day): day is string => Boolean(day));
  return cuts
    .map((day) => billMonthOf(day, readingIn))
    .filter((month, index) => month === billMonthOf(addDays(cuts[index]!, -1), readingIn));
}

export function yearlyUse(told: ToldBills, guess: Guess, short: Month[]): YearlyUse {
  const { way, people, yen, kwh } = guess.usage;
  if (way === 'household') return fromHousehold(people, guess);
  if (way === 'yen') return fromRoughBill(yen!, guess);
  const known: Record<Month, Amount> =
    way === 'kwh' ? { ...(kwh!.oneMonth && { [kwh!.oneMonth.month]: kwh!.oneMonth.kwh }), ...kwh!.byMonth } : {};
  let basic: Amount | undefined;
  for (const [month, { bill, asBilled }] of way === 'kwh' ? [] : Object.entries(told.byMonth)) {
    // Neither a short bill nor an empty house tells what other months are like.
    if ((asBilled && short.includes(month)) || (bill.kwh && exact(bill.kwh).isZero())) continue;
    const used = bill.kwh ?? (bill.energy && kwhBehind(bill.energy, month, guess));
    if (used) known[month] = used;
    if (way !== 'total') basic = bill.basic ?? basic;
  }
  if (Object.keys(known).length === 0) return { ...fromHousehold(undefined, guess), basic };
  return {
    source: way ?? 'given',
    known,
    average: withoutSeason(known).times(MARGINS.season[guess.end]),
    bases: [],
    basic,
  };
}
