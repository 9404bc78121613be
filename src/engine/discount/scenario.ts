import { exact, type Exact, ZERO } from '../../basics/money.js';
import { type ReadingCalendar, usualDayOf } from '../../basics/reading-days.js';
import { remembering } from '../../basics/records.js';
import type { Bill } from '../../format/bill.js';
import type { SharedInput } from '../../format/input.js';
import type { Program, Rule } from '../../format/program.js';
import {
  countsByBill,
  hasCountByBill,
  isLump,
  looksUpBy,
  readsBill,
  readsCalendar,
  testsIn,
} from '../../format/walk.js';
import { select, type Selection } from '../eligibility/conditions.js';
import type { Facts } from '../eligibility/single-condition.js';
import type { History } from '../period/contract-stages.js';
import { type Coverage, coverageOf } from '../period/coverage.js';
import type { PeriodPlan, Span } from '../period/period.js';
import { priceCoverage, type Terms } from './bill-discount.js';
import { capped } from './limits.js';
import { type Payout, paysInto } from './payouts.js';
import { billFor, type PricedBill } from './priced-bill.js';
import { type Lean, rivalsIn } from './rule.js';

/** One possible period on one possible reading calendar. With both known there is just one setting. */
export interface Setting {
  plan: PeriodPlan;
  readingIn: ReadingCalendar;
  span: Span;
}

export interface Scenario extends Setting {
  bills: { coverage: Coverage; priced: PricedBill }[];
  /** How many bills the total is for, with those that get nothing and so are not in `bills`. */
  billCount: number;
  /** Undefined while any bill's discount is. */
  total?: Exact;
  /** All that can be given is given before the period ends. */
  isSpent?: boolean;
  /** It has no end, and nothing runs out. */
  goesOn?: boolean;
}

export type Pricer = (coverage: Coverage, owed?: Exact) => PricedBill;

export const isWhole = ({ parts, periodDays }: Coverage): boolean => parts[0]!.days === periodDays;

/** Unless a rule tests the bill or its reading day, the choice of rules holds for every bill under the same facts. */
function chooserFor(payout: Payout): Terms['choose'] {
  const chooseOn = (facts: Facts): Selection<Rule>[] => rivalsIn(payout).map((rivals) => select(rivals, facts));
  if (testsIn(payout.rules).some((test) => readsBill(test) || readsCalendar(test)))
    return ({ readingIn }, inHand) => chooseOn({ ...inHand.facts, calendars: [readingIn], inHand });
  let last: { facts: Facts; chosen: Selection<Rule>[] } | undefined;
  return (_, { facts }) => (last?.facts === facts ? last : (last = { facts, chosen: chooseOn(facts) })).chosen;
}

/** The program has a `once` or `yearly` rule, or a count by bill, so some bills may get nothing. */
export const hasOneOff = (program: Program): boolean => program.discount.rules.some(isLump) || hasCountByBill(program);

/** What can make one whole bill's discount differ from another's, beside the bill itself. */
const variesIn = remembering((program: Program) => {
  const { discount } = program;
  const tests = testsIn(discount.rules);
  return {
    byMonth:
      hasCountByBill(program) ||
      looksUpBy(discount, 'month', 'amount') ||
      discount.rules.some((rule) => 'withoutTax' in rule) ||
      tests.some(readsBill),
    byNumber: hasOneOff(program) || looksUpBy(discount, 'year', 'nth-bill'),
    byDay: tests.some(readsCalendar),
  };
});

/** A monthly rule is for some bills only. One that misses it is still a bill of the period. */
const hasThreshold = remembering((payout: Payout): boolean =>
  payout.rules.some((rule) => !isLump(rule) && paysInto(payout, rule) && testsIn([rule]).some(readsBill)),
);

export const termsFor = (
  { discount, questions }: Program,
  input: SharedInput,
  history: History,
  lean?: Lean,
): Terms => ({
  payout: discount,
  input,
  history,
  lean,
  countsByBill: countsByBill(questions),
  choose: chooserFor(discount),
});

/** Most bills are whole and alike, in one scenario and across all 31, so each kind is priced once. */
export function pricerFor(program: Program, input: SharedInput, history: History, lean?: Lean): Pricer {
  const terms = termsFor(program, input, history, lean);
  const wholeBills = new Map<Bill | undefined, Map<string, PricedBill>>();
  const { byMonth, byNumber: goesByNumber, byDay: goesByDay } = variesIn(program);
  const goesByMonth = byMonth || input.takenByOthers || history.stages.some(({ revisions }) => revisions.length > 0);
  return (coverage, owed) => {
    // On a known reading day, a month's own bill is priced only once anyway.
    if (owed || !isWhole(coverage) || (input.readingDay && !lean && input.bills?.[coverage.month]))
      return priceCoverage(coverage, terms, owed);
    const { month, parts, nth, isFirst, readingIn } = coverage;
    const { bill } = billFor(month, input);
    if (!wholeBills.has(bill)) wholeBills.set(bill, new Map());
    const alike = wholeBills.get(bill)!;
    const kind = `${parts[0]!.stage} ${goesByMonth ? month : ''} ${goesByNumber ? `${nth} ${isFirst}` : ''} ${goesByDay ? usualDayOf(readingIn) : ''}`;
    if (!alike.has(kind)) alike.set(kind, priceCoverage(coverage, terms));
    return alike.get(kind)!;
  };
}

/** The bills that get something, in order. Those after a cap or a one-off sum is used up are not among them. */
export function priceBills(
  coverages: Coverage[],
  price: Pricer,
  program: Program,
): Pick<Scenario, 'bills' | 'billCount' | 'total' | 'isSpent' | 'goesOn'> {
  const { maxTotal } = program.discount;
  const cap = maxTotal === undefined ? undefined : exact(maxTotal);
  const skipsEmpty = hasOneOff(program) && !hasThreshold(program.discount);
  let billCount = 0;
  const bills: Scenario['bills'] = [];
  let total: Exact | undefined = ZERO;
  let owed: Exact | undefined;
  /** The result for the years shown of a period with no end. It is returned unless `maxTotal` is reached later. */
  let years: ReturnType<typeof priceBills> | undefined;
  for (const coverage of coverages) {
    if (cap && total?.gte(cap)) break;
    if (coverage.beyond >= 0 && coverage.beyond % 12 === 0 && !owed)
      years ??= { bills: [...bills], billCount, total, goesOn: true };
    if (years && !(cap && total)) return years;
    let priced = price(coverage, owed);
    if (cap) priced = total ? capped(priced, cap.minus(total), 'max-total') : { ...priced, discount: undefined };
    owed = priced.carried;
    billCount++;
    total = priced.discount && (total === ZERO ? priced.discount : total?.plus(priced.discount));
    if (!(skipsEmpty && priced.discount && priced.steps.length === 0)) bills.push({ coverage, priced });
  }
  const isEndless = Number.isFinite(coverages[0]?.beyond);
  if (isEndless && !(cap && total?.gte(cap))) return years ?? { bills, billCount, total, goesOn: true };
  return { bills, billCount, total, isSpent: isEndless || bills.at(-1)?.coverage !== coverages.at(-1) };
}

export function playScenarios(settings: Setting[], price: Pricer, program: Program, history: History): Scenario[] {
  return settings.map(({ plan, readingIn, span }) => {
    const { bills, billCount, total, isSpent, goesOn } = priceBills(
      coverageOf(plan, span, history, readingIn),
      price,
      program,
    );
    return { plan, readingIn, span, bills, billCount, total, isSpent, goesOn };
  });
}
