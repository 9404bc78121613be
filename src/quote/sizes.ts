import { type Amount, exact } from '../basics/money.js';
import { sizeCharging, sizesUnder } from '../estimate/use/basic-under.js';
import { compiled } from '../prices/compile.js';
import type { ContractSize } from '../prices/metered-use.js';
import type { Tariff } from '../prices/tariff.js';
import type { Size } from './scenarios.js';

/** The likeliest first. */
const USUAL_AMPERES = [40, 30, 50, 60, 20];

export function inEveryUnit({ amperes, kva, kw }: ContractSize): Size {
  const tens = kva ?? (amperes ? exact(amperes).div(10).toFixed() : kw!);
  return { amperes: amperes ?? exact(tens).times(10).toNumber(), kva: tens, kw: kw ?? tens };
}

export const hasSize = (tariff: Tariff, { amperes }: Size): boolean =>
  compiled(tariff).sizing.offered?.includes(amperes) ?? true;

/** The size for which a tariff has this very basic charge, if just one has. */
export function sizeOnBill(tariff: Tariff, basic: Amount): ContractSize | undefined {
  const { sizing, needsPeriod } = compiled(tariff);
  if (!sizing.unit || needsPeriod) return undefined;
  const size = sizeCharging(sizing, basic);
  const charges = (one: number): boolean => Boolean(sizing.charge({ [sizing.unit!]: one })?.eq(basic));
  const isAlone = !(sizing.offered ?? [size + 1]).some((other) => other !== size && charges(other));
  return charges(size) && isAlone ? { [sizing.unit]: size } : undefined;
}

/**
 * The sizes that a home may have where it has not said: the usual ones that its plan has. The first is the likeliest
 * of those that most offers have.
 */
export function possibleSizes(present: Tariff | undefined, offers: Tariff[]): Size[] {
  const sizing = present && compiled(present).sizing;
  const span = sizing?.unit && sizesUnder(sizing);
  const usual = USUAL_AMPERES.map((amperes) => inEveryUnit({ amperes })).filter(
    (size) => !present || hasSize(present, size),
  );
  const sizes =
    span && (sizing.unit !== 'amperes' || !usual[0])
      ? [...new Set([span.likely, span.low, span.high])].map((size) => inEveryUnit({ [sizing.unit!]: size }))
      : usual;
  const offering = (size: Size): number => offers.filter((tariff) => hasSize(tariff, size)).length;
  return sizes.toSorted((a, b) => offering(b) - offering(a));
}
