import type { Day, Month } from '../basics/calendar.js';
import type { MonthRange } from '../basics/value-schemas.js';
import type { Bill } from './bill.js';

export type AnswerValue = boolean | number | string | (string | number)[];
export type Answers = Record<string, AnswerValue | undefined>;
export type EventType = 'supply-ends' | 'discount-cancelled' | 'revoked' | 'contract-change';

export interface ContractEvent {
  type: EventType;
  /** The first day of the new state. */
  on: Day;
  answers?: Answers;
}

export interface Input {
  answers?: Answers;
  /** For a question that `answers` lacks: not the true answer, but one that the rules treat the same way. */
  typicalAnswers?: Answers;
  readingDay?: number;
  readings?: Record<Month, Day>;
  typicalBill?: Bill;
  /** Like `typicalBill`, by bill month: each stands for a whole period. */
  typicalBills?: Record<Month, Bill>;
  bills?: Record<Month, Bill>;
  agreedBills?: MonthRange;
  events?: ContractEvent[];
}

export const DEFAULT_MAX_COUNT = 99;
export const MOST_PEOPLE = 30;

export const answerPath = (id: string): string => `answers.${id}`;
