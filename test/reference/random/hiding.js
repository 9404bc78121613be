// Households that leave some things unsaid, with ways in which those could be filled in.
import fc from 'fast-check';
import { dayText } from '../model/calendar.js';
import { applicationDay } from '../model/period.js';
import { flag, listOf, plain, shape, whole } from './basics.js';
import { readingDay } from './households.js';
import { ANSWERS, QUESTIONS } from './questions.js';

const PLACING_DATES = ['signedOn', 'otherEndsOn'];
const SHORTEST_THREE_MONTHS = 89;

// The range does not cover a date that has `starts`, and an optional question left out is not a missing answer.
const HIDEABLE = Object.keys(QUESTIONS).filter((id) => !QUESTIONS[id].starts && !QUESTIONS[id].optional);

const filling = shape({ answers: shape(ANSWERS), readingDay, daysLater: whole(0, SHORTEST_THREE_MONTHS) });

export const hiding = shape({ ids: fc.subarray(HIDEABLE), readingDay: flag(40), fillings: listOf(filling, 8, 8) });

/** The input that is `told`, and the `filled` inputs that it could stand for. */
export function hide(program, input, asOf, { ids, readingDay: hidesReadingDay, fillings }) {
  const hidden = ids.filter((id) => id in input.answers);
  const told = plain({
    ...input,
    answers: Object.fromEntries(Object.entries(input.answers).filter(([id]) => !hidden.includes(id))),
    ...(hidesReadingDay && { readingDay: undefined, readings: undefined }),
  });
  const appliedOn = applicationDay(program, input.answers, asOf);
  const filled = fillings.map(({ answers, readingDay, daysLater }) => {
    const fill = (id) =>
      PLACING_DATES.includes(id) && answers[id] !== 'none' ? dayText(appliedOn + daysLater) : answers[id];
    return {
      readingDay,
      ...told,
      answers: { ...told.answers, ...Object.fromEntries(hidden.map((id) => [id, fill(id)])) },
    };
  });
  return { told, filled };
}
