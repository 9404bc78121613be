import { daysBetween } from '../../basics/calendar.js';
import { exact, type Exact, toAmount } from '../../basics/money.js';
import type { BillPeriod, ContractSize } from '../metered-use.js';
import type { SizedCharge, SizeStep, Tariff } from '../tariff.js';
import type { ChargeKind } from './charge.js';

/** How a tariff's basic charge goes by the contract. */
export interface Sizing {
  /** Undefined where one price serves every contract. */
  unit?: keyof ContractSize;
  /** The only sizes that it has, from the smallest. Undefined where it takes any. */
  offered?: number[];
  /** The size up to which its first price holds. */
  firstStep?: number;
  /** The basic charge in full. Undefined where the size is not given or not offered. A charge per day needs `period`. */
  charge: (size: ContractSize, period?: BillPeriod) => Exact | undefined;
}

const stepsOf = ({ first, steps }: SizedCharge): SizeStep[] => steps ?? (first ? [first] : []);

function bySteps(sized: SizedCharge, size: Exact): Exact {
  const steps = stepsOf(sized);
  const [within, last] = [steps.find(({ upTo }) => size.lte(upTo)), steps.at(-1)];
  return within
    ? exact(within.price)
    : size.minus(exact(last?.upTo)).times(exact(sized.price)).plus(exact(last?.price));
}

export function sizingOf({ basic: { byAmperes, perKva, perKw, flat, block, perDay } }: Tariff): Sizing {
  const sized = perKva ?? perKw;
  const unit = (byAmperes && 'amperes') ?? (perKva && 'kva') ?? (perKw && 'kw');
  function priceFor(size: ContractSize): Exact | undefined {
    if (!unit) return exact(flat ?? block?.price);
    const given = size[unit];
    if (given === undefined) return undefined;
    if (sized) return bySteps(sized, exact(given));
    return byAmperes![given] ? exact(byAmperes![given]) : undefined;
  }
  return {
    unit,
    offered: byAmperes && Object.keys(byAmperes).map(Number),
    firstStep: sized && stepsOf(sized)[0]?.upTo,
    charge: perDay ? (size, period) => priceFor(size)?.times(daysBetween(period!.from, period!.to) + 1) : priceFor,
  };
}

export const halvesAtNoUse = ({ basic, fullBasicAtNoUse }: Tariff): boolean => !basic.block && !fullBasicAtNoUse;

export const basic: ChargeKind = (tariff) => [
  {
    line: 'basic',
    on: ({ kwh, fullBasic }) =>
      exact(kwh).isZero() && halvesAtNoUse(tariff) ? toAmount(exact(fullBasic).div(2)) : fullBasic,
    edges: [1],
    needsPeriod: tariff.basic.perDay,
  },
];
