import type { Month } from '../basics/calendar.js';
import type { Text } from '../basics/language.js';
import type { Amount } from '../basics/money.js';
import type { ConditionResult } from '../engine/result.js';
import type { Spread } from '../estimate/outlook.js';
import type { Clash } from '../estimate/together/clashes.js';
import type { Reward } from '../format/program.js';
import type { KwhBand } from '../home/year.js';

// docs/quote.md is the manual of these. `Note` is a fact inside the product, and a sentence in a public result.

export type Finding = 'cheaper' | 'dearer' | 'about-same' | 'depends' | 'unknown';

/** One of the year's bills, at the likely use. */
export interface QuotedBill {
  month: Month;
  kwh: Amount;
  /** What the campaigns take off. */
  discount: Amount;
  payable: Amount;
}

export interface QuotedPlan {
  name?: Text;
  year: Spread;
  bills: QuotedBill[];
  /** The month up to which its prices are known. */
  pricesMonth: Month;
  /** Undefined where that is not known, or it has no fuel adjustment. */
  fuelCapped?: boolean;
  hasTimeBands: boolean;
}

export interface Present extends QuotedPlan {
  /** Null where not even the area is known, so that the country's mean stands in. */
  plan: string | null;
  isNamed: boolean;
  /** It is this retailer's, so the home may hold discounts that are not in these bills. */
  isOwn: boolean;
}

export interface CountedCampaign {
  program: string;
  /** What it adds to the first year's likely saving. */
  adds: Amount;
  /** The first and the last bill that it comes off, or that earns its reward. `last` is null where it has no end. */
  first: Month;
  last: Month | null;
  /** What it takes off each bill, where that is the same for all of them. */
  monthly?: Amount;
  /** No guess about the home moves its amounts. */
  isExact: boolean;
}

export interface QuotedReward extends Reward {
  program: string;
  /** Over its whole period or, where `goesOn`, over the first year. */
  total: Spread;
  goesOn: boolean;
}

export interface Comparison {
  saving: Spread;
  finding: Finding;
}

export interface Offer extends QuotedPlan, Comparison {
  plan: string;
  description?: Text;
  code: string;
  /** The plan's own conditions that the answers leave open. */
  openConditions: ConditionResult[];
  /** The ids of the campaigns that are counted. */
  programs: string[];
  /** The part of the likely saving that is the plan's own, and the sen that bills drop. With each campaign's `adds`, it makes the whole. */
  planSaving: Amount;
  campaigns: CountedCampaign[];
  passedOver: { program: string; clash: Clash; inFavourOf: string[] }[];
  /** Campaigns that an answer could add, or add to. With no `needs`, it is the retailer's call. */
  couldAdd: { program: string; needs: string[] }[];
  rewards: QuotedReward[];
  later: Comparison & { from: Month; year: Spread };
  /** The bill in the customer's hand, against the same month on this plan: alone, and with its monthly campaigns. */
  onBill?: Comparison & { month: Month; kwh: Amount; paid: Amount; discounted: Comparison };
}

export type LeftOutReason = 'unpriced' | 'area' | 'size' | 'size-unknown' | 'conditions';

export interface Quote<Note> {
  months: Month[];
  /** The kWh of each of those bills. */
  use: KwhBand[];
  present: Present;
  offers: Offer[];
  /** The cheapest offer with no open condition, whose prices are not too old. */
  best: string | null;
  leftOut: { plan: string; name?: Text; reason: LeftOutReason; why: Note; conditions: ConditionResult[] }[];
  missing: string[];
  caveats: Note[];
  assumptions: Note[];
}
