import { rivalsIn } from '../../engine/discount/rule.js';
import { placesPeriod } from '../../engine/eligibility/answer-cases.js';
import { judge, openInputs, select } from '../../engine/eligibility/conditions.js';
import type { Situation } from '../../engine/situation.js';
import { answerPath } from '../../format/input.js';
import { lastDayOf } from '../../format/period-length.js';
import type { Condition, Program } from '../../format/program.js';
import { answersBehind, isGroup, looksUpBy } from '../../format/walk.js';
import type { Pricing } from '../household.js';
import { needsKwh, needsLines } from '../use/ways.js';
import { goesByApplicationDay, testsApplicationDay } from './past-application.js';
import { dayAfterAll } from './trials.js';

const idsIn = (paths: string[]): string[] => paths.flatMap((path) => /^answers\.(.*)/.exec(path)?.[1] ?? []);

/** The same number of bills comes to another amount if it starts in another month. */
function goesByMonth(pricing: Pricing, { input, history }: Situation): boolean {
  const { program } = pricing;
  const isSeasonal = needsLines(program) || needsKwh(program) || looksUpBy(program.discount, 'month');
  const isCut = program.periods.some((period) => lastDayOf(period, program.window));
  return (
    isSeasonal ||
    isCut ||
    history.startsOn !== '' ||
    history.stages[0]!.revisions.length > 0 ||
    dayAfterAll(input, pricing) !== undefined
  );
}

/** The day of applying can change the amount, and not only its dates. */
export const amountGoesByApplicationDay = (pricing: Pricing, situation: Situation): boolean =>
  testsApplicationDay(pricing.program) ||
  goesByMonth(pricing, situation) ||
  situation.possiblePlans.some(({ supplyStartsOn }) => supplyStartsOn);

/** The answers that decide which days are discounted. */
function ofDays(pricing: Pricing, situation: Situation): string[] {
  const { program } = pricing;
  const { input, facts, history, possiblePlans } = situation;
  const toSettle = (when?: Condition): string[] => select([{ when }], facts).needs;
  const isUndated = facts.answers.appliedOn && !input.answers.appliedOn && goesByApplicationDay(program, input);
  const ongoing = program.conditions.filter((condition) => condition.ongoing && isGroup(condition));
  return idsIn([
    ...(isUndated ? [answerPath('appliedOn')] : []),
    ...select(program.periods, facts).needs,
    ...possiblePlans
      .filter(({ supplyStartsOn }) => supplyStartsOn ?? goesByMonth(pricing, situation))
      .flatMap(({ rule, needs }) => [...needs, ...toSettle('after' in rule ? rule.after?.when : undefined)]),
    ...program.questions.flatMap((question) =>
      'newSupplyWhen' in question && input.answers[question.id] ? toSettle(question.newSupplyWhen) : [],
    ),
    ...history.stages
      .slice(1)
      .flatMap((stage) => ongoing.flatMap((condition) => openInputs(judge(condition, stage.facts)))),
  ]);
}

/** The answers that choose a rule, and then those that the rules still in play read. */
function ofAmount({ discount }: Program, { history }: Situation): string[] {
  const allFacts = history.stages
    .filter(({ from }) => from < (history.lapsesOn ?? '9999'))
    .flatMap(({ facts, revisions }) => [facts, ...revisions.map((revision) => revision.facts)]);
  return allFacts.flatMap((facts) =>
    rivalsIn(discount).flatMap((rivals) => {
      const { needs, candidates } = select(rivals, facts);
      return [...idsIn(needs), ...candidates.flatMap(answersBehind)].filter((id) => facts.answers[id] === undefined);
    }),
  );
}

/** The ids of the missing answers that can move the figure, those that place the period first. */
export const openAnswers = (pricing: Pricing, situation: Situation): string[] => [
  ...new Set([...ofDays(pricing, situation), ...ofAmount(pricing.program, situation)]),
];

/** One of these missing answers says when the period starts. */
export const isStartOpen = (program: Program, open: string[]): boolean =>
  open.some((id) => id === 'appliedOn' || placesPeriod(program, id));
