import type { Month } from '../../basics/calendar.js';
import type { Amount } from '../../basics/money.js';
import type { Dated, DatedTariff, PriceFile } from './price-file.js';
import type { Standing } from './tariff.js';
import bundled from './bundled.json';

/** Price files in order of rank: for any plan and month, the first that has a price wins. */
export type PriceBook = readonly PriceFile[];

export interface UnitPrice {
  price: Amount;
  standing: Standing;
  /** Set when no price covers the month, and that of this earlier month stands in. */
  borrowedFrom?: Month;
}

export const bundledPrices = bundled as unknown as PriceFile;

const covers =
  (month: Month) =>
  ({ months }: Dated): boolean =>
    months.first <= month && month <= months.last;

export const tariffFor = (book: PriceBook, plan: unknown, month: Month): DatedTariff | undefined =>
  book
    .flatMap(({ tariffs = [] }) => tariffs)
    .filter((tariff) => tariff.plan === plan)
    .find(covers(month));

export const riderFor = (
  book: PriceBook,
  rider: unknown,
  month: Month,
): NonNullable<PriceFile['riders']>[0] | undefined =>
  book
    .flatMap(({ riders = [] }) => riders)
    .filter((entry) => entry.rider === rider)
    .find(covers(month));

export function fuelFor(book: PriceBook, plan: unknown, month: Month): UnitPrice | undefined {
  const table = book
    .flatMap(({ fuel = [] }) => fuel)
    .find(({ plans, byMonth }) => plans.includes(plan as string) && byMonth[month]);
  return table && { price: table.byMonth[month]!, standing: table.standing };
}

/** Only a month after every known one borrows. A gap or an earlier month has no price. */
export function surchargeFor(book: PriceBook, month: Month): UnitPrice | undefined {
  const entries = book.flatMap(({ surcharge = [] }) => surcharge);
  const latest = entries.reduce((best, entry) => (entry.months.last > best!.months.last ? entry : best), entries[0]);
  return latest && month > latest.months.last
    ? { ...latest, borrowedFrom: latest.months.last }
    : entries.find(covers(month));
}
