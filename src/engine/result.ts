import type { Day, Month } from '../basics/calendar.js';
import type { FactFor, Text } from '../basics/language.js';
import type { Amount } from '../basics/money.js';
import type { BillLine } from '../format/bill.js';
import type { Period, Reward } from '../format/program.js';
import type { Phase } from './eligibility/phase.js';
import type { assumed } from './words/ja.js';

export type Eligibility = 'eligible' | 'ineligible' | 'ask-retailer' | 'unknown';
export type ConditionState = 'met' | 'unmet' | 'ask-retailer' | 'unknown';

export interface ConditionResult {
  clause?: string;
  label: Text;
  state: ConditionState;
  remedy?: Text;
  /** On a group: whether all of `conditions` must be met, or any one. */
  needs?: 'all' | 'any';
  conditions?: ConditionResult[];
}

/** How a benefit comes. Only a monthly one has a monthly figure. */
export type Cadence = 'monthly' | 'yearly' | 'once';

export type StepKind =
  | 'base'
  | 'percent'
  | 'fixed'
  | 'once'
  | 'yearly'
  | 'times'
  | 'carried'
  | 'without-tax'
  | 'cut-base'
  | 'per-kwh'
  | 'halve'
  | 'round'
  | 'prorate'
  | 'sum'
  | 'min-per-bill'
  | 'max-per-bill'
  | 'max-total'
  | 'bill'
  | 'charge'
  | 'minimum-charge';

/** One line of arithmetic. The last step's amount is the discount. */
export interface Step {
  kind: StepKind;
  clause?: string;
  /** In figures alone, such as `352.12 × 15 ÷ 30`. */
  formula?: string;
  /** On a `base` step: the bill's lines, in the order of the formula. */
  lines?: BillLine[];
  amount: Amount;
}

export interface MonthRow {
  month: Month;
  /** Which of the period's bills it is, from 1. */
  nth: number;
  /** Null where the day depends on something not yet known, such as the reading day. */
  from: Day | null;
  to: Day | null;
  /** Null while the amount is unknown. */
  discount: Amount | null;
  steps: Step[];
  /** Part of a bill, split by days. */
  estimated: boolean;
  payable?: Amount;
  payableBefore?: Amount;
}

export interface Remark {
  id?: string;
  /** On a note: it can cost the customer money or the discount. */
  caution?: boolean;
  clause?: string;
  text: Text;
}

/** One of the program's periods, laid on this household's reading days (the 15th where they are unknown). */
export interface PeriodOutline {
  rule: Period;
  /** Null while it is not known which period applies. */
  applies: boolean | null;
  from: Day;
  to: Day;
}

/** Points or a gift, in its own unit. */
export interface RewardResult extends Reward {
  cadence: Cadence;
  total: Amount | null;
  range: Result['range'];
  /** By the bill that earns it. */
  months: { month: Month; amount: Amount | null; givenIn: Month; steps: Step[] }[];
}

export interface Result {
  phase: Phase;
  eligibility: Eligibility;
  conditions: ConditionResult[];
  /** Dotted input paths, best next question first. */
  missing: string[];
  /** The application day used, given or assumed. */
  appliedOn: Day;
  period: { from: Day; to: Day } | null;
  periods: PeriodOutline[];
  /** `spent`: a cap or a one-off sum runs out first. `never`: `months` and `total` are for a year, or some years, of more to come. */
  ending: 'period' | 'spent' | 'never';
  cadence: Cadence;
  months: MonthRow[];
  /** False while the bill months of `months` could still shift. */
  monthsSettled: boolean;
  /** Every bill month that could be discounted, whatever is still unknown. */
  possibleMonths: Month[];
  /** The first bill back at the full price. Null when there is none or it is not yet known. */
  fullPrice: { month: Month; payable?: Amount } | null;
  /** Yen off the bills. Points and gifts are not in it. */
  total: Amount | null;
  rewards: RewardResult[];
  remaining: Amount | null;
  range: { low: Amount; high: Amount } | null;
  /** The total rests on a stand-in: a typical bill, a split by days, or an unknown date. */
  estimated: boolean;
  clawback: { amount: Amount | null; certain: boolean } | null;
  assumptions: Remark[];
  papers: Remark[];
  notes: Remark[];
}

/** A result before its general assumptions are put into words. */
export interface Evaluation extends Omit<Result, 'assumptions'> {
  assumptions: { general: Assumption[]; own: Remark[] };
}

/** Something that any program may have to assume. Its sentences are in `words/`. */
export type Assumption = FactFor<typeof assumed>;
