import { type Day, earlier, later, yearOf } from '../../basics/calendar.js';
import type { Answers } from '../../format/input.js';
import type { ApplicationWindow, Program } from '../../format/program.js';

export type Phase = 'upcoming' | 'open' | 'closed' | 'ended';

export const isWindowPast = ({ window }: Program, day: Day): boolean => day > (window.to ?? day);

export function phaseOf({ window, endsOn }: Program, asOf: Day): Phase {
  if (asOf < window.from) return 'upcoming';
  if (asOf <= (window.to ?? asOf)) return 'open';
  const lastDay = endsOn ?? (window.automatic ? window.to : undefined);
  return lastDay && asOf > lastDay ? 'ended' : 'closed';
}

/** `day`, or the window's last day if that has passed. */
export const notAfterWindow = ({ window }: Program, day: Day): Day => earlier(day, window.to ?? day);

/** The application day that the answers give, if they give one. */
export function statedApplicationDay({ window }: Program, answers: Answers): Day | undefined {
  const stated = answers.appliedOn ?? (window.defaultsTo && answers[window.defaultsTo]);
  return stated === 'none' ? undefined : (stated as Day | undefined);
}

/** Unless they say otherwise, the customer applies as soon as they can. */
export const applicationDay = (program: Program, answers: Answers, asOf: Day): Day =>
  statedApplicationDay(program, answers) ?? later(asOf, program.window.from);

/** The year that holds the whole window, if one does. */
export const yearOfWindow = ({ from, to }: ApplicationWindow): number | undefined =>
  to && yearOf(from) === yearOf(to) ? yearOf(to) : undefined;
