import {
  addDays,
  addMonths,
  type Day,
  dayIn,
  dayOfMonth,
  daysBetween,
  earlier,
  isDay,
  later,
} from '../../basics/calendar.js';
import { PREFECTURES } from '../../basics/prefectures.js';
import { canonical } from '../../basics/records.js';
import { type AnswerValue, DEFAULT_MAX_COUNT, MOST_PEOPLE } from '../../format/input.js';
import type { Condition, PeopleFilter, Program, Question, Value } from '../../format/program.js';
import { optionsOf, OTHER } from '../../format/questions.js';
import { answersIn, conditionsIn, lookupsIn } from '../../format/walk.js';
import type { Facts } from './single-condition.js';

/** Answers that a program's rules all treat alike, so that a customer need only say which case is theirs. */
export type AnswerCase = {
  /** One of them, to stand for the rest. */
  value: AnswerValue;
} & (
  | { kind: 'numbers'; from: number; to?: number }
  /** How many people fit any of `who`. */
  | { kind: 'people'; from: number; to?: number; who: PeopleFilter[] }
  | { kind: 'days'; from?: Day; to?: Day }
  | { kind: 'named' }
  /** Whatever the other cases leave out. */
  | { kind: 'rest' }
);

export interface ToldApart {
  cases: AnswerCase[];
  /** There are too many to list, so these are only some of them. */
  isPartial?: boolean;
}

type Known = Pick<Facts, 'answers' | 'appliedOn'>;

const MOST_PICKS_COMBINED = 5;

const named = (value: AnswerValue): AnswerCase => ({ kind: 'named', value });

type AnswerLookup = Extract<Value, { answer: string }>;
type Test = Extract<Condition, { answer: string }>;

function readersOf(program: Program, id: string): { tests: Test[]; lookups: AnswerLookup[] } {
  return {
    tests: conditionsIn(program).flatMap(([, test]) => ('answer' in test && answersIn(test).includes(id) ? test : [])),
    lookups: lookupsIn(program.discount).flatMap((lookup) =>
      'answer' in lookup && lookup.answer === id ? lookup : [],
    ),
  };
}

/** Splits the numbers from 0 to `most` into ranges, at each bound of a test or a band. */
function numberRanges(tests: Test[], lookups: AnswerLookup[], most: number): { from: number; to?: number }[] {
  const bounds = [
    ...tests.map((test) =>
      test.test === 'number' ? [test.atLeast, test.atMost] : ['atLeast' in test ? test.atLeast : 1],
    ),
    ...lookups.flatMap((lookup) => ('bands' in lookup ? lookup.bands.map(({ from, to }) => [from, to]) : [])),
  ];
  const cuts = bounds.flatMap(([from = 0, to = -1]) => [from, to + 1]);
  const starts = [...new Set([0, ...cuts])].filter((start) => start <= most).sort((a, b) => a - b);
  return starts.map((from, index) => (index + 1 < starts.length ? { from, to: starts[index + 1]! - 1 } : { from }));
}

/** A birth date well inside the filter, so that applying a little later does not move it out. */
function bornWithin({ bornFrom, bornTo, minAge, maxAge, ageOn }: PeopleFilter, appliedOn: Day): Day {
  const day = ageOn ?? appliedOn;
  const yearsBefore = (years: number): Day => dayIn(addMonths(day, -12 * years), dayOfMonth(day));
  const latest = earlier(
    bornTo ?? '9999',
    minAge === undefined && bornFrom && bornFrom > day ? bornFrom : yearsBefore(minAge ?? 0),
  );
  const earliest = later(bornFrom ?? '', addDays(yearsBefore((maxAge ?? 150) + 1), 1));
  return later(earliest, addDays(latest, -Math.min(180, Math.max(0, daysBetween(earliest, latest) >> 1))));
}

function peopleCases(program: Program, tests: Test[], lookups: AnswerLookup[], appliedOn: Day): ToldApart {
  const filters = [...tests, ...lookups].flatMap((reader) => ('who' in reader && reader.who ? reader.who : []));
  const who = [...new Map(filters.map((filter) => [canonical(filter), filter])).values()];
  // Several filters make one question only if the rules always ask whether anyone fits any of them.
  const groups = conditionsIn(program).flatMap(([, group]) => (group.test === 'any' ? [group.of] : []));
  const fitsAny = (group: Condition[]): boolean =>
    who.every((filter) =>
      group.some((part) => tests.includes(part as Test) && 'who' in part && canonical(part.who) === canonical(filter)),
    );
  const isAnyone = (test: Test): boolean =>
    test.test === 'people' &&
    (test.atLeast ?? 1) === 1 &&
    groups.some((group) => group.includes(test) && fitsAny(group));
  if (who.length === 0 || (who.length > 1 && (lookups.length > 0 || !tests.every(isAnyone)))) {
    const fitting = tests.flatMap((test) =>
      test.test === 'people' ? Array<Day>(test.atLeast ?? 1).fill(bornWithin(test.who, appliedOn)) : [],
    );
    return { cases: [fitting.slice(0, MOST_PEOPLE), []].map(named), isPartial: true };
  }
  const people = (filters: PeopleFilter[], range: { from: number; to?: number }): AnswerCase => ({
    kind: 'people',
    ...range,
    who: filters,
    value: Array<Day>(range.from).fill(bornWithin(filters[0]!, appliedOn)),
  });
  return {
    cases:
      who.length > 1
        ? [...who.map((filter) => people([filter], { from: 1 })), people(who, { from: 0, to: 0 })]
        : numberRanges(tests, lookups, MOST_PEOPLE).map((range) => people(who, range)),
  };
}

/** The first and the last day on which an answer passes a test. A day that it is counted from is taken as known. */
function daysPassing(test: Test, id: string, { answers, appliedOn }: Known): { from?: Day; to?: Day }[] {
  // A limit that holds only if the day is known is no reason to ask more closely.
  if (test.test !== 'days-after') return test.test === 'date' && !test.ifKnown ? [test] : [];
  const isSince = test.since === id;
  const other = `${answers[isSince ? test.answer : (test.since ?? '')]}`;
  const [near, far] = [test.atLeast, test.atMost].map((days) =>
    days === undefined ? days : addDays(isDay(other) ? other : appliedOn, isSince ? -days : days),
  );
  return [isSince ? { from: far, to: near } : { from: near, to: far }];
}

/** With `isMerged`, the days that pass no test are one case. */
function dayCases(question: Question, tests: Test[], known: Known, isMerged: boolean): AnswerCase[] {
  const ranges = tests.flatMap((test) => daysPassing(test, question.id, known));
  const starts = [...new Set(ranges.flatMap(({ from, to }) => [from ?? [], to ? addDays(to, 1) : []].flat()))].sort();
  const spans = [undefined, ...starts].map((from, index): AnswerCase => {
    const to = starts[index] && addDays(starts[index], -1);
    return { kind: 'days', from, to, value: from ?? to ?? '2000-01-01' };
  });
  const isKept = ({ value }: AnswerCase): boolean =>
    !isMerged || ranges.some(({ from = '', to = '9999' }) => from <= value && value <= to);
  const outside = 'none' in question && question.none ? 'none' : spans.find((span) => !isKept(span))?.value;
  return [...spans.filter(isKept), ...(outside ? [{ kind: 'rest', value: outside } as const] : [])];
}

function prefectureCases(tests: Test[], lookups: AnswerLookup[]): AnswerCase[] {
  const names = new Set([
    ...tests.flatMap((test) => ('values' in test ? test.values : [])),
    ...lookups.flatMap((lookup) => ('table' in lookup ? Object.keys(lookup.table) : [])),
  ]);
  const other = PREFECTURES.find(({ ja }) => !names.has(ja));
  return [...[...names].map(named), ...(other ? [{ kind: 'rest', value: other.ja } as const] : [])];
}

/** Every set of picks, counting as one those that the same tests name. */
function pickCases(question: Question, tests: Test[]): ToldApart {
  const kindOf = (value: unknown): string =>
    `${value === OTHER} ${tests.map((test) => 'values' in test && test.values.some((one) => `${one}` === `${value}`))}`;
  const kinds = [...new Map(optionsOf(question).map(({ value }) => [kindOf(value), value])).values()];
  const isPartial = kinds.length > MOST_PICKS_COMBINED;
  const sets = isPartial
    ? [[], ...kinds.map((kind) => [kind]), kinds]
    : kinds.reduce<(string | number)[][]>((all, kind) => [...all, ...all.map((set) => [...set, kind])], [[]]);
  return { cases: sets.map(named), isPartial };
}

/** The period or the application is worked out from this date itself, so no other day can stand for it. */
export const placesPeriod = ({ window, periods }: Program, id: string): boolean =>
  window.defaultsTo === id ||
  periods.some((period) => period.kind === 'relative' && (period.startsOn === id || period.after?.answer === id));

/** The rules only ask whether this date is within fixed days. */
const isPlainDate = (program: Program, id: string): boolean =>
  !placesPeriod(program, id) && readersOf(program, id).tests.every(({ test }) => test === 'date');

/** The answers to a question that a program's rules tell apart. */
export function toldApart(program: Program, question: Question, known: Known): ToldApart {
  const { tests, lookups } = readersOf(program, question.id);
  const numbers = (most: number, valueOf: (from: number) => AnswerValue): AnswerCase[] =>
    numberRanges(tests, lookups, most).map((range) => ({ kind: 'numbers', ...range, value: valueOf(range.from) }));
  switch (question.type) {
    case 'boolean':
      return { cases: [false, true].map(named) };
    case 'count':
      return { cases: numbers(question.max ?? DEFAULT_MAX_COUNT, Number), isPartial: question.byBill };
    case 'yen':
      return { cases: numbers(Infinity, String) };
    case 'choices':
      return pickCases(question, tests);
    case 'birth-dates':
      return peopleCases(program, tests, lookups, known.appliedOn);
    case 'prefecture':
      return { cases: prefectureCases(tests, lookups) };
    case 'date':
      return { cases: dayCases(question, tests, known, isPlainDate(program, question.id)) };
    default:
      return { cases: optionsOf(question).map(({ value }) => named(value)) };
  }
}

/** The cases of a count, a date, a prefecture or birth dates, where the rules need only the case and not the answer itself. */
export function casesOf(program: Program, question: Question, appliedOn: Day): AnswerCase[] | undefined {
  const { id, type } = question;
  const isEnough =
    type === 'count'
      ? !program.discount.rules.some(({ times }) => times === id)
      : type === 'date'
        ? isPlainDate(program, id)
        : type === 'birth-dates' || type === 'prefecture';
  const found = isEnough ? toldApart(program, question, { answers: {}, appliedOn }) : undefined;
  return found?.isPartial ? undefined : found?.cases;
}
