import { isDay } from '../../basics/calendar.js';
import { answerPath } from '../../format/input.js';
import type { Condition } from '../../format/program.js';
import { isGroup } from '../../format/walk.js';
import type { Assessment } from '../assess.js';
import type { Judged } from './offer.js';

/** They are taken to have applied in time, and have not said so. */
export const assumesApplied = ({ offered, entries }: Assessment): boolean =>
  Boolean(offered.applied) && !entries[answerPath('appliedOn')]?.answer;

/** A limit on the start of supply that is met only because no day was given. It is no reason, for or against. */
export const isUntested = ({ condition, state }: Judged, { shown: { input } }: Assessment): boolean =>
  condition.test === 'date' &&
  Boolean(condition.ifKnown) &&
  state === 'met' &&
  !isDay(`${input.answers?.[condition.answer] ?? input.supplyStartsOn}`);

export const isTakenForGranted = (condition: Condition, assessment: Assessment): boolean =>
  'answer' in condition
    ? assessment.assumed.includes(condition.answer)
    : condition.test === 'applied' && assumesApplied(assessment);

/** An answer that was never asked for is no reason to refuse, where they gave one that is. */
export function withoutAssumedFailures(all: Judged[], { assumed }: Assessment): Judged[] {
  const told = all.filter(
    ({ condition, state }) => !(state === 'unmet' && 'answer' in condition && assumed.includes(condition.answer)),
  );
  return told.some(({ state }) => state === 'unmet') ? told : all;
}

/**
 * What is left to meet of an open condition. A group's own label would offer a route that is ruled out or late, or
 * hide an assumption, so such a group loses its label and keeps only the parts that are not settled.
 */
export function leftToMeet(one: Judged, assessment: Assessment, isPart = false): Condition {
  const { condition, state, parts } = one;
  const isPlainlyMet = (part: Judged): boolean =>
    part.state === 'met' &&
    !isTakenForGranted(part.condition, assessment) &&
    (part.condition.test === 'any' ? part.parts.some(isPlainlyMet) : part.parts.every(isPlainlyMet));
  const isUntouched = (part: Judged): boolean =>
    isPlainlyMet(part) ||
    (part.state === 'unknown' && !isTakenForGranted(part.condition, assessment) && part.parts.every(isUntouched));
  const left = parts.filter((part) => part.state !== 'unmet' && !isPlainlyMet(part));
  const hasRoutes = !isPart && condition.test === 'any' && parts.some((part) => isGroup(part.condition));
  const isSpeltOut = hasRoutes || !isUntouched(one) || (isPart && condition.test === 'all');
  return isGroup(condition) && isSpeltOut && (isPart || state === 'unknown') && left[0]
    ? { test: condition.test, of: left.map((part) => leftToMeet(part, assessment, true)) }
    : condition;
}
