import { addMonths, type Month, monthsBetween } from '../../basics/calendar.js';
import { LIMITS } from '../../basics/limits.js';
import { type Amount, exact, toAmount, ZERO } from '../../basics/money.js';
import { jsonOf, keeping, remembering } from '../../basics/records.js';
import { covers, type Months } from '../../prices/months.js';
import {
  areaFuelTables,
  areasIn,
  areaWith,
  factOf,
  fuelIn,
  type FuelPrice,
  japan,
  ownFuelTables,
  type PriceBook,
  subsidiesIn,
  surchargesIn,
  tariffsOf,
  WHOLE_COUNTRY,
} from '../../prices/price-book.js';
import type { Dated, DatedTariff, FuelTable, StandIn } from '../../prices/price-file.js';
import type { Tariff } from '../../prices/tariff.js';
import type { Basis } from '../basis.js';
import { type Margin, MARGINS, PRICE_MARGINS } from '../margins.js';
import type { Substitute } from '../words/ja.js';

/** The best prices at hand for one plan, area and bill month. */
export interface Rates {
  /** It always has energy prices. */
  tariff: Tariff;
  /** The plan's own, which may give the basic charge alone. */
  own?: DatedTariff;
  /** Set where some or all of `tariff` is not the plan's own. */
  standIn?: Substitute;
  /** `tariff` is another month's. */
  isCarried: boolean;
  fuel: FuelPrice & { isOwn: boolean };
  /** How far out the fuel price may be, in yen per kWh. Undefined where it is the month's own. */
  fuelMargin?: Amount;
  surcharge?: Amount;
  /** How far out the charges may be. */
  margins: Margin[];
  bases: { tariff: Basis[]; fuel: Basis[]; surcharge: Basis[] };
}

/** The month's own, else the last before it, else the first after. Of equals, the first. */
function lastKnown<T>(items: T[], month: Month, monthsOf: (item: T) => Months): T | undefined {
  const distance = ({ first, last = month }: Months): number =>
    first > month ? LIMITS.months * 10 + monthsBetween(month, first) : Math.max(0, monthsBetween(last, month));
  return items.reduce<T | undefined>(
    (best, item) => (best && distance(monthsOf(best)) <= distance(monthsOf(item)) ? best : item),
    undefined,
  );
}

export const lastInForce = <T extends Dated>(entries: T[], month: Month): T | undefined =>
  lastKnown(entries, month, ({ months }) => months);

function standInFor(book: PriceBook, area: string, month: Month): StandIn & Substitute {
  const given = areasIn(book).flatMap(({ id, standIns }) => (id === area && standIns) || []);
  const regulated = tariffsOf(book, factOf(book, area, 'regulatedPlan'))
    .filter(({ energy }) => energy)
    .map((tariff) => ({ ...tariff, name: tariff.name ?? tariff.plan, area: factOf(book, area, 'name') }));
  return lastInForce([...given, ...regulated], month) ?? standInFor(book, WHOLE_COUNTRY, month);
}

function lastFuel(tables: FuelTable[], month: Month): FuelPrice | undefined {
  const known = tables.flatMap(({ byMonth }) => Object.keys(byMonth));
  return fuelIn(tables, month) ?? fuelIn(tables, lastKnown(known, month, (first) => ({ first, last: first })) ?? '');
}

/** The subsidy per kWh. It is undefined before the first month listed, and zero in any later month that is not listed. */
function subsidyIn(book: PriceBook, month: Month): Amount | undefined {
  const tables = subsidiesIn(book);
  const isLater = tables.some(({ byMonth }) => Object.keys(byMonth).some((known) => known < month));
  return tables.find(({ byMonth }) => byMonth[month])?.byMonth[month] ?? (isLater ? '0' : undefined);
}

/** Months back from a plan's first price. A rough bill stands for the past year, which must be priced as the next is. */
const OWN_FUEL_REACH = 15;

/** A plan's own last known price outranks its area's for this month, since an unregulated plan can be far from its area. */
function fuelOf(
  book: PriceBook,
  plan: unknown,
  area: string,
  month: Month,
  { basic }: Tariff,
): Pick<Rates, 'fuel' | 'fuelMargin'> {
  const own = lastFuel(ownFuelTables(book, plan), month);
  const ofArea = area === WHOLE_COUNTRY ? undefined : lastFuel(areaFuelTables(book, area), month);
  const isOwn = own !== undefined && (own.month <= addMonths(month, OWN_FUEL_REACH) || ofArea?.month !== month);
  const found = (isOwn ? own : ofArea) ?? lastFuel(areaFuelTables(book, WHOLE_COUNTRY), month)!;
  const [then, now] = [found.month, month].map((at) => subsidyIn(book, at));
  const change = then && now ? exact(then).minus(now) : ZERO;
  const blockKwh = basic.block?.upToKwh ?? 0;
  const blockAmount = toAmount(change.times(blockKwh).plus(found.blockAmount ?? exact(found.price).times(blockKwh)));
  const fuel = { ...found, isOwn, price: toAmount(change.plus(found.price)), blockAmount };
  if (!isOwn && !ofArea) return { fuel, fuelMargin: PRICE_MARGINS.countryFuel };
  // The bundled plans follow their area's price. Any other may not.
  if (found.month === month && (isOwn || areaWith([japan], 'plans', plan))) return { fuel };
  return { fuel, fuelMargin: found.month === month || (then && now) ? PRICE_MARGINS.nearFuel : PRICE_MARGINS.farFuel };
}

function lookUpRates(book: PriceBook, plan: unknown, area: string, month: Month): Rates {
  const own = lastInForce(tariffsOf(book, plan), month);
  const standIn = own?.energy ? undefined : standInFor(book, area, month);
  const tariff = own ? { ...own, energy: own.energy ?? standIn!.energy } : standIn!;
  const { fuel, fuelMargin } = fuelOf(book, plan, area, month, tariff);
  const surcharge = lastInForce(
    surchargesIn(book).filter(({ months }) => months.first <= month),
    month,
  );
  const { first, last } = tariff.months;
  const isCarried = !covers(tariff.months, month);
  const margins: Margin[] = isCarried ? [MARGINS.otherMonths] : [];
  const bases: Rates['bases'] = { tariff: [], fuel: [], surcharge: [] };
  const substitute = standIn && {
    name: standIn.name,
    area: standIn.area,
    standing: standIn.standing,
    source: standIn.source,
  };
  if (own) bases.tariff.push(['tariff', own.months, { standing: own.standing, source: own.source }]);
  if (substitute) {
    bases.tariff.push(['stand-in', substitute]);
    margins.push(MARGINS.standIn, ...(area === WHOLE_COUNTRY ? [MARGINS.areaPrices] : []));
  }
  if (substitute && area === WHOLE_COUNTRY) bases.tariff.push(['no-area']);
  if (isCarried) bases.tariff.push(['other-months', month < first ? first : last!]);
  bases.fuel.push(
    fuel.month === month ? ['fuel', fuel.standing, fuel.isOwn] : ['no-fuel', fuel.month, fuel.standing, fuel.isOwn],
  );
  if (fuelMargin === PRICE_MARGINS.countryFuel) bases.fuel.push([area === WHOLE_COUNTRY ? 'no-area' : 'country-fuel']);
  if (surcharge) bases.surcharge.push(['surcharge', surcharge.standing]);
  if (surcharge && !covers(surcharge.months, month)) bases.surcharge.push(['borrowed', surcharge.months.last!]);
  return { tariff, own, standIn: substitute, isCarried, fuel, fuelMargin, surcharge: surcharge?.price, margins, bases };
}

const keptFor = remembering<PriceBook, Record<'byMonth' | 'byContent', ReturnType<typeof keeping<Rates>>>>(() => ({
  byMonth: keeping<Rates>(),
  byContent: keeping<Rates>(),
}));

/** Months with the same prices share one object, so that alike bills can be priced once. */
export function ratesFor(book: PriceBook, { plan, area }: { plan?: unknown; area: string }, month: Month): Rates {
  const { byMonth, byContent } = keptFor(book);
  return byMonth(`${plan} ${area} ${month}`, () => {
    const rates = lookUpRates(book, plan, area, month);
    return byContent(jsonOf(rates), () => rates);
  });
}
