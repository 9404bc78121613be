import { type Exact, exact, ZERO } from '../../basics/money.js';
import type { ReadingCalendar } from '../../basics/reading-days.js';
import type { Input } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { looksUpBy } from '../../format/walk.js';
import type { History } from '../period/contract-stages.js';
import { type Coverage, coverageOf } from '../period/coverage.js';
import type { PeriodPlan, Span } from '../period/period.js';
import { capped, priceCoverage, type PricedBill } from './bill-discount.js';

/** One way that things might be: a period and a reading calendar. With both known there is just one. */
export interface Setting {
  plan: PeriodPlan;
  readingIn: ReadingCalendar;
  span: Span;
}

export interface Scenario extends Setting {
  bills: { coverage: Coverage; priced: PricedBill }[];
  /** Undefined while any bill's discount is. */
  total?: Exact;
}

export type Pricer = (coverage: Coverage) => PricedBill;

export const isWhole = ({ parts, periodDays }: Coverage): boolean => parts[0]!.days === periodDays;

/** Most bills are whole and alike, in one scenario and across all 31, so each kind is priced once. */
export function pricerFor({ discount }: Program, input: Input, history: History): Pricer {
  const wholeBills = new Map<string, PricedBill>();
  const isSeasonal = looksUpBy(discount, 'month') || history.stages.some(({ revisions }) => revisions.length > 0);
  return (coverage) => {
    if (!isWhole(coverage)) return priceCoverage(coverage, discount, input, history);
    const { month, parts } = coverage;
    const isOwnKind = isSeasonal || input.bills?.[month] || input.typicalBills?.[month];
    const kind = `${parts[0]!.stage} ${isOwnKind ? month : ''}`;
    if (!wholeBills.has(kind)) wholeBills.set(kind, priceCoverage(coverage, discount, input, history));
    return wholeBills.get(kind)!;
  };
}

export function priceBills(
  coverages: Coverage[],
  price: Pricer,
  { discount }: Program,
): Pick<Scenario, 'bills' | 'total'> {
  let total: Exact | undefined = ZERO;
  const bills = coverages.map((coverage) => {
    let priced = price(coverage);
    if (discount.maxTotal) {
      priced = total
        ? capped(priced, exact(discount.maxTotal).minus(total), 'max-total')
        : { ...priced, discount: undefined };
    }
    total = priced.discount && total?.plus(priced.discount);
    return { coverage, priced };
  });
  return { bills, total };
}

export function playScenarios(settings: Setting[], program: Program, input: Input, history: History): Scenario[] {
  const price = pricerFor(program, input, history);
  return settings.map(({ plan, readingIn, span }) => {
    const { bills, total } = priceBills(coverageOf(plan, span, history, readingIn), price, program);
    return { plan, readingIn, span, bills, total };
  });
}
