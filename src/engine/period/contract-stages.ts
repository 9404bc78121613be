import { type Day, later, type Month } from '../../basics/calendar.js';
import type { Answers, EventType } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { tidyInput, type TidyInput } from '../../format/tidy-input.js';
import { judge } from '../eligibility/conditions.js';
import { type Facts, MET, UNMET } from '../eligibility/single-condition.js';

export interface Stage {
  from: Day;
  facts: Facts;
  /** What the facts become from a bill month on, latest first. */
  revisions: { month: Month; facts: Facts }[];
}

/** What the events do to a contract, apart from any reading day. */
export interface History {
  /** The contract at first (its `from` is empty), then after each change. */
  stages: Stage[];
  /** The first day with both the supply and the plan. Empty where no answer gives one, as is `supplyStartsOn`. */
  startsOn: Day;
  supplyStartsOn: Day;
  supplyEndsOn?: Day;
  /** The first end of supply that is not `supposed`. Only that one has cut an actual bill short. */
  billingEndsOn?: Day;
  cancelledOn?: Day;
  revokedOn?: Day;
  /** The day on which a change broke an ongoing condition. Changing back does not bring the discount back. */
  lapsesOn?: Day;
}

export const factsOnBill = ({ facts, revisions }: Stage, month: Month): Facts =>
  revisions.find((revision) => revision.month <= month)?.facts ?? facts;

const changed = (facts: Facts, answers?: Answers): Facts => ({ ...facts, answers: { ...facts.answers, ...answers } });

function revisionsOf(program: Program, first: Facts, answersFromBill?: Record<Month, Answers>): Stage['revisions'] {
  if (!answersFromBill) return [];
  let facts = first;
  return Object.keys(answersFromBill)
    .sort()
    .map((month) => {
      facts = changed(facts, tidyInput(program, { answers: answersFromBill[month] }).answers);
      return { month, facts };
    })
    .reverse();
}

/** When the supply and the plan start. It ignores `typicalAnswers`, whose dates are not real ones. */
function startsOf(
  { questions }: Program,
  { answers, supplyStartsOn = '' }: TidyInput,
  facts: Facts,
): Pick<History, 'startsOn' | 'supplyStartsOn'> {
  const starts = { startsOn: '', supplyStartsOn: '' };
  for (const question of questions) {
    const day = answers[question.id] as Day | undefined;
    if (question.type !== 'date' || !question.starts || !day || day === 'none') continue;
    starts.startsOn = later(starts.startsOn, day);
    if (question.starts === 'supply' || (question.newSupplyWhen && judge(question.newSupplyWhen, facts).worst === MET))
      starts.supplyStartsOn = later(starts.supplyStartsOn, day);
  }
  return starts.startsOn ? starts : { startsOn: supplyStartsOn, supplyStartsOn };
}

export function historyOf(program: Program, input: TidyInput, facts: Facts): History {
  const { events } = input;
  const firstDayOf = (type: EventType): Day | undefined => events.find((event) => event.type === type)?.on;
  const stages: Stage[] = [{ from: '', facts, revisions: revisionsOf(program, facts, input.answersFromBill) }];
  for (const { type, on, answers, answersFromBill } of events) {
    if (type !== 'contract-change') continue;
    // Changes on one day are one change: nothing is billed between them.
    const before = stages.at(-1)!.from === on ? stages.pop()! : stages.at(-1)!;
    const after = changed(before.facts, answers);
    const revisions = answersFromBill
      ? revisionsOf(program, after, answersFromBill)
      : before.revisions.map((revision) => ({ ...revision, facts: changed(revision.facts, answers) }));
    stages.push({ from: on, facts: after, revisions });
  }
  const lapse = stages
    .slice(1)
    .find((stage) =>
      program.conditions.some((condition) => condition.ongoing && judge(condition, stage.facts).best === UNMET),
    );
  const { startsOn, supplyStartsOn } = startsOf(program, input, facts);
  return {
    stages,
    startsOn,
    supplyStartsOn,
    supplyEndsOn: firstDayOf('supply-ends'),
    billingEndsOn: events.find(({ type, supposed }) => type === 'supply-ends' && !supposed)?.on,
    cancelledOn: firstDayOf('discount-cancelled'),
    revokedOn: firstDayOf('revoked'),
    lapsesOn: lapse?.from,
  };
}
