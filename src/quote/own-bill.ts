import { type Amount, exact, toAmount } from '../basics/money.js';
import { findingOf } from './finding.js';
import type { Ground } from './ground.js';
import { pricedPlan } from './priced-plan.js';
import { figureIn, spreadOver } from './range.js';
import type { Offer } from './result.js';
import type { Scenario } from './scenarios.js';
import { sideOf } from './side.js';

/** The bill in the customer's hand, against a plan. Only for a month whose fuel adjustment and surcharge are known. */
export function againstOwnBill(plan: string, scenarios: Scenario[], ground: Ground): Offer['onBill'] {
  const { way, total: bill } = ground.request.usage;
  if (way !== 'total' || plan === ground.request.usage.switching?.from) return undefined;
  const { month, kwh, total: paid } = bill!;
  const side = sideOf(pricedPlan(plan, [month], ground.market), [], ground, [month]);
  const [likely] = scenarios as [Scenario];
  const { fuel, rates } = side.monthAt(0, likely);
  if (fuel?.isPublished === false || !rates.surcharge) return undefined;
  const figure = { side, kwh: [{ low: kwh, likely: kwh, high: kwh }], first: 0 };
  const cost = spreadOver(figure, scenarios, figureIn(figure, likely));
  const less = (amount: Amount): Amount => toAmount(exact(paid).minus(amount));
  const saving = { low: less(cost.high), likely: less(cost.likely), high: less(cost.low) };
  return { month, kwh, paid, saving, finding: findingOf(saving, paid, 0) };
}
