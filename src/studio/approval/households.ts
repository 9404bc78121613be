import { addDays, type Day, dayIn } from '../../basics/calendar.js';
import type { Amount } from '../../basics/money.js';
import { canonical } from '../../basics/records.js';
import { withImpliedQuestions } from '../../estimate/implied-questions.js';
import { type Threshold, thresholdsOf } from '../../engine/discount/thresholds.js';
import { nearestTo } from '../../estimate/household-size.js';
import { type Answers, type AnswerValue, DEFAULT_MAX_COUNT } from '../../format/input.js';
import type { BillAmount, Condition, Program } from '../../format/program.js';
import { optionsOf, OTHER, questionOf } from '../../format/questions.js';
import { conditionsIn, isGroup, type Lookup, lookupsIn } from '../../format/walk.js';
import { areaWith, factOf, type PriceBook, tariffsOf } from '../../prices/price-book.js';
import { type Applicant, asAsked, plainAnswers, qualified, READING_DAY, resultFor } from './qualifying.js';
import { sidesOf, stepsOf } from './sides.js';

export interface Household extends Applicant {
  /** Why it is in the table. */
  title: string;
  kwh: Amount;
  amperes: number;
  /** In place of a priced bill, where an edge is in yen. */
  charge?: BillAmount & { amount: Amount };
  /** The answer that it is there to try. */
  about?: string;
}

/** Households that are shown together or not at all, such as the two sides of an edge. */
type Group = Household[];

const MOST_ROWS = 18;

/** The size that is priced follows the size that is answered. */
const withAnswers = (base: Household, answers: Answers): Household => ({
  ...base,
  answers,
  amperes: Number(answers.amperes) || base.amperes,
});

const answering = (base: Household, title: string, id: string, value: AnswerValue): Household => ({
  ...withAnswers(base, { ...base.answers, [id]: value }),
  title,
  about: id,
});

const qualifying = (base: Household, program: Program, route?: number[]): Household =>
  withAnswers(base, qualified(program, base, route).answers);

/** For each bound, the last figure inside it and the first outside. */
const around = <T>(low: T | undefined, high: T | undefined, step: (from: T, by: number) => T): T[][] => [
  ...(low === undefined ? [] : [[low, step(low, -1)]]),
  ...(high === undefined ? [] : [[high, step(high, 1)]]),
];

/** A campaign with no plan condition is for all of the retailer's plans. */
const plansOf = (program: Program, book: PriceBook): (string | number)[] => {
  const question = questionOf(withImpliedQuestions(program, book.slice(0, 1), []), 'plan');
  return question ? optionsOf(question).flatMap(({ value }) => (value === OTHER ? [] : value)) : [];
};

function sized(base: Household, program: Program, title: string, kwh: Amount, amperes: number): Household {
  const question = questionOf(program, 'amperes');
  const sizes = question ? optionsOf(question).flatMap(({ value }) => (typeof value === 'number' ? value : [])) : [];
  const [answer] = nearestTo(amperes, sizes);
  return withAnswers({ ...base, title, kwh, amperes }, answer ? { ...base.answers, amperes: answer } : base.answers);
}

function usualOn(day: Day, program: Program, book: PriceBook): Household {
  const plans = plansOf(program, book);
  const plan = plans.find((one) => tariffsOf(book, one).length > 0) ?? plans[0];
  const area = areaWith(book, 'plans', plan ?? book[0]!.tariffs?.[0]?.plan);
  const prefecture = (area && factOf(book, area, 'prefectures')?.[0]) ?? '東京都';
  const answers = { ...plainAnswers(program, day), plan, prefecture };
  const start = sized(
    { title: '', kwh: '', amperes: 0, answers, day, readingDay: READING_DAY },
    program,
    '標準',
    '300',
    40,
  );
  return qualifying(start, program);
}

function atTest(test: Condition, base: Household, program: Program, title: string): Group[] {
  const each = <T>(pairs: T[][], change: (side: T) => Partial<Household>): Group[] =>
    pairs.map((pair) => pair.map((side) => ({ ...base, title, ...change(side) })));
  switch (test.test) {
    case 'reading-day':
      return each(
        around(test.atLeast, test.atMost, (day, by) => day + by),
        (readingDay) => ({ readingDay }),
      );
    case 'applied-on': {
      const byReading = test.byReadingOf ? around(undefined, dayIn(test.byReadingOf, base.readingDay), addDays) : [];
      return each([...around(test.from, test.to, addDays), ...byReading], (day) => ({ day }));
    }
    case 'by-period-start': {
      const first = resultFor(program, base)?.period?.from;
      return around(undefined, first, addDays).map((pair) =>
        pair.map((day) => answering(base, title, test.answer, day)),
      );
    }
  }
  if (!('answer' in test)) return [];
  return sidesOf(test, program, base).map((pair) => pair.map((value) => answering(base, title, test.answer, value)));
}

function atConditions(conditions: Condition[], usual: Household, program: Program, above: number[] = []): Group[] {
  return conditions.flatMap((test, index) => {
    const route = [...above, index];
    if (isGroup(test)) return atConditions(test.of, usual, program, route);
    if (test.test === 'applied') return [];
    const isEdge = !['is', 'listed', 'one-of'].includes(test.test);
    return atTest(test, qualifying(usual, program, route), program, isEdge ? '条件の境目' : '条件の違い');
  });
}

function atLookup(lookup: Lookup, usual: Household, program: Program): Group[] {
  // The small, usual and large households already differ in amperes.
  if (!('answer' in lookup) || (lookup.by === 'answer' && lookup.answer === 'amperes')) return [];
  const title = 'table' in lookup ? '金額の違い' : '金額の境目';
  return stepsOf(lookup, program, usual).map((values) =>
    values.map((value) => answering(usual, title, lookup.answer, value)),
  );
}

const atThreshold = ({ measure, from }: Threshold, usual: Household): Group =>
  [`${from}`, `${from - 1}`].map((figure) => ({
    ...usual,
    title: '金額の境目',
    ...(measure === 'kwh'
      ? { kwh: figure }
      : { charge: { of: measure.of, withoutTax: measure.withoutTax, amount: figure } }),
  }));

function atDeadline(program: Program, book: PriceBook): Group[] {
  const { to, lateUntil, automatic } = program.window;
  if (automatic || !to) return [];
  const last = { ...usualOn(to, program, book), title: '締切日' };
  const late = (title: string, day: Day): Household => ({ ...last, title, day: addDays(day, 1) });
  return [[last, late('締切の翌日', to)], ...(lateUntil ? [[late('個別判断の期限後', lateUntil)]] : [])];
}

/** One group from each list in turn, so that no kind of edge crowds out the rest. */
const inTurn = (lists: Group[][]): Group[] =>
  [...Array(Math.max(...lists.map(({ length }) => length))).keys()].flatMap((index) =>
    lists.flatMap((list) => list.slice(index, index + 1)),
  );

/** The households to show, the usual one second, and whether some edge found no room. */
export function householdsFor(
  program: Program,
  book: PriceBook,
  today: Day,
): { households: Household[]; isCut: boolean } {
  const { from, to = today } = program.window;
  const usual = usualOn(from <= today && today <= to ? today : from, program, book);
  const sizes = [sized(usual, program, '少なめ', '150', 20), usual, sized(usual, program, '多め', '600', 60)];
  const atWhens = (root: string, title: string): Group[] =>
    conditionsIn(program)
      .flatMap(([path, test]) => (path.startsWith(root) ? atTest(test, usual, program, title) : []))
      // An unlisted plan is a refusal, and has its row among the conditions.
      .map((group) => group.filter(({ answers }) => answers.plan !== OTHER));
  const counted = program.discount.rules.flatMap(({ times }) =>
    times
      ? [1, 10]
          .map((factor) => factor * 2 * Number(usual.answers[times] ?? 1))
          .filter((count) => count <= ((questionOf(program, times) as { max?: number }).max ?? DEFAULT_MAX_COUNT))
          .map((count) => [answering(usual, '金額の違い', times, count)])
      : [],
  );
  const conditions = atConditions(program.conditions, usual, program);
  const deadlines = atDeadline(program, book);
  const edges = conditions.filter(([one]) => one?.title === '条件の境目');
  const others = conditions.filter((group) => !edges.includes(group));
  const amounts = [
    ...thresholdsOf(program).map((threshold) => atThreshold(threshold, usual)),
    ...lookupsIn(program.discount).flatMap((lookup) => atLookup(lookup, usual, program)),
    ...atWhens('discount', '金額の違い'),
    ...counted,
  ];
  const periods = atWhens('periods', '期間の違い');
  const byWeight = [...inTurn([deadlines, edges, amounts, others.slice(0, 1)]), ...inTurn([periods, others.slice(1)])];
  const plans = plansOf(program, book)
    .slice(0, 4)
    .map((plan) => [answering(usual, '別のプラン', 'plan', plan)]);

  const taken = new Map<Household, Household>();
  const seen = new Set<string>();
  const keyOf = (one: Household): string => canonical({ ...one, title: undefined, about: undefined });
  let isCut = false;
  for (const group of [[usual], sizes, ...byWeight, ...plans]) {
    const fresh = group.flatMap((one): [Household, Household][] => {
      // A row lists only how it differs from the usual household, so a changed answer is kept even if it would not be
      // asked.
      const changed = Object.keys(taken.get(usual)?.answers ?? {}).filter(
        (id) => canonical(one.answers[id]) !== canonical(usual.answers[id]),
      );
      const asked = asAsked(program, one, ['plan', 'prefecture', ...changed, ...(one.about ? [one.about] : [])]);
      return asked && !seen.has(keyOf({ ...one, ...asked })) && (one === usual || keyOf(one) !== keyOf(usual))
        ? [[one, { ...one, ...asked }]]
        : [];
    });
    if (taken.size + fresh.length > MOST_ROWS) isCut ||= !plans.includes(group);
    else
      for (const [one, asked] of fresh) {
        taken.set(one, asked);
        seen.add(keyOf(asked));
      }
  }
  return {
    households: [[sizes], deadlines, edges, others, amounts, periods, plans]
      .flat(2)
      .flatMap((one) => taken.get(one) ?? []),
    isCut,
  };
}
