import type { Day } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import type { BillSpot } from '../../format/program.js';
import type { Season } from '../../home/household-use.js';
import type { Form, ShownField } from '../../interview/form.js';
import type { SizeUnit } from '../../interview/state/step.js';
import { NONE_FIELD } from '../../interview/steps/answers.js';
import { USUAL_BILLS } from '../../interview/steps/usage.js';
import type { Strings } from './ja.js';
import { type FieldWords, type FormWords, labelled, yesOrNo } from './question-wording.js';
import type { Wording } from './wording.js';

export type WordedField = ShownField & FieldWords;

/** A form with its words. */
export interface WordedForm extends Form, Omit<FormWords, 'field'> {
  fields: WordedField[];
}

export const monthWords = (wording: Wording, field: ShownField, label: string): FieldWords => ({
  label,
  choices: labelled(field, wording.billMonth),
});

const SIZE_UNITS = { amperes: 'A', kva: 'kVA', kw: 'kW' };

export function sizeWords(field: ShownField, unit = field.name as SizeUnit): FieldWords {
  return { unit: SIZE_UNITS[unit], choices: labelled(field, (size) => `${size} ${SIZE_UNITS[unit]}`) };
}

export function billWords(wording: Wording, title: string, onBill: BillSpot): FormWords {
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

export function yenWords(wording: Wording, season?: Season): FormWords {
  const { t } = wording;
  const labelOf = (amount: string): string =>
    amount === USUAL_BILLS[0]
      ? t.ask.under(t.yen('5,000'))
      : amount === USUAL_BILLS.at(-1)
        ? t.ask.over(t.yen('30,000'))
        : t.yen(withCommas(amount));
  return {
    title: t.ask.yen(season),
    hint: t.ask.yenHint(season),
    foldedTitle: t.ask.inFull.yen,
    field(field) {
      if (field.name === 'month') return monthWords(wording, field, t.ask.billMonth);
      return field.options ? { choices: labelled(field, labelOf) } : { label: t.ask.yenAmount };
    },
  };
}

export function unitOf({ type }: ShownField, { t }: Wording): string | undefined {
  if (type === 'kwh') return 'kWh';
  if (type === 'unit-price') return `${t.yenUnit}/kWh`;
  return /yen|deduction|signed/.test(type) ? t.yenUnit : undefined;
}

function valueInWords({ type, value, choices, unit }: WordedField, { t, day }: Wording): string {
  if (type === 'date') return day(value as Day);
  if (!choices) return t.withUnit(withCommas(`${value}`), unit ?? '');
  const picks = [value].flat().map(String);
  return picks
    .map((pick) => choices.find(({ text }) => text === pick)?.label ?? t.withUnit(pick, unit ?? ''))
    .join(t.comma);
}

/** A form's answer in one line. */
export const summaryOf = ({ title, fields }: WordedForm, wording: Wording): string =>
  fields
    // A yes to "do you have any?" goes without saying beside the list.
    .filter(({ name, value }) => value !== undefined && !(name === NONE_FIELD && value === 'some'))
    .map((field) =>
      `${field.label === title || field.name === 'month' ? '' : (field.label ?? '')} ${valueInWords(field, wording)}`.trim(),
    )
    .join(wording.t.comma);
