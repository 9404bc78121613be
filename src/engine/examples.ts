import { type Issue, issue } from '../basics/input-error.js';
import { textIn } from '../basics/language.js';
import { LIMITS } from '../basics/limits.js';
import { exact } from '../basics/money.js';
import type { Program } from '../format/program.js';
import { workOf } from '../format/workload.js';
import { evaluateProgram } from './evaluate.js';
import { rewardTotal } from './rewards.js';

/** Runs a checked program's own worked examples, and returns each departure from what they expect. */
export function runExamples(program: Program): Issue[] {
  const { examples = [] } = program;
  if (examples.reduce((steps, { input }) => steps + workOf(program, input), 0) > LIMITS.exampleSteps)
    return [
      issue(
        'examples',
        `Too much to run: the limit is ${LIMITS.exampleSteps} steps. Give each a readingDay, or keep fewer`,
        `計算例の計算が多すぎます（上限は${LIMITS.exampleSteps}ステップ）。検針日を入れるか、例を減らしてください`,
      ),
    ];
  return examples.flatMap(({ name, asOf, input, expect }, index) => {
    const { eligibility, total, period, months, rewards } = evaluateProgram(program, input, asOf);
    const checks: [key: string, wanted: string | undefined, got: string | null | undefined, isAmount?: boolean][] = [
      ['eligibility', expect.eligibility, eligibility],
      ['total', expect.total, total, true],
      ['reward', expect.reward, rewardTotal(rewards), true],
      ['from', expect.from, period?.from ?? months[0]?.from],
      ['to', expect.to, period?.to],
      ...Object.entries(expect.discounts ?? {}).map(([month, wanted]): (typeof checks)[number] => {
        const row = months.find((candidate) => candidate.month === month);
        return [`discounts.${month}`, wanted, row ? row.discount : '0.00', true];
      }),
    ];
    return checks
      .filter(
        ([, wanted, got, isAmount]) =>
          wanted !== undefined && !(isAmount && got ? exact(got).eq(wanted) : got === wanted),
      )
      .map(([key, wanted, got]) =>
        issue(
          `examples.${index}.expect.${key}`,
          `"${textIn(name, 'en')}" expects ${wanted}, but the program gives ${got ?? 'no result'}`,
          `計算例「${textIn(name, 'ja')}」の期待値は ${wanted} ですが、計算結果は ${got ?? '未確定'} です`,
        ),
      );
  });
}
