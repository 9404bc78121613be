import type { Day } from '../../basics/calendar.js';
import { type Amount, type Exact, exact, toAmount, ZERO } from '../../basics/money.js';
import { remembering } from '../../basics/records.js';
import { answerPath } from '../../format/input.js';
import type { Discount, Rule, Value } from '../../format/program.js';
import type { Lookup } from '../../format/walk.js';
import { type BillInHand, lessTax, lineOf, stepsToAmount, wholeFigure } from '../bill-amount.js';
import type { Selection } from '../eligibility/conditions.js';
import { countPeople, type Facts } from '../eligibility/single-condition.js';
import type { Step } from '../result.js';
import { type Payout, paysInto } from './payouts.js';

/** What a rule may read for one bill. */
export interface RuleContext extends BillInHand {
  nth: number;
  facts: Facts;
}

/** One rule's amount for a whole bill, before rounding, proration and limits. */
export interface FullAmount {
  rule?: Rule;
  amount: Exact;
  steps: Step[];
  /** It grows with the bill, so a bill that is already prorated needs no second proration. */
  followsBill: boolean;
}

const NOTHING: FullAmount = { amount: ZERO, steps: [], followsBill: false };
const ONE_PERCENT = exact('0.01');

function answerOf(id: string, context: RuleContext): unknown {
  const value = context.facts.answers[id];
  if (value === undefined) context.needs.push(answerPath(id));
  return value;
}

/** The whole number that picks a band. */
function placeAmong(lookup: Extract<Lookup, { bands: unknown }>, context: RuleContext): number | undefined {
  switch (lookup.by) {
    case 'nth-bill':
      return context.nth;
    case 'year':
      return Math.ceil(context.nth / 12);
    case 'kwh':
    case 'amount':
      return wholeFigure(lookup.by === 'amount' ? lookup : 'kwh', context);
    case 'band': {
      const answer = answerOf(lookup.answer, context);
      if (answer === undefined) return undefined;
      return lookup.who
        ? countPeople(answer as Day[], lookup.who, context.facts.appliedOn)
        : exact(answer as Amount)
            .ceil()
            .toNumber();
    }
  }
}

function lookUp(value: Value | undefined, context: RuleContext): Amount | undefined {
  if (typeof value !== 'object') return value;
  if (value.by === 'month')
    return lookUp(value.table[context.month] ?? value.table[context.month.slice(5)] ?? value.otherwise, context);
  if (value.by === 'answer') {
    const key = answerOf(value.answer, context);
    if (key === undefined) return undefined;
    return lookUp(Object.hasOwn(value.table, `${key}`) ? value.table[`${key}`] : (value.otherwise ?? '0'), context);
  }
  const place = placeAmong(value, context);
  if (place === undefined) return undefined;
  return lookUp(value.bands.find(({ from, to = Infinity }) => from <= place && place <= to)?.value ?? '0', context);
}

/** What a percentage is taken of, and the steps to it. */
function baseOf(
  { of, withoutTax, cutTo, clause }: Extract<Rule, { kind: 'percent' }>,
  context: RuleContext,
): { quantity?: Amount; steps: Step[] } {
  const steps = Array.isArray(of) ? (stepsToAmount({ of }, context, clause) ?? []) : [];
  const given = Array.isArray(of) ? steps[0]?.amount : (answerOf(of.answer, context) as Amount | undefined);
  if (given === undefined) return { steps };
  const latest = (): Amount => steps.at(-1)?.amount ?? given;
  if (withoutTax) steps.push(lessTax(given, context.month));
  if (cutTo) steps.push({ kind: 'cut-base', amount: toAmount(exact(latest()).divToInt(cutTo).times(cutTo)) });
  return { quantity: latest(), steps };
}

function applyRule(rule: Rule, context: RuleContext): FullAmount | undefined {
  const { clause, kind } = rule;
  const value = lookUp(rule.value, context);
  const { quantity, steps } =
    rule.kind === 'percent'
      ? baseOf(rule, context)
      : { quantity: kind === 'per-kwh' ? lineOf('kwh', context) : '1', steps: [] as Step[] };
  if (value === undefined || quantity === undefined) return undefined;
  const product = exact(quantity).times(value);
  const amount = kind === 'percent' ? product.times(ONE_PERCENT) : product;
  const formula =
    kind === 'percent' ? `${quantity} × ${value}%` : kind === 'per-kwh' ? `${quantity} kWh × ${value}` : undefined;
  const followsBill = kind === 'per-kwh' || steps[0]?.kind === 'base';
  steps.push({ kind, clause, formula, amount: toAmount(amount) });
  return { rule, amount, steps, followsBill };
}

/** The rules that stand in for one another, and then each that adds to them, alone. */
export const rivalsIn = remembering(({ rules }: Discount): Rule[][] => [
  rules.filter(({ adds }) => !adds),
  ...rules.filter(({ adds }) => adds).map((rule) => [rule]),
]);

/** Undefined while an input is lacking. Where no rule applies, the amount is zero. */
export function fullAmountOf(
  { candidates, needs }: Selection<Rule>,
  payout: Payout,
  context: RuleContext,
): FullAmount | undefined {
  const isDue = (rule: Rule): boolean =>
    paysInto(payout, rule) && (rule.kind !== 'once' || context.nth === (rule.onBill ?? 1));
  if (!candidates.some(isDue)) return NOTHING;
  context.needs.push(...needs);
  if (needs.length > 0) return undefined;
  const rule = candidates[0]!;
  const full = applyRule(rule, context);
  const kwh = context.bill?.kwh;
  if (!full || !payout.halveAtNoUse || rule.kind === 'once' || kwh === undefined || !exact(kwh).isZero()) return full;
  const amount = full.amount.div(2);
  const halving: Step = {
    kind: 'halve',
    clause: rule.clause,
    formula: `${toAmount(full.amount)} ÷ 2`,
    amount: toAmount(amount),
  };
  return { ...full, amount, steps: [...full.steps, halving] };
}
