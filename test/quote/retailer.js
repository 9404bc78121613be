import { quote } from '../../src/api.ts';

export const TODAY = '2026-12-26';
export const YEAR = ['02', '03', '04', '05', '06', '07', '08', '09', '10', '11', '12']
  .map((month) => `2027-${month}`)
  .concat('2028-01');

export const tiers = (...steps) => ({
  tiers: steps.map((step) => (Array.isArray(step) ? { upToKwh: step[0], price: step[1] } : { price: step })),
});

/** With no fuel adjustment of its own. */
export const tariff = (plan, energy, more = {}) => ({
  plan,
  name: plan,
  retailer: plan === 'old' ? 'よそ電力' : 'あおば電力',
  months: { first: '2026-01' },
  standing: 'official',
  basic: { flat: '0' },
  energy: typeof energy === 'string' ? tiers(energy) : energy,
  ...more,
});

export const everyMonth = (price, months = YEAR) => Object.fromEntries(months.map((month) => [month, price]));
export const fuel = (plans, byMonth) => ({ plans, standing: 'official', byMonth });

/** Unless `more` says otherwise, every plan's fuel adjustment and the surcharge are zero, so sums can be done by eye. */
export const prices = (tariffs, more = {}) => ({
  format: 'denki-savings/prices',
  version: 4,
  tariffs,
  fuel: [fuel([...new Set(tariffs.map(({ plan }) => plan))], everyMonth('0'))],
  surcharge: [{ months: { first: '2025-01' }, standing: 'official', price: '0' }],
  ...more,
});

export const everyMonthOf2026 = (kwh) => ({
  way: 'kwh',
  kwh: {
    byMonth: everyMonth(
      kwh,
      YEAR.map((month) => `2026-${month.slice(5)}`),
    ),
  },
});

export const program = (id, rule, more = {}) => ({
  format: 'denki-savings/program',
  version: 3,
  id,
  name: id,
  retailer: 'あおば電力',
  summary: id,
  window: { from: '2026-10-01', to: '2027-03-31' },
  questions: [],
  conditions: [{ test: 'applied', label: '期間内のお申込み' }],
  periods: [{ kind: 'relative', begins: 'next-reading' }],
  discount: { rules: [rule] },
  ...more,
});

export const forBills = (count, begins = 'next-reading') => ({ periods: [{ kind: 'relative', begins, count }] });

export const needing = (id) => ({
  questions: [{ id, type: 'boolean', label: id }],
  conditions: [
    { test: 'applied', label: '期間内のお申込み' },
    { test: 'is', answer: id, value: true, label: id },
  ],
});

/** A 東京 home on `old` whose meter is read on the 10th. */
export function quoteOf(file, usage, { answers, input, ...options } = {}) {
  return quote(
    {
      input: { answers: { prefecture: '東京都', ...answers }, readingDay: 10, ...input },
      usage: { switching: { from: 'old' }, ...usage },
    },
    { asOf: TODAY, prices: [file], ...options },
  );
}

export const figures = ({ low, likely, high }) => [low, likely, high].map(Number);
export const ids = (remarks) => remarks.map(({ id }) => id);
