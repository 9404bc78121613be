import { remembering } from '../basics/records.js';
import type { Condition, Discount, Program, Question, Rule, Value } from './program.js';

export type Placed<T> = [path: string, item: T];

const placed = <T>(path: string, items: readonly T[] = []): Placed<T>[] =>
  items.map((item, index) => [`${path}.${index}`, item]);

export type Group = Extract<Condition, { test: 'all' | 'any' }>;

export const isGroup = (condition: Condition): condition is Group =>
  condition.test === 'all' || condition.test === 'any';

export const partsOf = (condition: Condition): Condition[] => (isGroup(condition) ? condition.of : []);

export const testsApplication = (condition: Condition): boolean =>
  condition.test === 'applied' || partsOf(condition).some(testsApplication);

/** The ids of the answers that a condition reads. */
export const answersIn = (condition: Condition): string[] =>
  'answer' in condition
    ? [condition.answer, ...('since' in condition ? [condition.since!] : [])]
    : partsOf(condition).flatMap(answersIn);

function withChildren([path, condition]: Placed<Condition | undefined>): Placed<Condition>[] {
  if (!condition) return [];
  return [
    [path, condition],
    ...placed(`${path}.of`, partsOf(condition)).flatMap(withChildren),
    ...withChildren([`${path}.remedyWhen`, condition.remedyWhen]),
  ];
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

/** The amount steps at some figure of the bill. */
export const stepsWithBill = ({ discount }: Program): boolean =>
  looksUpBy(discount, 'kwh', 'amount') || testsIn(discount.rules).some(readsBill);

/** A sum on one bill, or on one a year, and not an amount for every month. */
export const isLump = (rule: Rule): rule is Extract<Rule, { kind: 'once' | 'yearly' }> =>
  rule.kind === 'once' || rule.kind === 'yearly';

export const carriesOver = ({ rules }: Discount): boolean => rules.some((rule) => isLump(rule) && rule.carryOver);

/** What one bill does not take may be taken by a later one. */
export const canWait = (discount: Discount): boolean => carriesOver(discount) || discount.maxTotal !== undefined;

/** The ids of the answers that a rule's amount reads. */
export const answersBehind = (rule: Rule): string[] => [
  ...valuesIn(rule.value).flatMap(([, value]) => (typeof value === 'object' && 'answer' in value ? value.answer : [])),
  ...('of' in rule && 'answer' in rule.of ? [rule.of.answer] : []),
  ...(rule.times ? [rule.times] : []),
];

/** The answers that choose a rule, and those that its amount reads. */
export const answersReadBy = (rule: Rule): string[] => [
  ...(rule.when ? answersIn(rule.when) : []),
  ...answersBehind(rule),
];

/** The ids of the counts that differ on each bill. */
export const countsByBill = remembering((questions: Question[]): string[] =>
  questions.flatMap((question) => ('byBill' in question && question.byBill ? question.id : [])),
);

export const hasCountByBill = ({ questions }: Program): boolean => countsByBill(questions).length > 0;

/** A count that multiplies a rate is among these missing answers. It is not ours to predict. */
export const lacksCount = ({ discount }: Program, open: string[]): boolean =>
  discount.rules.some(({ times }) => open.includes(times!));
