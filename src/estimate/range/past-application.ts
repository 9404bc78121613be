import {
  addDays,
  type Day,
  dayIn,
  earlier,
  later,
  monthOf,
  MONTHS_IN_YEAR,
  monthsFrom,
} from '../../basics/calendar.js';
import { notAfterWindow } from '../../engine/eligibility/phase.js';
import { type Situation, situationOf } from '../../engine/situation.js';
import type { Input } from '../../format/input.js';
import type { Condition, Program } from '../../format/program.js';
import { conditionsIn, type Lookup, lookupsIn } from '../../format/walk.js';
import type { Trials } from './trials.js';

const MOST_MONTHS_TRIED = 60;

const readsAge = (reader: Condition | Lookup): boolean =>
  'who' in reader && (reader.who?.minAge ?? reader.who?.maxAge) !== undefined;

const testsUnder = (program: Program, ...keys: (keyof Program)[]): Condition[] =>
  conditionsIn(program).flatMap(([path, test]) => (keys.some((key) => path.startsWith(key)) ? test : []));

export const withApplicationDay = (input: Input, appliedOn: Day): Input => ({
  ...input,
  typicalAnswers: { ...input.typicalAnswers, appliedOn },
});

/**
 * A day for an application made within the window. It is as near as can be to the start that the answers give, else
 * the last day, unless another day gives a better verdict, as it can where an age is tested.
 */
export function pastApplicationDay(program: Program, input: Input, asOf: Day): Day {
  const { window, periods, questions } = program;
  const last = later(window.from, notAfterWindow(program, asOf));
  const startIds = [
    window.defaultsTo,
    ...periods.map((period) => (period.kind === 'relative' ? period.startsOn : undefined)),
    ...questions.map((question) => ('starts' in question ? question.id : undefined)),
  ];
  const start = startIds.map((id) => input.answers?.[id ?? '']).find((day) => day && day !== 'none') as Day | undefined;
  const within = (day: Day): Day => earlier(last, later(window.from, day));
  if (!testsUnder(program, 'conditions').some(readsAge)) return within(start ?? last);
  const months = monthsFrom(monthOf(window.from), monthOf(last)).slice(-MOST_MONTHS_TRIED).reverse();
  return [start ?? last, last, ...months.map((month) => dayIn(month, 1)), window.from]
    .map(within)
    .map((day) => ({ day, outcome: situationOf(program, withApplicationDay(input, day), asOf).verdict.best }))
    .reduce((best, next) => (next.outcome > best.outcome ? next : best)).day;
}

/** A rule or the choice of period tests the day of applying. */
export const testsApplicationDay = (program: Program): boolean =>
  lookupsIn(program.discount).some(readsAge) ||
  testsUnder(program, 'periods', 'discount').some(
    (test) => test.test === 'applied-on' || test.test === 'days-after' || readsAge(test),
  );

/** The amount or its period goes by the day of applying. */
export const goesByApplicationDay = (program: Program, { answers }: Situation['input']): boolean =>
  program.periods.some((period) => period.kind === 'relative' && !(period.startsOn && answers[period.startsOn])) ||
  testsApplicationDay(program);

/** The application days of a past window that the rules tell apart. The one that was assumed is first. */
export function applicationTrials(program: Program, { facts, asOf }: Situation, movesAmount = true): Trials {
  const { from } = program.window;
  const last = later(from, notAfterWindow(program, asOf));
  const edges = conditionsIn(program).flatMap(([, test]) => {
    if (test.test !== 'applied-on') return [];
    const reading = test.byReadingOf ? facts.calendars[0]!(test.byReadingOf) : [];
    return [test.from ?? [], test.to ?? [], reading].flat().flatMap((day) => [addDays(day, -1), day, addDays(day, 1)]);
  });
  const months = monthsFrom(monthOf(from), monthOf(last))
    .slice(-MONTHS_IN_YEAR)
    .map((month) => dayIn(month, 1));
  const values = [...new Set([facts.appliedOn, from, last, ...edges, ...months])].filter(
    (day) => from <= day && day <= last,
  );
  return movesAmount
    ? { values, span: ['in-window', facts.appliedOn], precision: 'about' }
    : { values, span: ['applied-in-window'], precision: 'exact' };
}
