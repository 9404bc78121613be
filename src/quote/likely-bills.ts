import { addMonths, MONTHS_IN_YEAR } from '../basics/calendar.js';
import { type Exact, sum, toAmount, ZERO } from '../basics/money.js';
import { firstNumbers } from '../basics/records.js';
import { needsKwh, needsLines } from '../estimate/use/ways.js';
import { asksSize } from './deal.js';
import type { Ground } from './ground.js';
import { amountsOf, comesOnce, isYen, lengthOf, type Payments, reachOf } from './payments.js';
import type { PlanBill } from './priced-plan.js';
import type { CountedCampaign, QuotedBill } from './result.js';
import type { Side } from './side.js';

/** What one campaign gives in one unit, at the likely use. */
export interface Given {
  payments: Payments;
  amounts: Exact[];
  /** How many bills go by until it has ended. Undefined where it has no end. */
  length?: number;
}

/** A side's bills in the likely scenario, at the likely use. */
export interface LikelyBills {
  given: Given[];
  /** The first of the twelve bills after the last discount that ends, or else of the second year. */
  laterFrom: number;
  bills: QuotedBill[];
  /** What twelve bills come to, from this one. */
  yearFrom: (first: number) => Exact;
  campaigns: CountedCampaign[];
}

export function likelyBillsOf(side: Side, { scenarios: [likely], use, months, size }: Ground): LikelyBills {
  const billAt = (index: number): PlanBill =>
    side.monthAt(index, likely!).billOf(use.kwh[index % MONTHS_IN_YEAR]!.likely);
  const queue = side.paymentsIn(likely!);
  const count = Math.max(MONTHS_IN_YEAR, ...queue.map(reachOf)) + MONTHS_IN_YEAR;
  const given = amountsOf(queue, billAt, count).map((amounts, at): Given => ({
    payments: queue[at]!,
    amounts,
    length: lengthOf(queue[at]!, amounts),
  }));
  const yen = given.filter(({ payments }) => isYen(payments));
  const discountAt = (index: number): Exact => sum(yen.map(({ amounts }) => amounts[index]!));
  const payableAt = (index: number): Exact => billAt(index).total.minus(discountAt(index)).floor();
  const yearFrom = (first: number): Exact => sum(firstNumbers(MONTHS_IN_YEAR).map((index) => payableAt(first + index)));
  const firstYear = yearFrom(0);
  const campaigns = side.programs.map((program): CountedCampaign => {
    const place = yen.findIndex(({ payments }) => payments.program === program);
    const { payments, amounts, length } = yen[place] ?? given.find((one) => one.payments.program === program)!;
    const first = amounts.findIndex((amount, index) =>
      comesOnce(payments) ? !amount.isZero() : payments.coverageAt(index),
    );
    const paid = amounts.slice(Math.max(0, first), length);
    const isExact = !needsLines(program) && !needsKwh(program) && Boolean(size ?? !asksSize(program));
    return {
      program: program.id,
      isExact,
      monthly: place >= 0 && paid[1] && paid.every((amount) => amount.eq(paid[0]!)) ? toAmount(paid[0]!) : undefined,
      adds: toAmount(place < 0 ? ZERO : sum(amounts.slice(0, MONTHS_IN_YEAR))),
      first: addMonths(months[0]!, Math.max(0, first)),
      last: length ? addMonths(months[0]!, length - 1) : null,
    };
  });
  return {
    given,
    laterFrom: Math.max(0, ...yen.map(({ length = 0 }) => length)) || MONTHS_IN_YEAR,
    bills: months.map((month, index) => ({
      month,
      kwh: billAt(index).bill.kwh!,
      discount: toAmount(discountAt(index)),
      payable: payableAt(index).toFixed(),
    })),
    yearFrom: (first) => (first === 0 ? firstYear : yearFrom(first)),
    campaigns,
  };
}
