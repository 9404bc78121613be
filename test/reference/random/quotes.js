// A true home with some plans and campaigns, and the part of it that the quote is told.
import fc from 'fast-check';
import { monthText } from '../model/calendar.js';
import { yearOf } from '../model/quote.js';
import { day, flag, listOf, pick, plain, shape, weighted, whole } from './basics.js';
import { kwhByMonth, kwhHistory } from './homes.js';
import { readingDay } from './households.js';
import { marketOf, marketOn, PRESENT, priceFileOf } from './markets.js';
import { program, severalOf } from './programs.js';
import { ANSWERS, PLANS, QUESTIONS } from './questions.js';
import { AMPERES, dayAndNightTariff, tieredTariff } from './tariffs.js';

/** The quote itself answers the plan and the dates that start it. */
const ASKED = Object.keys(QUESTIONS).filter((id) => id !== 'plan' && !QUESTIONS[id].starts);
const HIDEABLE = ASKED.filter((id) => !QUESTIONS[id].optional);

const anyTariff = weighted([4, tieredTariff], [1, dayAndNightTariff]);

/** Much the same bills as the present plan's, so that the sign of a saving is at stake. */
const nearly = (tariff, planDiscount) => ({ ...tariff, planDiscount: String(planDiscount) });

const tariffs = fc
  .tuple(anyTariff, anyTariff, anyTariff, whole(0, 300))
  .map(([present, one, another, discount]) => [present, one, another, nearly(present, discount)]);

const ofOneRetailer = (programs) => programs.map((each) => ({ ...each, retailer: 'One retailer' }));
const shuttingOutNext = (programs) =>
  programs.map((each, index) => (index === 0 ? { notWith: [programs[1].id], ...each } : each));

/** Such a period says that supply starts on a day of the customer's, where the quote has chosen another. */
const startsSupplyItself = ({ begins, startsOn }) => begins === 'supply-start' && ASKED.includes(startsOn);

export const campaigns = severalOf(program.filter(({ periods }) => !periods.some(startsSupplyItself))).map(
  ofOneRetailer,
);
export const clashingCampaigns = campaigns.map(shuttingOutNext);

export const wholeYear = shape({ way: 'byMonth', history: kwhHistory });

export const anyUse = fc.oneof(
  wholeYear,
  shape({ way: 'oneMonth', monthsAgo: whole(1, 12), kwh: whole(80, 700).map(String) }),
  shape({ way: 'household', people: whole(1, 6) }),
  shape({ way: 'yen', yen: shape({ amount: whole(6000, 25000).map(String) }) }),
);

export const hiding = shape({ ids: fc.subarray(HIDEABLE, { maxLength: 4 }), size: flag(30) });

export const quoteCase = ({ programs, use, hidden = { ids: [] } }) =>
  shape({
    asOf: day('2027-03-01', '2027-04-30'),
    readingDay,
    amperes: pick(...AMPERES),
    answers: shape(Object.fromEntries(ASKED.map((id) => [id, ANSWERS[id]]))),
    prices: marketOf(tariffs),
    programs,
    use,
    hidden,
  });

/** Where in its range each unknown falls: each month's use and the night's share in percent, and the gap in fuel. */
export const truths = listOf(
  shape({ along: listOf(whole(0, 100), 12, 12), nightShare: whole(22, 33), gap: pick('low', 'likely', 'high') }),
  2,
  2,
);

function usageOf(year, use) {
  const { way, history, monthsAgo, kwh } = use;
  if (way === 'byMonth') return { way: 'kwh', kwh: { byMonth: kwhByMonth(year, history) } };
  if (way === 'oneMonth')
    return { way: 'kwh', kwh: { oneMonth: { month: monthText(year.first - 2 - monthsAgo), kwh } } };
  return use;
}

/** The arguments of `quote`, with the model's `year` and `market`. */
export function setUp({ asOf, readingDay, amperes, answers, prices, programs, use, hidden }) {
  const year = yearOf({ asOf, readingDay });
  const market = marketOn(asOf, prices);
  const asked = programs.flatMap(({ questions }) => questions.map(({ id }) => id));
  const told = Object.entries(answers).filter(([id]) => asked.includes(id) && !hidden.ids.includes(id));
  // Only a table of amperes says which sizes a home could have.
  const hidesSize = Boolean(hidden.size && market.plans[0].tariff.basic.byAmperes);
  const household = plain({
    input: { readingDay, answers: Object.fromEntries(told) },
    usage: { ...usageOf(year, use), size: hidesSize ? undefined : { amperes }, switching: { from: PRESENT } },
  });
  return {
    year,
    market,
    hidesSize,
    household,
    options: { asOf, prices: [priceFileOf(market)], programs, plans: PLANS },
  };
}
