import { exact } from '../../basics/money.js';
import { patched } from '../../basics/records.js';
import { situationOf } from '../../engine/situation.js';
import type { Estimate } from '../../estimate/estimate.js';
import type { Household } from '../../estimate/household.js';
import { givesAny } from '../../estimate/outlook.js';
import { applicationTrials } from '../../estimate/range/past-application.js';
import { answerPath, type Answers } from '../../format/input.js';
import { hasEnd } from '../../format/period-length.js';
import type { Condition, Program, Question } from '../../format/program.js';
import { isPlanToChoose } from '../../format/questions.js';
import { answersBehind, answersIn, testsApplication } from '../../format/walk.js';
import type { Assessment } from '../assess.js';
import { keyOf, type Step } from '../state/step.js';
import { stepOfQuestion } from '../steps/rule-of.js';
import { isSetByRetailer } from './assumed.js';
import { assumesApplied, leftToMeet, withoutAssumedFailures } from './left-open.js';
import { type Judged, judged } from './offer.js';

/** Something that was taken for granted, and that the verdict rests on. */
export type Proviso = 'applied' | 'starts-in-time' | 'stayed';

/** A verdict with a figure. It is a plain yes only where all three lists are empty. */
export interface Prospect {
  /**
   * `offer` needs the customer to do something first. `was-due` is for a program that has ended. With `may-earn`, the
   * conditions are met but the amount may be nothing.
   */
  kind: 'qualifies' | 'may-earn' | 'if' | 'offer' | 'ask-retailer' | 'was-due';
  toMeet: Condition[];
  provisos: Proviso[];
  /** Left open by わからない, or by not knowing the day of applying. A group with no label is told by its parts. */
  toCheck: Condition[];
}

/** What the result says first. */
export type Verdict =
  /** `step` is the answer to look at again. */
  | { kind: 'refused'; causes: Condition[]; step?: Step }
  /** The conditions are met, but no bill gets anything. It is not certain where it rests on a guess. `zero` is an answer of 0 that the amount goes by. */
  | { kind: 'nothing'; isCertain: boolean; zero?: Question }
  /** Under this "what if" the discount is taken back. */
  | { kind: 'repaid'; isCertain: boolean }
  | Prospect;

export const hasFigure = (verdict: Verdict): verdict is Prospect => 'toCheck' in verdict;

export const isOfPlan = (condition: Condition): boolean => `${answersIn(condition)}` === 'plan';

/** They are with another retailer, and only public support is theirs wherever they are. */
export const mustJoin = ({ discount }: Program, { usage }: Household): boolean =>
  Boolean(usage?.switching?.isFromElsewhere) && !discount.insideBill;

/** The conditions that rule the household out. One that they could mend is no cause, where another is. */
function refusal(assessment: Assessment): Verdict {
  const { program, shown, entries, household } = assessment;
  const failed = withoutAssumedFailures(judged(program.conditions, shown.result.conditions), assessment).flatMap(
    ({ condition, state }) => (state === 'unmet' ? condition : []),
  );
  const lasting = shown.result.phase === 'ended' ? failed : failed.filter((condition) => !isOfPlan(condition));
  const causes = lasting.length > 0 ? lasting : failed;
  const given = causes
    .flatMap(answersIn)
    .map(stepOfQuestion)
    .find((step) => entries[keyOf(step)]?.answer);
  const isLate =
    causes.some(testsApplication) && (household.applied === false || household.input.answers?.appliedOn || !given);
  return { kind: 'refused', causes, step: isLate ? { kind: 'applied' } : given };
}

/** The outcome of each top-level condition at its worst, with these answers in place of the typical ones. */
function worstUnder({ setup, shown }: Assessment, typical: Answers): number[] {
  const input = { ...shown.input, typicalAnswers: patched(shown.input.typicalAnswers, typical) };
  return situationOf(setup.program, input, setup.asOf).verdict.parts.map(({ worst }) => worst);
}

/** What a yes would rest on: each assumption is taken away in turn, to see whether any condition then gives way. */
function doubtsIn(assessment: Assessment): { provisos: Proviso[]; open: Judged[] } {
  const { program, setup, shown, offered, assumed, toChange } = assessment;
  const granted = worstUnder(assessment, {});
  const weakens = (typical: Answers): boolean[] =>
    worstUnder(assessment, typical).map((worst, index) => worst < granted[index]!);
  const provisos = new Set<Proviso>();
  if (assumesApplied(assessment) && weakens({ appliedOn: undefined }).includes(true)) provisos.add('applied');
  for (const id of assumed)
    if (weakens({ [id]: undefined }).includes(true))
      provisos.add(isSetByRetailer(program, id) ? 'starts-in-time' : 'stayed');

  const days = offered.applied ? applicationTrials(program, situationOf(program, shown.input, setup.asOf)).values : [];
  const byDay = days.map((appliedOn) => weakens({ appliedOn }));
  const isOpen = (id: string): boolean => shown.result.missing.includes(answerPath(id)) && !toChange.includes(id);
  const open = judged(program.conditions, shown.result.conditions).filter(({ condition, state }, index) => {
    const reads = answersIn(condition);
    return state === 'unknown'
      ? reads.some(isOpen) || !reads.some((id) => toChange.includes(id))
      : byDay.some((weak) => weak[index]);
  });
  return { provisos: [...provisos], open };
}

/** An open answer or a guessed bill could leave no amount. */
const mayBeNothing = ({ shown }: Assessment): boolean =>
  [shown, ...shown.extras].every(({ outlook, totalIfPaid }) => exact((totalIfPaid ?? outlook!.total).low).isZero());

/** It counts from a day that the customer gave, and was over before the program opened. */
const isOverBeforeOpening = ({ window }: Program, { input, result }: Estimate): boolean =>
  !input.agreedBills &&
  result.periods.every(
    ({ rule, applies, to }) => applies === false || (rule.kind === 'relative' && hasEnd(rule) && to < window.from),
  );

export function verdictOf(assessment: Assessment): Verdict {
  const { program, shown, entries } = assessment;
  const { result, outlook, likely } = shown;
  if (!outlook) return refusal(assessment);
  if (likely.clawback?.amount) return { kind: 'repaid', isCertain: likely.clawback.certain };
  if (!givesAny(shown)) {
    // No bill makes anything of a rate times 0.
    const countsNone = program.discount.rules.every(({ times }) => times && shown.input.answers?.[times] === 0);
    const read = program.discount.rules.flatMap(answersBehind);
    const zero = program.questions.find(
      ({ id }) => read.includes(id) && /^0+(\.0*)?$/.test(`${shown.input.answers?.[id]}`),
    );
    return { kind: 'nothing', isCertain: shown.precision === 'exact' || countsNone, ...(zero && { zero }) };
  }
  if (isOverBeforeOpening(program, shown)) return { kind: 'nothing', isCertain: false };

  const { provisos, open } = doubtsIn(assessment);
  // Someone who has yet to choose a plan has something to do, and nothing to find out.
  const isUndecided =
    result.phase === 'open' && isPlanToChoose(program) && entries[answerPath('plan')]?.answer === null;
  const toChoose = isUndecided ? open.map(({ condition }) => condition).filter(isOfPlan) : [];
  const toCheck = open.flatMap((one) => (toChoose.includes(one.condition) ? [] : leftToMeet(one, assessment)));
  const toMeet = [...assessment.toMeet, ...toChoose];
  const isSure = result.eligibility === 'eligible' && provisos.length + toCheck.length === 0;
  const joins =
    mustJoin(program, assessment.household) &&
    result.eligibility !== 'ask-retailer' &&
    (result.phase === 'open' || result.phase === 'upcoming');
  const kind =
    toMeet.length > 0 || joins
      ? 'offer'
      : result.eligibility === 'ask-retailer'
        ? 'ask-retailer'
        : result.phase === 'ended'
          ? 'was-due'
          : isSure
            ? mayBeNothing(assessment)
              ? 'may-earn'
              : 'qualifies'
            : 'if';
  return { kind, toMeet, provisos, toCheck };
}
