import type { Text } from '../basics/language.js';
import { remembering } from '../basics/records.js';
import type { Program } from '../format/program.js';
import { type PriceBook, tariffsOf } from './price-book.js';
import type { Plan } from './price-file.js';
import { retailerKey } from './retailer.js';

const describedIn = remembering((book: PriceBook): Plan[] => book.flatMap(({ plans = [] }) => plans));

/** A plan as the files describe it. One that has only tariffs takes their name. */
export function planOf(book: PriceBook, id: string): Plan {
  const described = describedIn(book).find((plan) => plan.id === id);
  return { ...described, id, name: described?.name ?? tariffsOf(book, id).find(({ name }) => name)?.name };
}

export const retailerOf = (book: PriceBook, plan: unknown): Text | undefined =>
  tariffsOf(book, plan).find(({ retailer }) => retailer)?.retailer;

/** A plan whose own prices are known. A stand-in says nothing of how two plans differ. */
export const isPriced = (book: PriceBook, plan: unknown): boolean => tariffsOf(book, plan).some(({ energy }) => energy);

/**
 * The ids of a retailer's own plans in a host's files. `plans` says which they are. Without it they are the tariffs
 * marked with the retailer's name, or else with none; and where only some of those have a name, the named ones are plans
 * to switch from.
 */
export function ownPlansIn(files: PriceBook, retailer?: Text): string[] {
  const described = describedIn(files).map(({ id }) => planOf(files, id));
  const rest = files
    .flatMap(({ tariffs = [] }) => tariffs)
    .filter(({ plan }) => !described.some(({ id }) => id === plan));
  const isTheirs = (name: Text | undefined): boolean =>
    Boolean(name && retailer && retailerKey(name) === retailerKey(retailer));
  const isAnothers = (id: string): boolean =>
    Boolean(retailer && retailerOf(files, id)) && !isTheirs(retailerOf(files, id));
  const unmarked = rest.filter((tariff) => !tariff.retailer);
  const choices = [
    described.filter(({ id, offered = !isAnothers(id) }) => offered).map(({ id }) => id),
    ...[rest.filter((tariff) => isTheirs(tariff.retailer)), unmarked.filter(({ name }) => !name), unmarked].map(
      (tariffs) => tariffs.map(({ plan }) => plan),
    ),
  ];
  return [...new Set(choices.find(({ length }) => length > 0))];
}

/** A plan's conditions, as those of a program that is always open and gives nothing, so that one engine judges both. */
export const termsOf = ({ id, name = id, questions = [], conditions = [] }: Plan): Program => ({
  format: 'denki-savings/program',
  version: 3,
  id,
  name,
  retailer: name,
  summary: name,
  window: { from: '1800-01-01', automatic: true },
  questions,
  conditions,
  periods: [],
  discount: { rules: [] },
});
