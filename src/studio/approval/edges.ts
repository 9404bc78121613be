import { addDays, addMonths, type Day, dayIn, dayOfMonth, monthOf } from '../../basics/calendar.js';
import { DEFAULT_MAX_COUNT, type AnswerValue, type Answers } from '../../format/input.js';
import type { Condition, PeopleFilter, Program, Question } from '../../format/program.js';
import { optionsOf, OTHER, questionOf } from '../../format/questions.js';

/** For each bound, a pair: the last figure inside it, and the first outside. */
export const sidesOf = ({ atLeast, atMost }: { atLeast?: number; atMost?: number }): number[][] => [
  ...(atLeast === undefined ? [] : [[atLeast, atLeast - 1]]),
  ...(atMost === undefined ? [] : [[atMost, atMost + 1]]),
];

export const daySidesOf = (from?: Day, to?: Day): Day[][] => [
  ...(from ? [[from, addDays(from, -1)]] : []),
  ...(to ? [[to, addDays(to, 1)]] : []),
];

export const yearsBefore = (day: Day, years: number): Day =>
  dayIn(addMonths(monthOf(day), -12 * years), dayOfMonth(day));

/** Birth dates on each side of each bound. */
function birthSidesOf({ bornFrom, bornTo, minAge, maxAge, ageOn }: PeopleFilter, day: Day): Day[][] {
  const eldest = maxAge === undefined ? undefined : addDays(yearsBefore(ageOn ?? day, maxAge + 1), 1);
  const youngest = minAge ? yearsBefore(ageOn ?? day, minAge) : undefined;
  return [...daySidesOf(bornFrom, bornTo), ...daySidesOf(eldest, youngest)];
}

/**
 * Birth dates for `count` people who fit the filter. They are a year apart where it allows, so as not to read as
 * triplets.
 */
export function peopleWho(who: PeopleFilter, count: number, day: Day): Day[] {
  const sides = birthSidesOf(who, day);
  const [inside, outside] = sides[0] ?? [yearsBefore(day, 40)];
  const step = sides.length !== 1 ? 0 : outside! < inside! ? -1 : 1;
  return [...Array(count).keys()].map((index) => {
    const born = yearsBefore(inside!, step * (index + 1));
    return born > day ? inside! : born;
  });
}

/** A figure as an answer to this question, if it can be one. */
export function asAnswer(question: Question, figure: number): AnswerValue[] {
  if (figure < 0) return [];
  if (question.type === 'yen') return [`${figure}`];
  if (question.type === 'count')
    return figure <= (question.max ?? DEFAULT_MAX_COUNT) && (figure > 0 || question.id !== 'people') ? [figure] : [];
  const byNearness = optionsOf(question).flatMap(({ value }) => (typeof value === 'number' ? value : []));
  return byNearness.sort((a, b) => Math.abs(a - figure) - Math.abs(b - figure)).slice(0, 1);
}

/** For each edge of a test, the answers on its two sides. `answers` gives the days that the edge is counted from. */
export function edgesOf(test: Condition, program: Program, answers: Answers, day: Day): AnswerValue[][] {
  const question = 'answer' in test ? questionOf(program, test.answer)! : undefined;
  const asPick = (value: string | number): AnswerValue => (question!.type === 'choices' ? [value] : value);
  const values = question ? optionsOf(question).map(({ value }) => value) : [];
  switch (test.test) {
    case 'is':
      return [[test.value, !test.value]];
    case 'listed':
      return values.includes(OTHER) ? [[asPick(OTHER)]] : [];
    case 'one-of': {
      const outside = values.filter((value) => !test.values.includes(value));
      const other = outside.includes('東京都') ? '東京都' : outside.at(-1);
      return [
        [
          asPick(test.values[0]!),
          ...(other !== undefined ? [asPick(other)] : question!.type === 'choices' ? [[]] : []),
        ],
      ];
    }
    case 'number':
      return sidesOf(test).map(([inside, outside]) => {
        if (question!.type !== 'choice') return [inside!, outside!].flatMap((figure) => asAnswer(question!, figure));
        // The nearest options on each side, since 29 A is not one.
        const isAbove = (value: number): boolean => value >= Math.max(inside!, outside!);
        const sizes = values.filter((value) => typeof value === 'number').sort((a, b) => a - b);
        return [...sizes.filter(isAbove).slice(0, 1), ...sizes.filter((size) => !isAbove(size)).slice(-1)];
      });
    case 'date':
      return daySidesOf(test.from, test.to);
    case 'days-after': {
      const since = test.since ? answers[test.since] : day;
      return since && since !== 'none'
        ? sidesOf(test).map((pair) => pair.map((days) => addDays(since as Day, days)))
        : [];
    }
    case 'people': {
      const others = peopleWho(test.who, (test.atLeast ?? 1) - 1, day);
      const sides = birthSidesOf(test.who, day).map((pair) => pair.map((born) => [born, ...others]));
      return sides.length > 0 ? sides : [[peopleWho(test.who, test.atLeast ?? 1, day), others]];
    }
    default:
      return [];
  }
}
