import type { Day } from '../../basics/calendar.js';
import { phaseOf } from '../../engine/eligibility/phase.js';
import { givesAny } from '../../estimate/outlook.js';
import { clashOf } from '../../estimate/together/clashes.js';
import { together, type Together } from '../../estimate/together/together.js';
import type { Program } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { lacksCount } from '../../format/walk.js';
import { assess, type Assessment } from '../assess.js';
import { openSteps } from '../flow.js';
import { isShared } from '../state/entries.js';
import { type Context, dayFor, type Interview, isBegun } from '../state/state.js';
import { type Caution, claimsOf } from './claims.js';
import { isOverBeforeOpening } from './verdict.js';

export interface Combination extends Together {
  /** Those that could be had as well, once their own questions are answered. */
  unasked: Program[];
  /** Those that are left out for want of a count. */
  uncounted: Program[];
  /** Those that are counted, though a condition is still open. */
  unsure: Program[];
  /** Each program's cautions. The program on screen is left out, since its own result shows them. */
  cautions: Map<Program, Caution[]>;
}

const isOnOffer = (program: Program, day: Day): boolean => !['upcoming', 'ended'].includes(phaseOf(program, day));

/** One that is only shown as it was while open, or as it will be, goes with none of today's. */
const isRunning = (program: Program, interview: Interview, context: Context): boolean =>
  [dayFor(interview, program, context), context.day].every((day) => isOnOffer(program, day)) &&
  !interview.visits[program.id]?.isSample;

/** The other programs on offer that one household could have beside this one, or in its place. It costs no estimate. */
export const companionsOf = (program: Program, interview: Interview, context: Context): Program[] =>
  isRunning(program, interview, context)
    ? context.programs.filter(
        (other) =>
          other !== program &&
          isRunning(other, interview, context) &&
          isOnOffer(other, dayFor(interview, program, context)) &&
          (clashOf({ program }, { program: other }) ?? 'terms') === 'terms',
      )
    : [];

/** A discount with no end is counted for some years only, so a total that runs past them would leave some of it out. */
export const isWholeForItsSpan = ({ taken, months }: Together): boolean =>
  taken.every(
    ({ estimate: { reward, likely } }) =>
      reward || likely.ending !== 'never' || likely.months.at(-1)?.month === months.at(-1)?.month,
  );

/** It gives something, and not by a count that has yet to be given. */
export const canBeAdded = ({ program, actual }: Pick<Assessment, 'program' | 'actual'>): boolean =>
  givesAny(actual) && !lacksCount(program, actual.open) && !isOverBeforeOpening(program, actual);

/** What the household gets in all: beside `anchor`, or with none from everything on offer. */
export function combinationOf(interview: Interview, context: Context, anchor?: Program): Combination {
  const companions = anchor && companionsOf(anchor, interview, context);
  const possible = context.programs
    .filter((program) =>
      companions ? program === anchor || companions.includes(program) : isRunning(program, interview, context),
    )
    .map((program) => assess(interview, program, context))
    // A switch of plan that nobody has looked into is not something that the household gets.
    .filter(
      ({ visit, actual, toChange }) => !visit.refusal && actual.outlook && (isBegun(visit) || toChange.length === 0),
    );
  // Not knowing the bill only widens a figure, but an unasked condition could rule it out.
  const isDecided = (assessment: Assessment): boolean =>
    assessment.program === anchor ||
    !openSteps(assessment).some(
      (step) =>
        step.kind === 'applied' || (step.kind === 'answer' && !questionOf(assessment.program, step.id)!.isImplied),
    );
  return {
    ...together(
      possible
        .filter((one) => isDecided(one) && canBeAdded(one))
        .map(({ setup, offered, actual }) => ({ ...setup, household: offered, estimate: actual })),
      isShared,
    ),
    unsure: possible
      .filter((one) => !['qualifies', 'may-earn'].includes(claimsOf(one, context).verdict.kind))
      .map(({ program }) => program),
    uncounted: possible.filter(({ program, actual }) => lacksCount(program, actual.open)).map(({ program }) => program),
    cautions: new Map(
      possible
        .filter(({ program }) => program !== anchor)
        .map((one) => [one.program, claimsOf(one, context).cautions.filter(({ kind }) => kind !== 'not-with')]),
    ),
    unasked: possible.filter((assessment) => !isDecided(assessment)).map(({ program }) => program),
  };
}
