import { sizeKeyOf } from '../../../billing/charges.js';
import { LARGEST_HOUSEHOLD } from '../../../billing/household-use.js';
import { sizeText } from '../../../billing/priced-use.js';
import type { Tariff } from '../../../billing/tariff.js';
import { WAYS } from '../../../billing/usage.js';
import { addMonths, earlier, type Month, monthOf, monthsFrom } from '../../../engine/calendar.js';
import { InputError } from '../../../engine/input-error.js';
import type { Assessment } from '../../assess.js';
import type { View } from '../../view.js';
import type { Field } from '../field.js';
import { type Form, required, unlessEmpty, withSkipped, withUsage } from '../form.js';
import { monthField } from './dates.js';

const MONTHS_OF_OLD_BILLS = 14;

/** The months whose bill a customer may be holding, newest first: recent ones, and those of a discount now past. */
export function billMonthField(view: View, { actual }: Assessment, stored: Month | undefined): Field {
  const now = monthOf(view.asOf);
  const oldest = earlier(now, actual.result.possibleMonths[0] ?? now);
  const months = new Set([
    ...monthsFrom(addMonths(oldest, -MONTHS_OF_OLD_BILLS), now),
    ...actual.result.possibleMonths.slice(0, 12),
    stored ?? now,
  ]);
  return monthField(view, 'month', view.t.ask.billMonth, [...months].sort().reverse());
}

export const wayForm = ({ t }: View, { actual: { ways, way } }: Assessment): Form => ({
  id: 'way',
  title: t.ask.way,
  hint: ways.includes(WAYS[0]) ? undefined : t.ask.noTariff,
  fields: [
    {
      name: 'way',
      type: 'choice',
      choices: ways.map((value) => ({ value, label: t.way[value], hint: t.wayHint[value] })),
    },
  ],
  stored: { way },
  // Choosing a way again asks its question again, even if that was skipped before.
  apply: (before, values) =>
    withSkipped(withUsage(before, { way: values.way }), values.way === 'household' ? 'people' : `${values.way}`, false),
});

export const peopleForm = ({ t }: View, { progress }: Assessment): Form => ({
  id: 'people',
  title: t.ask.people,
  fields: [
    {
      name: 'people',
      type: 'choice',
      choices: Array.from({ length: LARGEST_HOUSEHOLD }, (_, index) => ({
        value: index + 1,
        label: t.people(index + 1, index + 1 === LARGEST_HOUSEHOLD),
      })),
    },
  ],
  stored: { people: progress.usage?.people },
  apply: (before, { people }) => withUsage(before, { people }),
});

export function kwhForm(view: View, assessment: Assessment): Form {
  const { t } = view;
  const { oneMonth, byMonth } = assessment.progress.usage?.kwh ?? {};
  const pasteInto = assessment.actual.result.possibleMonths;
  const monthChoice = { ...billMonthField(view, assessment, oneMonth?.month), required: false };
  return {
    id: 'kwh',
    title: t.ask.kwh,
    hint: t.ask.kwhHint,
    onBill: 'kwh',
    foldedTitle: t.ask.kwhByMonth,
    fields: [
      { name: 'kwh', type: 'kwh', label: t.line.kwh, pasteInto },
      monthChoice,
      ...pasteInto.map((name, index): Field => ({
        name,
        type: 'kwh',
        label: view.billMonth(name),
        folded: true,
        pasteInto: pasteInto.slice(index),
      })),
    ],
    stored: { ...oneMonth, ...byMonth },
    apply(before, { month, kwh, ...months }) {
      const given = unlessEmpty(months);
      if (kwh && !month) throw new InputError([required(monthChoice)]);
      if (month && !kwh && !given) throw new InputError([required({ name: 'kwh' })]);
      return withUsage(before, {
        kwh: kwh || given ? { oneMonth: kwh ? { month, kwh } : undefined, byMonth: given } : undefined,
      });
    },
  };
}

/** Amperes, kVA or kW, whichever the tariff goes by. None for a flat charge. */
export function sizeFields(tariff: Tariff | undefined): Field[] {
  const name = tariff && sizeKeyOf(tariff);
  if (!name) return [];
  if (name !== 'amperes') return [{ name, type: 'number', unit: sizeText(name, '').trim() }];
  const choices = Object.keys(tariff.basic.byAmperes!).map((amperes) => ({
    value: Number(amperes),
    label: sizeText(name, amperes),
  }));
  return [{ name, type: 'choice', choices }];
}

export function sizeForm({ t }: View, { progress, actual }: Assessment): Form {
  const fields = sizeFields(actual.tariff);
  const { amperes, ...size } = progress.usage?.size ?? {};
  return {
    id: 'size',
    title: fields[0]?.choices ? t.ask.amperes : t.ask.size,
    onBill: 'contract',
    fields,
    // After a change of plan, the old current may not be on offer.
    stored: { ...size, amperes: actual.tariff?.basic.byAmperes?.[amperes!] && amperes },
    apply: (before, values) => withUsage(before, { size: unlessEmpty(values) }),
  };
}

export const bandsForm = ({ t, say }: View, { progress, actual }: Assessment): Form => ({
  id: 'bands',
  title: t.ask.bands,
  hint: t.ask.bandsHint,
  fields: (actual.tariff?.energy?.bands ?? []).map(({ id, label }) => ({
    name: id,
    type: 'number',
    label: say(label),
    required: true,
  })),
  stored: { ...progress.usage?.bandShares },
  apply: (before, values) => withUsage(before, { bandShares: unlessEmpty(values) }),
});
