import * as z from 'zod/mini';
import { isDay } from '../basics/calendar.js';
import type { ReadingCalendar } from '../basics/reading-days.js';
import { expecting, validate } from '../basics/validate.js';
import { matching } from '../basics/value-schemas.js';
import { isNationalHoliday } from '../prices/national-holidays.js';
import { addUpReadings } from './readings.js';
import { usageFields } from './usage-schema.js';
import { type GivenUsage, type Usage, WAYS } from './usage.js';

const start = expecting(
  'a time in Japan on the half hour, like "2026-01-10T00:00"',
  '30分単位の日本時間の日時（例："2026-01-10T00:00"）',
);

const givenShape = z.strictObject({
  way: z.optional(z.enum([...WAYS, 'intervals'])),
  ...usageFields,
  intervals: z.optional(
    z.strictObject({
      from: matching(/^[\d-]{10}T([01]\d|2[0-3]):[03]0(:00)?(\+09:00)?$/, start).check(
        z.refine((text) => isDay(text.slice(0, 10)), start),
      ),
      minutes: z.literal([30, 60]),
      kwh: z.array(z.unknown()),
    }),
  ),
});

/** Checks a caller's usage. Meter readings become kWh by bill, on this calendar. */
export function readUsage(data: unknown, readingIn: ReadingCalendar): Usage {
  const given = data as GivenUsage | undefined;
  const readings = given?.intervals?.kwh;
  // Each reading is checked as it is added up, in one pass over as many as 35,000.
  const rest = Array.isArray(readings) ? { ...given, intervals: { ...given!.intervals, kwh: [] } } : data;
  const { intervals, way = intervals && 'intervals', ...usage } = validate(givenShape, rest) as GivenUsage;
  if (way !== 'intervals') return way ? { ...usage, way } : usage;
  if (!intervals) return usage;
  const metered = addUpReadings({ ...intervals, kwh: readings! }, readingIn, isNationalHoliday);
  const byMonth = Object.fromEntries(Object.entries(metered.bills).map(([month, { kwh }]) => [month, kwh]));
  return { ...usage, way: 'kwh', kwh: { byMonth }, metered };
}
