import { possibleCalendars } from '../basics/reading-days.js';
import { describeCondition, openInputs } from '../engine/eligibility/conditions.js';
import { MET, UNMET } from '../engine/eligibility/single-condition.js';
import type { ConditionResult } from '../engine/result.js';
import { verdictOn } from '../engine/situation.js';
import { questionOf } from '../format/questions.js';
import { planOf, termsOf } from '../prices/plans.js';
import { answersFor } from './deal.js';
import type { Ground } from './ground.js';
import type { PricedPlan } from './priced-plan.js';
import type { LeftOutReason } from './result.js';
import type { Scenario } from './scenarios.js';
import { hasSize } from './sizes.js';

/** Whether this home can have a plan. */
export interface Admission {
  /** Set where it cannot, or where the likely size cannot. */
  reason?: LeftOutReason;
  /** The scenarios in which it can. */
  scenarios: Scenario[];
  /** Those that are open or, with a `reason`, those that fail. */
  conditions: ConditionResult[];
  needs: string[];
}

export function admissionTo(priced: PricedPlan, ground: Ground): Admission {
  const { request, months, scenarios: all } = ground;
  const [likely] = all as [Scenario];
  const terms = { ...termsOf(planOf(request.book, priced.plan!)), id: '' };
  const tariffs = [...new Set(months.map((month) => priced.monthIn(month, likely).rates.tariff))];
  const calendars = terms.conditions[0] ? possibleCalendars(request.input) : [];
  const judged = all
    .filter(({ size }) => tariffs.every((tariff) => hasSize(tariff, size)))
    .map((scenario) => {
      const answers = answersFor(terms, priced.plan!, scenario, ground);
      return {
        scenario,
        verdict: verdictOn(terms, { answers, appliedOn: request.asOf, window: terms.window, calendars }),
      };
    });
  const possible = judged.filter(({ verdict }) => verdict.best > UNMET);
  const scenarios = possible.map(({ scenario }) => scenario);
  const ofSize = !ground.size && scenarios.length < all.length ? ['usage.size'] : [];
  const failing = (isFailing: (part: { worst: number; best: number }) => boolean): ConditionResult[] =>
    terms.conditions.flatMap((_, index) => {
      const part = judged.map(({ verdict }) => verdict.parts[index]!).find(isFailing);
      return part ? describeCondition(part) : [];
    });
  if (judged[0] && !possible[0] && (ground.size || !questionOf(terms, 'amperes')))
    return { reason: 'conditions', scenarios, conditions: failing(({ best }) => best === UNMET), needs: [] };
  if (scenarios[0] !== likely)
    return { reason: ground.size ? 'size' : 'size-unknown', scenarios, conditions: [], needs: ofSize };
  return {
    scenarios,
    // One that only some sizes meet is open, though each size settles it.
    conditions: failing(({ worst }) => worst < MET).map((one) =>
      one.state === 'unmet' ? { ...one, state: 'unknown' } : one,
    ),
    needs: [...openInputs(possible[0]!.verdict), ...ofSize],
  };
}
