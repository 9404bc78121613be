import type { Month } from '../basics/calendar.js';
import type { Exact } from '../basics/money.js';
import { fromHousehold, fromKnownMonths, MONTHS_IN_HALF_YEAR } from './by-season.js';
import type { Home, MonthUse, Use, UseBasis } from './home.js';
import { seasonOf } from './household-use.js';
import { knownMonths } from './known-months.js';
import { type End, stretch, USE_MARGINS } from './margins.js';
import { fromRoughBill } from './rough-bill.js';
import type { Usage } from './usage.js';
import { roughBillIn } from './ways.js';

/** The bills for which meter readings were filled in, or were too few to count. */
export function gapsIn({ metered }: Usage): UseBasis[] {
  const named = (id: 'readings-filled' | 'readings-missing', [first, next]: Month[] = []): UseBasis[] =>
    first ? [[id, first, Boolean(next)]] : [];
  return [...named('readings-filled', metered?.filled), ...named('readings-missing', metered?.missing)];
}

const endOf = ({ kwh, margins }: MonthUse, end: End): Exact => stretch(margins, end).times(kwh);
const widthOf = (use: MonthUse): Exact => endOf(use, 'high').minus(endOf(use, 'low'));
const isInBand = (kwh: Exact, use: MonthUse): boolean => kwh.gte(endOf(use, 'low')) && kwh.lte(endOf(use, 'high'));

/** Of two guesses that agree, the surer, so that one more fact never widens a range. */
const narrowerOf = (a: MonthUse, b: MonthUse): MonthUse => (widthOf(b).lt(widthOf(a)) ? b : a);

/** The use in any month that was not given, from the best that is known. */
export function useOf(home: Home): Use {
  const { usage, shares } = home;
  const { way, people } = usage;
  const yen = roughBillIn(usage);
  const { known, unused, basic } = knownMonths(home);
  const roughly = yen ? fromRoughBill(yen, home, basic) : way === 'household' ? fromHousehold(people, home) : undefined;
  const source = !way || (roughly && way !== 'total') ? 'given' : way;
  if (!roughly && known.length === 0 && unused.length >= MONTHS_IN_HALF_YEAR) {
    // A home that is empty for so long is taken to stay so. At the top of the range it pays its basic charge in full.
    const kwh = home.end === 'high' ? '1' : '0';
    return { source, inMonth: () => ({ kwh, margins: [USE_MARGINS.wholeYear], bases: [['empty-home']] }) };
  }
  // A real bill says more than an average or a rough amount does.
  const whole = known.filter(({ isShort }) => !isShort);
  const months = whole.length > 0 || roughly ? whole : known;
  const roughSeason = roughly && (yen?.month ? seasonOf(yen.month) : yen?.season);
  const agrees = roughly && yen && months.every((one) => isInBand(one.kwh, roughly.inMonth(one.month)));
  function fromBoth(month: Month): MonthUse {
    const billed = fromKnownMonths(month, months, home);
    // A rough amount wins in its own month, and in its own season where no real bill is from that.
    const isNearer =
      seasonOf(month) === roughSeason &&
      (month === yen!.month || !months.some((one) => seasonOf(one.month) === roughSeason));
    if (isNearer) return roughly!.inMonth(month);
    return agrees ? narrowerOf(billed, roughly.inMonth(month)) : billed;
  }
  const use: Use = months.length === 0 ? (roughly ?? fromHousehold(undefined, home)) : { source, inMonth: fromBoth };
  const left = [...unused, ...(yen && !roughly ? [yen.month!] : [])];
  const [first] = [...months.map(({ month }) => month), ...(roughly && yen?.month ? [yen.month] : [])].sort();
  const notes = gapsIn(usage);
  if (left[0]) notes.push(['unused', left[0], left.length > 1]);
  if (first && home.isSupplyUndated && !shares[first]) notes.push(['whole-bill', first]);
  return {
    source: use.source,
    basic: basic ?? use.basic,
    inMonth(month) {
      const found = use.inMonth(month);
      return notes.length > 0 ? { ...found, bases: [...found.bases, ...notes] } : found;
    },
  };
}
