import type { Month } from '../basics/calendar.js';
import type { Amount } from '../basics/money.js';
import type { Bill } from '../format/bill.js';
import type { ContractSize } from '../prices/metered-use.js';
import type { Season } from './household-use.js';
import type { Intervals, Metered } from './readings.js';

/** The ways to tell us about a bill, from rough to exact. */
export const WAYS = ['household', 'yen', 'kwh', 'total', 'lines'] as const;
export type Way = (typeof WAYS)[number];

/** A bill as it is printed. */
export interface PrintedBill extends Bill {
  /** Without it, the bill stands for every month alike. */
  month?: Month;
  /** The second and third tier or time band. `energy` is the first, or their sum. */
  energy2?: Amount;
  energy3?: Amount;
  fuelUnitPrice?: Amount;
  /** The energy lines already hold the fuel adjustment. */
  fuelIncluded?: boolean;
}

/** A bill known by its total. */
export interface BillTotal extends PrintedBill {
  month: Month;
  total: Amount;
  kwh: Amount;
  /** A campaign discount that the total is already net of. */
  discount?: Amount;
}

/** A rough bill, before any campaign's discount. With no month or season it is the average over a year. */
export interface RoughBill {
  amount: Amount;
  month?: Month;
  season?: Season;
}

/** What a household has told us. The part for `way` is used, with `roughBillIn`; the rest is kept for going back. */
export interface Usage {
  way?: Way;
  people?: number;
  yen?: RoughBill;
  kwh?: { oneMonth?: { month: Month; kwh: Amount }; byMonth?: Record<Month, Amount> };
  total?: BillTotal;
  lines?: PrintedBill;
  /** Actual bills, which win whatever the way. */
  linesByMonth?: Record<Month, PrintedBill>;
  size?: ContractSize;
  /** kWh or percentages by time band. Only their proportions count. */
  bandShares?: Record<string, Amount>;
  allElectric?: boolean;
  /** The share of use from 23:00 to 07:00, from 0 to 1. */
  nightShare?: number | Amount;
  /** Meter readings once they are added up, with their kWh in `kwh`. It is never given, and never in a link. */
  metered?: Metered;
  /** The plan that they are on now and, where no answer gives it, the one that they would take. */
  switching?: { from?: string; to?: string; isFromElsewhere?: boolean };
}

/** A usage as a caller gives it, which may hold meter readings. */
export interface GivenUsage extends Omit<Usage, 'way' | 'metered'> {
  way?: Way | 'intervals';
  intervals?: Intervals;
}
