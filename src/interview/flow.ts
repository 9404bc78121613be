import { remembering } from '../basics/records.js';
import { placesPeriod } from '../engine/eligibility/answer-cases.js';
import { restsOn } from '../estimate/basis.js';
import { payoutsIn } from '../estimate/together/entrant.js';
import { basicChargeQuestion } from '../estimate/use/basic-charge.js';
import type { Way } from '../estimate/use/usage.js';
import { needsKwh, needsLines, readsBasicAlone, readsUse, waysThatWork } from '../estimate/use/ways.js';
import { answerPath } from '../format/input.js';
import type { Program } from '../format/program.js';
import { questionOf } from '../format/questions.js';
import { answersIn, conditionsIn, lookupsIn, readsCalendar } from '../format/walk.js';
import { sizeKeyOf } from '../prices/charges.js';
import { tariffFor } from '../prices/price-book.js';
import type { Assessment } from './assess.js';
import { isLookBack } from './verdict/assumed.js';
import { type Form, formOf } from './form.js';
import type { Visit } from './state/state.js';
import { isSameStep, keyOf, type Step, stepOfWay, withoutRepeatedSteps } from './state/step.js';
import { ruleOf, stepOfQuestion } from './steps/rule-of.js';
import { isPricedFromUse } from './steps/usage.js';

const WAY: Step = { kind: 'way' };
const READING_DAY: Step = { kind: 'readingDay' };

export const readsBills = (program: Program): boolean => needsLines(program) || needsKwh(program);
const isSkipped = (step: Step, { entries }: Assessment): boolean => entries[keyOf(step)]?.answer === null;

/** The way that was chosen, whether or not its question has been answered. */
const chosenWay = ({ entries, program }: Assessment): Way | undefined =>
  waysThatWork(program).find((way) => way === entries.way?.answer?.way);

/** With nothing known, one question about money; and for わからない, the household's size. */
function moneySteps(assessment: Assessment): Step[] {
  const { program, actual } = assessment;
  const way = chosenWay(assessment);
  const isUnknown =
    readsUse(program) &&
    actual.source === 'nothing' &&
    payoutsIn({ estimate: actual }).some(({ caveats }) => restsOn(caveats, 'nothing'));
  const first = (['yen', 'household'] as const).filter(() => isUnknown).map(stepOfWay);
  return [
    ...(way && way !== assessment.household.usage?.way ? [stepOfWay(way)] : []),
    ...first.slice(0, first[0] && isSkipped(first[0], assessment) ? 2 : 1),
  ];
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
    ...(tariff.energy.bands ? [{ kind: 'bands' } as const] : []),
  ];
}

/** A tariff that covers the first bill gives the basic charge from the size. Without one, the size is the way out of not knowing it. */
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

/** The steps that could still change the result, in the order to ask them, skipped or not. */
export function usefulSteps(assessment: Assessment): Step[] {
  const { program, household, actual, setup, steps, conflicts, toChange } = assessment;
  const { missing } = actual.result;
  const asksIfApplied = isLookBack(household, setup) && household.applied === undefined;
  const questions = program.questions.filter(({ id }) => missing.includes(answerPath(id)) && !toChange.includes(id));
  const ofAmount = [
    ...moneySteps(assessment),
    ...(readsBills(program) ? pricingSteps(assessment) : []),
    ...steps.filter((step) => step.kind === 'bill' && missing.some((path) => path.startsWith(`bills.${step.month}`))),
    ...steps.filter((step) => step.kind === 'readings' && conflicts[keyOf(step)]),
  ];
  return withoutRepeatedSteps([
    ...(asksIfApplied ? [{ kind: 'applied' } as const] : []),
    ...questions.flatMap(({ id }) => stepsFor(id, assessment)),
    ...(actual.outlook ? ofAmount : []),
    ...(missing.includes('readingDay') ? [READING_DAY] : []),
  ]).filter((step) => !isComplete(step, assessment));
}

/** It moves only the dates of the discount, which are offered on the result and not asked for. */
export function isAboutDates(step: Step, program: Program): boolean {
  if (step.kind !== 'answer')
    return (
      step.kind === 'readingDay' &&
      !conditionsIn(program).some(([path, test]) => path.startsWith('conditions') && readsCalendar(test))
    );
  const isTested = conditionsIn(program).some(([, test]) => 'answer' in test && answersIn(test).includes(step.id));
  return placesPeriod(program, step.id) && !isTested;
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

/** What would narrow the amounts of a result, the likeliest to help first. */
export function sharpeningSteps(assessment: Assessment): Step[] {
  const { program, actual } = assessment;
  const isOfAmount = (step: Step): boolean =>
    step.kind === 'size' || step.kind === 'bands' || (step.kind === 'answer' && amountReads(program, step.id));
  const hasBetterWay =
    readsUse(program) && actual.precision !== 'exact' && actual.source !== 'lines' && actual.source !== 'given';
  return [...(hasBetterWay ? [WAY] : []), ...usefulSteps(assessment).filter(isOfAmount)];
}

/** The amount is looked up by this answer, or is a share of it. */
const amountReads = ({ discount }: Program, id: string): boolean =>
  [...discount.rules.map((rule) => ('of' in rule ? rule.of : {})), ...lookupsIn(discount)].some(
    (reader) => 'answer' in reader && reader.answer === id,
  );

/** What a customer is asked now. Undefined when it is time for the result. */
export function currentStep(assessment: Assessment): Step | undefined {
  const { setup, visit } = assessment;
  if (visit.step && ruleOf(visit.step, setup)) return visit.step;
  return visit.isSettled ? undefined : openSteps(assessment)[0];
}

/** A size that was given prices the bills and the basic charge under a stand-in too. */
const sizesInUse = ({ program, steps, entries }: Assessment): Step[] =>
  readsBills(program) || basicChargeQuestion(program) || entries.way?.answer
    ? steps.filter((step) => step.kind === 'size' && entries[keyOf(step)]?.answer)
    : [];

/** Every step that has a bearing on this household, in a fixed order. */
export function stepsInPlay(assessment: Assessment): Step[] {
  const { program, actual, entries, steps, household } = assessment;
  const way = household.usage?.way;
  const isNegotiable = actual.result.periods.some(({ rule, applies }) => rule.negotiable && applies !== false);
  return withoutRepeatedSteps([
    ...(program.window.automatic ? [] : [{ kind: 'applied' } as const]),
    ...program.questions.flatMap(({ id }) => [...stepsFor(id, assessment), stepOfQuestion(id)]),
    ...(entries.typicalBill && !way ? [{ kind: 'typicalBill' } as const] : []),
    ...moneySteps(assessment),
    ...(way === 'household' && entries.yen?.answer === null ? [stepOfWay('yen')] : []),
    ...(way ? [stepOfWay(way)] : []),
    WAY,
    ...pricingSteps(assessment),
    ...sizesInUse(assessment),
    READING_DAY,
    { kind: 'readings' },
    ...(isNegotiable || entries.agreedBills ? [{ kind: 'agreedBills' } as const] : []),
    ...steps.filter(({ kind }) => kind === 'bill'),
  ]);
}

export interface Position {
  /** Of the question on screen, from 1. */
  number: number;
  /** From 0 to 1. An answer never lowers it, however many questions it opens up. */
  progress: number;
}

export const answeredCount = ({ trail }: Visit): number => withoutRepeatedSteps(trail.map(({ step }) => step)).length;

export const positionOf = ({ visit }: Assessment): Position => ({
  number: answeredCount(visit) + 1,
  progress: visit.trail.at(-1)?.progress ?? 0,
});

/** The progress once a step is answered: it takes its share of what was left, with `after` saying how much remains. */
export function progressAfter(after: Assessment): number {
  const { progress } = positionOf(after);
  return progress + (1 - progress) / (openSteps(after).length + 1);
}

/** What staff see: each step that is useful, answered or touched. A touched one stays, so that no field vanishes under the caret. */
export const listedForms = remembering((assessment: Assessment): Form[] => {
  const wanted = new Set(
    [...usefulSteps(assessment), ...(assessment.visit.step ? [assessment.visit.step] : [])].map(keyOf),
  );
  return stepsInPlay(assessment)
    .filter((step) => wanted.has(keyOf(step)) || assessment.entries[keyOf(step)])
    .map((step) => formOf(step, assessment, true))
    .filter((form) => wanted.has(form.key) || form.isAnswered || form.isTouched);
});

/** The first of the staff's forms whose text does not count. While there is one, no result is current. */
export function unfinishedForm(assessment: Assessment): Form | undefined {
  const { whatIf } = assessment.visit;
  const tools: Step[] = [{ kind: 'day' }, ...(whatIf ? [{ kind: 'whatIf', of: whatIf } as const] : [])];
  return [...tools.map((step) => formOf(step, assessment, true)), ...listedForms(assessment)].find(
    ({ problems }) => problems.length > 0,
  );
}

/** The details that are never asked unprompted, and have not been given. Some are for staff alone. */
export function optionalSteps(assessment: Assessment, isStaff: boolean): Step[] {
  const { program, actual, assumed } = assessment;
  const hasPeriod = actual.result.months.length > 0;
  const isOptional = (step: Step): boolean => {
    if (step.kind === 'answer')
      return (hasPeriod && Boolean(questionOf(program, step.id)?.optional)) || assumed.includes(step.id);
    if (step.kind === 'readings' || step.kind === 'agreedBills') return hasPeriod && isStaff;
    return step.kind === 'applied' || (step.kind === 'way' && hasPeriod);
  };
  return stepsInPlay(assessment).filter((step) => {
    const { isAnswered, isSkipped } = formOf(step, assessment, true);
    return isOptional(step) && !isAnswered && !isSkipped;
  });
}
