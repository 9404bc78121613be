import type { Day } from '../../basics/calendar.js';
import { toldApart } from '../../engine/eligibility/answer-cases.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import { estimate, type Estimate } from '../../estimate/estimate.js';
import type { Setup } from '../../estimate/household.js';
import { nearestTo, sizeQuestion, sizesLeft } from '../../estimate/household-size.js';
import { givesAny } from '../../estimate/outlook.js';
import { readsUse } from '../../estimate/use/ways.js';
import type { Input } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { LARGEST_HOUSEHOLD } from '../../home/household-use.js';
import { USUAL_PEOPLE } from '../../home/margins.js';
import type { PriceBook } from '../../prices/price-book.js';
import { bookOf } from '../prices.js';
import type { Context } from '../state/state.js';

/** A card's example: the estimate for a household of `people`. */
export interface Teaser extends Estimate {
  people: number;
}

/** The household nearest the usual size that qualifies and gets something. Where its use is not read, no size is supposed. */
function exampleFor(setup: Setup): Teaser {
  const { program, asOf } = setup;
  const usual = nearestTo(USUAL_PEOPLE.likely, sizesLeft({}, setup))[0]!;
  const question = readsUse(program) ? sizeQuestion(program) : undefined;
  const cases = question ? toldApart(program, question, { answers: {}, appliedOn: asOf }).cases : [];
  const sizes = cases.flatMap((one) =>
    one.kind === 'numbers' && one.to !== 0 ? Math.max(one.from, Math.min(usual, one.to ?? usual)) : [],
  );
  const of = (people: number, input: Input): Teaser => ({
    ...estimate({ input, usage: { way: 'household', people: Math.min(people, LARGEST_HOUSEHOLD) } }, setup),
    people,
  });
  for (const people of nearestTo(usual, sizes)) {
    const example = of(people, { answers: { people } });
    if (givesAny(example)) return example;
  }
  return of(usual, {});
}

const teasers = new WeakMap<Program, { day: Day; book: PriceBook; teaser: Teaser }>();

/** What a program is worth before anything is known of the customer, on a day when it is open. */
export function teaserOf(program: Program, context: Context): Teaser {
  const { day } = context;
  const book = bookOf(context);
  const known = teasers.get(program);
  if (known?.day === day && known.book === book) return known.teaser;
  const asOf = isWindowPast(program, day) ? program.window.from : day;
  const teaser = exampleFor({ program, book, asOf });
  teasers.set(program, { day, book, teaser });
  return teaser;
}
