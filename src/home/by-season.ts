import { type Month, monthOfYear, monthsBetween } from '../basics/calendar.js';
import { type Amount, exact, type Exact, larger, sum } from '../basics/money.js';
import { factOf, WHOLE_COUNTRY } from '../prices/price-book.js';
import type { Home, MonthUse, Place, Use, UseBasis } from './home.js';
import { averageKwh, seasonOf, seasonsOf, wholeKwh } from './household-use.js';
import { type Margin, USE_MARGINS, USUAL_PEOPLE } from './margins.js';

/** One month whose use is known, as if its bill were whole. */
export interface KnownMonth extends Pick<MonthUse, 'margins' | 'bases'> {
  month: Month;
  kwh: Exact;
  isShort: boolean;
}

export const MONTHS_IN_HALF_YEAR = 6;

/** A month's use against an average month's. */
export const indexIn = ({ book, area }: Place, month: Month): Amount =>
  seasonsOf(book, area).index[monthOfYear(month) - 1]!;

/** The use in a month, from that in an average one. */
export function bySeason(average: Exact, month: Month, home: Home, margins: Margin[], bases: UseBasis[]): MonthUse {
  const { book, area } = home;
  const name = factOf(book, area, 'name');
  const place: UseBasis[] = area === WHOLE_COUNTRY ? [['no-area']] : name ? [['area', name]] : [];
  // Rounding must not turn a little use into none, which halves a basic charge.
  const kwh = average.isZero() ? '0' : larger(wholeKwh(average.times(indexIn(home, month))), exact(1)).toFixed();
  return { kwh, margins, bases: [...bases, ['spread', seasonsOf(book, area).standing], ...place, ['band']] };
}

export function fromHousehold(people: number | undefined, home: Home): Use {
  const { book, area, end, sizes = USUAL_PEOPLE } = home;
  const factor = area === WHOLE_COUNTRY ? undefined : factOf(book, area, 'usageFactor');
  const bases: UseBasis[] = [people ? ['household', people] : ['nothing', sizes]];
  if (factor) bases.push(['region', factor.value, factor.standing]);
  const margins = [USE_MARGINS.household, USE_MARGINS.wholeYear, ...(factor ? [] : [USE_MARGINS.areaUse])];
  const average = averageKwh(people ?? sizes[end]).times(factor?.value ?? 1);
  return {
    source: people ? 'household' : 'nothing',
    inMonth: (month) => bySeason(average, month, home, margins, bases),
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
      margin: distance(ofSeason[0]) < MONTHS_IN_HALF_YEAR ? USE_MARGINS.sameSeason : USE_MARGINS.seasonYearOld,
    };
  const months = nearest(known, 2 * MONTHS_IN_HALF_YEAR);
  const seasons = months.map((other) => seasonOf(other.month));
  return {
    months,
    margin: seasons.includes('winter') && seasons.includes('summer') ? USE_MARGINS.wholeYear : USE_MARGINS.otherSeason,
  };
}

export function fromKnownMonths(month: Month, known: KnownMonth[], home: Home): MonthUse {
  const { months, margin } = evidenceFor(month, known);
  const short = months.filter(({ isShort }) => isShort);
  const average = sum(months.map(({ kwh }) => kwh)).div(sum(months.map((one) => indexIn(home, one.month))));
  return bySeason(
    average,
    month,
    home,
    [
      ...new Set(months.flatMap(({ margins }) => margins)),
      margin,
      ...(short.length > 0 ? [USE_MARGINS.shortBill] : []),
    ],
    [...months.flatMap(({ bases }) => bases), ...short.map((one): UseBasis => ['short-bill', one.month])],
  );
}
