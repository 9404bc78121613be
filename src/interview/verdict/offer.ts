import { patched, unlessEmpty } from '../../basics/records.js';
import { judge } from '../../engine/eligibility/conditions.js';
import { MET } from '../../engine/eligibility/single-condition.js';
import type { ConditionResult, ConditionState } from '../../engine/result.js';
import { situationOf } from '../../engine/situation.js';
import type { Estimate } from '../../estimate/estimate.js';
import type { Household, Setup } from '../../estimate/household.js';
import type { Answers } from '../../format/input.js';
import type { Condition, Program } from '../../format/program.js';
import { OTHER, questionOf } from '../../format/questions.js';
import { answersIn, partsOf } from '../../format/walk.js';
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

/** Anyone can take another plan, whether or not the program says so. */
const isRemediable = (condition: Condition): boolean =>
  'answer' in condition && Boolean(condition.remedy ?? condition.answer === 'plan');

/** The failed tests that the customer could meet, and that would then meet this condition. Undefined if there is no such way. */
function waysOut({ condition, state, parts }: Judged, isOpen: (when: Condition) => boolean): Condition[] | undefined {
  if (state !== 'unmet') return [];
  if (condition.test === 'any') return parts.map((part) => waysOut(part, isOpen)).find(Boolean);
  if (condition.test === 'all') return allWaysOut(parts, isOpen);
  return isRemediable(condition) && (!condition.remedyWhen || isOpen(condition.remedyWhen)) ? [condition] : undefined;
}

function allWaysOut(parts: Judged[], isOpen: (when: Condition) => boolean): Condition[] | undefined {
  const ways = parts.map((part) => waysOut(part, isOpen));
  return ways.includes(undefined) ? undefined : ways.flatMap((way) => way!);
}

export interface Remedies {
  /** What a household that is ruled out could do about it, while there is still time to apply. */
  toMeet: Condition[];
  /** Where there is no offer yet: the ids of the answers that could open one. */
  waitsFor: string[];
}

export function offerFor({ program, asOf }: Setup, { input, result }: Estimate): Remedies {
  const { phase, eligibility, conditions } = result;
  if (eligibility !== 'ineligible' || (phase !== 'open' && phase !== 'upcoming')) return { toMeet: [], waitsFor: [] };
  const { facts } = situationOf(program, input, asOf);
  const ways = (bound: 'worst' | 'best'): Condition[] | undefined =>
    allWaysOut(judged(program.conditions, conditions), (when) => judge(when, facts)[bound] === MET);
  const toMeet = ways('worst');
  const waitsFor = toMeet
    ? []
    : (ways('best') ?? []).flatMap(({ remedyWhen }) => (remedyWhen ? answersIn(remedyWhen) : []));
  return { toMeet: toMeet ?? [], waitsFor: waitsFor.filter((id) => facts.answers[id] === undefined) };
}

export const answersToChange = (toMeet: Condition[]): string[] => toMeet.flatMap(answersIn);

/** The household once it has met these tests: with the answer that does so where there is just one, and otherwise with none. */
export function supposing(household: Household, toMeet: Condition[], program: Program): Household {
  const { answers, typicalAnswers } = household.input;
  const to = household.usage?.switching?.to;
  const changes: Answers = {};
  for (const test of toMeet) {
    if (!('answer' in test)) continue;
    const isSingle =
      test.test === 'one-of' && test.values.length === 1 && questionOf(program, test.answer)!.type !== 'choices';
    changes[test.answer] = test.test === 'is' ? test.value : isSingle ? test.values[0] : undefined;
  }
  // The plan that they will take, where they have named one and are on none that is listed.
  const isLeaving = answers?.plan === OTHER || 'plan' in changes;
  if (isLeaving && (to || questionOf(program, 'plan')?.isImplied)) changes.plan = to;
  if (!unlessEmpty(changes)) return household;
  const gone = Object.fromEntries(Object.keys(changes).map((id) => [id, undefined]));
  return withInput(household, {
    answers: patched(answers, changes),
    typicalAnswers: unlessEmpty(patched(typicalAnswers, gone)),
  });
}
