import { monthOfYear } from '../basics/calendar.js';
import { type Amount, type Exact, exact, larger, smaller, sum, toAmount, ZERO } from '../basics/money.js';
import type { Bill } from '../format/bill.js';
import type { ContractSize, MeteredUse } from './metered-use.js';
import type { EnergyPrices, Tariff } from './tariff.js';

/** What a tariff's basic charge goes by. */
export const sizeKeyOf = ({ basic }: Tariff): keyof ContractSize | undefined =>
  (basic.byAmperes && 'amperes') ?? (basic.perKva && 'kva') ?? (basic.perKw && 'kw');

/** The full monthly basic charge. Undefined where the size is not given or not offered. */
export function basicCharge(tariff: Tariff, size: ContractSize): Exact | undefined {
  const { byAmperes, perKva, perKw, flat } = tariff.basic;
  const key = sizeKeyOf(tariff);
  if (!key) return exact(flat);
  const given = size[key];
  if (given === undefined) return undefined;
  if (byAmperes) return byAmperes[given] ? exact(byAmperes[given]) : undefined;
  const { first, price } = (perKva ?? perKw)!;
  return larger(exact(given).minus(first?.upTo ?? 0), ZERO)
    .times(price)
    .plus(first?.price ?? 0);
}

function energyCharge({ tiers = [], bands }: EnergyPrices, { kwh, kwhByBand }: MeteredUse): Exact {
  if (bands) return sum(bands.map(({ id, price }) => exact(kwhByBand?.[id]).times(price)));
  return sum(
    tiers.map(({ upToKwh = kwh, price }, index) => {
      const inTier = smaller(exact(kwh), exact(upToKwh)).minus(tiers[index - 1]?.upToKwh ?? 0);
      return larger(inTier, ZERO).times(price);
    }),
  );
}

export const perKwh = (kwh: Amount, price: Amount): Amount => toAmount(exact(kwh).times(price));
/** Billed in whole yen. */
export const surchargeOn = (kwh: Amount, price: Amount): Amount => exact(kwh).times(price).floor().toFixed();

/** A bill's lines from checked prices. A line whose price is not known is left out. */
export function linesOf(tariff: Tariff, use: MeteredUse): Bill | undefined {
  const { kwh, fuelUnitPrice, surchargeUnitPrice, debitDiscount } = use;
  const { energy, planDiscount, premiumPerKwh, minimumCharge } = tariff;
  const basic = basicCharge(tariff, use);
  if (!basic || !energy) return undefined;
  const season = energy.seasons?.find(({ months }) => months.includes(monthOfYear(use.month)));
  return {
    kwh,
    basic: toAmount(exact(kwh).isZero() && !tariff.fullBasicAtNoUse ? basic.div(2) : basic),
    energy: toAmount(energyCharge(season ?? energy, use)),
    ...(fuelUnitPrice && { fuelAdjustment: perKwh(kwh, fuelUnitPrice) }),
    ...(planDiscount && { planDiscount }),
    ...(premiumPerKwh && { premium: perKwh(kwh, premiumPerKwh) }),
    ...(debitDiscount && { debitDiscount }),
    ...(surchargeUnitPrice && { surcharge: surchargeOn(kwh, surchargeUnitPrice) }),
    ...(minimumCharge && { minimumCharge }),
  };
}
