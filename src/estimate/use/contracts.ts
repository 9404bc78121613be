import type { Day } from '../../basics/calendar.js';
import { casesOf } from '../../engine/eligibility/answer-cases.js';
import { UNMET } from '../../engine/eligibility/single-condition.js';
import { type Situation, verdictOn } from '../../engine/situation.js';
import type { AnswerValue } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { optionsFor, optionsOf, OTHER, questionOf } from '../../format/questions.js';
import type { End } from '../../home/margins.js';
import { chargesOnTopOf, ownFuelTables } from '../../prices/fuel-prices.js';
import {
  areasIn,
  areaWith,
  japan,
  type PriceBook,
  ridersIn,
  tariffsOf,
  WHOLE_COUNTRY,
} from '../../prices/price-book.js';
import type { Pricing } from '../household.js';
import type { Contract } from './contract.js';

/** Whose prices apply. With no plan, the area's stand-in. */
export type Supplier = Pick<Contract, 'plan' | 'area'>;

/** A contract with the day from which it holds. */
export type DatedContract = Contract & { from: Day };

/** Those of these answers that do not rule the household out. */
export const answersLeftOpen = <T extends AnswerValue>(
  program: Program,
  { facts }: Situation,
  id: string,
  values: T[],
): T[] =>
  values.filter((value) => verdictOn(program, { ...facts, answers: { ...facts.answers, [id]: value } }).best > UNMET);

function optionsLeftOpen(program: Program, situation: Situation, id: string): (string | number)[] {
  const question = questionOf(program, id);
  return answersLeftOpen(program, situation, id, question ? optionsOf(question).map(({ value }) => value) : []);
}

/** The areas that the home could be in. Empty where nothing narrows them. */
function homeAreas({ program, book }: Pricing, situation: Situation): string[] {
  const { input, facts } = situation;
  // A typical answer says nothing of where the home is.
  const cases = facts.answers.prefecture ? [] : casesOf(program, questionOf(program, 'prefecture')!, facts.appliedOn)!;
  const open = cases.filter(({ value }) => answersLeftOpen(program, situation, 'prefecture', [value]).length > 0);
  const homes = open.every(({ kind }) => kind === 'named') ? open.map(({ value }) => value) : [];
  return [
    ...new Set([input.answers.prefecture, ...homes].flatMap((home) => areaWith(book, 'prefectures', home) ?? [])),
  ];
}

/** The one area that the host's price files, or else the program's plans, are all in. */
function retailersArea({ program, book }: Pricing): string | undefined {
  const hosts = areasIn(book)
    .slice(0, areasIn(book).indexOf(japan.areas![0]!))
    .map(({ id }) => id);
  const ofPlans = optionsFor(program, 'plan').flatMap(({ value }) => areaWith(book, 'plans', value) ?? []);
  return [hosts, ofPlans].find((ids) => new Set(ids).size === 1)?.[0];
}

/**
 * A key that is equal for suppliers with the same prices. Plans with no prices of their own differ only in whether they
 * follow their area's fuel adjustment.
 */
export const pricesOf = (book: PriceBook, { plan, area }: Supplier): string =>
  `${area} ${(tariffsOf(book, plan)[0] ?? ownFuelTables(book, plan)[0] ?? chargesOnTopOf(book, plan)[0]) ? plan : areaWith([japan], 'plans', plan)}`;

/** Every set of prices that the household might be on, the likeliest first. */
export function suppliersOf(pricing: Pricing, situation: Situation): Supplier[] {
  const { program, book } = pricing;
  const homes = homeAreas(pricing, situation);
  const unplaced = homes.length > 0 ? homes : [retailersArea(pricing) ?? WHOLE_COUNTRY];
  const { plan: known } = situation.facts.answers;
  const isImplied = questionOf(program, 'plan')?.isImplied;
  const plans = known
    ? [known]
    : optionsLeftOpen(program, situation, 'plan').filter((plan) => !isImplied || plan !== OTHER);
  const all = (plans.length > 0 ? plans : [undefined]).flatMap((plan) => {
    const own = areaWith(book, 'plans', plan);
    return (own ? [own] : unplaced).map((area): Supplier => ({ plan, area }));
  });
  const distinct = new Map(all.toReversed().map((one) => [pricesOf(book, one), one]));
  // A plan with no prices ranks first, since the area's stand-in is a fairer guess than any one plan's own prices.
  const rank = ({ plan, area }: Supplier): number =>
    (plan === OTHER || !unplaced.includes(area) ? 2 : 0) + Number(tariffsOf(book, plan).length > 0);
  return [...distinct.values()].sort((a, b) => rank(a) - rank(b) || all.indexOf(a) - all.indexOf(b));
}

/** The add-ons that would push a bill to this end, for a household that has not named its own. */
function ridersToward(end: End, { program, book }: Pricing): unknown[] {
  const question = end !== 'likely' && questionOf(program, 'riders');
  if (!question) return [];
  return ridersIn(book)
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
  sizeEnd = end,
): DatedContract[] {
  const { book, usage, whatIf, asOf } = pricing;
  const { stages, lapsesOn = '9999' } = history;
  return stages
    .filter(({ from }) => from < lapsesOn)
    .map(({ from, facts: { answers } }) => {
      const { plan, riders = ridersToward(end, pricing) } = answers;
      const resized = whatIf?.kind === 'contract-change' && from >= whatIf.on ? whatIf.size : undefined;
      return {
        from,
        ...supplier,
        asOf,
        sizeEnd,
        ...(plan !== facts.answers.plan && {
          plan,
          area: areaWith(book, 'plans', plan) ?? supplier.area,
        }),
        size: { ...usage.size, amperes: Number(answers.amperes) || usage.size?.amperes, ...resized },
        riders: [riders].flat(),
        bandShares: usage.bandShares,
      };
    });
}
