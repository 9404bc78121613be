import * as z from 'zod/mini';
import type { Month } from '../../basics/calendar.js';
import { issueIf } from '../../basics/checks.js';
import { type Issue, refuseAny } from '../../basics/input-error.js';
import type { Text } from '../../basics/language.js';
import type { Amount } from '../../basics/money.js';
import { validate } from '../../basics/validate.js';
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
} from '../../basics/value-schemas.js';
import { refuseNewerVersion } from '../../format/version.js';
import { type MeteredUse, meteredUseShape } from './metered-use.js';
import { lintTariff, type Standing, standing, type Tariff, tariffFields } from './tariff.js';

export interface Dated {
  months: MonthRange;
  standing: Standing;
}

export type DatedTariff = Tariff & Dated & { plan: string };

/** The price format, version 1. docs/programs.md is its manual. */
export interface PriceFile {
  $schema?: string;
  format: 'denki-savings/prices';
  version: 1;
  tariffs?: DatedTariff[];
  /** By the values of a program's `riders` answer. */
  riders?: (Dated & { rider: string; premiumPerKwh?: Amount; planDiscount?: Amount; debitDiscount?: Amount })[];
  surcharge?: (Dated & { price: Amount })[];
  fuel?: { plans: string[]; standing: Standing; byMonth: Record<Month, Amount> }[];
  /** Known bills that the prices must reproduce. */
  examples?: { name: Text; plan: string; usage: MeteredUse; payable: Amount }[];
}

const maybe = z.optional;
const dated = { months: monthRange, standing };

export const priceFileSchema: Shape<PriceFile> = z.strictObject({
  $schema: maybe(z.string()),
  format: z.enum(['denki-savings/prices']),
  version: z.literal(1),
  tariffs: maybe(listOf(z.strictObject({ plan: id, ...dated, ...tariffFields }), 1000)),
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
  fuel: maybe(listOf(z.strictObject({ plans: listOf(id), standing, byMonth: z.record(month, signedAmount) }))),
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

/** Checks parsed JSON for shape and for sense. Returns a copy, or throws InputError. */
export function parsePrices(data: unknown): PriceFile {
  refuseNewerVersion(data, 1);
  const file = validate(priceFileSchema, data);
  refuseAny([
    ...(file.tariffs ?? []).flatMap((tariff, index) => lintTariff(tariff, `tariffs.${index}`)),
    ...lintOverlaps('tariffs', file.tariffs, (a, b) => a.plan === b.plan && shareMonths(a, b)),
    ...lintOverlaps('riders', file.riders, (a, b) => a.rider === b.rider && shareMonths(a, b)),
    ...lintOverlaps('surcharge', file.surcharge, shareMonths),
    ...lintOverlaps(
      'fuel',
      file.fuel,
      (a, b) =>
        a.plans.some((plan) => b.plans.includes(plan)) && Object.keys(a.byMonth).some((key) => key in b.byMonth),
    ),
  ]);
  return file;
}
