import { answerPath } from '../../format/input.js';
import type { Condition } from '../../format/program.js';
import { isGroup } from '../../format/walk.js';
import type { Assessment } from '../assess.js';
import type { Judged } from './offer.js';

/** They are taken to have applied in time, and have not said so. */
export const assumesApplied = ({ offered, entries }: Assessment): boolean =>
  Boolean(offered.applied) && !entries[answerPath('appliedOn')]?.answer;

export const isTakenForGranted = (condition: Condition, assessment: Assessment): boolean =>
  'answer' in condition
    ? assessment.assumed.includes(condition.answer)
    : condition.test === 'applied' && assumesApplied(assessment);

/**
 * What is left to meet of an open condition. A group's own label would offer a route that is ruled out, or hide an
 * assumption, so such a group loses its label and keeps only the parts that are not settled.
 */
export function leftToMeet(one: Judged, assessment: Assessment, isPart = false): Condition {
  const { condition, state, parts } = one;
  const hasAssumption = (part: Judged): boolean =>
    isTakenForGranted(part.condition, assessment) || part.parts.some(hasAssumption);
  const hasRefusal = (part: Judged): boolean => part.state === 'unmet' || part.parts.some(hasRefusal);
  const left = parts.filter((part) => part.state !== 'unmet' && (part.state !== 'met' || hasAssumption(part)));
  const isSpeltOut = hasAssumption(one) || hasRefusal(one) || (isPart && condition.test === 'all');
  return isGroup(condition) && isSpeltOut && (isPart || state === 'unknown') && left[0]
    ? { test: condition.test, of: left.map((part) => leftToMeet(part, assessment, true)) }
    : condition;
}
