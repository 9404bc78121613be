import { type Amount, exact, larger } from '../../basics/money.js';
import type { ChargeKind } from './charge.js';

/** Billed in whole yen, and on all the kWh of a 最低料金 block, however few are used. */
export const surchargeOn = (kwh: Amount, price: Amount, blockKwh?: number): Amount =>
  (blockKwh ? larger(exact(kwh), exact(blockKwh)) : exact(kwh)).times(exact(price)).floor().toFixed();

export const surcharge: ChargeKind = ({ basic }) => [
  {
    line: 'surcharge',
    on: ({ kwh, surchargeUnitPrice }) =>
      surchargeUnitPrice && surchargeOn(kwh, surchargeUnitPrice, basic.block?.upToKwh),
  },
];
