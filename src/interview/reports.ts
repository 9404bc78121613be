import type { Amount } from '../basics/money.js';
import type { Estimate } from '../billing/estimate.js';
import type { Phase } from '../engine/eligibility/phase.js';
import type { Eligibility } from '../engine/result.js';
import type { Input } from '../format/input.js';
import { assess, type Assessment } from './assess.js';
import { answeredCount, currentStep, openSteps, unfinishedForm } from './flow.js';
import { type Context, currentProgram, type Interview, isBegun } from './state.js';

export interface ResultDetail {
  program: string;
  phase: Phase;
  eligibility: Eligibility;
  total: Amount | null;
  remaining: Amount | null;
}

/** What the host is told. None carries an answer. */
export type Report =
  | { name: 'denki-started'; detail: { program: string } }
  | { name: 'denki-step'; detail: { program: string; step: number } }
  | { name: 'denki-result'; detail: ResultDetail };

/** What an action did that the host should hear of. */
export function reportsOf(before: Interview, after: Interview): Report[] {
  return Object.entries(after.visits).flatMap(([program, visit]) => {
    const old = before.customer === after.customer ? before.visits[program] : undefined;
    const reports: Report[] = [];
    if (visit.isStarted && !old?.isStarted) reports.push({ name: 'denki-started', detail: { program } });
    if (visit.trail.length > (old?.trail.length ?? 0))
      reports.push({ name: 'denki-step', detail: { program, step: answeredCount(visit) } });
    return reports;
  });
}

/** The estimate that a program's card shows, once its questions are done. */
export function outcomeOnCard(assessment: Assessment): Estimate | undefined {
  const { visit, actual } = assessment;
  return isBegun(visit) && !visit.refusal && (visit.isSettled || openSteps(assessment).length === 0)
    ? actual
    : undefined;
}

function estimateOnShow(assessment: Assessment, isOpen: boolean, { isStaff }: Context): Estimate | undefined {
  const { visit, shown, household } = assessment;
  if (!isOpen) return household.whatIf ? undefined : outcomeOnCard(assessment);
  const isCurrent = isStaff ? isBegun(visit) && !unfinishedForm(assessment) : !currentStep(assessment);
  return isCurrent && !visit.refusal ? shown : undefined;
}

/** The results that are on screen. */
export function resultsOnShow(interview: Interview, context: Context): ResultDetail[] {
  const open = currentProgram(interview, context);
  return (open ? [open] : context.programs.filter(({ id }) => isBegun(interview.visits[id]))).flatMap((program) => {
    const shown = estimateOnShow(assess(interview, program, context), program === open, context);
    if (!shown) return [];
    const { phase, eligibility, total, remaining } = shown.result;
    return { program: program.id, phase, eligibility, total, remaining };
  });
}

/** By program, the input that each result was worked out from. */
export const inputsOf = (interview: Interview, context: Context): Record<string, Input> =>
  Object.fromEntries(
    context.peers
      .filter(({ id }) => isBegun(interview.visits[id]) && !interview.visits[id]!.refusal)
      .map((program) => [program.id, assess(interview, program, context).shown.input]),
  );
