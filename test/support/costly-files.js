// Files within the limits on size that are made to cost as much as they can.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const monthAt = (index) => `${2030 + Math.floor(index / 12)}-${`${(index % 12) + 1}`.padStart(2, '0')}`;
const asks = (id) => ({ id, type: 'count', max: 999, label: 'x' });
const test = (answer, atLeast) => ({ test: 'number', answer, atLeast });
const LONG = { kind: 'bills', bills: { first: '2030-01', last: '2079-12' } };
const example = (input = {}) => ({ name: 'x', asOf: '2029-12-01', input, expect: { eligibility: 'eligible' } });

const program = (parts) => ({
  format: 'denki-savings/program',
  version: 1,
  id: 'costly',
  name: 'x',
  retailer: 'x',
  summary: 'x',
  window: { from: '2029-01-01', to: '2079-12-31', automatic: true },
  questions: [],
  conditions: [],
  periods: [LONG],
  discount: { rules: [{ kind: 'fixed', value: '1' }] },
  examples: [example()],
  ...parts,
});

const regions = (count) => ({
  questions: [asks('area')],
  periods: times(count, (index) => ({ ...LONG, ...(index < count - 1 && { when: test('area', count - index) }) })),
  discount: { rules: [{ kind: 'fixed', value: '1' }], maxTotal: '9999999' },
});

const manyTests = (leaf) => ({
  rules: times(100, (index) => ({
    when: { test: 'all', of: times(50, (at) => leaf(index, at)) },
    kind: 'fixed',
    value: `${index + 100}`,
  })),
});

const everyMonth = { by: 'month', table: Object.fromEntries(times(12, (index) => [monthAt(index).slice(5), '1'])) };
const banded = (count, value, step = 1) => ({
  by: 'kwh',
  bands: times(count, (index) => ({ from: index * step, to: index * step, value })),
});

export const COSTLY_FILES = {
  '50 regions of 600 bills': program(regions(50)),
  '4 regions of 600 bills': program(regions(4)),
  '200 examples over 600 bills': program({ examples: times(200, () => example()) }),
  '100 rules of 50 tests': program({
    questions: times(50, (index) => asks(`q${index}`)),
    discount: manyTests((index, at) => test(`q${at}`, 100 - index)),
  }),
  '100 rules of 50 tests of each bill': program({
    discount: manyTests((index) => ({ test: 'bill-kwh', atLeast: 5000 - index })),
    examples: [example({ typicalBill: { kwh: '1' } })],
  }),
  '200 rules that add up': program({
    discount: { rules: times(200, () => ({ kind: 'per-kwh', value: everyMonth, adds: true })) },
    examples: [example({ typicalBill: { kwh: '1' } })],
  }),
  '50 changes of contract': program({
    questions: times(50, (index) => asks(`q${index}`)),
    discount: manyTests((index, at) => test(`q${at}`, 100 - index)),
    examples: times(20, () =>
      example({
        events: times(50, (index) => ({
          type: 'contract-change',
          on: `${monthAt(index * 12)}-15`,
          answers: { q0: index },
        })),
      }),
    ),
  }),
  '2,600 month tables': program({
    ...regions(4),
    discount: { rules: [{ kind: 'fixed', value: banded(13, banded(200, everyMonth)) }] },
  }),
  '11,000 bad bands': program({ discount: { rules: [{ kind: 'fixed', value: banded(55, banded(200, '1', 2)) }] } }),
  '11,000 bands of the wrong shape': program({
    discount: { rules: [{ kind: 'fixed', value: banded(55, banded(200, 1)) }] },
  }),
  '200 long notes': program({ notes: times(200, () => ({ text: '1月2日1円'.repeat(250) })) }),
};
