import { type Month, monthOfYear } from '../../basics/calendar.js';
import { type Amount, type Exact, exact, larger, round, sum } from '../../basics/money.js';

// National, FY2023, for 1 to 6 or more people: from an extract of 環境省's 家庭CO2統計.
const MONTHLY_KWH = [200, 330, 428, 476, 538, 747];
// National, by bill month: derived from Code for Japan's じぶんごとプラネット parameters, which cite 総務省統計局 2015.
const SEASONAL_INDEX = [
  '1.311',
  '1.345',
  '1.309',
  '1.110',
  '0.926',
  '0.801',
  '0.776',
  '0.916',
  '0.915',
  '0.823',
  '0.815',
  '0.953',
];

export const LARGEST_HOUSEHOLD = MONTHLY_KWH.length;

export const seasonOf = (month: Month): Amount => SEASONAL_INDEX[monthOfYear(month) - 1]!;
export const wholeKwh = (kwh: Exact): Exact => round(kwh, { mode: 'nearest', to: 'yen' });

/** A household's use in an average month. */
export const averageKwh = (people: number): Exact => exact(MONTHLY_KWH[people - 1]);

/** The use in an average month, from that in these ones. */
export const withoutSeason = (byMonth: Record<Month, Amount>): Exact =>
  sum(Object.values(byMonth)).div(sum(Object.keys(byMonth).map(seasonOf)));

const MOST_TRIES = 8;

/** The whole kWh, 1 at least, at which `cost` comes to `target`. Prices run in straight lines, so a few secants find it. */
export function kwhCosting(target: Exact, cost: (kwh: Amount) => Exact): Exact {
  const least = exact(1);
  let [before, costBefore, kwh] = [least, cost('1'), exact(300)];
  for (let tries = 0; tries < MOST_TRIES && !kwh.eq(before); tries++) {
    const now = cost(kwh.toFixed());
    if (now.eq(costBefore)) break;
    const step = target.minus(now).times(kwh.minus(before)).div(now.minus(costBefore));
    [before, costBefore, kwh] = [kwh, now, larger(wholeKwh(kwh.plus(step)), least)];
  }
  return kwh;
}
