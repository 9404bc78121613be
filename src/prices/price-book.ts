import type { Month } from '../basics/calendar.js';
import type { Amount } from '../basics/money.js';
import { remembering } from '../basics/records.js';
import { covers } from './months.js';
import type { Area, Dated, DatedTariff, MonthlyPrices, PriceFile } from './price-file.js';

import data from './japan.json';

/** Price files in order of rank: for any plan and month, the first that has a price wins. */
export type PriceBook = readonly PriceFile[];

/** What holds for the whole country, and which area each prefecture and bundled plan is in. */
export const japan = data as unknown as PriceFile;

/** The id of the area that is the country as a whole. */
export const WHOLE_COUNTRY = 'japan';

type Rider = NonNullable<PriceFile['riders']>[0];
type Surcharge = NonNullable<PriceFile['surcharge']>[0];

const tariffsByPlan = remembering((book: PriceBook) => {
  const byPlan = new Map<unknown, DatedTariff[]>();
  for (const tariff of book.flatMap(({ tariffs = [] }) => tariffs))
    byPlan.set(tariff.plan, [...(byPlan.get(tariff.plan) ?? []), tariff]);
  return byPlan;
});

export const tariffsOf = (book: PriceBook, plan: unknown): DatedTariff[] => tariffsByPlan(book).get(plan) ?? [];

const inForce = <T extends Dated>(entries: T[], month: Month): T | undefined =>
  entries.find(({ months }) => covers(months, month));

export const tariffFor = (book: PriceBook, plan: unknown, month: Month): DatedTariff | undefined =>
  inForce(tariffsOf(book, plan), month);

export const ridersIn = (book: PriceBook): Rider[] => book.flatMap(({ riders = [] }) => riders);

export const surchargesIn = (book: PriceBook): Surcharge[] => book.flatMap(({ surcharge = [] }) => surcharge);

export const surchargeFor = (book: PriceBook, month: Month): Surcharge | undefined =>
  inForce(surchargesIn(book), month);

export const subsidiesIn = remembering((book: PriceBook): MonthlyPrices[] =>
  book.flatMap(({ subsidy = [] }) => subsidy),
);

/** The subsidy per kWh. It is undefined before the first month listed, and zero in any later month that is not listed. */
export function subsidyIn(book: PriceBook, month: Month): Amount | undefined {
  const tables = subsidiesIn(book);
  const listed = tables.find(({ byMonth }) => byMonth[month])?.byMonth[month];
  return (
    listed ?? (tables.some(({ byMonth }) => Object.keys(byMonth).some((known) => known < month)) ? '0' : undefined)
  );
}

export const areasIn = remembering((book: PriceBook): Area[] => book.flatMap(({ areas = [] }) => areas));

/** The area of a plan or a prefecture, by its id. */
export const areaWith = (book: PriceBook, key: 'plans' | 'prefectures', value: unknown): string | undefined =>
  areasIn(book).find((area) => area[key]?.includes(value as string))?.id;

/** One fact about an area, from the highest-ranking file that gives it. */
export const factOf = <Key extends keyof Area>(
  book: PriceBook,
  id: string | undefined,
  key: Key,
): Area[Key] | undefined => areasIn(book).find((area) => area.id === id && area[key])?.[key];
