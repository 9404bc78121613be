import type { Day } from '../../basics/calendar.js';
import { textIn } from '../../basics/language.js';
import { remembering } from '../../basics/records.js';
import { phaseOf } from '../../engine/eligibility/phase.js';
import { MET } from '../../engine/eligibility/single-condition.js';
import type { Remark } from '../../engine/result.js';
import { situationOf } from '../../engine/situation.js';
import { forbids } from '../../estimate/together/clashes.js';
import type { Program } from '../../format/program.js';
import type { Assessment } from '../assess.js';
import type { Context } from '../state/state.js';
import type { LookBack } from './look-back.js';
import { wouldChangePlan } from './plan-change.js';
import { hasFigure, type Verdict, verdictOf } from './verdict.js';

/** What can cost the customer money or the discount. */
export type Caution =
  | { kind: 'note'; remark: Remark }
  | { kind: 'repayment'; isCertain: boolean }
  /** With no programs, it goes with no other. */
  | { kind: 'not-with'; programs: Program[] };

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

/** A sentence that has the discount paid back on being revoked. In any doubt, the repayment is said twice. */
const SAYS_REPAYMENT = /(取り?消|虚偽)[^。]*返[金還](?![^。]*(不要|ません|ない|なし))/;

export function cautionsOf(program: Program, applying: Remark[], peers: readonly Program[]): Caution[] {
  const notes = applying.filter(({ caution }) => caution);
  const clawback = program.events?.revoked?.clawback;
  const rivals = peers.filter(
    (other) => other.id !== program.id && (forbids(program, other) || forbids(other, program)),
  );
  const cautions: Caution[] = notes.map((remark) => ({ kind: 'note', remark }));
  if (clawback && !notes.some(({ text }) => SAYS_REPAYMENT.test(textIn(text, 'ja'))))
    cautions.push({ kind: 'repayment', isCertain: clawback === 'certain' });
  if (program.notWith === 'all' || rivals.length > 0)
    cautions.push({ kind: 'not-with', programs: program.notWith === 'all' ? [] : rivals });
  return cautions;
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
