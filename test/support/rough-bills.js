import { estimate, priceBill, programs } from '../../src/api.ts';
import { CHUBU, household, OPEN_ON, TOHOKU } from './households.js';

const tiered = (basic, a, b, c) => ({
  basic: { flat: basic },
  energy: { tiers: [{ upToKwh: 120, price: a }, { upToKwh: 300, price: b }, { price: c }] },
});
const banded = (basic, day, night) => ({
  basic: { flat: basic },
  energy: {
    bands: [
      { id: 'day', label: 'day', price: day },
      { id: 'night', label: 'night', price: night },
    ],
  },
});

// Each is estimated under a plan that has no prices of its own, so only the area's stand-in is at hand.
const IN_TOHOKU = { id: TOHOKU, plan: 'tohoku-smart-time', month: '2025-02', fuelUnitPrice: '-9.93', rate: 0.15 };
const IN_CHUBU = { id: CHUBU, plan: 'chubu-time-band', month: '2024-07', fuelUnitPrice: '2.84', rate: 0.1 };
const IN_TOKYO = { id: CHUBU, plan: 'chubu-katene', month: '2024-08', fuelUnitPrice: '-6.31', rate: 0.1 };

const TARIFFS = [
  ['eねっとバリュー, 30 A', IN_TOHOKU, tiered('1053.80', '29.62', '36.37', '40.32')],
  ['eねっとバリュー, 60 A', IN_TOHOKU, tiered('2162.60', '29.62', '36.37', '40.32')],
  ['invented: day and night, in 東北', IN_TOHOKU, banded('2200', '38', '28')],
  ['ポイントプラン, 20 A', IN_CHUBU, tiered('642.28', '21.20', '25.67', '28.62')],
  ['おとくプラン, 60 A', IN_CHUBU, { ...tiered('1926.84', '21.20', '25.67', '28.62'), planDiscount: '153' }],
  ['スマートライフプラン, half by night', IN_CHUBU, banded('1838.44', '28.61', '16.52')],
  ['invented: one price, in 東京', IN_TOKYO, tiered('0', '36', '36', '36')],
  ['invented: a high basic charge, in 東京', IN_TOKYO, tiered('2500', '28', '33', '36')],
];

/** For each tariff at 100 to 1,200 kWh: how far out the discount is when it is estimated from the total alone. */
export const roughBillTrials = () =>
  TARIFFS.flatMap(([name, { id, plan, month, fuelUnitPrice, rate }, tariff]) =>
    [100, 200, 300, 450, 600, 900, 1200].map((kwh) => {
      const kwhByBand = tariff.energy.bands && { day: `${kwh / 2}`, night: `${kwh / 2}` };
      const { lines, payable } = priceBill(tariff, { month, kwh: `${kwh}`, kwhByBand, fuelUnitPrice });
      const input = household(id, { plan }, { typicalBill: undefined });
      const usage = { way: 'yen', yen: { amount: payable, month } };
      const { result } = estimate(programs[id], { input, usage }, { asOf: OPEN_ON[id] });
      const truth = (Number(lines.basic) + Number(lines.energy) - Number(lines.planDiscount ?? 0)) * rate;
      return { name, kwh, error: Number(result.months.find((row) => row.month === month).discount) / truth - 1 };
    }),
  );
