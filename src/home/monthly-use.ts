import {
  addMonths,
  earlier,
  type Month,
  monthOf,
  monthOfYear,
  monthsBetween,
  monthsFrom,
} from '../basics/calendar.js';
import { type Amount, exact, type Exact, larger, sum, toSen, ZERO } from '../basics/money.js';
import { type Bill, totalOf } from '../format/bill.js';
import { factOf, WHOLE_COUNTRY } from '../prices/price-book.js';
import type { Basis } from '../estimate/basis.js';
import { type Margin, MARGINS, stretch, USUAL } from '../estimate/margins.js';
import { averageKwh, kwhCosting, seasonOf, seasonsOf, wholeKwh } from './household-use.js';
import { priceUse } from '../estimate/use/priced-use.js';
import { type Rates, ratesFor } from '../estimate/use/rates.js';
import type { BillShares } from '../estimate/use/short-bills.js';
import { type Guess, kwhBehind, payer, type ToldBills } from '../estimate/use/told-bills.js';
import type { RoughBill, Usage, Way } from './usage.js';
import { roughBillIn } from '../estimate/use/ways.js';

export type Source = Way | 'given' | 'nothing';

export interface MonthUse {
  kwh: Amount;
  /** How far out the kWh may be. Empty where the household gave it. */
  margins: Margin[];
  bases: Basis[];
  /** Where the kWh were worked back from a rough bill: how far out the prices for that may be. */
  workedBack?: { fuel: Margin; charges: Margin[] };
}

/** A household's use through the year. */
export interface Use {
  source: Source;
  inMonth: (month: Month) => MonthUse;
  /** The full basic charge on a bill that was given. */
  basic?: Amount;
}

/** One month whose use is known, as if its bill were whole. */
interface KnownMonth extends Pick<MonthUse, 'margins' | 'bases'> {
  month: Month;
  kwh: Exact;
  isShort: boolean;
}

/** A bill of fewer days says too little to be scaled to a whole month. */
const LEAST_DAYS_CARRIED = 5;
const MONTHS_IN_HALF_YEAR = 6;
/** A month with less than this share of the home's median use is as good as empty. */
const NEARLY_EMPTY = '0.1';

const indexIn = ({ book, contract }: Guess, month: Month): Amount =>
  seasonsOf(book, contract.area).index[monthOfYear(month) - 1]!;

/** The use in a month, from that in an average one. */
function bySeason(average: Exact, month: Month, guess: Guess, margins: Margin[], bases: Basis[]): MonthUse {
  const { book, contract } = guess;
  const name = factOf(book, contract.area, 'name');
  const place: Basis[] = contract.area === WHOLE_COUNTRY ? [['no-area']] : name ? [['area', name]] : [];
  // Rounding must not turn a little use into none, which halves a basic charge.
  const kwh = average.isZero() ? '0' : larger(wholeKwh(average.times(indexIn(guess, month))), exact(1)).toFixed();
  return { kwh, margins, bases: [...bases, ['spread', seasonsOf(book, contract.area).standing], ...place, ['band']] };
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

function fromKnownMonths(month: Month, known: KnownMonth[], guess: Guess): MonthUse {
  const { months, margin } = evidenceFor(month, known);
  const short = months.filter(({ isShort }) => isShort);
  const average = sum(months.map(({ kwh }) => kwh)).div(sum(months.map((one) => indexIn(guess, one.month))));
  return bySeason(
    average,
    month,
    guess,
    [...new Set(months.flatMap(({ margins }) => margins)), margin, ...(short.length > 0 ? [MARGINS.shortBill] : [])],
    [...months.flatMap(({ bases }) => bases), ...short.map((one): Basis => ['short-bill', one.month])],
  );
}

/** The use behind an energy charge that was given with no kWh. */
export function fromEnergy(energy: Amount, month: Month, guess: Guess): MonthUse {
  const { book, contract } = guess;
  const isUnplaced = contract.area === WHOLE_COUNTRY && ratesFor(book, contract, month).standIn;
  return {
    kwh: kwhBehind(energy, month, guess),
    margins: [MARGINS.standIn, ...(isUnplaced ? [MARGINS.areaEnergy] : [])],
    bases: [['from-energy']],
  };
}

const isTooShort = (share: BillShares[Month] | undefined): boolean =>
  share === null || (share !== undefined && share.days < LEAST_DAYS_CARRIED);

/** The bills that a rough amount stands for: its month, or the last of its season, or the last year. */
function monthsBehind({ month, season }: RoughBill, { program, asOf }: Guess): Month[] {
  // For a campaign that is over, they are asked what they paid at the time.
  const last = monthOf(earlier(asOf, program.endsOn ?? asOf));
  return month ? [month] : monthsFrom(addMonths(last, -11), last).filter((one) => !season || seasonOf(one) === season);
}

/** Finds the kWh at which the contract gives this bill. Undefined for a month with no bill, or one too short to go by. */
function fromRoughBill(yen: RoughBill, guess: Guess, shares: BillShares): Use | undefined {
  const { program, book, end } = guess;
  const share = shares[yen.month ?? ''];
  if (isTooShort(share) || (yen.month && exact(yen.amount).isZero())) return undefined;
  const amount = share ? exact(yen.amount).times(share.outOf).div(share.days) : exact(yen.amount);
  const contract = payer(guess);
  const months = monthsBehind(yen, guess);
  const rates = months.map((month) => ratesFor(book, contract, month));
  const mean = (figure: (one: Rates) => Exact): Exact => sum(rates.map(figure)).div(months.length);
  const extras = mean(({ fuel, surcharge = '0' }) => exact(fuel.price).plus(surcharge));
  const middle = months[months.length >> 1]!;
  const {
    margins,
    rates: { tariff },
  } = priceUse(book, contract, middle, '1');
  const block = tariff.basic.block?.upToKwh;
  const cost = (tried: Amount): Exact =>
    totalOf({ ...priceUse(book, contract, middle, tried).bill, fuelAdjustment: '0', surcharge: '0' }).plus(
      extras.times(tried),
    );
  const rough = [MARGINS.roughBill];
  // Every use inside a 最低料金 block costs the same, so a bill that may be inside it is a span of kWh from none.
  const mayBeInBlock = block && cost(`${block}`).gte(stretch(rough, 'low').times(amount));
  let kwh = kwhCosting(mayBeInBlock ? stretch(rough, end).times(amount) : amount, cost, block);
  if (mayBeInBlock && end !== 'high' && kwh.eq(block)) kwh = end === 'low' ? ZERO : wholeKwh(kwh.div(2));
  const fuelPercent = mean(({ fuelMargin }) => exact(fuelMargin))
    .times(kwh)
    .times(100)
    .divToInt(larger(amount, exact(100)))
    .toNumber();
  const bases: Basis[] = [
    ['rough-bill', yen.amount, Boolean(program.discount.insideBill)],
    ...rates.flatMap((one) => one.bases.fuel),
  ];
  const average = kwh.times(months.length).div(sum(months.map((month) => indexIn(guess, month))));
  const workedBack: MonthUse['workedBack'] = { fuel: [fuelPercent, fuelPercent], charges: margins };
  function inMonth(month: Month): MonthUse {
    if (month === yen.month) return { kwh: kwh.toFixed(), margins: rough, bases };
    if (yen.month)
      return fromKnownMonths(month, [{ month: yen.month, kwh, isShort: Boolean(share), margins: rough, bases }], guess);
    const margin = !yen.season
      ? MARGINS.wholeYear
      : yen.season === seasonOf(month)
        ? MARGINS.sameSeason
        : MARGINS.otherSeason;
    return bySeason(average, month, guess, [...rough, margin], bases);
  }
  return {
    source: 'yen',
    // A bill below the basic charge that we assumed is from a smaller contract.
    basic: !block && kwh.eq(1) ? toSen(amount) : undefined,
    inMonth: (month) => ({ ...inMonth(month), workedBack }),
  };
}

/** The kWh by month, where the household chose the way `kwh`. They are for the days billed, even on a short bill. */
export const meteredKwh = ({ way, kwh }: Usage): Record<Month, Amount> =>
  way === 'kwh' ? { ...(kwh!.oneMonth && { [kwh!.oneMonth.month]: kwh!.oneMonth.kwh }), ...kwh!.byMonth } : {};

/** The months whose use can guide other months. `unused` are those that cannot, being nearly empty or too short. */
function knownMonths(
  told: ToldBills,
  guess: Guess,
  shares: BillShares,
): { known: KnownMonth[]; unused: Month[]; basic?: Amount } {
  const { usage } = guess;
  const metered = Object.entries(meteredKwh(usage)).map(([month, kwh]) => ({
    month,
    bill: { kwh } as Bill,
    asBilled: true,
  }));
  const billed = Object.entries(told.byMonth).map(([month, one]) => ({ month, ...one }));
  const given = new Map<Month, KnownMonth>();
  let basic: Amount | undefined;
  for (const { month, bill, asBilled } of [...metered, ...billed]) {
    const use = bill.kwh
      ? { kwh: bill.kwh, margins: [], bases: [] }
      : bill.energy && fromEnergy(bill.energy, month, guess);
    if (!use) continue;
    const share = asBilled ? shares[month] : undefined;
    // A short bill counts only once it is scaled.
    const kwh = isTooShort(share) ? ZERO : share ? exact(use.kwh).times(share.outOf).div(share.days) : exact(use.kwh);
    given.set(month, { ...use, month, kwh, isShort: share !== undefined });
    const isBasicGuessed = usage.way === 'total' && month === usage.total!.month && !usage.total!.basic;
    if (!share && !kwh.isZero() && !isBasicGuessed) basic = bill.basic ?? basic;
  }
  const all = [...given.values()];
  const used = all
    .map(({ kwh }) => kwh)
    .filter((kwh) => !kwh.isZero())
    .sort((a, b) => a.cmp(b));
  const least = (used[used.length >> 1] ?? ZERO).times(NEARLY_EMPTY);
  return {
    known: all.filter(({ kwh }) => kwh.gt(least)),
    unused: all
      .filter(({ kwh }) => kwh.lte(least))
      .map(({ month }) => month)
      .sort(),
    basic,
  };
}

export function useOf(told: ToldBills, guess: Guess, shares: BillShares): Use {
  const { way, people } = guess.usage;
  const yen = roughBillIn(guess.usage);
  const { known, unused, basic } = knownMonths(told, guess, shares);
  const roughly = yen
    ? fromRoughBill(yen, { ...guess, contract: { ...guess.contract, basic } }, shares)
    : way === 'household'
      ? fromHousehold(people, guess)
      : undefined;
  const source = !way || (roughly && way !== 'total') ? 'given' : way;
  if (!roughly && known.length === 0 && unused.length >= MONTHS_IN_HALF_YEAR) {
    // A home that is empty for so long is taken to stay so. At the top of the range it pays its basic charge in full.
    const kwh = guess.end === 'high' ? '1' : '0';
    return { source, inMonth: () => ({ kwh, margins: [MARGINS.wholeYear], bases: [['empty-home']] }) };
  }
  // A real bill says more than an average or a rough amount does.
  const whole = known.filter(({ isShort }) => !isShort);
  const months = whole.length > 0 || roughly ? whole : known;
  const roughSeason = roughly && (yen?.month ? seasonOf(yen.month) : yen?.season);
  // The exception is a rough amount from the month's own season: it wins in its own month, and wherever no real bill is
  // from that season.
  const prefersRough = (month: Month): boolean =>
    seasonOf(month) === roughSeason &&
    (month === yen!.month || !months.some((one) => seasonOf(one.month) === roughSeason));
  const use: Use =
    months.length === 0
      ? (roughly ?? fromHousehold(undefined, guess))
      : {
          source,
          inMonth: (month) => (prefersRough(month) ? roughly!.inMonth(month) : fromKnownMonths(month, months, guess)),
        };
  const left = [...unused, ...(yen && !roughly ? [yen.month!] : [])];
  const [first] = [...months.map(({ month }) => month), ...(roughly && yen?.month ? [yen.month] : [])].sort();
  const notes: Basis[] = [];
  if (left[0]) notes.push(['unused', left[0], left.length > 1]);
  if (first && guess.isSupplyUndated && !shares[first]) notes.push(['whole-bill', first]);
  return {
    source: use.source,
    basic: basic ?? use.basic,
    inMonth(month) {
      const found = use.inMonth(month);
      return notes.length > 0 ? { ...found, bases: [...found.bases, ...notes] } : found;
    },
  };
}
