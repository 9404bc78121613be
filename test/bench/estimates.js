import { estimate, programs } from '../../dist/engine.js';
import { campaign, manyPlans, onBills } from '../support/campaign.js';
import { CHUBU, household, NANTO } from '../support/households.js';
import { timeEach } from './timing.js';

const manyAges = campaign({
  questions: [{ id: 'born', type: 'birth-dates', label: '?' }],
  periods: onBills('2027-01', '2027-12'),
  discount: {
    rules: Array.from({ length: 12 }, (_, age) => ({
      kind: 'fixed',
      value: '2500',
      adds: true,
      when: { test: 'people', answer: 'born', who: { minAge: age, maxAge: age } },
    })),
  },
});

/** Milliseconds for one estimate. A card's is for a household of three with nothing answered. */
export function measureEstimates() {
  const card =
    (program, asOf = '2026-12-21') =>
    () =>
      estimate(program, { usage: { way: 'household', people: 3 } }, { asOf });
  const rough = {
    input: household(CHUBU, {}, { typicalBill: undefined }),
    usage: { way: 'yen', yen: { amount: '12000' } },
  };
  const actions = {
    'The なんと card': card(programs[NANTO]),
    'A card of 6 plans, 4 added rates and 24 bills': card(manyPlans(6)),
    'The same with 200 plans': card(manyPlans(200)),
    'A card of 12 added rules on birth dates': card(manyAges),
    'The 中部 card': card(programs[CHUBU], '2024-04-15'),
    '中部, answered, from a rough bill': () => estimate(programs[CHUBU], rough, { asOf: '2024-04-15' }),
  };
  const times = timeEach(Object.values(actions), 5);
  return Object.keys(actions).map((name, index) => [name, times[index], times[index] / times[0]]);
}
