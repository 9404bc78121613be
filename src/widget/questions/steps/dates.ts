import { addMonths, type Month, monthOf, monthsFrom } from '../../../engine/calendar.js';
import { formatMonth } from '../../../engine/text.js';
import type { Assessment } from '../../assess.js';
import type { View } from '../../view.js';
import type { Field } from '../field.js';
import { type Form, unlessEmpty, withInput } from '../form.js';

export const monthField = (view: View, name: string, label: string, months: Month[]): Field => ({
  name,
  label,
  type: 'select',
  required: true,
  choices: months.map((value) => ({ value, label: view.billMonth(value) })),
});

export const readingDayForm = ({ t }: View, { progress }: Assessment): Form => ({
  id: 'readingDay',
  title: t.ask.readingDay,
  hint: t.ask.readingDayHint,
  onBill: 'reading',
  fields: [{ name: 'readingDay', type: 'count', bounds: [1, 31], unit: t.dayUnit }],
  stored: { readingDay: progress.input.readingDay },
  apply: (before, { readingDay }) => withInput(before, { readingDay }),
});

export function readingsForm({ t, language }: View, { progress, actual }: Assessment): Form {
  const { readings = {} } = progress.input;
  const billed = actual.result.possibleMonths;
  const months = new Set([
    ...billed.slice(0, 1).map((first) => addMonths(first, -1)),
    ...billed,
    ...Object.keys(readings),
  ]);
  return {
    id: 'readings',
    title: t.ask.readings,
    hint: t.ask.readingsHint,
    fields: [...months].sort().map((name) => ({ name, type: 'date', label: formatMonth(name, language) })),
    stored: readings,
    apply: (before, values) => withInput(before, { readings: unlessEmpty(values) }),
  };
}

export function agreedBillsForm(view: View, { program, progress, actual }: Assessment): Form {
  const { t } = view;
  const { agreedBills } = progress.input;
  const opens = monthOf(program.window.from);
  const lastDay = actual.result.periods.at(-1)!.to;
  const months = monthsFrom(
    agreedBills && agreedBills.first < opens ? agreedBills.first : opens,
    addMonths(lastDay, 12),
  );
  return {
    id: 'agreedBills',
    title: t.ask.agreed,
    hint: t.ask.agreedHint,
    fields: [monthField(view, 'first', t.ask.firstBill, months), monthField(view, 'last', t.ask.lastBill, months)],
    stored: { ...agreedBills },
    apply: (before, values) => withInput(before, { agreedBills: unlessEmpty(values) }),
  };
}
