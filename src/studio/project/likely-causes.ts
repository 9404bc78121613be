import { type Amount, exact } from '../../basics/money.js';
import { evaluateProgram } from '../../engine/evaluate.js';
import type { Evaluation } from '../../engine/result.js';
import { rewardTotal } from '../../engine/rewards.js';
import { needsLines } from '../../estimate/use/ways.js';
import type { Example, Program } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import { type Finding, isUnder } from './finding.js';

/** The keys of `expect` that are missed by less than a yen, or a point, for each bill. */
function nearMisses({ total, reward, discounts = {} }: Example['expect'], result: Evaluation): string[] {
  const { months, rewards } = result;
  const earned = rewards.flatMap((one) => one.months);
  const isNear = (wanted: Amount | undefined, got: Amount | null | undefined, bills: number): boolean =>
    Boolean(wanted && got && exact(wanted).minus(got).abs().lt(bills));
  return [
    ...(isNear(total, result.total, months.length) ? ['total'] : []),
    ...(isNear(reward, rewardTotal(rewards), earned.length) ? ['reward'] : []),
    ...months.flatMap(({ month, discount }) => (isNear(discounts[month], discount, 1) ? `discounts.${month}` : [])),
  ];
}

const ROUNDING_HINT = '。差がわずかなので、「いくら」の「端数処理」が規約と合っているか確かめてください';

/** Points a failed example at its likely cause: a removed plan, a missing answer, or the rounding. */
export function withLikelyCauses(findings: Finding[], program: Program, root: string): Finding[] {
  const plan = questionOf(program, 'plan');
  return (program.examples ?? []).reduce((all, { input, asOf, expect }, index) => {
    const example = `${root}.examples.${index}`;
    const others = all.filter(({ path }) => !isUnder(path, `${example}.expect`));
    if (others.length === all.length) return all;
    const given = input.answers?.plan;
    if (plan && given && !optionsOf(plan).some(({ value }) => value === given))
      return [
        ...others,
        { path: `${example}.input.answers.plan`, message: 'この例のプランは削除されました。選び直してください' },
      ];
    const result = evaluateProgram(program, input, asOf);
    const { missing, total, eligibility } = result;
    const near = nearMisses(expect, result).map((key) => `${example}.expect.${key}`);
    const lacking = total === null || eligibility === 'unknown' ? missing.filter((path) => path !== 'readingDay') : [];
    const paths = lacking.map((path) =>
      path === 'typicalBill' ? `${path}.${needsLines(program) ? 'basic' : 'kwh'}` : path,
    );
    return paths.length > 0
      ? [
          ...others,
          ...paths.map((path) => ({
            path: `${example}.input.${path}`,
            message: 'この例を計算するには、この答えが必要です',
          })),
        ]
      : all.map((one) => (near.includes(one.path) ? { ...one, message: one.message + ROUNDING_HINT } : one));
  }, findings);
}
