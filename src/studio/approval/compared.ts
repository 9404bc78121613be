import { addMonths, type Month, monthsFrom } from '../../basics/calendar.js';
import { lastInForce } from '../../estimate/use/last-known.js';
import { planOf, retailerOf } from '../../prices/plans.js';
import { type PriceBook, tariffsOf } from '../../prices/price-book.js';
import type { PriceFile } from '../../prices/price-file.js';
import { fuelFor } from '../../prices/fuel-prices.js';
import { billText, priceText, say } from './figures.js';
import { datedTariffLine } from './price-wording.js';
import type { Section } from './terms.js';

/** With its retailer, since several have a 従量電灯B. */
export function comparedName(book: PriceBook, plan: string): string {
  const [name, retailer] = [say(planOf(book, plan).name ?? plan), say(retailerOf(book, plan) ?? '')];
  return name.includes(retailer) ? name : `${retailer}の${name}`;
}

/** The prices at which a plan is set against the retailer's, over the quoted months. */
export function comparedPricesOf(plan: string, months: Month[], book: PriceBook, own: PriceFile): Section {
  const tariffs = new Set(months.flatMap((month) => lastInForce(tariffsOf(book, plan), month) ?? []));
  const newest = monthsFrom(addMonths(months[0]!, -24), months.at(-1)!).findLast((month) => fuelFor(book, plan, month));
  const fuel = newest && fuelFor(book, plan, newest);
  const isEntered = [...tariffs].some((tariff) => own.tariffs?.includes(tariff));
  return [
    comparedName(book, plan),
    [
      { text: isEntered ? '担当者が入力した単価です。' : 'このツールに収録されている単価です。' },
      ...[...tariffs].map(datedTariffLine),
      ...(fuel ? [{ text: `最新の燃料費調整単価（${billText(newest)}）：1kWhあたり${priceText(fuel.price)}` }] : []),
      { text: '□ この会社がいま公表している単価と、同じであることを確かめました。' },
    ],
  ];
}
