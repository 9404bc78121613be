import { remembering } from '../basics/records.js';
import { rivalsIn } from '../engine/discount/rule.js';
import { select } from '../engine/eligibility/conditions.js';
import { situationOf } from '../engine/situation.js';
import type { Period } from '../format/program.js';
import { answersBehind, answersIn, conditionsIn } from '../format/walk.js';
import { sizeKeyOf } from '../prices/compile.js';
import type { Assessment } from './assess.js';

type Wait = NonNullable<Extract<Period, { kind: 'relative' }>['after']>;

const waitsIn = (periods: Period[]): Wait[] => periods.flatMap((period) => ('after' in period && period.after) || []);

/**
 * The ids of the questions that only a rule, a wait or a tariff reads which the other answers have ruled out, as
 * amperes are on a plan that goes by kVA. Their answers are kept for going back, but are not shown or passed on.
 */
export const staleAnswers = remembering(({ program, actual, setup }: Assessment): string[] => {
  const { discount, periods } = program;
  const { history, possiblePlans, facts } = situationOf(program, actual.input, setup.asOf);
  const rules = history.stages.flatMap((stage) =>
    rivalsIn(discount).flatMap((rivals) => select(rivals, stage.facts).candidates),
  );
  const waits = waitsIn(possiblePlans.map(({ rule }) => rule)).flatMap((wait) => select([wait], facts).candidates);
  const unit = actual.tariff && sizeKeyOf(actual.tariff);
  const read = [
    ...conditionsIn(program).flatMap(([, test]) => answersIn(test)),
    ...rules.flatMap(answersBehind),
    ...waits.map(({ answer }) => answer),
    unit,
  ];
  return [
    ...discount.rules.flatMap(answersBehind),
    ...waitsIn(periods).map(({ answer }) => answer),
    ...(unit ? ['amperes'] : []),
  ].filter((id) => !read.includes(id));
});
