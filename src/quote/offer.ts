import { addMonths, monthOf, MONTHS_IN_YEAR } from '../basics/calendar.js';
import { exact, sum, toAmount } from '../basics/money.js';
import type { ConditionResult } from '../engine/result.js';
import { spreadOf } from '../estimate/outlook.js';
import { isAged, knownUpTo } from '../estimate/use/charge-rates.js';
import { needsLines } from '../estimate/use/ways.js';
import { compiled } from '../prices/compile.js';
import { isCapped } from '../prices/fuel-prices.js';
import { planOf } from '../prices/plans.js';
import type { Dated } from '../prices/price-file.js';
import type { Tariff } from '../prices/tariff.js';
import { type Campaigns, campaignsOn } from './campaigns.js';
import { asksSize } from './deal.js';
import { findingOf } from './finding.js';
import type { Ground } from './ground.js';
import { type LikelyBills, likelyBillsOf } from './likely-bills.js';
import { againstOwnBill } from './own-bill.js';
import { isYen } from './payments.js';
import type { PlanBill, PricedPlan } from './priced-plan.js';
import { endsOfGiven, spreadOver } from './range.js';
import type { Comparison, Offer, QuotedPlan, QuotedReward } from './result.js';
import { type Scenario, varying } from './scenarios.js';
import { type Side, sideOf } from './side.js';

/** A side with its first year worked out. */
export interface Costed {
  side: Side;
  likely: LikelyBills;
  quoted: QuotedPlan;
  /** Its prices are too old to support a finding. */
  isAged: boolean;
}

export function costOf(priced: PricedPlan, side: Side, scenarios: Scenario[], ground: Ground): Costed {
  const { book, asOf } = ground.request;
  const likely = likelyBillsOf(side, ground);
  const tariff = side.monthAt(MONTHS_IN_YEAR - 1, scenarios[0]!).rates.tariff as Tariff & Dated;
  const pricesMonth = knownUpTo(book, tariff);
  const quoted: QuotedPlan = {
    name: priced.plan ? planOf(book, priced.plan).name : tariff.name,
    year: spreadOver({ side, kwh: ground.use.kwh, first: 0 }, scenarios, likely.yearFrom(0)),
    bills: likely.bills,
    pricesMonth,
    fuelCapped: priced.plan && !tariff.noFuelAdjustment ? isCapped(book, priced.plan) : undefined,
    hasTimeBands: Boolean(compiled(tariff).bands),
  };
  return { side, likely, quoted, isAged: isAged(pricesMonth, monthOf(asOf)) };
}

function rewardsOf({ side, likely }: Costed, scenarios: Scenario[], { use }: Ground): QuotedReward[] {
  return likely.given.flatMap(({ payments: { program, terms }, amounts, length }) => {
    const { reward } = terms.payout;
    if (!reward) return [];
    const end = length ?? MONTHS_IN_YEAR;
    const ends = varying(scenarios, needsLines(program) || asksSize(program) ? side.unknowns : []).flatMap((scenario) =>
      endsOfGiven(side, (one) => one.terms.payout === terms.payout, { kwh: use.kwh, first: 0 }, end, scenario),
    );
    const total = spreadOf(sum(amounts.slice(0, end)), ends);
    return exact(total.high).isZero() ? [] : { ...reward, program: program.id, total, goesOn: !length };
  });
}

/** An offer, with what went into it. */
export interface WorkedOffer extends Costed {
  offer: Offer;
  scenarios: Scenario[];
  couldAdd: Campaigns['couldAdd'];
}

/** `scenarios` are those in which the plan can be had. The likely one is among them. */
export function offerOf(
  priced: PricedPlan,
  scenarios: Scenario[],
  openConditions: ConditionResult[],
  present: Costed,
  ground: Ground,
): WorkedOffer {
  const { months, use, request } = ground;
  const plan = priced.plan!;
  const billAt = (index: number): PlanBill =>
    priced.monthIn(months[index % MONTHS_IN_YEAR]!, scenarios[0]!).billOf(use.kwh[index % MONTHS_IN_YEAR]!.likely);
  const { counted, passedOver, couldAdd } = campaignsOn(priced, scenarios, billAt, ground);
  const costed = costOf(priced, sideOf(priced, counted, ground), scenarios, ground);
  const { side, likely, quoted } = costed;
  const now = present.likely.yearFrom(0);
  const isComparable = !costed.isAged && !present.isAged && ground.present.plan;

  function comparedFrom(first: number): Comparison {
    const figure = { side: present.side, less: side, kwh: use.kwh, first };
    const saving = spreadOver(figure, scenarios, now.minus(likely.yearFrom(first)));
    return { saving, finding: isComparable ? findingOf(saving, toAmount(now), MONTHS_IN_YEAR) : 'unknown' };
  }
  const firstYear = comparedFrom(0);
  const { laterFrom } = likely;
  const later = likely.given.some(({ payments }) => isYen(payments))
    ? {
        ...comparedFrom(laterFrom),
        year: spreadOver({ side, kwh: use.kwh, first: laterFrom }, scenarios, likely.yearFrom(laterFrom)),
      }
    : { ...firstYear, year: quoted.year };
  const { description, code = plan } = planOf(request.book, plan);
  const offer: Offer = {
    plan,
    description,
    code,
    ...quoted,
    ...firstYear,
    openConditions,
    programs: counted.map(({ id }) => id),
    planSaving: toAmount(now.minus(likely.yearFrom(0)).minus(sum(likely.campaigns.map(({ adds }) => adds)))),
    campaigns: likely.campaigns,
    passedOver,
    couldAdd: couldAdd.map(({ program, needs }) => ({ program, needs })),
    rewards: rewardsOf(costed, scenarios, ground),
    later: { from: addMonths(months[0]!, laterFrom), ...later },
    onBill: costed.isAged ? undefined : againstOwnBill(priced, counted, scenarios, ground),
  };
  return { ...costed, offer, scenarios, couldAdd };
}
