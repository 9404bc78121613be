import { patched, remembering } from '../basics/records.js';
import { placesPeriod } from '../engine/eligibility/answer-cases.js';
import { restsOn } from '../estimate/basis.js';
import { sizesLeft } from '../estimate/household-size.js';
import { hasRange } from '../estimate/outlook.js';
import { payoutsIn } from '../estimate/together/entrant.js';
import { basicChargeQuestion } from '../estimate/use/basic-charge.js';
import { needsKwh, needsLines, readsBasicAlone, readsUse } from '../estimate/use/ways.js';
import { answerPath } from '../format/input.js';
import type { Program, Question } from '../format/program.js';
import { isPlanToChoose, optionsOf, OTHER, questionOf } from '../format/questions.js';
import { answersBehind, answersIn, conditionsIn, readsCalendar } from '../format/walk.js';
import { seasonOf } from '../home/household-use.js';
import { roughBillIn } from '../home/ways.js';
import { compiled, sizeKeyOf } from '../prices/compile.js';
import { tariffFor } from '../prices/price-book.js';
import type { Assessment } from './assess.js';
import { type Form, formOf } from './form.js';
import { staleAnswers } from './stale-answers.js';
import { isSameStep, keyOf, type Step, stepOfWay, withoutRepeatedSteps } from './state/step.js';
import { discountedSoFar } from './steps/bills.js';
import { ruleOf, stepOfQuestion } from './steps/rule-of.js';
import { isPricedFromUse } from './steps/usage.js';
import { isLookBack } from './verdict/assumed.js';

const READING_DAY: Step = { kind: 'readingDay' };
const NEW_PLAN: Step = { kind: 'newPlan' };
/** A discount on more bills than this runs for most of a year. */
const MOST_BILLS_IN_SEASON = 6;

const readsBills = (program: Program): boolean => needsLines(program) || needsKwh(program);
const isSkipped = (step: Step, { entries }: Assessment): boolean => entries[keyOf(step)]?.answer === null;

/** The question about money: for the season that it was answered for, or else that of most of the discount's bills. */
function yenStep({ entries, actual: { likely } }: Assessment): Step {
  const { months } = likely;
  const seasons = months.length <= MOST_BILLS_IN_SEASON ? months.map(({ month }) => seasonOf(month)) : [];
  // Bills that are split evenly between two seasons belong to neither.
  const season = seasons.find((one) => seasons.filter((other) => other === one).length * 2 > seasons.length);
  return entries.yen?.answer ? entries.yen.step : patched({ kind: 'yen' } as const, { season });
}

/** The form for a bill. A link may have brought its lines, which then stand in its place. */
export const billStep = ({ household }: Assessment): Step => ({
  kind: household.usage?.way === 'lines' ? 'lines' : 'total',
});

/** Nothing is known of the home's use, and the figure goes by it. */
export const lacksUse = ({ program, actual }: Assessment): boolean =>
  readsUse(program) &&
  actual.source === 'nothing' &&
  payoutsIn({ estimate: actual }).some(({ caveats }) => restsOn(caveats, 'nothing'));

/** With nothing known, one question about money; and for わからない, the household's size. */
function moneySteps(assessment: Assessment): Step[] {
  const yen = yenStep(assessment);
  if (!lacksUse(assessment)) return [];
  const asksSize = isSkipped(yen, assessment) && sizesLeft(assessment.household.input, assessment.setup).length > 1;
  return asksSize ? [yen, { kind: 'people' }] : [yen];
}

/** Someone who is on no listed plan is asked which they will take. */
function newPlanSteps({ program, household, toChange, actual }: Assessment): Step[] {
  const question = questionOf(program, 'plan');
  const isSwitching = toChange.includes('plan') || (question?.isImplied && household.input.answers?.plan === OTHER);
  return actual.outlook && isSwitching && !isPlanToChoose(program) && optionsOf(question!).length > 2 ? [NEW_PLAN] : [];
}

/** What the plan's prices go by, beyond the kWh. */
function pricingSteps({ program, actual }: Assessment): Step[] {
  const { tariff, source, caveats } = actual;
  if (readsBasicAlone(program))
    return caveats.flatMap((basis) => (basis[0] === 'size' ? { kind: 'size', unit: basis[1] } : []));
  if (!isPricedFromUse(actual) || source === 'nothing' || !tariff?.energy) return [];
  const unit = sizeKeyOf(tariff);
  return [
    ...(unit ? [{ kind: 'size', unit } as const] : []),
    ...(compiled(tariff).bands ? [{ kind: 'bands' } as const] : []),
  ];
}

/** A tariff that covers the first bill gives the basic charge from the size. Without such a tariff, the size is asked only after わからない to the basic charge. */
function stepsFor(id: string, assessment: Assessment): Step[] {
  const { program, setup, household, actual } = assessment;
  const step = stepOfQuestion(id);
  if (id !== basicChargeQuestion(program)?.id) return [step];
  const [first] = actual.result.possibleMonths;
  const tariff = first ? tariffFor(setup.book, household.input.answers?.plan, first) : undefined;
  const unit = tariff && sizeKeyOf(tariff);
  if (unit) return [{ kind: 'size', unit }];
  return isSkipped(step, assessment) ? [step, { kind: 'size', unit: 'kva' }] : [step];
}

/** Whether the step has all that it can be given. What a host gave may fall short, so `missing` decides for that. */
function isComplete(step: Step, assessment: Assessment): boolean {
  const { answer, texts, isPending } = assessment.entries[keyOf(step)] ?? {};
  const isOwn = (texts && !isPending) || step.kind !== 'bill';
  return Boolean(answer && isOwn) && formOf(step, assessment, true).problems.length === 0;
}

const isTested = (program: Program, id: string): boolean =>
  conditionsIn(program).some(([, test]) => 'answer' in test && answersIn(test).includes(id));

/** The steps that could still change the result, in the order to ask them, skipped or not. */
export const usefulSteps = remembering((assessment: Assessment): Step[] => {
  const { program, household, actual, setup, steps, conflicts, toChange, waitsFor } = assessment;
  const { missing } = actual.result;
  const asksIfApplied = isLookBack(household, setup) && household.applied === undefined;
  const isWanted = (question: Question): boolean => {
    const { id } = question;
    // Amperes move the figure on one plan, even while it is not known which they are on.
    const moves = id === 'amperes' && actual.open.includes(id);
    const startsUnseen =
      'starts' in question && question.starts && !question.optional && actual.outlook && !isTested(program, id);
    return missing.includes(answerPath(id)) || waitsFor.includes(id) || moves || Boolean(startsUnseen);
  };
  const asked = program.questions.flatMap((question) => [
    ...(isWanted(question) && !toChange.includes(question.id) ? stepsFor(question.id, assessment) : []),
    ...(question.id === 'plan' ? newPlanSteps(assessment) : []),
  ]);
  const ofAmount = [
    ...moneySteps(assessment),
    ...(readsBills(program) ? pricingSteps(assessment) : []),
    ...steps.filter((step) => step.kind === 'bill' && missing.some((path) => path.startsWith(`bills.${step.month}`))),
    ...steps.filter((step) => step.kind === 'readings' && conflicts[keyOf(step)]),
  ];
  return withoutRepeatedSteps([
    ...(asksIfApplied ? [{ kind: 'applied' } as const] : []),
    ...asked,
    ...(actual.outlook ? ofAmount : []),
    ...(missing.includes('readingDay') ? [READING_DAY] : []),
  ]).filter((step) => !isComplete(step, assessment));
});

/** It moves only the dates of the discount, which are offered on the result and not asked for. */
export function isAboutDates(step: Step, program: Program): boolean {
  if (step.kind !== 'answer')
    return (
      step.kind === 'readingDay' &&
      !conditionsIn(program).some(([path, test]) => path.startsWith('conditions') && readsCalendar(test))
    );
  return placesPeriod(program, step.id) && !isTested(program, step.id);
}

/** The steps that a customer has yet to be asked. What only sharpens a result is not among them, unless it was given and fell short. */
export function openSteps(assessment: Assessment): Step[] {
  const { program, entries, actual } = assessment;
  const ofPricing = (readsBasicAlone(program) ? [] : pricingSteps(assessment)).filter(
    (step) =>
      !program.questions.some(
        ({ id }) =>
          actual.result.missing.includes(answerPath(id)) &&
          stepsFor(id, assessment).some((one) => isSameStep(one, step)),
      ),
  );
  const onlySharpens = (step: Step): boolean =>
    !entries[keyOf(step)]?.answer && (isAboutDates(step, program) || ofPricing.some((one) => isSameStep(one, step)));
  return usefulSteps(assessment).filter((step) => !isSkipped(step, assessment) && !onlySharpens(step));
}

/** The one thing that would most narrow the amounts of a result. */
export function sharpeningStep(assessment: Assessment): Step | undefined {
  const { program, actual } = assessment;
  const { source, precision, outlook } = actual;
  const isOfAmount = (step: Step): boolean =>
    ['size', 'bands', 'newPlan'].includes(step.kind) ||
    (step.kind === 'answer' && (step.id === 'prefecture' || amountReads(program, step.id)));
  if (readsUse(program) && precision !== 'exact' && ['nothing', 'household', 'yen', 'kwh'].includes(source))
    return billStep(assessment);
  return hasRange(outlook) ? usefulSteps(assessment).find(isOfAmount) : undefined;
}

/** The amount is looked up by this answer, or is a share of it. */
const amountReads = ({ discount }: Program, id: string): boolean => discount.rules.flatMap(answersBehind).includes(id);

/** What a customer is asked now. Undefined when it is time for the result. */
export function currentStep(assessment: Assessment): Step | undefined {
  const { setup, visit } = assessment;
  if (visit.step && ruleOf(visit.step, setup)) return visit.step;
  return visit.isSettled ? undefined : openSteps(assessment)[0];
}

/** The contract sizes that were answered and affect the result. They count even where prices come from a stand-in plan. */
const sizesInUse = ({ program, steps, entries }: Assessment): Step[] =>
  steps.filter(
    (step) =>
      step.kind === 'size' && entries[keyOf(step)]?.answer && (readsBills(program) || questionOf(program, 'plan')),
  );

/** Every step that has a bearing on this household, in a fixed order. */
export const stepsInPlay = remembering((assessment: Assessment): Step[] => {
  const { program, actual, entries, steps, household } = assessment;
  const way = household.usage?.way;
  const isNegotiable = actual.result.periods.some(({ rule, applies }) => rule.negotiable && applies !== false);
  const stale = staleAnswers(assessment).map(stepOfQuestion);
  return withoutRepeatedSteps([
    ...(program.window.automatic ? [] : [{ kind: 'applied' } as const]),
    ...program.questions.flatMap(({ id }) => [
      ...stepsFor(id, assessment),
      stepOfQuestion(id),
      ...(id === 'plan' &&
      ((entries.newPlan && (household.input.answers?.plan === OTHER || !actual.outlook)) || newPlanSteps(assessment)[0])
        ? [NEW_PLAN]
        : []),
    ]),
    ...(entries.typicalBill && !way ? [{ kind: 'typicalBill' } as const] : []),
    ...moneySteps(assessment),
    ...(way === 'household' && entries.yen?.answer === null ? [yenStep(assessment)] : []),
    ...(way && roughBillIn(household.usage!) ? [yenStep(assessment)] : []),
    ...(way && way !== 'yen' ? [stepOfWay(way)] : []),
    billStep(assessment),
    ...pricingSteps(assessment),
    ...sizesInUse(assessment),
    ...(assessment.visit.step?.kind === 'size' ? [assessment.visit.step] : []),
    READING_DAY,
    { kind: 'readings' },
    ...(isNegotiable || entries.agreedBills ? [{ kind: 'agreedBills' } as const] : []),
    ...steps.filter(({ kind }) => kind === 'bill'),
  ]).filter((step) => !stale.some((one) => isSameStep(one, step)));
});

/** What staff see: each step that is useful, answered or touched. A touched one stays, so that no field vanishes under the caret. */
export const listedForms = remembering((assessment: Assessment): Form[] => {
  const { program, actual } = assessment;
  // A bill on the counter is the quick way to the discount.
  const takesBill = actual.outlook && (readsUse(program) || discountedSoFar(assessment).length > 0);
  const hasPlans = questionOf(program, 'plan')?.isImplied;
  const wanted = new Set(
    [
      ...usefulSteps(assessment),
      ...(takesBill ? [billStep(assessment)] : []),
      ...(hasPlans ? [stepOfQuestion('plan')] : []),
      ...(assessment.visit.step ? [assessment.visit.step] : []),
    ].map(keyOf),
  );
  return stepsInPlay(assessment)
    .filter((step) => wanted.has(keyOf(step)) || assessment.entries[keyOf(step)])
    .map((step) => formOf(step, assessment, true))
    .filter((form) => wanted.has(form.key) || form.isAnswered || form.isTouched);
});

/** The first of the staff's forms whose text does not count. While there is one, no result is current. */
export const unfinishedForm = remembering((assessment: Assessment): Form | undefined => {
  const { whatIf } = assessment.visit;
  const tools: Step[] = [{ kind: 'day' }, ...(whatIf ? [{ kind: 'whatIf', of: whatIf } as const] : [])];
  return [...tools.map((step) => formOf(step, assessment, true)), ...listedForms(assessment)].find(
    ({ problems }) => problems.length > 0,
  );
});

/** The details that are never asked unprompted, and have not been given. Some are for staff alone. */
export function optionalSteps(assessment: Assessment, isStaff: boolean): Step[] {
  const { program, actual, assumed } = assessment;
  const hasPeriod = actual.result.months.length > 0;
  const isOptional = (step: Step): boolean => {
    if (step.kind === 'answer')
      return (hasPeriod && Boolean(questionOf(program, step.id)?.optional)) || assumed.includes(step.id);
    if (step.kind === 'readings' || step.kind === 'agreedBills') return hasPeriod && isStaff;
    return step.kind === 'applied' || (step.kind === 'total' && hasPeriod);
  };
  const isGiven = (step: Step): boolean =>
    Boolean(assessment.entries[keyOf(step)]) &&
    (isSkipped(step, assessment) || formOf(step, assessment, true).isAnswered);
  return stepsInPlay(assessment).filter((step) => isOptional(step) && !isGiven(step));
}
