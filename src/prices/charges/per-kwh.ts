import { type Amount, exact, toAmount } from '../../basics/money.js';
import type { ChargeKind } from './charge.js';

export const perKwh = (kwh: Amount, price: Amount): Amount => toAmount(exact(kwh).times(exact(price)));

export const premiums: ChargeKind = ({ premiumPerKwh }) => [
  { line: 'premium', on: ({ kwh }) => premiumPerKwh && perKwh(kwh, premiumPerKwh) },
  { line: 'premium', on: ({ kwh, riders }) => riders?.premiumPerKwh && perKwh(kwh, riders.premiumPerKwh) },
];

/** Such as 電源調達調整費 or 容量拠出金. */
export const chargesOnTop: ChargeKind = () => [
  { line: 'otherCharges', on: ({ kwh, addedUnitPrice }) => addedUnitPrice && perKwh(kwh, addedUnitPrice) },
];
