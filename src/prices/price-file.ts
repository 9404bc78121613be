import * as z from 'zod/mini';
import type { Month } from '../basics/calendar.js';
import { issueIf, noRepeats } from '../basics/checks.js';
import { type Issue, refuseAny } from '../basics/input-error.js';
import type { Text } from '../basics/language.js';
import type { Amount } from '../basics/money.js';
import { PREFECTURES } from '../basics/prefectures.js';
import { validate } from '../basics/validate.js';
import {
  amount,
  id,
  listOf,
  month,
  type MonthRange,
  monthRange,
  type Shape,
  signedAmount,
  text,
} from '../basics/value-schemas.js';
import { refuseNewerVersion } from '../format/version.js';
import { type MeteredUse, meteredUseShape } from './metered-use.js';
import { lintTariff, type Standing, standing, type Tariff, tariffFields } from './tariff.js';

export interface Dated {
  months: MonthRange;
  standing: Standing;
}

/** `name` is for a plan that no program lists, such as one that customers switch from. */
export type DatedTariff = Tariff & Dated & { plan: string; name?: Text };

/** A price per kWh for each bill month. */
export interface MonthlyPrices {
  standing: Standing;
  byMonth: Record<Month, Amount>;
}

/** Prices that an estimate may use for a plan whose own are not known. `name` says whose they are. */
export type StandIn = Tariff & Dated & { name: Text };

/** A supply area. Entries with one id, in any files, add up to one area. */
export interface Area {
  id: string;
  prefectures?: string[];
  plans?: string[];
  /** A household's use here, against the national mean. */
  usageFactor?: { standing: Standing; value: Amount };
  standIns?: StandIn[];
  fuel?: MonthlyPrices[];
}

/** The price format. Version 2 only adds keys, so a version 1 file is read as it is. docs/programs.md is its manual. */
export interface PriceFile {
  $schema?: string;
  format: 'denki-savings/prices';
  version: 1 | 2;
  tariffs?: DatedTariff[];
  /** By the values of a program's `riders` answer. */
  riders?: (Dated & { rider: string; premiumPerKwh?: Amount; planDiscount?: Amount; debitDiscount?: Amount })[];
  surcharge?: (Dated & { price: Amount })[];
  fuel?: (MonthlyPrices & { plans: string[] })[];
  /** The government's, which a fuel adjustment is already net of. */
  subsidy?: MonthlyPrices;
  areas?: Area[];
  /** Known bills that the prices must reproduce. */
  examples?: { name: Text; plan: string; usage: MeteredUse; payable: Amount }[];
}

const maybe = z.optional;
const dated = { months: monthRange, standing };
const monthlyPrices = { standing, byMonth: z.record(month, signedAmount) };

const area = z.strictObject({
  id,
  prefectures: maybe(listOf(z.enum(PREFECTURES.map(({ ja }) => ja)))),
  plans: maybe(listOf(id)),
  usageFactor: maybe(z.strictObject({ standing, value: amount })),
  standIns: maybe(listOf(z.strictObject({ name: text, ...dated, ...tariffFields }))),
  fuel: maybe(listOf(z.strictObject(monthlyPrices))),
});

export const priceFileSchema: Shape<PriceFile> = z.strictObject({
  $schema: maybe(z.string()),
  format: z.enum(['denki-savings/prices']),
  version: z.literal([1, 2]),
  tariffs: maybe(listOf(z.strictObject({ plan: id, name: maybe(text), ...dated, ...tariffFields }), 1000)),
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
  fuel: maybe(listOf(z.strictObject({ plans: listOf(id), ...monthlyPrices }))),
  subsidy: maybe(z.strictObject(monthlyPrices)),
  areas: maybe(listOf(area, 20)),
  examples: maybe(listOf(z.strictObject({ name: text, plan: id, usage: meteredUseShape, payable: amount }))),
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

const shareMonths = ({ months: a }: Dated, { months: b }: Dated): boolean => a.first <= b.last && b.first <= a.last;

const shareAMonth = (a: MonthlyPrices, b: MonthlyPrices): boolean =>
  Object.keys(a.byMonth).some((key) => key in b.byMonth);

function lintArea({ standIns = [], fuel }: Area, index: number): Issue[] {
  const path = `areas.${index}`;
  return [
    ...standIns.flatMap((standIn, at) => [
      ...lintTariff(standIn, `${path}.standIns.${at}`),
      ...issueIf(!standIn.energy, `${path}.standIns.${at}.energy`, 'Required', '必須の項目です'),
    ]),
    ...lintOverlaps(`${path}.standIns`, standIns, shareMonths),
    ...lintOverlaps(`${path}.fuel`, fuel, shareAMonth),
  ];
}

/** Checks parsed JSON for shape and for sense. Returns a copy, or throws InputError. */
export function parsePrices(data: unknown): PriceFile {
  refuseNewerVersion(data, 2);
  const file = validate(priceFileSchema, data);
  refuseAny([
    ...(file.tariffs ?? []).flatMap((tariff, index) => lintTariff(tariff, `tariffs.${index}`)),
    ...lintOverlaps('tariffs', file.tariffs, (a, b) => a.plan === b.plan && shareMonths(a, b)),
    ...lintOverlaps('riders', file.riders, (a, b) => a.rider === b.rider && shareMonths(a, b)),
    ...lintOverlaps('surcharge', file.surcharge, shareMonths),
    ...lintOverlaps('fuel', file.fuel, (a, b) => a.plans.some((plan) => b.plans.includes(plan)) && shareAMonth(a, b)),
    ...(file.areas ?? []).flatMap(lintArea),
    ...noRepeats(file.areas?.map((entry) => entry.id) ?? [], (index) => `areas.${index}.id`),
  ]);
  return file;
}
