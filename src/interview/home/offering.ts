import { attempt, InputError, issue, type Issue } from '../../basics/input-error.js';
import { remembering } from '../../basics/records.js';
import { withImpliedQuestions } from '../../estimate/implied-questions.js';
import type { Program, Question } from '../../format/program.js';
import { optionsFor, questionOf } from '../../format/questions.js';
import { isPriced, planOf, termsOf } from '../../prices/plans.js';
import { japan, tariffsOf } from '../../prices/price-book.js';
import { bundledPrograms } from '../../programs/index.js';
import { plansToOffer } from '../../quote/parties.js';
import { type Context, QUOTE } from '../state/state.js';

/** What a host offers a home. */
export interface Offering {
  plans: string[];
  /** The campaigns that could go with those plans. */
  programs: Program[];
  /** The plans' own questions and conditions, and where the home is. */
  terms: Program;
  /** What the host must mend. */
  problems: Issue[];
}

const NO_PRICES = issue(
  '',
  'No plan has prices. Give a price file with the tariffs of the plans to quote',
  '料金が登録されたプランがありません。試算するプランの料金ファイルを指定してください',
);

const offeringFor = remembering((offered: Context['programs']) =>
  remembering((files: Context['priceFiles']) =>
    remembering((named: readonly string[]): Offering => {
      // The bundled campaigns are on every page by default, and say nothing of whose page it is.
      const isHosts = (program: Program): boolean =>
        !bundledPrograms.some(({ id }) => id === program.id) ||
        (!questionOf(program, 'plan')?.isImplied &&
          optionsFor(program, 'plan').some(({ value }) => isPriced(files, value) || named.includes(`${value}`)));
      const programs = offered.filter(isHosts);
      const found = named[0] ? [...named] : attempt(() => plansToOffer(files, files, programs));
      const all = found instanceof InputError ? [] : found;
      const isBundled = (plan: string): boolean => japan.areas!.some(({ plans }) => plans?.includes(plan));
      const isKnown = (plan: string): boolean =>
        Boolean(tariffsOf(files, plan)[0]) ||
        isBundled(plan) ||
        files.some((file) => file.plans?.some(({ id }) => id === plan));
      const plans = all.filter(isKnown);
      const described = plans.map((plan) => planOf(files, plan));
      const questions = new Map<string, Question>();
      for (const question of described.flatMap((plan) => plan.questions ?? []))
        if (!questions.has(question.id) && question.id !== 'plan')
          questions.set(question.id, { ...question, shared: true });
      const conditions = described.flatMap((plan) => plan.conditions ?? []);
      const unknown = all.filter((plan) => !isKnown(plan)).join(', ');
      return {
        plans,
        programs,
        terms: withImpliedQuestions(termsOf({ id: QUOTE, questions: [...questions.values()], conditions }), [], []),
        problems: [
          ...(found instanceof InputError ? found.issues : []),
          ...(unknown
            ? [
                issue(
                  'plans',
                  `No price file has the plan "${unknown}"`,
                  `「${unknown}」というプランは、どの料金ファイルにもありません`,
                ),
              ]
            : []),
          ...(found instanceof InputError || plans.some((plan) => isPriced(files, plan) || isBundled(plan))
            ? []
            : [NO_PRICES]),
        ],
      };
    }),
  ),
);

const NONE: string[] = [];

export const offeringOf = ({ programs, priceFiles, plans = NONE }: Context): Offering =>
  offeringFor(programs)(priceFiles)(plans);
