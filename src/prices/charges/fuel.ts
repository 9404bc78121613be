import { type Amount, exact, larger, toAmount, ZERO } from '../../basics/money.js';
import type { ChargeKind } from './charge.js';
import { perKwh } from './per-kwh.js';

/** A 最低料金 block has its own amount, and the unit price is for the use above its `blockKwh`. */
export function fuelAdjustmentOn(kwh: Amount, price: Amount, blockKwh?: number, blockAmount: Amount = '0'): Amount {
  if (!blockKwh) return perKwh(kwh, price);
  return toAmount(larger(exact(kwh).minus(blockKwh), ZERO).times(exact(price)).plus(exact(blockAmount)));
}

export const fuel: ChargeKind = ({ basic }) => [
  {
    line: 'fuelAdjustment',
    on: ({ kwh, fuelUnitPrice, fuelBlockAmount }) =>
      fuelUnitPrice && fuelAdjustmentOn(kwh, fuelUnitPrice, basic.block?.upToKwh, fuelBlockAmount),
  },
];
