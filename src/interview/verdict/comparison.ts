import { MONTHS_IN_YEAR } from '../../basics/calendar.js';
import { type Amount, exact, toAmount, toSen } from '../../basics/money.js';
import { remembering } from '../../basics/records.js';
import type { Spread } from '../../estimate/outlook.js';
import { readsUse } from '../../estimate/use/ways.js';
import type { Answers } from '../../format/input.js';
import { findingOf } from '../../quote/finding.js';
import type { Note } from '../../quote/notes.js';
import { type FactQuote, quoteFor } from '../../quote/quote.js';
import type { Comparison, Offer, Present } from '../../quote/result.js';
import type { Assessment } from '../assess.js';
import { switchOf } from './claims.js';
import type { Sides } from './switching.js';

/** `without` leaves the campaign out, and `after` is once it has ended. */
export type Findings = Partial<Record<'during' | 'after' | 'without', Comparison>>;

/** What the quote says of the change of plan on one program's page. */
export interface PlanComparison {
  /** Undefined where the home cannot have the plan. `leftOut` says why. */
  offer?: Offer;
  leftOut?: Note;
  /** Against the plan that they named, as a month's mean over twelve bills. */
  onPlan?: { present: Present; monthly: Amount; findings: Findings };
  /** Against the bill in their hand. */
  onBill?: NonNullable<Offer['onBill']> & { findings: Findings };
  /** The size of the contract would narrow a finding. */
  lacksSize: boolean;
  notes: Note[];
}

/** A tap on a group of answers is an answer. What is only taken for granted is none, and no group says where a home is. */
function answersGiven({ household: { input }, assumed }: Assessment): Answers {
  const tapped = Object.entries(input.typicalAnswers ?? {}).filter(([id]) => ![...assumed, 'prefecture'].includes(id));
  return { ...Object.fromEntries(tapped), ...input.answers };
}

function quoteOf(assessment: Assessment, { to }: Sides): FactQuote {
  const { program, setup, household, actual } = assessment;
  return quoteFor({
    input: { ...household.input, answers: answersGiven(assessment) },
    usage: household.usage ?? {},
    book: setup.book,
    asOf: setup.asOf,
    // The quote starts supply at once, so it would not see a late start that leaves the discount to the retailer.
    programs: actual.result.eligibility === 'ask-retailer' ? [] : [program],
    plans: [to],
  });
}

const eachEnd = ({ low, likely, high }: Spread, change: (amount: Amount) => Amount): Spread => ({
  low: change(low),
  likely: change(likely),
  high: change(high),
});

const perMonth = (year: Amount): Amount => toSen(exact(year).div(MONTHS_IN_YEAR));
const monthly = ({ saving, finding }: Comparison): Comparison => ({ saving: eachEnd(saving, perMonth), finding });

function yearFindings(offer: Offer): Findings {
  const campaign = offer.campaigns.find(({ adds }) => !exact(adds).isZero());
  if (!campaign) return { without: monthly(offer) };
  return { during: monthly(offer), after: campaign.last ? monthly(offer.later) : undefined };
}

/** The sum that comes off every discounted bill, whatever its use. Only such a sum can be set against a past bill. */
function fixedDiscount({ bills }: Offer, { program, actual }: Assessment): Amount | undefined {
  const [each, another] = new Set(bills.flatMap(({ discount }) => (exact(discount).isZero() ? [] : discount)));
  const { low, high } = actual.outlook!.monthly;
  return each && !another && !readsUse(program) && [low, high].every((end) => exact(end).eq(each)) ? each : undefined;
}

function billFindings(offer: Offer, assessment: Assessment): Findings {
  const without = offer.onBill!;
  const discount = fixedDiscount(offer, assessment);
  if (!discount) return { without };
  const saving = eachEnd(without.saving, (amount) => toAmount(exact(amount).plus(discount)));
  return {
    during: { saving, finding: findingOf(saving, without.paid, 0) },
    after: offer.campaigns[0]!.last ? without : undefined,
  };
}

/** The quote's other notes are about its year, or the regulated plan that stands in for the present one. */
const OF_A_BILL: Note[0][] = ['size-assumed', 'size-converted', 'day-shape', 'fuel-moves'];

/** Undefined until the customer has named their plan or given a bill. */
export const comparisonOf = remembering((assessment: Assessment): PlanComparison | undefined => {
  const sides = switchOf(assessment);
  if (sides?.kind !== 'sides') return undefined;
  const { present, offers, leftOut, missing, notes } = quoteOf(assessment, sides);
  const [offer] = offers;
  if (!offer) return { leftOut: leftOut[0]!.why, lacksSize: leftOut[0]!.reason === 'size-unknown', notes: [] };
  const bill = sides.hasBill ? offer.onBill : undefined;
  return {
    offer,
    onPlan: sides.from ? { present, monthly: perMonth(present.year.likely), findings: yearFindings(offer) } : undefined,
    onBill: bill && { ...bill, findings: billFindings(offer, assessment) },
    lacksSize: sides.from
      ? missing.includes('usage.size')
      : bill?.saving.low !== bill?.saving.high && notes.some(([id]) => id === 'size-assumed'),
    notes: sides.from ? notes : notes.filter(([id]) => bill && OF_A_BILL.includes(id)),
  };
});
