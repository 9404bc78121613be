import { remembering } from '../basics/records.js';
import type { Condition, Discount, Program, Value } from './program.js';

export type Placed<T> = [path: string, item: T];

const placed = <T>(path: string, items: readonly T[] = []): Placed<T>[] =>
  items.map((item, index) => [`${path}.${index}`, item]);

export type Group = Extract<Condition, { test: 'all' | 'any' }>;

export const isGroup = (condition: Condition): condition is Group =>
  condition.test === 'all' || condition.test === 'any';

export const partsOf = (condition: Condition): Condition[] => (isGroup(condition) ? condition.of : []);

/** The ids of the answers that a condition reads. */
export const answersIn = (condition: Condition): string[] =>
  'answer' in condition
    ? [condition.answer, ...('since' in condition ? [condition.since!] : [])]
    : partsOf(condition).flatMap(answersIn);

function withChildren([path, condition]: Placed<Condition | undefined>): Placed<Condition>[] {
  if (!condition) return [];
  return [[path, condition], ...placed(`${path}.of`, partsOf(condition)).flatMap(withChildren)];
}

/** Every condition and every `when`, at any depth. */
export const conditionsIn = remembering((program: Program): Placed<Condition>[] => {
  const guarded = [
    ...placed('periods', program.periods),
    ...program.periods.map((period, index): Placed<{ when?: Condition } | undefined> => [
      `periods.${index}.after`,
      'after' in period ? period.after : undefined,
    ]),
    ...placed('discount.rules', program.discount.rules),
    ...(['papers', 'notes', 'assumptions'] as const).flatMap((key) => placed(key, program[key])),
  ];
  return [
    ...placed('conditions', program.conditions).flatMap(withChildren),
    ...placed('questions', program.questions).flatMap(([path, question]) =>
      withChildren([`${path}.newSupplyWhen`, 'newSupplyWhen' in question ? question.newSupplyWhen : undefined]),
    ),
    ...guarded.flatMap(([path, item]) => withChildren([`${path}.when`, item?.when])),
  ];
});

/** A value and all the values in its tables and bands. */
export function valuesIn(value: Value | undefined, path = ''): Placed<Value>[] {
  if (value === undefined) return [];
  if (typeof value === 'string') return [[path, value]];
  const inner =
    'bands' in value
      ? value.bands.flatMap((band, index) => valuesIn(band.value, `${path}.bands.${index}.value`))
      : [
          ...Object.entries(value.table).flatMap(([key, entry]) => valuesIn(entry, `${path}.table.${key}`)),
          ...valuesIn(value.otherwise, `${path}.otherwise`),
        ];
  return [[path, value], ...inner];
}

export type Lookup = Exclude<Value, string>;

/** Every table and set of bands in the rules, at any depth. */
export const lookupsIn = remembering(({ rules }: Discount): Lookup[] =>
  rules.flatMap((rule) => valuesIn(rule.value)).flatMap(([, value]) => (typeof value === 'object' ? value : [])),
);

export const looksUpBy = (discount: Discount, ...keys: Lookup['by'][]): boolean =>
  lookupsIn(discount).some(({ by }) => keys.includes(by));

/** Every test in these items' `when`, at any depth. */
export const testsIn = remembering((items: readonly { when?: Condition }[]): Condition[] =>
  items.flatMap(({ when }) => withChildren(['', when])).map(([, test]) => test),
);

export const readsCalendar = (test: Condition): boolean => test.test === 'reading-day' || 'byReadingOf' in test;

export const readsBill = ({ test }: Condition): boolean => test === 'bill-amount' || test === 'bill-kwh';
