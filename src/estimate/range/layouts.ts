import type { Month } from '../../basics/calendar.js';
import { usualDayOf } from '../../basics/reading-days.js';
import { jsonOf, keeping } from '../../basics/records.js';
import { isWhole } from '../../engine/discount/scenario.js';
import { type Coverage, coverageOf } from '../../engine/period/coverage.js';
import type { Situation } from '../../engine/situation.js';

/** The ways that the discounted days can fall on bills, over every period and reading day still possible. */
export interface Layouts {
  /** The first is the one shown. Those that must come to the same amount are kept once. */
  all: Coverage[][];
  months: Month[];
}

const shapeOf = (coverage: Coverage): string =>
  isWhole(coverage)
    ? `${coverage.month} ${coverage.nth} ${coverage.beyond} ${coverage.parts[0]!.stage}`
    : jsonOf(coverage);

function layOut({ settings, history, goesByCalendar }: Situation): Layouts {
  const distinct = new Map<string, Coverage[]>();
  for (const { plan, span, readingIn } of settings) {
    const coverages = coverageOf(plan, span, history, readingIn);
    const shape = coverages.map(shapeOf).join() + (goesByCalendar ? ` ${usualDayOf(readingIn)}` : '');
    if (!distinct.has(shape)) distinct.set(shape, coverages);
  }
  const all = [...distinct.values()];
  return { all, months: [...new Set(all.flat().map(({ month }) => month))].sort() };
}

/** For one household. Most of its answers leave the days alone, so each set of days is laid out once. */
export function rememberingLayouts(): (situation: Situation) => Layouts {
  const kept = keeping<Layouts>();
  return (situation) => {
    const { settings, history } = situation;
    const spans = settings.map(({ plan, span }) => span.from + span.until + span.firstMonth + plan.supplyStartsOn);
    return kept(`${history.startsOn} ${history.supplyStartsOn} ${history.lapsesOn} ${spans}`, () => layOut(situation));
  };
}
