import type { Day } from '../../basics/calendar.js';
import type { ContractEvent, EventType } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { judge } from '../eligibility/conditions.js';
import { type Facts, UNMET } from '../eligibility/single-condition.js';

/** What the events do to a contract, apart from any reading day. */
export interface History {
  /** The contract at first (its `from` is empty), then after each change. */
  stages: { from: Day; facts: Facts }[];
  supplyEndsOn?: Day;
  cancelledOn?: Day;
  revokedOn?: Day;
  /** The day on which a change broke an ongoing condition. Changing back does not bring the discount back. */
  lapsesOn?: Day;
}

export function historyOf(program: Program, events: ContractEvent[], facts: Facts): History {
  const firstDayOf = (type: EventType): Day | undefined => events.find((event) => event.type === type)?.on;
  const stages: History['stages'] = [{ from: '', facts }];
  for (const { type, on, answers } of events) {
    if (type !== 'contract-change') continue;
    // Changes on one day are one change: nothing is billed between them.
    const before = stages.at(-1)!.from === on ? stages.pop()! : stages.at(-1)!;
    stages.push({ from: on, facts: { ...facts, answers: { ...before.facts.answers, ...answers } } });
  }
  const lapse = stages
    .slice(1)
    .find((stage) =>
      program.conditions.some((condition) => condition.ongoing && judge(condition, stage.facts).best === UNMET),
    );
  return {
    stages,
    supplyEndsOn: firstDayOf('supply-ends'),
    cancelledOn: firstDayOf('discount-cancelled'),
    revokedOn: firstDayOf('revoked'),
    lapsesOn: lapse?.from,
  };
}
