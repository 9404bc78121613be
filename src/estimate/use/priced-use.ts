import type { Month } from '../../basics/calendar.js';
import type { Text } from '../../basics/language.js';
import { type Amount, type Exact, exact, smaller, sum, toAmount } from '../../basics/money.js';
import type { Bill } from '../../format/bill.js';
import { type Basis, standingText } from '../basis.js';
import { SIGNS, type Span, USUAL } from '../margins.js';
import type { End } from '../outlook.js';
import { basicCharge, linesOf, sizeKeyOf } from '../../prices/charges.js';
import type { ContractSize } from '../../prices/metered-use.js';
import { type PriceBook, riderFor } from '../../prices/price-book.js';
import { type Rates, ratesFor } from './rates.js';
import type { Tariff, TimeBand } from '../../prices/tariff.js';
import { wholeKwh } from './household-use.js';

/** What a price depends on, beside the month and its kWh. */
export interface Contract {
  plan?: unknown;
  area?: string;
  size?: ContractSize;
  /** Which way an unknown size leans, where that is not the way of the other guesses. */
  sizeEnd?: End;
  /** It is known to go by kVA, so amperes say nothing of it. */
  byKva?: boolean;
  /** A full basic charge from a real bill, which tells the size. */
  basic?: Amount;
  riders?: unknown[];
  bandShares?: Record<string, Amount>;
}

export interface PricedUse {
  bill: Bill;
  /** `rates.standIn` is set where the prices are not the plan's own. */
  rates: Rates;
  bases: Basis[];
}

const SIZE_UNITS = { amperes: 'A', kva: 'kVA', kw: 'kW' };
const SIZE_NAMES = {
  amperes: { ja: '契約アンペア', en: 'contract' },
  kva: { ja: '契約容量', en: 'contract' },
  kw: { ja: '契約電力', en: 'contract' },
};
export const sizeText = (key: keyof ContractSize, size: unknown): string => `${size} ${SIZE_UNITS[key]}`;

function sizeBasis(key: keyof ContractSize, { likely, low, high }: Span): Basis[] {
  const withUnit = (size: number): Text => ({ ja: size + SIZE_UNITS[key], en: sizeText(key, size) });
  return [['size', SIZE_NAMES[key], withUnit(likely), `${low}`, withUnit(high)]];
}

/** The sizes that a tariff offers, or else the usual ones. */
export function sizesUnder({ basic }: Tariff, key: keyof ContractSize): Span {
  const offered = Object.keys(basic.byAmperes ?? {}).map(Number);
  if (key === 'amperes') {
    const likely = offered.includes(USUAL.amperes.likely) ? USUAL.amperes.likely : offered[offered.length >> 1]!;
    return { low: offered[0]!, likely, high: offered.at(-1)! };
  }
  const usual = USUAL[key];
  const likely = (basic.perKva ?? basic.perKw)?.first?.upTo ?? usual.likely;
  return { low: Math.min(usual.low, likely), likely, high: Math.max(usual.high, likely) };
}

/** The full monthly basic charge, with the size that had to be assumed for it. */
export function basicUnder({ tariff, own }: Rates, contract: Contract, end: End): { charge: Exact; bases: Basis[] } {
  const { size = {}, basic } = contract;
  const key = sizeKeyOf(tariff)!;
  const charge = (!basic || own) && basicCharge(tariff, size);
  if (charge) return { charge, bases: [] };
  if (basic) {
    // The bill may be from the plan before, so the nearest of this plan's own charges is the better figure.
    const offered = Object.values(own?.basic.byAmperes ?? { basic }).map(exact);
    const gap = (price: Exact): Exact => price.minus(basic).abs();
    return { charge: offered.reduce((best, price) => (gap(price).lt(gap(best)) ? price : best)), bases: [] };
  }
  if (!own && key === 'kva' && !contract.byKva) {
    // A stand-in's price per kVA is its price per 10 A.
    const kva = size.amperes || !size.kw ? toAmount(exact(size.amperes ?? USUAL.amperes[end]).div(10)) : size.kw;
    const bases = size.amperes || size.kw ? [] : sizeBasis('amperes', USUAL.amperes);
    return { charge: basicCharge(tariff, { kva })!, bases };
  }
  const span = sizesUnder(tariff, key);
  return { charge: basicCharge(tariff, { [key]: span[end] })!, bases: sizeBasis(key, span) };
}

function splitByBand(kwh: Amount, bands: TimeBand[], { bandShares }: Contract, bases: Basis[]): Record<string, Amount> {
  let weights = bands.map(({ id }) => bandShares?.[id] ?? '0');
  if (sum(weights).isZero()) {
    weights = bands.map(({ hoursPerWeek = 1 }) => `${hoursPerWeek}`);
    bases.push(['even-use']);
  }
  // Rounding running totals keeps each band whole and their sum equal to the month's use.
  const upTo = bands.map((_, index) =>
    index === bands.length - 1
      ? exact(kwh)
      : smaller(
          wholeKwh(
            sum(weights.slice(0, index + 1))
              .times(kwh)
              .div(sum(weights)),
          ),
          exact(kwh),
        ),
  );
  return Object.fromEntries(bands.map(({ id }, index) => [id, upTo[index]!.minus(upTo[index - 1] ?? 0).toFixed()]));
}

/** The bill for a month's use under any contract. `end` leans what is unknown, the size and the fuel price, one way. */
export function priceUse(
  book: PriceBook,
  contract: Contract,
  month: Month,
  kwh: Amount,
  end: End = 'likely',
): PricedUse {
  const rates = ratesFor(book, contract.plan, contract.area, month);
  const { tariff, fuel, fuelMargin } = rates;
  const riders = [...new Set(contract.riders)].map((rider) => riderFor(book, rider, month));
  const withRiders = (key: 'planDiscount' | 'premiumPerKwh' | 'debitDiscount', own?: Amount): Amount | undefined => {
    const amounts = [own, ...riders.map((rider) => rider?.[key])].filter((amount) => amount !== undefined);
    return amounts.length > 0 ? toAmount(sum(amounts)) : undefined;
  };
  const basic = basicUnder(rates, contract, contract.sizeEnd ?? end);
  const bases = [...rates.bases.tariff, ...rates.bases.fuel, ...rates.bases.surcharge, ...basic.bases];
  for (const rider of riders) bases.push(rider ? ['rider', standingText(rider)] : ['no-rider']);
  if (exact(kwh).isZero() && !tariff.fullBasicAtNoUse) bases.push(['half-basic']);
  const { bands } = tariff.energy!;
  const bill = linesOf(
    {
      ...tariff,
      basic: { flat: toAmount(basic.charge) },
      planDiscount: withRiders('planDiscount', tariff.planDiscount),
      premiumPerKwh: withRiders('premiumPerKwh', tariff.premiumPerKwh),
    },
    {
      month,
      kwh,
      kwhByBand: bands && splitByBand(kwh, bands, contract, bases),
      fuelUnitPrice: fuel && fuelMargin ? toAmount(exact(fuelMargin).times(SIGNS[end]).plus(fuel)) : fuel,
      surchargeUnitPrice: rates.surcharge,
      debitDiscount: withRiders('debitDiscount'),
    },
  )!;
  return { bill, rates, bases };
}
