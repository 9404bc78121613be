import { type Amount, exact } from '../basics/money.js';
import type { Spread } from '../estimate/outlook.js';
import type { Finding } from './result.js';

/** The share of the present cost within which two costs are about the same. */
const SMALL = '0.03';
/** Each side of a bill drops its sen twice, so a use that was not tried may come out this many yen further. */
const ROUNDING_PER_BILL = 2;

/** `cost` is what those bills come to at present. */
export function findingOf({ low, high }: Spread, cost: Amount, bills: number): Finding {
  const rounding = bills * ROUNDING_PER_BILL;
  if (exact(low).gt(rounding)) return 'cheaper';
  if (exact(high).lt(-rounding)) return 'dearer';
  return [low, high].every((end) => exact(end).abs().lte(exact(cost).times(SMALL))) ? 'about-same' : 'depends';
}
