import { MONTHS_IN_YEAR } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { type Exact, exact } from '../../basics/money.js';
import type { Program } from '../../format/program.js';
import { looksUpBy } from '../../format/walk.js';
import { mostGiven, type Stretch, type Unit } from './most.js';
import { FIGURE, plainFigure } from './rule-facts.js';
import { since } from './since.js';
import { type Doubt, warningIf } from './warning.js';

const MONTHLY = '毎月|月々|月額|(?<![\\dかヶカケヵ箇])月|1[かヶカケヵ箇]月あたり';
const YEARLY = '毎年|年額|(?<!\\d)1?年間';
const MAXIMUM = new RegExp(
  `(?:(${MONTHLY}|${YEARLY})[、で]?)?(?:最大|最高|最長|[Uu]p to)で?(?:合計|総額|(${MONTHLY}|${YEARLY}))?約? ?` +
    `(?:${FIGURE}万)?${FIGURE}? ?(円相当|円分|円|yen|ポイント|points|pt|%|パーセント|[かヶカケヵ箇]月|months|年間)`,
  'g',
);

const stretchOf = (span: string | undefined): Stretch =>
  !span ? 'total' : span.includes('年') ? 'year' : /毎月|月々/.test(span) ? 'every-month' : 'bill';

function unitOf(word: string): Unit {
  if (/%|パーセント/.test(word)) return 'percent';
  if (/月|months/.test(word)) return 'months';
  return /^円./.test(word) ? 'worth' : /円|yen/.test(word) ? 'yen' : 'points';
}

const tooHigh = (said: string, most: Exact): string =>
  `Says "${said}", but the rules give at most ${withCommas(most.toFixed())}. Correct the wording or the rules`;

/** Warns of each 最大 that the rules cannot reach. `rest` is the text without those, or any that equals the true most. */
export function readMaximums(text: string, path: string, program: Program): { rest: string; warnings: Doubt[] } {
  const warnings: Doubt[] = [];
  const rest = text.replace(MAXIMUM, (said: string, ...parts: (string | undefined)[]) => {
    const [before, after, myriads, units, saidUnit] = parts;
    if (!(myriads ?? units)) return said;
    const claimed = exact(plainFigure(myriads ?? 0))
      .times(10_000)
      .plus(plainFigure(units ?? 0))
      .times(saidUnit === '年間' ? MONTHS_IN_YEAR : 1);
    const unit = saidUnit === '年間' ? 'か月' : saidUnit!;
    const stretch = stretchOf(before ?? after);
    const ceiling = mostGiven(program, unitOf(unit), stretch);
    if (claimed.gt(ceiling)) {
      // Version 3 took every `when` to hold, and any month's amount to fall on any bill.
      const loose = mostGiven(program, unitOf(unit), stretch, true);
      const found = warningIf(
        true,
        ['maximum-not-reached', said, ceiling.toFixed()],
        path,
        tooHigh(said, ceiling),
        `「${said}」とありますが、設定では多くても${withCommas(ceiling.toFixed())}${unit}です。文か設定のどちらかを直してください`,
      ).map((one) => ({ ...one, releasedAs: tooHigh(said, loose) }));
      warnings.push(...since(claimed.gt(loose) && !looksUpBy(program.discount, 'month') ? 3 : 4, found));
    }
    return claimed.gte(ceiling.floor()) ? ' ' : said;
  });
  return { rest, warnings };
}
