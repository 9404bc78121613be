import type { Month } from '../../basics/calendar.js';
import { patched } from '../../basics/records.js';
import { billFromLines, billFromTotal } from '../../estimate/use/printed-bill.js';
import type { BillTotal, PrintedBill } from '../../estimate/use/usage.js';
import { needsKwh, needsLines } from '../../estimate/use/ways.js';
import { type Bill, isDeductedLine, isSignedLine } from '../../format/bill.js';
import type { Values } from '../state/state.js';
import {
  demand,
  type Field,
  monthField,
  pickField,
  type Situation,
  type StepRule,
  withInput,
  withUsage,
} from './rule.js';
import { billMonthField } from './usage.js';

const TYPES: Record<string, Field['type']> = { kwh: 'kwh', fuelUnitPrice: 'unit-price', discount: 'deduction' };

const lineField = (name: string, more?: Partial<Field>): Field => ({
  name,
  type: TYPES[name] ?? (isSignedLine(name) ? 'signed' : isDeductedLine(name) ? 'deduction' : 'yen'),
  ...more,
});

const foldedLines = (...names: string[]): Field[] => names.map((name) => lineField(name, { folded: true }));

export const totalRule: StepRule = {
  fields: (situation, held) => [
    billMonthField(situation, held),
    lineField('total', { required: true }),
    lineField('kwh', { required: true }),
    ...foldedLines('discount', 'debitDiscount', 'fuelAdjustment', 'fuelUnitPrice', 'surcharge'),
    ...foldedLines('planDiscount', 'premium', 'otherCharges', 'islandAdjustment'),
  ],
  apply(household, total, { book }) {
    demand(total, 'month', 'total', 'kwh');
    billFromTotal(total as unknown as BillTotal, household.input.answers?.plan, book);
    return withUsage(household, { total });
  },
  stored: ({ usage }) => usage?.total && { ...usage.total },
};

function linesFields({ setup: { program } }: Situation): Field[] {
  const required = needsLines(program) || !needsKwh(program);
  return [
    lineField('basic', { required }),
    lineField('energy', { required }),
    lineField('energy2'),
    lineField('energy3'),
    { ...pickField('fuelIncluded', [true, false]), required },
    lineField('fuelAdjustment'),
    lineField('fuelUnitPrice'),
    lineField('kwh', { required: needsKwh(program) }),
    lineField('surcharge'),
    lineField('planDiscount'),
    lineField('debitDiscount'),
    ...foldedLines('premium', 'otherCharges', 'islandAdjustment', 'minimumCharge'),
  ];
}

/** Throws where the lines contradict each other. */
function printedBill({ fuelIncluded, ...lines }: Values): PrintedBill {
  const printed = patched<PrintedBill>(lines, {
    fuelIncluded: fuelIncluded === undefined ? undefined : `${fuelIncluded}` === 'true',
  });
  billFromLines(printed);
  return printed;
}

/** A bill that a host gave is in the engine's form, so its energy holds no fuel adjustment. */
const asPrinted = (bill: Bill | undefined): Values | undefined => bill && { ...bill, fuelIncluded: false };

export const linesRule: StepRule = {
  fields: (situation, held) => [billMonthField(situation, held), ...linesFields(situation)],
  apply: (household, values) => withUsage(household, { lines: printedBill(values) }),
  stored: ({ usage }) => usage?.lines && { ...usage.lines },
};

/** The one bill that a host or a sample gives for every month. */
export const typicalBillRule: StepRule = {
  fields: linesFields,
  apply: (household, values) => withInput(household, { typicalBill: billFromLines(printedBill(values)) }),
  stored: ({ input }) => asPrinted(input.typicalBill),
};

export const monthBillRule = (month: Month): StepRule => ({
  fields: linesFields,
  apply: (household, values) =>
    withUsage(household, { linesByMonth: { ...household.usage?.linesByMonth, [month]: printedBill(values) } }),
  stored: ({ input, usage }) => (usage?.linesByMonth?.[month] as Values | undefined) ?? asPrinted(input.bills?.[month]),
});

/** It changes no answer: the result compares its values with the estimate. */
export const checkRule: StepRule = {
  fields: ({ actual }, held) => [
    monthField(
      'month',
      actual.result.months.map(({ month }) => month),
      held,
    ),
    { name: 'printed', type: 'deduction', required: true },
  ],
  apply: (household) => household,
  stored: () => undefined,
};
