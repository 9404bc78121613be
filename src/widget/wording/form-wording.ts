import type { Day } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { formatMonth } from '../../basics/language.js';
import { sizeText } from '../../billing/usage/priced-use.js';
import type { WhatIf } from '../../billing/what-if.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import type { BillSpot, Program, Question } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import type { Assessment } from '../../interview/assess.js';
import type { Form, ShownField } from '../../interview/form.js';
import type { SizeUnit, Step } from '../../interview/step.js';
import type { Strings } from './ja.js';
import type { Wording } from './wording.js';

export interface Choice {
  text: string;
  label: string;
  hint?: string;
}

export interface FieldWords {
  /** Without one, the form's title names the field. */
  label?: string;
  hint?: string;
  unit?: string;
  choices?: Choice[];
}

export type WordedField = ShownField & FieldWords;

/** A form with its words. */
export interface WordedForm extends Form {
  title: string;
  hint?: string;
  onBill?: BillSpot;
  foldedTitle?: string;
  fields: WordedField[];
}

type FormWords = Pick<WordedForm, 'title' | 'hint' | 'onBill' | 'foldedTitle'> & {
  field?: (field: ShownField) => FieldWords;
};

const labelled = ({ options }: ShownField, labelOf: (text: string) => string): Choice[] | undefined =>
  options?.map((text) => ({ text, label: labelOf(text) }));

const yesOrNo = ({ t }: Wording, field: ShownField): Choice[] | undefined =>
  labelled(field, (text) => (text === 'true' ? t.yes : t.no));

const monthWords = (wording: Wording, field: ShownField, label: string): FieldWords => ({
  label,
  choices: labelled(field, wording.billMonth),
});

function questionField(wording: Wording, question: Question, field: ShownField): FieldWords {
  const { t, say } = wording;
  if (question.type === 'birth-dates') return { label: t.person(Number(field.name) + 1) };
  if (field.name !== question.id)
    return { choices: labelled(field, () => ('none' in question ? say(question.none!) : t.noneOfThese)) };
  if (question.type === 'boolean') return { choices: yesOrNo(wording, field) };
  return {
    choices: labelled(field, (text) => say(optionsOf(question).find(({ value }) => `${value}` === text)!.label)),
  };
}

const questionWords = (wording: Wording, question: Question): FormWords => ({
  title: wording.say(question.label),
  hint: question.hint && wording.say(question.hint),
  onBill: question.onBill,
  field: (field) => questionField(wording, question, field),
});

function sizeWords(field: ShownField): FieldWords {
  const unit = field.name as SizeUnit;
  return { unit: sizeText(unit, '').trim(), choices: labelled(field, (size) => sizeText(unit, size)) };
}

function billWords(wording: Wording, title: string, onBill: BillSpot): FormWords {
  const { t } = wording;
  return {
    title,
    hint: onBill === 'lines' ? t.ask.linesHint : undefined,
    onBill,
    foldedTitle: t.ask.otherLines,
    field(field) {
      const line = field.name as keyof Strings['line'];
      if (field.name === 'month') return monthWords(wording, field, t.ask.billMonth);
      if (field.options)
        return { label: t.ask.fuelIncluded, hint: t.ask.fuelIncludedHint, choices: yesOrNo(wording, field) };
      return { label: t.line[line], hint: (t.lineHint as Partial<Strings['line']>)[line] };
    },
  };
}

function appliedWords({ t, day }: Wording, { program, setup }: Assessment): FormWords {
  const isPast = isWindowPast(program, setup.asOf);
  return {
    title: isPast ? t.ask.appliedOnPast : t.ask.appliedOn,
    hint: (isPast ? t.ask.appliedOnPastHint : t.ask.appliedOnHint)(
      t.fromTo(day(program.window.from), day(program.window.to)),
    ),
    field: (field) => ({ choices: labelled(field, () => t.ask.didNotApply) }),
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

function wordsFor(step: Step, wording: Wording, assessment: Assessment): FormWords {
  const { t, say, language, billMonth } = wording;
  const { ask } = t;
  const { program, actual } = assessment;
  switch (step.kind) {
    case 'answer':
      return questionWords(wording, questionOf(program, step.id)!);
    case 'size': {
      const question = step.unit === 'amperes' && questionOf(program, step.unit);
      if (question) return questionWords(wording, question);
      return { title: step.unit === 'amperes' ? ask.amperes : ask.size, onBill: 'contract', field: sizeWords };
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
    case 'way':
      return {
        title: ask.way,
        hint: actual.ways.includes('household') ? undefined : ask.noTariff,
        field: () => ({ choices: actual.ways.map((text) => ({ text, label: t.way[text], hint: t.wayHint[text] })) }),
      };
    case 'people':
      return {
        title: ask.people,
        field: (field) => ({
          choices: labelled(field, (text) => t.people(Number(text), text === field.options!.at(-1))),
        }),
      };
    case 'kwh':
      return {
        title: ask.kwh,
        hint: ask.kwhHint,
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
          label: say(actual.tariff?.energy?.bands?.find(({ id }) => id === name)?.label ?? name),
        }),
      };
    case 'total':
      return billWords(wording, ask.total, 'total');
    case 'lines':
    case 'typicalBill':
      return billWords(wording, ask.lines, 'lines');
    case 'bill':
      return billWords(wording, ask.linesOf(billMonth(step.month)), 'lines');
    case 'check':
      return {
        title: t.section.check,
        field: (field) => (field.options ? monthWords(wording, field, ask.billMonth) : { label: t.check.printed }),
      };
    case 'whatIf':
      return { title: t.whatIf.kind[step.of], field: (field) => whatIfField(wording, step.of, field, program) };
  }
}

function unitOf({ type }: ShownField, { t }: Wording): string | undefined {
  if (type === 'kwh') return 'kWh';
  if (type === 'unit-price') return `${t.yenUnit}/kWh`;
  return /yen|deduction|signed/.test(type) ? t.yenUnit : undefined;
}

export function worded(form: Form, wording: Wording, assessment: Assessment): WordedForm {
  const { field: wordsOf, ...words } = wordsFor(form.step, wording, assessment);
  return {
    ...form,
    ...words,
    fields: form.fields.map((field) => ({ ...field, unit: unitOf(field, wording), ...wordsOf?.(field) })),
  };
}

export const titleOf = (step: Step, wording: Wording, assessment: Assessment): string =>
  wordsFor(step, wording, assessment).title;

function valueInWords({ type, value, choices, unit }: WordedField, { t, day }: Wording): string {
  if (type === 'date') return day(value as Day);
  if (!choices) return t.withUnit(withCommas(`${value}`), unit ?? '');
  const picks = [value].flat().map(String);
  return picks
    .map((pick) => choices.find(({ text }) => text === pick)?.label ?? t.withUnit(pick, unit ?? ''))
    .join(t.comma);
}

/** A form's answer in one line. */
export const summaryOf = ({ fields }: WordedForm, wording: Wording): string =>
  fields
    .filter(({ value }) => value !== undefined)
    .map((field) => `${field.label ?? ''} ${valueInWords(field, wording)}`.trim())
    .join(wording.t.comma);
