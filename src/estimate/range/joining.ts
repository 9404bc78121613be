import type { Day } from '../../basics/calendar.js';
import type { Basis } from '../basis.js';
import { aMonthAfter } from '../what-if.js';
import { type Case, caseOf, type Survey } from './cases.js';

const LABEL = { ja: '電気のご利用開始日', en: 'First day of supply' };

/**
 * Someone who is with another retailer gets nothing for the days before they join. Where a period's own dates could come
 * before that, these are the household at the earliest start and at the latest usual one. Otherwise it is the only case.
 */
export function joiningCases(household: Case, survey: Survey): [Case, ...Case[]] {
  const { program, usage } = survey;
  const { input, situation } = household;
  const { appliedOn } = situation.facts;
  // A change of retailer usually takes effect at the next meter reading.
  const latest = aMonthAfter(appliedOn);
  const mayJoinLate =
    usage.switching?.isFromElsewhere &&
    !program.discount.insideBill &&
    !situation.history.startsOn &&
    situation.settings.some(({ plan, span }) => plan.rule.kind !== 'relative' && span.from < latest);
  if (!mayJoinLate) return [household];
  const basis: Basis = ['usual-start', LABEL, appliedOn, 1];
  const from = (supplyStartsOn: Day): Case => caseOf({ ...input, supplyStartsOn }, survey, household, [basis], 'about');
  return [from(appliedOn), from(latest)];
}
