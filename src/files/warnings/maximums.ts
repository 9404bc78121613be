import { withCommas } from '../../basics/commas.js';
import { type Issue, issue } from '../../basics/input-error.js';
import { type Exact, exact, smaller } from '../../basics/money.js';
import type { Program } from '../../format/program.js';
import { ceilingsOf } from './ceilings.js';
import { FIGURE, plainFigure } from './rule-facts.js';

const MONTHLY = '毎月|月々|月額|(?<![\\dかヶカケヵ箇])月|1[かヶカケヵ箇]月あたり';
const MAXIMUM = new RegExp(
  `(?:(${MONTHLY}|(?<!\\d)1?年間)[、で]?)?(?:最大|最高|最長|[Uu]p to)で?(?:合計|総額|(${MONTHLY}|年間))?約? ?` +
    `(?:${FIGURE}万)?${FIGURE}? ?(円相当|円分|円|yen|ポイント|points|pt|%|パーセント|[かヶカケヵ箇]月|months)`,
  'g',
);

function ceilingFor(unit: string, span: string | undefined, program: Program): Exact {
  const { yen, points, worth, rate, bills } = ceilingsOf(program);
  if (/%|パーセント/.test(unit)) return rate;
  if (/月|months/.test(unit)) return bills;
  const { bill, total } = /^円./.test(unit) ? worth : /円|yen/.test(unit) ? yen : points;
  return !span ? total : span.endsWith('年間') ? smaller(total, bill.times(12)) : bill;
}

/** Warns of each 最大 that the rules cannot reach. `rest` is the text without those, or any that equals the true most. */
export function readMaximums(text: string, path: string, program: Program): { rest: string; warnings: Issue[] } {
  const warnings: Issue[] = [];
  const rest = text.replace(MAXIMUM, (said: string, ...parts: (string | undefined)[]) => {
    const [before, after, myriads, units, unit] = parts;
    if (!(myriads ?? units)) return said;
    const claimed = exact(plainFigure(myriads ?? 0))
      .times(10_000)
      .plus(plainFigure(units ?? 0));
    const ceiling = ceilingFor(unit!, before ?? after, program);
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
