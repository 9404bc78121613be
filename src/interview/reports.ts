import type { Amount } from '../basics/money.js';
import type { Phase } from '../engine/eligibility/phase.js';
import type { Eligibility } from '../engine/result.js';
import type { Estimate } from '../estimate/estimate.js';
import { offeringsOf } from '../estimate/payment.js';
import type { Input } from '../format/input.js';
import type { Program } from '../format/program.js';
import { lacksCount } from '../format/walk.js';
import { assess, type Assessment } from './assess.js';
import { currentStep, openSteps, unfinishedForm } from './flow.js';
import { type Context, currentProgram, type Interview, isBegun, showsQuote } from './state/state.js';
import { claimsOf } from './verdict/claims.js';
import { hasFigure, type Verdict } from './verdict/verdict.js';

export interface ResultDetail {
  program: string;
  phase: Phase;
  eligibility: Eligibility;
  total: Amount | null;
  remaining: Amount | null;
  /** The verdict on screen. An `offer` is not yet eligible, and `if` names what it rests on. */
  shown: Verdict['kind'];
  /** The likely total on screen, before rounding. Null where the screen has none. */
  likely: Amount | null;
}

/** A program's card shows its result once its questions are done. */
export function isFinished(assessment: Assessment): boolean {
  const { visit } = assessment;
  return isBegun(visit) && !visit.refusal && Boolean(visit.isSettled || openSteps(assessment).length === 0);
}

function estimateOnShow(assessment: Assessment, isOpen: boolean, { isStaff }: Context): Estimate | undefined {
  // The host hears how things stand, and not what an offer would bring.
  const { visit, household, shown, unchanged = shown } = assessment;
  if (!isOpen) return !household.whatIf && isFinished(assessment) ? unchanged : undefined;
  const isCurrent = isStaff ? isBegun(visit) && !unfinishedForm(assessment) : !currentStep(assessment);
  return isCurrent && !visit.refusal ? unchanged : undefined;
}

/** The results that are on screen. */
export function resultsOnShow(interview: Interview, context: Context): ResultDetail[] {
  if (showsQuote(interview, context)) return [];
  const open = currentProgram(interview, context);
  return (open ? [open] : context.programs.filter(({ id }) => isBegun(interview.visits[id]))).flatMap((program) => {
    const assessment = assess(interview, program, context);
    const standing = estimateOnShow(assessment, program === open, context);
    if (!standing) return [];
    const { phase, eligibility, total, remaining } = standing.result;
    const { shown } = assessment;
    const { verdict } = claimsOf(assessment, context);
    const [lead] = hasFigure(verdict) && !lacksCount(program, shown.open) ? offeringsOf(program, shown) : [];
    const likely = lead?.outlook.total.likely ?? null;
    return { program: program.id, phase, eligibility, total, remaining, shown: verdict.kind, likely };
  });
}

/** By program, the input that each result was worked out from. */
export const inputsOf = (interview: Interview, context: Context): Record<string, Input> =>
  Object.fromEntries(
    context.peers
      .filter(({ id }) => isBegun(interview.visits[id]) && !interview.visits[id]!.refusal)
      .map((program) => {
        const { shown, unchanged = shown } = assess(interview, program, context);
        return [program.id, unchanged.input];
      }),
  );

/** The result on screen. Staff also print each other one that was answered, but never a sample among a customer's own. */
export function resultsToPrint(interview: Interview, context: Context): Assessment[] {
  const open = currentProgram(interview, context);
  if (!open) return [];
  const isOwn = ({ id }: Program): boolean => !interview.visits[id]?.isSample;
  return context.programs
    .filter(
      (one) => one === open || (context.isStaff && isOwn(open) && isOwn(one) && isBegun(interview.visits[one.id])),
    )
    .map((program) => assess(interview, program, context))
    .filter(
      (assessment) =>
        !assessment.visit.refusal && !(context.isStaff ? unfinishedForm(assessment) : currentStep(assessment)),
    );
}
