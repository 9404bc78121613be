import type { Condition, Program } from '../../format/program.js';
import { optionsOf, OTHER, questionOf } from '../../format/questions.js';
import { retailerKey } from '../../prices/retailer.js';
import type { Household } from '../household.js';

/** Why two programs cannot be had together. docs/programs.md says what each means. */
export type Clash = 'plans' | 'terms' | 'retailers' | 'answers';

interface Candidate {
  program: Program;
  household?: Household;
}

/** No household on an unlisted plan can meet it. */
function needsListedPlan(test: Condition): boolean {
  if (test.test === 'all') return test.of.some(needsListedPlan);
  if (test.test === 'any') return test.of.every(needsListedPlan);
  if (!('answer' in test) || test.answer !== 'plan') return false;
  return test.test !== 'one-of' || !test.values.includes(OTHER);
}

/** Undefined where it can be had on any plan. */
function plansFor({ program, household }: Candidate): unknown[] | undefined {
  const question = questionOf(program, 'plan');
  const plan = household?.input.answers?.plan;
  if (!question || question.isImplied) return undefined;
  if (plan && plan !== OTHER) return [plan];
  if (!program.conditions.some(needsListedPlan)) return undefined;
  return optionsOf(question).flatMap(({ value }) => (value === OTHER ? [] : value));
}

const isPublic = ({ discount }: Program): boolean => Boolean(discount.insideBill);

export const forbids = ({ notWith }: Program, other: Program): boolean =>
  notWith === 'all' ? !isPublic(other) : Boolean(notWith?.includes(other.id));

/** What the two programs themselves rule out, whatever the household's other answers. */
export function clashOf(a: Candidate, b: Candidate): Clash | undefined {
  const [ours, theirs] = [plansFor(a), plansFor(b)];
  if (ours && theirs && !ours.some((plan) => theirs.includes(plan))) return 'plans';
  if (forbids(a.program, b.program) || forbids(b.program, a.program)) return 'terms';
  const programs = [a.program, b.program];
  return !programs.some(isPublic) && new Set(programs.map(({ retailer }) => retailerKey(retailer))).size > 1
    ? 'retailers'
    : undefined;
}
