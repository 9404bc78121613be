import type { Day } from '../basics/calendar.js';
import type { SharedInput } from '../format/input.js';
import type { Program } from '../format/program.js';
import type { Span } from '../home/margins.js';
import type { Usage } from '../home/usage.js';
import type { PriceBook } from '../prices/price-book.js';
import type { WhatIf } from './what-if.js';

/** All that one household has said about one program. */
export interface Household {
  input: SharedInput;
  usage?: Usage;
  whatIf?: WhatIf;
  /** For a past window with no day given: whether they applied within it. */
  applied?: boolean;
}

export interface Setup {
  /** The program as `withImpliedQuestions` returns it. */
  program: Program;
  /** The host's price files, and then the bundled ones. */
  book: PriceBook;
  asOf: Day;
}

/** What stays the same through one estimate. */
export interface Pricing extends Setup {
  /** Its `way` is set only where that way's figures are given. */
  usage: Usage;
  /** How many people it may have, by its answers to the program. */
  sizes?: Span;
  whatIf?: WhatIf;
  /** The day that supply started is asked and not answered, so a bill in hand is taken as whole. */
  isSupplyUndated?: boolean;
}
