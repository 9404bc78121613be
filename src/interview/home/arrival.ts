import type { Day } from '../../basics/calendar.js';
import { patched, unlessEmpty } from '../../basics/records.js';
import type { Household } from '../../estimate/household.js';
import type { Input } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { visitFrom } from '../household.js';
import { isFact, placesOf, withFact } from '../state/entries.js';
import { type Context, type Interview, newInterview, QUOTE, type Visit } from '../state/state.js';
import { offeringOf } from './offering.js';

/** A fresh interview that holds this checked home. `inputTo` gives what one campaign was told. */
export function arrivedWith(
  home: Household,
  inputTo: (program: Program) => Input | undefined,
  asOf: Day,
  context: Context,
  quote: Partial<Visit>,
): Interview {
  const { terms, programs } = offeringOf(context);
  const interview: Interview = { ...newInterview(), program: QUOTE };
  for (const program of [terms, ...programs]) {
    const input = program === terms ? home.input : inputTo(program);
    if (!input) continue;
    const visit = visitFrom(program === terms ? home : { input }, { program, asOf });
    const own = Object.entries(visit.entries).filter(([, entry]) => {
      if (!isFact(entry.step, program)) return true;
      if (!placesOf(interview, program, entry.step).fact)
        interview.facts = withFact(interview.facts, program, entry.step, entry);
      return false;
    });
    if (program === terms || own[0]) interview.visits[program.id] = { ...visit, entries: Object.fromEntries(own) };
  }
  const { metered, nightShare, total } = home.usage ?? {};
  const visit = interview.visits[QUOTE]!;
  const unaskedUsage = unlessEmpty(patched({}, { metered, nightShare: total ? undefined : nightShare }));
  interview.visits[QUOTE] = patched(visit, { ...quote, unaskedUsage, entries: { ...visit.entries, ...quote.entries } });
  return interview;
}
