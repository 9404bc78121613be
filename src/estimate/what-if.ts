import { addMonths, type Day, dayIn, dayOfMonth, type Month } from '../basics/calendar.js';
import { exact, toAmount } from '../basics/money.js';
import { readingOnOrAfter } from '../basics/reading-days.js';
import { patched } from '../basics/records.js';
import { applicationDay, statedApplicationDay } from '../engine/eligibility/phase.js';
import { situationOf } from '../engine/situation.js';
import type { Bill } from '../format/bill.js';
import type { Answers, ContractEvent, EventType, Input } from '../format/input.js';
import type { Program } from '../format/program.js';
import type { ContractSize } from '../prices/metered-use.js';

export type WhatIf =
  | { kind: Exclude<EventType, 'contract-change'>; on: Day }
  | { kind: 'contract-change'; on: Day; answers: Answers; size?: ContractSize }
  | { kind: 'month-later' }
  | { kind: 'no-use'; month: Month };

export const aMonthAfter = (day: Day): Day => dayIn(addMonths(day, 1), dayOfMonth(day));

/** One who has yet to apply, and plans to leave before the last discounted bill closes, does not mean to stay. */
function withoutMeaningToStay(input: Input, leavesOn: Day, program: Program, asOf: Day): Input {
  const pledges = program.questions.filter((question) => 'meansToStay' in question && question.meansToStay);
  const { facts, settings } = situationOf(program, input, asOf);
  // Once the discount has begun, nobody is still an applicant.
  const hasBegun = settings.some(({ span }) => span.from <= asOf);
  if (pledges.length === 0 || hasBegun || (statedApplicationDay(program, facts.answers) ?? asOf) < asOf) return input;
  const isEarly = settings.map(({ span, readingIn }) => leavesOn < readingOnOrAfter(span.until, readingIn));
  if (!isEarly.includes(true)) return input;
  // Where it hangs on the reading day, a yes becomes an open question.
  const isSure = !isEarly.includes(false);
  const changes = Object.fromEntries(
    pledges.map(({ id }) => [id, isSure || facts.answers[id] === false ? false : undefined]),
  );
  return { ...input, answers: patched(input.answers, changes) };
}

/** The input with a "what if" in its dates and answers. A month with no use changes only a bill. */
export function withWhatIf(whatIf: WhatIf, input: Input, program: Program, asOf: Day, hasApplied?: boolean): Input {
  if (whatIf.kind === 'no-use') return input;
  if (whatIf.kind === 'month-later') {
    const appliedOn = applicationDay(program, { ...input.typicalAnswers, ...input.answers }, asOf);
    const answers: Answers = { ...input.answers, appliedOn: aMonthAfter(appliedOn) };
    const linked = program.window.defaultsTo;
    if (linked && answers[linked] && answers[linked] !== 'none') answers[linked] = aMonthAfter(answers[linked] as Day);
    return { ...input, answers };
  }
  const event: ContractEvent = {
    type: whatIf.kind,
    on: whatIf.on,
    ...('answers' in whatIf && { answers: whatIf.answers }),
  };
  const isMove = whatIf.kind === 'supply-ends';
  const before = isMove && !hasApplied ? withoutMeaningToStay(input, whatIf.on, program, asOf) : input;
  return { ...before, events: [...(input.events ?? []), isMove ? { ...event, supposed: true } : event] };
}

/** A bill as it would be with no use. */
export function idleBill(usual: Bill, isHalved: boolean): Bill {
  if (!usual.basic) return { kwh: '0' };
  if (usual.kwh && exact(usual.kwh).isZero()) return usual;
  const basic = toAmount(
    exact(usual.basic)
      .div(isHalved ? 2 : 1)
      .toDecimalPlaces(6),
  );
  return {
    ...usual,
    kwh: '0',
    basic,
    energy: '0',
    fuelAdjustment: '0',
    islandAdjustment: '0',
    premium: '0',
    surcharge: '0',
  };
}
