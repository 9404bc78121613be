import type { ChargeKind } from './charge.js';

/** The line only states the least. `totalOf` raises the bill to it. */
export const minimum: ChargeKind = ({ minimumCharge }) =>
  minimumCharge ? [{ line: 'minimumCharge', on: () => minimumCharge, bends: true }] : [];
