import { exact } from '../basics/money.js';
import type { ConditionResult } from '../engine/result.js';
import { LARGEST_HOUSEHOLD } from '../home/household-use.js';
import type { Usage } from '../home/usage.js';
import { mostExactWay, wayTaken } from '../home/ways.js';
import { isPriced, planOf } from '../prices/plans.js';
import { groundOf } from './ground.js';
import { missingFrom } from './missing.js';
import { type Note, notesOf } from './notes.js';
import { costOf, offerOf, type WorkedOffer } from './offer.js';
import { areaOf, isSoldIn } from './parties.js';
import { admissionTo } from './plan-terms.js';
import { pricedPlan } from './priced-plan.js';
import type { QuoteRequest } from './request.js';
import type { LeftOutReason, Quote } from './result.js';
import { sideOf } from './side.js';

/** A quote whose notes are facts, to be put into words where they are shown. */
export type FactQuote = Omit<Quote<Note>, 'caveats' | 'assumptions'> & { notes: Note[] };

/** What an answer says of the home counts for its use too. With no way chosen, the most exact figures are used. */
function usageOf({ usage: given, input: { answers = {} } }: QuoteRequest): Usage {
  const usage = {
    ...given,
    people: Math.min(Number(answers.people), LARGEST_HOUSEHOLD) || given.people,
    allElectric: given.allElectric ?? (answers.allElectric === true || undefined),
  };
  return { ...usage, way: wayTaken(usage) ?? mostExactWay(usage) };
}

/** Each plan with the campaigns that this home gets on it, ranked by what a year would cost. */
export function quoteFor(given: QuoteRequest): FactQuote {
  // Every tie goes by id, so that nothing depends on the order of the plans or the programs.
  const request: QuoteRequest = {
    ...given,
    usage: usageOf(given),
    plans: [...new Set(given.plans)].sort(),
    programs: given.programs.toSorted((a, b) => a.id.localeCompare(b.id)),
  };
  const { book } = request;
  const leftOut: FactQuote['leftOut'] = [];
  function leaveOut(plan: string, reason: LeftOutReason, conditions: ConditionResult[] = []): void {
    const why: Note =
      reason === 'conditions' ? ['left-conditions', conditions.map(({ label }) => label)] : [`left-${reason}`];
    leftOut.push({ plan, name: planOf(book, plan).name, reason, why, conditions });
  }

  const area = areaOf(request);
  const plans: string[] = [];
  for (const plan of request.plans) {
    if (!isPriced(book, plan)) leaveOut(plan, 'unpriced');
    else if (!isSoldIn(book, plan, area)) leaveOut(plan, 'area');
    else plans.push(plan);
  }

  const ground = groundOf(request, area, plans);
  const { months, market, use } = ground;
  const { priced: now, plan = null, isNamed, isOwn = false } = ground.present;
  const present = costOf(now, sideOf(now, [], ground), ground.scenarios, ground);
  const worked: WorkedOffer[] = [];
  const ofPlans: string[] = [];
  for (const id of plans) {
    const priced = id === plan ? now : pricedPlan(id, months, market);
    const { reason, scenarios, conditions, needs } = admissionTo(priced, ground);
    ofPlans.push(...needs);
    if (reason) leaveOut(id, reason, conditions);
    else worked.push(offerOf(priced, scenarios, conditions, present, ground));
  }

  const offers = worked.map(({ offer }) => offer).sort((a, b) => exact(a.year.likely).cmp(b.year.likely));
  return {
    months,
    use: use.kwh,
    present: { plan, isNamed, isOwn, ...present.quoted },
    offers,
    best:
      offers.find((offer) => !offer.openConditions[0] && !worked.some((one) => one.offer === offer && one.isAged))
        ?.plan ?? null,
    leftOut,
    missing: missingFrom(worked, present, ofPlans, ground),
    notes: notesOf(worked, present, ground),
  };
}
