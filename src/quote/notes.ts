import type { FactFor, Text } from '../basics/language.js';
import { firstNumbers } from '../basics/records.js';
import type { Basis } from '../estimate/basis.js';
import { doubtsAboutTotal } from '../estimate/use/odd-total.js';
import { roughBillIn } from '../home/ways.js';
import { compiled } from '../prices/compile.js';
import type { Ground } from './ground.js';
import type { Costed, WorkedOffer } from './offer.js';
import { paysLessThanCompared } from './own-bill.js';
import type { Offer } from './result.js';
import type { Scenario } from './scenarios.js';
import { hasSize } from './sizes.js';
import type { notes } from './words/ja.js';

/** One thing that only a quote rests on, or warns of. */
export type QuoteNote = FactFor<typeof notes>;
export type Note = QuoteNote | Basis;

/** Bases that are said of one plan by name, or not at all, since a quote has several. */
const OF_ONE_PLAN: Basis[0][] = ['other-months', 'tariff', 'no-adjustment'];

function notesOn(
  { side, quoted, isAged }: Costed,
  id: string | undefined,
  { scenarios, months, size }: Ground,
): Note[] {
  const [likely] = scenarios as [Scenario];
  const name = quoted.name ?? id!;
  const priced = firstNumbers(months.length).map((index) => side.monthAt(index, likely));
  const bases = [...new Set(priced.flatMap((month) => month.bases))];
  const { tariff } = priced[0]!.rates;
  const { unit } = compiled(tariff).sizing;
  const carried = priced.findLast(({ fuel, month }) => fuel && fuel.month !== month)?.fuel;
  const otherMonth = bases.findLast((basis) => basis[0] === 'other-months');
  const found: (Note | false | undefined)[] = [
    ...bases.filter(([basis]) => !OF_ONE_PLAN.includes(basis)),
    ...bases.map((basis) => basis[0] === 'tariff' && (['plan-prices', name, basis[1], basis[2]] as const)),
    isAged ? ['prices-aged', name, quoted.pricesMonth] : otherMonth && ['prices-carried', name, otherMonth[1]],
    size && unit && size[unit] === undefined && ['size-converted'],
    !size && unit && ['size-assumed', likely.size.amperes],
    !hasSize(tariff, likely.size) && ['size-unlisted', name],
    priced.some(({ fuel }) => fuel?.hasGap) && ['fuel-gap', name],
    carried && ['fuel-carried', carried.month],
    tariff.noFuelAdjustment ? ['fuel-none', name] : ['fuel-moves'],
  ];
  return found.filter((note) => note !== false && note !== undefined);
}

/** All that the figures rest on, and what a customer should know before acting on them. Some come more than once. */
export function notesOf(offers: WorkedOffer[], present: Costed, ground: Ground): Note[] {
  const { request, use, start } = ground;
  const { usage, input } = request;
  const { plan, isNamed, isOwn } = ground.present;
  const rough = roughBillIn(usage);
  const { name = plan!, fuelCapped, hasTimeBands } = present.quoted;
  const named = (isSo: (offer: Offer) => unknown): Text[] =>
    offers.flatMap(({ offer }) => (isSo(offer) ? (offer.name ?? offer.plan) : []));
  const fitsShares = [present, ...offers].some(({ side }) =>
    ground.market.sharesFor(side.monthAt(0, ground.scenarios[0]!).rates.tariff),
  );
  const uncapped = fuelCapped ? named((offer) => offer.fuelCapped === false) : [];
  const found: (Note | false | undefined)[] = [
    ...doubtsAboutTotal(usage),
    ...use.bases,
    // A real bill outweighs a rough amount, unless that is of another season.
    rough && (usage.way === 'yen' || rough.season !== undefined) && ['rough-bill', rough.amount, true],
    !isNamed && ['not-named', name],
    isOwn && ['own-customer'],
    paysLessThanCompared(ground) && ['pays-less', name],
    usage.bandShares && !usage.metered && !fitsShares && ['shares-unused'],
    uncapped[0] !== undefined && ['cap-lost', uncapped],
    hasTimeBands && offers.some(({ offer }) => !offer.hasTimeBands) && ['night-rate-lost'],
    ['year-from', start, Boolean(input.readingDay)],
    ...notesOn(present, plan, ground),
    ...offers.flatMap((offer) => notesOn(offer, offer.offer.plan, ground)),
  ];
  return found.filter((note) => note !== false && note !== undefined);
}
