import { evaluateProgram } from '../../engine/evaluate.js';
import { needsLines } from '../../estimate/use/ways.js';
import type { Program } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import { type Finding, isUnder } from './finding.js';

/** An example that fails for want of an answer is told so at that answer, and not to work its total out again. */
export function withLikelyCauses(findings: Finding[], program: Program, root: string): Finding[] {
  const plan = questionOf(program, 'plan');
  return (program.examples ?? []).reduce((all, { input, asOf }, index) => {
    const example = `${root}.examples.${index}`;
    const others = all.filter(({ path }) => !isUnder(path, `${example}.expect`));
    if (others.length === all.length) return all;
    const given = input.answers?.plan;
    if (plan && given && !optionsOf(plan).some(({ value }) => value === given))
      return [
        ...others,
        { path: `${example}.input.answers.plan`, message: 'この例のプランは削除されました。選び直してください' },
      ];
    const { missing, total, eligibility } = evaluateProgram(program, input, asOf);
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
      : all;
  }, findings);
}
