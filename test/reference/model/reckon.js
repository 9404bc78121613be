// The reference model: one program for one household that has answered everything.
// It is written from the manual alone. Keep it free of the engine's code, or it proves nothing.
import { answersForAmount, changesOf } from './answers.js';
import { billOf, roomOn } from './bill.js';
import { dayOf, meterOf, monthText } from './calendar.js';
import { eligibilityOf, within } from './conditions.js';
import { sum } from './fraction.js';
import { settle } from './limits.js';
import { applicationDay, coveredDays, periodOf, supplyOf } from './period.js';
import { amountsOn } from './rules.js';
import { lastBillNamed } from './values.js';

const MOST_BILLS_WITH_NO_END = 240;

const YEN = 'yen';

export const unitOf = (reward) => (reward ? `${reward.kind}: ${reward.name}` : YEN);

function stretchesOf(days, month, input) {
  const changeDays = changesOf(input).map(({ on }) => dayOf(on));
  const stretches = [];
  for (const day of days) {
    if (day === days[0] || changeDays.includes(day)) {
      stretches.push({ days: 0, answers: answersForAmount(day, month, input) });
    }
    stretches.at(-1).days += 1;
  }
  return stretches;
}

/** Each covered bill in turn, in one unit, from `firstMonth` up to `lastMonth` or the one that reaches `maxTotal`. */
function rowsUntil(lastMonth, { unit, input, facts, period, supply, covered, takenByOthers }, firstMonth = 0) {
  const { program, meter } = facts;
  const numberOne = meter.billHolding(period.firstDay);
  const firstBill = meter.billHolding(covered.firstDay);
  const isInUnit = (rule) => unitOf(rule.reward) === unit;
  const comesOffTheBill = unit === YEN && !program.discount.insideBill;
  const rows = [];
  for (let month = Math.max(numberOne, firstMonth); month <= lastMonth && !rows.at(-1)?.reachesMaxTotal; month += 1) {
    const bill = billOf(month, input, meter, supply);
    const days = bill.days.filter((day) => within(day, covered.firstDay, covered.lastDay));
    if (days.length === 0) continue;

    const nth = month - numberOne + 1;
    const cutBySupply = covered.cutBySupply && covered.lastDay < bill.days.at(-1);
    const billFacts = { ...facts, bill, nth, isFirstBill: month === firstBill, isInUnit };
    const amounts = amountsOn(stretchesOf(days, month, input), billFacts, cutBySupply);
    const room = roomOn(bill, program.discount.limit, takenByOthers[monthText(month)] ?? 0n);
    const given = settle(program.discount, amounts, comesOffTheBill ? room : null, rows.at(-1));
    rows.push({ ...given, month, unit, isSplit: days.length < bill.days.length, carries: given.carriedOut > 0n });
  }
  return rows;
}

/** The bills that stand for a period which nothing ends by date. */
function rowsWithNoEnd(account, asOf) {
  const { program, meter } = account.facts;
  const { rules, maxTotal } = program.discount;
  const numberOne = meter.billHolding(account.period.firstDay);
  const furthest = numberOne + MOST_BILLS_WITH_NO_END - 1;
  if (maxTotal) {
    const rows = rowsUntil(furthest, account);
    if (rows.at(-1).reachesMaxTotal) return rows;
  }

  const alwaysFromStart = maxTotal || rules.some(({ kind }) => kind === 'once');
  const first = alwaysFromStart ? numberOne : Math.max(numberOne, meter.billHolding(dayOf(asOf)));
  const lastNamed = Math.max(...rules.map((rule) => Math.max(rule.onBill ?? 0, lastBillNamed(rule.value))));
  let last = first + 11;
  while (last < first + lastNamed - 1) last += 12;
  while (last < furthest && rowsUntil(last, account, first).at(-1)?.carries) last += 12;
  return rowsUntil(last, account, first);
}

function totalsOf(rows) {
  const discounts = {};
  const rewards = {};
  for (const { month, unit, amount } of rows) {
    if (amount === 0n) continue;
    if (unit === YEN) discounts[monthText(month)] = amount;
    else rewards[unit] = (rewards[unit] ?? 0n) + amount;
  }
  return { discounts, total: sum(Object.values(discounts)), rewards };
}

/** The verdict and the last covered day alone, which need no bills. */
export const termsFor = (program, input, asOf) => reckon({ ...program, discount: { rules: [] } }, input, asOf);

/**
 * Amounts are BigInt sen, or hundredths of a point. `discounts` by month and `rewards` by unit leave out zeros.
 * `takenByOthers` is what earlier programs took off each month's bill.
 */
export function reckon(program, input, asOf, takenByOthers = {}) {
  const { answers } = input;
  const meter = meterOf(input);
  const facts = { program, answers, meter, appliedOn: applicationDay(program, answers, asOf) };
  const period = periodOf(input, facts);
  facts.periodStart = period.firstDay;
  const eligibility = eligibilityOf(facts);
  if (eligibility === 'ineligible') return { eligibility, ...totalsOf([]), rows: [] };

  const supply = supplyOf(input, period, facts);
  const covered = coveredDays(input, period, supply, facts);
  const units = [...new Set(program.discount.rules.map(({ reward }) => unitOf(reward)))];
  const { lastDay } = covered;
  const rows = units.flatMap((unit) => {
    const account = { unit, input, facts, period, supply, covered, takenByOthers };
    return lastDay === Infinity ? rowsWithNoEnd(account, asOf) : rowsUntil(meter.billHolding(lastDay), account);
  });
  return { eligibility, ...totalsOf(rows), rows, lastDay };
}
