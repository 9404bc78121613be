import { earlier, type Month, MONTHS_IN_YEAR } from '../../basics/calendar.js';
import type { Text } from '../../basics/language.js';
import { type Amount, exact, type Exact, larger, round, smaller, sum } from '../../basics/money.js';
import { remembering } from '../../basics/records.js';
import { applicable, papersFor } from '../../engine/assumptions.js';
import type { Remark } from '../../engine/result.js';
import { situationOf } from '../../engine/situation.js';
import type { Spread } from '../../estimate/outlook.js';
import type { Program } from '../../format/program.js';
import { nightOf } from '../../home/hours.js';
import { retailerOf } from '../../prices/plans.js';
import type { Comparison, CountedCampaign, Finding, Offer } from '../../quote/result.js';
import { type Caution, cautionsOf } from '../verdict/cautions.js';
import type { HomeRecord } from './record.js';

/** What may be said of one comparison. A `likely-` one could go the other way. */
export type Outcome = 'cheaper' | 'dearer' | 'likely-cheaper' | 'likely-dearer' | 'same' | 'unknown';

/** A comparison as it is shown: in hundreds of yen, which add up. A negative `saving` is dearer. */
export interface Shown {
  outcome: Outcome;
  year: Exact;
  saving: Exact;
  low: Exact;
  high: Exact;
}

export interface OfferClaims extends Shown {
  offer: Offer;
  isRecommended: boolean;
  /** It is the plan that they have, and no campaign is added to it. */
  isPresent: boolean;
}

/** A counted campaign, with what a customer must know before applying for it. */
export interface CampaignClaims extends CountedCampaign {
  terms: Program;
  /** As shown. */
  amount: Exact;
  cautions: Caution[];
  papers: Remark[];
  notes: Remark[];
}

/** All that may be said of a quote. The screen, the tablet and the proposal only word it. */
export interface QuoteClaims {
  /** What the saving is measured from. いまより needs the customer's own plan, priced as they pay it. */
  against: 'now' | 'undiscounted' | 'standard';
  now: Exact;
  offers: OfferClaims[];
  /** Undefined where this home can have no plan. */
  shown?: OfferClaims & {
    planSaving: Exact;
    campaigns: CampaignClaims[];
    /** Where a campaign ends, or the second year differs. */
    later?: Shown & { from: Month; ended: Program[] };
    onBill?: { month: Month; outcome: Outcome; amount: Exact; isExact: boolean };
    /** `cap-lost`: the plan compared has a cap on its fuel adjustment, and this one has none. */
    warnings: ('cap-lost' | 'cap-unknown' | 'fuel-moves' | 'night-rate')[];
    pricesMonth: Month;
    retailer?: Text;
  };
}

export const inHundreds = (yen: Exact | Amount): Exact =>
  round(sum([yen]).div(100), { mode: 'nearest', to: 'yen' }).times(100);

export const inTens = (yen: Exact): Exact => round(yen.div(10), { mode: 'nearest', to: 'yen' }).times(10);

/** A yearly figure by the month, to 100 yen from 1,000. */
export function monthlyMeanOf(yearly: Exact, months = MONTHS_IN_YEAR): Exact {
  const mean = yearly.abs().div(months);
  return mean.lt(1000) ? inTens(mean) : inHundreds(mean);
}

function outcomeOf(finding: Finding, saving: Exact): Outcome {
  if (finding === 'unknown') return finding;
  if (finding === 'about-same' || saving.isZero()) return 'same';
  return finding === 'depends' ? (saving.gt(0) ? 'likely-cheaper' : 'likely-dearer') : finding;
}

/** `isDoubted` where the customer's own bill is below `now`: then only a dearer plan can be said to be so. */
function shownOf({ saving, finding }: Comparison, { likely }: Spread, now: Exact, isDoubted: boolean): Shown {
  const year = inHundreds(likely);
  const shown = now.minus(year);
  const [low, high] = [exact(saving.low).div(100).floor().times(100), exact(saving.high).div(100).ceil().times(100)];
  return {
    outcome: isDoubted && finding !== 'dearer' ? 'unknown' : outcomeOf(finding, shown),
    year,
    saving: shown,
    low: smaller(low, shown),
    high: larger(high, shown),
  };
}

const paysLess = (home: HomeRecord): boolean => home.quote().notes.some(([id]) => id === 'pays-less');

/** A home that uses this much of its electricity at night has reason to keep a night rate, in percent. */
const MUCH_AT_NIGHT = 45;

function detailsOf(claims: OfferClaims, now: Exact, home: HomeRecord): QuoteClaims['shown'] {
  const { offer } = claims;
  const { request, programs } = home;
  const { present } = home.quote();
  const programOf = (id: string): Program => programs.find((program) => program.id === id)!;
  const rivals = [...offer.passedOver, ...offer.couldAdd].map(({ program }) => programOf(program));
  const campaigns = offer.campaigns.map((campaign): CampaignClaims => {
    const terms = programOf(campaign.program);
    const answers = { ...request.answersTo![terms.id], plan: offer.plan };
    const { facts, verdict } = situationOf(terms, { answers, readingDay: request.input.readingDay }, request.asOf);
    const notes = applicable(terms.notes, facts, true);
    return {
      ...campaign,
      terms,
      amount: inHundreds(campaign.adds),
      cautions: cautionsOf(terms, notes, rivals),
      papers: papersFor(terms, verdict, facts),
      notes: notes.filter(({ caution }) => !caution),
    };
  });
  const later = shownOf(offer.later, offer.later.year, now, paysLess(home));
  const ended = campaigns.filter(({ last, adds }) => last && !exact(adds).isZero()).map(({ terms }) => terms);
  const bill = offer.onBill?.discounted;
  const hasFuel = !home.quote().notes.some((note) => note[0] === 'fuel-none' && note[1] === (offer.name ?? offer.plan));
  const losesCap = present.fuelCapped && hasFuel && !offer.fuelCapped;
  const wantsNightRate = present.hasTimeBands || nightOf(request.usage).likely >= MUCH_AT_NIGHT;
  return {
    ...claims,
    planSaving: claims.saving.minus(sum(campaigns.map(({ amount }) => amount))),
    campaigns,
    later: later.year.eq(claims.year) ? undefined : { ...later, from: offer.later.from, ended },
    onBill: bill && {
      month: offer.onBill!.month,
      outcome: outcomeOf(bill.finding, exact(bill.saving.likely)),
      amount: exact(bill.saving.likely).abs(),
      isExact: bill.saving.low === bill.saving.high,
    },
    warnings: [
      ...(hasFuel
        ? ([!losesCap ? 'fuel-moves' : offer.fuelCapped === false ? 'cap-lost' : 'cap-unknown'] as const)
        : []),
      ...(wantsNightRate && !offer.hasTimeBands ? (['night-rate'] as const) : []),
    ],
    pricesMonth: earlier(offer.pricesMonth, present.pricesMonth),
    retailer: retailerOf(request.book, offer.plan) ?? programs.find(({ discount }) => !discount.insideBill)?.retailer,
  };
}

export const claimsOn = remembering((home: HomeRecord): QuoteClaims => {
  const { present, offers: all, best } = home.quote();
  const now = inHundreds(present.year.likely);
  const offers = all.map((offer): OfferClaims => {
    const shown = shownOf(offer, offer.year, now, paysLess(home));
    const addsNothing = exact(offer.saving.likely).isZero() && !offer.rewards[0];
    const isRecommended = offer.plan === best && shown.outcome.endsWith('cheaper');
    return { ...shown, offer, isPresent: present.isNamed && offer.plan === present.plan && addsNothing, isRecommended };
  });
  const picked =
    [home.visit.chosen?.plan, best].map((plan) => offers.find(({ offer }) => offer.plan === plan)).find(Boolean) ??
    offers[0];
  return {
    against: !present.isNamed || paysLess(home) ? 'standard' : present.isOwn ? 'undiscounted' : 'now',
    now,
    offers,
    shown: picked && detailsOf(picked, now, home),
  };
});
