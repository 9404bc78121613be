import type { Day } from '../basics/calendar.js';
import { type Estimate, estimate } from '../estimate/estimate.js';
import { bundledPrices } from '../prices/price-book.js';
import { isWindowPast } from '../engine/eligibility/phase.js';
import type { Program } from '../format/program.js';
import type { Context } from './state.js';

export const TEASER_HOUSEHOLD = 3;

const teasers = new WeakMap<Program, { day: Day; priceFiles: Context['priceFiles']; teaser: Estimate }>();

/** What a program is worth before anything is known of the customer: to a household of three, on a day when it is open. */
export function teaserOf(program: Program, { day, priceFiles }: Context): Estimate {
  const known = teasers.get(program);
  if (known?.day === day && known.priceFiles === priceFiles) return known.teaser;
  const asOf = isWindowPast(program, day) ? program.window.from : day;
  const usage = { way: 'household', people: TEASER_HOUSEHOLD } as const;
  const teaser = estimate({ input: {}, usage }, { program, book: [...priceFiles, bundledPrices], asOf });
  teasers.set(program, { day, priceFiles, teaser });
  return teaser;
}
