import type { Month } from '../basics/calendar.js';
import { type Text, textIn } from '../basics/language.js';
import { type Amount, exact, toAmount, ZERO } from '../basics/money.js';
import { keeping, remembering } from '../basics/records.js';
import { areasIn, areaWith, japan, type PriceBook, subsidyIn, tariffsOf } from './price-book.js';
import type { FuelEntry, FuelTable } from './price-file.js';
import type { Standing } from './tariff.js';

export interface FuelPrice {
  month: Month;
  price: Amount;
  blockAmount?: Amount;
  standing: Standing;
}

/** A charge per kWh on top of the fuel adjustment, from all the entries with its name. */
export interface ChargeOnTop {
  name: Text;
  byMonth: Record<Month, Amount>;
  /** For any month that is not listed. */
  price?: Amount;
  standing: Standing;
}

export const entriesIn = remembering((book: PriceBook): FuelEntry[] => book.flatMap(({ fuel = [] }) => fuel));

/** An entry that gives a fuel adjustment of its own. */
export const isFuelTable = (entry: FuelEntry): entry is FuelEntry & FuelTable => !entry.adds && Boolean(entry.byMonth);

/** The plan, the one that it follows, the one that that follows, and so on, until one would come twice. */
export function followedFrom(book: PriceBook, plan: string): string[] {
  const chain = [plan];
  for (;;) {
    const next = entriesIn(book).find(({ plans, follows }) => follows && plans.includes(chain.at(-1)!))?.follows;
    if (!next || chain.includes(next)) return chain;
    chain.push(next);
  }
}

/** The plan whose fuel adjustment this one charges: itself, unless it follows another. */
export const leaderOf = (book: PriceBook, plan: string): string => followedFrom(book, plan).at(-1)!;

export const areaFuelTables = (book: PriceBook, id: string | undefined): FuelTable[] =>
  areasIn(book).flatMap((area) => (area.id === id && area.fuel) || []);

const keptTables = remembering<PriceBook, ReturnType<typeof keeping<FuelTable[]>>>(keeping);

/**
 * The months given for this plan, and then for those that charge the same figure. To follow a bundled plan is to take
 * its area's months too.
 */
export const ownFuelTables = (book: PriceBook, plan: unknown): FuelTable[] =>
  keptTables(book)(`${plan}`, () => {
    const leader = leaderOf(book, `${plan}`);
    const tables = entriesIn(book).filter(isFuelTable);
    const own = tables.filter(({ plans }) => plans.includes(`${plan}`));
    const alike = tables.filter(({ plans }) => plans.some((other) => leaderOf(book, other) === leader));
    const isFollowed = entriesIn(book).some(({ follows }) => follows && leaderOf(book, follows) === leader);
    return [
      ...new Set([...own, ...alike, ...(isFollowed ? areaFuelTables(book, areaWith([japan], 'plans', leader)) : [])]),
    ];
  });

/** All the months that a plan is known to charge. The bundled plans charge their area's. */
export const publishedFuelTables = (book: PriceBook, plan: unknown): FuelTable[] => [
  ...ownFuelTables(book, plan),
  ...areaFuelTables(book, areaWith([japan], 'plans', plan)),
];

export function fuelIn(tables: FuelTable[], month: Month): FuelPrice | undefined {
  const table = tables.find(({ byMonth }) => byMonth[month]);
  return (
    table && { month, price: table.byMonth[month]!, blockAmount: table.blockByMonth?.[month], standing: table.standing }
  );
}

/** The fuel adjustment for exactly that month: the plan's own, or else its area's. */
export const fuelFor = (book: PriceBook, plan: unknown, month: Month): FuelPrice | undefined =>
  fuelIn([...ownFuelTables(book, plan), ...areaFuelTables(book, areaWith(book, 'plans', plan))], month);

/** What a plan with no fuel adjustment has on that line: the public support alone. */
export function supportAlone(book: PriceBook, month: Month, blockKwh = 0): FuelPrice {
  const price = ZERO.minus(exact(subsidyIn(book, month)));
  return { month, price: toAmount(price), blockAmount: toAmount(price.times(blockKwh)), standing: 'official' };
}

export function chargesOnTopOf(book: PriceBook, plan: unknown): ChargeOnTop[] {
  const byName = new Map<string, ChargeOnTop>();
  for (const { adds, plans, name, byMonth, price, standing } of entriesIn(book)) {
    if (!adds || !plans.includes(`${plan}`)) continue;
    const higher = byName.get(textIn(name!, 'ja'));
    byName.set(textIn(name!, 'ja'), {
      name: name!,
      standing: standing!,
      ...higher,
      byMonth: { ...byMonth, ...higher?.byMonth },
      price: higher?.price ?? price,
    });
  }
  return [...byName.values()];
}

/** What the plan's newest tariff says. A regulated plan has a cap even where its prices are not at hand. */
export function capOf(book: PriceBook, plan: string): boolean | undefined {
  const [newest] = tariffsOf(book, plan).toSorted((a, b) => b.months.first.localeCompare(a.months.first));
  return newest?.fuelCapped ?? (areasIn(book).some(({ regulatedPlan }) => regulatedPlan === plan) || undefined);
}

/** Whether a plan's fuel adjustment has a cap, by its own word or that of a plan that it follows. */
export const isCapped = (book: PriceBook, plan: string): boolean | undefined =>
  followedFrom(book, plan)
    .map((one) => capOf(book, one))
    .find((cap) => cap !== undefined);
