import type { Month } from '../../basics/calendar.js';
import { type Amount, exact, smaller, sum, toAmount } from '../../basics/money.js';
import type { Remark } from '../../engine/result.js';
import type { Bill } from '../../format/bill.js';
import type { Answers } from '../../format/input.js';
import { basis, monthsText, standingText } from '../basis.js';
import { basicCharge, linesOf, sizeKeyOf } from '../prices/charges.js';
import type { ContractSize } from '../prices/metered-use.js';
import { fuelFor, type PriceBook, riderFor, surchargeFor, tariffFor } from '../prices/price-book.js';
import type { Tariff, TimeBand } from '../prices/tariff.js';
import { wholeKwh } from './household-use.js';
import type { Usage } from './usage.js';

export interface Pricing {
  book: PriceBook;
  usage: Usage;
  /** Receives what each price rests on. */
  remarks: Remark[];
}

const SIZE_UNITS = { amperes: 'A', kva: 'kVA', kw: 'kW' };
export const sizeText = (key: keyof ContractSize, size: unknown): string => `${size} ${SIZE_UNITS[key]}`;

/** The size given, or else one that the tariff itself suggests: its middle current, or its first step. */
function sizeUnder(tariff: Tariff, given: ContractSize, remarks: Remark[]): ContractSize {
  const key = sizeKeyOf(tariff);
  if (!key || basicCharge(tariff, given)) return given;
  const { byAmperes = {}, perKva, perKw } = tariff.basic;
  const currents = Object.keys(byAmperes).map(Number);
  const assumed = currents[currents.length >> 1] ?? (perKva ?? perKw)?.first?.upTo;
  if (assumed) remarks.push(basis('size', sizeText(key, assumed)));
  return { [key]: assumed };
}

function splitByBand(kwh: Amount, bands: TimeBand[], { usage, remarks }: Pricing): Record<string, Amount> {
  let weights = bands.map(({ id }) => usage.bandShares?.[id] ?? '0');
  if (sum(weights).isZero()) {
    weights = bands.map(({ hoursPerWeek = 1 }) => `${hoursPerWeek}`);
    remarks.push(basis('even-use'));
  }
  // Rounding running totals keeps each band whole and their sum equal to the month's use.
  const upTo = (count: number): Amount =>
    count === bands.length
      ? kwh
      : smaller(wholeKwh(sum(weights.slice(0, count)).times(kwh).div(sum(weights))), exact(kwh)).toFixed();
  return Object.fromEntries(
    bands.map(({ id }, index) => [
      id,
      exact(upTo(index + 1))
        .minus(upTo(index))
        .toFixed(),
    ]),
  );
}

/** The bill for a month's use under the household's plan and riders. Undefined where no price covers it. */
export function priceUse(
  month: Month,
  kwh: Amount,
  answers: Answers,
  size: ContractSize,
  pricing: Pricing,
): Bill | undefined {
  const { book, remarks } = pricing;
  const tariff = tariffFor(book, answers.plan, month);
  if (!tariff?.energy) return undefined;
  const riders = [answers.riders ?? []].flat().map((rider) => riderFor(book, rider, month));
  const withRiders = (key: 'planDiscount' | 'premiumPerKwh' | 'debitDiscount', own?: Amount): Amount | undefined => {
    const amounts = [own, ...riders.map((rider) => rider?.[key])].filter((amount) => amount !== undefined);
    return amounts.length > 0 ? toAmount(sum(amounts)) : undefined;
  };
  const fuel = fuelFor(book, answers.plan, month);
  const surcharge = surchargeFor(book, month);
  const { bands } = tariff.energy;
  remarks.push(
    basis('tariff', monthsText([tariff.months.first, tariff.months.last]), standingText(tariff)),
    ...riders.map((rider) => (rider ? basis('rider', standingText(rider)) : basis('no-rider'))),
    ...unitPriceRemarks(month, answers.plan, book),
  );
  if (exact(kwh).isZero() && !tariff.fullBasicAtNoUse) remarks.push(basis('half-basic'));
  return linesOf(
    {
      ...tariff,
      planDiscount: withRiders('planDiscount', tariff.planDiscount),
      premiumPerKwh: withRiders('premiumPerKwh', tariff.premiumPerKwh),
    },
    {
      month,
      kwh,
      ...sizeUnder(tariff, size, remarks),
      kwhByBand: bands && splitByBand(kwh, bands, pricing),
      fuelUnitPrice: fuel?.price,
      surchargeUnitPrice: surcharge?.price,
      debitDiscount: withRiders('debitDiscount'),
    },
  );
}

/** Where a month's fuel adjustment and surcharge come from. */
export function unitPriceRemarks(month: Month, plan: unknown, book: PriceBook): Remark[] {
  const fuel = fuelFor(book, plan, month);
  const surcharge = surchargeFor(book, month);
  return [
    fuel && basis('fuel', standingText(fuel)),
    surcharge && basis('surcharge', standingText(surcharge)),
    surcharge?.borrowedFrom ? basis('borrowed', monthsText([surcharge.borrowedFrom])) : undefined,
  ].filter((remark) => remark !== undefined);
}
