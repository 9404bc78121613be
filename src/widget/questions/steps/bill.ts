import { fuelFor, surchargeFor } from '../../../billing/price-book.js';
import type { PrintedBill } from '../../../billing/usage.js';
import { needsKwh, needsLines } from '../../../billing/ways.js';
import { isDeductedLine, isSignedLine } from '../../../engine/bill.js';
import type { Month } from '../../../engine/calendar.js';
import type { Assessment } from '../../assess.js';
import type { Strings } from '../../strings/ja.js';
import type { View } from '../../view.js';
import type { Field } from '../field.js';
import { type Form, patched, unlessEmpty, withInput, withUsage } from '../form.js';
import { yesOrNo } from './answers.js';
import { billMonthField } from './usage.js';

type Line = keyof Strings['line'];

function lineField({ t }: View, name: Line, more?: Partial<Field>): Field {
  const types: Partial<Record<Line, Field['type']>> = {
    kwh: 'kwh',
    fuelUnitPrice: 'unit-price',
    discount: 'deduction',
  };
  const type = types[name] ?? (isSignedLine(name) ? 'signed' : isDeductedLine(name) ? 'deduction' : 'yen');
  return { name, type, label: t.line[name], hint: (t.lineHint as Partial<Strings['line']>)[name], ...more };
}

const foldedLines = (view: View, ...names: Line[]): Field[] =>
  names.map((name) => lineField(view, name, { folded: true }));

export function totalForm(view: View, assessment: Assessment): Form {
  const { t } = view;
  const { progress, visit, setup } = assessment;
  const stored = progress.usage?.total;
  const month = visit.drafts.get('total')?.month ?? stored?.month;
  const knowsFuel = !month || Boolean(fuelFor(setup.book, progress.input.answers?.plan, month));
  const knowsSurcharge = !month || Boolean(surchargeFor(setup.book, month));
  return {
    id: 'total',
    title: t.ask.total,
    onBill: 'total',
    foldedTitle: t.ask.otherLines,
    fields: [
      billMonthField(view, assessment, stored?.month),
      lineField(view, 'total', { required: true }),
      lineField(view, 'kwh', { required: true }),
      lineField(view, 'debitDiscount'),
      lineField(view, 'fuelAdjustment', { folded: knowsFuel }),
      lineField(view, 'fuelUnitPrice', { folded: knowsFuel }),
      lineField(view, 'surcharge', { folded: knowsSurcharge }),
      lineField(view, 'discount'),
      ...foldedLines(view, 'planDiscount', 'premium', 'otherCharges', 'islandAdjustment'),
    ],
    stored: { ...stored },
    apply: (before, values) => withUsage(before, { total: unlessEmpty(values) }),
  };
}

/** A bill that a host gave is in the engine's form, so its energy holds no fuel adjustment. */
const asPrinted = (bill: PrintedBill | undefined): PrintedBill | undefined => bill && { ...bill, fuelIncluded: false };

/** The usual bill, or with `month` that month's own. */
export function linesForm(view: View, { program, progress: { input, usage } }: Assessment, month?: Month): Form {
  const { t } = view;
  const required = needsLines(program) || !needsKwh(program);
  const stored = month
    ? (usage?.linesByMonth?.[month] ?? asPrinted(input.bills?.[month]))
    : (usage?.lines ?? asPrinted(input.typicalBill));
  return {
    id: month ? `lines.${month}` : 'lines',
    title: month ? t.ask.linesOf(view.billMonth(month)) : t.ask.lines,
    hint: t.ask.linesHint,
    onBill: 'lines',
    foldedTitle: t.ask.otherLines,
    fields: [
      lineField(view, 'basic', { required }),
      lineField(view, 'energy', { required }),
      lineField(view, 'energy2'),
      lineField(view, 'energy3'),
      {
        name: 'fuelIncluded',
        type: 'choice',
        label: t.ask.fuelIncluded,
        hint: t.ask.fuelIncludedHint,
        choices: yesOrNo(view),
        required,
      },
      lineField(view, 'fuelAdjustment'),
      lineField(view, 'fuelUnitPrice'),
      lineField(view, 'kwh', { required: needsKwh(program) }),
      lineField(view, 'surcharge'),
      lineField(view, 'planDiscount'),
      lineField(view, 'debitDiscount'),
      ...foldedLines(view, 'premium', 'otherCharges', 'islandAdjustment', 'minimumCharge'),
    ],
    stored: { ...stored },
    apply(before, values) {
      const printed = unlessEmpty(values);
      if (!month) return withUsage(withInput(before, { typicalBill: undefined }), { way: 'lines', lines: printed });
      const bills = unlessEmpty(patched(before.input.bills, { [month]: undefined }));
      return withUsage(withInput(before, { bills }), {
        linesByMonth: unlessEmpty(patched(before.usage?.linesByMonth, { [month]: printed })),
      });
    },
  };
}
