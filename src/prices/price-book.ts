import type { Month } from '../basics/calendar.js';
import type { Amount } from '../basics/money.js';
import type { Area, Dated, DatedTariff, MonthlyPrices, PriceFile } from './price-file.js';
import type { Standing } from './tariff.js';
import bundled from './bundled.json';

/** Price files in order of rank: for any plan and month, the first that has a price wins. */
export type PriceBook = readonly PriceFile[];

export interface UnitPrice {
  price: Amount;
  standing: Standing;
  /** Set when no price covers the month, and that of this month stands in. */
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

/** The area of a plan or a prefecture, by its id. */
export const areaWith = (book: PriceBook, key: 'plans' | 'prefectures', value: unknown): string | undefined =>
  book.flatMap(({ areas = [] }) => areas).find((area) => area[key]?.includes(value as string))?.id;

/** What each file says of an area, or with no id of all areas, in order of rank. */
export const areaEntries = (book: PriceBook, id?: string): Area[] =>
  book.flatMap(({ areas = [] }) => areas).filter((area) => !id || area.id === id);

/** The plan's own tables, then its area's. */
export const fuelTables = (book: PriceBook, plan: unknown, area: string | undefined): MonthlyPrices[] => [
  ...book.flatMap(({ fuel = [] }) => fuel).filter(({ plans }) => plans.includes(plan as string)),
  ...(area ? areaEntries(book, area).flatMap(({ fuel = [] }) => fuel) : []),
];

export function fuelFor(
  book: PriceBook,
  plan: unknown,
  month: Month,
  area = areaWith(book, 'plans', plan),
): UnitPrice | undefined {
  const table = fuelTables(book, plan, area).find(({ byMonth }) => byMonth[month]);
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
