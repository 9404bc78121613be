import { issueIf } from '../basics/checks.js';
import { type Issue, joinPath } from '../basics/input-error.js';
import { textIn } from '../basics/language.js';
import { claimsOn, DAY_KINDS, timeOf, type Timetable } from './clock.js';
import type { Tariff } from './tariff.js';

/** The first stretch of a day whose claims are at fault, in words. */
function firstStretch(
  claims: Timetable<number[]>,
  isAtFault: (claimed: number[]) => boolean,
): { en: string; ja: string; claimed: number[] } | undefined {
  const kinds = DAY_KINDS.filter((kind) => claims[kind].some(isAtFault));
  if (!kinds[0]) return undefined;
  const day = claims[kinds[0]];
  const start = day.findIndex(isAtFault);
  const end = day.findIndex((claimed, at) => at > start && `${claimed}` !== `${day[start]}`);
  const [from, to] = [timeOf(start), timeOf(end < 0 ? day.length : end)];
  const isDaily = DAY_KINDS.every((kind) => isAtFault(claims[kind][start]!));
  return {
    en: `${from} to ${to}${isDaily ? '' : ` on ${kinds[0]}`}`,
    ja: `${isDaily ? '' : { workdays: '平日の', holidays: '休日の' }[kinds[0]]}${from}〜${to}`,
    claimed: day[start]!,
  };
}

/** Bands with clock times must put each half hour of each kind of day in exactly one of them. */
export function lintClock({ energy, holidays }: Tariff, root: string): Issue[] {
  const bands = energy?.bands ?? [];
  if (!bands.some(({ hours }) => hours)) return [];
  const path = joinPath(root, 'energy.bands');
  const ids = (some: typeof bands): string => some.map(({ id }) => `"${id}"`).join(' and ');
  const labels = (some: typeof bands): string => some.map(({ label }) => `「${textIn(label, 'ja')}」`).join('と');
  const claims = claimsOn(bands);
  const overlap = firstStretch(claims, ({ length }) => length > 1);
  const rivals = overlap?.claimed.map((index) => bands[index]!) ?? [];
  const gap = firstStretch(claims, ({ length }) => length === 0);
  const untimed = bands.filter(({ hours }) => !hours);
  return [
    ...issueIf(
      overlap,
      path,
      `Overlap: ${overlap?.en} is in ${ids(rivals)}`,
      `${overlap?.ja} が、${labels(rivals)}で重なっています`,
    ),
    ...issueIf(
      gap && !untimed[0],
      path,
      `Gap: no band covers ${gap?.en}. Add those hours, or leave out one band’s hours so that it takes the rest`,
      `${gap?.ja} が、どの時間帯にも入っていません`,
    ),
    ...issueIf(
      untimed[1],
      path,
      `Only one band can take the rest, but ${ids(untimed)} have no hours`,
      `${labels(untimed)}に時刻がありません。時刻を省けるのは、残りの時間すべてにあたる1つだけです`,
    ),
    ...issueIf(
      !gap && untimed.length === 1,
      path,
      `${ids(untimed)} takes the rest, but the other bands leave none`,
      `ほかの時間帯で24時間が埋まっていて、${labels(untimed)}にあたる時間がありません`,
    ),
    ...issueIf(
      !holidays && bands.some(({ hours }) => hours?.some(({ on }) => on)),
      joinPath(root, 'holidays'),
      'Required where hours go by workdays or holidays. Add "holidays": ["saturday", "sunday", "national"]',
      '平日と休日で時間帯が違うときは、どの日が休日かを指定してください',
    ),
  ];
}
