import { estimate, type Estimate } from '../../estimate/estimate.js';
import { compareBills, type Comparison, isPricedIn } from '../../estimate/switching.js';
import type { Assessment } from '../assess.js';
import { type Field, withAnswers } from '../steps/rule.js';
import { SAME_PLAN, switchingRule, wouldSwitch } from '../steps/switching.js';

/** The answer to "will it be cheaper than now?". */
export interface Switching {
  /** The plans compared: those chosen, or else the only ones whose prices are known. */
  from?: string;
  to?: string;
  /** The plan stays as it is, so the discount is the whole difference. */
  staysOnPlan: boolean;
  comparison?: Comparison;
}

const only = <T>(items: T[]): T | undefined => (items.length === 1 ? items[0] : undefined);

function workOut(assessment: Assessment): Switching {
  const { setup, actual, offered } = assessment;
  const [fromField, toField] = switchingRule.fields(assessment, {});
  const chosen = offered.usage?.switching;
  const picked = (field: Field | undefined, plan: string | undefined): string | undefined =>
    field?.options!.find((option) => option === plan);
  const isPriced = (plan: string): boolean =>
    actual.likely.possibleMonths.some((month) => isPricedIn(setup.book, plan, month));
  const to = toField
    ? (picked(toField, chosen?.to) ?? only(toField.options!.filter(isPriced)))
    : (actual.input.answers?.plan as string | undefined);
  const usual = wouldSwitch(assessment)
    ? only(fromField?.options!.filter((plan) => plan !== to && isPriced(plan)) ?? [])
    : SAME_PLAN;
  const from = picked(fromField, chosen?.from) ?? usual;
  const staysOnPlan = from === SAME_PLAN || (from !== undefined && from === to);
  if (!from || !to || staysOnPlan) return { from, to, staysOnPlan };
  const onNewPlan = toField ? estimate(withAnswers(offered, { plan: to }), setup) : actual;
  return { from, to, staysOnPlan, comparison: compareBills(from, onNewPlan, offered.usage ?? {}, setup) };
}

const known = new WeakMap<Estimate, Switching>();

export function switchingOf(assessment: Assessment): Switching {
  if (!known.has(assessment.actual)) known.set(assessment.actual, workOut(assessment));
  return known.get(assessment.actual)!;
}
