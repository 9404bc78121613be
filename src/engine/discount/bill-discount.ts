import { DOWN_TO_SEN, type Exact, round, smaller, sum, toAmount } from '../../basics/money.js';
import { isComplete, totalOf } from '../../format/bill.js';
import type { SharedInput } from '../../format/input.js';
import type { Discount, Rule } from '../../format/program.js';
import { isLump } from '../../format/walk.js';
import type { BillInHand } from '../bill-amount.js';
import type { Selection } from '../eligibility/conditions.js';
import { factsOnBill, type History } from '../period/contract-stages.js';
import type { Coverage } from '../period/coverage.js';
import { atLeastMinimum, withinLimits } from './limits.js';
import { leavesBillAlone, type Payout } from './payouts.js';
import { billFor, type PricedBill } from './priced-bill.js';
import { type FullAmount, fullAmountOf, type Lean, type RuleContext } from './rule.js';

/** What stays the same from one bill to the next. */
export interface Terms {
  payout: Payout;
  input: SharedInput;
  countsByBill: string[];
  history: History;
  lean?: Lean;
  /** Chooses a rule from each group that `rivalsIn` gives. */
  choose: (coverage: Coverage, context: RuleContext) => Selection<Rule>[];
}

function prorate(full: FullAmount, days: number, outOf: number, { proration }: Discount, into: PricedBill): Exact {
  const rounded = (value: Exact): Exact => {
    const { rounding, reward } = full.rule ?? {};
    const result = round(value, rounding ?? (reward ? { mode: 'down', to: 'yen' } : DOWN_TO_SEN));
    if (!rounding && result !== value) into.noted.push(reward ? 'whole-units' : 'truncated');
    return result;
  };
  into.steps.push(...full.steps);
  // An amount that follows the bill is rounded once, after proration. A fixed one is also rounded before it, since the
  // terms print the rounded figure.
  const whole = full.followsBill && days !== outOf ? full.amount : rounded(full.amount);
  if (whole !== full.amount) into.steps.push({ kind: 'round', clause: full.rule?.clause, amount: toAmount(whole) });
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

const isNeverSplit = ({ rule, followsBill, isOneOff }: FullAmount, { proration }: Payout): boolean =>
  Boolean(rule && !followsBill && (isOneOff || proration?.none));

interface Part {
  full: FullAmount;
  days: number;
}

/** Each amount due on a bill, with its days. Undefined while any is not known. */
function partsOf(coverage: Coverage, terms: Terms, inHand: BillInHand, into: PricedBill): Part[] | undefined {
  const { payout, history, choose, lean, countsByBill } = terms;
  const { month, nth, isFirst } = coverage;
  const { bill, billPath, needs, share } = inHand;
  const byRivals: Part[][] = [];
  let isKnown = true;
  for (const { stage, days } of coverage.parts) {
    const facts = factsOnBill(history.stages[stage]!, month);
    const context: RuleContext = { month, bill, billPath, needs, share, nth, isFirst, facts, countsByBill, lean };
    choose(coverage, context).forEach((selection, index) => {
      const full = fullAmountOf(selection, payout, context);
      const parts = (byRivals[index] ??= []);
      const previous = parts.at(-1);
      if (!full) isKnown = false;
      // A change of contract splits the bill only if it changes the amount, and never splits a sum that is given whole.
      else if (previous?.full.rule && (previous.full.amount.eq(full.amount) || isNeverSplit(previous.full, payout)))
        previous.days += days;
      else parts.push({ full, days });
    });
    into.readsBill ||= context.readsBill;
    into.readsShare ||= context.readsShare;
    if (context.lacksRate) into.noted.push('no-rate');
  }
  const parts = byRivals.length === 1 ? byRivals[0]! : byRivals.flat();
  if (byRivals.some((some) => some.length > 1 && some.some(({ full }) => full.rule))) into.noted.push('split');
  return isKnown ? parts.filter(({ full }) => full.steps.length > 0) : undefined;
}

function added(priced: PricedBill, amounts: Exact[]): PricedBill {
  const discount = amounts.length === 1 ? amounts[0]! : sum(amounts);
  if (amounts.length > 1)
    priced.steps.push({ kind: 'sum', formula: amounts.map(toAmount).join(' + '), amount: toAmount(discount) });
  priced.discount = discount;
  return priced;
}

/**
 * The discount on one bill, with its arithmetic. `owed` is what earlier bills could not take of a one-off sum.
 * `billTotal` saves adding up a bill again.
 */
export function priceCoverage(coverage: Coverage, terms: Terms, owed?: Exact, billTotal?: Exact): PricedBill {
  const { payout, input } = terms;
  const { month, periodDays, billedDays, actualDays } = coverage;
  const { bill, billPath, asBilled } = billFor(month, input);
  const billDays = asBilled ? actualDays : periodDays;
  const share = billedDays < billDays ? { days: billedDays, outOf: billDays } : undefined;
  let priced: PricedBill = { steps: [], needs: [], noted: [], leavesBill: leavesBillAlone(payout) };
  const parts = partsOf(coverage, terms, { month, bill, billPath, needs: priced.needs, share }, priced);
  if (!parts) return { ...priced, noted: priced.needs.length > 0 ? [] : ['no-rate'] };

  const monthlyDays = (coverage.supplyEnds && payout.proration?.daysWhenSupplyEnds) || periodDays;
  let oneOff = owed;
  let carriable = owed;
  const amounts = parts.map(({ full, days }) => {
    const outOf = isNeverSplit(full, payout) ? days : full.followsBill ? billDays : monthlyDays;
    const amount = prorate(full, days, outOf, payout, priced);
    if (full.isOneOff) oneOff = amount.plus(oneOff ?? 0);
    if (isLump(full.rule!) && full.rule.carryOver) carriable = amount.plus(carriable ?? 0);
    return amount;
  });
  priced = added(priced, amounts);
  if (parts.some(({ full }) => full.hasRate)) priced = atLeastMinimum(priced, payout);
  if (owed) {
    priced.steps.push({ kind: 'carried', amount: toAmount(owed) });
    priced = added(priced, amounts.length > 0 ? [priced.discount!, owed] : [owed]);
  }
  if (payout.halveAtNoUse && bill?.kwh === undefined) priced.noted.push('some-use');
  if (bill?.planDiscount && /[1-9]/.test(bill.planDiscount)) priced.noted.push('plan-discount');
  if (!share && isComplete(bill)) priced.before = billTotal ?? totalOf(bill);
  priced.readsBill ||= Boolean(carriable && bill);
  priced.oneOff = oneOff;

  const limited = withinLimits(priced, payout, { bill, share, taken: input.takenByOthers?.[month] });
  if (limited.readsBill && !asBilled) limited.noted.push(billPath === 'typicalBill' ? 'typical-bill' : 'stand-in');
  if (limited.readsShare) limited.noted.push('part-bill');
  if (!oneOff) return limited;
  // A limit cuts the one-off sum first, since only that part can be carried to the next bill.
  const unpaid = smaller(priced.discount!.minus(limited.discount!), oneOff);
  const carried = carriable && smaller(unpaid, carriable);
  return { ...limited, oneOff: oneOff.minus(unpaid), carried: carried?.gt(0) ? carried : undefined };
}
