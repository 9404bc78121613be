import { addMonths, type Day, dayIn, later, type Month } from '../../basics/calendar.js';
import { exact } from '../../basics/money.js';
import { judge, openInputs, select } from '../../engine/eligibility/conditions.js';
import { UNMET } from '../../engine/eligibility/single-condition.js';
import { type Situation, situationOf } from '../../engine/situation.js';
import { answerPath, type Input } from '../../format/input.js';
import type { Condition } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { isGroup, looksUpBy } from '../../format/walk.js';
import type { Basis } from '../basis.js';
import { type Outlook, type Precision, roughest, spanning } from '../outlook.js';
import { basicChargeQuestion, withBasicCharge } from '../use/basic-charge.js';
import { type Bills, billsOf, withBills } from '../use/bills.js';
import { type Pricing, type Supplier, suppliersOf } from '../use/contracts.js';
import type { MonthBill } from '../use/told-bills.js';
import { needsKwh, needsLines } from '../use/ways.js';
import { extremeBills } from './bill-span.js';
import { type Figures, figuresOf } from './figures.js';
import { type Filling, fillingsOf } from './trials.js';
import type { Layouts, LayoutsOf } from './layouts.js';

export interface Surveying extends Pricing {
  layoutsOf: LayoutsOf;
}

/** A household with its likely bills. */
export interface Billed {
  filling: Filling;
  situation: Situation;
  layouts: Layouts;
  suppliers: Supplier[];
  made: Bills;
  /** For every month that could be discounted, the one after, and any whose bill was given. */
  bills: Map<Month, MonthBill>;
  input: Input;
}

/** A household with enough filled in to price it. */
export interface Case extends Billed {
  outlook: Outlook;
  precision: Precision;
  /** What the amount rests on, without what only the bills' totals do. */
  bases: Basis[];
  /** The months whose discount reads the bill. */
  read: Set<Month>;
}

export interface Survey {
  /** The likeliest first. */
  cases: Case[];
  /** Some cases were not reached. */
  isPartial?: boolean;
  lacksRate?: boolean;
}

export function billed(filling: Filling, surveying: Surveying, situation: Situation): Billed {
  const layouts = surveying.layoutsOf(situation);
  const suppliers = suppliersOf(surveying, situation);
  const made = billsOf(surveying, situation, suppliers[0]!, 'likely');
  const bills = new Map<Month, MonthBill>();
  const given = Object.keys(surveying.usage.linesByMonth ?? {});
  for (const month of [...layouts.months.flatMap((one) => [one, addMonths(one, 1)]), ...given]) {
    const bill = !bills.has(month) && made.billIn(month);
    if (bill) bills.set(month, bill);
  }
  return {
    filling,
    situation,
    layouts,
    suppliers,
    made,
    bills,
    input: withBills(filling.input, surveying, made.flat, bills),
  };
}

/** A day after everything in the input that is tied to a date. */
function lastDatedIn({ events = [], bills = {}, typicalBills = {} }: Input): Day | undefined {
  const idle = Object.keys(typicalBills).filter(
    (month) => typicalBills[month]!.kwh && exact(typicalBills[month]!.kwh).isZero(),
  );
  const months = [...Object.keys(bills), ...idle];
  return (
    [...events.map(({ on }) => on), ...months.map((month) => dayIn(addMonths(month, 1), 1))].reduce(later, '') ||
    undefined
  );
}

/** The answers that pricing would not ask for, but that can move the amount: by the start, an early end or the bills. */
function hiddenNeeds({ program }: Pricing, { situation, input, made }: Billed): string[] {
  const { possiblePlans, history, facts } = situation;
  const goesByMonth = needsLines(program) || needsKwh(program) || looksUpBy(program.discount, 'month');
  const isDated = goesByMonth || history.stages[0]!.revisions.length > 0 || lastDatedIn(input);
  const ongoing = program.conditions.filter((condition) => condition.ongoing && isGroup(condition));
  const toSettle = (when?: Condition): string[] => select([{ when }], facts).needs;
  const lacksAmperes = needsLines(program) && questionOf(program, 'amperes') && facts.answers.amperes === undefined;
  return [
    ...possiblePlans.flatMap(({ rule, needs, startsSupply }) =>
      isDated || startsSupply ? [...needs, ...toSettle('after' in rule ? rule.after?.when : undefined)] : [],
    ),
    ...program.questions.flatMap((question) =>
      'newSupplyWhen' in question && made.hasActual && input.answers?.[question.id]
        ? toSettle(question.newSupplyWhen)
        : [],
    ),
    ...history.stages
      .slice(1)
      .flatMap((stage) => ongoing.flatMap((condition) => openInputs(judge(condition, stage.facts)))),
    ...(lacksAmperes ? [answerPath('amperes')] : []),
  ];
}

/** Prices a household on its likely bills, and if that can be done, on its extreme ones. */
function figuresFor(household: Billed, surveying: Surveying): Figures[] {
  const { filling, situation, layouts, suppliers, made, bills } = household;
  const on = (input: Input): Figures => figuresOf(surveying.program, input, situation.history, layouts.all);
  const likely = on(household.input);
  if (!likely.outlook) return [likely];
  const extremes = extremeBills(surveying, situation, suppliers, made, bills);
  return [likely, ...extremes.map((set) => on(withBills(filling.input, surveying, made.flat, set)))];
}

const PRICE_BASES: Basis[0][] = ['stand-in', 'size', 'fuel-guessed', 'from-total'];

function caseOf(household: Billed, figures: Figures[], { program }: Pricing): Case {
  const priced = figures[0]!.bills;
  const read = new Set(priced.filter((bill) => bill.priced.readsBill).map(({ coverage }) => coverage.month));
  const bills = [...read].flatMap((month) => household.bills.get(month) ?? []);
  const isSplit = priced.some((bill) => bill.priced.noted.includes('part-bill'));
  const ignoresPrices = needsKwh(program) && !needsLines(program);
  const bases = bills.flatMap((bill) => bill.bases).filter(([id]) => !(ignoresPrices && PRICE_BASES.includes(id)));
  return {
    ...household,
    outlook: spanning(figures.map(({ outlook }) => outlook!)),
    precision: roughest(
      household.filling.precision,
      isSplit ? 'about' : 'exact',
      ...bills.map(({ precision }) => precision),
    ),
    bases: [...household.filling.bases, ...bases, ...(isSplit ? [['part-bill'] as const] : [])],
    read,
  };
}

/** The plan's own basic charge where that is known. Otherwise the low, likely and high one of each supplier. */
function basicChargeFillings({ filling, situation, suppliers, layouts }: Billed, surveying: Surveying): Filling[] {
  return suppliers.flatMap((supplier) =>
    (['likely', 'low', 'high'] as const).map((end): Filling => {
      const { input, bases } = withBasicCharge(filling.input, surveying, situation, supplier, layouts.months, end);
      const rests = (on: Basis[0]): boolean => bases.some(([id]) => id === on);
      const precision = rests('stand-in-basic') ? 'rough' : rests('size') ? 'about' : 'exact';
      return { input, bases: [...filling.bases, ...bases], precision: roughest(filling.precision, precision) };
    }),
  );
}

/**
 * Fills in missing answers one at a time, and only those that the amount turns out to need, until each household that
 * is not ruled out has a figure. Past `budget` households it stops at the first figure, and at twice that with none.
 */
export function survey(start: Filling | Billed, surveying: Surveying, budget: number): Survey {
  const { program, asOf } = surveying;
  const found: Survey = { cases: [] };
  let visits = 0;

  function visit(next: Filling | Billed): void {
    if (++visits > (found.cases.length > 0 ? budget : 2 * budget + program.questions.length)) {
      found.isPartial = true;
      return;
    }
    const situation = 'situation' in next ? next.situation : situationOf(program, next.input, asOf);
    if (situation.verdict.best === UNMET) return;
    const household = 'situation' in next ? next : billed(next, surveying, situation);
    let [need] = hiddenNeeds(surveying, household);
    if (!need) {
      const figures = figuresFor(household, surveying);
      const stuck = figures.find(({ outlook }) => !outlook);
      if (!stuck) return void found.cases.push(caseOf(household, figures, surveying));
      need = stuck.bills[0]!.priced.needs[0];
    }
    const question = program.questions.find(({ id }) => answerPath(id) === need);
    if (!question) return void (found.lacksRate = true);
    if (question === basicChargeQuestion(program)) return basicChargeFillings(household, surveying).forEach(visit);
    const { fillings, isPartial } = fillingsOf(
      household.filling,
      program,
      question,
      situation,
      lastDatedIn(household.input),
    );
    found.isPartial ||= isPartial;
    fillings.forEach(visit);
  }

  visit(start);
  return found;
}
