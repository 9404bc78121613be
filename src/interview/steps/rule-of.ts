import type { Month } from '../../basics/calendar.js';
import type { Setup } from '../../estimate/household.js';
import type { WhatIf } from '../../estimate/what-if.js';
import type { Program } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { type Step, withoutRepeatedSteps } from '../state/step.js';
import { answerRule, appliedRule } from './answers.js';
import { linesRule, monthBillRule, totalRule, typicalBillRule } from './bills.js';
import { caseOptions, casesRule } from './cases.js';
import { agreedBillsRule, dayRule, readingDayRule, readingsRule } from './dates.js';
import type { StepRule } from './rule.js';
import { newPlanRule, planRule, switchingRule } from './switching.js';
import { allElectricRule, bandsRule, kwhRule, peopleRule, sizeRule, yenRule } from './usage.js';
import { whatIfRule } from './what-if.js';

const PLAIN_RULES = {
  day: dayRule,
  applied: appliedRule,
  readingDay: readingDayRule,
  readings: readingsRule,
  agreedBills: agreedBillsRule,
  people: peopleRule,
  kwh: kwhRule,
  total: totalRule,
  lines: linesRule,
  bands: bandsRule,
  typicalBill: typicalBillRule,
  newPlan: newPlanRule,
  switching: switchingRule,
  allElectric: allElectricRule,
  ticks: undefined,
};

/** Undefined for a question that the program no longer has, as when a host replaces it midway. */
export function ruleOf(step: Step, setup: Pick<Setup, 'program' | 'asOf'>): StepRule | undefined {
  const { program } = setup;
  switch (step.kind) {
    case 'answer': {
      const question = questionOf(program, step.id);
      if (question && step.id === 'plan') return planRule(question);
      const full = question && answerRule(question);
      return full && caseOptions(question, setup) ? casesRule(question, full, setup) : full;
    }
    case 'size':
      return sizeRule(step.unit, step.unit === 'amperes' ? questionOf(program, step.unit) : undefined);
    case 'yen':
      return yenRule(step.season);
    case 'bill':
      return monthBillRule(step.month);
    case 'whatIf':
      return whatIfRule(step.of);
    default:
      return PLAIN_RULES[step.kind];
  }
}

/** A program's question about amperes is the household's contract size, which is asked once. */
export const stepOfQuestion = (id: string): Step =>
  id === 'amperes' ? { kind: 'size', unit: id } : { kind: 'answer', id };

/** Every step that makes up a household, in the order they are applied: a later one may rest on an earlier one. */
export function stepsOf(program: Program, billMonths: Month[], whatIf: WhatIf['kind'] | undefined): Step[] {
  return withoutRepeatedSteps([
    { kind: 'applied' },
    ...program.questions.map(({ id }) => stepOfQuestion(id)),
    ...(['readingDay', 'typicalBill', 'yen', 'people', 'kwh', 'total', 'lines'] as const).map((kind) => ({
      kind,
    })),
    ...(['amperes', 'kva', 'kw'] as const).map((unit): Step => ({ kind: 'size', unit })),
    ...(['allElectric', 'bands', 'readings', 'agreedBills', 'newPlan', 'switching'] as const).map((kind) => ({ kind })),
    ...[...billMonths].sort().map((month): Step => ({ kind: 'bill', month })),
    ...(whatIf ? [{ kind: 'whatIf', of: whatIf } as const] : []),
  ]);
}
