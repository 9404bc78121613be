import { phaseOf } from '../../engine/eligibility/phase.js';
import type { Program } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { answersIn } from '../../format/walk.js';
import type { Assessment } from '../../interview/assess.js';
import type { Step } from '../../interview/state/step.js';
import type { FormWords } from './question-wording.js';
import type { Wording } from './wording.js';

/** The steps that ask how things are, and so for an ended program how they were. */
const PAST_KINDS: Step['kind'][] = ['answer', 'size', 'yen', 'people', 'readingDay'];

/** While the discount may still be running, only what was judged once, on applying, is asked about then. */
export function isAboutThen(step: Step, { program, setup, household }: Assessment): boolean {
  if (phaseOf(program, setup.asOf) === 'ended') return PAST_KINDS.includes(step.kind);
  return (
    Boolean(household.applied) &&
    step.kind === 'answer' &&
    step.id !== 'plan' &&
    questionOf(program, step.id)?.type !== 'date' &&
    program.conditions.some((condition) => !condition.ongoing && answersIn(condition).includes(step.id))
  );
}

/** A form's words, put about the time of the campaign. A plan's name is never reworded. */
export function inThePast({ t }: Wording, step: Step, words: FormWords, program: Program): FormWords {
  const { question, hint, choice, option } = t.inThePast;
  const isOfPlan = step.kind === 'answer' && step.id === 'plan';
  const reword = step.kind === 'answer' && questionOf(program, step.id)?.type === 'choice' ? option : choice;
  return {
    ...words,
    title: question(words.title),
    hint: words.hint && hint(words.hint),
    field(field) {
      const own = words.field?.(field) ?? {};
      if (!own.choices || isOfPlan) return own;
      return { ...own, choices: own.choices.map((one) => ({ ...one, label: reword(one.label) })) };
    },
  };
}
