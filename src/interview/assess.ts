import { type Day, isDay } from '../basics/calendar.js';
import { jsonOf, remembering } from '../basics/records.js';
import { estimate, type Estimate } from '../estimate/estimate.js';
import type { Household, Setup } from '../estimate/household.js';
import { answerPath } from '../format/input.js';
import type { Condition, Program } from '../format/program.js';
import { startsSupply } from '../format/questions.js';
import type { PriceBook } from '../prices/price-book.js';
import { retailerKey } from '../prices/retailer.js';
import { type Gathered, householdOf } from './household.js';
import { bookOf } from './prices.js';
import { entriesFor } from './state/entries.js';
import { type Context, dayFor, type Entries, type Interview, type Values, type Visit, visitOf } from './state/state.js';
import type { Step } from './state/step.js';
import { ruleOf } from './steps/rule-of.js';
import { type Field, type Situation, withInput } from './steps/rule.js';
import { whatIfFields } from './steps/what-if-fields.js';
import { canSuppose } from './steps/what-if.js';
import { withAssumptions } from './verdict/assumed.js';
import { answersToChange, offerFor, supposing } from './verdict/offer.js';

/** One program worked out for the customer. */
export interface Assessment extends Situation, Gathered {
  program: Program;
  visit: Visit;
  entries: Entries;
  /** The ids of the questions that were not asked, since their answer is taken for granted. */
  assumed: string[];
  /** Where the customer is ruled out only by what they can change, `actual` supposes that they change it. This is the estimate without that change. */
  unchanged?: Estimate;
  /** The tests that they would have to meet, and the ids of the answers that would have to change. */
  toMeet: Condition[];
  toChange: string[];
  /** The ids of the answers that could turn a refusal into an offer. */
  waitsFor: string[];
  /** The household behind `actual`. */
  offered: Household;
  /** `actual` with the "what if". */
  shown: Estimate;
  fieldsOf: (step: Step, held: Values) => Field[];
}

function fieldsOf(this: Assessment, step: Step, held: Values): Field[] {
  if (step.kind === 'whatIf') return whatIfFields(step.of, this, held);
  return ruleOf(step, this.setup)?.fields(this, held) ?? [];
}

/** The actual estimate, an offer and a "what if", each as it is and as it was a keystroke ago. */
const ESTIMATES_KEPT = 6;

interface Memory {
  book: PriceBook;
  estimates: Map<string, Estimate>;
  assessments: WeakMap<Visit, { facts: Entries; supplyFrom?: Day; assessment: Assessment }>;
}

// By customer, so that a wipe takes it all away.
const memories = new WeakMap<object, WeakMap<Program, Memory>>();

function memoryOf({ customer }: Interview, program: Program, book: PriceBook): Memory {
  if (!memories.has(customer)) memories.set(customer, new WeakMap());
  const byProgram = memories.get(customer)!;
  if (byProgram.get(program)?.book !== book) {
    byProgram.set(program, {
      book,
      estimates: new Map(),
      assessments: new WeakMap(),
    });
  }
  return byProgram.get(program)!;
}

/** Most actions leave the household as it was, and those cost no estimate. */
function estimateOnce(household: Household, setup: Setup, { estimates }: Memory): Estimate {
  const key = setup.asOf + jsonOf(household);
  const found = estimates.get(key) ?? estimate(household, setup);
  estimates.delete(key);
  estimates.set(key, found);
  if (estimates.size > ESTIMATES_KEPT) estimates.delete(estimates.keys().next().value!);
  return found;
}

/** The first day of supply, as told to another program of the same retailer. */
const supplyToldTo = (interview: Interview, program: Program, { programs }: Context): Day | undefined =>
  programs
    .filter(
      (other) =>
        other !== program &&
        ![other, program].some(({ id, discount }) => visitOf(interview, id).isSample || discount.insideBill) &&
        retailerKey(other.retailer) === retailerKey(program.retailer),
    )
    .flatMap((other) =>
      other.questions
        .filter(startsSupply)
        .map(({ id }) => `${entriesFor(interview, other)[answerPath(id)]?.answer?.[id]}`),
    )
    .filter(isDay)
    .sort()
    .at(-1);

/** A program's own question about the start outranks that day, and a relative period has its own first day. */
const withSupplyFrom = (household: Household, { questions, periods }: Program, day?: Day): Household =>
  day &&
  periods.some(({ kind }) => kind !== 'relative') &&
  !questions.some((question) => 'starts' in question && household.input.answers?.[question.id])
    ? withInput(household, { supplyStartsOn: day })
    : household;

/** A screen asks for the same assessment from many places. */
const assessments = remembering((interview: Interview) =>
  remembering((context: Context) => remembering((program: Program) => workOut(interview, program, context))),
);

export const assess = (interview: Interview, program: Program, context: Context): Assessment =>
  assessments(interview)(context)(program);

function workOut(interview: Interview, program: Program, context: Context): Assessment {
  const memory = memoryOf(interview, program, bookOf(context));
  const setup = { program, book: memory.book, asOf: dayFor(interview, program, context) };
  const visit = visitOf(interview, program.id);
  const known = memory.assessments.get(visit);
  const supplyFrom = supplyToldTo(interview, program, context);
  if (known?.facts === interview.facts && known.assessment.setup.asOf === setup.asOf && known.supplyFrom === supplyFrom)
    return known.assessment;

  const entries = entriesFor(interview, program);
  const own = householdOf(entries, visit, setup);
  const gathered = { ...own, household: withSupplyFrom(own.household, program, supplyFrom) };
  const { household, assumed } = withAssumptions(gathered.household, entries, setup);
  const { whatIf, ...asItIs } = household;
  const asItStands = estimateOnce(asItIs, setup, memory);
  const { toMeet, waitsFor } = offerFor(setup, asItStands);
  const changed = supposing(asItIs, toMeet, program);
  const onceChanged = estimateOnce(changed, setup, memory);
  const offer = onceChanged.outlook
    ? {
        actual: onceChanged,
        offered: changed,
        unchanged: toMeet.length > 0 ? asItStands : undefined,
        toMeet,
        toChange: answersToChange(toMeet),
      }
    : { actual: asItStands, offered: asItIs, toMeet: [], toChange: [] };
  const shown =
    whatIf && offer.actual.outlook && canSuppose(whatIf, asItIs, { setup, actual: offer.actual })
      ? estimateOnce({ ...offer.offered, whatIf }, setup, memory)
      : offer.actual;
  const assessment = { ...gathered, ...offer, waitsFor, assumed, program, setup, visit, entries, shown, fieldsOf };
  memory.assessments.set(visit, { facts: interview.facts, supplyFrom, assessment });
  return assessment;
}
