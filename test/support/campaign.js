/** A small program, with these keys in place of its own. */
export const campaign = (changes) => ({
  format: 'denki-savings/program',
  version: 2,
  id: 'own',
  name: 'x',
  retailer: 'x',
  summary: 'x',
  window: { from: '2025-01-01', to: '2025-12-31', automatic: true },
  questions: [],
  conditions: [],
  periods: [{ kind: 'bills', bills: { first: '2025-02', last: '2025-03' }, negotiable: true }],
  discount: { rules: [{ kind: 'percent', value: '10', of: ['basic', 'energy'] }] },
  ...changes,
});

export const onBills = (first, last = first) => [{ kind: 'bills', bills: { first, last } }];

export const yesOrNo = (id) => ({ id, type: 'boolean', label: `${id}?` });

/** Some plans, and four rates that each add up on a yes, over 24 bills. */
export function manyPlans(count) {
  const plans = Array.from({ length: count }, (_, index) => `plan-${index}`);
  const extras = ['gas', 'web', 'car', 'solar'];
  const share = { kind: 'percent', of: ['basic', 'energy'] };
  const table = Object.fromEntries(plans.map((plan, index) => [plan, `${1 + (index % 6)}`]));
  return campaign({
    window: { from: '2026-12-01', automatic: true },
    questions: [
      { id: 'plan', type: 'choice', label: '?', options: plans.map((value) => ({ value, label: value })) },
      ...extras.map(yesOrNo),
    ],
    conditions: [{ test: 'listed', answer: 'plan', label: 'x' }],
    periods: onBills('2027-01', '2028-12'),
    discount: {
      rules: [
        { ...share, value: { by: 'answer', answer: 'plan', table } },
        ...extras.map((answer) => ({ ...share, adds: true, value: '0.5', when: { test: 'is', answer, value: true } })),
      ],
    },
  });
}
