import { withCommas } from '../../basics/commas.js';
import { formatMonth } from '../../basics/language.js';
import type { Exact } from '../../basics/money.js';
import { OTHER } from '../../format/questions.js';
import { type HomeRecord, recordOf } from '../../interview/home/record.js';
import { OTHER_RETAILER } from '../../interview/steps/switching.js';
import { planOf, retailerOf } from '../../prices/plans.js';
import { areasIn } from '../../prices/price-book.js';
import type { View } from '../view.js';
import { quoteJa, type QuoteStrings } from '../wording/quote.ja.js';

/** What the quote's screens are given. */
export interface Quoting extends View {
  q: QuoteStrings;
  home: HomeRecord;
}

export const quotingIn = (view: View): Quoting => ({
  ...view,
  q: view.t.quote ?? quoteJa,
  home: recordOf(view.interview, view.context),
});

export const digitsOf = (yen: Exact): string => withCommas(yen.abs().toFixed());

/** Without its sign. */
export const aboutYen = ({ t }: View, yen: Exact): string => t.about(t.yen(digitsOf(yen)));

/** A bill's month inside a sentence. In English the sentence has the word "bill" where it needs it. */
export const billName = ({ language, billMonth }: View, month: string): string =>
  language === 'ja' ? billMonth(month) : formatMonth(month, language);

export const planName = ({ say, home }: Quoting, plan: string): string =>
  say(planOf(home.request.book, plan).name ?? plan);

/** A plan that the home may be on now, with whose it is. */
export function presentName(view: Quoting, plan: string): string {
  const { q, say, home } = view;
  if (plan === OTHER_RETAILER) return q.ask.otherRetailer;
  if (plan === OTHER) return q.ask.otherPlan;
  const { book } = home.request;
  const area = areasIn(book).find(({ regulatedPlan }) => regulatedPlan === plan);
  // People know the old utility by its area, and not by its retail company's full name.
  const owner = area?.name ?? retailerOf(book, plan);
  const retailer = owner && (area ? q.utility(say(owner)) : say(owner));
  const name = planName(view, plan);
  return retailer && !name.includes(retailer) ? q.ofRetailer(retailer, name) : name;
}

/** The plan that the offers are set against, by name. */
export function comparedName(view: Quoting): string {
  const { plan, name } = view.home.quote().present;
  return plan ? presentName(view, plan) : view.say(name!);
}
