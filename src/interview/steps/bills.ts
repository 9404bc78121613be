import { type Month, monthOf } from '../../basics/calendar.js';
import { refuse } from '../../basics/input-error.js';
import { type Amount, exact } from '../../basics/money.js';
import { patched } from '../../basics/records.js';
import { leavesBillAlone } from '../../engine/discount/payouts.js';
import { needsKwh, needsLines } from '../../estimate/use/ways.js';
import { type Bill, isDeductedLine, isSignedLine } from '../../format/bill.js';
import { wholeKwh } from '../../home/household-use.js';
import { billFromLines, billFromTotal } from '../../home/printed-bill.js';
import type { BillTotal, PrintedBill } from '../../home/usage.js';
import type { Values } from '../state/state.js';
import { demand, type Field, pickField, type Situation, type StepRule, withInput, withUsage } from './rule.js';
import { billMonthField } from './usage.js';

const TYPES: Record<string, Field['type']> = {
  kwh: 'kwh',
  night: 'kwh',
  fuelUnitPrice: 'unit-price',
  discount: 'deduction',
};

export const lineField = (name: string, more?: Partial<Field>): Field => ({
  name,
  type: TYPES[name] ?? (isSignedLine(name) ? 'signed' : isDeductedLine(name) ? 'deduction' : 'yen'),
  ...more,
});

const foldedLines = (...names: string[]): Field[] => names.map((name) => lineField(name, { folded: true }));

/** The months whose bill has been issued and would hold the discount as a line. */
export function discountedSoFar({ setup: { program, asOf }, household, actual }: Situation): Month[] {
  const { phase, appliedOn, possibleMonths } = actual.result;
  const now = monthOf(asOf);
  // This month's bill may have come before they applied or joined.
  const isNew =
    phase === 'open' &&
    (household.usage?.switching?.isFromElsewhere || (!program.window.automatic && monthOf(appliedOn) >= now));
  return leavesBillAlone({ ...program.discount, reward: actual.reward })
    ? []
    : possibleMonths.filter((month) => (isNew ? month < now : month <= now));
}

function shareAtNight(night: Amount, kwh: Amount): Amount {
  if (exact(night).gt(kwh))
    refuse('night', 'This is more than the whole bill’s usage', '全体の使用量より多くなっています');
  return exact(night).isZero() ? '0' : exact(night).div(kwh).toDecimalPlaces(6).toFixed();
}

/** The one form for a bill. A discounted month's total is what was paid, so its discount line is asked too. */
export const totalRule: StepRule = {
  fields(situation, held) {
    const discounted = discountedSoFar(situation);
    const isDiscounted = discounted.includes(held.month as Month);
    return [
      billMonthField(situation, held),
      lineField('total', { required: true }),
      lineField('kwh', { required: true }),
      lineField('discount', {
        required: isDiscounted,
        folded: !isDiscounted && (Boolean(held.month) || discounted.length === 0),
      }),
      ...foldedLines('basic', 'energy', 'energy2', 'energy3'),
      { ...pickField('fuelIncluded', [true, false]), folded: true, required: Boolean(held.energy) },
      ...foldedLines('fuelAdjustment', 'fuelUnitPrice', 'surcharge', 'planDiscount', 'debitDiscount'),
      ...foldedLines('premium', 'otherCharges', 'islandAdjustment', ...(held.night ? ['night'] : [])),
    ];
  },
  apply(household, { night, ...values }, { book }) {
    demand(values, 'month', 'total', 'kwh');
    if (values.energy) demand(values, 'basic');
    const total = printedBill(values) as BillTotal;
    billFromTotal(total, household.input.answers?.plan, book);
    return withUsage(household, { total, ...(night ? { nightShare: shareAtNight(`${night}`, total.kwh) } : {}) });
  },
  stored: ({ usage: { total, nightShare } = {} }) =>
    total &&
    patched<Values>({ ...total }, { night: nightShare && wholeKwh(exact(total.kwh).times(nightShare)).toFixed() }),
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

/** Only a link can bring this form. */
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
