import { type Context, type Interview, showsQuote } from '../../interview/state/state.js';
import { AREA_NAMES, type AreaName, type Parts } from './part-loader.js';

/** The areas whose prices the screen needs. Which they are is known only once the interview's code is here. */
export function areasFor(interview: Interview, context: Context, { journey, quote }: Readonly<Parts>): AreaName[] {
  // A tablet may lose its signal, and its next customer may live anywhere.
  if (context.isStaff) return AREA_NAMES;
  const wanted = showsQuote(interview, context)
    ? quote?.areasQuoted(interview, context)
    : journey?.areasWanted(context.programs, interview, context);
  return (wanted ?? []) as AreaName[];
}

export const hasPrices = (interview: Interview, context: Context, parts: Readonly<Parts>): boolean =>
  areasFor(interview, context, parts).every((name) => parts[name]);
