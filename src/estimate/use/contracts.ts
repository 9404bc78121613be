import type { Day } from '../../basics/calendar.js';
import { UNMET } from '../../engine/eligibility/single-condition.js';
import { type Situation, verdictOn } from '../../engine/situation.js';
import type { AnswerValue } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import type { End } from '../outlook.js';
import { areaEntries, areaWith, type PriceBook } from '../../prices/price-book.js';
import type { WhatIf } from '../what-if.js';
import type { Contract } from './priced-use.js';
import type { Usage } from './usage.js';

/** What stays the same through one estimate. */
export interface Pricing {
  program: Program;
  book: PriceBook;
  asOf: Day;
  /** Its `way` is set only where that way's figures are given. */
  usage: Usage;
  whatIf?: WhatIf;
  /** The bills will serve only to find a discount that reads no charge, so they need no prices. */
  skipsPrices?: boolean;
}

/** Whose prices apply. With no plan, the area's stand-in. */
export type Supplier = Pick<Contract, 'plan' | 'area' | 'sizeEnd'>;

/** Those of these answers that do not rule the household out. */
export const answersLeftOpen = <T extends AnswerValue>(
  program: Program,
  { facts }: Situation,
  id: string,
  values: T[],
): T[] =>
  values.filter((value) => verdictOn(program, { ...facts, answers: { ...facts.answers, [id]: value } }).best > UNMET);

export function optionsLeftOpen(program: Program, situation: Situation, id: string): (string | number)[] {
  const question = questionOf(program, id);
  return answersLeftOpen(program, situation, id, question ? optionsOf(question).map(({ value }) => value) : []);
}

/** Plans that no file has a price for are all alike. */
function ifPriced(book: PriceBook, plan: unknown): unknown {
  const isPriced = book.some(
    ({ tariffs, fuel }) =>
      tariffs?.some((one) => one.plan === plan) || fuel?.some(({ plans }) => plans.includes(plan as string)),
  );
  return isPriced ? plan : undefined;
}

/** Every set of prices that the household might be on, the likeliest first. */
export function suppliersOf({ program, book }: Pricing, situation: Situation): Supplier[] {
  // A typical answer says nothing of where the home is.
  const home = areaWith(book, 'prefectures', situation.input.answers.prefecture);
  const anywhere = home ? [home] : [undefined, ...new Set(areaEntries(book).map(({ id }) => id))];
  const { plan: known } = situation.facts.answers;
  const plans = known ? [known] : optionsLeftOpen(program, situation, 'plan');
  const suppliers = new Map<string, Supplier>();
  for (const candidate of plans.length > 0 ? plans : [undefined]) {
    const plan = ifPriced(book, candidate);
    const own = areaWith(book, 'plans', candidate);
    for (const area of own ? [own] : anywhere) suppliers.set(`${plan} ${area}`, { plan, area });
  }
  // A stand-in speaks for an unknown plan better than any one plan's prices do.
  const rank = ({ plan, area }: Supplier): number => (home && area !== home ? 2 : 0) + (plan ? 1 : 0);
  return [...suppliers.values()].sort((a, b) => rank(a) - rank(b));
}

/** The add-ons that would push a bill to this end, for a household that has not named its own. */
function ridersToward(end: End, { program, book }: Pricing): unknown[] {
  const question = end !== 'likely' && questionOf(program, 'riders');
  if (!question) return [];
  return book
    .flatMap(({ riders = [] }) => riders)
    .filter((entry) => (end === 'high' ? entry.premiumPerKwh : (entry.planDiscount ?? entry.debitDiscount)))
    .map(({ rider }) => rider)
    .filter((rider) => optionsOf(question).some(({ value }) => value === rider));
}

/** The contract at first and after each change, up to any that ends the discount. */
export function contractsOf(
  pricing: Pricing,
  { history, facts }: Situation,
  supplier: Supplier,
  end: End,
): (Contract & { from: Day })[] {
  const { book, usage, whatIf } = pricing;
  const { stages, lapsesOn = '9999' } = history;
  return stages
    .filter(({ from }) => from < lapsesOn)
    .map(({ from, facts: { answers } }) => {
      const { plan, riders = ridersToward(end, pricing) } = answers;
      const resized = whatIf?.kind === 'contract-change' && from >= whatIf.on ? whatIf.size : undefined;
      return {
        from,
        ...supplier,
        ...(plan !== facts.answers.plan && {
          plan: ifPriced(book, plan),
          area: areaWith(book, 'plans', plan) ?? supplier.area,
        }),
        size: { ...usage.size, amperes: Number(answers.amperes) || usage.size?.amperes, ...resized },
        riders: [riders].flat(),
        bandShares: usage.bandShares,
      };
    });
}
