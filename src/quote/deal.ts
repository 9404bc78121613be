import { addDays, addMonths, earlier, later, type Month, monthsBetween } from '../basics/calendar.js';
import { type Amount, toAmount } from '../basics/money.js';
import { billMonthOf, firstDayOfBill, usualDayOf } from '../basics/reading-days.js';
import { jsonOf, keeping, remembering } from '../basics/records.js';
import { payoutsOf } from '../engine/discount/payouts.js';
import type { Lean } from '../engine/discount/rule.js';
import { termsFor } from '../engine/discount/scenario.js';
import { openInputs } from '../engine/eligibility/conditions.js';
import { MET, UNMET } from '../engine/eligibility/single-condition.js';
import { type Coverage, coverageOf, upToLastDay } from '../engine/period/coverage.js';
import { NEVER } from '../engine/period/period.js';
import { situationOf } from '../engine/situation.js';
import { USUAL } from '../estimate/margins.js';
import { basicChargeQuestion } from '../estimate/use/basic-charge.js';
import { basicUnder } from '../estimate/use/basic-under.js';
import { answerPath, type Answers, type AnswerValue, type SharedInput } from '../format/input.js';
import type { Program, Question } from '../format/program.js';
import { optionsOf, OTHER, questionOf } from '../format/questions.js';
import { answersIn, answersReadBy, conditionsIn, readsCalendar } from '../format/walk.js';
import { LARGEST_HOUSEHOLD } from '../home/household-use.js';
import type { Ground } from './ground.js';
import type { Payments } from './payments.js';
import type { PricedPlan } from './priced-plan.js';
import type { Scenario } from './scenarios.js';

/** One campaign, for this home on one plan. */
export interface Deal {
  program: Program;
  standing: 'certain' | 'open' | 'ruled-out';
  /** The inputs that would settle it. */
  needs: string[];
  /** The answers that its amount may read, and that are not given. */
  openAmounts: string[];
  /** Money off the bills first, and then each reward. What is not known of an amount is taken at this end. */
  paymentsAt: (end: 'low' | 'high') => Payments[];
  /** How many of the quote's bills go by until its period is over. Undefined where it has no end. */
  length?: number;
}

/** The answers that an amount is tried on. A count is not ours to predict, so it is none or one. */
function valuesOf(question: Question): AnswerValue[] {
  if (question.type === 'boolean') return [false, true];
  if (question.type === 'yen') return ['0', `${USUAL.yen.likely}`];
  return question.type === 'count' ? [0, 1] : optionsOf(question).map(({ value }) => value);
}

/** What taking this plan answers for a program or a plan's terms, over what the household said. */
export function answersFor(program: Program, plan: string, { size }: Scenario, ground: Ground): Answers {
  const { request, present, start } = ground;
  const { typicalAnswers, answers: shared } = request.input;
  const told = request.answersTo?.[program.id] ?? { ...typicalAnswers, ...shared };
  const answers: Answers = {
    allElectric: request.usage.allElectric,
    ...told,
    // The present plan settles it, whatever was said before that was known.
    ...(present.isOwn !== undefined && { newContract: !present.isOwn }),
    plan,
    appliedOn: request.asOf,
  };
  const { people } = request.usage;
  const tested = program.conditions.flatMap(answersIn);
  for (const question of program.questions) {
    const { id } = question;
    // The largest household stands for any larger one.
    if (id === 'people' && question.type === 'count' && people !== LARGEST_HOUSEHOLD) answers[id] ??= people;
    if (id === 'amperes') {
      const option = optionsOf(question).find(({ value }) => Number(value) === size.amperes);
      answers[id] = 'options' in question ? (option?.value ?? OTHER) : size.amperes;
    }
    if (question.type !== 'date' || !question.starts) continue;
    // The retailer's own customer has a supply already, and perhaps this plan, so a test of its first day is asked.
    const hasStarted = present.isOwn && (question.starts === 'supply' || plan === present.plan);
    if (!hasStarted || !tested.includes(id)) answers[id] ??= start;
  }
  return Object.fromEntries(Object.entries(answers).filter(([id]) => id === 'appliedOn' || questionOf(program, id)));
}

function inputFor(program: Program, priced: PricedPlan, scenario: Scenario, ground: Ground): SharedInput {
  const { request, readingIn, start, months, market } = ground;
  const input: SharedInput = {
    answers: answersFor(program, priced.plan!, scenario, ground),
    readingDay: usualDayOf(readingIn),
    readings: request.input.readings,
    supplyStartsOn: start,
    countsFrom: start,
  };
  const basic = basicChargeQuestion(program);
  if (!basic) return input;
  const contract = { area: market.area, size: scenario.size, sizeEnd: 'likely', readingIn } as const;
  const chargeIn = (month: Month): Record<string, Amount> => ({
    [basic.id]: toAmount(basicUnder(priced.monthIn(month, scenario).rates, contract, month).charge),
  });
  const answersFromBill = Object.fromEntries(months.map((month) => [month, chargeIn(month)]));
  return { ...input, answers: { ...input.answers, ...chargeIn(months[0]!) }, answersFromBill };
}

function judged(program: Program, input: SharedInput, { request, readingIn, months, start, present }: Ground): Deal {
  const { verdict, facts, history, possiblePlans, settings } = situationOf(program, input, request.asOf);
  const { plan } = settings[0]!;
  const span = upToLastDay(plan.spanOn(readingIn), plan);
  const firstMonth = billMonthOf(span.from, readingIn);
  const lacksDay = !request.input.readingDay && conditionsIn(program).some(([, test]) => readsCalendar(test));
  const needs = [
    ...openInputs(verdict),
    ...(possiblePlans.length > 1 || plan.needs.length > 0 ? facts.start!.needs : []),
    ...(lacksDay ? ['readingDay'] : []),
  ];
  // The retailer's own customer has had a supply for some time, so only the retailer knows whether this counts anew.
  const isSupplyOld = present.isOwn && plan.supplyStartsOn !== undefined;
  const isOver = possiblePlans.length === 1 && span.until <= later(start, span.from);
  // The middle reading day only stands in, so it rules nobody out.
  const isRuledOut = lacksDay
    ? situationOf(program, { ...input, readingDay: undefined }, request.asOf).verdict.best === UNMET
    : verdict.best === UNMET;

  const coverages = new Map<number, Coverage | undefined>();
  function coverageAt(index: number): Coverage | undefined {
    if (coverages.has(index)) return coverages.get(index);
    const month = addMonths(months[0]!, index);
    const [from, until] = [later(span.from, firstDayOfBill(month, readingIn)), earlier(span.until, readingIn(month))];
    coverages.set(
      index,
      from < until ? coverageOf(plan, { from, until, firstMonth }, history, readingIn)[0] : undefined,
    );
    return coverages.get(index);
  }
  const kept = keeping<Payments[]>();
  const leaning = (end: Lean['end']): Lean => ({ end, valuesOf: (id) => valuesOf(questionOf(program, id)!) });
  const length =
    span.until === NEVER ? undefined : monthsBetween(months[0]!, billMonthOf(addDays(span.until, -1), readingIn)) + 1;
  return {
    program,
    standing:
      isRuledOut || isOver ? 'ruled-out' : verdict.worst === MET && !needs[0] && !isSupplyOld ? 'certain' : 'open',
    needs: [...new Set(needs)],
    openAmounts: program.discount.rules
      .flatMap(answersReadBy)
      .filter((id) => facts.answers[id] === undefined)
      .map(answerPath),
    length,
    paymentsAt: (end) =>
      kept(end, () =>
        payoutsOf(program).map((paying) => ({
          program,
          terms: termsFor(paying, input, history, leaning(end)),
          coverageAt,
          length,
        })),
      ),
  };
}

const keptFor = remembering<Ground, ReturnType<typeof keeping<Deal>>>(keeping);

/** Most campaigns ask nothing of the plan or the size, so one deal serves them all. */
export function dealOn(program: Program, priced: PricedPlan, scenario: Scenario, ground: Ground): Deal {
  const input = inputFor(program, priced, scenario, ground);
  return keptFor(ground)(jsonOf([program.id, input.answers, input.answersFromBill]), () =>
    judged(program, input, ground),
  );
}

/** The size of the contract is among its answers. */
export const asksSize = (program: Program): boolean =>
  Boolean(questionOf(program, 'amperes') ?? basicChargeQuestion(program));
