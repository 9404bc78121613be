import { addMonths, dayIn, monthOf, monthsFrom } from '../../basics/calendar.js';
import { inOrder } from '../../basics/checks.js';
import { refuseAny } from '../../basics/input-error.js';
import { checkReadings } from '../../basics/reading-days.js';
import type { MonthRange } from '../../basics/value-schemas.js';
import { demand, monthField, single, type StepRule, withInput } from './rule.js';

/** It is read before the household is, by `dayFor`. */
export const dayRule: StepRule = {
  fields: ({ setup }) => [{ name: 'day', type: 'date', example: setup.program.window.from }],
  apply: (household) => household,
  stored: () => undefined,
};

export const readingDayRule: StepRule = {
  fields: () => [{ name: 'readingDay', type: 'count', bounds: [1, 31] }],
  apply: (household, { readingDay }) => withInput(household, { readingDay }),
  stored: ({ input }) => single('readingDay', input.readingDay),
};

export const readingsRule: StepRule = {
  fields({ actual }, held) {
    const billed = actual.result.possibleMonths;
    const months = new Set([
      ...billed.slice(0, 1).map((first) => addMonths(first, -1)),
      ...billed,
      ...Object.keys(held),
    ]);
    return [...months].sort().map((name) => ({ name, type: 'date', near: dayIn(name, 15) }));
  },
  apply(household, readings) {
    const changed = withInput(household, { readings });
    checkReadings(changed.input);
    return changed;
  },
  stored: ({ input }) => input.readings,
};

export const agreedBillsRule: StepRule = {
  fields({ setup: { program }, actual }, held) {
    const months = monthsFrom(monthOf(program.window.from), addMonths(actual.result.periods.at(-1)!.to, 12));
    return ['first', 'last'].map((name) => monthField(name, months, held));
  },
  apply(household, values) {
    demand(values, 'first', 'last');
    const { first, last } = values as unknown as MonthRange;
    refuseAny(inOrder('last', first, last));
    return withInput(household, { agreedBills: { first, last } });
  },
  stored: ({ input }) => input.agreedBills && { ...input.agreedBills },
};
