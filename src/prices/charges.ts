import { monthOfYear } from '../basics/calendar.js';
import { type Amount, exact, type Exact, larger, smaller, sum, toAmount, ZERO } from '../basics/money.js';
import type { Bill } from '../format/bill.js';
import type { ContractSize, MeteredUse } from './metered-use.js';
import type { Block, EnergyPrices, Tariff } from './tariff.js';

/** What a tariff's basic charge goes by. */
export const sizeKeyOf = ({ basic }: Tariff): keyof ContractSize | undefined =>
  (basic.byAmperes && 'amperes') ?? (basic.perKva && 'kva') ?? (basic.perKw && 'kw');

/** The full monthly basic charge. Undefined where the size is not given or not offered. */
export function basicCharge(tariff: Tariff, size: ContractSize): Exact | undefined {
  const { byAmperes, perKva, perKw, flat, block } = tariff.basic;
  const key = sizeKeyOf(tariff);
  if (!key) return exact(flat ?? block?.price);
  const given = size[key];
  if (given === undefined) return undefined;
  if (byAmperes) return byAmperes[given] ? exact(byAmperes[given]) : undefined;
  const { first, price } = (perKva ?? perKw)!;
  return larger(exact(given).minus(first?.upTo ?? 0), ZERO)
    .times(price)
    .plus(first?.price ?? 0);
}

function energyCharge({ tiers = [], bands }: EnergyPrices, { kwh, kwhByBand }: MeteredUse, block?: Block): Exact {
  if (bands) return sum(bands.map(({ id, price }) => exact(kwhByBand?.[id]).times(price)));
  return sum(
    tiers.map(({ upToKwh = kwh, price }, index) => {
      const inTier = smaller(exact(kwh), exact(upToKwh)).minus(tiers[index - 1]?.upToKwh ?? block?.upToKwh ?? 0);
      return inTier.gt(ZERO) ? inTier.times(exact(price)) : ZERO;
    }),
  );
}

export const perKwh = (kwh: Amount, price: Amount): Amount => toAmount(exact(kwh).times(exact(price)));
/** Billed in whole yen. */
export const surchargeOn = (kwh: Amount, price: Amount): Amount => exact(kwh).times(exact(price)).floor().toFixed();

/** A 最低料金 block has its own amount, and the unit price is for the use above it. */
export function fuelAdjustmentOn(kwh: Amount, price: Amount, block?: Block, blockAmount: Amount = '0'): Amount {
  if (!block) return perKwh(kwh, price);
  return toAmount(larger(exact(kwh).minus(block.upToKwh), ZERO).times(price).plus(blockAmount));
}

export const halvesAtNoUse = ({ basic, fullBasicAtNoUse }: Tariff): boolean => !basic.block && !fullBasicAtNoUse;

/** A bill's lines from checked prices. A line whose price is not known is left out. */
export function linesOf(tariff: Tariff, use: MeteredUse, basic = basicCharge(tariff, use)): Bill | undefined {
  const { kwh, fuelUnitPrice, fuelBlockAmount, surchargeUnitPrice, debitDiscount } = use;
  const { energy, planDiscount, premiumPerKwh, minimumCharge } = tariff;
  const { block } = tariff.basic;
  if (!basic || !energy) return undefined;
  const season = energy.seasons?.find(({ months }) => months.includes(monthOfYear(use.month)));
  return {
    kwh,
    basic: toAmount(exact(kwh).isZero() && halvesAtNoUse(tariff) ? basic.div(2) : basic),
    energy: toAmount(energyCharge(season ?? energy, use, block)),
    ...(fuelUnitPrice && { fuelAdjustment: fuelAdjustmentOn(kwh, fuelUnitPrice, block, fuelBlockAmount) }),
    ...(planDiscount && { planDiscount }),
    ...(premiumPerKwh && { premium: perKwh(kwh, premiumPerKwh) }),
    ...(debitDiscount && { debitDiscount }),
    ...(surchargeUnitPrice && { surcharge: surchargeOn(kwh, surchargeUnitPrice) }),
    ...(minimumCharge && { minimumCharge }),
  };
}
