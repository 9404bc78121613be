import { remembering } from '../basics/records.js';
import type { Condition, Discount, Program, Value } from './program.js';

export type Placed<T> = [path: string, item: T];

const placed = <T>(path: string, items: readonly T[] = []): Placed<T>[] =>
  items.map((item, index) => [`${path}.${index}`, item]);

function withChildren([path, condition]: Placed<Condition | undefined>): Placed<Condition>[] {
  if (!condition) return [];
  return [[path, condition], ...('of' in condition ? placed(`${path}.of`, condition.of).flatMap(withChildren) : [])];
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

/** Whether any rate, at any depth, is looked up by the bill month or by its kWh. */
export const looksUpBy = ({ rules }: Discount, by: 'month' | 'kwh'): boolean =>
  rules.some((rule) => valuesIn(rule.value).some(([, value]) => typeof value === 'object' && value.by === by));
