import type { Day } from '../../basics/calendar.js';
import { phaseOf } from '../../engine/eligibility/phase.js';
import type { Example, Program } from '../../format/program.js';
import { visitFrom } from '../household.js';
import type { Entry, Visit } from './state.js';

export const dayEntry = (day: Day): Entry => ({ step: { kind: 'day' }, answer: { day } });

/** A program's worked example as a household, on a day when the program is open. */
export function sampleVisit({ input, asOf }: Example, program: Program, day: Day): Visit {
  const shownOn = phaseOf(program, day) === 'open' ? day : asOf;
  const visit = visitFrom({ input }, { program, asOf: shownOn });
  return { ...visit, isSample: true, entries: { ...visit.entries, day: dayEntry(shownOn) } };
}
