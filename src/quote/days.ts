import type { Amount } from '../basics/money.js';
import { jsonOf } from '../basics/records.js';
import { bandWeights } from '../home/by-band.js';
import { hoursOf, typicalHours } from '../home/hours.js';
import { added } from '../home/units.js';
import type { Usage } from '../home/usage.js';
import { type Bands, compiled } from '../prices/compile.js';
import type { Tariff } from '../prices/tariff.js';
import type { Scenario } from './scenarios.js';

/** How far the night's share may be from what a bill's own split suggests, in percent of the day's use. */
const FROM_BILL = 5;

const layoutOf = ({ all, clock, holidays }: Bands): string =>
  jsonOf([all.map(({ id, hoursPerWeek }) => [id, clock ? 0 : hoursPerWeek]), clock, holidays.toSorted()]);

/** The percent used at night that would give these shares of these bands. Undefined where they say nothing of it. */
function nightBehind(bands: Bands, shares: Record<string, Amount>): number | undefined {
  const cheapestOf = (weights: number[]): number => weights[bands.cheapest]! / added(weights);
  const [none, all] = [0, 100].map((night) => cheapestOf(bandWeights(bands, typicalHours(night)).weights)) as [
    number,
    number,
  ];
  const told = cheapestOf(bands.all.map(({ id }) => Number(shares[id] ?? 0)));
  return all - none > 0.5 && told >= 0 ? (100 * (told - none)) / (all - none) : undefined;
}

export interface Days {
  /** The ways that the home's day may run, the likeliest first. */
  possible: Scenario['hoursIn'][];
  /** The household's own split, where it is of these very bands. */
  sharesFor: (tariff: Tariff) => Record<string, Amount> | undefined;
}

/** `tariffs` has the present one first. A bill's split is of its bands, or else of the only such bands on offer. */
export function daysOf(usage: Usage, tariffs: Tariff[]): Days {
  const { bandShares = {}, metered, nightShare } = usage;
  const ids = metered ? [] : Object.keys(bandShares);
  const fitting = tariffs
    .map((tariff) => compiled(tariff).bands)
    .filter(
      (bands): bands is Bands => Boolean(ids[0]) && `${bands?.all.map(({ id }) => id).sort()}` === `${ids.toSorted()}`,
    );
  const isClear = fitting[0] === compiled(tariffs[0]!).bands || new Set(fitting.map(layoutOf)).size === 1;
  const owner = isClear ? fitting[0] : undefined;
  const sharesFor: Days['sharesFor'] = (tariff) => {
    const { bands } = compiled(tariff);
    return owner && bands && layoutOf(bands) === layoutOf(owner) ? bandShares : undefined;
  };
  if (nightShare !== undefined || Object.keys(metered?.bills ?? {})[0])
    return { possible: [hoursOf(usage)], sharesFor };
  const night = owner && nightBehind(owner, bandShares);
  const possible =
    night === undefined
      ? (['likely', 'low', 'high'] as const).map((end) => hoursOf(usage, end))
      : [0, -FROM_BILL, FROM_BILL].map((off) => hoursOf({ nightShare: Math.min(100, Math.max(0, night + off)) / 100 }));
  return { possible, sharesFor };
}
