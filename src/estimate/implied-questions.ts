import type { Program, Question } from '../format/program.js';
import { optionsFor, questionOf } from '../format/questions.js';
import { ownPlansIn, planOf } from '../prices/plans.js';
import type { PriceFile } from '../prices/price-file.js';

const PREFECTURE: Question = {
  id: 'prefecture',
  type: 'prefecture',
  label: { ja: '電気を使う場所の都道府県はどちらですか？', en: 'Which prefecture is the home in?' },
  isImplied: true,
};

const PLAN_LABEL = { ja: 'ご契約の料金プランはどれですか？', en: 'Which plan (料金プラン) are you on?' };

/**
 * Prices go by the plan and the area, whether or not a program's terms do. So a program that asks for neither is given
 * those questions. Nothing in it reads them, and they are asked only where the answer would move the figure.
 */
export function withImpliedQuestions(
  program: Program,
  files: readonly PriceFile[],
  peers: readonly Program[],
  named?: string,
): Program {
  const listed = peers.flatMap((peer) => optionsFor(peer, 'plan'));
  // Public support is no retailer's, so it is priced by the area.
  const own = program.discount.insideBill ? [] : ownPlansIn(files, program.retailer).map((id) => planOf(files, id));
  const plans = new Map([
    ...(named ? [[named, undefined] as const] : []),
    ...own.map(({ id, name }) => [id, name] as const),
  ]);
  const options = [...plans].map(([value, name]) => ({
    value,
    label: name ?? listed.find((option) => option.value === value)?.label ?? value,
  }));
  const plan: Question[] =
    options.length > 0 ? [{ id: 'plan', type: 'choice', label: PLAN_LABEL, options, isImplied: true }] : [];
  return {
    ...program,
    questions: [...program.questions, ...[...plan, PREFECTURE].filter(({ id }) => !questionOf(program, id))],
  };
}
