import { type Exact, sum } from '../../basics/money.js';
import { keeping } from '../../basics/records.js';

/** Campaigns to choose among. */
export interface Contest<T> {
  /** In a fixed order, which settles every tie. */
  entrants: T[];
  clash: (a: T, b: T) => unknown;
  worthAlone: (entrant: T) => Exact;
  /** After the bills have limited them, so no more than the sum of their worths alone. */
  worthTogether: (set: T[]) => Exact;
  /** How many sets may be put to the bills. It matters only where bills are too small for many campaigns that clash. */
  tries: number;
}

/** The set that is worth most, of those in which no two clash. */
export function bestSet<T>({ entrants, clash, worthAlone, worthTogether, tries }: Contest<T>): T[] {
  const rivals = entrants.map((one) => entrants.map((other) => one !== other && Boolean(clash(one, other))));
  if (!rivals.flat().includes(true)) return entrants;
  const worths = entrants.map(worthAlone);
  const alone = (set: number[]): Exact => sum(set.map((at) => worths[at]!));
  const rivalsOf = (at: number, among: number[]): number[] => among.filter((other) => rivals[at]![other]);
  const beside = (at: number, among: number[]): number[] =>
    among.filter((other) => other !== at && !rivals[at]![other]);
  const without = (at: number, among: number[]): number[] => among.filter((other) => other !== at);
  const mostContested = (among: number[]): number =>
    among.reduce((most, at) => (rivalsOf(at, among).length > rivalsOf(most, among).length ? at : most));

  /** Those that clash with the first, directly or through others. */
  function groupIn(among: number[]): number[] {
    const group = new Set([among[0]!]);
    for (const at of group) for (const rival of rivalsOf(at, among)) group.add(rival);
    return among.filter((at) => group.has(at));
  }

  const kept = keeping<number[]>();
  /** The best set if no bill limited any. Groups that have no clash between them are settled apart. */
  const unlimited = (among: number[]): number[] =>
    among.length < 2
      ? among
      : kept(`${among}`, () => {
          const group = groupIn(among);
          if (group.length < among.length)
            return [...unlimited(group), ...unlimited(among.filter((at) => !group.includes(at)))];
          const at = mostContested(among);
          const [withIt, withoutIt] = [[at, ...unlimited(beside(at, among))], unlimited(without(at, among))];
          return alone(withoutIt).gt(alone(withIt)) ? withoutIt : withIt;
        });

  const setOf = (set: number[]): T[] => entrants.filter((_, at) => set.includes(at));
  const all = entrants.map((_, at) => at);
  let best = unlimited(all);
  let most = worthTogether(setOf(best));
  let left = tries;
  (function search(chosen: number[], rest: number[]): void {
    if (alone([...chosen, ...unlimited(rest)]).lte(most) || left-- <= 0) return;
    // No part of these is worth more than all of them would be, if they could go together.
    const ceiling = worthTogether(setOf([...chosen, ...rest]));
    if (ceiling.lte(most)) return;
    const at = rest.length > 0 ? mostContested(rest) : undefined;
    if (at === undefined || rivalsOf(at, rest).length === 0) {
      [best, most] = [[...chosen, ...rest], ceiling];
      return;
    }
    search([...chosen, at], beside(at, rest));
    search(chosen, without(at, rest));
  })([], all);
  return setOf(best);
}
