import { exact } from '../../basics/money.js';
import type { Usage } from '../../home/usage.js';
import type { Basis } from '../basis.js';

/** No tariff comes near this, in yen per kWh. */
const LEAST_PRICE = 5;

/** A total that is far too small for its kWh. The two may have been swapped. */
export const doubtsAboutTotal = ({ way, total }: Usage): Basis[] =>
  way === 'total' && exact(total!.kwh).times(LEAST_PRICE).gt(exact(total!.discount).plus(total!.total))
    ? [['odd-total']]
    : [];
