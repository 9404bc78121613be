// Some plans with their fuel adjustments, as the model takes them and as a price file.
import fc from 'fast-check';
import { monthOf, monthText } from '../model/calendar.js';
import { decimal, listOf, maybe, pick, plain, shape, weighted, whole } from './basics.js';
import { PLANS } from './questions.js';

export const PRESENT = 'present';
const IDS = [PRESENT, ...PLANS];

const FIRST = monthOf('2025-01');
const MONTHS = Array.from({ length: 60 }, (_, index) => FIRST + index);
const tableOver = (months, valueOf) => Object.fromEntries(months.map((month) => [monthText(month), valueOf(month)]));
const inYen = (sen) => (sen / 100).toFixed(2);
const cycling = (values, month) => values[month % values.length];

const terms = shape({
  fuel: weighted([3, pick('follows')], [4, pick('own')], [1, pick('none')]),
  gaps: listOf(whole(-10, 10), 13, 13),
  onTop: maybe(20, fc.oneof(shape({ price: decimal(0, 3) }), shape({ sen: listOf(whole(-100, 400), 5, 5) }))),
});

/** Each plan's tariff is drawn from `tariffs`, which gives one for each of the four. */
export const marketOf = (tariffs) =>
  shape({
    tariffs,
    offers: listOf(terms, IDS.length, IDS.length),
    leader: whole(0, IDS.length - 1),
    leaderSen: listOf(whole(-900, 300), 7, 7),
    monthsAhead: weighted([2, whole(0, 4)], [1, pick(14)]),
    // The other plans' months. Their count divides 12 and a gap is a multiple of 12 sen, so no mean needs rounding.
    others: shape({ count: pick(1, 2, 3, 6, 12, 15), lag: whole(1, 3) }),
    subsidies: listOf(pick('0', '0', '1.5', '4.5'), 5, 5),
    surcharges: listOf(decimal(1, 5), 2, 2),
  });

export function marketOn(asOf, { tariffs, offers, leader, leaderSen, monthsAhead, others, subsidies, surcharges }) {
  const newest = monthOf(asOf) + monthsAhead;
  const upTo = (last) => MONTHS.filter((month) => month <= last);

  function fuelOf({ fuel, gaps }, index) {
    const leading = (month) => cycling(leaderSen, month);
    if (index === leader) return { isLeader: true, byMonth: tableOver(upTo(newest), (month) => inYen(leading(month))) };
    if (fuel !== 'own') return fuel === 'follows' ? { follows: IDS[leader] } : { none: true };
    const months = upTo(newest - others.lag).slice(-others.count);
    return { byMonth: tableOver(months, (month) => inYen(leading(month) + 12 * cycling(gaps, month))) };
  }

  const plans = offers.map((each, index) => {
    const fuel = fuelOf(each, index);
    const { price, sen } = each.onTop ?? {};
    const onTop = each.onTop && { price, byMonth: sen && tableOver(MONTHS, (month) => inYen(cycling(sen, month))) };
    return { id: IDS[index], tariff: { ...tariffs[index], noFuelAdjustment: fuel.none }, fuel, onTop };
  });
  return plain({
    plans,
    subsidy: tableOver(MONTHS, (month) => cycling(subsidies, month)),
    surcharge: [
      { months: { first: '2025-01', last: '2027-04' }, price: surcharges[0] },
      { months: { first: '2027-05' }, price: surcharges[1] },
    ],
  });
}

export function priceFileOf({ plans, subsidy, surcharge }) {
  const standing = 'official';
  const fuelEntries = ({ id, fuel: { follows, byMonth }, onTop }) => [
    follows && { plans: [id], follows },
    byMonth && { plans: [id], standing, byMonth },
    onTop && { plans: [id], adds: true, name: 'On top', standing, ...onTop },
  ];
  return {
    format: 'denki-savings/prices',
    version: 4,
    areas: [{ id: 'tokyo', plans: plans.map(({ id }) => id) }],
    tariffs: plans.map(({ id, tariff }) => ({
      plan: id,
      name: id,
      retailer: id === PRESENT ? 'Another retailer' : 'One retailer',
      months: { first: '2025-01' },
      standing,
      ...tariff,
    })),
    fuel: plans.flatMap(fuelEntries).filter(Boolean),
    subsidy: { standing, byMonth: subsidy },
    surcharge: surcharge.map((each) => ({ ...each, standing })),
  };
}
