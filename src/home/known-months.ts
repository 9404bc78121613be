import type { Month } from '../basics/calendar.js';
import { type Amount, exact, ZERO } from '../basics/money.js';
import type { Bill } from '../format/bill.js';
import type { KnownMonth } from './by-season.js';
import type { BillShares, Home } from './home.js';
import { meteredKwh } from './ways.js';

/** A bill of fewer days says too little to be scaled to a whole month. */
const LEAST_DAYS_CARRIED = 5;
/** A month with less than this share of the home's median use is as good as empty. */
const NEARLY_EMPTY = '0.1';

export const isTooShort = (share: BillShares[Month] | undefined): boolean =>
  share === null || (share !== undefined && share.days < LEAST_DAYS_CARRIED);

export interface KnownMonths {
  /** Every month whose use was given, as if its bill were whole. */
  given: KnownMonth[];
  /** Those that can guide other months. */
  known: KnownMonth[];
  /** Those that cannot, being nearly empty or too short. */
  unused: Month[];
  basic?: Amount;
}

export function knownMonths({ usage, bills, shares, useBehind }: Home): KnownMonths {
  const metered = Object.entries(meteredKwh(usage)).map(([month, kwh]) => ({
    month,
    bill: { kwh } as Bill,
    asBilled: true,
  }));
  const billed = Object.entries(bills).map(([month, one]) => ({ month, ...one }));
  const given = new Map<Month, KnownMonth>();
  let basic: Amount | undefined;
  for (const { month, bill, asBilled } of [...metered, ...billed]) {
    const use = bill.kwh ? { kwh: bill.kwh, margins: [], bases: [] } : bill.energy && useBehind(bill.energy, month);
    if (!use) continue;
    const share = asBilled ? shares[month] : undefined;
    // A short bill counts only once it is scaled.
    const kwh = isTooShort(share) ? ZERO : share ? exact(use.kwh).times(share.outOf).div(share.days) : exact(use.kwh);
    given.set(month, { ...use, month, kwh, isShort: share !== undefined });
    const isBasicGuessed = usage.way === 'total' && month === usage.total!.month && !usage.total!.basic;
    if (!share && !kwh.isZero() && !isBasicGuessed) basic = bill.basic ?? basic;
  }
  const all = [...given.values()];
  const used = all
    .map(({ kwh }) => kwh)
    .filter((kwh) => !kwh.isZero())
    .sort((a, b) => a.cmp(b));
  const least = (used[used.length >> 1] ?? ZERO).times(NEARLY_EMPTY);
  return {
    given: all,
    known: all.filter(({ kwh }) => kwh.gt(least)),
    unused: all
      .filter(({ kwh }) => kwh.lte(least))
      .map(({ month }) => month)
      .sort(),
    basic,
  };
}
