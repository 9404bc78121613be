import type { Text } from '../basics/language.js';
import { type Amount, exact, sum, toAmount } from '../basics/money.js';
import { remembering } from '../basics/records.js';
import type { Bill } from '../format/bill.js';
import { basic, halvesAtNoUse, type Sizing, sizingOf } from './charges/basic.js';
import type { BilledUse, Charge, ChargeKind } from './charges/charge.js';
import { discounts } from './charges/discounts.js';
import { energy } from './charges/energy.js';
import { fuel } from './charges/fuel.js';
import { minimum } from './charges/minimum.js';
import { chargesOnTop, premiums } from './charges/per-kwh.js';
import { surcharge } from './charges/surcharge.js';
import { clockOf, type Timetable } from './clock.js';
import type { ContractSize } from './metered-use.js';
import type { Tariff, TimeBand } from './tariff.js';

/** In the order of working: a percentage off reads the lines before it. */
const KINDS: ChargeKind[] = [basic, energy, fuel, discounts, premiums, chargesOnTop, surcharge, minimum];

export interface Bands {
  all: { id: string; label: Text; hoursPerWeek?: number }[];
  /** The index of the band that each half hour is in, where they have clock times. */
  clock?: Timetable<number>;
  holidays: readonly string[];
  /** The index of the band with the lowest price. */
  cheapest: number;
}

/** A tariff as its users see it: a list of charges, and what those go by. */
export interface CompiledTariff {
  charges: Charge[];
  sizing: Sizing;
  bands?: Bands;
  /** The kWh that its 最低料金 covers. */
  blockKwh?: number;
  /** Up to this many kWh, more use adds nothing to the energy charge. */
  flatKwh?: number;
  halvesAtNoUse: boolean;
  /** Those of all its charges. */
  edges: number[];
  bends: boolean;
  needsPeriod: boolean;
}

function bandsOf(all: TimeBand[], holidays: string[] = []): Bands {
  const prices = all.map(({ price, tiers }) => exact(price ?? tiers![0]!.price));
  return {
    all,
    clock: clockOf(all),
    holidays,
    cheapest: prices.findIndex((price) => prices.every((other) => price.lte(other))),
  };
}

/** The tariff must have been checked, and must not change afterwards. */
export const compiled = remembering((tariff: Tariff): CompiledTariff => {
  const charges = KINDS.flatMap((kind) => kind(tariff));
  const blockKwh = tariff.basic.block?.upToKwh;
  return {
    charges,
    sizing: sizingOf(tariff),
    bands: tariff.energy?.bands && bandsOf(tariff.energy.bands, tariff.holidays),
    blockKwh,
    flatKwh: blockKwh ?? tariff.energy?.block?.upToKwh,
    halvesAtNoUse: halvesAtNoUse(tariff),
    edges: [...new Set(charges.flatMap(({ edges = [] }) => edges))],
    bends: charges.some(({ bends }) => bends),
    needsPeriod: charges.some(({ needsPeriod }) => needsPeriod),
  };
});

/** What a tariff's basic charge goes by. */
export const sizeKeyOf = (tariff: Tariff): keyof ContractSize | undefined => compiled(tariff).sizing.unit;

/** A bill's lines. One whose price is not known is left out. */
export function linesOf(tariff: Tariff, use: BilledUse): Bill {
  const bill: Bill = { kwh: use.kwh };
  for (const { line, on } of compiled(tariff).charges) {
    const amount: Amount | undefined = on(use, bill);
    if (amount) bill[line] = bill[line] ? toAmount(sum([bill[line], amount])) : amount;
  }
  return bill;
}
