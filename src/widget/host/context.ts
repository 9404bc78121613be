import type { Day } from '../../basics/calendar.js';
import type { ClaimContext } from '../../interview/verdict/claims.js';
import { openFirst } from '../customer/standing.js';
import { dayFrom, idsFrom, modeFrom, viewFrom } from './settings.js';

/** What a context is made from. The element's properties are as the host wrote them. */
interface Makings extends Pick<ClaimContext, 'peers' | 'priceFiles' | 'areaFiles' | 'lookBackOf'> {
  programs: string;
  asOf: unknown;
  mode: unknown;
  view: unknown;
  plans: string;
  today: Day;
}

function contextOf({ programs, asOf, mode, view, plans, today, ...files }: Makings): ClaimContext {
  const { peers } = files;
  const named = [...new Set(idsFrom(programs))];
  const offered = named.length > 0 ? named.flatMap((id) => peers.filter((program) => program.id === id)) : peers;
  const day = dayFrom(asOf) || today;
  return {
    ...files,
    programs: openFirst(offered, day),
    day,
    isStaff: modeFrom(mode) === 'staff',
    startsWithHome: viewFrom(view) === 'quote',
    plans: idsFrom(plans),
  };
}

/** One update asks for the context a dozen times, so it is made again only when something in it has changed. */
export function rememberingContext(): (makings: Makings) => ClaimContext {
  let last: { from: unknown[]; context: ClaimContext } | undefined;
  return (makings) => {
    const from = Object.values(makings);
    if (!last?.from.every((value, index) => value === from[index])) last = { from, context: contextOf(makings) };
    return last!.context;
  };
}
