import { type Month, monthOfYear } from '../basics/calendar.js';
import { type Amount, exact, type Exact, larger, round } from '../basics/money.js';
import { factOf, type PriceBook, WHOLE_COUNTRY } from '../prices/price-book.js';
import type { Area } from '../prices/price-file.js';

// National, FY2023, for 1 to 6 or more people: from an extract of 環境省's 家庭CO2統計.
const MONTHLY_KWH = [200, 330, 428, 476, 538, 747];

export const LARGEST_HOUSEHOLD = MONTHLY_KWH.length;

/** A household's use in an average month. */
export const averageKwh = (people: number): Exact => exact(MONTHLY_KWH[people - 1]);

export const wholeKwh = (kwh: Exact): Exact => round(kwh, { mode: 'nearest', to: 'yen' });

export const seasonsOf = (book: PriceBook, area: string): NonNullable<Area['seasons']> =>
  factOf(book, area, 'seasons') ?? factOf(book, WHOLE_COUNTRY, 'seasons')!;

/** The bill months in threes, from January. */
export const SEASONS = ['winter', 'spring', 'summer', 'autumn'] as const;
export type Season = (typeof SEASONS)[number];

export const seasonOf = (month: Month): Season => SEASONS[Math.floor((monthOfYear(month) - 1) / 3)]!;

const MOST_TRIES = 8;

/**
 * The whole kWh at which `cost` comes to `target`. Prices run in straight lines, so a few secants find it. A 最低料金
 * block is flat, so the search starts from its end, `from`, and gives no less.
 */
export function kwhCosting(target: Exact, cost: (kwh: Amount) => Exact, from = 1): Exact {
  const least = exact(from);
  let [before, costBefore, kwh] = [least, cost(`${from}`), least.plus(299)];
  if (costBefore.gte(target)) return least;
  for (let tries = 0; tries < MOST_TRIES && !kwh.eq(before); tries++) {
    const now = cost(kwh.toFixed());
    if (now.eq(costBefore)) break;
    const step = target.minus(now).times(kwh.minus(before)).div(now.minus(costBefore));
    [before, costBefore, kwh] = [kwh, now, larger(wholeKwh(kwh.plus(step)), least)];
  }
  return kwh;
}
