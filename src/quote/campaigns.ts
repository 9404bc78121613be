import { MONTHS_IN_YEAR } from '../basics/calendar.js';
import { type Exact, sum, ZERO } from '../basics/money.js';
import { firstNumbers, remembering } from '../basics/records.js';
import { phaseOf } from '../engine/eligibility/phase.js';
import { bestSet } from '../estimate/together/best-set.js';
import { clashOf } from '../estimate/together/clashes.js';
import { billsShown } from '../format/period-length.js';
import type { Program } from '../format/program.js';
import { optionsFor } from '../format/questions.js';
import { stepsWithBill } from '../format/walk.js';
import { retailerOf } from '../prices/plans.js';
import { retailerKey } from '../prices/retailer.js';
import { asksSize, type Deal, dealOn } from './deal.js';
import type { Ground } from './ground.js';
import { amountsOf, inTurn, lengthOf, priceOn, reachOf } from './payments.js';
import type { PlanBill, PricedPlan } from './priced-plan.js';
import type { QuoteRequest } from './request.js';
import type { Offer } from './result.js';
import { type Scenario, varying } from './scenarios.js';

/** How a plan's campaigns fall out for this home. */
export interface Campaigns {
  counted: Program[];
  passedOver: Offer['passedOver'];
  /** `worth` is the most that the answers could add, over the same horizon. */
  couldAdd: { program: string; needs: string[]; worth: Exact }[];
}

const MOST_SETS_TRIED = 300;

/** Public support is in every bill already, and another retailer's campaign is not for this plan. */
export function isOnOffer(
  program: Program,
  plan: string,
  { asOf, book }: Pick<QuoteRequest, 'asOf' | 'book'>,
): boolean {
  const seller = retailerOf(book, plan);
  const isTheirs =
    !seller ||
    retailerKey(seller) === retailerKey(program.retailer) ||
    optionsFor(program, 'plan').some(({ value }) => value === plan);
  return isTheirs && !program.discount.insideBill && phaseOf(program, asOf) === 'open';
}

/** The likely deal, which is certain only if it is so at every size that the home may have. */
function dealAtAnySize(program: Program, priced: PricedPlan, scenarios: Scenario[], ground: Ground): Deal {
  const deals = varying(scenarios, asksSize(program) ? ['size'] : []).map((one) =>
    dealOn(program, priced, one, ground),
  );
  const [likely] = deals as [Deal];
  if (deals.every(({ standing }) => standing === likely.standing)) return likely;
  const possible = deals.find(({ standing }) => standing !== 'ruled-out')!;
  return { ...possible, standing: 'open', needs: ['usage.size', ...possible.needs] };
}

const idOf = ({ program }: Deal): string => program.id;

/** `scenarios` are those in which the plan can be had, and `billAt` gives its likely bills. */
export function campaignsOn(
  priced: PricedPlan,
  scenarios: Scenario[],
  billAt: (index: number) => PlanBill,
  ground: Ground,
): Campaigns {
  const { programs, prefer = [] } = ground.request;
  const deals = programs
    .filter((program) => isOnOffer(program, priced.plan!, ground.request))
    .map((program) => dealAtAnySize(program, priced, scenarios, ground))
    .filter(({ standing }) => standing !== 'ruled-out');
  // One with no last day may still end, by its cap or its rates.
  const lengthAlone = remembering(
    ({ length, paymentsAt }: Deal): number =>
      length ??
      Math.max(
        ...paymentsAt('low').map(
          (one) => lengthOf(one, amountsOf([one], billAt, reachOf(one) + MONTHS_IN_YEAR)[0]!) ?? 0,
        ),
      ),
  );
  const horizonOf = (some: Deal[]): number => Math.max(MONTHS_IN_YEAR, ...some.map(lengthAlone));
  // A point counts as a yen for this choice alone.
  const worthOf = (set: Deal[], count: number, end: 'low' | 'high' = 'low'): Exact =>
    sum(amountsOf(inTurn(set.flatMap(({ paymentsAt }) => paymentsAt(end))), billAt, count).flat());
  const billsOf = (deal: Deal): number[] => firstNumbers(Math.max(deal.length ?? 0, billsShown(deal.program.discount)));
  const pricedOn = (deal: Deal, index: number): ReturnType<typeof priceOn>[] =>
    deal.paymentsAt('low').map((payments) => priceOn(payments, index, billAt(index)));
  // One that gives nothing at the likely use may still give something inside the band.
  const mayGive = (deal: Deal): boolean =>
    stepsWithBill(deal.program) ||
    billsOf(deal).some((index) => pricedOn(deal, index).some((one) => one?.discount?.gt(ZERO)));
  // Which answers an amount wants can go by the bill, and then the likely bills do not tell.
  const wantedBy = (deal: Deal): string[] =>
    !deal.openAmounts[0] || stepsWithBill(deal.program)
      ? deal.openAmounts
      : billsOf(deal).flatMap((index) => pricedOn(deal, index).flatMap((one) => one?.needs ?? []));
  const needsOf = (deal: Deal): string[] => [...new Set([...deal.needs, ...wantedBy(deal)])];

  const certain = deals.filter((deal) => deal.standing === 'certain' && mayGive(deal));
  const horizon = horizonOf(certain.filter((deal) => certain.some((other) => other !== deal && clashOf(deal, other))));
  const preferred = certain.filter((deal) => prefer.includes(idOf(deal)));
  const worthAlone = remembering((deal: Deal): Exact => worthOf([deal], horizon));
  const chosen = bestSet({
    entrants: certain.filter((deal) => preferred.includes(deal) || !preferred.some((other) => clashOf(deal, other))),
    clash: clashOf,
    worthAlone,
    worthTogether: (set) => worthOf(set, horizon),
    tries: MOST_SETS_TRIED,
  });
  const rivalsOf = (deal: Deal): Deal[] => chosen.filter((other) => other !== deal && clashOf(deal, other));

  function gainFrom(deal: Deal): Exact {
    const displaced = chosen.includes(deal) ? [deal] : rivalsOf(deal);
    const count = horizonOf([deal, ...displaced]);
    return worthOf([deal], count, 'high').minus(worthOf(displaced, count));
  }
  return {
    counted: chosen.map(({ program }) => program),
    passedOver: certain
      .filter((deal) => !chosen.includes(deal))
      .map((deal) => ({
        program: idOf(deal),
        clash: clashOf(deal, rivalsOf(deal)[0]!)!,
        inFavourOf: rivalsOf(deal).map(idOf),
      })),
    couldAdd: deals.flatMap((deal) => {
      const needs = needsOf(deal);
      return deal.standing === 'open' || needs[0] ? { program: idOf(deal), needs, worth: gainFrom(deal) } : [];
    }),
  };
}
