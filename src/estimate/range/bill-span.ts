import type { Month } from '../../basics/calendar.js';
import { type Exact, exact } from '../../basics/money.js';
import type { Situation } from '../../engine/situation.js';
import { type Bill, sumOfLines } from '../../format/bill.js';
import type { Program } from '../../format/program.js';
import { lookupsIn, testsIn } from '../../format/walk.js';
import { type Bills, billsOf } from '../use/bills.js';
import type { Pricing, Supplier } from '../use/contracts.js';
import type { MonthBill } from '../use/told-bills.js';
import { needsKwh, sharedLines } from '../use/ways.js';

type ByMonth = Map<Month, MonthBill>;

const ENDS = ['low', 'high'] as const;

const kwhOf = (bill: Bill): Exact => exact(bill.kwh);

/** Each figure of a bill that the discount grows with. */
function measuresOf(program: Program): ((bill: Bill) => Exact)[] {
  const distinct = new Map(sharedLines(program).map((lines) => [`${[...lines].sort()}`, lines]));
  const measures = [...distinct.values()].map((lines) => (bill: Bill) => sumOfLines(bill, lines));
  return needsKwh(program) ? [...measures, kwhOf] : measures;
}

const MOST_EDGES = 40;

/** The kWh on each side of a step in the rate, where the discount can peak between the least and the most use. */
function kwhEdges({ discount }: Program): number[] {
  const bands = [
    ...lookupsIn(discount).flatMap((lookup) => (lookup.by === 'kwh' ? lookup.bands : [])),
    ...testsIn(discount.rules).flatMap((test) =>
      test.test === 'bill-kwh' ? { from: test.atLeast ?? 0, to: test.atMost } : [],
    ),
  ];
  const edges = bands.flatMap(({ from, to }) => (to === undefined ? [from - 1, from] : [from - 1, from, to, to + 1]));
  return [...new Set(edges)].filter((edge) => edge > 0).slice(0, MOST_EDGES);
}

/** Sets of bills that between them give the least and the most discount, over every supplier and margin. */
export function extremeBills(
  pricing: Pricing,
  situation: Situation,
  suppliers: Supplier[],
  likely: Bills,
  bills: ByMonth,
): ByMonth[] {
  const { program } = pricing;
  const measures = measuresOf(program);
  const guessed = [...bills].filter(([, { bases }]) => bases.some(([id]) => id !== 'typical'));
  if (measures.length === 0 || guessed.length === 0) return [];
  // The reading day decides how a change of contract splits a bill, and which actual bill is a short one.
  const { history, input, settings } = situation;
  const isCut = history.supplyStartsOn || history.billingEndsOn || settings[0]!.plan.startsSupply;
  const goesByDay = history.stages.length > 1 || (isCut && likely.hasActual);
  const readingDays = goesByDay && !input.readingDay ? [1, 31] : [undefined];
  // For the same rough bill a larger contract means less use, so either size can give either end.
  const isSizeOpen =
    pricing.usage.way === 'yen' && guessed.some(([, { bases }]) => bases.some(([id]) => id === 'size'));
  const sized = isSizeOpen
    ? suppliers.flatMap((supplier) => ENDS.map((sizeEnd) => ({ ...supplier, sizeEnd })))
    : suppliers;
  const others = sized.flatMap((supplier) =>
    ENDS.flatMap((end) => readingDays.map((day) => billsOf(pricing, situation, supplier, end, day))),
  );
  const candidates = guessed.map(([month, bill]) => ({
    month,
    all: [bill, ...others.map(({ billIn }) => billIn(month)!)],
  }));
  const picking = (pick: (all: MonthBill[], month: Month) => MonthBill): ByMonth =>
    new Map([...bills, ...candidates.map(({ month, all }) => [month, pick(all, month)] as const)]);
  const furthest = (all: MonthBill[], measure: (bill: Bill) => Exact, sign: number): MonthBill =>
    all
      .map((one) => ({ one, size: measure(one.bill) }))
      .reduce((best, next) => (next.size.cmp(best.size) === sign ? next : best)).one;
  return [
    ...measures.flatMap((measure) => [-1, 1].map((sign) => picking((all) => furthest(all, measure, sign)))),
    ...kwhEdges(program).map((edge) =>
      picking((all, month) => {
        const [least, most] = [furthest(all, kwhOf, -1), furthest(all, kwhOf, 1)];
        return kwhOf(least.bill).gte(edge)
          ? least
          : kwhOf(most.bill).lte(edge)
            ? most
            : likely.billIn(month, `${edge}`)!;
      }),
    ),
  ];
}
