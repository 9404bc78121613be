import { addMonths, type Month } from '../../basics/calendar.js';
import { type Amount, exact, type Exact, larger, smaller, toAmount } from '../../basics/money.js';
import { jsonOf, keeping, patched, remembering } from '../../basics/records.js';
import { taxFactorIn } from '../../engine/bill-amount.js';
import { type Bill, BILL_LINES, type BillLine, isDeductedLine, sumOfLines, totalOf } from '../../format/bill.js';
import type { BillAmount, Program } from '../../format/program.js';
import { labelsOf, questionOf } from '../../format/questions.js';
import { lookupsIn, testsIn } from '../../format/walk.js';
import { type End, SIGNS } from '../../home/margins.js';
import { roughBillIn } from '../../home/ways.js';
import type { PriceBook } from '../../prices/price-book.js';
import { type Basis, restsOn } from '../basis.js';
import { roughest } from '../outlook.js';
import { type Bills, billsOf, type Supply } from '../use/bills.js';
import type { Contract } from '../use/contract.js';
import { contractsOf, pricesOf, type Supplier, suppliersOf } from '../use/contracts.js';
import { priceUse } from '../use/priced-use.js';
import { shortBills } from '../use/short-bills.js';
import type { MonthBill } from '../use/told-bills.js';
import { needsLines, sumsRead } from '../use/ways.js';
import type { Case, Survey } from './cases.js';

export type BillsByMonth = Map<Month, MonthBill>;

/** The bills that a case might have. */
export interface BillSpan {
  /** The likeliest set of prices. */
  supplier: Supplier;
  made: Bills;
  /** For every month that could be discounted, the one after, and any whose bill was given. */
  likely: BillsByMonth;
  /** What those rest on. */
  bases: Basis[];
  /** Sets of bills that between them give the least or the most discount. Empty where no bill is a guess. */
  boundsAt: (end: 'low' | 'high') => BillsByMonth[];
  /** Which plan it is on moves the figure that the discount goes by. */
  goesByPlan: () => boolean;
}

/** Gives the bills for a case's months. They are priced on `billed`'s contract if that is given, and else on its own. */
export type SpanOf = (one: Case, billed?: Case) => BillSpan;

type Measure = (bill: Bill) => Exact;

/** Each figure of a bill that the discount grows with. A discount that reads no line is still held to the total. */
function measuresOf(program: Program): Measure[] {
  const distinct = new Map(sumsRead(program).map((lines) => [`${[...lines].sort()}`, lines]));
  return distinct.size > 0
    ? [...distinct.values()].map((lines) => remembering((bill: Bill) => sumOfLines(bill, lines)))
    : [remembering(totalOf)];
}

/** One bill that is at least as small, or as large, as each of these by every measure. */
function boundOf(all: MonthBill[], measures: Measure[], end: 'low' | 'high'): MonthBill {
  const furthest = (some: MonthBill[], measure: Measure, sign = SIGNS[end]): MonthBill =>
    some
      .map((one) => ({ one, size: measure(one.bill) }))
      .reduce((best, next) => (next.size.cmp(best.size) === sign ? next : best)).one;
  const picks = [...new Set(measures.map((measure) => furthest(all, measure)))];
  const lineOf = (line: BillLine): Amount | undefined =>
    furthest(line === 'kwh' ? all : picks, (bill) => exact(bill[line]), SIGNS[end] * (isDeductedLine(line) ? -1 : 1))
      .bill[line];
  const [first] = picks as [MonthBill];
  if (picks.length === 1 && lineOf('kwh') === first.bill.kwh) return first;
  return { ...first, bill: patched({}, Object.fromEntries(BILL_LINES.map((line) => [line, lineOf(line)]))) };
}

/** Where a rate steps up or down, so that the discount can peak between the least and the most use. */
interface Threshold {
  of: BillAmount | 'kwh';
  /** The first whole figure above the step. */
  at: number;
}

const MOST_THRESHOLDS = 20;

const thresholdsOf = remembering(({ discount }: Program): Threshold[] => {
  const bands = [
    ...lookupsIn(discount).flatMap((lookup) =>
      lookup.by === 'kwh' || lookup.by === 'amount'
        ? lookup.bands.map(({ from, to }) => ({ from, to, of: lookup.by === 'amount' ? lookup : ('kwh' as const) }))
        : [],
    ),
    ...testsIn(discount.rules).flatMap((test) =>
      test.test === 'bill-kwh' || test.test === 'bill-amount'
        ? { from: test.atLeast ?? 0, to: test.atMost, of: test.test === 'bill-amount' ? test : ('kwh' as const) }
        : [],
    ),
  ];
  const all = bands.flatMap(({ from, to = -1, of }) => [from, to + 1].filter(Boolean).map((at) => ({ of, at })));
  return [
    ...new Map(
      all.map((one) => [one.of === 'kwh' ? one.at : `${one.at} ${one.of.of} ${one.of.withoutTax}`, one]),
    ).values(),
  ].slice(0, MOST_THRESHOLDS);
});

/** The bill between two that is just under a threshold, or just on it. */
function billAt({ of, at }: Threshold, isUnder: boolean, month: Month, least: MonthBill, most: MonthBill): MonthBill {
  const measure: Measure = (bill) => (of === 'kwh' ? exact(bill.kwh) : sumOfLines(bill, of.of));
  const target =
    of === 'kwh'
      ? exact(at - Number(isUnder))
      : exact(at)
          .times(of.withoutTax ? taxFactorIn(month) : 1)
          .plus(isUnder ? '-0.0001' : '0.0001');
  const [from, to] = [measure(least.bill), measure(most.bill)];
  if (target.lte(from) || target.gte(to)) return target.lte(from) ? least : most;
  const way = target.minus(from).div(to.minus(from));
  const between = (line: BillLine): Amount =>
    toAmount(
      exact(most.bill[line]).minus(exact(least.bill[line])).times(way).plus(exact(least.bill[line])).toDecimalPlaces(6),
    );
  const bill: Bill = Object.fromEntries(
    BILL_LINES.filter((line) => most.bill[line]).map((line) => [line, between(line)]),
  );
  return { ...most, bill: of === 'kwh' ? { ...bill, kwh: target.toFixed() } : bill };
}

/** Past this many sets of prices, only those that bound the rest are followed through every month. */
const MOST_SUPPLIERS = 12;
const TRIAL_USE = { low: '0.5', likely: '1', high: '2' };

/** The suppliers whose prices give the least or the most by some measure, at half, all or twice these bills' use. */
function outermost(
  suppliers: Supplier[],
  contractOf: (supplier: Supplier, end: End) => Contract,
  bills: [Month, MonthBill][],
  measures: Measure[],
  book: PriceBook,
): Supplier[] {
  const picks = new Set(suppliers.slice(0, 1));
  for (const end of ['low', 'likely', 'high'] as const)
    for (const [month, { bill }] of bills) {
      const kwh = exact(bill.kwh).times(TRIAL_USE[end]).toFixed();
      const priced = suppliers.map((supplier) => priceUse(book, contractOf(supplier, end), month, kwh).bill);
      for (const measure of [...measures, totalOf]) {
        const sizes = priced.map((one) => measure(one));
        for (const size of [sizes.reduce(smaller), sizes.reduce(larger)])
          picks.add(suppliers[sizes.findIndex((other) => other.eq(size))]!);
      }
    }
  return [...picks];
}

/** These explain the discount's own estimate, so they are not taken from a bill that is outside the period. */
const OF_FIGURE: Basis[0][] = ['spread', 'band', 'unused', 'whole-bill'];

/** A plan is worth asking for where it moves the figure by more than this share. */
const LEAST_GAP = '0.02';

/** For one estimate. Most cases leave the bills alone, so each set of them is made once. */
export function rememberingSpans(survey: Survey): SpanOf {
  const { program, book, usage, layoutsOf } = survey;
  const measures = measuresOf(program);
  const keptBills = keeping<Bills>();
  const keptSpans = keeping<BillSpan>();
  const keyOf = ({ contracts, ...rest }: Supply): string =>
    jsonOf([contracts.map((contract) => ({ ...contract, plan: pricesOf(book, contract) })), rest]);

  return (one, { input, situation } = one) => {
    const {
      history,
      input: { readingDay },
    } = situation;
    const suppliers = suppliersOf(survey, situation);
    const shares = shortBills(situation, survey.isSupplyUndated);
    const supplyOf = (supplier: Supplier, end: End, sizeEnd = end, day = readingDay): Supply => ({
      contracts: contractsOf(survey, situation, supplier, end, sizeEnd),
      end,
      shares,
      readingDay: day,
      lapsesOn: history.lapsesOn,
    });
    const billsOn = (supply: Supply): Bills => keptBills(keyOf(supply), () => billsOf(survey, input, supply));
    const { months } = layoutsOf(one.situation);
    const supply = supplyOf(suppliers[0]!, 'likely');

    return keptSpans(`${suppliers.map((one) => pricesOf(book, one))} ${keyOf(supply)} ${months}`, () => {
      const made = billsOn(supply);
      const likely: BillsByMonth = new Map();
      for (const month of [
        ...months.flatMap((one) => [one, addMonths(one, 1)]),
        ...Object.keys(usage.linesByMonth ?? {}),
      ]) {
        const bill = made.billIn(month);
        if (bill) likely.set(month, bill);
      }
      const guessed = months.filter((month) => likely.get(month)?.bases.some(([id]) => id !== 'typical-bill'));
      const outerMonths = [...new Set([...guessed.slice(0, 1), ...guessed.slice(-1)])];
      const tried =
        suppliers.length <= MOST_SUPPLIERS
          ? suppliers
          : outermost(
              suppliers,
              (supplier, end) => supplyOf(supplier, end).contracts[0]!,
              outerMonths.map((month) => [month, likely.get(month)!]),
              measures,
              book,
            );
      const differBy = (share: Amount): boolean =>
        needsLines(program) &&
        outerMonths.some((month) => {
          const bills = tried.map((supplier) => billsOn(supplyOf(supplier, 'likely')).billIn(month)!.bill);
          return measures.some((measure) => {
            const sizes = bills.map(measure);
            return sizes.reduce(larger).minus(sizes.reduce(smaller)).gt(sizes[0]!.times(share));
          });
        });
      const { plan } = suppliers[0]!;
      if (suppliers.some((other) => other.plan !== plan)) {
        // One plan's own prices were taken for a plan that is not known.
        const taken: Basis = ['plan', labelsOf(questionOf(program, 'plan')!, `${plan}`)[0]!];
        const atBest = differBy('0') ? 'about' : 'exact';
        const named = remembering((bill: MonthBill): MonthBill => ({
          ...bill,
          precision: roughest(bill.precision, atBest),
          bases: [...bill.bases, taken],
        }));
        for (const [month, bill] of likely) if (restsOn(bill.bases, 'tariff')) likely.set(month, named(bill));
      }
      const discounted = new Set(months.map((month) => likely.get(month)));
      const bases = [...new Set(likely.values())].flatMap((bill) =>
        discounted.has(bill) ? bill.bases : bill.bases.filter(([id]) => !OF_FIGURE.includes(id)),
      );
      // For the same rough bill a larger contract means less use, so either size can give either end.
      const sizeEnds = (end: End): End[] => (roughBillIn(usage) ? ['low', 'high'] : [end]);
      // The reading day decides how a change of contract splits a bill.
      const days = history.stages.length > 1 && !readingDay ? [1, 31] : [readingDay];
      const keptBounds = keeping<BillsByMonth>();
      const bound = (end: 'low' | 'high'): BillsByMonth =>
        keptBounds(end, () => {
          const others = tried.flatMap((supplier) =>
            sizeEnds(end).flatMap((sizeEnd) => days.map((day) => billsOn(supplyOf(supplier, end, sizeEnd, day)))),
          );
          const bounds = guessed.map(
            (month) =>
              [
                month,
                boundOf(
                  [...others, made].map(({ billIn }) => billIn(month)!),
                  measures,
                  end,
                ),
              ] as const,
          );
          return new Map([...likely, ...bounds]);
        });
      const atThresholds = (): BillsByMonth[] =>
        thresholdsOf(program).flatMap((threshold) =>
          [true, false].map((isUnder) => {
            const bills = guessed.map(
              (month) =>
                [
                  month,
                  billAt(threshold, isUnder, month, bound('low').get(month)!, bound('high').get(month)!),
                ] as const,
            );
            return new Map([...likely, ...bills]);
          }),
        );
      return {
        supplier: suppliers[0]!,
        made,
        likely,
        bases: [...new Set(bases)],
        boundsAt: (end) =>
          guessed.length === 0
            ? []
            : thresholdsOf(program).length === 0
              ? [bound(end)]
              : [bound('low'), bound('high'), ...atThresholds()],
        goesByPlan: () => differBy(LEAST_GAP),
      };
    });
  };
}
