import fc from 'fast-check';
import { decimal, flag, listOf, maybe, merged, month, pick, shape, tableOf, weighted, whole } from './basics.js';
import { PLANS, PREFECTURES, TIERS } from './questions.js';
import { lines, ruleTest, who } from './tests.js';

/** Bands with no gap or overlap, which may stop short at either end. */
function bandsOf(edges, value) {
  const starts = fc.subarray(edges, { minLength: 1, maxLength: 3 });
  return fc.tuple(starts, listOf(value, 3, 3), flag(25)).map(([froms, values, closed]) =>
    froms.map((from, index) => {
      const next = froms[index + 1] ?? (closed && from * 2 + 1);
      return { from, to: next ? next - 1 : undefined, value: values[index] };
    }),
  );
}

function lookUpOf(value) {
  const fullTable = (keys) => shape(Object.fromEntries(keys.map((key) => [key, value])));
  const billMonth = fc.oneof(month('2027-03', '2028-02'), pick('01', '05', '06', '07', '08', '12'));
  return fc.oneof(
    shape({ by: 'month', table: tableOf(billMonth, value, 4), otherwise: value }),
    shape({ by: 'answer', answer: 'member', table: fullTable(['true', 'false']) }),
    shape({ by: 'answer', answer: 'tier', table: tableOf(pick(...TIERS), value, 2), otherwise: value }),
    shape({
      by: 'answer',
      answer: 'prefecture',
      table: tableOf(pick(...PREFECTURES), value, 2),
      otherwise: value,
    }),
    shape({ by: 'answer', answer: 'plan', table: fullTable(PLANS), otherwise: maybe(50, value) }),
    shape({ by: 'band', answer: 'cars', bands: bandsOf([0, 1, 2, 3], value) }),
    shape({ by: 'band', answer: 'monthlyBasic', bands: bandsOf([0, 1001, 2000, 3001], value) }),
    shape({ by: 'band', answer: 'births', who, bands: bandsOf([0, 1, 2], value) }),
    shape({ by: 'kwh', bands: bandsOf([0, 1, 121, 300], value) }),
    shape({ by: 'amount', of: lines, withoutTax: flag(40), bands: bandsOf([0, 1000, 5000, 8000], value) }),
    shape({ by: 'nth-bill', bands: bandsOf([1, 2, 4, 13], value) }),
    shape({ by: 'year', bands: bandsOf([1, 2, 3], value) }),
  );
}

function valueOf(figure) {
  const rate = weighted([12, figure], [1, pick('0')]);
  return weighted([5, rate], [4, lookUpOf(rate)], [1, lookUpOf(fc.oneof(rate, lookUpOf(rate)))]);
}

const lumpSum = valueOf(fc.oneof(decimal(1, 2000), decimal(2000, 30000)));

const ruleKind = fc.oneof(
  shape({ kind: 'fixed', value: valueOf(decimal(1, 2000, 3)) }),
  shape({ kind: 'per-kwh', value: valueOf(decimal(1, 9, 3)) }),
  shape({
    kind: 'percent',
    value: valueOf(fc.oneof(decimal(1, 15), decimal(1, 100))),
    of: weighted([3, lines], [1, shape({ answer: 'monthlyBasic' })]),
    withoutTax: flag(25),
    cutTo: maybe(25, pick(1, 100, 200)),
  }),
  shape({ kind: 'once', value: lumpSum, onBill: maybe(40, pick(1, 2, 3, 14)), carryOver: flag(60) }),
  shape({ kind: 'yearly', value: lumpSum, onBill: maybe(60, pick(1, 2, 3, 12)), carryOver: flag(40) }),
);

const reward = merged(
  pick({ kind: 'points', name: 'Stars' }, { kind: 'points', name: 'Miles' }, { kind: 'gift', name: 'Card' }),
  pick({}, { on: '2028-03-31' }, { monthsAfterStart: 4 }, { monthsAfterBill: 1 }),
);

const rule = merged(
  ruleKind,
  shape({
    when: maybe(45, ruleTest),
    adds: flag(45),
    times: maybe(20, pick('cars', 'saved')),
    rounding: maybe(35, shape({ mode: pick('down', 'up', 'nearest'), to: pick('yen', 'sen') })),
    reward: maybe(15, reward),
  }),
);

/** Drops what the format refuses in combination. */
function madeLegal(discount) {
  const alwaysChosen = discount.rules.findIndex(({ when, adds }) => !when && !adds);
  const rules = discount.rules.map((each, index) => ({
    ...each,
    carryOver: each.reward ? undefined : each.carryOver,
    adds: each.adds ?? (alwaysChosen >= 0 && index > alwaysChosen ? true : undefined),
  }));
  const units = new Set(rules.map((each) => JSON.stringify(each.reward)));
  const noLimits = units.size > 1 && { minPerBill: undefined, maxPerBill: undefined, maxTotal: undefined };
  return { ...discount, rules, ...noLimits };
}

export const discount = shape({
  rules: listOf(rule, 1, 3),
  halveAtNoUse: flag(25),
  insideBill: flag(12),
  minPerBill: maybe(20, decimal(1, 400)),
  maxPerBill: maybe(25, decimal(400, 3000)),
  maxTotal: maybe(20, decimal(3000, 12000)),
  limit: maybe(35, shape({ to: pick('bill', 'charge', 'minimum-charge') })),
  proration: maybe(40, fc.oneof(shape({ none: true }), shape({ daysWhenSupplyEnds: whole(28, 31) }))),
}).map(madeLegal);
