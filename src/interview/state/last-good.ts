import { patched, unlessEmpty } from '../../basics/records.js';
import type { Program } from '../../format/program.js';
import { assess, type Assessment } from '../assess.js';
import { unfinishedForm } from '../flow.js';
import type { Context, Interview } from './state.js';

/** Keeps the interview from before a change that left a field unfinished, for as long as one is. */
export function withLastGood(before: Interview, after: Interview, program: Program, context: Context): Interview {
  const isUnfinished = (interview: Interview): boolean => Boolean(unfinishedForm(assess(interview, program, context)));
  const kept = before.lastGood?.[program.id];
  const good = !isUnfinished(after)
    ? undefined
    : isUnfinished(before)
      ? kept
      : patched(before, { lastGood: undefined });
  return good === kept
    ? after
    : patched(after, { lastGood: unlessEmpty(patched(after.lastGood, { [program.id]: good })) });
}

/** What staff go on seeing while a field is unfinished. */
export const lastGoodOf = (interview: Interview, program: Program, context: Context): Assessment =>
  assess(interview.lastGood?.[program.id] ?? interview, program, context);
