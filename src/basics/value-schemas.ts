import * as z from 'zod/mini';
import { type Day, DAY_PATTERN, isDay, type Month, MONTH_PATTERN, monthsBetween } from './calendar.js';
import type { Text } from './language.js';
import { LIMITS } from './limits.js';
import { type Amount, AMOUNT_PATTERN, SIGNED_AMOUNT_PATTERN } from './money.js';
import { expecting } from './validate.js';

export type Shape<T> = z.ZodMiniType<T>;

export const matching = (pattern: RegExp, error: string): z.ZodMiniString<string> =>
  z.string({ error }).check(z.regex(pattern, { error, abort: true }));

export const wholeNumber = (min: number, max: number): Shape<number> => z.int().check(z.gte(min), z.lte(max));

export const listOf = <T>(item: Shape<T>, max = 200): Shape<T[]> =>
  z.array(item).check(z.minLength(1), z.maxLength(max));

const realDay = expecting('a real day, like "2026-05-10"', '実在する日付（例："2026-05-10"）');
export const day: Shape<Day> = matching(DAY_PATTERN, realDay).check(z.refine(isDay, realDay));

export const dayOrNone: Shape<Day> = z
  .string({ error: realDay })
  .check(z.refine((text) => text === 'none' || isDay(text), realDay));

export const month: Shape<Month> = matching(
  MONTH_PATTERN,
  expecting('a month, like "2026-06"', '年月（例："2026-06"）'),
);

export const amount: Shape<Amount> = matching(
  AMOUNT_PATTERN,
  expecting(
    'a decimal string from 0 to under ten billion, like "264.09"',
    '0以上100億未満の数の文字列（例："264.09"）',
  ),
);

export const signedAmount: Shape<Amount> = matching(
  SIGNED_AMOUNT_PATTERN,
  expecting('a decimal string, like "-1.01"', '数の文字列（例："-1.01"）'),
);

const plainName = expecting('a name of letters, digits, "-" and "_"', '半角英数字と - _ でできた名前');
export const ID_PATTERN = /^[A-Za-z0-9][\w-]{0,63}$/;

/** Ids become object keys, so a name such as `constructor` is refused. */
export const id: Shape<string> = matching(ID_PATTERN, plainName).check(
  z.refine((name) => !(name in Object.prototype), 'This name is reserved\nこの名前は使えません'),
);

const words = z.string().check(z.minLength(1), z.maxLength(2000));
export const text: Shape<Text> = z.union([words, z.strictObject({ ja: words, en: z.optional(words) })]);

export interface MonthRange {
  first: Month;
  last: Month;
}

export const monthsInOrder: z.core.$ZodCheck<{ first: Month; last?: Month }> = z.refine(
  ({ first, last = first }) => first <= last && monthsBetween(first, last) < LIMITS.months,
  {
    path: ['last'],
    error: expecting(
      `no earlier than the first month, and within ${LIMITS.months} months of it`,
      `最初の月以降、${LIMITS.months}か月以内の月`,
    ),
  },
);

export const monthRange: Shape<MonthRange> = z.strictObject({ first: month, last: month }).check(monthsInOrder);

const withoutUndefined = (given: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));

/** A strict object whose keys are all optional. A key that is set to `undefined` counts as left out. */
export function sparseObject<T extends object>(fields: { [Key in keyof T]-?: Shape<T[Key] | undefined> }): Shape<T> {
  const shapes = Object.entries<z.ZodMiniType>(fields).map(([key, shape]) => [key, z.optional(shape)]);
  return z.strictObject(Object.fromEntries(shapes)).check(z.overwrite(withoutUndefined)) as unknown as Shape<T>;
}
