import { type Day, type Month, monthOf } from '../basics/calendar.js';
import { exact } from '../basics/money.js';
import { type PayingProgram, payoutsOf } from '../engine/discount/payouts.js';
import { hasOneOff } from '../engine/discount/scenario.js';
import { UNMET } from '../engine/eligibility/single-condition.js';
import { evaluatePayout } from '../engine/evaluate.js';
import type { Remark, Result } from '../engine/result.js';
import { joinPayouts } from '../engine/rewards.js';
import { situationOf } from '../engine/situation.js';
import { totalOf } from '../format/bill.js';
import { answerPath, type Input } from '../format/input.js';
import type { Program, Reward } from '../format/program.js';
import { type Basis, caveatsOn, dayText, remarksOn } from './basis.js';
import { type Outlook, type Precision, roughest } from './outlook.js';
import { pastApplicationDay, withApplicationDay } from './range/past-application.js';
import type { PriceBook } from '../prices/price-book.js';
import type { DatedTariff } from '../prices/price-file.js';
import { figuresOf } from './range/figures.js';
import type { Filling } from './range/trials.js';
import { rememberingLayouts } from './range/layouts.js';
import { type PlanOutlook, rangeOf } from './range/range.js';
import { type Billed, billed, type Case, type Surveying } from './range/cases.js';
import { basicChargeQuestion, withBasicCharge } from './use/basic-charge.js';
import type { Usage, Way } from './use/usage.js';
import { firstTariff, needsKwh, needsLines, waysThatWork, wayTaken } from './use/ways.js';
import type { Source } from './use/monthly-use.js';
import { type WhatIf, withWhatIf } from './what-if.js';

/** All that one household has said about one program. */
export interface Household {
  input: Input;
  usage?: Usage;
  whatIf?: WhatIf;
  /** For a past window with no day given: whether they applied within it. */
  applied?: boolean;
}

export interface Setup {
  program: Program;
  /** It ends with the bundled prices. */
  book: PriceBook;
  asOf: Day;
}

/** In the unit of one payout: yen off the bills, or else `reward`. */
export interface Estimate {
  reward?: Reward;
  /** The program's other payouts that may give something. */
  extras: Estimate[];
  /** `result` as a host is told it, with every payout in its place. */
  reported: Result;
  /** What the engine was given, with the bills that we made and no invented answer. */
  input: Input;
  result: Result;
  /** Null only when ineligible. */
  outlook: Outlook | null;
  /** The evaluation behind the likely figures. It is `result` itself where nothing had to be filled in. */
  likely: Result;
  /** Only while the plan is unknown and the rules treat plans differently. */
  byPlan: PlanOutlook[];
  /** Of each end of the outlook. */
  precision: Precision;
  /** For each month of `likely`, and its first bill at the full price. */
  monthPrecision: Record<Month, { discount: Precision; payable: Precision }>;
  /** The months priced from the household's own bill for them. */
  ownBills: Month[];
  source: Source;
  /** At most three short sentences, for beside the figure. */
  caveats: Remark[];
  /** The plan's own, never a stand-in. */
  tariff?: DatedTariff;
  ways: Way[];
  /** Undefined until a way is chosen. */
  way?: Way;
}

/** The household as it spoke for itself: with its "what if", and a basic charge only from its plan's own prices. */
function householdAsTold({ input: given, whatIf, applied }: Household, surveying: Surveying): Billed {
  const { program, asOf } = surveying;
  const filling: Filling = { input: given, bases: [], precision: 'exact' };
  if (applied && !given.answers?.appliedOn) {
    const day = pastApplicationDay(program, given, asOf);
    filling.input = withApplicationDay(given, day);
    filling.bases.push(['in-window', dayText(day)]);
  }
  if (whatIf) filling.input = withWhatIf(whatIf, filling.input, program, asOf, applied);
  const bill = (one: Filling): Billed => billed(one, surveying, situationOf(program, one.input, asOf));
  const household = bill(filling);
  const { situation, layouts, suppliers } = household;
  const basicId = basicChargeQuestion(program)?.id;
  if (!basicId || layouts.months.length === 0 || !given.answers?.plan) return household;
  // With no change of contract, the first bill tells whether the rules need the charge.
  const shown = layouts.all.find(({ length }) => length)!.slice(0, situation.history.stages.length > 1 ? undefined : 1);
  const [stuck] = figuresOf(program, household.input, situation.history, [shown]).bills;
  const isResized = whatIf && 'size' in whatIf && whatIf.size;
  if (!isResized && !stuck?.priced.needs.includes(answerPath(basicId))) return household;
  const { input, bases } = withBasicCharge(filling.input, surveying, situation, suppliers[0]!, layouts.months);
  return input === filling.input ? household : bill({ ...filling, input, bases: [...filling.bases, ...bases] });
}

function resultOf({ input, filling, bills, situation }: Billed, { program, asOf }: Setup, more: Basis[] = []): Result {
  const result = evaluatePayout(program, input, asOf);
  const isLive = situation.verdict.best > UNMET;
  const bases = [...filling.bases, ...more, ...(isLive ? [...bills.values()].flatMap((bill) => bill.bases) : [])];
  const mayStartLate = program.questions.some(
    (question) =>
      'starts' in question && question.starts === 'plan' && result.missing.includes(answerPath(question.id)),
  );
  if (mayStartLate) bases.push(['starts-in-time']);
  return { ...result, assumptions: [...remarksOn(bases), ...result.assumptions] };
}

function monthPrecisionOf(
  likely: Result,
  { bills, read, filling }: Case,
  isFilled: boolean,
): Estimate['monthPrecision'] {
  const ofAnswers = roughest(filling.precision, isFilled ? 'about' : 'exact');
  const ofBill = (month: Month): Precision => bills.get(month)?.payable ?? bills.get(month)?.precision ?? 'rough';
  const rows = likely.months.map(({ month, from, to, estimated, steps }) => {
    const isSplit = estimated || (!(from && to) && steps.some(({ kind }) => kind === 'prorate'));
    const discount = roughest(
      ofAnswers,
      isSplit ? 'about' : 'exact',
      read.has(month) ? bills.get(month)!.precision : 'exact',
    );
    return [month, { discount, payable: roughest(discount, ofBill(month)) }];
  });
  const after = likely.fullPrice?.month;
  return Object.fromEntries(after ? [...rows, [after, { discount: 'exact', payable: ofBill(after) }]] : rows);
}

function estimatePayout(household: Household, setup: Setup & { program: PayingProgram }): Estimate {
  const { usage = {}, whatIf } = household;
  const { program, book } = setup;
  const surveying: Surveying = {
    ...setup,
    usage: { ...usage, way: wayTaken(usage) },
    whatIf,
    layoutsOf: rememberingLayouts(),
  };
  const told = householdAsTold(household, surveying);
  const result = resultOf(told, setup);
  const months = told.layouts.months.length > 0 ? told.layouts.months : result.periods.map(({ to }) => monthOf(to));
  const needsNoAverage =
    told.bills.size > 0 && months.every((month) => !told.bills.get(month)?.bases.some(([id]) => id === 'nothing'));
  const always = {
    reward: program.discount.reward,
    extras: [] as Estimate[],
    reported: result,
    input: told.input,
    result,
    ownBills: [...told.bills].filter(([, { isOwn }]) => isOwn).map(([month]) => month),
    source: told.made.source === 'nothing' && needsNoAverage ? (surveying.usage.way ?? 'given') : told.made.source,
    tariff: firstTariff(book, household.input.answers?.plan, months),
    ways: waysThatWork(program),
    way: usage.way,
  } as const;
  if (result.eligibility === 'ineligible')
    return {
      ...always,
      outlook: null,
      likely: result,
      byPlan: [],
      precision: 'exact',
      monthPrecision: {},
      caveats: [],
    };

  let skipsPrices = !needsLines(program) && !needsKwh(program) && !program.discount.limit;
  let range = rangeOf(told, { ...surveying, skipsPrices });
  // Even a fixed amount goes by the bill, where that is the smaller.
  const most = hasOneOff(program.discount) ? range.outlook.total.high : range.outlook.monthly.high;
  if (skipsPrices && [...told.bills.values()].some(({ bill }) => bill.basic && totalOf(bill).lt(most))) {
    skipsPrices = false;
    range = rangeOf(told, surveying);
  }
  const { outlook, byPlan, bases } = range;
  // Guessed bills move a one-off sum from one month to another, but leave its total as it is.
  const isFixedSum =
    program.discount.rules.every(({ kind }) => kind === 'once') && outlook.total.low === outlook.total.high;
  const precision = isFixedSum ? 'exact' : range.precision;
  const isFilled = range.likely.filling !== told.filling || range.program !== program;
  const { filling, situation } = range.likely;
  const likelyCase =
    isFilled && skipsPrices ? { ...range.likely, ...billed(filling, surveying, situation) } : range.likely;
  const widening = bases.filter(([id]) => id === 'no-rate' || id === 'many-open');
  const likely = isFilled ? resultOf(likelyCase, { ...setup, program: range.program }, widening) : result;
  // Conditions that had to be set aside to reach a figure are not thereby met.
  if (range.program.conditions !== program.conditions)
    Object.assign(likely, { eligibility: result.eligibility, conditions: result.conditions });
  likely.estimated ||= precision !== 'exact';
  const monthPrecision = monthPrecisionOf(likely, likelyCase, isFilled);
  return {
    ...always,
    outlook,
    likely,
    byPlan,
    precision,
    monthPrecision,
    caveats: precision === 'exact' ? [] : caveatsOn(bases),
  };
}

/** A figure and its range for any household that is not ruled out. The household was checked where it came in. */
export function estimate(household: Household, setup: Setup): Estimate {
  const all = payoutsOf(setup.program).map((program) => estimatePayout(household, { ...setup, program }));
  const [lead = all[0]!, ...extras] = all.filter(({ outlook }) => outlook && !exact(outlook.total.high).isZero());
  const reported = joinPayouts(all);
  // The interview follows the lead, and must ask what any of them needs.
  lead.result.missing = reported.missing;
  return { ...lead, extras, reported };
}
