import type { Amount } from '../../basics/money.js';
import type { Bill, BillLine } from '../../format/bill.js';
import type { MeteredUse } from '../metered-use.js';
import type { Tariff } from '../tariff.js';

/** A bill's use, with what goes by the contract and not by the tariff. */
export interface BilledUse extends MeteredUse {
  /** The basic charge in full, for this size and these days. */
  fullBasic: Amount;
  /** What add-ons take off, and add for each kWh. */
  riders?: { planDiscount?: Amount; premiumPerKwh?: Amount };
}

/** One thing that a tariff puts on a bill. Charges on one line add up. */
export interface Charge {
  line: BillLine;
  /** `bill` holds the charges before it. Undefined where its price is not known. */
  on: (use: BilledUse, bill: Bill) => Amount | undefined;
  /** The kWh at which its price for each kWh changes. */
  edges?: number[];
  /** Its price for each kWh also changes at a use that depends on the rest of the bill. */
  bends?: boolean;
  /** It goes by the bill's first and last day. */
  needsPeriod?: boolean;
}

/** The charges of one kind that a tariff has. */
export type ChargeKind = (tariff: Tariff) => Charge[];
