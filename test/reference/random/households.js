import fc from 'fast-check';
import { dayText, meterOf, monthOf } from '../model/calendar.js';
import {
  day,
  decimal,
  EDGE_DAYS,
  flag,
  listOf,
  maybe,
  month,
  pick,
  plain,
  shape,
  tableOf,
  weighted,
  whole,
} from './basics.js';
import { ANSWERS, CHANGEABLE_ANSWERS } from './questions.js';

const smallLines = {
  fuelAdjustment: maybe(40, decimal(-900, 600)),
  islandAdjustment: maybe(15, decimal(-9, 9)),
  planDiscount: maybe(20, decimal(0, 300)),
  premium: maybe(15, decimal(0, 300)),
  otherCharges: maybe(20, decimal(-300, 300)),
  debitDiscount: maybe(20, pick('55')),
  surcharge: maybe(50, decimal(0, 1500)),
  minimumCharge: maybe(30, decimal(200, 900)),
};

const bill = weighted(
  [3, shape({ kwh: decimal(50, 600, 1), basic: decimal(300, 2000), energy: decimal(2000, 15000), ...smallLines })],
  [1, shape({ kwh: pick('120', '300'), basic: pick('1000', '1100'), energy: pick('4000', '4400'), ...smallLines })],
  [2, shape({ kwh: decimal(1, 30, 1), basic: decimal(0, 500), energy: decimal(0, 700), ...smallLines })],
  [1, shape({ kwh: '0', basic: decimal(0, 900), energy: '0', minimumCharge: smallLines.minimumCharge })],
);

const billMonth = month('2027-03', '2028-02');
const changedAnswers = fc.oneof(
  ...Object.entries(CHANGEABLE_ANSWERS).map(([id, answer]) => shape({ [id]: answer })),
  shape(CHANGEABLE_ANSWERS),
);
const answersFromBill = tableOf(billMonth, changedAnswers, 2);

// Half are within six weeks, so that several often fall in one bill.
const on = fc.oneof(day('2027-07-01', '2027-08-15'), day('2027-04-01', '2028-06-30'));
const change = shape({
  type: 'contract-change',
  on,
  answers: changedAnswers,
  answersFromBill: maybe(15, answersFromBill),
});
const events = fc
  .tuple(
    maybe(55, listOf(change, 1, 3)),
    maybe(45, shape({ type: 'supply-ends', on, supposed: flag(20) })),
    maybe(20, shape({ type: 'discount-cancelled', on })),
    maybe(20, shape({ type: 'revoked', on })),
  )
  .map((kinds) => kinds.flat().filter(Boolean));

export const readingDay = fc.oneof(pick(...EDGE_DAYS), whole(1, 31));

export const household = shape({
  asOf: weighted([3, day('2026-12-15', '2027-04-30')], [1, day('2027-05-01', '2028-12-31')]),
  appliedOn: maybe(50, day('2027-02-01', '2027-06-15')),
  answers: shape(ANSWERS),
  readingDay,
  readingShifts: maybe(15, tableOf(billMonth, whole(-4, 4), 3)),
  typicalBill: bill,
  typicalBills: maybe(25, tableOf(billMonth, bill, 3)),
  bills: maybe(45, tableOf(billMonth, bill, 6)),
  answersFromBill: maybe(25, answersFromBill),
  agreedBills: maybe(30, shape({ first: month('2027-04', '2027-08'), last: month('2027-08', '2028-01') })),
  events: maybe(55, events),
});

const mapValues = (table, change) =>
  table && Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value, key)]));

/** The household as the engine's input for some programs, which refuse an answer that none of them asks for. */
export function inputFor(programs, { asOf, appliedOn, readingShifts, ...home }) {
  const ids = programs.flatMap(({ questions }) => questions.map(({ id }) => id));
  const asked = (answers) => Object.fromEntries(Object.entries(answers).filter(([id]) => ids.includes(id)));
  const askedOf = (contract) => ({
    ...contract,
    answers: contract.answers && asked(contract.answers),
    answersFromBill: mapValues(contract.answersFromBill, asked),
  });
  // Once a window has closed, the day of the application is one of the answers.
  const closed = programs.some(({ window }) => !window.automatic && window.to < asOf);
  const usual = meterOf(home);
  return plain({
    ...askedOf(home),
    answers: { ...asked(home.answers), appliedOn: appliedOn ?? (closed ? '2027-04-20' : undefined) },
    readings: mapValues(readingShifts, (shift, text) => dayText(usual.reading(monthOf(text)) + shift)),
    agreedBills: programs.some(({ periods }) => periods.some((each) => each.negotiable)) ? home.agreedBills : undefined,
    events: home.events?.map(askedOf),
  });
}
