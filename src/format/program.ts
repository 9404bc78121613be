import type { Day, Month } from '../basics/calendar.js';
import type { Text } from '../basics/language.js';
import type { Amount, Rounding } from '../basics/money.js';
import type { BillLine } from './bill.js';
import type { Input } from './input.js';

/** The program format. Each version only adds keys, so an older file is read as it is. docs/programs.md is its manual, and schema.ts checks it. */
export interface Program {
  $schema?: string;
  format: 'denki-savings/program';
  version: 1 | 2 | 3 | 4;
  id: string;
  name: Text;
  retailer: Text;
  summary: Text;
  applyUrl?: string;
  /** Where to apply, as it fits in 「○○お申し込みください」 and "Apply …". */
  howToApply?: Text;
  termsUrl?: string;
  window: ApplicationWindow;
  /** After this day the phase is `ended`. It never shortens or extends the discount. */
  endsOn?: Day;
  questions: Question[];
  /** All must be met. */
  conditions: Condition[];
  /** The first whose `when` holds applies. */
  periods: Period[];
  discount: Discount;
  /** The ids of programs that cannot be had with this one. `all` means every one that is not `insideBill`. */
  notWith?: string[] | 'all';
  /** Events beyond the two that every program knows, the end of supply and a change of contract. */
  events?: { cancelled?: { clause?: string }; revoked?: { clause?: string; clawback: 'certain' | 'possible' } };
  papers?: Note[];
  notes?: Note[];
  assumptions?: (Note & { on?: Circumstance })[];
  examples?: Example[];
  /** The ids of the checker's warnings that the author has read and accepts. */
  accepted?: string[];
}

export interface ApplicationWindow {
  from: Day;
  /** Without it there is no closing day. */
  to?: Day;
  clause?: string;
  /** Given without an application: `from` and `to` are then the days it runs. */
  automatic?: boolean;
  /** A late application is the retailer's call up to this day. */
  lateUntil?: Day;
  /** A date answer that stands for the application day when `appliedOn` is absent. */
  defaultsTo?: string;
}

export interface Option {
  value: string | number;
  label: Text;
}

export type BillSpot = 'plan' | 'contract' | 'reading' | 'kwh' | 'total' | 'lines';

export type Question = {
  id: string;
  label: Text;
  hint?: Text;
  onBill?: BillSpot;
  /** Never asked unprompted. */
  optional?: boolean;
  /** Means the same in every program, so one answer serves them all. */
  shared?: boolean;
  /** Not in the file: an estimate added it, to find whose prices apply. */
  isImplied?: boolean;
} & (
  | { type: 'prefecture' | 'birth-dates' }
  /** With `meansToStay`, a yes says that the applicant means to keep the supply until the discount ends. */
  | { type: 'boolean'; meansToStay?: boolean }
  /** `undecided` stands in place of わからない, where the customer is choosing something new, such as a plan to switch to. */
  | { type: 'choice' | 'choices'; options: Option[]; other?: Text; undecided?: Text }
  /** With `byBill`, it is counted afresh for each bill. `per` names one of what is counted: 「ご紹介1件」. */
  | { type: 'count'; max?: number; byBill?: boolean; per?: Text }
  | { type: 'yen'; isBasicCharge?: boolean }
  /** `starts`: no day before this one is discounted. A plan's start is the supply's too where `newSupplyWhen` holds. */
  | { type: 'date'; none?: Text; starts?: 'supply' | 'plan'; newSupplyWhen?: Condition }
);

export interface PeopleFilter {
  bornFrom?: Day;
  bornTo?: Day;
  minAge?: number;
  maxAge?: number;
  /** Default: the application day. */
  ageOn?: Day;
}

/** Under `conditions` it needs a label. As a `when` it needs none. */
export type Condition = {
  clause?: string;
  label?: Text;
  /** What would change a failure. Without it, a failure is shown as something that cannot be changed. */
  remedy?: Text;
  /** The remedy is open only to those for whom this holds. */
  remedyWhen?: Condition;
  /** The remedy in a few words, as it fits in 「○○対象です」 and "You qualify once you …". */
  offer?: Text;
  /** Why a household that fails it is ruled out, where quoting the label would not read well. */
  refusal?: Text;
  /** Checked again after each change of contract: once it fails, the discount ends. */
  ongoing?: boolean;
} & (
  | { test: 'all' | 'any'; of: Condition[] }
  | { test: 'applied' }
  | { test: 'is'; answer: string; value: boolean }
  | { test: 'one-of'; answer: string; values: (string | number)[] }
  | { test: 'listed'; answer: string }
  | { test: 'number'; answer: string; atLeast?: number; atMost?: number }
  /** `ifKnown`: for the start of supply. It is met where no day is given. */
  | { test: 'date'; answer: string; from?: Day; to?: Day; ifKnown?: boolean }
  | { test: 'people'; answer: string; who: PeopleFilter; atLeast?: number }
  | { test: 'by-period-start'; answer: string; lateUntil?: Day }
  /** `byReadingOf`: no later than that month's reading day. */
  | { test: 'applied-on'; from?: Day; to?: Day; byReadingOf?: Month }
  | { test: 'reading-day'; atLeast?: number; atMost?: number }
  /** The days from the date answer `since`, or else from the application, to `answer`. */
  | { test: 'days-after'; answer: string; since?: string; atLeast?: number; atMost?: number }
  /** On each bill's own figures, so only in a rule's `when`. */
  | ({ test: 'bill-amount'; atLeast?: number; atMost?: number } & BillAmount)
  | { test: 'bill-kwh'; atLeast?: number; atMost?: number }
);

/** With no `last`, `to` or `count`, it has no end. */
export type Period = {
  when?: Condition;
  clause?: string;
  /** Whom it is for, where a program has several. */
  label?: Text;
  /** `agreedBills` may replace it. */
  negotiable?: boolean;
  /** Nothing after this day is discounted. */
  lastDay?: Day;
} & (
  | { kind: 'bills'; bills: { first: Month; last?: Month } }
  | { kind: 'days'; from: Day; to?: Day }
  | {
      kind: 'relative';
      count?: number;
      begins: 'next-reading' | 'current-bill' | 'next-month' | 'supply-start';
      /** A date answer. Default: the application day. */
      startsOn?: string;
      /** A date answer that the start must come after. */
      after?: { answer: string; when?: Condition };
    }
);

export interface Band {
  from: number;
  to?: number;
  value: Value;
}

export type Value =
  | Amount
  | { by: 'month'; table: Record<string, Value>; otherwise?: Value }
  | { by: 'answer'; answer: string; table: Record<string, Value>; otherwise?: Value }
  | { by: 'band'; answer: string; who?: PeopleFilter; bands: Band[] }
  /** `nth-bill` counts the period's bills from 1, and `year` counts them in twelves. */
  | { by: 'kwh' | 'nth-bill' | 'year'; bands: Band[] }
  | ({ by: 'amount'; bands: Band[] } & BillAmount);

export type BaseLine = Exclude<BillLine, 'kwh' | 'minimumCharge'>;

/** The sum of some of a bill's lines. */
export interface BillAmount {
  of: BaseLine[];
  withoutTax?: boolean;
}

/** What is given in place of money off the bill. A gift is counted in yen. With no date, it comes with its bill. */
export interface Reward {
  kind: 'points' | 'gift';
  name: Text;
  on?: Day;
  monthsAfterStart?: number;
  monthsAfterBill?: number;
}

export type Rule = {
  when?: Condition;
  clause?: string;
  value: Value;
  rounding?: Rounding;
  /** It applies beside the others, and not in their place. */
  adds?: boolean;
  reward?: Reward;
  /** A count answer that the amount is multiplied by. */
  times?: string;
} & (
  | { kind: 'fixed' | 'per-kwh' }
  /** Paid whole on the first bill or the `onBill`th: of the period, or of each of its years. With `carryOver`, what that bill cannot take goes to the next. */
  | { kind: 'once' | 'yearly'; onBill?: number; carryOver?: boolean }
  /** `cutTo` first cuts the base down to a multiple of that many yen. */
  | { kind: 'percent'; of: BaseLine[] | { answer: string }; withoutTax?: boolean; cutTo?: number }
);

export interface Discount {
  /** The first whose `when` holds applies, and so does each that `adds`. */
  rules: Rule[];
  /** The bill's own lines are already net of it, as they are of the government's support. */
  insideBill?: boolean;
  halveAtNoUse?: boolean;
  minPerBill?: Amount;
  maxPerBill?: Amount;
  maxTotal?: Amount;
  /** What the discount may not eat into. */
  limit?: { to: 'bill' | 'charge' | 'minimum-charge'; clause?: string };
  /** With `none`, a monthly amount is given whole on a part bill too. */
  proration?: { clause?: string; daysWhenSupplyEnds?: number; none?: boolean };
}

export interface Note {
  text: Text;
  /** It can cost the customer money or the discount, so it is shown before they apply. */
  caution?: boolean;
  clause?: string;
  when?: Condition;
}

/** What can happen in an evaluation. A program's assumption names one in `on`, and is shown when it happens. */
export const CIRCUMSTANCES = [
  'always',
  'discounted',
  'late',
  'split',
  'limited',
  'plan-discount',
  'ended-by-change',
  'supply-ends',
  'contract-change',
  'discount-cancelled',
  'revoked',
] as const;

export type Circumstance = (typeof CIRCUMSTANCES)[number];

export interface Example {
  name: Text;
  asOf: Day;
  input: Input;
  expect: {
    eligibility?: 'eligible' | 'ineligible' | 'ask-retailer' | 'unknown';
    total?: Amount;
    from?: Day;
    to?: Day;
    /** The points or gifts in all. */
    reward?: Amount;
    /** The discount by bill month. */
    discounts?: Record<string, Amount>;
  };
}
