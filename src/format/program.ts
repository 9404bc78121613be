import type { Day } from '../basics/calendar.js';
import type { Text } from '../basics/language.js';
import type { Amount, Rounding } from '../basics/money.js';
import type { MonthRange } from '../basics/value-schemas.js';
import type { BillLine } from './bill.js';
import type { EventType, Input } from './input.js';

/** The program format. Version 2 only adds keys, so a version 1 file is read as it is. docs/programs.md is its manual, and schema.ts checks it. */
export interface Program {
  $schema?: string;
  format: 'denki-savings/program';
  version: 1 | 2;
  id: string;
  name: Text;
  retailer: Text;
  summary: Text;
  applyUrl?: string;
  window: ApplicationWindow;
  /** After this day the phase is `ended`. It never shortens or extends the discount. */
  endsOn?: Day;
  questions: Question[];
  /** All must be met. */
  conditions: Condition[];
  /** The first whose `when` holds applies. */
  periods: Period[];
  discount: Discount;
  /** Events beyond the two that every program knows, the end of supply and a change of contract. */
  events?: { cancelled?: { clause?: string }; revoked?: { clause?: string; clawback: 'certain' | 'possible' } };
  papers?: Note[];
  notes?: Note[];
  assumptions?: (Note & { on?: Circumstance })[];
  examples?: Example[];
}

export interface ApplicationWindow {
  from: Day;
  to: Day;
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
} & (
  | { type: 'prefecture' | 'birth-dates' }
  /** With `meansToStay`, a yes says that the applicant means to keep the supply until the discount ends. */
  | { type: 'boolean'; meansToStay?: boolean }
  /** `undecided` stands in place of わからない, where the customer is choosing something new, such as a plan to switch to. */
  | { type: 'choice' | 'choices'; options: Option[]; other?: Text; undecided?: Text }
  | { type: 'count'; max?: number }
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
  | { test: 'date'; answer: string; from?: Day; to?: Day }
  | { test: 'people'; answer: string; who: PeopleFilter; atLeast?: number }
  | { test: 'by-period-start'; answer: string; lateUntil?: Day }
);

export type Period = {
  when?: Condition;
  clause?: string;
  /** Whom it is for, where a program has several. */
  label?: Text;
  /** `agreedBills` may replace it. */
  negotiable?: boolean;
} & (
  | { kind: 'bills'; bills: MonthRange }
  | { kind: 'days'; from: Day; to: Day }
  | {
      kind: 'relative';
      count: number;
      begins: 'next-reading' | 'current-bill' | 'supply-start';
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
  | { by: 'kwh'; bands: Band[] };

export type BaseLine = Exclude<BillLine, 'kwh' | 'minimumCharge'>;

export type Rule = { when?: Condition; clause?: string; value: Value; rounding?: Rounding } & (
  { kind: 'fixed' | 'per-kwh' } | { kind: 'percent'; of: BaseLine[] | { answer: string } }
);

export interface Discount {
  /** The first whose `when` holds applies. */
  rules: Rule[];
  halveAtNoUse?: boolean;
  minPerBill?: Amount;
  maxPerBill?: Amount;
  maxTotal?: Amount;
  /** What the discount may not eat into. */
  limit?: { to: 'bill' | 'charge' | 'minimum-charge'; clause?: string };
  proration?: { clause?: string; daysWhenSupplyEnds?: number };
}

export interface Note {
  text: Text;
  clause?: string;
  when?: Condition;
}

/** Something that happened in an evaluation, on which a program can hang an assumption. */
export type Circumstance =
  EventType | 'always' | 'discounted' | 'late' | 'split' | 'limited' | 'plan-discount' | 'ended-by-change';

export interface Example {
  name: Text;
  asOf: Day;
  input: Input;
  expect: {
    eligibility?: 'eligible' | 'ineligible' | 'ask-retailer' | 'unknown';
    total?: Amount;
    from?: Day;
    to?: Day;
    /** The discount by bill month. */
    discounts?: Record<string, Amount>;
  };
}
