import { DOWN_TO_SEN, type Exact, larger, round, smaller, sum, toAmount, ZERO } from '../../basics/money.js';
import { isComplete, totalOf } from '../../format/bill.js';
import type { Input } from '../../format/input.js';
import type { Discount, Rule } from '../../format/program.js';
import type { Selection } from '../eligibility/conditions.js';
import { factsOnBill, type History } from '../period/contract-stages.js';
import type { Coverage } from '../period/coverage.js';
import { withinLimits } from './limits.js';
import { leavesBillAlone, type Payout } from './payouts.js';
import { billFor, type PricedBill } from './priced-bill.js';
import { type FullAmount, fullAmountOf, type Lean, type RuleContext } from './rule.js';

/** What stays the same from one bill to the next. */
export interface Terms {
  payout: Payout;
  input: Input;
  history: History;
  lean?: Lean;
  /** The rule that applies among each set of rivals. */
  choose: (coverage: Coverage, context: RuleContext) => Selection<Rule>[];
}

function prorate(full: FullAmount, days: number, outOf: number, { proration }: Discount, into: PricedBill): Exact {
  const rounded = (value: Exact): Exact => {
    const { rounding, reward } = full.rule ?? {};
    const result = round(value, rounding ?? (reward ? { mode: 'down', to: 'yen' } : DOWN_TO_SEN));
    if (!rounding && !result.eq(value)) into.noted.push(reward ? 'whole-units' : 'truncated');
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

const isNeverSplit = ({ rule, followsBill }: FullAmount, { proration }: Payout): boolean =>
  rule?.kind === 'once' || Boolean(rule && proration?.none && !followsBill);

interface Part {
  full: FullAmount;
  days: number;
}

/** Each amount due on a bill, with its days. Undefined while any is not known. */
function partsOf(
  coverage: Coverage,
  { payout, input, history, choose, lean }: Terms,
  into: PricedBill,
): Part[] | undefined {
  const { month, nth } = coverage;
  const { bill, billPath, asBilled } = billFor(month, input);
  const byRivals: Part[][] = [];
  let isKnown = true;
  for (const { stage, days } of coverage.parts) {
    const context: RuleContext = {
      month,
      nth,
      facts: factsOnBill(history.stages[stage]!, month),
      bill,
      billPath,
      needs: into.needs,
      lean,
    };
    choose(coverage, context).forEach((selection, index) => {
      const full = fullAmountOf(selection, payout, context);
      const parts = (byRivals[index] ??= []);
      const previous = parts.at(-1);
      if (!full) isKnown = false;
      // A change that leaves the amount alone does not split the bill, and none splits what is given whole.
      else if (previous && (previous.full.amount.eq(full.amount) || isNeverSplit(previous.full, payout)))
        previous.days += days;
      else parts.push({ full, days });
    });
    into.readsBill ||= context.readsBill;
    if (context.lacksRate) into.noted.push('no-rate');
    if (isKnown && context.readsBill && !asBilled)
      into.noted.push(billPath === 'typicalBill' ? 'typical-bill' : 'stand-in');
  }
  if (byRivals.some(({ length }) => length > 1)) into.noted.push('split');
  return isKnown ? byRivals.flat().filter(({ full }) => full.rule) : undefined;
}

/** The discount on one bill, with its arithmetic. `owed` is what earlier bills could not take of a one-off sum. */
export function priceCoverage(coverage: Coverage, terms: Terms, owed?: Exact): PricedBill {
  const { payout, input } = terms;
  const { month, periodDays, billedDays, actualDays } = coverage;
  const { bill, asBilled } = billFor(month, input);
  const priced: PricedBill = { steps: [], needs: [], noted: [], leavesBill: leavesBillAlone(payout) };
  const parts = partsOf(coverage, terms, priced);
  if (!parts) return { ...priced, noted: priced.needs.length > 0 ? [] : ['no-rate'] };

  const monthlyDays = (coverage.supplyEnds && payout.proration?.daysWhenSupplyEnds) || periodDays;
  const billDays = asBilled ? actualDays : periodDays;
  const shares: Exact[] = [];
  let oneOff = owed;
  let carriable = owed;
  for (const { full, days } of parts) {
    const { rule } = full;
    const share = prorate(
      full,
      days,
      isNeverSplit(full, payout) ? days : full.followsBill ? billDays : monthlyDays,
      payout,
      priced,
    );
    shares.push(share);
    if (rule?.kind === 'once') oneOff = share.plus(oneOff ?? 0);
    if (rule?.kind === 'once' && rule.carryOver) carriable = share.plus(carriable ?? 0);
  }
  if (owed) {
    shares.push(owed);
    priced.steps.push({ kind: 'carried', amount: toAmount(owed) });
  }
  const unlimited = shares.length === 1 ? shares[0]! : sum(shares);
  if (shares.length > 1)
    priced.steps.push({ kind: 'sum', formula: shares.map(toAmount).join(' + '), amount: toAmount(unlimited) });
  if (payout.halveAtNoUse && bill?.kwh === undefined) priced.noted.push('some-use');
  if (/[1-9]/.test(bill?.planDiscount ?? '')) priced.noted.push('plan-discount');
  if (isComplete(bill) && billedDays === billDays) priced.before = totalOf(bill);
  priced.readsBill ||= Boolean(carriable && bill);

  const limited = withinLimits(Object.assign(priced, { discount: unlimited, oneOff }), payout, bill);
  if (!oneOff) return limited;
  // A limit bites on the one-off sum first, since that is the part that can wait.
  const unpaid = smaller(larger(unlimited.minus(limited.discount!), ZERO), oneOff);
  return {
    ...limited,
    oneOff: oneOff.minus(unpaid),
    carried: carriable && unpaid.gt(0) ? smaller(unpaid, carriable) : undefined,
  };
}
