import { addMonths, type Day, dayIn, dayOfMonth, type Month } from '../basics/calendar.js';
import { exact, toAmount } from '../basics/money.js';
import { billFor, withBillFor } from '../engine/discount/bill-discount.js';
import type { Remark } from '../engine/result.js';
import type { Bill } from '../format/bill.js';
import type { Answers, EventType, Input } from '../format/input.js';
import type { Program } from '../format/program.js';
import { basis } from './basis.js';
import type { ContractSize } from './prices/metered-use.js';

export type WhatIf =
  | { kind: Exclude<EventType, 'contract-change'>; on: Day }
  | { kind: 'contract-change'; on: Day; answers: Answers; size?: ContractSize }
  | { kind: 'month-later' }
  | { kind: 'no-use'; month: Month };

const aMonthAfter = (day: Day): Day => dayIn(addMonths(day, 1), dayOfMonth(day));

/** The part of a "what if" that moves dates. It comes before bills are estimated, since it decides their months. */
export function withDatesOf(whatIf: WhatIf, input: Input, program: Program, appliedOn: Day): Input {
  if (whatIf.kind === 'no-use') return input;
  if (whatIf.kind !== 'month-later') {
    const event = { type: whatIf.kind, on: whatIf.on, ...('answers' in whatIf && { answers: whatIf.answers }) };
    return { ...input, events: [...(input.events ?? []), event] };
  }
  const answers: Answers = { ...input.answers, appliedOn: aMonthAfter(appliedOn) };
  const linked = program.window.defaultsTo;
  if (linked && answers[linked] && answers[linked] !== 'none') answers[linked] = aMonthAfter(answers[linked] as Day);
  return { ...input, answers };
}

function idleBill(usual: Bill | undefined, remarks: Remark[]): Bill {
  if (!usual?.basic) return { kwh: '0' };
  // A bill worked back from its total has no basic charge of its own.
  if (exact(usual.basic).isZero()) {
    remarks.push(basis('basic-unknown'));
    return { kwh: '0' };
  }
  if (usual.kwh && exact(usual.kwh).isZero()) return usual;
  remarks.push(basis('half-basic'));
  const basic = toAmount(exact(usual.basic).div(2).toDecimalPlaces(6));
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

/** The part of a "what if" that changes bills, once they are estimated. */
export function withBillsOf(whatIf: WhatIf, input: Input, remarks: Remark[]): Input {
  if (whatIf.kind === 'no-use') {
    return withBillFor(whatIf.month, input, idleBill(billFor(whatIf.month, input).bill, remarks));
  }
  const endsOfSupply = input.events?.filter(({ type }) => type === 'supply-ends');
  if (whatIf.kind !== 'supply-ends' || endsOfSupply?.length !== 1) return input;
  // The actual bills knew nothing of this move, so each stands for a whole period and is not yet prorated.
  const { bills, ...rest } = input;
  return bills ? { ...rest, typicalBills: { ...rest.typicalBills, ...bills } } : input;
}
