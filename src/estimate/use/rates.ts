import { addMonths, type Month } from '../../basics/calendar.js';
import { type Amount, exact, toAmount, ZERO } from '../../basics/money.js';
import { jsonOf, keeping, remembering } from '../../basics/records.js';
import { compiled } from '../../prices/compile.js';
import { areaFuelTables, fuelIn, type FuelPrice, ownFuelTables, supportAlone } from '../../prices/fuel-prices.js';
import { areaWith, japan, type PriceBook, subsidyIn, WHOLE_COUNTRY } from '../../prices/price-book.js';
import type { FuelTable } from '../../prices/price-file.js';
import type { Tariff } from '../../prices/tariff.js';
import type { Basis } from '../basis.js';
import { PRICE_MARGINS } from '../margins.js';
import { type ChargeRates, chargeRatesFor, type PriceQuery } from './charge-rates.js';
import { lastMonthKnown } from './last-known.js';

/** The best prices at hand for one plan, area and bill month. */
export interface Rates extends ChargeRates {
  fuel: FuelPrice & { isOwn: boolean };
  /** How far out the fuel price may be, in yen per kWh. Undefined where it is the month's own. */
  fuelMargin?: Amount;
  bases: ChargeRates['bases'] & { fuel: Basis[] };
}

function lastFuel(tables: FuelTable[], month: Month): FuelPrice | undefined {
  const known = (): Month[] => tables.flatMap(({ byMonth }) => Object.keys(byMonth));
  return fuelIn(tables, month) ?? fuelIn(tables, lastMonthKnown(known(), month) ?? '');
}

/** A fuel adjustment as it would be in `month`, with that month's subsidy where both are known, and moved by `gap`. */
export function carriedTo(month: Month, found: FuelPrice, book: PriceBook, blockKwh = 0, gap = ZERO): FuelPrice {
  const [then, now] = [found.month, month].map((at) => subsidyIn(book, at));
  const change = then && now ? exact(then).minus(now).plus(gap) : gap;
  const blockAmount = toAmount(change.times(blockKwh).plus(found.blockAmount ?? exact(found.price).times(blockKwh)));
  return { ...found, price: toAmount(change.plus(found.price)), blockAmount };
}

/** Months back from a plan's first price. A rough bill stands for the past year, which must be priced as the next is. */
const OWN_FUEL_REACH = 15;

/** A plan's own last known price outranks its area's for this month, since an unregulated plan can be far from its area. */
function fuelOf(
  book: PriceBook,
  plan: unknown,
  area: string,
  month: Month,
  tariff: Tariff,
): Pick<Rates, 'fuel' | 'fuelMargin'> {
  const { blockKwh } = compiled(tariff);
  if (tariff.noFuelAdjustment) return { fuel: { ...supportAlone(book, month, blockKwh), isOwn: true } };
  const own = lastFuel(ownFuelTables(book, plan), month);
  const ofArea = area === WHOLE_COUNTRY ? undefined : lastFuel(areaFuelTables(book, area), month);
  const isOwn = own !== undefined && (own.month <= addMonths(month, OWN_FUEL_REACH) || ofArea?.month !== month);
  const found = (isOwn ? own : ofArea) ?? lastFuel(areaFuelTables(book, WHOLE_COUNTRY), month)!;
  const fuel = { ...carriedTo(month, found, book, blockKwh), isOwn };
  const [then, now] = [found.month, month].map((at) => subsidyIn(book, at));
  if (!isOwn && !ofArea) return { fuel, fuelMargin: PRICE_MARGINS.countryFuel };
  // The bundled plans follow their area's price. Any other may not.
  if (found.month === month && (isOwn || areaWith([japan], 'plans', plan))) return { fuel };
  return { fuel, fuelMargin: found.month === month || (then && now) ? PRICE_MARGINS.nearFuel : PRICE_MARGINS.farFuel };
}

function lookUpRates(book: PriceBook, query: PriceQuery, month: Month): Rates {
  const { plan, area } = query;
  const charges = chargeRatesFor(book, query, month);
  const { fuel, fuelMargin } = fuelOf(book, plan, area, month, charges.tariff);
  const bases: Basis[] = charges.tariff.noFuelAdjustment
    ? [['no-adjustment']]
    : [fuel.month === month ? ['fuel', fuel.standing, fuel.isOwn] : ['no-fuel', fuel.month, fuel.standing, fuel.isOwn]];
  if (fuelMargin === PRICE_MARGINS.countryFuel) bases.push([area === WHOLE_COUNTRY ? 'no-area' : 'country-fuel']);
  return { ...charges, fuel, fuelMargin, bases: { ...charges.bases, fuel: bases } };
}

const keptFor = remembering<PriceBook, Record<'byMonth' | 'byContent', ReturnType<typeof keeping<Rates>>>>(() => ({
  byMonth: keeping<Rates>(),
  byContent: keeping<Rates>(),
}));

/** Months with the same prices share one object, so that alike bills can be priced once. */
export function ratesFor(book: PriceBook, query: PriceQuery, month: Month): Rates {
  const { byMonth, byContent } = keptFor(book);
  const { plan, area, asOf, isBeforeRevision } = query;
  return byMonth(`${plan} ${area} ${month} ${asOf?.slice(0, 7)} ${isBeforeRevision}`, () => {
    const rates = lookUpRates(book, query, month);
    return byContent(jsonOf(rates), () => rates);
  });
}
