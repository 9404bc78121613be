import type { Month } from '../../basics/calendar.js';
import { type Amount, exact, type Exact, larger, toAmount, toSen, ZERO } from '../../basics/money.js';
import { firstNumbers, keeping, remembering } from '../../basics/records.js';
import type { Span } from '../../home/margins.js';
import type { Sizing } from '../../prices/charges/basic.js';
import { compiled } from '../../prices/compile.js';
import type { BillPeriod } from '../../prices/metered-use.js';
import type { Basis } from '../basis.js';
import { USUAL } from '../margins.js';
import type { ChargeRates } from './charge-rates.js';
import { type Contract, periodOf } from './contract.js';

/** The sizes that a tariff offers, or else the usual ones. */
export function sizesUnder({ unit, offered, firstStep }: Sizing): Span {
  const usual = USUAL[unit!];
  if (offered) {
    const likely = offered.includes(usual.likely) ? usual.likely : offered[offered.length >> 1]!;
    return { low: offered[0]!, likely, high: offered.at(-1)! };
  }
  const likely = firstStep ?? usual.likely;
  return { low: Math.min(usual.low, likely), likely, high: Math.max(usual.high, likely) };
}

/** A stand-in serves any contract, with 1 kVA as 10 A. */
function standInBasic({ offered, charge }: Sizing, tensOfAmperes: Exact, period?: BillPeriod): Exact {
  if (!offered) return charge({ kva: toAmount(tensOfAmperes), kw: toAmount(tensOfAmperes) }, period)!;
  const at = (amperes: number): Exact | undefined => charge({ amperes }, period);
  const [least, most] = [offered[0]!, offered.at(-1)!];
  const perAmpere = at(most)!
    .minus(at(least)!)
    .div(most - least || 1);
  const amperes = tensOfAmperes.times(10);
  return at(amperes.toNumber()) ?? exact(toSen(larger(amperes.minus(least).times(perAmpere).plus(at(least)!), ZERO)));
}

/** A low-voltage contract is under 50 kVA or kW. */
const LARGEST_SIZE = 49;

const nearestSizes = remembering<Sizing, ReturnType<typeof keeping<number>>>(keeping);

/** The size whose charge is nearest to this one. */
export const sizeCharging = (sizing: Sizing, basic: Amount, period?: BillPeriod): number =>
  nearestSizes(sizing)(`${basic} ${period?.from}`, () => {
    const gap = (size: number): Exact =>
      sizing
        .charge({ [sizing.unit!]: size }, period)!
        .minus(basic)
        .abs();
    const sizes = sizing.offered ?? firstNumbers(LARGEST_SIZE).map((size) => size + 1);
    return sizes.reduce((best, size) => (gap(size).lt(gap(best)) ? size : best));
  });

/** A month's basic charge in full, with the size that had to be assumed for it. */
export function basicUnder(
  { tariff, own }: ChargeRates,
  contract: Contract,
  month: Month,
): { charge: Exact; bases: Basis[] } {
  const { size = {}, basic, byKva, sizeEnd } = contract;
  const { sizing, needsPeriod } = compiled(tariff);
  const { unit } = sizing;
  const period = needsPeriod ? periodOf(contract, month) : undefined;
  const charge = sizing.charge(size, period);
  if (charge && own) return { charge, bases: [] };
  if (basic && !own) return { charge: exact(basic), bases: [] };
  if (!unit) return { charge: charge!, bases: [] };
  if (own) {
    const at = (one: number): Exact => sizing.charge({ [unit]: one }, period)!;
    const span = sizesUnder(sizing);
    if (basic) {
      const nearest = sizeCharging(sizing, basic, period);
      if (at(nearest).eq(basic)) return { charge: exact(basic), bases: [] };
      // The bill is from another plan, so it only hints at the size.
      span.likely = Math.max(span.low, nearest);
      span.high = Math.max(span.high, nearest);
    }
    return { charge: at(span[sizeEnd]), bases: [['size', unit, span]] };
  }
  const given = size.kva ?? (!byKva && size.amperes ? toAmount(exact(size.amperes).div(10)) : size.kw);
  const usualUnit = byKva ? 'kva' : 'amperes';
  const usual = exact(USUAL[usualUnit][sizeEnd]).div(byKva ? 1 : 10);
  return {
    charge: standInBasic(sizing, given ? exact(given) : usual, period),
    bases: given ? [] : [['size', usualUnit, USUAL[usualUnit]]],
  };
}
