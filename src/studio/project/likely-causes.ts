import { needsLines } from '../../estimate/use/ways.js';
import { evaluateProgram } from '../../engine/evaluate.js';
import type { Program } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import { textsIn } from '../../format/texts.js';
import { bundledPrograms } from '../../programs/index.js';
import { type Finding, isUnder } from './finding.js';
import { inJapanese } from './project.js';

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

const PARTS: [key: keyof Program, name: string, pattern: RegExp][] = [
  ['questions', 'プラン名や質問の補足', /\.(options\.\d+\.label|hint)$/],
  ['periods', '地域ごとの期間', /\.label$/],
  ['papers', '書類', /\.text$/],
  ['notes', 'ご注意', /\.text$/],
];

/** What is still word for word another company's. Only its terms could say whether that is right. */
export function templateLeftovers(program: Program, root: string): Finding[] {
  const others = bundledPrograms.filter(({ retailer }) => inJapanese(retailer) !== inJapanese(program.retailer));
  return others.flatMap((template) => {
    const theirs = new Set(textsIn(template).map(([, text]) => text));
    return PARTS.flatMap(([key, name, pattern]) => {
      const [kept] = textsIn(program[key], key).filter(
        ([path, text]) => pattern.test(path) && theirs.has(text) && /[ぁ-龥]/.test(text),
      );
      return kept
        ? {
            path: `${root}.${kept[0]}`,
            message: `${name}が、ひな形（${inJapanese(template.retailer)}）のままです。自社の規約に合うかお確かめください`,
            isWarning: true,
          }
        : [];
    });
  });
}
