import type { Day, Month } from '../../basics/calendar.js';
import { type Amount, type Exact, exact, larger, toAmount, ZERO } from '../../basics/money.js';
import { type Bill, type BillLine, isDeductedLine, sumOfLines } from '../../format/bill.js';
import { answerPath } from '../../format/input.js';
import type { BaseLine, Discount, Rule, Value } from '../../format/program.js';
import { select } from '../eligibility/conditions.js';
import { countPeople, type Facts } from '../eligibility/single-condition.js';
import type { Step } from '../result.js';

/** What a rule may read for one bill. Each input that it wants and lacks is added to `needs`. */
export interface RuleContext {
  month: Month;
  facts: Facts;
  bill: Bill | undefined;
  billPath: string;
  needs: string[];
  /** Set once the amount has depended on the bill. */
  readsBill?: boolean;
}

/** A whole bill's discount, before rounding, proration and limits. */
export interface FullAmount {
  rule?: Rule;
  amount: Exact;
  steps: Step[];
  /** It grows with the bill, so a bill that is already prorated needs no second proration. */
  followsBill: boolean;
}

const ONE_PERCENT = exact('0.01');

function answerOf(id: string, context: RuleContext): unknown {
  const value = context.facts.answers[id];
  if (value === undefined) context.needs.push(answerPath(id));
  return value;
}

function lineOf(line: BillLine, context: RuleContext): Amount | undefined {
  const { bill, billPath, needs } = context;
  context.readsBill = true;
  if (bill?.[line] === undefined) needs.push(bill ? `${billPath}.${line}` : billPath);
  return bill?.[line];
}

function lookUp(value: Value | undefined, context: RuleContext): Amount | undefined {
  if (typeof value !== 'object') return value;
  if (value.by === 'month') {
    return lookUp(value.table[context.month] ?? value.table[context.month.slice(5)] ?? value.otherwise, context);
  }
  const key = value.by === 'kwh' ? lineOf('kwh', context) : answerOf(value.answer, context);
  if (key === undefined) return undefined;
  if (value.by === 'answer') {
    return lookUp(Object.hasOwn(value.table, `${key}`) ? value.table[`${key}`] : (value.otherwise ?? '0'), context);
  }
  const quantity = exact(
    'who' in value && value.who ? countPeople(key as Day[], value.who, context.facts.appliedOn) : (key as Amount),
  );
  // Bounds are whole numbers, so 120.5 lies above "to 120", in the band "from 121".
  const band = value.bands.find(({ from, to }) => quantity.gt(from - 1) && !(to !== undefined && quantity.gt(to)));
  return lookUp(band?.value ?? '0', context);
}

function baseOf(wanted: BaseLine[], clause: string | undefined, context: RuleContext): Step | undefined {
  const required = wanted.filter((line) => line === 'basic' || line === 'energy');
  const lacking = required.filter((line) => lineOf(line, context) === undefined);
  const { bill } = context;
  context.readsBill = true;
  if (!bill) context.needs.push(context.billPath);
  if (!bill || lacking.length > 0) return undefined;
  const lines = wanted.filter((line) => bill[line] !== undefined);
  const base = sumOfLines(bill, lines);
  const formula = lines.map((line) => `${isDeductedLine(line) ? '−' : '+'} ${bill[line]}`).join(' ');
  return { kind: 'base', clause, lines, formula: formula.replace(/^\+ /, ''), amount: toAmount(larger(base, ZERO)) };
}

function applyRule(rule: Rule, context: RuleContext): FullAmount | undefined {
  const { clause, kind } = rule;
  const value = lookUp(rule.value, context);
  const steps: Step[] = [];
  let quantity: Amount | undefined = '1';
  if (rule.kind === 'per-kwh') quantity = lineOf('kwh', context);
  if (rule.kind === 'percent') {
    const base = Array.isArray(rule.of) ? baseOf(rule.of, clause, context) : undefined;
    if (base) steps.push(base);
    quantity = 'answer' in rule.of ? (answerOf(rule.of.answer, context) as Amount | undefined) : base?.amount;
  }
  if (value === undefined || quantity === undefined) return undefined;
  const product = exact(quantity).times(value);
  const amount = kind === 'percent' ? product.times(ONE_PERCENT) : product;
  const formula = kind === 'percent' ? `${quantity} × ${value}%` : `${quantity} kWh × ${value}`;
  const followsBill = kind === 'per-kwh' || steps.length > 0;
  steps.push({ kind, clause, formula: kind === 'fixed' ? undefined : formula, amount: toAmount(amount) });
  return { rule, amount, steps, followsBill };
}

/** Undefined while an input is lacking. Where no rule applies, the amount is zero. */
export function fullAmountOf(discount: Discount, context: RuleContext): FullAmount | undefined {
  const { candidates, needs } = select(discount.rules, context.facts);
  context.needs.push(...needs);
  if (needs.length > 0) return undefined;
  const [rule] = candidates;
  if (!rule) return { amount: ZERO, steps: [], followsBill: false };
  const full = applyRule(rule, context);
  const kwh = context.bill?.kwh;
  if (!full || !discount.halveAtNoUse || kwh === undefined || !exact(kwh).isZero()) return full;
  const amount = full.amount.div(2);
  const halving: Step = {
    kind: 'halve',
    clause: rule.clause,
    formula: `${toAmount(full.amount)} ÷ 2`,
    amount: toAmount(amount),
  };
  return { ...full, amount, steps: [...full.steps, halving] };
}
