import { type Month, monthsBetween } from '../../basics/calendar.js';
import { type Amount, exact, toAmount } from '../../basics/money.js';
import { type Basis, monthsText, standingText } from '../basis.js';
import { PRICE_MARGINS } from '../margins.js';
import { areaEntries, fuelFor, fuelTables, type PriceBook, surchargeFor, tariffFor } from '../../prices/price-book.js';
import type { DatedTariff, StandIn } from '../../prices/price-file.js';
import type { Tariff } from '../../prices/tariff.js';

/** The best prices at hand for one plan, area and bill month. */
export interface Rates {
  /** It always has energy prices. */
  tariff: Tariff;
  /** The plan's own, which may give the basic charge alone. */
  own?: DatedTariff;
  /** Set where some or all of `tariff` is not the plan's own. */
  standIn?: StandIn;
  /** Per kWh. Undefined where nothing is known of the area. */
  fuel?: Amount;
  /** How far out `fuel` may be, either way. Undefined where it is the month's own. */
  fuelMargin?: Amount;
  surcharge?: Amount;
  bases: { tariff: Basis[]; fuel: Basis[]; surcharge: Basis[] };
}

/** Of equally near ones, the first. */
const nearest = <T>(items: T[], distance: (item: T) => number): T | undefined =>
  items.reduce<T | undefined>((best, item) => (best && distance(best) <= distance(item) ? best : item), undefined);

const monthsOutside = ({ months }: StandIn, month: Month): number =>
  Math.max(0, monthsBetween(month, months.first), monthsBetween(months.last, month));

/** An area with no stand-in of its own takes that of the first area that has one. */
function standInFor(book: PriceBook, area: string | undefined, month: Month): StandIn {
  const { id } = [...areaEntries(book, area), ...areaEntries(book)].find((entry) =>
    areaEntries(book, entry.id).some(({ standIns }) => standIns),
  )!;
  const rows = areaEntries(book, id).flatMap(({ standIns = [] }) => standIns);
  return nearest(rows, (row) => monthsOutside(row, month))!;
}

function nearestFuel(
  book: PriceBook,
  plan: unknown,
  area: string | undefined,
  month: Month,
): Pick<Rates, 'fuel' | 'fuelMargin'> {
  const known = fuelTables(book, plan, area).flatMap(({ byMonth }) => Object.entries(byMonth));
  const found = nearest(known, ([other]) => Math.abs(monthsBetween(other, month)));
  if (!found) return { fuelMargin: PRICE_MARGINS.noFuel };
  const [then, now] = [found[0], month].map((at) => book.map(({ subsidy }) => subsidy?.byMonth[at]).find(Boolean));
  return {
    fuel: toAmount(exact(found[1]).plus(exact(then)).minus(exact(now))),
    fuelMargin: then && now ? PRICE_MARGINS.nearFuel : PRICE_MARGINS.farFuel,
  };
}

export const tariffBasis = (own: DatedTariff): Basis => [
  'tariff',
  monthsText([own.months.first, own.months.last]),
  standingText(own),
];

function lookUpRates(book: PriceBook, plan: unknown, area: string | undefined, month: Month): Rates {
  const own = tariffFor(book, plan, month);
  const standIn = own?.energy ? undefined : standInFor(book, area, month);
  const fuel = fuelFor(book, plan, month, area);
  const fuelPrice = fuel ? { fuel: fuel.price } : nearestFuel(book, plan, area, month);
  const surcharge = surchargeFor(book, month);
  const bases: Rates['bases'] = { tariff: own ? [tariffBasis(own)] : [], fuel: [], surcharge: [] };
  if (standIn) bases.tariff.push(['stand-in', standIn.name, standingText(standIn)]);
  if (standIn && monthsOutside(standIn, month) > 0) bases.tariff.push(['other-months']);
  bases.fuel.push(fuel ? ['fuel', standingText(fuel)] : [fuelPrice.fuel ? 'no-fuel' : 'no-area']);
  if (surcharge) bases.surcharge.push(['surcharge', standingText(surcharge)]);
  if (surcharge?.borrowedFrom) bases.surcharge.push(['borrowed', monthsText([surcharge.borrowedFrom])]);
  const tariff = own ? { ...own, energy: own.energy ?? standIn!.energy } : standIn!;
  return { tariff, own, standIn, ...fuelPrice, surcharge: surcharge?.price, bases };
}

const MOST_REMEMBERED = 5000;
const remembered = new WeakMap<PriceBook, Map<string, Rates>>();

/** The book must hold the bundled prices, or other stand-ins. */
export function ratesFor(book: PriceBook, plan: unknown, area: string | undefined, month: Month): Rates {
  let known = remembered.get(book);
  if (!known || known.size > MOST_REMEMBERED) remembered.set(book, (known = new Map()));
  const key = `${plan ?? ''} ${area ?? ''} ${month}`;
  if (!known.has(key)) known.set(key, lookUpRates(book, plan, area, month));
  return known.get(key)!;
}
