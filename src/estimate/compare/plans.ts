import { isPriced } from '../../prices/plans.js';
import { areaWith, type PriceBook } from '../../prices/price-book.js';
import type { DatedTariff } from '../../prices/price-file.js';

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
