import { sizeKeyOf } from '../billing/prices/charges.js';
import { tariffFor } from '../billing/prices/price-book.js';
import { basicChargeQuestion } from '../billing/usage/basic-charge.js';
import type { Way } from '../billing/usage/usage.js';
import { needsKwh, needsLines } from '../billing/usage/ways.js';
import { isWindowPast, statedApplicationDay } from '../engine/eligibility/phase.js';
import { answerPath } from '../format/input.js';
import type { Assessment } from './assess.js';
import { type Form, formOf } from './form.js';
import type { Visit } from './state.js';
import { keyOf, type Step, withoutRepeatedSteps } from './step.js';
import { ruleOf, stepOfQuestion } from './steps/rule-of.js';

const WAY_STEPS = { household: 'people', kwh: 'kwh', total: 'total', lines: 'lines' } as const;

export const stepOfWay = (way: Way): Step => ({ kind: WAY_STEPS[way] });

/** The steps of the chosen way, the one that it cannot do without first. */
function usageSteps({ actual: { way, tariff } }: Assessment): Step[] {
  if (!way) return [];
  const prices = way === 'household' || way === 'kwh' ? tariff : undefined;
  const unit = prices?.energy && sizeKeyOf(prices);
  return [
    stepOfWay(way),
    ...(unit ? [{ kind: 'size', unit } as const] : []),
    ...(prices?.energy?.bands ? [{ kind: 'bands' } as const] : []),
  ];
}

/** Where a tariff gives the basic charge from the first bill on, the contract's size is asked in its place. */
function stepFor(id: string, { program, setup, household, actual }: Assessment): Step {
  const [first] = actual.result.possibleMonths;
  const tariff =
    first && id === basicChargeQuestion(program)?.id && tariffFor(setup.book, household.input.answers?.plan, first);
  const unit = tariff && sizeKeyOf(tariff);
  return unit ? { kind: 'size', unit } : stepOfQuestion(id);
}

/** The steps that would give the engine what it says is missing. */
function stepsForMissing(assessment: Assessment): Step[] {
  const { program, steps, actual } = assessment;
  const { missing } = actual.result;
  const lacks = (prefix: string): boolean => missing.some((path) => path.startsWith(prefix));
  return [
    ...program.questions.filter(({ id }) => missing.includes(answerPath(id))).map(({ id }) => stepFor(id, assessment)),
    ...(missing.includes('readingDay') ? [{ kind: 'readingDay' } as const] : []),
    ...(lacks('typicalBill') ? [actual.way ? stepOfWay(actual.way) : ({ kind: 'way' } as const)] : []),
    ...steps.filter((step) => step.kind === 'bill' && lacks(`bills.${step.month}`)),
  ];
}

/** Whether the step has all that it can be given. What a host gave may fall short, so `missing` decides for that. */
function isComplete(step: Step, assessment: Assessment): boolean {
  const { answer, texts, isPending } = assessment.entries[keyOf(step)] ?? {};
  return Boolean(answer && texts && !isPending) && formOf(step, assessment, true).problems.length === 0;
}

/** The steps that could still change the result, in the order to ask them, skipped or not. */
export function usefulSteps(assessment: Assessment): Step[] {
  const { program, household, actual, setup, entries, visit, conflicts } = assessment;
  const isLookBack =
    isWindowPast(program, setup.asOf) &&
    !program.window.automatic &&
    household.applied === undefined &&
    !statedApplicationDay(program, household.input.answers ?? {});
  const wantsBills = needsLines(program) || needsKwh(program) || visit.trail.some(({ step }) => step.kind === 'way');
  const ofWay = wantsBills && actual.result.eligibility !== 'ineligible' ? usageSteps(assessment) : [];
  // With the first step of a way skipped, the others have nothing to refine.
  const isAbandoned = ofWay[0] && entries[keyOf(ofWay[0])]?.answer === null;
  const isShort = (step: Step): boolean =>
    !entries[keyOf(step)]?.answer || formOf(step, assessment, true).problems.length > 0;
  const conflicting = stepsInPlay(assessment).filter(
    (step) => conflicts[keyOf(step)] && (step.kind === 'readings' || step.kind === 'agreedBills'),
  );
  return withoutRepeatedSteps([
    ...(isLookBack ? [{ kind: 'applied' } as const] : []),
    ...stepsForMissing(assessment).filter((step) => !isComplete(step, assessment)),
    ...ofWay.slice(0, isAbandoned ? 1 : undefined).filter(isShort),
    ...conflicting,
  ]);
}

export const openSteps = (assessment: Assessment): Step[] =>
  usefulSteps(assessment).filter((step) => assessment.entries[keyOf(step)]?.answer !== null);

/** What a customer is asked now. Undefined when it is time for the result. */
export function currentStep(assessment: Assessment): Step | undefined {
  const { program, visit } = assessment;
  if (visit.step && ruleOf(visit.step, program)) return visit.step;
  return visit.isSettled ? undefined : openSteps(assessment)[0];
}

/** Every step that has a bearing on this household, in a fixed order. */
export function stepsInPlay(assessment: Assessment): Step[] {
  const { program, actual, entries, steps } = assessment;
  const isNegotiable = actual.result.periods.some(({ rule, applies }) => rule.negotiable && applies !== false);
  return withoutRepeatedSteps([
    ...(program.window.automatic ? [] : [{ kind: 'applied' } as const]),
    ...program.questions.flatMap(({ id }) => [stepFor(id, assessment), stepOfQuestion(id)]),
    { kind: 'readingDay' },
    ...(entries.typicalBill && !actual.way ? [{ kind: 'typicalBill' } as const] : []),
    { kind: 'way' },
    ...usageSteps(assessment),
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

const listed = new WeakMap<Assessment, Form[]>();

/** What staff see: each step that is useful, answered or touched. A touched one stays, so that no field vanishes under the caret. */
export function listedForms(assessment: Assessment): Form[] {
  if (!listed.has(assessment)) {
    const wanted = new Set(
      [...usefulSteps(assessment), ...(assessment.visit.step ? [assessment.visit.step] : [])].map(keyOf),
    );
    const forms = stepsInPlay(assessment)
      .filter((step) => wanted.has(keyOf(step)) || assessment.entries[keyOf(step)])
      .map((step) => formOf(step, assessment, true));
    listed.set(
      assessment,
      forms.filter((form) => wanted.has(form.key) || form.isAnswered || form.isTouched),
    );
  }
  return listed.get(assessment)!;
}

/** The first of the staff's forms whose text does not count. While there is one, no result is current. */
export const unfinishedForm = (assessment: Assessment): Form | undefined =>
  [formOf({ kind: 'day' }, assessment, true), ...listedForms(assessment)].find(({ problems }) => problems.length > 0);
