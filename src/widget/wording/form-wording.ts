import { formatMonth } from '../../basics/language.js';
import { isWindowPast, yearOfWindow } from '../../engine/eligibility/phase.js';
import { basicChargeQuestion } from '../../estimate/use/basic-charge.js';
import type { WhatIf } from '../../estimate/what-if.js';
import type { Program } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import { LARGEST_HOUSEHOLD } from '../../home/household-use.js';
import type { Assessment } from '../../interview/assess.js';
import type { Form, ShownField } from '../../interview/form.js';
import type { Step } from '../../interview/state/step.js';
import { bandsIn } from '../../interview/steps/usage.js';
import { sizeKeyOf } from '../../prices/compile.js';
import { planOf } from '../../prices/plans.js';
import { inThePast, isAboutThen } from './back-then.js';
import { billWords, monthWords, sizeWords, unitOf, type WordedForm, yenWords } from './field-wording.js';
import { windowText } from './period-wording.js';
import {
  type FieldWords,
  type FormWords,
  labelled,
  questionField,
  questionWords,
  yesOrNo,
} from './question-wording.js';
import type { Wording } from './wording.js';

function appliedWords(wording: Wording, { program: { window }, program, setup }: Assessment): FormWords {
  const { t } = wording;
  const days = windowText(wording, window);
  if (!isWindowPast(program, setup.asOf)) return { title: t.ask.appliedOn, hint: t.ask.appliedOnHint(days) };
  return {
    title: t.ask.applied(yearOfWindow(window)),
    hint: t.ask.appliedHint(days),
    skipLabel: t.ask.forgot,
    foldedTitle: t.ask.inFull.date,
    field: (field) => ({ choices: yesOrNo(wording, field) }),
  };
}

function whatIfField(wording: Wording, kind: WhatIf['kind'], field: ShownField, program: Program): FieldWords {
  const { whatIf } = wording.t;
  if (kind === 'no-use' || kind === 'month-later') return monthWords(wording, field, whatIf.month);
  const question = questionOf(program, field.name);
  if (!question)
    return field.type === 'date' ? { label: whatIf.on[kind] } : { ...sizeWords(field), label: whatIf.size };
  const label = question.id === 'plan' ? whatIf.plan : question.type === 'yen' ? whatIf.basic : whatIf.size;
  return { ...questionField(wording, question, field), label };
}

export function planName({ say }: Wording, plan: string, { program, setup: { book } }: Assessment): string {
  const listed = optionsOf(questionOf(program, 'plan')!).find(({ value }) => value === plan);
  return say(listed?.label ?? planOf(book, plan).name ?? plan);
}

const hasAmperes = ({ program, actual: { tariff } }: Assessment): boolean =>
  Boolean(questionOf(program, 'amperes') ?? (tariff && sizeKeyOf(tariff) === 'amperes'));

function wordsFor(step: Step, wording: Wording, assessment: Assessment): FormWords {
  const { t, say, language, billMonth } = wording;
  const { ask } = t;
  const { program, actual } = assessment;
  switch (step.kind) {
    case 'answer':
      return questionWords(wording, questionOf(program, step.id)!, assessment);
    case 'size': {
      const question = step.unit === 'amperes' && questionOf(program, step.unit);
      if (question) return questionWords(wording, question, assessment);
      const [title, hint] = step.unit === 'amperes' ? [ask.amperes, ask.amperesHint] : [ask.size, ask.sizeHint];
      return {
        title,
        hint,
        onBill: 'contract',
        foldedTitle: ask.inFull.number,
        field: (field) => sizeWords(field, step.unit),
      };
    }
    case 'applied':
      return appliedWords(wording, assessment);
    case 'day':
      return { title: t.staff.day, field: () => ({ label: t.staff.day }) };
    case 'readingDay':
      return { title: ask.readingDay, hint: ask.readingDayHint, onBill: 'reading', field: () => ({ unit: t.dayUnit }) };
    case 'readings':
      return {
        title: ask.readings,
        hint: ask.readingsHint,
        field: ({ name }) => ({ label: formatMonth(name, language) }),
      };
    case 'agreedBills':
      return {
        title: ask.agreed,
        hint: ask.agreedHint,
        field: (field) => monthWords(wording, field, field.name === 'first' ? ask.firstBill : ask.lastBill),
      };
    case 'yen':
      return yenWords(wording, step.season);
    case 'newPlan':
      return {
        title: ask.newPlan,
        skipLabel: ask.undecided,
        field: (field) => ({ choices: labelled(field, (plan) => planName(wording, plan, assessment)) }),
      };
    case 'people':
      return {
        title: ask.people,
        field: (field) => ({
          choices: labelled(field, (text) => t.people(Number(text), Number(text) === LARGEST_HOUSEHOLD)),
        }),
      };
    case 'kwh':
      return {
        title: ask.kwh,
        onBill: 'kwh',
        foldedTitle: ask.kwhByMonth,
        field: (field) =>
          field.options
            ? monthWords(wording, field, ask.billMonth)
            : { label: field.folded ? billMonth(field.name) : t.line.kwh },
      };
    case 'bands':
      return {
        title: ask.bands,
        hint: ask.bandsHint,
        field: ({ name }) => ({
          label: say(bandsIn(actual.tariff).find(({ id }) => id === name)?.label ?? name),
        }),
      };
    case 'total':
      return billWords(wording, ask.total, 'total');
    case 'lines':
    case 'typicalBill':
      return billWords(wording, ask.lines, 'lines');
    case 'bill':
      return billWords(wording, ask.linesOf(billMonth(step.month)), 'lines');
    case 'switching':
      return { title: ask.presentPlan };
    case 'allElectric':
    case 'ticks':
      return { title: ask.allElectric, field: (field) => ({ choices: yesOrNo(wording, field) }) };
    case 'whatIf':
      return {
        title: step.of === 'contract-change' && !hasAmperes(assessment) ? t.whatIf.changePlan : t.whatIf.kind[step.of],
        field: (field) => whatIfField(wording, step.of, field, program),
      };
  }
}

function wordsInTense(step: Step, wording: Wording, assessment: Assessment): FormWords {
  const words = wordsFor(step, wording, assessment);
  return isAboutThen(step, assessment) ? inThePast(wording, step, words, assessment.program) : words;
}

export function worded(form: Form, wording: Wording, assessment: Assessment): WordedForm {
  const { field: wordsOf, ...words } = wordsInTense(form.step, wording, assessment);
  return {
    ...form,
    ...words,
    fields: form.fields.map((field) => ({ ...field, unit: unitOf(field, wording), ...wordsOf?.(field) })),
  };
}

export const titleOf = (step: Step, wording: Wording, assessment: Assessment): string =>
  wordsInTense(step, wording, assessment).title;

/** The words of a link that offers to sharpen the result with this step. */
export function sharpenText(wording: Wording, step: Step, assessment: Assessment): string {
  const { sharpen } = wording.t;
  if (step.kind === 'size') return sharpen[step.unit === 'amperes' ? 'amperes' : 'size'];
  if (step.kind === 'total' || step.kind === 'lines') return sharpen.bill;
  if (step.kind === 'bands' || step.kind === 'readingDay') return sharpen[step.kind];
  return step.kind === 'answer' && step.id === basicChargeQuestion(assessment.program)?.id
    ? sharpen.basic
    : titleOf(step, wording, assessment);
}
