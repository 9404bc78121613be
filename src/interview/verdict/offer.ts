import { patched, unlessEmpty } from '../../basics/records.js';
import type { ConditionResult, ConditionState, Evaluation } from '../../engine/result.js';
import type { Household } from '../../estimate/household.js';
import type { Condition, Program } from '../../format/program.js';
import { partsOf } from '../../format/walk.js';
import { withInput } from '../steps/rule.js';

/** A condition as the program has it, with how it came out. */
export interface Judged {
  condition: Condition;
  state: ConditionState;
  parts: Judged[];
}

export const judged = (conditions: Condition[], results: ConditionResult[] = []): Judged[] =>
  conditions.map((condition, index) => ({
    condition,
    state: results[index]!.state,
    parts: judged(partsOf(condition), results[index]!.conditions),
  }));

/** The failed tests that the customer could meet, and that would then meet this condition. Undefined if there is no such way. */
function waysOut({ condition, state, parts }: Judged): Condition[] | undefined {
  if (state !== 'unmet') return [];
  if (condition.test === 'any') return parts.map(waysOut).find(Boolean);
  if (condition.test === 'all') return allWaysOut(parts);
  return condition.remedy && 'answer' in condition ? [condition] : undefined;
}

function allWaysOut(parts: Judged[]): Condition[] | undefined {
  const ways = parts.map(waysOut);
  return ways.includes(undefined) ? undefined : ways.flatMap((way) => way!);
}

/** What a household that is ruled out could do about it, while there is still time to apply. */
export function conditionsToMeet(program: Program, { phase, eligibility, conditions }: Evaluation): Condition[] {
  const isInTime = phase === 'open' || phase === 'upcoming';
  return (isInTime && eligibility === 'ineligible' && allWaysOut(judged(program.conditions, conditions))) || [];
}

export const answersToChange = (program: Program, result: Evaluation): string[] =>
  conditionsToMeet(program, result).flatMap((condition) => ('answer' in condition ? condition.answer : []));

export function withoutAnswers(household: Household, ids: string[]): Household {
  if (ids.length === 0) return household;
  const gone = Object.fromEntries(ids.map((id) => [id, undefined]));
  const { answers, typicalAnswers } = household.input;
  return withInput(household, {
    answers: patched(answers, gone),
    typicalAnswers: unlessEmpty(patched(typicalAnswers, gone)),
  });
}
