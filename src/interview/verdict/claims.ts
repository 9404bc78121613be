import type { Day } from '../../basics/calendar.js';
import { remembering } from '../../basics/records.js';
import { phaseOf } from '../../engine/eligibility/phase.js';
import { MET } from '../../engine/eligibility/single-condition.js';
import { situationOf } from '../../engine/situation.js';
import type { Program } from '../../format/program.js';
import type { Assessment } from '../assess.js';
import type { Context } from '../state/state.js';
import { type Caution, cautionsOf } from './cautions.js';
import type { LookBack } from './look-back.js';
import { wouldChangePlan } from './plan-change.js';
import { hasFigure, type Verdict, verdictOf } from './verdict.js';

/** All that may be said of one program. The screen, the tablet's bar, the live region, the cards and the sheet only word it. */
export interface Claims {
  verdict: Verdict;
  cautions: Caution[];
  /** What is left to do about applying. */
  application: 'now' | 'later' | 'made' | 'needless' | 'closed';
  /** They would change plan for it, and the plan may cost more than the discount saves. */
  mayBeDearer: boolean;
  lookBack?: LookBack;
}

function applicationOn(program: Program, day: Day): Claims['application'] {
  const phase = phaseOf(program, day);
  return phase === 'open' ? 'now' : phase === 'upcoming' ? 'later' : 'closed';
}

function applicationOf({ program, setup, household, actual }: Assessment): Claims['application'] {
  const { appliedOn } = actual.result;
  // A route that needs no application is met however late one would be.
  const late = { ...actual.input, answers: { ...actual.input.answers, appliedOn: '2199-01-01' } };
  if (program.window.automatic || (program.window.to && situationOf(program, late, setup.asOf).verdict.worst === MET))
    return 'needless';
  if (household.applied || (household.input.answers?.appliedOn && appliedOn < setup.asOf)) return 'made';
  return applicationOn(program, setup.asOf);
}

const claimsBeside = remembering((assessment: Assessment) => {
  const verdict = verdictOf(assessment);
  return { verdict, application: applicationOf(assessment) };
});

export interface ClaimContext extends Context {
  /** Its code is fetched once a bill is given. */
  lookBackOf?: (assessment: Assessment) => LookBack | undefined;
}

export function claimsOf(assessment: Assessment, { programs, day, lookBackOf }: ClaimContext): Claims {
  const claims = claimsBeside(assessment);
  const canCost = hasFigure(claims.verdict) && assessment.actual.result.phase !== 'ended';
  // A result can be as of another day, but one can only apply on the page's.
  const isToMake = ['now', 'later'].includes(claims.application);
  return {
    ...claims,
    application: isToMake ? applicationOn(assessment.program, day) : claims.application,
    mayBeDearer: canCost && wouldChangePlan(assessment),
    lookBack: lookBackOf?.(assessment),
    cautions: canCost
      ? cautionsOf(
          assessment.program,
          assessment.actual.result.notes,
          programs.filter((other) => other === assessment.program || phaseOf(other, assessment.setup.asOf) !== 'ended'),
        )
      : [],
  };
}
