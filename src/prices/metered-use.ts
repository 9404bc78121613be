import * as z from 'zod/mini';
import type { Day, Month } from '../basics/calendar.js';
import type { Amount } from '../basics/money.js';
import { amount, day, id, month, type Shape, signedAmount, wholeNumber } from '../basics/value-schemas.js';

export interface ContractSize {
  amperes?: number;
  kva?: number | Amount;
  kw?: number | Amount;
}

/** The first and the last day that a bill is for. */
export interface BillPeriod {
  from: Day;
  to: Day;
}

export interface MeteredUse extends ContractSize {
  month: Month;
  period?: BillPeriod;
  kwh: Amount;
  kwhByBand?: Record<string, Amount>;
  fuelUnitPrice?: Amount;
  /** The fuel adjustment on a 最低料金 block, which is published as one amount. */
  fuelBlockAmount?: Amount;
  /** All the charges on top, for each kWh. */
  addedUnitPrice?: Amount;
  surchargeUnitPrice?: Amount;
  debitDiscount?: Amount;
}

const size = z.optional(z.union([amount, wholeNumber(1, 1000)]));
export const sizeFields = { amperes: z.optional(wholeNumber(1, 999)), kva: size, kw: size };

export const meteredUseShape: Shape<MeteredUse> = z.strictObject({
  month,
  period: z.optional(z.strictObject({ from: day, to: day })),
  kwh: amount,
  ...sizeFields,
  kwhByBand: z.optional(z.record(id, amount)),
  fuelUnitPrice: z.optional(signedAmount),
  fuelBlockAmount: z.optional(signedAmount),
  addedUnitPrice: z.optional(signedAmount),
  surchargeUnitPrice: z.optional(amount),
  debitDiscount: z.optional(amount),
});
