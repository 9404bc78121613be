import type { Month } from '../../basics/calendar.js';
import type { Program } from '../../format/program.js';
import { looksUpBy } from '../../format/walk.js';
import { type PriceBook, tariffFor } from '../prices/price-book.js';
import type { DatedTariff } from '../prices/price-file.js';
import { type Way, WAYS } from './usage.js';

const basesOf = ({ discount }: Program): string[][] =>
  discount.rules.flatMap((rule) => ('of' in rule && Array.isArray(rule.of) ? [rule.of] : []));

/** The discount is a share of the bill, so kWh alone is not enough. */
export const needsLines = (program: Program): boolean => basesOf(program).length > 0;

export const needsKwh = ({ discount }: Program): boolean =>
  discount.rules.some(({ kind }) => kind === 'per-kwh') || looksUpBy(discount, 'kwh');

/** The plan's tariff for the first of these months that has one. */
export const firstTariff = (book: PriceBook, plan: unknown, months: Month[]): DatedTariff | undefined =>
  months.map((month) => tariffFor(book, plan, month)).find(Boolean);

export function waysThatWork(program: Program, tariff: DatedTariff | undefined): Way[] {
  const worksFromKwh = Boolean(tariff?.energy) || (needsKwh(program) && !needsLines(program));
  // A total cannot tell the basic charge from the energy charge.
  const worksFromTotal = basesOf(program).every((base) => base.includes('basic') === base.includes('energy'));
  return WAYS.filter((way) => way === 'lines' || (way === 'total' ? worksFromTotal : worksFromKwh));
}
