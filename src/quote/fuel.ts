import { type Month, MONTHS_IN_YEAR } from '../basics/calendar.js';
import { exact, type Exact, larger, smaller, sum, ZERO } from '../basics/money.js';
import { keeping } from '../basics/records.js';
import { PRICE_MARGINS } from '../estimate/margins.js';
import { lastMonthKnown } from '../estimate/use/last-known.js';
import { carriedTo } from '../estimate/use/rates.js';
import { areaFuelTables, fuelIn, type FuelPrice, leaderOf, publishedFuelTables } from '../prices/fuel-prices.js';
import { type PriceBook, WHOLE_COUNTRY } from '../prices/price-book.js';
import type { FuelTable } from '../prices/price-file.js';
import { type Doubt, yenPerKwh } from './doubt.js';

/** The published months of the plans that charge one figure. */
interface Series {
  leader: string;
  tables: FuelTable[];
  months: Month[];
  /** The kWh that its amounts on a 最低料金 are for. */
  blockKwh?: number;
}

/** What one series charges above another, in yen per kWh, and how far from that it may be. */
interface Gap {
  mean: Exact;
  below: Exact;
  above: Exact;
  /** How many months it rests on. */
  count: number;
}

/** A month's figure for one series, as some series' published month plus a gap. */
interface Borrowed {
  source: Series;
  month: Month;
  gap: Exact;
  doubts: Doubt[];
}

export interface QuotedFuel extends FuelPrice {
  /** It is the plan's own, for the very month. */
  isPublished: boolean;
  /** It is another plan's, plus the gap between the two. */
  hasGap: boolean;
  doubts: Doubt[];
}

const LEAST_MONTHS = 3;
const UNKNOWN = exact(PRICE_MARGINS.nearFuel);

const priceIn = ({ tables }: Series, month: Month): Exact => exact(fuelIn(tables, month)!.price);

function gapBetween(series: Series, other: Series): Gap {
  const shared = series.months.filter((month) => fuelIn(other.tables, month)).slice(-MONTHS_IN_YEAR);
  const gaps = shared.map((month) => priceIn(series, month).minus(priceIn(other, month)));
  const count = gaps.length;
  const mean = sum(gaps)
    .div(count || 1)
    .toDecimalPlaces(6);
  if (count < LEAST_MONTHS) return { mean, below: UNKNOWN.neg(), above: UNKNOWN, count };
  return { mean, below: gaps.reduce(smaller).minus(mean), above: gaps.reduce(larger).minus(mean), count };
}

const seriesFrom = (leader: string, tables: FuelTable[], blockKwh?: number): Series => ({
  leader,
  tables,
  months: [...new Set(tables.flatMap(({ byMonth }) => Object.keys(byMonth)))].sort(),
  blockKwh,
});

/** A plan that has a fuel adjustment. With no id it is the country's mean. */
export interface FuelPayer {
  plan?: string;
  blockKwh?: number;
}

/**
 * Each plan's fuel adjustment in any month, like for like. The present plan is worked out first, and an offer goes by
 * it wherever that is no vaguer, so that what they have in common cancels out of the saving.
 */
export function fuelAmong(
  book: PriceBook,
  area: string,
  payers: FuelPayer[],
  present?: FuelPayer,
): (payer: FuelPayer, month: Month) => QuotedFuel {
  const keptSeries = keeping<Series>();
  const seriesOf = ({ plan = '', blockKwh }: FuelPayer): Series =>
    keptSeries(plan, () =>
      seriesFrom(
        leaderOf(book, plan),
        plan ? publishedFuelTables(book, plan) : areaFuelTables(book, WHOLE_COUNTRY),
        blockKwh,
      ),
    );
  const anchor = present && seriesOf(present);
  const byLeader = new Map(payers.map((payer) => [seriesOf(payer).leader, seriesOf(payer)]));
  const published = [...byLeader.values()].filter(({ months }) => months[0]);
  const ofArea = [area, WHOLE_COUNTRY].map((id) => areaFuelTables(book, id)).find(({ length }) => length > 0)!;
  const sources = published[0] ? published : [seriesFrom(' ', ofArea)];
  const known = [...new Set(sources.flatMap(({ months }) => months))];
  const keptMonths = keeping<{ from: Month; having: Series[] }>();
  const keptGaps = keeping<Gap>();
  const gapOf = (a: Series, b: Series): Gap => keptGaps(`${a.leader}/${b.leader}`, () => gapBetween(a, b));

  function through(series: Series, other: Series, base: Borrowed): Borrowed {
    if (series.leader === other.leader) return base;
    const { mean, below, above } = gapOf(series, other);
    const doubt = yenPerKwh(`gap ${series.leader}`, below, above);
    return { ...base, gap: base.gap.plus(mean), doubts: [...base.doubts, doubt] };
  }

  /** With `standsIn`, `month` only stands for one that no plan has, in which the gap may be any that it has been. */
  function borrow(series: Series, month: Month, having: Series[], standsIn = false): Borrowed {
    const own = (source: Series): Borrowed => ({ source, month, gap: ZERO, doubts: [] });
    if (standsIn && anchor) {
      const ofAnchor = borrow(anchor, month, having);
      // With no month in common, going by the present plan would lose all that is known of this one.
      const isKnownTogether = series.leader === anchor.leader || !series.months[0] || gapOf(series, anchor).count > 0;
      return isKnownTogether
        ? through(series, anchor, ofAnchor)
        : through(series, ofAnchor.source, own(ofAnchor.source));
    }
    if (fuelIn(series.tables, month)) return own(series);
    const nearest = (): Series =>
      having.reduce((best, next) => (gapOf(series, next).count > gapOf(series, best).count ? next : best));
    if (!anchor || series.leader === anchor.leader) return through(series, nearest(), own(nearest()));
    const ofAnchor = borrow(anchor, month, having);
    const viaAnchor = through(series, anchor, ofAnchor);
    // Months that the two have in common say more than any third plan does.
    if (fuelIn(anchor.tables, month) || gapOf(series, anchor).count >= LEAST_MONTHS) return viaAnchor;
    const source = nearest();
    return gapOf(series, source).count >= LEAST_MONTHS ? through(series, source, own(source)) : viaAnchor;
  }

  return (payer, month) => {
    const { from, having } = keptMonths(month, () => {
      const newest = lastMonthKnown(known, month)!;
      return { from: newest, having: sources.filter(({ tables }) => fuelIn(tables, newest)) };
    });
    const series = seriesOf(payer);
    const { source, gap, doubts } = borrow(series, from, having, from !== month);
    const found = fuelIn(source.tables, from)!;
    const blockAmount = source.blockKwh === payer.blockKwh ? found.blockAmount : undefined;
    return {
      ...carriedTo(month, { ...found, blockAmount }, book, payer.blockKwh, gap),
      isPublished: source === series && from === month,
      hasGap: doubts.some(({ low, high }) => !low.eq(high)) || !gap.isZero(),
      doubts: from === month ? doubts : [...doubts, yenPerKwh('level', UNKNOWN.neg())],
    };
  };
}
