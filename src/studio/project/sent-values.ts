import { withImpliedQuestions } from '../../estimate/implied-questions.js';
import type { Program } from '../../format/program.js';
import { optionsOf, OTHER, questionOf } from '../../format/questions.js';
import { PLACEHOLDER } from '../../interview/verdict/placeholders.js';
import { inJapanese, type Project } from './project.js';

/** A choice goes to the apply page as its id, which the forms show nowhere else. A line for each that the URL names. */
export function sentValuesOf(program: Program, { prices }: Project): string[] {
  const asked = withImpliedQuestions(program, [prices.data], []);
  const names = new Set([...(program.applyUrl ?? '').matchAll(PLACEHOLDER)].map(([, name]) => name!));
  return [...names].flatMap((name) => {
    const question = questionOf(asked, name);
    if (!question) return name === 'plan' ? '{plan} は、プランの条件か自社の単価を入れるまで、置き換わりません。' : [];
    if (!('options' in question)) return [];
    const pairs = optionsOf(question).flatMap(({ value, label }) =>
      name === 'plan' && value === OTHER ? [] : `「${inJapanese(label)}」は ${value}`,
    );
    return `{${name}} に入る値：${pairs.join('、')}。${name === 'plan' ? 'そのほかのプランや、' : ''}お答えがないときは空です。申込みページのご担当者にお伝えください。`;
  });
}
