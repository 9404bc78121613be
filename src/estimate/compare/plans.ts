import { areaWith, type PriceBook, tariffsOf } from '../../prices/price-book.js';
import type { DatedTariff } from '../../prices/price-file.js';

/** A plan whose own prices are known. A stand-in says nothing of how two plans differ. */
export const isPriced = (book: PriceBook, plan: unknown): boolean => tariffsOf(book, plan).some(({ energy }) => energy);

/** The priced plans that a home in this area might be on now. */
export function plansToLeave(book: PriceBook, area: string): DatedTariff[] {
  const plans = new Map(
    book
      .flatMap(({ tariffs = [] }) => tariffs)
      .toReversed()
      .map((tariff) => [tariff.plan, tariff]),
  );
  return [...plans.values()]
    .reverse()
    .filter(({ plan }) => isPriced(book, plan) && (areaWith(book, 'plans', plan) ?? area) === area);
}
