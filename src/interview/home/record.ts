import { jsonOf, patched, remembering, unlessEmpty } from '../../basics/records.js';
import type { Household, Setup } from '../../estimate/household.js';
import { answerPath, type Answers } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { isPlanToChoose, OTHER, questionOf } from '../../format/questions.js';
import type { Usage } from '../../home/usage.js';
import { meteredKwh } from '../../home/ways.js';
import { type FactQuote, quoteFor } from '../../quote/quote.js';
import type { QuoteRequest } from '../../quote/request.js';
import { type Gathered, householdOf } from '../household.js';
import { bookOf } from '../prices.js';
import { entriesFor } from '../state/entries.js';
import {
  type Context,
  dayFor,
  type Entries,
  type Interview,
  QUOTE,
  type Values,
  type Visit,
  visitOf,
} from '../state/state.js';
import type { Step } from '../state/step.js';
import type { Field } from '../steps/rule.js';
import { homeFields } from './fields.js';
import { type Offering, offeringOf } from './offering.js';

/** The customer's home, as the quote reads it from the record that every campaign shares. */
export interface HomeRecord extends Gathered, Offering {
  /** Its `program` is the plans' terms. */
  setup: Setup;
  visit: Visit;
  entries: Entries;
  request: QuoteRequest;
  fieldsOf: (step: Step, held: Values) => Field[];
  /** Worked out when it is first wanted. */
  quote: () => FactQuote;
}

/** The quote gives each campaign its plan and asks where the home is, so it needs no question that stands in for those. */
const asWritten = remembering((program: Program): Program => ({
  ...program,
  questions: program.questions.filter(({ isImplied }) => !isImplied),
}));

const answersOf = ({ input }: Household): Answers => ({ ...input.typicalAnswers, ...input.answers });

/** The present plan, where a campaign has asked for it. */
function planToldTo(programs: Program[], interview: Interview): Entries {
  const step: Step = { kind: 'switching' };
  const from = programs
    .filter(
      (program) => !isPlanToChoose(program) && !visitOf(interview, program.id).isSample && questionOf(program, 'plan'),
    )
    .map((program) => entriesFor(interview, program)[answerPath('plan')]?.answer?.plan)
    .find((plan) => plan && plan !== OTHER);
  return from ? { switching: { step, answer: { from } } } : {};
}

/** Months of kWh count beside a bill's total, and a host's readings beside the kWh that came of them. */
function usageOf({ usage = {} }: Household, { unaskedUsage = {} }: Visit, entries: Entries): Usage {
  const months = usage.way === 'total' && usage.kwh ? Object.entries(meteredKwh({ ...usage, way: 'kwh' })) : [];
  const others = months.filter(([month]) => month !== usage.total!.month).map(([month, kwh]) => [month, { kwh }]);
  return patched(usage, {
    nightShare: usage.nightShare ?? unaskedUsage.nightShare,
    metered: usage.way === 'kwh' && !entries.kwh?.texts ? unaskedUsage.metered : undefined,
    linesByMonth: unlessEmpty({ ...Object.fromEntries(others), ...usage.linesByMonth }),
  });
}

// By customer, so that a wipe takes it away. Most actions leave the request as it was.
const lastQuotes = new WeakMap<object, { key: string; request: QuoteRequest; quote: FactQuote }>();

function quoteOnce(request: QuoteRequest, { customer }: Interview): FactQuote {
  const { book, programs, ...rest } = request;
  const key = jsonOf(rest);
  const last = lastQuotes.get(customer);
  const isSame =
    last?.key === key && last.request.book === book && programs.every((one, at) => one === last.request.programs[at]);
  if (!isSame) lastQuotes.set(customer, { key, request, quote: quoteFor(request) });
  return lastQuotes.get(customer)!.quote;
}

function workOut(interview: Interview, context: Context): HomeRecord {
  const offering = offeringOf(context);
  const { terms, plans, programs } = offering;
  const setup = { program: terms, book: bookOf(context), asOf: dayFor(interview, terms, context) };
  const visit = visitOf(interview, QUOTE);
  const entries = { ...planToldTo(programs, interview), ...entriesFor(interview, terms) };
  const gathered = householdOf(entries, visit, setup);
  const toldTo = (program: Program): Answers => {
    const own = visitOf(interview, program.id);
    // A sample stands in front of the customer's own visit.
    const theirs = own.isSample ? { ...interview, visits: { [program.id]: own.behindSample! } } : interview;
    const { household } = householdOf(entriesFor(theirs, program), visitOf(theirs, program.id), { ...setup, program });
    return patched(answersOf(household), { plan: undefined, appliedOn: undefined });
  };
  const request: QuoteRequest = {
    input: gathered.household.input,
    answersTo: Object.fromEntries(programs.map((program) => [program.id, toldTo(program)])),
    usage: usageOf(gathered.household, visit, entries),
    book: setup.book,
    asOf: setup.asOf,
    programs: programs.map(asWritten),
    plans,
    prefer: visit.chosen?.prefer,
  };
  let quote: FactQuote | undefined;
  return {
    ...gathered,
    ...offering,
    setup,
    visit,
    entries,
    request,
    fieldsOf: (step, held) =>
      homeFields(step, held, { setup, household: gathered.household, request, isStaff: context.isStaff }),
    quote: () => (quote ??= quoteOnce(request, interview)),
  };
}

const homes = remembering((interview: Interview) => remembering((context: Context) => workOut(interview, context)));

export const recordOf = (interview: Interview, context: Context): HomeRecord => homes(interview)(context);
