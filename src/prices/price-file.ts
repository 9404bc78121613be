import * as z from 'zod/mini';
import type { Month } from '../basics/calendar.js';
import type { Text } from '../basics/language.js';
import type { Amount } from '../basics/money.js';
import { PREFECTURES } from '../basics/prefectures.js';
import { expecting } from '../basics/validate.js';
import { amount, id, listOf, month, type Shape, signedAmount, text } from '../basics/value-schemas.js';
import type { Condition, Question } from '../format/program.js';
import { condition, question } from '../format/schema.js';
import { type MeteredUse, meteredUseShape } from './metered-use.js';
import type { Months } from './months.js';
import { months, standing, type Standing, type Tariff, tariffFields } from './tariff.js';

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

/**
 * One of three things for some plans: their fuel adjustments; the plan whose fuel adjustment they charge; or, with
 * `adds`, a named charge per kWh on top, by month or at one price.
 */
export interface FuelEntry extends Partial<FuelTable> {
  plans: string[];
  follows?: string;
  adds?: boolean;
  name?: Text;
  price?: Amount;
}

export interface Plan {
  id: string;
  name?: Text;
  description?: Text;
  /** The retailer's name for it in the apply link. */
  code?: string;
  /** False for a plan that customers can only leave. */
  offered?: boolean;
  questions?: Question[];
  /** All must be met, as a program's are. */
  conditions?: Condition[];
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
  version: 1 | 2 | 3 | 4;
  plans?: Plan[];
  tariffs?: DatedTariff[];
  /** By the values of a program's `riders` answer. */
  riders?: (Dated & { rider: string; premiumPerKwh?: Amount; planDiscount?: Amount; debitDiscount?: Amount })[];
  surcharge?: (Dated & { price: Amount })[];
  fuel?: FuelEntry[];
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

const plan = z.strictObject({
  id,
  name: maybe(text),
  description: maybe(text),
  code: maybe(z.string().check(z.minLength(1), z.maxLength(64))),
  offered: maybe(z.boolean()),
  questions: maybe(z.array(question).check(z.maxLength(50))),
  conditions: maybe(z.array(condition).check(z.maxLength(50))),
});

const fuelEntry = z.strictObject({
  plans: listOf(id),
  ...z.partial(z.strictObject(fuelTable)).shape,
  follows: maybe(id),
  adds: maybe(z.boolean()),
  name: maybe(text),
  price: maybe(signedAmount),
});

export const priceFileSchema: Shape<PriceFile> = z.strictObject({
  $schema: maybe(z.string()),
  format: z.enum(['denki-savings/prices']),
  version: z.literal([1, 2, 3, 4]),
  plans: maybe(listOf(plan)),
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
  fuel: maybe(listOf(fuelEntry)),
  subsidy: maybe(z.union([z.strictObject(monthlyPrices), listOf(z.strictObject(monthlyPrices))])),
  areas: maybe(listOf(area, 20)),
  examples: maybe(listOf(z.strictObject({ name: text, plan: id, usage: meteredUseShape, payable: amount }))),
  accepted: maybe(z.array(z.string().check(z.maxLength(64))).check(z.maxLength(1000))),
});
