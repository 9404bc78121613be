import { addDays, addMonths, type Day, dayIn, dayOfMonth, daysBetween, earlier, later } from '../../basics/calendar.js';
import { PREFECTURES } from '../../basics/prefectures.js';
import { canonical } from '../../basics/records.js';
import { type AnswerValue, DEFAULT_MAX_COUNT, MOST_PEOPLE } from '../../format/input.js';
import type { Condition, PeopleFilter, Program, Question, Value } from '../../format/program.js';
import { answersIn, conditionsIn, lookupsIn } from '../../format/walk.js';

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

const HAVE_CASES: Question['type'][] = ['count', 'birth-dates', 'prefecture', 'date'];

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

/** The first and last number of each range that the rules tell apart. */
export function edgesOfNumber(program: Program, id: string, most: number): number[] {
  const { tests, lookups } = readersOf(program, id);
  const ranges = numberRanges(tests, lookups, most);
  return ranges.length > 1 ? ranges.flatMap(({ from, to = from }) => [from, to]) : [];
}

/** A birth date well inside the filter, so that applying a little later does not move it out. */
export function bornWithin({ bornFrom, bornTo, minAge, maxAge, ageOn }: PeopleFilter, appliedOn: Day): Day {
  const day = ageOn ?? appliedOn;
  const yearsBefore = (years: number): Day => dayIn(addMonths(day, -12 * years), dayOfMonth(day));
  const latest = earlier(
    bornTo ?? '9999',
    minAge === undefined && bornFrom && bornFrom > day ? bornFrom : yearsBefore(minAge ?? 0),
  );
  const earliest = later(bornFrom ?? '', addDays(yearsBefore((maxAge ?? 150) + 1), 1));
  return later(earliest, addDays(latest, -Math.min(180, Math.max(0, daysBetween(earliest, latest) >> 1))));
}

function peopleCases(
  program: Program,
  tests: Test[],
  lookups: AnswerLookup[],
  appliedOn: Day,
): AnswerCase[] | undefined {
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
  if (who.length === 0 || (who.length > 1 && (lookups.length > 0 || !tests.every(isAnyone)))) return undefined;
  const people = (filters: PeopleFilter[], range: { from: number; to?: number }): AnswerCase => ({
    kind: 'people',
    ...range,
    who: filters,
    value: Array<Day>(range.from).fill(bornWithin(filters[0]!, appliedOn)),
  });
  if (who.length > 1) return [...who.map((filter) => people([filter], { from: 1 })), people(who, { from: 0, to: 0 })];
  return numberRanges(tests, lookups, MOST_PEOPLE).map((range) => people(who, range));
}

function dayCases(question: Question, tests: Test[]): AnswerCase[] {
  const ranges = tests.filter((test) => test.test === 'date');
  const starts = [...new Set(ranges.flatMap(({ from, to }) => [from ?? [], to ? addDays(to, 1) : []].flat()))].sort();
  const spans = [undefined, ...starts].map((from, index): AnswerCase => {
    const to = starts[index] && addDays(starts[index], -1);
    return { kind: 'days', from, to, value: from ?? to ?? '2000-01-01' };
  });
  const isTested = ({ value }: AnswerCase): boolean =>
    ranges.some(({ from = '', to = '9999' }) => from <= value && value <= to);
  const outside = 'none' in question && question.none ? 'none' : spans.find((span) => !isTested(span))?.value;
  return [...spans.filter(isTested), ...(outside ? [{ kind: 'rest', value: outside } as const] : [])];
}

function prefectureCases(tests: Test[], lookups: AnswerLookup[]): AnswerCase[] {
  const named = new Set([
    ...tests.flatMap((test) => ('values' in test ? test.values : [])),
    ...lookups.flatMap((lookup) => ('table' in lookup ? Object.keys(lookup.table) : [])),
  ]);
  const other = PREFECTURES.find(({ ja }) => !named.has(ja));
  return [
    ...[...named].map((value): AnswerCase => ({ kind: 'named', value })),
    ...(other ? [{ kind: 'rest', value: other.ja } as const] : []),
  ];
}

/** The period or the application is worked out from this date itself, so no other day can stand for it. */
export const placesPeriod = ({ window, periods }: Program, id: string): boolean =>
  window.defaultsTo === id ||
  periods.some((period) => period.kind === 'relative' && (period.startsOn === id || period.after?.answer === id));

/** What the rules need to know of a count, a date, a prefecture or birth dates. Undefined where they need the answer itself. */
export function casesOf(program: Program, question: Question, appliedOn: Day): AnswerCase[] | undefined {
  if (!HAVE_CASES.includes(question.type) || program.discount.rules.some(({ times }) => times === question.id))
    return undefined;
  const { tests, lookups } = readersOf(program, question.id);
  switch (question.type) {
    case 'count':
      return numberRanges(tests, lookups, question.max ?? DEFAULT_MAX_COUNT).map((range) => ({
        kind: 'numbers',
        ...range,
        value: range.from,
      }));
    case 'birth-dates':
      return peopleCases(program, tests, lookups, appliedOn);
    case 'prefecture':
      return prefectureCases(tests, lookups);
    default:
      return placesPeriod(program, question.id) || tests.some(({ test }) => test !== 'date')
        ? undefined
        : dayCases(question, tests);
  }
}
