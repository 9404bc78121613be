import type { Month } from '../../basics/calendar.js';
import type { WhatIf } from '../../estimate/what-if.js';
import type { Season } from '../../home/household-use.js';
import type { Way } from '../../home/usage.js';
import type { ContractSize } from '../../prices/metered-use.js';

export type SizeUnit = keyof ContractSize;

/** One thing that a customer can be asked, or can choose to tell. */
export type Step =
  | { kind: 'day' | 'applied' | 'readingDay' | 'readings' | 'agreedBills' }
  | { kind: 'people' | 'kwh' | 'total' | 'lines' | 'bands' | 'typicalBill' | 'newPlan' }
  /** The present plan. */
  | { kind: 'switching' }
  /** `ticks` is the quote's one screen of yes-or-no questions. Each tick is an answer to its own step. */
  | { kind: 'allElectric' | 'ticks' }
  /** With no season, the mean over a year. */
  | { kind: 'yen'; season?: Season }
  /** One of the program's own questions. */
  | { kind: 'answer'; id: string }
  | { kind: 'size'; unit: SizeUnit }
  /** That month's own bill. */
  | { kind: 'bill'; month: Month }
  | { kind: 'whatIf'; of: WhatIf['kind'] };

/** A step's name in the state, in the ids of its fields and in a link's `skipped`. Nothing takes it apart again. */
export function keyOf(step: Step): string {
  switch (step.kind) {
    case 'answer':
      return `answers.${step.id}`;
    case 'applied':
      return 'answers.appliedOn';
    case 'size':
      return `size.${step.unit}`;
    case 'bill':
      return `lines.${step.month}`;
    case 'whatIf':
      return `what-if.${step.of}`;
    default:
      return step.kind;
  }
}

const WAY_STEPS = { household: 'people', yen: 'yen', kwh: 'kwh', total: 'total', lines: 'lines' } as const;

/** The step that a way of estimating cannot do without. Its kind is also its key in a household's usage. */
export const stepOfWay = (way: Way): { kind: (typeof WAY_STEPS)[Way] } => ({ kind: WAY_STEPS[way] });

export const isSameStep = (a: Step, b: Step | undefined): boolean => b !== undefined && keyOf(a) === keyOf(b);

export const withoutRepeatedSteps = (steps: Step[]): Step[] => [
  ...new Map(steps.map((step) => [keyOf(step), step])).values(),
];
