// One eligible household for each program, with invented bills. Tests vary them.
export const NANTO = 'nanto-chiiki-ouen';
export const TOHOKU = 'tohoku-kaedoki-2024';
export const CHUBU = 'chubu-shinseikatsu-2024';

export const OPEN_ON = { [NANTO]: '2026-04-20', [TOHOKU]: '2024-11-15', [CHUBU]: '2024-04-15' };

const HOUSEHOLDS = {
  [NANTO]: {
    answers: {
      plan: 'nanto-akari-b',
      amperes: 30,
      cooperator: 'current',
      otherSupportPlans: 0,
      hadThisDiscount: false,
    },
    readingDay: 10,
  },
  [TOHOKU]: {
    answers: { plan: 'tohoku-enet-value', application: 'plan-change', planStartsOn: '2024-12-12' },
    readingDay: 12,
    typicalBill: { basic: '1000', energy: '9000' },
  },
  [CHUBU]: {
    answers: {
      plan: 'chubu-otoku',
      riders: [],
      birthDates: ['2015-06-01'],
      movedInOn: 'none',
      winterDiscount: false,
      staysUntilSeptember: true,
      prefecture: '愛知県',
    },
    readingDay: 10,
    typicalBill: { basic: '1000', energy: '9000' },
  },
};

/** An undefined value takes that key away. */
export const household = (id, answers = {}, rest = {}) =>
  JSON.parse(JSON.stringify({ ...HOUSEHOLDS[id], ...rest, answers: { ...HOUSEHOLDS[id].answers, ...answers } }));

/** The published 中部 bill of the worked cases, as it is printed: the fuel adjustment is inside the three tiers. */
export const PUBLISHED_BILL = {
  basic: '1485',
  energy: '2438.40',
  energy2: '4462.20',
  energy3: '5048.68',
  fuelUnitPrice: '-1.01',
  kwh: '482',
  surcharge: '674',
  planDiscount: '153',
  debitDiscount: '55',
};
