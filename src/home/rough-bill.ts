import { addMonths, type Month, monthsFrom } from '../basics/calendar.js';
import { type Amount, exact, type Exact, larger, sum, toSen, ZERO } from '../basics/money.js';
import { bySeason, fromKnownMonths, indexIn } from './by-season.js';
import type { Home, MonthUse, Use } from './home.js';
import { kwhCosting, seasonOf, wholeKwh } from './household-use.js';
import { isTooShort } from './known-months.js';
import { stretch, USE_MARGINS } from './margins.js';
import type { RoughBill } from './usage.js';

/** The bills that a rough amount stands for: its month, or those of its season, or a whole year's. */
const monthsBehind = ({ month, season }: RoughBill, last: Month): Month[] =>
  month ? [month] : monthsFrom(addMonths(last, -11), last).filter((one) => !season || seasonOf(one) === season);

/** Finds the kWh at which those bills average this amount. Undefined for a month with no bill, or one too short to go by. */
export function fromRoughBill(yen: RoughBill, home: Home, basic?: Amount): Use | undefined {
  const { shares, end } = home;
  const share = shares[yen.month ?? ''];
  if (isTooShort(share) || (yen.month && exact(yen.amount).isZero())) return undefined;
  const amount = share ? exact(yen.amount).times(share.outOf).div(share.days) : exact(yen.amount);
  const months = monthsBehind(yen, home.lastMonth);
  const prices = months.map((month) => home.pricesPaid(month, basic));
  const mean = (figures: (Exact | Amount)[]): Exact => sum(figures).div(months.length);
  const meanIndex = mean(months.map((month) => indexIn(home, month)));
  const against = months.map((month) => exact(indexIn(home, month)).div(meanIndex).toDecimalPlaces(6));
  const cost = (meanKwh: Amount): Exact =>
    mean(prices.map(({ totalFor }, at) => totalFor(toSen(against[at]!.times(meanKwh)))));
  const { flatKwh, margins: charges } = prices[months.length >> 1]!;
  const rough = [USE_MARGINS.roughBill];
  // Every use inside a block costs the same, so a bill that may be inside it is a span of kWh from none.
  const mayBeInBlock = flatKwh && cost(`${flatKwh}`).gte(stretch(rough, 'low').times(amount));
  let kwh = kwhCosting(mayBeInBlock ? stretch(rough, end).times(amount) : amount, cost, flatKwh);
  if (mayBeInBlock && end !== 'high' && kwh.eq(flatKwh)) kwh = end === 'low' ? ZERO : wholeKwh(kwh.div(2));
  const fuelPercent = mean(prices.map(({ fuelMargin }) => exact(fuelMargin)))
    .times(kwh)
    .times(100)
    .divToInt(larger(amount, exact(100)))
    .toNumber();
  const workedBack: MonthUse['workedBack'] = { months, fuel: [fuelPercent, fuelPercent], charges };
  function inMonth(month: Month): MonthUse {
    if (month === yen.month) return { kwh: kwh.toFixed(), margins: rough, bases: [] };
    if (yen.month)
      return fromKnownMonths(
        month,
        [{ month: yen.month, kwh, isShort: Boolean(share), margins: rough, bases: [] }],
        home,
      );
    const margin = !yen.season
      ? USE_MARGINS.wholeYear
      : yen.season === seasonOf(month)
        ? USE_MARGINS.sameSeason
        : USE_MARGINS.otherSeason;
    return bySeason(kwh.div(meanIndex), month, home, [...rough, margin], []);
  }
  return {
    source: 'yen',
    // A bill below the basic charge that we assumed is from a smaller contract.
    basic: !flatKwh && kwh.eq(1) ? toSen(amount) : undefined,
    inMonth: (month) => ({ ...inMonth(month), workedBack }),
  };
}
