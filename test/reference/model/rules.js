// Steps 2 and 3 of "From rules to a bill's discount" in docs/programs.md.
import { lessTax, sumOfLines } from './bill.js';
import { monthText } from './calendar.js';
import { holds } from './conditions.js';
import { exact, SEN, toSen } from './fraction.js';
import { lookUp } from './values.js';

export const isMonthly = (rule) => rule.kind !== 'once' && rule.kind !== 'yearly';

const countsByBill = (rule, program) => program.questions.some(({ id, byBill }) => byBill && id === rule.times);
const goesByUse = (rule) => rule.kind === 'per-kwh' || Array.isArray(rule.of);

function isGivenWhole(rule, program) {
  return !goesByUse(rule) && (!isMonthly(rule) || countsByBill(rule, program) || program.discount.proration?.none);
}

function countOf(rule, { program, answers, bill, isFirstBill }) {
  if (!rule.times) return 1;
  const answer = answers[rule.times];
  if (!countsByBill(rule, program)) return answer;
  if (typeof answer === 'number') return isFirstBill ? answer : 0;
  return answer[monthText(bill.month)] ?? 0;
}

function percentBase(rule, { bill, answers }) {
  const withTax = Array.isArray(rule.of) ? sumOfLines(bill, rule.of).atLeast(0) : exact(answers[rule.of.answer]);
  const base = rule.withoutTax ? lessTax(withTax) : withTax;
  return rule.cutTo ? base.rounded('down', rule.cutTo) : base;
}

/** What the rate is multiplied by on this bill. */
function quantityOf(rule, facts) {
  const { bill, nth, isFirstBill } = facts;
  switch (rule.kind) {
    case 'fixed':
      return 1;
    case 'per-kwh':
      return bill.lines.kwh;
    case 'percent':
      return percentBase(rule, facts).over(100);
    case 'once':
      return (rule.onBill ? nth === rule.onBill : isFirstBill) ? 1 : 0;
    case 'yearly':
      return nth % 12 === (rule.onBill ?? 1) % 12 ? 1 : 0;
  }
}

function partUnder(rule, facts, days) {
  if (!rule || !facts.isInUnit(rule) || (!isMonthly(rule) && quantityOf(rule, facts) === 0)) return { days };
  const rate = lookUp(rule.value, facts).times(countOf(rule, facts));
  const noUse = exact(facts.bill.lines.kwh ?? 1).equals(0);
  const halved = facts.program.discount.halveAtNoUse && noUse && isMonthly(rule);
  const whole = rate.times(quantityOf(rule, facts)).over(halved ? 2 : 1);
  return { rule, days, whole, hasRate: !rate.equals(0) };
}

function joined(parts, program) {
  const kept = [];
  for (const part of parts) {
    const before = kept.at(-1);
    const sameAmount = before?.rule && part.rule && before.whole.equals(part.whole);
    if (sameAmount || (before?.rule && isGivenWhole(before.rule, program))) before.days += part.days;
    else kept.push(part);
  }
  return kept;
}

function proratedSen({ rule, whole, days }, { program, bill }, cutBySupply) {
  const { mode, to } = rule.rounding ?? { mode: 'down', to: rule.reward ? 'yen' : 'sen' };
  const round = (amount) => amount.rounded(mode, to === 'sen' ? SEN : 1);
  if (goesByUse(rule)) return toSen(round(whole.times(days).over(bill.daysItIsFor)));
  if (isGivenWhole(rule, program)) return toSen(round(whole));
  const divisor = (cutBySupply && program.discount.proration?.daysWhenSupplyEnds) || bill.days.length;
  return toSen(round(round(whole).times(days).over(divisor)));
}

/**
 * What the rules give on one bill in one unit, as `{ rule, sen, hasRate }`.
 * `stretches` are its covered days, cut at each change of contract: `{ days, answers }`.
 */
export function amountsOn(stretches, facts, cutBySupply) {
  const { rules } = facts.program.discount;
  // A rule that adds is a choice of one.
  const choices = [rules.filter(({ adds }) => !adds), ...rules.filter(({ adds }) => adds).map((rule) => [rule])];
  return choices.flatMap((choice) => {
    const parts = stretches.map(({ days, answers }) => {
      const factsThen = { ...facts, answers };
      const chosen = choice.find(({ when }) => holds(when, factsThen));
      return partUnder(chosen, factsThen, days);
    });
    return joined(parts, facts.program)
      .filter(({ rule }) => rule)
      .map((part) => ({ rule: part.rule, hasRate: part.hasRate, sen: proratedSen(part, facts, cutBySupply) }));
  });
}
