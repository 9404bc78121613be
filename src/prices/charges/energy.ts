import { type Amount, exact, type Exact, sum, toAmount, toSen, ZERO } from '../../basics/money.js';
import type { MeteredUse } from '../metered-use.js';
import type { EnergyPrices, Tier } from '../tariff.js';
import type { ChargeKind } from './charge.js';
import { seasonWeights } from './seasons.js';

type Cost = (use: MeteredUse) => Exact;

/** The cost of some kWh, of which the first `covered` cost `start`. What the tiers below come to is added up once. */
function byTiers(tiers: Tier[], covered = 0, start = ZERO): (kwh: Amount | undefined) => Exact {
  const steps: { above: Exact; price: Exact; below: Exact }[] = [];
  let [above, below] = [exact(covered), start];
  for (const { upToKwh, price } of tiers) {
    steps.unshift({ above, price: exact(price), below });
    [above, below] = [exact(upToKwh), below.plus(exact(upToKwh).minus(above).times(price))];
  }
  return (kwh) => {
    const used = exact(kwh);
    const step = steps.find((one) => used.gt(one.above));
    return step ? used.minus(step.above).times(step.price).plus(step.below) : start;
  };
}

function costOf({ tiers, bands, block }: EnergyPrices, inBasic?: number): Cost {
  if (tiers) {
    const cost = byTiers(tiers, block?.upToKwh ?? inBasic, exact(block?.price));
    return ({ kwh }) => cost(kwh);
  }
  const costs = bands!.map(({ id, price, tiers }): Cost => {
    const cost = tiers && byTiers(tiers);
    return ({ kwhByBand }) => (cost ? cost(kwhByBand?.[id]) : exact(kwhByBand?.[id]).times(exact(price)));
  });
  return (use) => sum(costs.map((cost) => cost(use)));
}

export const energy: ChargeKind = ({ energy: usual, basic }) => {
  if (!usual) return [];
  const { seasons = [] } = usual;
  const all = [...seasons.map((season) => ({ block: usual.block, ...season })), usual];
  const costs = all.map((prices) => costOf(prices, basic.block?.upToKwh));
  function on(use: MeteredUse): Amount {
    const weights = seasonWeights(seasons, use);
    const total = weights.reduce((a, b) => a + b);
    const only = costs[weights.indexOf(total)];
    if (only) return toAmount(only(use));
    return toSen(sum(costs.map((cost, index) => cost(use).times(weights[index]!))).div(total));
  }
  return [
    {
      line: 'energy',
      on,
      edges: all.flatMap(({ block = basic.block, tiers = [] }) =>
        [block, ...tiers].flatMap((one) => one?.upToKwh ?? []),
      ),
      bends: all.some(({ bands }) => bands?.some(({ tiers }) => tiers)),
      needsPeriod: seasons.some(({ from }) => from),
    },
  ];
};
