import {
  addMonths,
  type Day,
  earlier,
  later,
  type Month,
  monthOf,
  MONTHS_IN_YEAR,
  monthsBetween,
} from '../../basics/calendar.js';
import { type Amount, exact, larger, sum, toAmount, ZERO } from '../../basics/money.js';
import { remembering } from '../../basics/records.js';
import type { Margin } from '../../home/margins.js';
import { type ChargeOnTop, chargesOnTopOf, publishedFuelTables } from '../../prices/fuel-prices.js';
import { covers } from '../../prices/months.js';
import { areasIn, factOf, type PriceBook, surchargesIn, tariffsOf, WHOLE_COUNTRY } from '../../prices/price-book.js';
import type { Dated, DatedTariff, FuelTable } from '../../prices/price-file.js';
import type { Tariff } from '../../prices/tariff.js';
import type { Basis } from '../basis.js';
import { MARGINS, PRICE_MARGINS } from '../margins.js';
import type { Substitute } from '../words/ja.js';
import { lastInForce, lastMonthKnown } from './last-known.js';

/** Whose prices are wanted. */
export interface PriceQuery {
  plan?: unknown;
  area: string;
  /** With it, prices that have not been brought up to date for a year count as another month's. */
  asOf?: Day;
  /** For a bill that straddles a revision: the prices before it. */
  isBeforeRevision?: boolean;
}

/** The best prices at hand for one plan, area and bill month, but for the fuel adjustment. */
export interface ChargeRates {
  /** It always has energy prices. */
  tariff: Tariff;
  /** The plan's own, which may give the basic charge alone. */
  own?: DatedTariff;
  /** Set where some or all of `tariff` is not the plan's own. */
  standIn?: Substitute;
  /** `tariff` is another month's. */
  isCarried: boolean;
  /** The month lies between two tariffs, so its bill is partly on each. */
  straddles: boolean;
  /** All its charges on top for each kWh, and how far out they may be. */
  added?: { price: Amount; margin: Amount };
  surcharge?: Amount;
  /** How far out the charges may be. */
  margins: Margin[];
  bases: { tariff: Basis[]; surcharge: Basis[] };
}

/** The one in force, or else the last before. A single month between two takes the newer. */
function tariffAmong<T extends Dated>(
  all: T[],
  month: Month,
  isBeforeRevision?: boolean,
): { tariff: T | undefined; straddles: boolean } {
  const last = lastInForce(all, month);
  const next =
    last?.months.last === addMonths(month, -1) && all.find(({ months }) => months.first === addMonths(month, 1));
  return { tariff: next && !isBeforeRevision ? next : last, straddles: Boolean(next) };
}

function standInFor(
  book: PriceBook,
  { area, isBeforeRevision }: PriceQuery,
  month: Month,
): { tariff: Tariff & Dated; straddles: boolean; substitute: Substitute } {
  const given: (Tariff & Dated)[] = areasIn(book).flatMap(({ id, standIns }) => (id === area && standIns) || []);
  const regulated = tariffsOf(book, factOf(book, area, 'regulatedPlan')).filter(({ energy }) => energy);
  const { tariff, straddles } = tariffAmong([...given, ...regulated], month, isBeforeRevision);
  if (!tariff) return standInFor(book, { area: WHOLE_COUNTRY, isBeforeRevision }, month);
  const { plan, name = plan!, standing, source } = tariff;
  return { tariff, straddles, substitute: { name, area: plan && factOf(book, area, 'name'), standing, source } };
}

const newestIn = remembering(({ byMonth }: FuelTable): Month => Object.keys(byMonth).reduce(later, ''));

/** The month up to which a plan's prices are known: its tariff's last, or else its newest fuel month, or else its first. */
export const knownUpTo = (book: PriceBook, { plan, months }: Tariff & Dated): Month =>
  months.last ?? publishedFuelTables(book, plan).map(newestIn).reduce(later, months.first);

export const isAged = (knownTo: Month, month: Month): boolean => monthsBetween(knownTo, month) > MONTHS_IN_YEAR;

/** A month that is not listed takes the last known, and may be as far from it as the last twelve are. */
function chargeOnTopIn(
  { name, byMonth, price }: ChargeOnTop,
  month: Month,
): { price: Amount; margin: Amount; bases: Basis[] } {
  const given = byMonth[month] ?? price;
  const known = Object.keys(byMonth).sort();
  if (given || !known[0]) return { price: given ?? '0', margin: '0', bases: [] };
  const from = lastMonthKnown(known, month)!;
  const moves = known.slice(-MONTHS_IN_YEAR).map((one) => exact(byMonth[one]).minus(byMonth[from]!).abs());
  const margin = moves.reduce(larger, moves.length < 3 ? exact(PRICE_MARGINS.nearFuel) : ZERO);
  return { price: byMonth[from]!, margin: toAmount(margin), bases: [['added-carried', name, from]] };
}

export function chargeRatesFor(book: PriceBook, query: PriceQuery, month: Month): ChargeRates {
  const { plan, area, asOf } = query;
  const ofPlan = tariffAmong(tariffsOf(book, plan), month, query.isBeforeRevision);
  const own = ofPlan.tariff;
  const standIn = own?.energy ? undefined : standInFor(book, query, month);
  const tariff = !own ? standIn!.tariff : standIn ? { ...own, energy: standIn.tariff.energy } : own;
  const { straddles } = own ? ofPlan : standIn!;
  const surcharge = lastInForce(
    surchargesIn(book).filter(({ months }) => months.first <= month),
    month,
  );
  const knownTo = knownUpTo(book, tariff);
  const isCarried = !covers(tariff.months, month) || Boolean(asOf && isAged(knownTo, earlier(month, monthOf(asOf))));
  const margins: Margin[] = isCarried ? [MARGINS.otherMonths] : [];
  const bases: ChargeRates['bases'] = { tariff: [], surcharge: [] };
  if (own) bases.tariff.push(['tariff', own.months, { standing: own.standing, source: own.source }]);
  if (standIn) {
    bases.tariff.push(['stand-in', standIn.substitute]);
    margins.push(MARGINS.standIn, ...(area === WHOLE_COUNTRY ? [MARGINS.areaPrices] : []));
  }
  if (standIn && area === WHOLE_COUNTRY) bases.tariff.push(['no-area']);
  if (straddles) bases.tariff.push(['revision', month]);
  else if (isCarried) bases.tariff.push(['other-months', month < tariff.months.first ? tariff.months.first : knownTo]);
  if (surcharge) bases.surcharge.push(['surcharge', surcharge.standing]);
  if (surcharge && !covers(surcharge.months, month)) bases.surcharge.push(['borrowed', surcharge.months.last!]);
  const onTop = chargesOnTopOf(book, plan).map((charge) => chargeOnTopIn(charge, month));
  bases.surcharge.push(...onTop.flatMap((charge) => charge.bases));
  const total = (key: 'price' | 'margin'): Amount => toAmount(sum(onTop.map((charge) => charge[key])));
  return {
    tariff,
    own,
    standIn: standIn?.substitute,
    isCarried,
    straddles,
    added: onTop[0] && { price: total('price'), margin: total('margin') },
    surcharge: surcharge?.price,
    margins,
    bases,
  };
}
