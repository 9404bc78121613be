import fc from 'fast-check';
import { decimal, flag, listOf, maybe, merged, pick, plain, shape, someOf, weighted, whole } from './basics.js';

export const AMPERES = [20, 30, 40, 50, 60];

const unitPrice = decimal(18, 42);

function tiersEndingAt(edges) {
  return fc
    .tuple(fc.subarray(edges), listOf(unitPrice, edges.length + 1, edges.length + 1))
    .map(([ends, prices]) => [...ends, undefined].map((upToKwh, index) => ({ upToKwh, price: prices[index] })));
}

const sizedCharge = merged(
  shape({ price: decimal(200, 450) }),
  fc.oneof(
    pick({}),
    shape({ first: shape({ upTo: pick(3, 6, 10), price: decimal(900, 2500) }) }),
    shape({
      steps: fc.tuple(
        shape({ upTo: pick(3, 4, 6), price: decimal(900, 1600) }),
        shape({ upTo: pick(7, 10), price: decimal(1600, 2600) }),
      ),
    }),
  ),
);

const byAmperes = (perAmpere) =>
  perAmpere.map((sen) => Object.fromEntries(AMPERES.map((size) => [size, ((sen * size) / 100).toFixed(2)])));

const basicCharge = weighted(
  [4, shape({ byAmperes: byAmperes(whole(2500, 4500)) })],
  [2, shape({ perKva: sizedCharge })],
  [2, shape({ perKw: sizedCharge })],
  [1, shape({ flat: fc.oneof(pick('0'), decimal(300, 2000)) })],
  [1, shape({ byAmperes: byAmperes(whole(90, 150)), perDay: true })],
  [1, shape({ perKva: shape({ price: decimal(9, 15) }), perDay: true })],
);

const summerAndWinter = fc.oneof(
  pick([{ months: [7, 8, 9] }, { months: [12, 1, 2] }]),
  pick(
    [
      { from: '07-01', to: '09-30' },
      { from: '12-01', to: '02-29' },
    ],
    [
      { from: '06-16', to: '06-20' },
      { from: '06-21', to: '01-03' },
    ],
  ),
);

/** Prices all year, and perhaps others of the same kind for a season or two. */
const withSeasons = (prices) =>
  fc.tuple(listOf(prices, 3, 3), maybe(45, summerAndWinter), whole(1, 2)).map(([[usual, ...others], spans, count]) => ({
    ...usual,
    seasons: spans?.slice(0, count).map((span, index) => ({ ...span, ...others[index] })),
  }));

const tiers = tiersEndingAt([150, 300, 400]);
const inTiers = withSeasons(shape({ tiers }));
const afterBlock = withSeasons(shape({ block: shape({ upToKwh: pick(100, 120), price: decimal(2500, 4000) }), tiers }));

const span = (from, to, on) => ({ from, to, on });

/** Each is the hours of every band but the one that takes the rest. */
const clock = pick(
  { night: [span('23:00', '07:00')] },
  { night: [span('21:30', '05:30')] },
  { night: [span('01:00', '06:00')], peak: [span('13:00', '16:30', 'workdays'), span('18:00', '20:00')] },
  { night: [span('22:00', '08:00')], peak: [span('10:00', '17:00', 'workdays')] },
  { night: [span('22:00', '08:00', 'workdays'), span('00:00', '24:00', 'holidays')] },
);

const bandPrice = weighted([2, shape({ price: unitPrice })], [1, shape({ tiers: tiersEndingAt([90, 230]) })]);
const bandPrices = shape({ bands: listOf(bandPrice, 3, 3) });

const inBands = fc.tuple(clock, withSeasons(bandPrices)).map(([hours, energy]) => {
  const named = (prices) => ({
    ...prices,
    bands: ['rest', ...Object.keys(hours)].map((id, at) => ({ id, label: id, hours: hours[id], ...prices.bands[at] })),
  });
  return { ...named(energy), seasons: energy.seasons?.map(named) };
});

const holidays = weighted(
  [2, pick(['saturday', 'sunday', 'national', '01-02', '01-03', '12-30', '12-31'])],
  [1, someOf(['saturday', 'sunday', 'national', '05-01', '12-31'])],
);

const percentOff = shape({
  percent: decimal(1, 10, 1),
  of: someOf(['basic', 'energy', 'fuelAdjustment']),
  max: maybe(50, decimal(100, 900)),
});

const extras = shape({
  fullBasicAtNoUse: flag(25),
  planDiscount: maybe(45, weighted([1, decimal(0, 300)], [2, percentOff])),
  premiumPerKwh: maybe(15, decimal(0, 3)),
  minimumCharge: maybe(25, decimal(300, 3000)),
});

const minimumBlock = shape({ block: shape({ upToKwh: pick(10, 11, 15), price: decimal(400, 800) }) });

export const tieredTariff = merged(
  weighted(
    [3, shape({ basic: basicCharge, energy: inTiers })],
    [1, shape({ basic: basicCharge, energy: afterBlock })],
    [1, shape({ basic: minimumBlock, energy: inTiers })],
  ),
  extras,
).map(plain);

export const bandedTariff = merged(shape({ basic: basicCharge, energy: inBands, holidays }), extras).map(plain);

export const tariff = weighted([3, tieredTariff], [2, bandedTariff]);

/** Its night is the one whose share of use has a stated range. */
export const dayAndNightTariff = shape({
  basic: basicCharge,
  energy: shape({
    bands: fc.tuple(
      merged(shape({ id: 'rest', label: 'rest' }), bandPrice),
      shape({ id: 'night', label: 'night', hours: [span('23:00', '07:00')], price: unitPrice }),
    ),
  }),
}).map(plain);
