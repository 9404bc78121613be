// The tests that serve as conditions and as `when`.
import fc from 'fast-check';
import { bounds, day, flag, listOf, maybe, merged, month, pick, shape, someOf, weighted, whole } from './basics.js';
import { PREFECTURES, TIERS } from './questions.js';

const OTHER_LINES = ['fuelAdjustment', 'islandAdjustment', 'planDiscount', 'premium', 'otherCharges', 'debitDiscount'];
export const lines = fc.oneof(someOf(['basic', 'energy']), someOf(['basic', 'energy', ...OTHER_LINES, 'surcharge']));

export const who = fc.oneof(
  bounds('bornFrom', 'bornTo', pick('1960-04-01', '2009-04-02', '2021-01-01')),
  merged(bounds('minAge', 'maxAge', pick(6, 17, 18, 65)), shape({ ageOn: maybe(40, day('2027-01-01', '2027-12-31')) })),
);

const range = (fields, value) => merged(shape(fields), bounds('atLeast', 'atMost', value));
const springDays = bounds('from', 'to', day('2027-01-01', '2027-06-30'));

export const contractTest = fc.oneof(
  shape({ test: 'is', answer: 'member', value: pick(true, true, false) }),
  shape({ test: 'one-of', answer: 'tier', values: someOf(TIERS) }),
  shape({ test: 'one-of', answer: 'extras', values: someOf(['gas', 'phone']) }),
  shape({ test: 'listed', answer: pick('plan', 'extras') }),
  range({ test: 'number', answer: 'cars' }, whole(0, 4)),
  range({ test: 'number', answer: 'monthlyBasic' }, pick(1000, 2000, 3000, 10000)),
);

export const prefectureTest = shape({ test: 'one-of', answer: 'prefecture', values: someOf(PREFECTURES) });

const circumstanceTest = fc.oneof(
  prefectureTest,
  merged(shape({ test: 'date', answer: 'movedOn' }), springDays),
  shape({ test: 'people', answer: 'births', who, atLeast: maybe(30, whole(1, 2)) }),
  merged(shape({ test: 'applied-on', byReadingOf: maybe(50, month('2027-03', '2027-06')) }), springDays),
  range({ test: 'reading-day' }, pick(1, 10, 15, 28)),
  range({ test: 'days-after', answer: 'movedOn', since: maybe(40, pick('signedOn')) }, whole(-90, 60)),
);

const billTest = fc.oneof(
  range({ test: 'bill-kwh' }, pick(0, 1, 120, 300)),
  range({ test: 'bill-amount', of: lines, withoutTax: flag(30) }, pick(0, 500, 1000, 5000, 8000)),
);

function grouped(test) {
  const group = (part) => shape({ test: pick('any', 'all'), of: listOf(part, 2, 3) });
  return weighted([8, test], [2, group(weighted([5, test], [1, group(test)]))]);
}

export const householdTest = grouped(fc.oneof(contractTest, circumstanceTest));
export const ruleTest = grouped(weighted([3, contractTest], [3, billTest], [1, circumstanceTest]));
