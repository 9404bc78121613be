import { type Amount, exact } from '../../basics/money.js';
import { answerPath } from '../../format/input.js';
import type { Condition } from '../../format/program.js';
import { isPlanToChoose } from '../../format/questions.js';
import { answersIn, partsOf } from '../../format/walk.js';
import type { Assessment } from '../assess.js';
import { conditionsToMeet, judged, type Judged } from './offer.js';
import { keyOf, type Step } from '../state/step.js';
import { stepOfQuestion } from '../steps/rule-of.js';

/** What the result says first. */
export type Verdict =
  /** `step` is the answer to look at again. */
  | { kind: 'refused'; causes: Condition[]; step?: Step }
  /** The conditions are met, but under this "what if" no bill is discounted. */
  | { kind: 'nothing' }
  /** Under this "what if" the discount is taken back. */
  | { kind: 'repaid'; amount: Amount; isCertain: boolean }
  | {
      /** `switch` and `offer` need the customer to do something first: take another plan, or meet `toMeet`. */
      kind: 'qualifies' | 'if' | 'switch' | 'offer' | 'ask-retailer' | 'was-due';
      toMeet: Condition[];
      /** Left open by わからない. */
      toCheck: Condition[];
    };

const testsApplication = (condition: Condition): boolean =>
  condition.test === 'applied' || partsOf(condition).some(testsApplication);

function refusal(failed: Judged[], { entries, household }: Assessment): Verdict {
  const causes = failed.map(({ condition }) => condition);
  const given = causes
    .flatMap(answersIn)
    .map(stepOfQuestion)
    .find((step) => entries[keyOf(step)]?.answer);
  const isLate =
    causes.some(testsApplication) && (household.applied === false || household.input.answers?.appliedOn || !given);
  return { kind: 'refused', causes, step: isLate ? { kind: 'applied' } : given };
}

export function verdictOf(assessment: Assessment): Verdict {
  const { program, shown, unchanged, toChange, household, entries } = assessment;
  const { result, outlook, likely } = shown;
  const conditions = judged(program.conditions, result.conditions);
  if (!outlook)
    return refusal(
      conditions.filter(({ state }) => state === 'unmet'),
      assessment,
    );
  if (likely.clawback?.amount)
    return { kind: 'repaid', amount: likely.clawback.amount, isCertain: likely.clawback.certain };
  if (exact(outlook.total.high).isZero()) return { kind: 'nothing' };

  const isPast = result.phase === 'ended' || (result.phase === 'closed' && household.applied !== false);
  const isUndecided = !isPast && isPlanToChoose(program) && entries['answers.plan']?.answer === null;
  const changing = isUndecided ? [...toChange, 'plan'] : toChange;
  const isOpen = (id: string): boolean => result.missing.includes(answerPath(id)) && !changing.includes(id);
  const toCheck = conditions
    .filter(
      ({ condition, state }) =>
        state === 'unknown' &&
        (answersIn(condition).some(isOpen) || !answersIn(condition).some((id) => changing.includes(id))),
    )
    .map(({ condition }) => condition);
  const toMeet = unchanged ? conditionsToMeet(program, unchanged.result) : [];
  if (changing.length > 0) return { kind: changing.every((id) => id === 'plan') ? 'switch' : 'offer', toMeet, toCheck };
  if (result.eligibility === 'ask-retailer') return { kind: 'ask-retailer', toMeet, toCheck };
  return { kind: result.phase === 'ended' ? 'was-due' : toCheck.length > 0 ? 'if' : 'qualifies', toMeet, toCheck };
}
