import { campaign } from './campaign.js';

// An invented 関西 retailer, with one 最低料金 plan.
export const kansaiPrices = {
  format: 'denki-savings/prices',
  version: 3,
  tariffs: [
    {
      plan: 'ouchi',
      name: 'おうちプラン',
      retailer: 'なにわでんき',
      months: { first: '2026-10' },
      standing: 'official',
      basic: { block: { upToKwh: 15, price: '520' } },
      energy: { tiers: [{ upToKwh: 120, price: '20' }, { upToKwh: 300, price: '25.5' }, { price: '28.5' }] },
    },
  ],
  fuel: [{ plans: ['ouchi'], standing: 'official', byMonth: { '2026-12': '2' } }],
  areas: [{ id: 'kansai', plans: ['ouchi'] }],
};

export const kansaiCampaign = campaign({
  version: 3,
  name: '最低料金3か月無料',
  retailer: 'なにわでんき',
  window: { from: '2026-12-01', to: '2027-03-31' },
  questions: [
    {
      id: 'plan',
      type: 'choice',
      label: 'プラン',
      options: [
        { value: 'ouchi', label: 'おうちプラン' },
        { value: 'omise', label: 'おみせプラン' },
      ],
    },
  ],
  conditions: [
    { test: 'listed', answer: 'plan', label: 'おうちプラン' },
    { test: 'applied', label: '期間内の申込み' },
  ],
  periods: [{ kind: 'relative', begins: 'next-month', count: 3 }],
  discount: { rules: [{ kind: 'percent', value: '100', of: ['basic'] }] },
});
