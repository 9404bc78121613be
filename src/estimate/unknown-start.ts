import type { Savings } from '../engine/discount/savings.js';
import { judge } from '../engine/eligibility/conditions.js';
import { MET } from '../engine/eligibility/single-condition.js';
import { situationOf } from '../engine/situation.js';
import type { Evaluation } from '../engine/result.js';
import type { Input } from '../format/input.js';
import type { Period, Program } from '../format/program.js';

interface Evaluated {
  input: Input;
  result: Evaluation;
}

/** The period counts from an application that was made on some unknown day of the window. */
export const countsFromUnknownDay = ({ input, result }: Evaluated): boolean =>
  Boolean(input.typicalAnswers?.appliedOn) &&
  !input.answers?.appliedOn &&
  result.periods.some(
    ({ rule, applies }) =>
      applies !== false &&
      rule.kind === 'relative' &&
      !input.answers?.[rule.startsOn ?? ''] &&
      !(rule.negotiable && input.agreedBills),
  );

/** Whether the period has to wait for something else to end. Undefined where it does not. */
export function waitOf(rule: Period, program: Program, { input, result }: Evaluated): 'sure' | 'possible' | undefined {
  if (rule.kind !== 'relative' || !rule.after || (rule.negotiable && input.agreedBills)) return undefined;
  const { answer, when } = rule.after;
  const endsOn = input.answers?.[answer] as string | undefined;
  if (endsOn === 'none' || (endsOn && input.answers?.appliedOn && endsOn < result.appliedOn)) return undefined;
  const prospect = when && judge(when, situationOf(program, input, result.appliedOn).facts);
  if (prospect && prospect.best < MET) return undefined;
  return endsOn || prospect?.worst === MET ? 'sure' : 'possible';
}

/** The same amounts, without the dates of the start that stood in for the unknown one. */
export const withoutDates = (savings: Savings): Savings => ({
  ...savings,
  period: null,
  fullPrice: null,
  monthsSettled: false,
  months: savings.months.map((row) => ({ ...row, from: null, to: null })),
});

/** No day can be named for the start, not even an earliest one that is of any use. */
export const isUnplaced = (program: Program, estimate: Evaluated): boolean =>
  countsFromUnknownDay(estimate) ||
  estimate.result.periods.some(
    ({ rule, applies }) =>
      applies !== false &&
      waitOf(rule, program, estimate) === 'sure' &&
      'after' in rule &&
      !estimate.input.answers?.[rule.after!.answer],
  );
