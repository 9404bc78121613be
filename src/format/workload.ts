import type { Input } from './input.js';
import { billsIn } from './period-length.js';
import type { Program } from './program.js';
import { conditionsIn, readsBill, readsCalendar, testsIn } from './walk.js';

const READING_DAYS = 31;
/** Pricing a rule takes about as long as this many tests. */
const RULE_COST = 4;

export const billsInAll = ({ periods, discount }: Program): number =>
  periods.reduce((total, period) => total + billsIn(period, discount), 0);

/** Roughly how many steps one evaluation can take. A small file can ask for a great many, so its size alone is no bound. */
export function workOf(program: Program, { readingDay, events = [] }: Input = {}): number {
  const { rules } = program.discount;
  const calendars = readingDay ? 1 : READING_DAYS;
  const bills = billsInAll(program);
  const tests = testsIn(rules);
  const goesByCalendar = tests.some(readsCalendar);
  const perBill =
    rules.filter(({ adds }) => adds).length * RULE_COST + (goesByCalendar || tests.some(readsBill) ? tests.length : 0);
  // A whole bill is priced once for all reading days, unless a rule reads the day. A bill at either end of the period,
  // or at a change, is priced for each day.
  const priced = bills * (goesByCalendar ? calendars : 1) + calendars * (2 + events.length);
  const judged =
    conditionsIn(program).length *
    (1 + events.length) *
    (conditionsIn(program).some(([, test]) => readsCalendar(test)) ? calendars : 1);
  return calendars * bills * (1 + events.length / 10) + priced * perBill + judged;
}
