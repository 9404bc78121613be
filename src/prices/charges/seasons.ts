import { addDays, type Day, daysBetween, monthOfYear } from '../../basics/calendar.js';
import { firstNumbers, remembering } from '../../basics/records.js';
import type { BillPeriod, MeteredUse } from '../metered-use.js';
import type { SeasonPrices } from '../tariff.js';

/** For a season given by days, which may pass the new year. */
export function isInSeason({ from, to }: SeasonPrices, day: Day): boolean {
  const date = day.slice(5);
  return Boolean(from && to && (from <= to ? from <= date && date <= to : from <= date || date <= to));
}

const daysOf = remembering(({ from, to }: BillPeriod): Day[] =>
  firstNumbers(daysBetween(from, to) + 1).map((count) => addDays(from, count)),
);

/** The weight on a bill of each season's prices, and last of the usual ones: its days, or all for its month. */
export function seasonWeights(seasons: SeasonPrices[], { month, period }: MeteredUse): number[] {
  const days = seasons[0]?.from ? daysOf(period!) : undefined;
  const weights = seasons.map((season) =>
    days ? days.filter((day) => isInSeason(season, day)).length : Number(season.months!.includes(monthOfYear(month))),
  );
  return [...weights, weights.reduce((rest, weight) => rest - weight, days?.length ?? 1)];
}
