import type { Day, Month } from '../basics/calendar.js';
import type { Amount } from '../basics/money.js';
import type { MonthRange } from '../basics/value-schemas.js';
import type { Bill } from './bill.js';

export type AnswerValue = boolean | number | string | (string | number)[] | Record<Month, number>;
export type Answers = Record<string, AnswerValue | undefined>;
export type EventType = 'supply-ends' | 'discount-cancelled' | 'revoked' | 'contract-change';

export interface ContractEvent {
  type: EventType;
  /** The first day of the new state. */
  on: Day;
  answers?: Answers;
  answersFromBill?: Record<Month, Answers>;
  /** On an end of supply: it is only imagined, so `bills` were not cut short by it. */
  supposed?: boolean;
}

export interface Input {
  answers?: Answers;
  /** For a question that `answers` lacks: not the true answer, but one that the rules treat the same way. */
  typicalAnswers?: Answers;
  /** Answers that change with a bill month and not on a day, as a price does. Only the amount reads them. */
  answersFromBill?: Record<Month, Answers>;
  /** The first day of supply, for a program that does not ask. No earlier day is discounted. */
  supplyStartsOn?: Day;
  readingDay?: number;
  readings?: Record<Month, Day>;
  typicalBill?: Bill;
  /** Like `typicalBill`, by bill month: each stands for a whole period. */
  typicalBills?: Record<Month, Bill>;
  bills?: Record<Month, Bill>;
  agreedBills?: MonthRange;
  events?: ContractEvent[];
}

/** The input for one of several programs that are added up. We make it, and a host never does. */
export interface SharedInput extends Input {
  /** What other programs have already taken off each bill. */
  takenByOthers?: Record<Month, Amount>;
  /** No relative period counts from before this day. */
  countsFrom?: Day;
}

export const DEFAULT_MAX_COUNT = 99;
export const MOST_PEOPLE = 30;

export const answerPath = (id: string): string => `answers.${id}`;
