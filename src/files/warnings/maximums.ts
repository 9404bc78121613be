import { MONTHS_IN_YEAR } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { type Issue, issue } from '../../basics/input-error.js';
import { type Exact, exact } from '../../basics/money.js';
import type { Program } from '../../format/program.js';
import { highestRate, mostGiven, mostMonths, type Stretch } from './ceilings.js';
import { FIGURE, plainFigure } from './rule-facts.js';

const MONTHLY = '毎月|月々|月額|(?<![\\dかヶカケヵ箇])月|1[かヶカケヵ箇]月あたり';
const YEARLY = '毎年|年額|(?<!\\d)1?年間';
const MAXIMUM = new RegExp(
  `(?:(${MONTHLY}|${YEARLY})[、で]?)?(?:最大|最高|最長|[Uu]p to)で?(?:合計|総額|(${MONTHLY}|${YEARLY}))?約? ?` +
    `(?:${FIGURE}万)?${FIGURE}? ?(円相当|円分|円|yen|ポイント|points|pt|%|パーセント|[かヶカケヵ箇]月|months|年間)`,
  'g',
);

const stretchOf = (span: string | undefined): Stretch =>
  !span ? 'total' : span.includes('年') ? 'year' : /毎月|月々/.test(span) ? 'every-month' : 'bill';

function ceilingFor(unit: string, span: string | undefined, program: Program): Exact {
  if (/%|パーセント/.test(unit)) return highestRate(program);
  if (/月|months/.test(unit)) return mostMonths(program);
  return mostGiven(program, /^円./.test(unit) ? 'worth' : /円|yen/.test(unit) ? 'yen' : 'points', stretchOf(span));
}

/** Warns of each 最大 that the rules cannot reach. `rest` is the text without those, or any that equals the true most. */
export function readMaximums(text: string, path: string, program: Program): { rest: string; warnings: Issue[] } {
  const warnings: Issue[] = [];
  const rest = text.replace(MAXIMUM, (said: string, ...parts: (string | undefined)[]) => {
    const [before, after, myriads, units, saidUnit] = parts;
    if (!(myriads ?? units)) return said;
    const claimed = exact(plainFigure(myriads ?? 0))
      .times(10_000)
      .plus(plainFigure(units ?? 0))
      .times(saidUnit === '年間' ? MONTHS_IN_YEAR : 1);
    const unit = saidUnit === '年間' ? 'か月' : saidUnit!;
    const ceiling = ceilingFor(unit, before ?? after, program);
    if (claimed.gt(ceiling)) {
      const reached = withCommas(ceiling.toFixed());
      warnings.push(
        issue(
          path,
          `Says "${said}", but the rules give at most ${reached}. Correct the wording or the rules`,
          `「${said}」とありますが、設定では多くても${reached}${unit}です。文か設定のどちらかを直してください`,
        ),
      );
    }
    return claimed.gte(ceiling.floor()) ? ' ' : said;
  });
  return { rest, warnings };
}
