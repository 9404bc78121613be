import { type Month, monthOfYear, MONTHS_IN_YEAR } from '../basics/calendar.js';
import { type Amount, exact, larger, smaller } from '../basics/money.js';
import type { Home, MonthUse, Source, UseBasis } from './home.js';
import { wholeKwh } from './household-use.js';
import { knownMonths } from './known-months.js';
import { type End, stretch, USE_MARGINS } from './margins.js';
import { gapsIn, useOf } from './monthly-use.js';

/** One month's kWh, with the band that holds about 8 homes in 10. */
export type KwhBand = Record<End, Amount>;

export interface YearOfUse {
  source: Source;
  kwh: KwhBand[];
  bases: UseBasis[];
}

/** A month takes the latest kWh given for the same calendar month, as it is. The others follow the seasons. */
function repeating(home: Home): { source: Source; inMonth: (month: Month) => MonthUse } {
  const { source, inMonth } = useOf(home);
  const inOrder = knownMonths(home)
    .given.filter(({ isShort }) => !isShort)
    .toSorted((a, b) => a.month.localeCompare(b.month));
  const latest = new Map(inOrder.map((given) => [monthOfYear(given.month), given]));
  return {
    source,
    inMonth(month) {
      const given = latest.get(monthOfYear(month));
      if (!given) return inMonth(month);
      const margins = latest.size < MONTHS_IN_YEAR ? inMonth(month).margins : [...given.margins, USE_MARGINS.wholeYear];
      return { kwh: given.kwh.toFixed(), margins, bases: [...given.bases, ['band'], ...gapsIn(home.usage)] };
    },
  };
}

/** Rounding must not turn a little use into none, which halves a basic charge. */
function stretched({ kwh, margins, workedBack }: MonthUse, end: End): Amount {
  const all = workedBack ? [...margins, workedBack.fuel, ...workedBack.charges] : margins;
  return larger(wholeKwh(stretch(all, end).times(kwh)), smaller(exact(1), exact(kwh))).toFixed();
}

/** The use that a home's coming bills are likely to be for. */
export function useThrough(home: Omit<Home, 'end'>, months: Month[]): YearOfUse {
  const [low, likely, high] = [
    repeating({ ...home, end: 'low' }),
    repeating({ ...home, end: 'likely' }),
    repeating({ ...home, end: 'high' }),
  ];
  const uses = months.map(likely.inMonth);
  return {
    source: likely.source,
    kwh: months.map((month, index) => {
      const { kwh } = uses[index]!;
      return {
        low: smaller(exact(stretched(low.inMonth(month), 'low')), exact(kwh)).toFixed(),
        likely: kwh,
        high: larger(exact(stretched(high.inMonth(month), 'high')), exact(kwh)).toFixed(),
      };
    }),
    bases: uses.flatMap(({ bases }) => bases),
  };
}
