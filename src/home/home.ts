import type { Month } from '../basics/calendar.js';
import type { Text } from '../basics/language.js';
import type { Amount, Exact } from '../basics/money.js';
import type { Bill } from '../format/bill.js';
import type { PriceBook } from '../prices/price-book.js';
import type { Standing } from '../prices/tariff.js';
import type { End, Margin, Span } from './margins.js';
import type { Usage, Way } from './usage.js';

/** The share of a whole period that a month's bill covers. Null where it may be short, by days that are not known. */
export type BillShares = Record<Month, { days: number; outOf: number } | null>;

/** What a month's use rests on. */
export type UseBasis = readonly [
  ...(
    | ['nothing', Span]
    | ['no-area' | 'band' | 'empty-home' | 'from-energy' | 'from-kwh']
    | ['household', number]
    | ['area', Text]
    | ['spread', Standing]
    | ['region', Amount, Standing]
    | ['short-bill' | 'whole-bill', Month]
    | ['unused' | 'readings-filled' | 'readings-missing', Month, boolean]
  ),
];

export interface MonthUse {
  kwh: Amount;
  /** How far out the kWh may be. Empty where the household gave it. */
  margins: Margin[];
  bases: UseBasis[];
  /** Where the kWh were worked back from a rough amount: the bills that it stands for, and how far out their prices may be. */
  workedBack?: { months: Month[]; fuel: Margin; charges: Margin[] };
}

export type Source = Way | 'given' | 'nothing';

/** A household's use through the year. */
export interface Use {
  source: Source;
  inMonth: (month: Month) => MonthUse;
  /** The full basic charge on a bill that was given. */
  basic?: Amount;
}

/** One month's prices on the contract that the home pays. */
export interface PricesPaid {
  totalFor: (kwh: Amount) => Exact;
  /** The kWh that a 最低料金 or 定額料金 covers. */
  flatKwh?: number;
  /** How far out the fuel adjustment may be, in yen per kWh, and how far out the charges. */
  fuelMargin?: Amount;
  margins: Margin[];
}

/** Where a home is. */
export interface Place {
  book: PriceBook;
  area: string;
}

/** All that is known of a home. Yen become kWh only through the two functions, so it knows no plan and no program. */
export interface Home extends Place {
  /** Its `way` is set only where that way's figures are given. */
  usage: Usage;
  /** How many people it may have, where something has narrowed that. */
  sizes?: Span;
  /** With `asBilled`, a bill covers the days that were billed, and not a whole period. */
  bills: Record<Month, { bill: Bill; asBilled?: boolean }>;
  shares: BillShares;
  /** The last bill of the year that a rough amount with no month stands for. */
  lastMonth: Month;
  /** The day that supply started is not known, so a bill in hand is taken as whole. */
  isSupplyUndated?: boolean;
  end: End;
  /** `basic` is the full basic charge on a real bill. */
  pricesPaid: (month: Month, basic?: Amount) => PricesPaid;
  /** The use behind an energy charge that was given with no kWh. */
  useBehind: (energy: Amount, month: Month) => MonthUse;
}
