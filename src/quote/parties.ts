import { refuse } from '../basics/input-error.js';
import type { Text } from '../basics/language.js';
import type { Program } from '../format/program.js';
import { optionsFor } from '../format/questions.js';
import { leaderOf } from '../prices/fuel-prices.js';
import { isPriced, ownPlansIn, retailerOf } from '../prices/plans.js';
import { areasIn, areaWith, factOf, type PriceBook, WHOLE_COUNTRY } from '../prices/price-book.js';
import { retailerKey } from '../prices/retailer.js';
import type { QuoteRequest } from './request.js';

/** Whose campaigns these are. Public support is no retailer's. */
const retailersOf = (programs: readonly Program[]): Text[] =>
  programs.filter(({ discount }) => !discount.insideBill).map(({ retailer }) => retailer);

/** The plans to offer where the caller names none. `files` are the host's, and `from` is the present plan. */
export function plansToOffer(files: PriceBook, book: PriceBook, programs: readonly Program[], from?: string): string[] {
  const listed = programs.flatMap((program) => optionsFor(program, 'plan').map(({ value }) => `${value}`));
  const named = retailersOf(programs).flatMap((retailer) => ownPlansIn(files, retailer));
  if (named[0] || !files[0]) return [...new Set(named[0] ? named : listed.filter((plan) => isPriced(book, plan)))];
  const tariffs = files.flatMap((file) => file.tariffs ?? []);
  const unnamed = ownPlansIn(files);
  if (unnamed.some((plan) => !retailerOf(files, plan))) return unnamed;
  const candidates = unnamed[0] ? unnamed : [...new Set(tariffs.map(({ plan }) => plan))];
  const sellerOf = (plan?: string): string => retailerKey(retailerOf(book, plan) ?? '');
  const others = candidates.filter((plan) => sellerOf(plan) !== sellerOf(from));
  const theirs = others[0] ? others : candidates;
  if (!unnamed[0] && new Set(theirs.map(sellerOf)).size > 1)
    refuse(
      'plans',
      'The price files hold the plans of several retailers. List the ids of those to offer',
      '料金ファイルに複数の事業者のプランがあります。おすすめするプランのIDを指定してください',
    );
  return theirs;
}

const areasOf = (book: PriceBook, plan: unknown): string[] =>
  areasIn(book).flatMap(({ id, plans }) => (plans?.includes(plan as string) ? id : []));

/** Where the home is. Its present plan outranks its prefecture, which an area's border may cross. */
export function areaOf({
  book,
  input,
  usage,
  plans,
}: Pick<QuoteRequest, 'book' | 'input' | 'usage' | 'plans'>): string {
  const ofPrefecture = areaWith(book, 'prefectures', input.answers?.prefecture);
  const ofPresent = areasOf(book, usage.switching?.from);
  const ofOffers = [
    ...new Set(plans.flatMap((plan) => [plan, leaderOf(book, plan)]).flatMap((plan) => areasOf(book, plan))),
  ];
  const only = (areas: string[]): string | undefined => (new Set(areas).size === 1 ? areas[0] : undefined);
  return only(ofPresent) ?? ofPrefecture ?? only(ofOffers) ?? WHOLE_COUNTRY;
}

/** A plan that no area lists is taken to be sold everywhere. */
export function isSoldIn(book: PriceBook, plan: string, area: string): boolean {
  const areas = areasOf(book, plan);
  return area === WHOLE_COUNTRY || !areas[0] || areas.includes(area);
}

/** The plan that the offers are set against. */
export interface PresentPlan {
  plan?: string;
  isNamed: boolean;
  /** Whether it is this retailer's. Undefined where that is not known. */
  isOwn?: boolean;
}

export function isOwnPlan({ book, usage: { switching = {} }, plans, programs }: QuoteRequest): boolean | undefined {
  const { from, isFromElsewhere } = switching;
  if (from && plans.includes(from)) return true;
  if (isFromElsewhere) return false;
  const seller = from && retailerOf(book, from);
  const ours = [...retailersOf(programs), ...plans.flatMap((plan) => retailerOf(book, plan) ?? [])];
  if (seller) return ours.some((retailer) => retailerKey(retailer) === retailerKey(seller));
  return book.some((file) => file.plans?.some(({ id, offered = true }) => id === from && offered)) || undefined;
}

export function presentPlanOf(request: QuoteRequest, area: string): PresentPlan {
  const { book, usage } = request;
  const isNamed = isPriced(book, usage.switching?.from);
  const plan = isNamed ? usage.switching!.from : factOf(book, area, 'regulatedPlan');
  return { plan: isPriced(book, plan) ? plan : undefined, isNamed, isOwn: isOwnPlan(request) };
}
