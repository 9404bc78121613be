import { notAfterWindow, phaseOf, yearOfWindow } from '../../engine/eligibility/phase.js';
import type { BillSpot, Question } from '../../format/program.js';
import { labelsOf } from '../../format/questions.js';
import type { Assessment } from '../../interview/assess.js';
import type { ShownField } from '../../interview/form.js';
import { NONE_FIELD } from '../../interview/steps/answers.js';
import { CASE_FIELD, type CaseOption, caseOptions } from '../../interview/steps/cases.js';
import { OTHER_RETAILER } from '../../interview/steps/switching.js';
import type { Markup } from '../view.js';
import { ageHint, caseLabel, isOfChildren, peopleQuestion } from './case-wording.js';
import type { Wording } from './wording.js';

export interface Choice {
  text: string;
  label: string;
  hint?: string;
  picture?: Markup;
}

export interface FieldWords {
  /** Without one, the form's title names the field. */
  label?: string;
  hint?: string;
  unit?: string;
  choices?: Choice[];
}

export interface FormWords {
  title: string;
  hint?: string;
  onBill?: BillSpot;
  foldedTitle?: string;
  /** In place of わからない. */
  skipLabel?: string;
  field?: (field: ShownField) => FieldWords;
}

export const labelled = ({ options }: ShownField, labelOf: (text: string) => string): Choice[] | undefined =>
  options?.map((text) => ({ text, label: labelOf(text) }));

export const yesOrNo = ({ t }: Wording, field: ShownField): Choice[] | undefined =>
  labelled(field, (text) => (text === 'true' ? t.yes : t.no));

const optionLabel = ({ t, say }: Wording, question: Question, text: string): string =>
  question.id === 'plan' && text === OTHER_RETAILER ? t.ask.otherRetailer : say(labelsOf(question, text)[0]!);

/** A field of a question that is asked in full. */
export function questionField(wording: Wording, question: Question, field: ShownField): FieldWords {
  const { t, say } = wording;
  if (question.type === 'birth-dates') return { label: t.person(Number(field.name) + 1) };
  if ('byBill' in question && question.byBill)
    return field.folded ? { label: wording.billMonth(field.name) } : { hint: t.ask.inAllHint };
  if (field.name === NONE_FIELD) {
    const none = 'none' in question && question.none ? say(question.none) : t.noneOfThese;
    const isGate = field.options!.length > 1;
    return { choices: labelled(field, (text) => (isGate ? t.gate[text as 'none' | 'some'] : none)) };
  }
  if (question.type === 'boolean') return { choices: yesOrNo(wording, field) };
  return {
    hint: question.type === 'choices' ? t.pickAll : undefined,
    choices: labelled(field, (text) => optionLabel(wording, question, text)),
  };
}

/** One of the program's own questions. */
export function questionWords(
  wording: Wording,
  question: Question,
  { setup, household }: Pick<Assessment, 'setup' | 'household'>,
): FormWords {
  const { t, say } = wording;
  const { program } = setup;
  const cases = caseOptions(question, setup, household.input.answers);
  const undecided = 'undecided' in question ? question.undecided : undefined;
  const caseField = (field: ShownField, options: CaseOption[]): FieldWords => ({
    choices: field.options!.map((text) => {
      // The text for "none of these" also names what other programs have ruled out, so it is known by being last.
      const option =
        options.find((one) => one.text === text) ?? (text === field.options!.at(-1) ? options.at(-1) : undefined);
      if (!option) return { text, label: optionLabel(wording, question, text) };
      return {
        text,
        label: caseLabel(wording, question, option, options),
        hint: ageHint(wording, option, options, notAfterWindow(program, setup.asOf)),
      };
    }),
  });
  const ofPeople = cases && peopleQuestion(wording, question, cases);
  const words: FormWords = {
    title: ofPeople ?? say(question.label),
    hint: ofPeople
      ? isOfChildren(question)
        ? undefined
        : t.cases.includingYou
      : question.hint
        ? say(question.hint)
        : question.id === 'amperes'
          ? t.ask.amperesHint
          : undefined,
    // What is yet to be chosen is on no bill.
    onBill: undecided ? undefined : question.onBill,
    foldedTitle:
      'byBill' in question
        ? t.ask.byBill
        : t.ask.inFull[question.type === 'birth-dates' || question.type === 'date' ? question.type : 'number'],
    skipLabel: undecided && say(undecided),
    field: (field) =>
      cases && field.name === CASE_FIELD ? caseField(field, cases) : questionField(wording, question, field),
  };
  if (question.id !== 'plan' || phaseOf(program, setup.asOf) !== 'ended') return words;
  const title = (undecided ? t.ask.planChosenThen : t.ask.planThen)(yearOfWindow(program.window));
  return { ...words, title, hint: undefined, skipLabel: undefined };
}
