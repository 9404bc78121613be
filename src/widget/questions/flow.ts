import { basicChargeQuestion } from '../../billing/basic-charge.js';
import { sizeKeyOf } from '../../billing/charges.js';
import { isWindowPast, statedApplicationDay } from '../../engine/phase.js';
import { questionOf } from '../../engine/program/questions.js';
import { answerPath } from '../../engine/tests.js';
import type { Assessment } from '../assess.js';
import type { View } from '../view.js';
import { type Form, isAnswered } from './form.js';
import { answerForm, appliedOnForm } from './steps/answers.js';
import { linesForm, totalForm } from './steps/bill.js';
import { agreedBillsForm, readingDayForm, readingsForm } from './steps/dates.js';
import { bandsForm, kwhForm, peopleForm, sizeForm, wayForm } from './steps/usage.js';

export const APPLIED_ON = 'answers.appliedOn';

const FORMS: Record<string, (view: View, assessment: Assessment) => Form> = {
  [APPLIED_ON]: appliedOnForm,
  readingDay: readingDayForm,
  readings: readingsForm,
  agreedBills: agreedBillsForm,
  way: wayForm,
  people: peopleForm,
  kwh: kwhForm,
  total: totalForm,
  lines: linesForm,
  size: sizeForm,
  bands: bandsForm,
};

/** Undefined for a question that the program no longer has, as when a host replaces it midway. */
export function formFor(step: string, view: View, assessment: Assessment): Form | undefined {
  const [kind, name = ''] = step.split('.');
  if (FORMS[step]) return FORMS[step](view, assessment);
  if (kind === 'lines') return linesForm(view, assessment, name);
  const question = questionOf(assessment.program, name);
  return question && answerForm(question, view, assessment);
}

/** The steps of the chosen way, each with whether it is answered. */
function usageSteps({ progress: { usage = {}, input }, actual: { way, tariff } }: Assessment): [string, unknown][] {
  if (way === 'total') return [[way, usage.total]];
  if (way === 'lines' || (!way && input.typicalBill)) return [['lines', usage.lines ?? input.typicalBill]];
  if (!way) return [];
  const steps: [string, unknown][] = [way === 'kwh' ? [way, usage.kwh] : ['people', usage.people]];
  const key = tariff?.energy && sizeKeyOf(tariff);
  const size = key && usage.size?.[key];
  if (key && !(key === 'amperes' && input.answers?.amperes))
    steps.push(['size', key === 'amperes' ? tariff.basic.byAmperes![size!] : size]);
  if (tariff?.energy?.bands) steps.push(['bands', usage.bandShares]);
  return steps;
}

/** Where a tariff gives the basic charge, the contract's size is asked in its place. */
function stepFor(path: string, { program, actual: { tariff } }: Assessment): string {
  const question = basicChargeQuestion(program);
  const asksSize = question && path === answerPath(question.id) && tariff && sizeKeyOf(tariff);
  return asksSize ? 'size' : path;
}

/** The steps that could still change the result, in the order to ask them, skipped or not. */
export function usefulSteps(assessment: Assessment): string[] {
  const { program, progress, actual, setup } = assessment;
  const { missing, eligibility } = actual.result;
  const isLookBack =
    isWindowPast(program, setup.asOf) &&
    !program.window.automatic &&
    progress.applied === undefined &&
    !statedApplicationDay(program, progress.input.answers ?? {});
  const steps = missing.flatMap((path) => {
    if (/^(answers|readingDay)/.test(path)) return stepFor(path, assessment);
    const [, month] = /^bills\.([^.]+)/.exec(path) ?? [];
    if (month) return `lines.${month}`;
    return actual.way ? [] : 'way';
  });
  const ofWay = eligibility === 'ineligible' ? [] : usageSteps(assessment).filter(([, answer]) => !answer);
  // With the first step of a way skipped, the others have nothing to refine.
  const isAbandoned = progress.skipped?.includes(usageSteps(assessment)[0]?.[0] ?? '');
  return [
    ...new Set([
      ...(isLookBack ? [APPLIED_ON] : []),
      ...steps,
      ...ofWay.slice(0, isAbandoned ? 1 : undefined).map(([step]) => step),
    ]),
  ];
}

export const openSteps = (assessment: Assessment): string[] =>
  usefulSteps(assessment).filter((step) => !assessment.progress.skipped?.includes(step));

/** Every step that this household could have, in a fixed order. */
function allSteps(assessment: Assessment): string[] {
  const { program, progress, actual, visit } = assessment;
  const questions = program.questions.flatMap(({ id }) => [stepFor(answerPath(id), assessment), answerPath(id)]);
  const ownBills = Object.keys({ ...progress.input.bills, ...progress.usage?.linesByMonth }).map(
    (month) => `lines.${month}`,
  );
  const steps = [
    ...(program.window.automatic ? [] : [APPLIED_ON]),
    ...questions,
    'readingDay',
    'way',
    ...usageSteps(assessment).map(([step]) => step),
    'readings',
    ...(actual.result.periods.some(({ rule, applies }) => rule.negotiable && applies !== false) ? ['agreedBills'] : []),
    ...[...ownBills, ...[...visit.drafts.keys(), visit.step ?? ''].filter((step) => step.startsWith('lines.'))].sort(),
  ];
  return [...new Set(steps)];
}

export const allForms = (view: View, assessment: Assessment): Form[] =>
  allSteps(assessment).map((step) => formFor(step, view, assessment)!);

export const answeredForms = (view: View, assessment: Assessment): Form[] =>
  allForms(view, assessment).filter(isAnswered);
