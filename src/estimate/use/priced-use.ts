import type { Month } from '../../basics/calendar.js';
import { type Amount, exact, type Exact, larger, smaller, sum, toAmount, toSen, ZERO } from '../../basics/money.js';
import { firstNumbers, keeping, remembering } from '../../basics/records.js';
import type { Bill } from '../../format/bill.js';
import { basicCharge, halvesAtNoUse, linesOf, sizeKeyOf } from '../../prices/charges.js';
import type { ContractSize } from '../../prices/metered-use.js';
import { type PriceBook, ridersIn } from '../../prices/price-book.js';
import type { Tariff, TimeBand } from '../../prices/tariff.js';
import { type Basis, restsOn } from '../basis.js';
import { type Margin, MARGINS, type Span, USUAL } from '../margins.js';
import type { End } from '../outlook.js';
import { wholeKwh } from '../../home/household-use.js';
import { lastInForce, type Rates, ratesFor } from './rates.js';

/** What a price depends on, beside the month and its kWh. */
export interface Contract {
  plan?: unknown;
  area: string;
  size?: ContractSize;
  /** Which of the possible sizes is taken where it is not known. */
  sizeEnd: End;
  /** It is known to go by kVA, so amperes say nothing of it. */
  byKva?: boolean;
  /** A full basic charge from a real bill, which tells the size if the plan has that very charge. */
  basic?: Amount;
  riders?: unknown[];
  bandShares?: Record<string, Amount>;
}

export interface PricedUse {
  bill: Bill;
  rates: Rates;
  /** How far out the charges may be. */
  margins: Margin[];
  bases: Basis[];
}

/** The sizes that a tariff offers, or else the usual ones. */
function sizesUnder({ basic }: Tariff, key: keyof ContractSize): Span {
  const offered = Object.keys(basic.byAmperes ?? {}).map(Number);
  if (key === 'amperes') {
    const likely = offered.includes(USUAL.amperes.likely) ? USUAL.amperes.likely : offered[offered.length >> 1]!;
    return { low: offered[0]!, likely, high: offered.at(-1)! };
  }
  const usual = USUAL[key];
  const likely = (basic.perKva ?? basic.perKw)?.first?.upTo ?? usual.likely;
  return { low: Math.min(usual.low, likely), likely, high: Math.max(usual.high, likely) };
}

/** A stand-in serves any contract, with 1 kVA as 10 A. */
function standInBasic({ basic }: Tariff, tensOfAmperes: Exact): Exact {
  const { byAmperes } = basic;
  if (!byAmperes) return basicCharge({ basic }, { kva: toAmount(tensOfAmperes), kw: toAmount(tensOfAmperes) })!;
  const sizes = Object.keys(byAmperes).map(Number);
  const [least, most] = [sizes[0]!, sizes.at(-1)!];
  const perAmpere = exact(byAmperes[most])
    .minus(byAmperes[least]!)
    .div(most - least || 1);
  return exact(
    byAmperes[tensOfAmperes.times(10).toFixed()] ??
      toSen(larger(tensOfAmperes.times(10).minus(least).times(perAmpere).plus(byAmperes[least]!), ZERO)),
  );
}

/** A low-voltage contract is under 50 kVA or kW. */
const LARGEST_SIZE = 49;

const nearestSizes = remembering<Tariff, ReturnType<typeof keeping<number>>>(keeping);

/** The size whose charge is nearest to this one. */
const sizeCharging = (tariff: Tariff, key: keyof ContractSize, basic: Amount): number =>
  nearestSizes(tariff)(basic, () => {
    const gap = (size: number): Exact =>
      basicCharge(tariff, { [key]: size })!
        .minus(basic)
        .abs();
    const { byAmperes } = tariff.basic;
    const sizes = byAmperes ? Object.keys(byAmperes).map(Number) : firstNumbers(LARGEST_SIZE).map((size) => size + 1);
    return sizes.reduce((best, size) => (gap(size).lt(gap(best)) ? size : best));
  });

/** The full monthly basic charge, with the size that had to be assumed for it. */
export function basicUnder({ tariff, own }: Rates, contract: Contract): { charge: Exact; bases: Basis[] } {
  const { size = {}, basic, byKva, sizeEnd } = contract;
  const charge = own && basicCharge(tariff, size);
  if (charge) return { charge, bases: [] };
  if (basic && !own) return { charge: exact(basic), bases: [] };
  const key = sizeKeyOf(tariff);
  if (!key) return { charge: basicCharge(tariff, size)!, bases: [] };
  if (own) {
    const span = sizesUnder(own, key);
    if (basic) {
      const nearest = sizeCharging(own, key, basic);
      if (basicCharge(own, { [key]: nearest })!.eq(basic)) return { charge: exact(basic), bases: [] };
      // The bill is from another plan, so it only hints at the size.
      span.likely = Math.max(span.low, nearest);
      span.high = Math.max(span.high, nearest);
    }
    return { charge: basicCharge(own, { [key]: span[sizeEnd] })!, bases: [['size', key, span]] };
  }
  const given = size.kva ?? (!byKva && size.amperes ? toAmount(exact(size.amperes).div(10)) : size.kw);
  const unit = byKva ? 'kva' : 'amperes';
  const usual = exact(USUAL[unit][sizeEnd]).div(byKva ? 1 : 10);
  return {
    charge: standInBasic(tariff, given ? exact(given) : usual),
    bases: given ? [] : [['size', unit, USUAL[unit]]],
  };
}

function splitByBand(kwh: Amount, bands: TimeBand[], { bandShares }: Contract, bases: Basis[]): Record<string, Amount> {
  let weights = bands.map(({ id }) => bandShares?.[id] ?? '0');
  if (sum(weights).isZero()) {
    const hasHours = bands.every(({ hoursPerWeek }) => hoursPerWeek);
    weights = bands.map(({ hoursPerWeek }) => `${hasHours ? hoursPerWeek : 1}`);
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

/** The bill for a month's use under any contract. */
export function priceUse(book: PriceBook, contract: Contract, month: Month, kwh: Amount): PricedUse {
  const rates = ratesFor(book, contract, month);
  const { tariff, fuel } = rates;
  const riders = [...new Set(contract.riders)].map((id) =>
    lastInForce(
      ridersIn(book).filter(({ rider }) => rider === id),
      month,
    ),
  );
  const withRiders = (key: 'planDiscount' | 'premiumPerKwh' | 'debitDiscount', own?: Amount): Amount | undefined => {
    const amounts = [own, ...riders.map((rider) => rider?.[key])].filter((amount) => amount !== undefined);
    return amounts.length > 0 ? toAmount(sum(amounts)) : undefined;
  };
  const basic = basicUnder(rates, contract);
  const bases = [...rates.bases.tariff, ...rates.bases.fuel, ...rates.bases.surcharge, ...basic.bases];
  for (const rider of riders) bases.push(rider ? ['rider', rider.standing] : ['no-rider']);
  if (exact(kwh).isZero() && halvesAtNoUse(tariff)) bases.push(['half-basic']);
  const { bands } = tariff.energy!;
  const bill = linesOf(
    {
      ...tariff,
      planDiscount: withRiders('planDiscount', tariff.planDiscount),
      premiumPerKwh: withRiders('premiumPerKwh', tariff.premiumPerKwh),
    },
    {
      month,
      kwh,
      kwhByBand: bands && splitByBand(kwh, bands, contract, bases),
      fuelUnitPrice: fuel.price,
      fuelBlockAmount: fuel.blockAmount,
      surchargeUnitPrice: rates.surcharge,
      debitDiscount: withRiders('debitDiscount'),
    },
    basic.charge,
  )!;
  return {
    bill,
    rates,
    bases,
    margins: restsOn(bases, 'even-use') ? [...rates.margins, MARGINS.evenUse] : rates.margins,
  };
}
