import type { Month } from '../../basics/calendar.js';
import { type Amount, DOWN_TO_SEN, type Exact, exact, larger, round, sum, toAmount, ZERO } from '../../basics/money.js';
import { type Bill, chargeOf, isComplete, toPayable, totalOf } from '../../format/bill.js';
import type { Input } from '../../format/input.js';
import type { Discount } from '../../format/program.js';
import type { Noted } from '../assumptions.js';
import { factsOnBill, type History } from '../period/contract-stages.js';
import type { Coverage } from '../period/coverage.js';
import type { Step, StepKind } from '../result.js';
import { type FullAmount, fullAmountOf, type RuleContext } from './rule.js';

export interface PricedBill {
  /** Undefined while an input is lacking. */
  discount?: Exact;
  steps: Step[];
  needs: string[];
  noted: Noted[];
  /** The amount depends on the bill's own figures. */
  readsBill?: boolean;
  /** The whole bill before the discount, where its lines are known. */
  before?: Exact;
}

/** The bill that stands for a month, and where in the input it is. */
export function billFor(month: Month, input: Input): { bill: Bill | undefined; billPath: string; asBilled: boolean } {
  const key = (['bills', 'typicalBills'] as const).find((name) => input[name]?.[month]);
  return key
    ? { bill: input[key]![month], billPath: `${key}.${month}`, asBilled: key === 'bills' }
    : { bill: input.typicalBill, billPath: 'typicalBill', asBilled: false };
}

/** The input with another bill for a month, as billed or typical like the one that it replaces. */
export function withBillFor(month: Month, input: Input, bill: Bill): Input {
  const key = billFor(month, input).asBilled ? 'bills' : 'typicalBills';
  return { ...input, [key]: { ...input[key], [month]: bill } };
}

export function payablesOf({ before, discount }: PricedBill): { payable?: Amount; payableBefore?: Amount } {
  return before && discount ? { payable: toPayable(before.minus(discount)), payableBefore: toPayable(before) } : {};
}

/** Lowers the discount to `most`, with a step that says why. */
export function capped(priced: PricedBill, most: Exact, kind: StepKind, clause?: string): PricedBill {
  const room = larger(most, ZERO);
  if (!priced.discount?.gt(room)) return priced;
  const discount = round(room, DOWN_TO_SEN);
  const steps = [...priced.steps, { kind, clause, amount: toAmount(discount) }];
  return { ...priced, discount, steps, noted: [...priced.noted, 'limited'] };
}

function prorate(full: FullAmount, days: number, outOf: number, { proration }: Discount, into: PricedBill): Exact {
  const rounded = (value: Exact): Exact => {
    const result = round(value, full.rule?.rounding ?? DOWN_TO_SEN);
    if (!full.rule?.rounding && !result.eq(value)) into.noted.push('truncated');
    return result;
  };
  into.steps.push(...full.steps);
  // A share of a bill is rounded once, at the end. A monthly amount is rounded first, as the terms print it.
  const whole = full.followsBill && days !== outOf ? full.amount : rounded(full.amount);
  if (!whole.eq(full.amount)) into.steps.push({ kind: 'round', clause: full.rule?.clause, amount: toAmount(whole) });
  if (days === outOf) return whole;
  if (full.followsBill) into.noted.push('part-bill');
  const share = rounded(whole.times(days).div(outOf));
  into.steps.push({
    kind: 'prorate',
    clause: proration?.clause,
    formula: `${toAmount(whole)} × ${days} ÷ ${outOf}`,
    amount: toAmount(share),
  });
  return share;
}

function withinLimits(unlimited: PricedBill, { minPerBill, maxPerBill, limit }: Discount, bill?: Bill): PricedBill {
  let priced = unlimited;
  if (minPerBill && priced.discount?.lt(minPerBill)) {
    const discount = round(exact(minPerBill), DOWN_TO_SEN);
    priced = { ...priced, discount, steps: [...priced.steps, { kind: 'min-per-bill', amount: toAmount(discount) }] };
  }
  if (maxPerBill) priced = capped(priced, exact(maxPerBill), 'max-per-bill');
  if (!limit) return priced;
  // Without the main lines the bill would look like zero and swallow the whole discount.
  if (!bill?.basic || !bill.energy) return { ...priced, noted: [...priced.noted, 'limit-unchecked'] };
  const floor = limit.to === 'minimum-charge' ? bill.minimumCharge : undefined;
  if (limit.to === 'minimum-charge' && !floor) return priced;
  const most = limit.to === 'bill' ? totalOf(bill) : chargeOf(bill).minus(floor ?? 0);
  const limited = capped(priced, most, limit.to, limit.clause);
  return limited === priced ? priced : { ...limited, readsBill: true };
}

/** The discount on one bill, with its arithmetic. */
export function priceCoverage(coverage: Coverage, discount: Discount, input: Input, history: History): PricedBill {
  const { month, periodDays, billedDays, actualDays } = coverage;
  const { bill, billPath, asBilled } = billFor(month, input);
  const priced: PricedBill = { steps: [], needs: [], noted: [] };

  const parts: { full: FullAmount; days: number }[] = [];
  let isKnown = true;
  for (const { stage, days } of coverage.parts) {
    const facts = factsOnBill(history.stages[stage]!, month);
    const context: RuleContext = { month, facts, bill, billPath, needs: priced.needs };
    const full = fullAmountOf(discount, context);
    const previous = parts.at(-1);
    if (!full) isKnown = false;
    // A change that leaves the amount alone does not split the bill.
    else if (previous?.full.amount.eq(full.amount)) previous.days += days;
    else parts.push({ full, days });
    priced.readsBill ||= context.readsBill;
    if (full && context.readsBill && !asBilled)
      priced.noted.push(billPath === 'typicalBill' ? 'typical-bill' : 'stand-in');
  }
  if (!isKnown) return priced.needs.length > 0 ? priced : { ...priced, noted: ['no-rate'] };

  const monthlyDays = (coverage.supplyEnds && discount.proration?.daysWhenSupplyEnds) || periodDays;
  const billDays = asBilled ? actualDays : periodDays;
  const shares = parts.map(({ full, days }) =>
    prorate(full, days, full.followsBill ? billDays : monthlyDays, discount, priced),
  );
  priced.discount = shares.length > 1 ? sum(shares) : shares[0]!;
  if (shares.length > 1) {
    priced.steps.push({ kind: 'sum', formula: shares.map(toAmount).join(' + '), amount: toAmount(priced.discount) });
    priced.noted.push('split');
  }
  if (discount.halveAtNoUse && bill?.kwh === undefined) priced.noted.push('some-use');
  if (/[1-9]/.test(bill?.planDiscount ?? '')) priced.noted.push('plan-discount');
  if (isComplete(bill) && billedDays === billDays) priced.before = totalOf(bill);
  return withinLimits(priced, discount, bill);
}
