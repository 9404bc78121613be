import assert from 'node:assert/strict';
import { estimate, programs, quote } from '../../dist/engine.js';
import { campaign, yesOrNo } from '../support/campaign.js';
import { NANTO } from '../support/households.js';
import { timeEach } from './timing.js';

export const AS_OF = '2026-12-21';
const PLANS = Array.from({ length: 6 }, (_, index) => `plan-${index}`);

const tiers = (...prices) => [120, 300, undefined].map((upToKwh, at) => ({ upToKwh, price: prices[at] }));
const byAmperes = (per10) => Object.fromEntries([20, 30, 40, 50, 60].map((size) => [size, `${(per10 * size) / 10}`]));
const night = { id: 'night', label: '夜', price: '28.85', hours: [{ from: '23:00', to: '07:00' }] };

const TARIFFS = [
  { basic: { byAmperes: byAmperes(370) }, energy: { tiers: tiers('29.20', '35.60', '39.60') } },
  { basic: { byAmperes: byAmperes(400) }, energy: { tiers: [{ upToKwh: 300, price: '33.40' }, { price: '35.80' }] } },
  { basic: { flat: '0' }, energy: { tiers: [{ price: '39.40' }] } },
  { basic: { byAmperes: byAmperes(390) }, energy: { tiers: tiers('29.80', '36.40', '40.49') }, premiumPerKwh: '1.10' },
  {
    basic: { perKva: { price: '380' } },
    energy: { block: { upToKwh: 120, price: '3670.40' }, tiers: [{ price: '34.72' }] },
  },
  { basic: { perKw: { price: '420' } }, energy: { bands: [{ id: 'day', label: '昼', price: '38.76' }, night] } },
];

export const PRICES = JSON.parse(
  JSON.stringify({
    format: 'denki-savings/prices',
    version: 4,
    areas: [{ id: 'tokyo', plans: PLANS }],
    tariffs: TARIFFS.map((tariff, index) => ({
      plan: PLANS[index],
      retailer: 'x',
      months: { first: '2026-12' },
      standing: 'official',
      fuelCapped: true,
      ...tariff,
    })),
    fuel: [{ plans: PLANS, follows: 'tokyo-juryo-b' }],
  }),
);

const offering = (id, count, rule, { asks, ...rest } = {}) =>
  campaign({
    version: 3,
    id,
    window: { from: '2026-10-01', to: '2027-03-31' },
    questions: asks ? [{ ...yesOrNo(asks), shared: true }] : [],
    conditions: [
      { test: 'applied', label: 'x' },
      ...(asks ? [{ test: 'is', answer: asks, value: true, label: 'x' }] : []),
    ],
    periods: [{ kind: 'relative', begins: 'next-reading', ...(count && { count }) }],
    discount: { rules: [rule] },
    ...rest,
  });

export const CAMPAIGNS = [
  offering('child', 24, { kind: 'fixed', value: '300' }, { asks: 'hasChild' }),
  offering('gas', undefined, { kind: 'percent', of: ['basic', 'energy'], value: '1' }, { asks: 'hasGas' }),
  offering('gift', 1, { kind: 'once', value: '5000', reward: { kind: 'gift', name: 'x' } }, { notWith: ['child'] }),
  offering('winter', 3, { kind: 'per-kwh', value: '2' }),
  offering('welcome', 12, { kind: 'once', value: '3000', carryOver: true }),
];

export const HOME = {
  input: { answers: { prefecture: '東京都', hasChild: true, hasGas: true } },
  usage: {
    way: 'total',
    total: { month: '2026-11', total: '12800', kwh: '352' },
    size: { amperes: 40 },
    switching: { from: 'tokyo-juryo-b' },
  },
};

/** Milliseconds for six plans and five campaigns from one bill, and for the estimate on the なんと card. */
export function measureCampaignQuote() {
  const quoted = () => quote(HOME, { asOf: AS_OF, prices: [PRICES], programs: CAMPAIGNS, plans: PLANS });
  const card = () => estimate(programs[NANTO], { usage: { way: 'household', people: 3 } }, { asOf: AS_OF });
  assert.deepEqual(
    quoted().offers.map((offer) => offer.programs.toSorted()),
    PLANS.map(() => ['child', 'gas', 'welcome', 'winter']),
  );
  return timeEach([quoted, card], 5);
}
