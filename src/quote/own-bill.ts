import { monthOfYear, MONTHS_IN_YEAR } from '../basics/calendar.js';
import { type Amount, exact, toAmount } from '../basics/money.js';
import type { Spread } from '../estimate/outlook.js';
import type { Program } from '../format/program.js';
import { canWait, hasCountByBill, isLump } from '../format/walk.js';
import { dealOn } from './deal.js';
import { findingOf } from './finding.js';
import type { Ground } from './ground.js';
import { pricedPlan, type PricedPlan } from './priced-plan.js';
import { figureIn, spreadOver } from './range.js';
import type { Comparison, Offer } from './result.js';
import type { Scenario } from './scenarios.js';
import { sideOf } from './side.js';

/** A bill is taken to be of the plan compared down to this share of what that plan would charge. */
const LEAST_SHARE = '0.95';

/** What the use on the customer's bill would have cost, in its month. */
function costOfOwnBill(priced: PricedPlan, programs: Program[], scenarios: Scenario[], ground: Ground): Spread {
  const { month, kwh } = ground.request.usage.total!;
  const figure = {
    side: sideOf(priced, programs, ground, [month]),
    kwh: [{ low: kwh, likely: kwh, high: kwh }],
    first: ground.months.findIndex((one) => monthOfYear(one) === monthOfYear(month)),
  };
  return spreadOver(figure, scenarios, figureIn(figure, scenarios[0]!));
}

/** They pay less than the plan compared would charge, so every saving against that plan overstates theirs. */
export function paysLessThanCompared(ground: Ground): boolean {
  const { way, total: bill } = ground.request.usage;
  if (way !== 'total') return false;
  const priced = pricedPlan(ground.present.plan, [bill!.month], ground.market);
  return exact(costOfOwnBill(priced, [], ground.scenarios, ground).low)
    .times(LEAST_SHARE)
    .gt(bill!.total);
}

/** The bill in the customer's hand, against a plan. Only for a month whose fuel adjustment and surcharge are known. */
export function againstOwnBill(
  quoted: PricedPlan,
  counted: Program[],
  scenarios: Scenario[],
  ground: Ground,
): Offer['onBill'] {
  const { way, total: bill, switching } = ground.request.usage;
  if (way !== 'total' || quoted.plan === switching?.from) return undefined;
  const { month, kwh, total: paid } = bill!;
  const priced = pricedPlan(quoted.plan, [month], ground.market);
  const [likely] = scenarios as [Scenario];
  const { fuel, rates } = priced.monthIn(month, likely);
  if (fuel?.isPublished === false || !rates.surcharge) return undefined;
  function comparedWith(programs: Program[]): Comparison {
    const cost = costOfOwnBill(priced, programs, scenarios, ground);
    const less = (amount: Amount): Amount => toAmount(exact(paid).minus(amount));
    const saving = { low: less(cost.high), likely: less(cost.likely), high: less(cost.low) };
    return { saving, finding: findingOf(saving, paid, 0) };
  }
  // A sum that falls on one bill, or is soon over, would flatter a single month.
  const isSteady = (program: Program): boolean =>
    !program.discount.rules.some((rule) => isLump(rule) && !rule.reward) &&
    !canWait(program.discount) &&
    !hasCountByBill(program) &&
    (dealOn(program, quoted, likely, ground).length ?? MONTHS_IN_YEAR) >= MONTHS_IN_YEAR;
  return { month, kwh, paid, ...comparedWith([]), discounted: comparedWith(counted.filter(isSteady)) };
}
