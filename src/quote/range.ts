import { type Amount, exact, type Exact, larger, smaller, sum, ZERO } from '../basics/money.js';
import { firstNumbers } from '../basics/records.js';
import { type Spread, spreadOf } from '../estimate/outlook.js';
import { stepsWithBill } from '../format/walk.js';
import type { KwhBand } from '../home/year.js';
import { compiled } from '../prices/compile.js';
import { slackOf, unshared } from './doubt.js';
import { bendsIn, edgesIn } from './edges.js';
import { amountsOf, hasMemory, isYen, type Payments } from './payments.js';
import type { PlanBill } from './priced-plan.js';
import { type Scenario, varying } from './scenarios.js';
import type { Side } from './side.js';

/** What `side` costs over some bills, less what `less` does. */
export interface Sum {
  side: Side;
  less?: Side;
  /** The band of each month of the year. Later years repeat them. */
  kwh: KwhBand[];
  /** The index of the first bill. As many are added up as `kwh` has. */
  first: number;
}

type Ends = [low: Exact, high: Exact];

/** How far from a straight line whole yen can take a bill, and how far whole kWh in time bands can. */
const ROUNDING = { yen: 4, bands: 30 };

const sidesOf = ({ side, less }: Sum): Side[] => (less ? [side, less] : [side]);
const indexesOf = ({ kwh, first }: Sum): number[] => firstNumbers(kwh.length).map((count) => first + count);

function figureAt({ side, less }: Sum, index: number, scenario: Scenario, kwh: Amount): Exact {
  const payable = side.payableAt(index, scenario, kwh);
  return less ? payable.minus(less.payableAt(index, scenario, kwh)) : payable;
}

/** The uses between two at which a figure leaves the straight line from one to the other. */
function bendsBetween(from: number, to: number, figure: (kwh: number) => Exact, within: number): number[] {
  // Off centre, so that evenly spaced steps cannot pass for a line.
  const middle = Math.round(from + (to - from) * 0.45);
  if (middle <= from || middle >= to) return [];
  // Both sides are times the width, which saves a long division.
  const start = figure(from);
  const rise = (kwh: number, times: number): Exact => figure(kwh).minus(start).times(`${times}`);
  const offLine = rise(middle, to - from).minus(rise(to, middle - from));
  if (offLine.abs().lte(exact(within).times(`${to - from}`))) return [];
  return [...bendsBetween(from, middle, figure, within), middle, ...bendsBetween(middle, to, figure, within)];
}

/** Every use in a bill's band at which the figure can be at its least or its most. */
function usesToTry(figure: Sum, index: number, scenario: Scenario): Amount[] {
  const band = figure.kwh[index % figure.kwh.length]!;
  const [low, high] = [Number(band.low), Number(band.high)];
  const sides = sidesOf(figure).map((side) => ({ side, month: side.monthAt(index, scenario) }));
  const edges = sides.flatMap(({ side, month }) => edgesIn(month, side.programs, band));
  const uses = [...new Set([low, ...edges.filter((kwh) => low < kwh && kwh < high), high])].sort((a, b) => a - b);
  const bends = sides.some(
    ({ side, month }) => bendsIn(month, side.programs) || side.payableAt(index, scenario, band.low).isZero(),
  );
  if (!bends) return uses.map(String);
  const within = sides.some(({ month }) => compiled(month.rates.tariff).bands) ? ROUNDING.bands : ROUNDING.yen;
  const at = (kwh: number): Exact => figureAt(figure, index, scenario, `${kwh}`);
  return [...uses, ...uses.slice(1).flatMap((to, place) => bendsBetween(uses[place]!, to, at, within))].map(String);
}

/** One bill's least and most, over its band of use and its doubtful prices. */
function endsOfBill(figure: Sum, index: number, scenario: Scenario): Ends {
  const [ours, theirs] = sidesOf(figure).map((side) => side.monthAt(index, scenario));
  const ourDoubts = unshared(ours!.doubts, theirs?.doubts ?? []);
  const theirDoubts = theirs ? unshared(theirs.doubts, ours!.doubts) : [];
  const uses = usesToTry(figure, index, scenario);
  const figures = uses.map((kwh) => figureAt(figure, index, scenario, kwh));
  const toward = (end: 'low' | 'high', other: 'low' | 'high'): Exact[] =>
    uses.map((kwh, at) => {
      let found = figures[at]!;
      if (ourDoubts[0]) found = found.plus(slackOf(ourDoubts, ours!.billOf(kwh).bill, end));
      return theirDoubts[0] ? found.minus(slackOf(theirDoubts, theirs!.billOf(kwh).bill, other)) : found;
    });
  return [toward('low', 'high').reduce(smaller), toward('high', 'low').reduce(larger)];
}

const givesFrom = (queue: Payments[], isCounted: (one: Payments) => boolean, first: number): boolean =>
  queue.some((one) => isCounted(one) && (one.length ?? Infinity) > first);

/** What some of a side's campaigns give in all, from bill `first` up to bill `end`, with each bill's use picked from its band. */
function givenBy(
  side: Side,
  isCounted: (one: Payments) => boolean,
  { kwh, first }: Omit<Sum, 'side'>,
  end: number,
  scenario: Scenario,
  pick: (band: KwhBand) => Amount,
): Exact {
  const all = side.paymentsIn(scenario);
  // Only what comes off a bill sooner can change what a campaign gives.
  const queue = all.slice(0, all.findLastIndex(isCounted) + 1);
  if (!givesFrom(queue, isCounted, first)) return ZERO;
  const billAt = (index: number): PlanBill => side.monthAt(index, scenario).billOf(pick(kwh[index % kwh.length]!));
  return sum(
    amountsOf(queue, billAt, end).flatMap((amounts, at) => (isCounted(queue[at]!) ? amounts.slice(first) : [])),
  );
}

/** The same at its least and its most: with every bill at one end of its band, or as near as it can be to one edge. */
export function endsOfGiven(
  side: Side,
  isCounted: (one: Payments) => boolean,
  figure: Omit<Sum, 'side'>,
  end: number,
  scenario: Scenario,
): Ends {
  if (!givesFrom(side.paymentsIn(scenario), isCounted, figure.first)) return [ZERO, ZERO];
  const edges = figure.kwh.flatMap((band, index) =>
    edgesIn(side.monthAt(index, scenario), side.programs, band).filter(
      (kwh) => Number(band.low) < kwh && kwh < Number(band.high),
    ),
  );
  const totals = [0, ...new Set(side.programs.some(stepsWithBill) ? edges : []), Infinity].map((kwh) =>
    givenBy(side, isCounted, figure, end, scenario, ({ low, high }) =>
      kwh <= Number(low) ? low : kwh >= Number(high) ? high : `${kwh}`,
    ),
  );
  return [totals.reduce(smaller), totals.reduce(larger)];
}

const waits = (one: Payments): boolean => isYen(one) && hasMemory(one);

function endsIn(figure: Sum, scenario: Scenario): Ends {
  const bills = indexesOf(figure).map((index) => endsOfBill(figure, index, scenario));
  // A capped total or a carried sum ties the bills together, so it is bounded as a whole.
  const [ours, theirs = [ZERO, ZERO]] = sidesOf(figure).map((side) =>
    endsOfGiven(side, waits, figure, figure.first + figure.kwh.length, scenario),
  ) as [Ends, Ends?];
  return [
    sum(bills.map(([low]) => low))
      .minus(ours[1])
      .plus(theirs[0]),
    sum(bills.map(([, high]) => high))
      .minus(ours[0])
      .plus(theirs[1]),
  ];
}

/** The figure in one scenario, with each bill's use picked from its band. It is out by under 1 yen a bill where a sum waits. */
export function figureIn(figure: Sum, scenario: Scenario, end: keyof KwhBand = 'likely'): Exact {
  const { kwh, first } = figure;
  const [ours, theirs = ZERO] = sidesOf(figure).map((side) =>
    givenBy(side, waits, figure, first + kwh.length, scenario, (band) => band[end]),
  ) as [Exact, Exact?];
  return sum(indexesOf(figure).map((index) => figureAt(figure, index, scenario, kwh[index % kwh.length]![end])))
    .minus(ours)
    .plus(theirs);
}

/** The scenarios that can hold an end. Where no cost bends, what an unknown does is the same at any use. */
function scenariosToTry(figure: Sum, scenarios: Scenario[]): Scenario[] {
  const sides = sidesOf(figure);
  const all = varying(
    scenarios,
    sides.flatMap(({ unknowns }) => unknowns),
  );
  const isStraight = sides.every((side) => !bendsIn(side.monthAt(figure.first, all[0]!), side.programs));
  if (all.length <= 2 || !isStraight) return all;
  const ranked = all.map((scenario) => ({ scenario, at: figureIn(figure, scenario) })).sort((a, b) => a.at.cmp(b.at));
  return [ranked[0]!.scenario, ranked.at(-1)!.scenario];
}

/** The likely figure, in the least and the most that it can be. Each bill may be anywhere in its own band. */
export function spreadOver(figure: Sum, scenarios: Scenario[], likely: Exact): Spread {
  const ends = scenariosToTry(figure, scenarios).map((scenario) => endsIn(figure, scenario));
  return spreadOf(
    likely,
    // A sum that waits is bounded apart from its bills, which could take a cost below nothing.
    ends.flatMap(([low, high]) => [(figure.less ? low : larger(low, ZERO)).floor(), high.ceil()]),
  );
}
