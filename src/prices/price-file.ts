import * as z from 'zod/mini';
import type { Month } from '../basics/calendar.js';
import { issueIf, noRepeats } from '../basics/checks.js';
import { type Issue, refuseAny } from '../basics/input-error.js';
import type { Text } from '../basics/language.js';
import type { Amount } from '../basics/money.js';
import { PREFECTURES } from '../basics/prefectures.js';
import { expecting, validate } from '../basics/validate.js';
import { amount, id, listOf, month, type Shape, signedAmount, text } from '../basics/value-schemas.js';
import { refuseNewerVersion } from '../format/version.js';
import { type MeteredUse, meteredUseShape } from './metered-use.js';
import { covers, type Months } from './months.js';
import { lintTariff, months, standing, type Standing, type Tariff, tariffFields } from './tariff.js';

export interface Dated {
  months: Months;
  standing: Standing;
}

/** `name` is for a plan that no program lists, such as one that customers switch from. */
export type DatedTariff = Tariff & Dated & { plan: string; name?: Text };

/** A price per kWh for each bill month. */
export interface MonthlyPrices {
  standing: Standing;
  byMonth: Record<Month, Amount>;
}

/** Fuel adjustments, net of any subsidy. */
export interface FuelTable extends MonthlyPrices {
  /** The amount on a 最低料金 block. */
  blockByMonth?: Record<Month, Amount>;
}

/** Prices that an estimate may use for a plan whose own are not known. `name` says whose they are. */
export type StandIn = Tariff & Dated & { name: Text };

/** A supply area. Entries with one id, in any files, add up to one area. */
export interface Area {
  id: string;
  name?: Text;
  /** Of `prefectures` and `plans`. */
  standing?: Standing;
  prefectures?: string[];
  plans?: string[];
  /** A household's use here, against the national mean. */
  usageFactor?: { standing: Standing; value: Amount };
  /** Each bill month's use against an average month's, from January. */
  seasons?: { standing: Standing; index: Amount[] };
  /** Customers can switch from it, and it stands in where there are no `standIns`. */
  regulatedPlan?: string;
  standIns?: StandIn[];
  fuel?: FuelTable[];
}

/** The price format. Each version only adds to the last, so an older file is read as it is. docs/prices.md is its manual. */
export interface PriceFile {
  $schema?: string;
  format: 'denki-savings/prices';
  version: 1 | 2 | 3;
  tariffs?: DatedTariff[];
  /** By the values of a program's `riders` answer. */
  riders?: (Dated & { rider: string; premiumPerKwh?: Amount; planDiscount?: Amount; debitDiscount?: Amount })[];
  surcharge?: (Dated & { price: Amount })[];
  fuel?: (FuelTable & { plans: string[] })[];
  /** The government's, which a fuel adjustment is already net of. */
  subsidy?: MonthlyPrices | MonthlyPrices[];
  areas?: Area[];
  /** Known bills that the prices must reproduce. */
  examples?: { name: Text; plan: string; usage: MeteredUse; payable: Amount }[];
  /** The ids of the checker's warnings that the author has read and accepts. */
  accepted?: string[];
}

const maybe = z.optional;
const dated = { months, standing };
const monthlyPrices = { standing, byMonth: z.record(month, signedAmount) };
const fuelTable = { ...monthlyPrices, blockByMonth: maybe(z.record(month, signedAmount)) };
const factor = amount.check(
  z.refine((value: Amount) => /[1-9]/.test(value), expecting('more than 0', '0より大きい値')),
);

const area = z.strictObject({
  id,
  name: maybe(text),
  standing: maybe(standing),
  prefectures: maybe(listOf(z.enum(PREFECTURES.map(({ ja }) => ja)))),
  plans: maybe(listOf(id)),
  usageFactor: maybe(z.strictObject({ standing, value: amount })),
  seasons: maybe(
    z.strictObject({
      standing,
      index: z
        .array(factor)
        .check(
          z.refine(
            ({ length }) => length === 12,
            expecting('12 figures, from January', '1月分から12月分までの12個の値'),
          ),
        ),
    }),
  ),
  regulatedPlan: maybe(id),
  standIns: maybe(listOf(z.strictObject({ name: text, ...dated, ...tariffFields }))),
  fuel: maybe(listOf(z.strictObject(fuelTable))),
});

export const priceFileSchema: Shape<PriceFile> = z.strictObject({
  $schema: maybe(z.string()),
  format: z.enum(['denki-savings/prices']),
  version: z.literal([1, 2, 3]),
  tariffs: maybe(
    listOf(z.strictObject({ plan: id, name: maybe(text), retailer: maybe(text), ...dated, ...tariffFields }), 1000),
  ),
  riders: maybe(
    listOf(
      z.strictObject({
        rider: id,
        ...dated,
        premiumPerKwh: maybe(amount),
        planDiscount: maybe(amount),
        debitDiscount: maybe(amount),
      }),
    ),
  ),
  surcharge: maybe(listOf(z.strictObject({ ...dated, price: amount }))),
  fuel: maybe(listOf(z.strictObject({ plans: listOf(id), ...fuelTable }))),
  subsidy: maybe(z.union([z.strictObject(monthlyPrices), listOf(z.strictObject(monthlyPrices))])),
  areas: maybe(listOf(area, 20)),
  examples: maybe(listOf(z.strictObject({ name: text, plan: id, usage: meteredUseShape, payable: amount }))),
  accepted: maybe(z.array(z.string().check(z.maxLength(64))).check(z.maxLength(1000))),
});

function lintOverlaps<T>(key: string, entries: T[] = [], overlap: (a: T, b: T) => boolean): Issue[] {
  return entries.flatMap((entry, index) => {
    const rival = entries.findIndex((other, at) => at < index && overlap(entry, other));
    return issueIf(
      rival >= 0,
      `${key}.${index}`,
      `Its months overlap those of ${key}.${rival}`,
      `${key}.${rival} と期間が重なっています`,
    );
  });
}

const shareMonths = ({ months: a }: Dated, { months: b }: Dated): boolean => covers(a, b.first) || covers(b, a.first);

const shareAMonth = (a: MonthlyPrices, b: MonthlyPrices): boolean =>
  Object.keys(a.byMonth).some((key) => key in b.byMonth);

const lintBlockFuel = ({ byMonth, blockByMonth = {} }: FuelTable, path: string): Issue[] =>
  Object.keys(blockByMonth).flatMap((key) =>
    issueIf(
      !byMonth[key],
      `${path}.byMonth.${key}`,
      'Required beside the block’s amount',
      '1 kWhあたりの単価も必要です',
    ),
  );

function lintArea({ standIns = [], fuel = [] }: Area, index: number): Issue[] {
  const path = `areas.${index}`;
  return [
    ...standIns.flatMap((standIn, at) => [
      ...lintTariff(standIn, `${path}.standIns.${at}`),
      ...issueIf(!standIn.energy, `${path}.standIns.${at}.energy`, 'Required', '必須の項目です'),
    ]),
    ...lintOverlaps(`${path}.standIns`, standIns, shareMonths),
    ...lintOverlaps(`${path}.fuel`, fuel, shareAMonth),
    ...fuel.flatMap((table, at) => lintBlockFuel(table, `${path}.fuel.${at}`)),
  ];
}

/** Checks parsed JSON for shape and for sense. Returns a copy, or throws InputError. */
export function parsePrices(data: unknown): PriceFile {
  refuseNewerVersion(data, 3);
  const file = validate(priceFileSchema, data);
  refuseAny([
    ...(file.tariffs ?? []).flatMap((tariff, index) => lintTariff(tariff, `tariffs.${index}`)),
    ...lintOverlaps('tariffs', file.tariffs, (a, b) => a.plan === b.plan && shareMonths(a, b)),
    ...lintOverlaps('riders', file.riders, (a, b) => a.rider === b.rider && shareMonths(a, b)),
    ...lintOverlaps('surcharge', file.surcharge, shareMonths),
    ...lintOverlaps('fuel', file.fuel, (a, b) => a.plans.some((plan) => b.plans.includes(plan)) && shareAMonth(a, b)),
    ...(file.fuel ?? []).flatMap((table, index) => lintBlockFuel(table, `fuel.${index}`)),
    ...lintOverlaps('subsidy', [file.subsidy ?? []].flat(), shareAMonth),
    ...(file.areas ?? []).flatMap(lintArea),
    ...noRepeats(file.areas?.map((entry) => entry.id) ?? [], (index) => `areas.${index}.id`),
  ]);
  return file;
}
