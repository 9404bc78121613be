import type { Day } from '../../basics/calendar.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import { estimate, type Estimate } from '../../estimate/estimate.js';
import type { Program } from '../../format/program.js';
import type { PriceBook } from '../../prices/price-book.js';
import { bookOf } from '../prices.js';
import type { Context } from '../state/state.js';

export const TEASER_HOUSEHOLD = 3;

const teasers = new WeakMap<Program, { day: Day; book: PriceBook; teaser: Estimate }>();

/** What a program is worth before anything is known of the customer: to a household of three, on a day when it is open. */
export function teaserOf(program: Program, context: Context): Estimate {
  const { day } = context;
  const book = bookOf(context);
  const known = teasers.get(program);
  if (known?.day === day && known.book === book) return known.teaser;
  const asOf = isWindowPast(program, day) ? program.window.from : day;
  const usage = { way: 'household', people: TEASER_HOUSEHOLD } as const;
  const teaser = estimate({ input: {}, usage }, { program, book, asOf });
  teasers.set(program, { day, book, teaser });
  return teaser;
}
