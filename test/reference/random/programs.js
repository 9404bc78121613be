import fc from 'fast-check';
import { monthOf } from '../model/calendar.js';
import { day, flag, listOf, maybe, merged, month, pick, plain, shape, someOf, weighted, whole } from './basics.js';
import { discount } from './discounts.js';
import { optionsOf, PLANS, QUESTIONS } from './questions.js';
import { contractTest, householdTest, prefectureTest } from './tests.js';

const window = fc
  .tuple(day('2027-01-01', '2027-02-28'), maybe(60, day('2027-05-01', '2027-12-31')), flag(20), flag(30), flag(15))
  .map(([from, to, automatic, late, defaults]) =>
    automatic
      ? { from, to, automatic }
      : { from, to, lateUntil: to && late && '2028-01-31', defaultsTo: defaults && 'sentOn' },
  );

const periodKind = weighted(
  [
    1,
    shape({
      kind: 'bills',
      bills: shape({ first: month('2027-03', '2027-07'), last: maybe(75, month('2027-07', '2028-08')) }),
    }),
  ],
  [1, shape({ kind: 'days', from: day('2027-03-01', '2027-06-30'), to: maybe(75, day('2027-07-01', '2028-06-30')) })],
  [
    3,
    shape({
      kind: 'relative',
      begins: pick('next-reading', 'current-bill', 'next-month', 'supply-start'),
      count: maybe(70, fc.oneof(whole(1, 6), whole(1, 26))),
      startsOn: maybe(50, pick('signedOn', 'supplyOn', 'planOn', 'sentOn')),
      after: maybe(15, shape({ answer: 'otherEndsOn', when: maybe(50, contractTest) })),
    }),
  ],
);

const period = merged(periodKind, shape({ lastDay: maybe(20, day('2027-07-01', '2028-06-30')), negotiable: flag(15) }));

const periods = fc
  .tuple(maybe(25, listOf(merged(period, shape({ when: householdTest })), 1, 2)), period)
  .map(([regional = [], last]) => [...regional, last]);

const condition = weighted(
  [4, merged(contractTest, shape({ ongoing: flag(70) }))],
  [2, householdTest],
  [1, prefectureTest],
  [1, shape({ test: 'by-period-start', answer: pick('movedOn', 'planOn'), lateUntil: maybe(60, pick('2027-07-31')) })],
);

const labelled = (test) => ({ ...test, label: 'A condition', of: test.of?.map(labelled) });

/** The checker refuses a question that nothing reads, so a program asks just those that it names. */
function questionsFor(body, { plans, startDates = [], newSupplyWhen }) {
  const asksPlanStart = JSON.stringify([body, startDates]).includes('"planOn"');
  const named = JSON.stringify([body, startDates, asksPlanStart && newSupplyWhen]);
  const listedPlans = PLANS.filter((plan) => plans.includes(plan) || named.includes(plan));
  const ownKeys = { plan: { options: optionsOf(listedPlans) }, planOn: { newSupplyWhen } };
  return Object.entries(QUESTIONS)
    .filter(([id]) => named.includes(`"${id}"`))
    .map(([id, question]) => ({ id, label: 'A question', shared: true, ...question, ...ownKeys[id] }));
}

function billsIn({ kind, count, bills, from, to }) {
  if (kind === 'relative') return count ?? Infinity;
  const [first, last] = kind === 'bills' ? [bills.first, bills.last] : [from, to];
  return last ? monthOf(last) - monthOf(first) + 1 : Infinity;
}

/** The checker refuses an `onBill` that no period reaches. */
function withinReach({ rules, ...terms }, periods) {
  const longest = Math.max(...periods.map(billsIn));
  return { ...terms, rules: rules.map((rule) => ({ ...rule, onBill: rule.onBill && Math.min(rule.onBill, longest) })) };
}

function assemble({ conditions = [], asking, ...parts }) {
  const applied = parts.window.automatic ? [] : [{ test: 'applied' }];
  const body = {
    ...parts,
    conditions: [...applied, ...conditions].map(labelled),
    discount: withinReach(parts.discount, parts.periods),
  };
  return plain({
    format: 'denki-savings/program',
    version: 3,
    id: 'first',
    name: 'A program',
    retailer: 'One retailer',
    summary: 'Made at random',
    events: { cancelled: {}, revoked: { clawback: 'certain' } },
    questions: questionsFor(body, asking),
    ...body,
  });
}

const parts = shape({
  window,
  conditions: maybe(50, listOf(condition, 1, 2)),
  periods,
  discount,
  asking: shape({
    plans: weighted([2, pick(PLANS)], [1, someOf(PLANS)]),
    startDates: maybe(30, someOf(['supplyOn', 'planOn'])),
    newSupplyWhen: maybe(50, shape({ test: 'is', answer: 'member', value: fc.boolean() })),
  }),
});

export const program = parts.map(assemble);

const IDS = ['first', 'second', 'third'];

/** Two or three programs, most of which can go together. */
export function severalOf(oneProgram) {
  const standing = shape({ retailer: maybe(12, pick('Another retailer')), shutsOut: maybe(15, pick('next', 'all')) });
  return listOf(fc.tuple(oneProgram, standing), 2, 3).map((pairs) =>
    pairs.map(([each, { retailer = each.retailer, shutsOut }], index) => {
      const notWith = shutsOut === 'next' ? [IDS[(index + 1) % pairs.length]] : shutsOut;
      return plain({ ...each, id: IDS[index], retailer, notWith });
    }),
  );
}

/** One whose last condition is on an answer that other programs may want otherwise. */
export const choosyProgram = fc
  .tuple(parts, weighted([1, prefectureTest], [2, contractTest]))
  .map(([{ conditions = [], ...rest }, test]) => assemble({ ...rest, conditions: [...conditions, test] }));
