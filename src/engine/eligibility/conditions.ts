import type { Condition } from '../../format/program.js';
import { isGroup } from '../../format/walk.js';
import type { ConditionResult, ConditionState } from '../result.js';
import { type Facts, MET, type Prospect, runTest, UNMET } from './single-condition.js';

export interface Judgement extends Prospect {
  condition: Condition;
  parts: Judgement[];
}

const NO_PARTS: Judgement[] = [];

/** Judges every part: it does not stop at the first failure. */
export function judge(condition: Condition, facts: Facts): Judgement {
  if (!isGroup(condition)) {
    const { worst, best, needs } = runTest(condition, facts);
    return { worst, best, needs, condition, parts: NO_PARTS };
  }
  const parts = condition.of.map((part) => judge(part, facts));
  const combine = condition.test === 'all' ? Math.min : Math.max;
  let worst = condition.test === 'all' ? MET : UNMET;
  let best = worst;
  for (const part of parts) {
    worst = combine(worst, part.worst);
    best = combine(best, part.best);
  }
  return { worst, best, needs: [], condition, parts };
}

/**
 * The inputs that can still move the outcome. `floor` and `ceiling` are what the rest of the tree already guarantees:
 * a part that can only move outside them changes nothing, so its question is not worth asking.
 */
export function openInputs(judgement: Judgement, floor = UNMET, ceiling = MET): string[] {
  const low = Math.max(floor, judgement.worst);
  const high = Math.min(ceiling, judgement.best);
  if (low >= high) return [];
  return [...judgement.needs, ...judgement.parts.flatMap((part) => openInputs(part, low, high))];
}

export const stateOf = ({ worst, best }: Prospect): ConditionState =>
  worst === best ? (['unmet', 'ask-retailer', 'met'] as const)[best]! : 'unknown';

export function describeCondition(judgement: Judgement, parentClause?: string): ConditionResult {
  const { condition, parts } = judgement;
  const { clause = parentClause, label = '', remedy } = condition;
  const result: ConditionResult = { label, state: stateOf(judgement) };
  if (clause) result.clause = clause;
  if (remedy) result.remedy = remedy;
  if (isGroup(condition)) {
    result.needs = condition.test;
    result.conditions = parts.map((part) => describeCondition(part, clause));
  }
  return result;
}

/** True where something was, or may be, done after its deadline. */
export const hasLatePart = ({ condition, best, parts }: Judgement): boolean =>
  (best < MET && (condition.test === 'applied' || condition.test === 'by-period-start')) || parts.some(hasLatePart);

/** Under "all", a later part waits for the earlier ones: the area is no use until the prefecture is known. */
function firstInputs(judgement: Judgement): string[] {
  if (judgement.best < MET || judgement.worst === MET) return [];
  const open = judgement.parts.map(firstInputs).filter((inputs) => inputs.length > 0);
  return [...judgement.needs, ...(judgement.condition.test === 'all' ? open.slice(0, 1) : open).flat()];
}

export interface Selection<T> {
  /** In order. With `needs` empty there is one, or none. */
  candidates: T[];
  needs: string[];
  /** The last candidate holds for certain, so one of them applies. */
  isSure?: boolean;
}

/** The first item whose `when` holds, or every item that might turn out to be that one. */
export function select<T extends { when?: Condition }>(items: readonly T[], facts: Facts): Selection<T> {
  const selection: Selection<T> = { candidates: [], needs: [] };
  for (const item of items) {
    const judgement = item.when && judge(item.when, facts);
    if (judgement && judgement.best < MET) continue;
    selection.candidates.push(item);
    selection.isSure = !judgement || judgement.worst === MET;
    if (selection.isSure) break;
    selection.needs.push(...firstInputs(judgement!));
  }
  if (selection.needs.length > 1) selection.needs = [...new Set(selection.needs)];
  return selection;
}
