// Fuel, like for like. A market has one `leader` whose months run furthest, so that "another plan" is never in doubt.
import { monthText } from './calendar.js';
import { exact } from './fraction.js';
import { added } from './tariff.js';

const UNMEASURED_GAP = '1.5';
const NO_GAP = { low: exact(0), likely: exact(0), high: exact(0) };

function gapBetween(own, other) {
  const shared = Object.keys(own).filter((month) => month in other);
  const gaps = shared
    .sort()
    .slice(-12)
    .map((month) => exact(own[month]).minus(other[month]))
    .sort((a, b) => Number(a.minus(b).top));
  const likely = added(gaps).over(gaps.length || 1);
  if (gaps.length < 3) return { low: likely.minus(UNMEASURED_GAP), likely, high: likely.plus(UNMEASURED_GAP) };
  return { low: gaps[0], likely, high: gaps.at(-1) };
}

/** A plan's fuel adjustment per kWh, with any gap at its `low`, `likely` or `high` end. */
export function fuelOf({ plans, subsidy }, { tariff, fuel }, month, end = 'likely') {
  const text = monthText(month);
  const supportIn = (each) => subsidy[each] ?? 0;
  if (tariff.noFuelAdjustment) return exact(supportIn(text)).times(-1);
  const { byMonth: leading } = plans.find((plan) => plan.fuel.isLeader).fuel;
  const own = fuel.follows ? leading : fuel.byMonth;
  if (text in own) return exact(own[text]);

  const known = text in leading ? text : Object.keys(leading).sort().at(-1);
  const gap = own === leading ? NO_GAP : gapBetween(own, leading);
  return exact(leading[known]).plus(supportIn(known)).minus(supportIn(text)).plus(gap[end]);
}
