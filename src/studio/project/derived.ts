import type { Text } from '../../basics/language.js';
import { canonical, patched, unlessEmpty } from '../../basics/records.js';
import type { Program } from '../../format/program.js';
import { answersBehind, answersIn, conditionsIn } from '../../format/walk.js';
import { ownPlansIn, termsOf } from '../../prices/plans.js';
import type { Plan, PriceFile } from '../../prices/price-file.js';
import { labelFor } from '../editing/labels.js';
import { keysOf, withValue } from '../editing/paths.js';
import { summaryFor } from '../editing/summary.js';
import { areasWithHome } from './home-area.js';
import { AUTO, isAuto, marked, unmarked } from './marks.js';
import { retailerOf } from './owners.js';
import { type Draft, ownPlans, type Project } from './project.js';

/** The clerk's English stays beside the Japanese that is written for them. */
const written = (text: Text | undefined, ja: string): Text | undefined =>
  isAuto(text) ? { ...(text as object), ja } : text;

function planName(text: Text | undefined, id: unknown, { plans }: Project): Text | undefined {
  const plan = plans.find((one) => one.id === id);
  return isAuto(text) && plan ? marked(plan.name) : text;
}

const idsRead = (program: Program): unknown[] => [
  ...conditionsIn(program).flatMap(([, test]) => answersIn(test)),
  ...program.discount.rules.flatMap(answersBehind),
  ...program.periods.flatMap((period) => (period.kind === 'relative' ? [period.startsOn, period.after?.answer] : [])),
  program.window.defaultsTo,
];

/** A question is asked only while something reads it. */
function withoutUnread(program: Program): Program {
  const read = idsRead(program);
  const gone = program.questions.map(({ id }) => id).filter((id) => !read.includes(id));
  const paths = (program.examples ?? []).flatMap((_, index) =>
    gone.map((id) => ['examples', index, 'input', 'answers', id]),
  );
  return paths.reduce((copy, path) => withValue(copy, path, undefined), {
    ...program,
    questions: program.questions.filter(({ id }) => !gone.includes(id)),
  });
}

function derivedProgram(given: Program, project: Project): Program {
  const questions = given.questions.map((question) => {
    if (isAuto(question)) return marked(project.questions.find(({ id }) => id === question.id) ?? question);
    if (question.id !== 'plan' || !('options' in question)) return question;
    const options = question.options.map((one) => ({ ...one, label: planName(one.label, one.value, project)! }));
    return { ...question, options };
  });
  const program = withoutUnread({ ...given, questions });
  return conditionsIn(program).reduce(
    (copy, [path, test]) =>
      isAuto(test.label)
        ? withValue(copy, [...keysOf(path), 'label'], written(test.label, labelFor(test, program)))
        : copy,
    {
      ...program,
      retailer: written(program.retailer, project.company.name)!,
      summary: written(program.summary, summaryFor(program, project))!,
    },
  );
}

/** A plan's conditions are written as a campaign's are. */
function withTermsDerived(plan: Plan, project: Project): Plan {
  if (!plan.questions && !plan.conditions) return plan;
  const { questions, conditions } = derivedProgram(termsOf(plan), project);
  return patched(plan, { questions: unlessEmpty(questions), conditions: unlessEmpty(conditions) });
}

/** An entry for every plan, with the clerk's name for it and their word on whether it is offered. */
function describedPlans(prices: PriceFile, project: Project): PriceFile['plans'] {
  const { plans: given = [], tariffs = [] } = prices;
  const isOwn = (id: string): boolean => ownPlans(project).some((plan) => plan.id === id);
  const added = project.plans.flatMap(({ id }): Plan[] => (given.some((plan) => plan.id === id) ? [] : [{ id }]));
  // Another name on a tariff may mean another plan, which the clerk has yet to say.
  const isNamedOtherwise = (id: string): boolean =>
    tariffs.some(({ plan, name }) => plan === id && name && !isAuto(name));
  const listed = [...given, ...added].map((plan) => {
    const takesName = project.plans.some(({ id }) => id === plan.id) && !isNamedOtherwise(plan.id);
    const name = planName(plan.name ?? (takesName ? AUTO : undefined), plan.id, project);
    return withTermsDerived(patched(plan, { name }), project);
  });
  const read = ownPlansIn([{ ...prices, plans: listed }], project.company.name);
  return unlessEmpty(
    listed.map((plan) => (isOwn(plan.id) && read.includes(plan.id) ? plan : { ...plan, offered: isOwn(plan.id) })),
  );
}

function derivedPrices(prices: PriceFile, project: Project): PriceFile {
  // Once one tariff has to say whose it is, they all do, unless `plans` says it for them.
  const saysWhose =
    !prices.plans &&
    (project.plans.some(({ isForComparing }) => isForComparing) || prices.tariffs?.some(({ retailer }) => retailer));
  const tariffs = prices.tariffs?.map((tariff) =>
    patched(tariff, {
      name: planName(tariff.name, tariff.plan, project),
      retailer: written(tariff.retailer || (saysWhose ? AUTO : undefined), retailerOf(tariff.plan, project)),
    }),
  );
  const plans = describedPlans({ ...prices, tariffs }, project);
  return patched(prices, { version: 4, plans, tariffs, areas: areasWithHome(prices, project) });
}

/** The same draft where nothing differs, so that it is not checked again. */
const withData = <T>(draft: Draft<T>, data: T): Draft<T> =>
  canonical(data) === canonical(draft.data) ? draft : { ...draft, data };

/** Writes everything that is marked as the studio's. It reads the project as it stands, and never what it was before. */
export function withDerived(project: Project): Project {
  const campaigns = project.campaigns.map((draft) => withData(draft, derivedProgram(draft.data, project)));
  const prices = withData(project.prices, derivedPrices(project.prices.data, project));
  const askers = [...campaigns.map(({ data }) => data), ...(prices.data.plans ?? [])];
  const shared = askers.flatMap(({ questions = [] }) => questions.filter(isAuto));
  return {
    ...project,
    campaigns,
    questions: [...new Map(shared.map((question) => [question.id, unmarked(question)])).values()],
    prices,
  };
}
