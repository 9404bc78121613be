import { estimate, type Estimate, type Household, type Setup } from '../billing/estimate.js';
import { bundledPrices, type PriceBook } from '../billing/prices/price-book.js';
import type { Program } from '../format/program.js';
import { entriesFor } from './entries.js';
import { type Gathered, householdOf } from './household.js';
import { type Context, dayFor, type Entries, type Interview, type Visit, visitOf } from './state.js';
import type { Situation } from './steps/rule.js';

/** One program worked out for the customer. */
export interface Assessment extends Situation, Gathered {
  program: Program;
  visit: Visit;
  entries: Entries;
  /** `actual` with the "what if". */
  shown: Estimate;
}

/** The actual estimate and a "what if", each as it is and as it was a keystroke ago. */
const ESTIMATES_KEPT = 4;

interface Memory {
  priceFiles: Context['priceFiles'];
  book: PriceBook;
  estimates: Map<string, Estimate>;
  last?: { interview: Interview; assessment: Assessment };
}

// By customer, so that a wipe takes it all away.
const memories = new WeakMap<object, WeakMap<Program, Memory>>();

function memoryOf({ customer }: Interview, program: Program, { priceFiles }: Context): Memory {
  if (!memories.has(customer)) memories.set(customer, new WeakMap());
  const byProgram = memories.get(customer)!;
  if (byProgram.get(program)?.priceFiles !== priceFiles) {
    byProgram.set(program, { priceFiles, book: [...priceFiles, bundledPrices], estimates: new Map() });
  }
  return byProgram.get(program)!;
}

/** Most actions leave the household as it was, and those cost no estimate. */
function estimateOnce(household: Household, setup: Setup, { estimates }: Memory): Estimate {
  const key = setup.asOf + JSON.stringify(household);
  const found = estimates.get(key) ?? estimate(household, setup);
  estimates.delete(key);
  estimates.set(key, found);
  if (estimates.size > ESTIMATES_KEPT) estimates.delete(estimates.keys().next().value!);
  return found;
}

export function assess(interview: Interview, program: Program, context: Context): Assessment {
  const memory = memoryOf(interview, program, context);
  const setup = { program, book: memory.book, asOf: dayFor(interview, program, context) };
  const { last } = memory;
  if (last?.interview === interview && last.assessment.setup.asOf === setup.asOf) return last.assessment;

  const visit = visitOf(interview, program.id);
  const entries = entriesFor(interview, program);
  const gathered = householdOf(entries, visit, setup);
  const { whatIf, ...asItIs } = gathered.household;
  const actual = estimateOnce(asItIs, setup, memory);
  const isMoot = !whatIf || actual.result.eligibility === 'ineligible';
  const shown = isMoot ? actual : estimateOnce(gathered.household, setup, memory);
  const assessment = { ...gathered, program, setup, visit, entries, actual, shown };
  memory.last = { interview, assessment };
  return assessment;
}
