// Every random program draws on one stock of questions, so that any household can answer any program.
import fc from 'fast-check';
import { day, decimal, listOf, month, pick, tableOf, weighted, whole } from './basics.js';

export const PLANS = ['plan-a', 'plan-b', 'plan-c'];
export const TIERS = ['gold', 'silver', 'bronze'];
export const PREFECTURES = ['富山県', '石川県', '東京都'];

export const optionsOf = (values) => values.map((value) => ({ value, label: value }));

export const QUESTIONS = {
  member: { type: 'boolean' },
  plan: { type: 'choice' },
  tier: { type: 'choice', options: optionsOf(TIERS) },
  extras: { type: 'choices', options: optionsOf(['gas', 'phone']), other: 'other' },
  prefecture: { type: 'prefecture' },
  cars: { type: 'count', max: 4 },
  saved: { type: 'count', max: 20, byBill: true },
  monthlyBasic: { type: 'yen' },
  births: { type: 'birth-dates' },
  movedOn: { type: 'date' },
  signedOn: { type: 'date' },
  sentOn: { type: 'date', optional: true },
  otherEndsOn: { type: 'date', none: 'none' },
  supplyOn: { type: 'date', starts: 'supply' },
  planOn: { type: 'date', starts: 'plan' },
};

/** The answers that a change of contract or of price can alter. */
export const CHANGEABLE_ANSWERS = {
  member: pick(true, true, false),
  plan: pick(...PLANS, 'other'),
  tier: pick(...TIERS),
  extras: fc.subarray(['gas', 'phone', 'other']),
  cars: whole(0, 4),
  monthlyBasic: fc.oneof(pick('1000', '2000', '3000'), decimal(1000, 4000), decimal(1000, 30000)),
};

export const ANSWERS = {
  ...CHANGEABLE_ANSWERS,
  prefecture: pick(...PREFECTURES),
  saved: fc.oneof(whole(0, 20), tableOf(month('2027-03', '2028-02'), whole(0, 20), 6)),
  births: listOf(fc.oneof(day('2008-01-01', '2010-12-31'), day('2020-01-01', '2021-12-31'), pick('1960-04-01')), 1, 4),
  movedOn: day('2027-01-01', '2027-06-30'),
  signedOn: day('2027-02-01', '2027-07-31'),
  sentOn: day('2027-02-01', '2027-06-30'),
  otherEndsOn: weighted([1, pick('none')], [2, day('2027-02-01', '2027-08-31')]),
  supplyOn: day('2027-01-01', '2027-08-31'),
  planOn: day('2027-01-01', '2027-08-31'),
};

/** For the questions that programs may disagree on: one answer for each that the random tests can tell apart. */
export const EVERY_ANSWER = {
  member: [true, false],
  plan: [...PLANS, 'other'],
  tier: TIERS,
  extras: [[], ['gas'], ['phone'], ['gas', 'phone']].flatMap((picks) => [picks, [...picks, 'other']]),
  prefecture: [...PREFECTURES, '沖縄県'],
  cars: [0, 1, 2, 3, 4],
  monthlyBasic: ['500', '1000', '1500', '2000', '2500', '3000', '5000', '10000', '20000'],
};
