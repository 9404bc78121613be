import { addMonths, type Month } from '../../basics/calendar.js';
import { type Amount, exact, type Exact, larger, smaller } from '../../basics/money.js';
import { firstNumbers, jsonOf, keeping, patched, remembering } from '../../basics/records.js';
import { thresholdsOf, usesAround } from '../../engine/discount/thresholds.js';
import { type Bill, BILL_LINES, type BillLine, isDeductedLine, sumOfLines, totalOf } from '../../format/bill.js';
import type { Program } from '../../format/program.js';
import { labelsOf, questionOf } from '../../format/questions.js';
import { stepsWithBill } from '../../format/walk.js';
import { type End, SIGNS } from '../../home/margins.js';
import { roughBillIn } from '../../home/ways.js';
import { type Basis, restsOn } from '../basis.js';
import { roughest } from '../outlook.js';
import { type Bills, billsOf, type Supply } from '../use/bills.js';
import { contractsOf, pricesOf, type Supplier, suppliersOf } from '../use/contracts.js';
import { blend } from '../use/made-bill.js';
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
  /** The values of use. In each month, one of them gives the least discount, or the most. */
  usesToward: (end: End) => BillsByMonth[];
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

/** The band is cut finely enough that a step moves a home's bill by about a sen. */
const STEPS = 2 ** 20;

/** The band's ends, and the bills on each side of every threshold inside it. */
function edgesOfBand(program: Program, month: Month, least: MonthBill, most: MonthBill): MonthBill[] {
  const billOn = (step: number): Bill =>
    blend(
      [
        { bill: least.bill, days: STEPS - step },
        { bill: most.bill, days: step },
      ],
      STEPS,
    );
  const steps = thresholdsOf(program).flatMap((threshold) => usesAround(threshold, month, billOn, 0, STEPS));
  return [least, most, ...steps.map((step) => ({ ...most, bill: billOn(step) }))];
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
      const differBy = (share: Amount): boolean =>
        needsLines(program) &&
        outerMonths.some((month) => {
          const bills = suppliers.map((supplier) => billsOn(supplyOf(supplier, 'likely')).billIn(month)!.bill);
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
      const boundIn = (end: 'low' | 'high'): MonthBill[] => {
        const others = suppliers.flatMap((supplier) =>
          sizeEnds(end).flatMap((sizeEnd) => days.map((day) => billsOn(supplyOf(supplier, end, sizeEnd, day)))),
        );
        return guessed.map((month) =>
          boundOf(
            [...others, made].map(({ billIn }) => billIn(month)!),
            measures,
            end,
          ),
        );
      };
      const withGuesses = (bills: MonthBill[]): BillsByMonth =>
        new Map([...likely, ...guessed.map((month, index) => [month, bills[index]!] as const)]);
      const atEdges = (): BillsByMonth[] => {
        const [least, most] = [boundIn('low'), boundIn('high')];
        const edges = guessed.map((month, index) => edgesOfBand(program, month, least[index]!, most[index]!));
        return firstNumbers(Math.max(...edges.map(({ length }) => length))).map((nth) =>
          withGuesses(edges.map((bills) => bills[nth] ?? bills[0]!)),
        );
      };
      const keptUses = keeping<BillsByMonth[]>();
      return {
        supplier: suppliers[0]!,
        made,
        likely,
        bases: [...new Set(bases)],
        usesToward: (end) =>
          end === 'likely' || guessed.length === 0
            ? [likely]
            : stepsWithBill(program)
              ? keptUses('edges', atEdges)
              : keptUses(end, () => [withGuesses(boundIn(end))]),
        goesByPlan: () => differBy(LEAST_GAP),
      };
    });
  };
}
