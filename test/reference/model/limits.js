// Steps 4 to 7 of "From rules to a bill's discount" in docs/programs.md. Everything is in whole sen.
import { least, most, sum, toSen } from './fraction.js';
import { isMonthly } from './rules.js';

const sumOf = (amounts) => sum(amounts.map(({ sen }) => sen));

/** One bill's amount in one unit. `room` is null where the bill sets no limit, and `before` is the last bill's result. */
export function settle(terms, amounts, room, before) {
  const { carriedOut: carriedIn = 0n, soFar = 0n } = before ?? {};
  let due = sumOf(amounts);
  if (terms.minPerBill && amounts.some(({ rule, hasRate }) => isMonthly(rule) && hasRate)) {
    due = most(due, toSen(terms.minPerBill));
  }
  due += carriedIn;

  let discount = due;
  if (terms.maxPerBill) discount = least(discount, toSen(terms.maxPerBill));
  if (room !== null) discount = least(discount, room);

  const canWait = carriedIn + sumOf(amounts.filter(({ rule }) => rule.carryOver));
  const carriedOut = least(due - discount, canWait);

  const left = terms.maxTotal ? toSen(terms.maxTotal) - soFar : Infinity;
  const amount = least(discount, left);
  return { amount, soFar: soFar + amount, carriedOut, reachesMaxTotal: discount >= left };
}
