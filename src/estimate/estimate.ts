import { type Day, type Month, monthOf } from '../basics/calendar.js';
import { payoutsOf } from '../engine/discount/payouts.js';
import { noSavings } from '../engine/discount/savings.js';
import { evaluateIn, inAskingOrder } from '../engine/evaluate.js';
import { NEVER } from '../engine/period/period.js';
import type { Evaluation } from '../engine/result.js';
import type { Situation } from '../engine/situation.js';
import { answerPath, type Input } from '../format/input.js';
import type { Reward } from '../format/program.js';
import { questionOf, startsSupply } from '../format/questions.js';
import type { Source } from '../home/home.js';
import { USUAL_PEOPLE } from '../home/margins.js';
import { wayTaken } from '../home/ways.js';
import type { DatedTariff } from '../prices/price-file.js';
import { type Basis, restsOn } from './basis.js';
import { basesOf, type Benefit, benefitsOf } from './benefit.js';
import type { Household, Setup } from './household.js';
import { nearestTo, sizesLeft } from './household-size.js';
import { givesAny, hasRange, roughest } from './outlook.js';
import { type BillSpan, rememberingSpans } from './range/bill-span.js';
import { type Case, caseOf, isRuledOut, precisionOfBasic, type Survey } from './range/cases.js';
import { joiningCases } from './range/joining.js';
import { rememberingLayouts } from './range/layouts.js';
import { openAnswers } from './range/open-answers.js';
import { pastApplicationDay, withApplicationDay } from './range/past-application.js';
import { isUnplaced, withoutDates } from './unknown-start.js';
import { basicChargeQuestion, withBasicCharge } from './use/basic-charge.js';
import { withBills } from './use/bills.js';
import { type Supplier, suppliersOf } from './use/contracts.js';
import { doubtsAboutTotal } from './use/odd-total.js';
import { firstTariff, readsUse } from './use/ways.js';
import { withWhatIf } from './what-if.js';

/** A household's result, with the benefit to lead with: yen off the bills where there are any. */
export interface Estimate extends Benefit {
  /** The program's other benefits that may give something. */
  extras: Benefit[];
  /** What the engine was given, with the bills that we made and no invented answer. */
  input: Input;
  /** The engine's result for `input`. */
  result: Evaluation;
  /** What the bills in `input` rest on. */
  billBases: Basis[];
  /** The months priced from the household's own bill for them. */
  ownBills: Month[];
  /** The ids of the missing answers that can move the figure. */
  open: string[];
  /** Every bill month that its period could reach. */
  months: Month[];
  source: Source;
  /** The day after its period, or NEVER. It decides the order in which several programs come off a bill. */
  until: Day;
  /** Whose prices are the likeliest. */
  supplier: Supplier;
  /** The plan's own, where the plan is known. Never a stand-in. */
  tariff?: DatedTariff;
}

/**
 * The case that the household described, with its "what if" applied. The basic charge is filled in only where the
 * plan's own prices give it.
 */
function asTold({ input: given, whatIf, applied }: Household, survey: Survey): Case {
  const { program, asOf, layoutsOf } = survey;
  const dated =
    applied && !given.answers?.appliedOn ? withApplicationDay(given, pastApplicationDay(program, given, asOf)) : given;
  const told = caseOf(whatIf ? withWhatIf(whatIf, dated, program, asOf, applied) : dated, survey);
  const { situation } = told;
  const isResized = whatIf && 'size' in whatIf && whatIf.size;
  const basic = basicChargeQuestion(program);
  if (!basic || !(isResized || openAnswers(survey, situation).includes(basic.id))) return told;
  const [supplier, another] = suppliersOf(survey, situation);
  const { months } = layoutsOf(situation);
  if (another || months.length === 0) return told;
  const { input, bases } = withBasicCharge(told.input, survey, situation, supplier!, months);
  return input === told.input ? told : caseOf(input, survey, told, bases, precisionOfBasic(bases));
}

/** The implied questions whose answer would move the figure. */
function impliedNeeds({ program }: Setup, { facts }: Situation, span: BillSpan, benefits: Benefit[]): string[] {
  const caveats = benefits.flatMap((benefit) => benefit.caveats);
  const isOpen = (id: string): boolean => Boolean(questionOf(program, id)?.isImplied) && !facts.answers[id];
  return [
    ...(isOpen('plan') && span.goesByPlan() ? ['plan'] : []),
    ...(isOpen('prefecture') && restsOn(caveats, 'no-area') ? ['prefecture'] : []),
  ].map(answerPath);
}

const OF_APPLICATION_DAY: Basis[0][] = ['in-window', 'start-day'];

const ruledOut = (result: Evaluation, reward?: Reward): Benefit => ({
  reward,
  outlook: null,
  precision: 'exact',
  likely: noSavings(),
  isFilled: false,
  schedule: { kind: 'total' },
  monthPrecision: {},
  byPlan: [],
  bases: result.assumptions.general,
  assumptions: result.assumptions.own,
  caveats: [],
});

/** A figure and its range for any household that is not ruled out. The household was checked where it came in. */
export function estimate(household: Household, setup: Setup): Estimate {
  const { usage = {}, whatIf } = household;
  const { program, book } = setup;
  const sizes = sizesLeft(household.input, setup);
  const survey: Survey = {
    ...setup,
    usage: { ...usage, way: wayTaken(usage), people: usage.people && nearestTo(usage.people, sizes)[0] },
    sizes: { low: sizes[0]!, likely: nearestTo(USUAL_PEOPLE.likely, sizes)[0]!, high: sizes.at(-1)! },
    whatIf,
    isSupplyUndated: program.questions.some(
      (question) => startsSupply(question) && !household.input.answers?.[question.id],
    ),
    layoutsOf: rememberingLayouts(),
  };
  const spanOf = rememberingSpans(survey);
  const starts = joiningCases(asTold(household, survey), survey);
  const [told] = starts;
  const { situation } = told;
  const span = spanOf(told);
  const { made, likely: bills, supplier } = span;
  const evaluated = evaluateIn({ ...situation, input: withBills(situation.input, survey, made.flat, bills) }, program);
  const benefits = isRuledOut(told)
    ? [ruledOut(evaluated, payoutsOf(program)[0]!.discount.reward)]
    : benefitsOf(starts, survey, spanOf);
  const [lead = benefits[0]!, ...extras] = benefits.filter(givesAny);

  const missing = inAskingOrder(
    new Set([...evaluated.missing, ...impliedNeeds(setup, situation, span, benefits)]),
    program,
  );
  const mayStartLate = program.questions.some(
    (question) => 'starts' in question && question.starts === 'plan' && missing.includes(answerPath(question.id)),
  );
  const inTime: Basis[] = mayStartLate ? [['starts-in-time']] : [];
  const isUndated = Boolean(household.applied && !told.input.answers?.appliedOn);
  // The day that stands in for the application is named only where the figure is one of a range that it moves.
  const namesDay = hasRange(lead.outlook) && restsOn(lead.caveats, 'in-window');
  if (isUndated) inTime.push(namesDay ? ['in-window', evaluated.appliedOn] : ['applied-in-window']);
  const ownBases = lead.bases.filter(([id]) => !(isUndated && OF_APPLICATION_DAY.includes(id)));
  const { months } = survey.layoutsOf(situation);
  const isAveraged = bills.size === 0 || months.some((month) => restsOn(bills.get(month)?.bases ?? [], 'nothing'));
  const isPlanSettled = situation.facts.answers.plan ?? suppliersOf(survey, situation).length === 1;
  const doubts = lead.outlook ? doubtsAboutTotal(survey.usage) : [];
  const isDoubtful = doubts.length > 0 && readsUse(program);
  const precision = roughest(lead.precision, isDoubtful ? 'rough' : 'exact');
  const found: Estimate = {
    ...lead,
    precision,
    caveats: isDoubtful ? [...doubts, ...lead.caveats] : lead.caveats,
    bases: [...ownBases, ...inTime, ...doubts],
    extras,
    input: withBills(told.input, survey, made.flat, bills),
    result: {
      ...evaluated,
      missing,
      estimated: evaluated.estimated || (evaluated.total !== null && precision !== 'exact'),
    },
    billBases: lead.outlook ? [...basesOf(told, span), ...inTime, ...doubts] : [],
    ownBills: [...bills].filter(([, { isOwn }]) => isOwn).map(([month]) => month),
    source: made.source === 'nothing' && !isAveraged ? (survey.usage.way ?? 'given') : made.source,
    until: situation.settings[0]!.span.billsShown ? NEVER : situation.settings[0]!.span.until,
    open: lead.outlook ? openAnswers(survey, situation) : [],
    months,
    supplier,
    tariff: isPlanSettled
      ? firstTariff(book, supplier.plan, months.length > 0 ? months : evaluated.periods.map(({ to }) => monthOf(to)))
      : undefined,
  };
  return isUnplaced(program, found) ? { ...found, likely: withoutDates(found.likely) } : found;
}
