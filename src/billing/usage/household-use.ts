import { type Month, monthOfYear } from '../../basics/calendar.js';
import { type Amount, type Exact, exact, round, sum } from '../../basics/money.js';
import type { Usage } from './usage.js';

// National, FY2023, for 1 to 6 or more people: a third party's conversion of 環境省's 家庭CO2統計.
const MONTHLY_KWH = [201, 328, 425, 486, 550, 738];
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

const indexOf = (month: Month): Amount => SEASONAL_INDEX[monthOfYear(month) - 1]!;
export const wholeKwh = (kwh: Exact): Exact => round(kwh, { mode: 'nearest', to: 'yen' });

export function knownKwh({ way, kwh }: Usage): Record<Month, Amount> {
  return way === 'kwh' ? { ...(kwh?.oneMonth && { [kwh.oneMonth.month]: kwh.oneMonth.kwh }), ...kwh?.byMonth } : {};
}

/** A month's use: as given, else spread by the seasonal index from the months given or the household's size. */
export function kwhIn(month: Month, usage: Usage): Amount | undefined {
  if (usage.way === 'household') {
    return usage.people ? wholeKwh(exact(MONTHLY_KWH[usage.people - 1]).times(indexOf(month))).toFixed() : undefined;
  }
  const known = knownKwh(usage);
  const months = Object.keys(known);
  if (known[month] || months.length === 0) return known[month];
  const spread = sum(Object.values(known)).times(indexOf(month));
  return wholeKwh(spread.div(sum(months.map(indexOf)))).toFixed();
}
