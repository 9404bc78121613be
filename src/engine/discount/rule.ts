import type { Day, Month } from '../../basics/calendar.js';
import { type Amount, exact, type Exact, toAmount, ZERO } from '../../basics/money.js';
import { remembering } from '../../basics/records.js';
import { answerPath, type AnswerValue } from '../../format/input.js';
import type { Discount, Rule, Value } from '../../format/program.js';
import { isLump, type Lookup } from '../../format/walk.js';
import { baseStep, type BillInHand, lessTax, lineOf, sumIn, taxFactorIn, wholeFigure } from '../bill-amount.js';
import type { Selection } from '../eligibility/conditions.js';
import { countPeople, type Facts } from '../eligibility/single-condition.js';
import type { Step } from '../result.js';
import { type Payout, paysInto } from './payouts.js';

/** For an estimate: what is still not known is taken at its least or its most, so that every bill has a figure. */
export interface Lean {
  end: 'low' | 'likely' | 'high';
  /** The answers to a question that are still possible. */
  valuesOf: (id: string) => AnswerValue[];
}

/** What a rule may read for one bill. */
export interface RuleContext extends BillInHand {
  nth: number;
  isFirst: boolean;
  facts: Facts;
  /** The ids of the counts that differ on each bill. */
  countsByBill: string[];
  lean?: Lean;
  /** Set where a month has no rate, and `lean` gave it one. */
  lacksRate?: boolean;
}

/** One rule's amount for a whole bill, before rounding, proration and limits. */
export interface FullAmount {
  rule?: Rule;
  amount: Exact;
  steps: Step[];
  /** It grows with the bill, so a bill that is already prorated needs no second proration. */
  followsBill: boolean;
  /** It is a sum for this bill alone, so it is never prorated. */
  isOneOff?: boolean;
  /** A monthly rule has a rate for this bill, so the bill's minimum applies. */
  hasRate?: boolean;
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

const furthest = <T>(items: T[], sizeOf: (item: T) => Exact, { end }: Lean): T =>
  items.reduce((best, item) => (sizeOf(item).cmp(sizeOf(best)) === (end === 'high' ? 1 : -1) ? item : best));

/** The least or the most of these, where it is not known which applies. */
function leaning(values: (Value | undefined)[], context: RuleContext): Amount | undefined {
  const amounts = [...new Set(values)].map((value) => lookUp(value, context) ?? '0');
  return furthest(amounts, exact, context.lean!);
}

export const rowOfMonth = ({ table, otherwise }: Extract<Lookup, { by: 'month' }>, month: Month): Value | undefined =>
  table[month] ?? table[month.slice(5)] ?? otherwise;

export const rowOfAnswer = ({ table, otherwise = '0' }: Extract<Lookup, { by: 'answer' }>, key: unknown): Value =>
  Object.hasOwn(table, `${key}`) ? table[`${key}`]! : otherwise;

function lookUp(value: Value | undefined, context: RuleContext): Amount | undefined {
  if (typeof value !== 'object') return value;
  const { month, lean } = context;
  if (value.by === 'month') {
    const found = rowOfMonth(value, month);
    if (found || !lean) return lookUp(found, context);
    context.lacksRate = true;
    return leaning(['0', ...Object.values(value.table)], context);
  }
  if (value.by === 'answer') {
    const rowOf = (key: unknown): Value => rowOfAnswer(value, key);
    const key = answerOf(value.answer, context);
    return key === undefined
      ? lean && leaning(lean.valuesOf(value.answer).map(rowOf), context)
      : lookUp(rowOf(key), context);
  }
  const place = placeAmong(value, context);
  if (place === undefined) return lean && leaning(['0', ...value.bands.map((band) => band.value)], context);
  return lookUp(value.bands.find(({ from, to = Infinity }) => from <= place && place <= to)?.value ?? '0', context);
}

/** What a percentage is taken of. The steps to it are added to `steps`. */
function baseOf(
  { of, withoutTax, cutTo, clause }: Extract<Rule, { kind: 'percent' }>,
  context: RuleContext,
  steps: Step[],
): Exact | undefined {
  const { bill, month, lean } = context;
  const answer = Array.isArray(of)
    ? undefined
    : ((answerOf(of.answer, context) as Amount | undefined) ??
      (lean && leaning(lean.valuesOf(of.answer) as Amount[], context)));
  let base = Array.isArray(of) ? sumIn(of, context) : answer === undefined ? undefined : exact(answer);
  if (!base) return undefined;
  if (Array.isArray(of)) steps.push(baseStep(of, bill!, base, clause));
  if (withoutTax) {
    const formula = `${toAmount(base)} ÷ ${taxFactorIn(month)}`;
    steps.push({ kind: 'without-tax', formula, amount: toAmount((base = lessTax(base, month))) });
  }
  if (cutTo) steps.push({ kind: 'cut-base', amount: toAmount((base = base.divToInt(cutTo).times(cutTo))) });
  return base;
}

const oneHundredth = remembering((rate: Exact): Exact => rate.times(ONE_PERCENT));

/** What a rule is multiplied by on this bill. */
function countOf(id: string, context: RuleContext): number | undefined {
  const { month, isFirst, countsByBill, lean } = context;
  const answer = answerOf(id, context) as number | Record<Month, number> | undefined;
  if (answer === undefined) return lean && Number(leaning(lean.valuesOf(id).map(String), context));
  if (typeof answer === 'object') return answer[month] ?? 0;
  return isFirst || !countsByBill.includes(id) ? answer : 0;
}

function applyRule(rule: Rule, context: RuleContext): FullAmount | undefined {
  const { clause, kind, times } = rule;
  const count = times ? countOf(times, context) : 1;
  const isCounted = context.countsByBill.includes(times!);
  // A bill with nothing to count needs none of its own figures.
  if (count === 0 && isCounted) return { ...NOTHING, rule, isOneOff: true };
  const value = lookUp(rule.value, context);
  const steps: Step[] = [];
  const kwh = kind === 'per-kwh' ? lineOf('kwh', context) : '1';
  const quantity = rule.kind === 'percent' ? baseOf(rule, context, steps) : kwh && exact(kwh);
  if (value === undefined || !quantity || count === undefined) return undefined;
  const amount = quantity.times(kind === 'percent' ? oneHundredth(exact(value)) : exact(value));
  const formula =
    kind === 'percent'
      ? `${steps.at(-1)?.amount ?? toAmount(quantity)} × ${value}%`
      : kind === 'per-kwh'
        ? `${kwh} kWh × ${value}`
        : undefined;
  const followsBill = kind === 'per-kwh' || steps[0]?.kind === 'base';
  steps.push({ kind, clause, formula, amount: toAmount(amount) });
  const counted = times ? amount.times(count) : amount;
  if (times)
    steps.push({ kind: 'times', clause, formula: `${toAmount(amount)} × ${count}`, amount: toAmount(counted) });
  const hasRate = !isLump(rule) && count > 0 && !exact(value).isZero();
  return { rule, amount: counted, steps, followsBill, isOneOff: isLump(rule) || isCounted, hasRate };
}

/**
 * The rules in groups, from each of which at most one applies. Those without `adds` are one group, and each that `adds`
 * is its own.
 */
export const rivalsIn = remembering(({ rules }: Discount): Rule[][] => [
  rules.filter(({ adds }) => !adds),
  ...rules.filter(({ adds }) => adds).map((rule) => [rule]),
]);

function isDue(rule: Rule, payout: Payout, { nth, isFirst }: RuleContext): boolean {
  if (!paysInto(payout, rule)) return false;
  if (rule.kind === 'yearly') return (nth - (rule.onBill ?? 1)) % 12 === 0;
  return rule.kind !== 'once' || (rule.onBill ? nth === rule.onBill : isFirst);
}

/** Undefined while an input is lacking. Where no rule applies, the amount is zero. */
export function fullAmountOf(selection: Selection<Rule>, payout: Payout, context: RuleContext): FullAmount | undefined {
  const { candidates, needs, isSure } = selection;
  const { lean } = context;
  if (!candidates.some((rule) => isDue(rule, payout, context))) return NOTHING;
  if (needs.length === 0) return amountUnder(candidates[0]!, payout, context);
  context.needs.push(...needs);
  if (!lean) return undefined;
  const amounts = candidates.map(
    (rule) => (isDue(rule, payout, context) && amountUnder(rule, payout, context)) || NOTHING,
  );
  return furthest(isSure ? amounts : [NOTHING, ...amounts], ({ amount }) => amount, lean);
}

function amountUnder(rule: Rule, payout: Payout, context: RuleContext): FullAmount | undefined {
  const full = applyRule(rule, context);
  const kwh = context.bill?.kwh;
  if (
    !full ||
    !payout.halveAtNoUse ||
    isLump(rule) ||
    full.steps.length === 0 ||
    kwh === undefined ||
    !exact(kwh).isZero()
  )
    return full;
  const amount = full.amount.div(2);
  const halving: Step = {
    kind: 'halve',
    clause: rule.clause,
    formula: `${toAmount(full.amount)} ÷ 2`,
    amount: toAmount(amount),
  };
  return { ...full, amount, steps: [...full.steps, halving] };
}
