import {
  addMonths,
  earlier,
  type Month,
  monthOf,
  monthOfYear,
  monthsBetween,
  monthsFrom,
} from '../../basics/calendar.js';
import { type Amount, exact, type Exact, larger, sum, toSen } from '../../basics/money.js';
import { type Bill, totalOf } from '../../format/bill.js';
import { factOf, WHOLE_COUNTRY } from '../../prices/price-book.js';
import type { Basis } from '../basis.js';
import { type Margin, MARGINS, USUAL } from '../margins.js';
import { averageKwh, kwhCosting, seasonOf, seasonsOf, wholeKwh } from './household-use.js';
import { priceUse } from './priced-use.js';
import { type Rates, ratesFor } from './rates.js';
import type { BillShares } from './short-bills.js';
import { type Guess, kwhBehind, payer, type ToldBills } from './told-bills.js';
import type { RoughBill, Usage, Way } from './usage.js';

export type Source = Way | 'given' | 'nothing';

export interface MonthUse {
  kwh: Amount;
  /** How far out the kWh may be. Empty where the household gave it. */
  margins: Margin[];
  bases: Basis[];
}

/** A household's use through the year. */
export interface Use {
  source: Source;
  inMonth: (month: Month) => MonthUse;
  /** The full basic charge on a bill that was given. */
  basic?: Amount;
  /** Where the kWh were worked back from yen: how far out the prices for that may be. */
  workedBack?: { fuel: Margin; charges: Margin[] };
}

/** One month whose use is known, as if its bill were whole. */
interface KnownMonth {
  month: Month;
  kwh: Exact;
  isShort: boolean;
}

/** Fewer days say too little of a month. */
const LEAST_DAYS_CARRIED = 5;
const MONTHS_IN_HALF_YEAR = 6;

const indexIn = ({ book, contract }: Guess, month: Month): Amount =>
  seasonsOf(book, contract.area).index[monthOfYear(month) - 1]!;

/** The use in a month, from that in an average one. */
function bySeason(average: Exact, month: Month, guess: Guess, margins: Margin[], bases: Basis[]): MonthUse {
  const { book, contract } = guess;
  const name = factOf(book, contract.area, 'name');
  const place: Basis = name ? ['area', name] : ['no-area'];
  // Rounding must not turn a little use into none, which halves a basic charge.
  const kwh = larger(wholeKwh(average.times(indexIn(guess, month))), exact(1)).toFixed();
  return { kwh, margins, bases: [...bases, ['spread', seasonsOf(book, contract.area).standing], place, ['band']] };
}

function fromHousehold(people: number | undefined, guess: Guess): Use {
  const { book, contract, end } = guess;
  const factor = contract.area === WHOLE_COUNTRY ? undefined : factOf(book, contract.area, 'usageFactor');
  const bases: Basis[] = [people ? ['household', people] : ['nothing']];
  if (factor) bases.push(['region', factor.value, factor.standing]);
  const margins = [MARGINS.household, MARGINS.wholeYear, ...(factor ? [] : [MARGINS.areaUse])];
  const average = averageKwh(people ?? USUAL.people[end]).times(factor?.value ?? 1);
  return {
    source: people ? 'household' : 'nothing',
    inMonth: (month) => bySeason(average, month, guess, margins, bases),
  };
}

/** The known months that say most about this one, and how far that strays. Its own season outweighs any other. */
function evidenceFor(month: Month, known: KnownMonth[]): { months: KnownMonth[]; margin: Margin } {
  const distance = (other: KnownMonth): number => Math.abs(monthsBetween(other.month, month));
  const nearest = (some: KnownMonth[], within: number): KnownMonth[] => {
    const least = Math.min(...some.map(distance));
    return some.filter((other) => distance(other) < least + within);
  };
  const ofSeason = nearest(
    known.filter((other) => seasonOf(other.month) === seasonOf(month)),
    3,
  );
  if (ofSeason[0])
    return {
      months: ofSeason,
      margin: distance(ofSeason[0]) < MONTHS_IN_HALF_YEAR ? MARGINS.sameSeason : MARGINS.seasonYearOld,
    };
  const months = nearest(known, 2 * MONTHS_IN_HALF_YEAR);
  const seasons = months.map((other) => seasonOf(other.month));
  return {
    months,
    margin: seasons.includes('winter') && seasons.includes('summer') ? MARGINS.wholeYear : MARGINS.otherSeason,
  };
}

function fromKnownMonths(month: Month, known: KnownMonth[], guess: Guess, margins: Margin[], bases: Basis[]): MonthUse {
  const { months, margin } = evidenceFor(month, known);
  const short = months.filter(({ isShort }) => isShort);
  const average = sum(months.map(({ kwh }) => kwh)).div(sum(months.map((one) => indexIn(guess, one.month))));
  return bySeason(
    average,
    month,
    guess,
    [...margins, margin, ...(short.length > 0 ? [MARGINS.shortBill] : [])],
    [...bases, ...short.map((one): Basis => ['short-bill', one.month])],
  );
}

/** The bills that a rough amount stands for: its month, or the last of its season, or the last year. */
function monthsBehind({ month, season }: RoughBill, { program, asOf }: Guess): Month[] {
  // For a campaign that is over, they are asked what they paid at the time.
  const last = monthOf(earlier(asOf, program.endsOn ?? asOf));
  return month ? [month] : monthsFrom(addMonths(last, -11), last).filter((one) => !season || seasonOf(one) === season);
}

/** Finds the kWh at which the contract gives this bill. Undefined for the bill of an empty house, or one too short to go by. */
function fromRoughBill(yen: RoughBill, guess: Guess, shares: BillShares): Use | undefined {
  const { book } = guess;
  const share = shares[yen.month ?? ''];
  if (share === null || (share && share.days < LEAST_DAYS_CARRIED)) return undefined;
  const amount = share ? exact(yen.amount).times(share.outOf).div(share.days) : exact(yen.amount);
  const contract = payer(guess);
  const months = monthsBehind(yen, guess);
  const rates = months.map((month) => ratesFor(book, contract, month));
  const mean = (figure: (one: Rates) => Exact): Exact => sum(rates.map(figure)).div(months.length);
  const extras = mean(({ fuel, surcharge = '0' }) => exact(fuel.price).plus(surcharge));
  const middle = months[months.length >> 1]!;
  const { margins } = priceUse(book, contract, middle, '1');
  const kwh = kwhCosting(amount, (tried) =>
    totalOf({ ...priceUse(book, contract, middle, tried).bill, fuelAdjustment: '0', surcharge: '0' }).plus(
      extras.times(tried),
    ),
  );
  const isEmpty = totalOf(priceUse(book, { ...contract, sizeEnd: 'low' }, middle, '1').bill).gt(amount);
  if (yen.month && isEmpty) return undefined;
  const fuelPercent = mean(({ fuelMargin }) => exact(fuelMargin))
    .times(kwh)
    .times(100)
    .divToInt(larger(amount, exact(100)))
    .toNumber();
  const bases: Basis[] = [['rough-bill', yen.amount], ...rates.flatMap((one) => one.bases.fuel)];
  const rough = [MARGINS.roughBill];
  const average = kwh.times(months.length).div(sum(months.map((month) => indexIn(guess, month))));
  const known = months.map((month) => ({ month, kwh: average.times(indexIn(guess, month)), isShort: Boolean(share) }));
  return {
    source: 'yen',
    // A bill below the basic charge that we assumed is from a smaller contract.
    basic: kwh.eq(1) ? toSen(amount) : undefined,
    workedBack: { fuel: [fuelPercent, fuelPercent], charges: margins },
    inMonth(month) {
      if (month === yen.month) return { kwh: kwh.toFixed(), margins: rough, bases };
      if (yen.month) return fromKnownMonths(month, known, guess, rough, bases);
      const margin = !yen.season
        ? MARGINS.wholeYear
        : yen.season === seasonOf(month)
          ? MARGINS.sameSeason
          : MARGINS.otherSeason;
      return bySeason(average, month, guess, [...rough, margin], bases);
    },
  };
}

/** The kWh that the household gave by the way of that name, as metered. */
export const meteredKwh = ({ way, kwh }: Usage): Record<Month, Amount> =>
  way === 'kwh' ? { ...(kwh!.oneMonth && { [kwh!.oneMonth.month]: kwh!.oneMonth.kwh }), ...kwh!.byMonth } : {};

export function useOf(told: ToldBills, guess: Guess, shares: BillShares): Use {
  const { way, people, yen } = guess.usage;
  const metered = Object.entries(meteredKwh(guess.usage)).map(([month, kwh]) => ({
    month,
    bill: { kwh } as Bill,
    asBilled: true,
  }));
  const billed = Object.entries(told.byMonth).map(([month, one]) => ({ month, ...one }));
  const known = new Map<Month, KnownMonth>();
  let basic: Amount | undefined;
  for (const { month, bill, asBilled } of [...metered, ...billed]) {
    const used = exact(bill.kwh ?? (bill.energy && kwhBehind(bill.energy, month, guess)));
    const share = asBilled ? shares[month] : undefined;
    // An empty house says nothing of other months, and a short bill only once it is scaled.
    if (used.isZero() || share === null || (share && share.days < LEAST_DAYS_CARRIED)) continue;
    known.set(month, { month, kwh: share ? used.times(share.outOf).div(share.days) : used, isShort: Boolean(share) });
    if (!share && way !== 'total') basic = bill.basic ?? basic;
  }
  const whole = [...known.values()].filter(({ isShort }) => !isShort);
  const roughly =
    (way === 'yen' && fromRoughBill(yen!, guess, shares)) || (way === 'household' && fromHousehold(people, guess));
  // A real bill says more than an average or a rough amount does.
  const months = whole.length > 0 || roughly ? whole : [...known.values()];
  if (months.length === 0) return roughly || { ...fromHousehold(undefined, guess), basic };
  return {
    source: roughly || !way ? 'given' : way,
    basic,
    inMonth: (month) => fromKnownMonths(month, months, guess, [], []),
  };
}
