import type { Text } from '../../basics/language.js';
import { canonical, patched } from '../../basics/records.js';
import type { Option, Program } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { conditionsIn } from '../../format/walk.js';
import { ownPlansIn, planOf } from '../../prices/plans.js';
import { factOf, japan } from '../../prices/price-book.js';
import type { PriceFile } from '../../prices/price-file.js';
import { labelFor } from '../editing/labels.js';
import { type Key, keysOf, valueAt, withValue } from '../editing/paths.js';
import { summaryFor } from '../editing/summary.js';
import { withDerived } from './derived.js';
import { withoutHome } from './home-area.js';
import { isAuto, marked } from './marks.js';
import { isSameRetailer, ownNameIn, retailerOf } from './owners.js';
import { inJapanese, type Plan, type Project } from './project.js';

// A file from outside has no marks. Only what already equals the studio's own text is marked, so nothing in it changes.

const markedIfSame = <T>(data: T, path: Key[], source: unknown): T =>
  source && canonical(valueAt(data, path)) === canonical(source) ? withValue(data, path, marked(source)) : data;

export function plansListed(program: Program): Option[] {
  const question = questionOf(program, 'plan');
  return question && 'options' in question ? question.options : [];
}

const nameOfPlan = (plans: Plan[], id: unknown): Text | undefined => plans.find((plan) => plan.id === id)?.name;

const withPlans = (plans: Plan[], more: Plan[]): Plan[] =>
  more.reduce((all, plan) => (all.some(({ id }) => id === plan.id) ? all : [...all, plan]), plans);

/** The texts of each kind that the studio can write, with their paths. */
const writable = (program: Program): Key[][][] => [
  [['retailer']],
  [['summary']],
  conditionsIn(program).map(([path]) => [...keysOf(path), 'label']),
];

/** After an edit of the JSON, a text that the studio wrote keeps its mark if it is unchanged, even if it has moved. */
function withMarksKept(program: Program, before: Program): Program {
  const textAt = (data: Program, path: Key[]): string => inJapanese(valueAt(data, path) as Text | undefined);
  const were = writable(before).map((paths) =>
    paths.filter((path) => isAuto(valueAt(before, path))).map((path) => textAt(before, path)),
  );
  return writable(program)
    .flatMap((paths, kind) => paths.filter((path) => were[kind]!.includes(textAt(program, path))))
    .reduce((copy, path) => withValue(copy, path, marked(valueAt(copy, path) ?? '')), program);
}

/** The project with this campaign at `index`, and with its plans and shared questions among the company's. */
export function withProgramAdopted(project: Project, index: number, program: Program): Project {
  const listed = plansListed(program);
  const plans = withPlans(
    project.plans,
    listed.map(({ value, label }) => ({ id: `${value}`, name: label })),
  );
  const planAt = program.questions.findIndex(({ id }) => id === 'plan');
  const sources: [Key[], unknown][] = [
    [['retailer'], project.company.name],
    [['summary'], summaryFor(program, project)],
    ...conditionsIn(program).map(([path, test]): [Key[], string] => [
      [...keysOf(path), 'label'],
      labelFor(test, program),
    ]),
    ...listed.map(({ value }, at): [Key[], unknown] => [
      ['questions', planAt, 'options', at, 'label'],
      nameOfPlan(plans, value),
    ]),
    ...program.questions.map((question, at): [Key[], unknown] => [
      ['questions', at],
      question.shared && question.id !== 'plan' && (project.questions.find(({ id }) => id === question.id) ?? question),
    ]),
  ];
  const same = sources.reduce((copy, [path, source]) => markedIfSame(copy, path, source), program);
  const before = project.campaigns[index]?.data;
  const data = before ? withMarksKept(same, before) : same;
  return withDerived(withValue({ ...project, plans }, ['campaigns', index], { data }));
}

/** Whose each tariff's plan is. With `isInDoubt`, even a file that names no retailer may hold other companies' plans. */
function plansPriced({ tariffs = [] }: PriceFile, project: Project, isInDoubt: boolean): Plan[] {
  const ownName = ownNameIn(tariffs, project);
  const isListing = project.campaigns.some(({ data }) => plansListed(data).length > 0);
  const isKnown = isSameRetailer(ownName, project.company.name);
  const isGuess = !isKnown && (isInDoubt || tariffs.some(({ retailer }) => retailer));
  return tariffs.map(({ plan, name = plan, retailer }) =>
    patched(
      { id: plan, name },
      {
        isForComparing: (ownName ? !isSameRetailer(retailer, ownName) : Boolean(retailer) || isListing) || undefined,
        isOwnerGuessed: isGuess || undefined,
      },
    ),
  );
}

/** A file with `plans` says which are the company's, whatever the project held. */
function withPlansDescribed(project: Project, prices: PriceFile): Plan[] {
  const { plans = [], tariffs = [] } = prices;
  const ownName = ownNameIn(tariffs, project);
  const own = ownPlansIn([prices], ownName ?? project.company.name);
  // A correction to the bundled regulated plan is no row of the company's table.
  const regulated = factOf([japan], project.company.area, 'regulatedPlan');
  const ids = [...plans.map(({ id }) => id), ...tariffs.map(({ plan }) => plan).filter((id) => id !== regulated)];
  const named = ids.map((id) => ({ id, name: planOf([prices], id).name ?? id }));
  // The file names retailers, and none is the company.
  const isInDoubt = !isSameRetailer(ownName, project.company.name) && tariffs.some(({ retailer }) => retailer);
  return withPlans(project.plans, named).map((plan) => {
    if (!ids.includes(plan.id)) return plan;
    const isGuess = isInDoubt && named.includes(plan) && planOf([prices], plan.id).offered === undefined;
    return patched(plan, {
      isForComparing: !own.includes(plan.id) || undefined,
      ...(isGuess && { isOwnerGuessed: true }),
    });
  });
}

export function withPricesAdopted(project: Project, prices: PriceFile, isInDoubt = false): Project {
  const { company } = project;
  const plans = prices.plans
    ? withPlansDescribed(project, prices)
    : withPlans(project.plans, plansPriced(prices, project, isInDoubt));
  const sources = [
    ...(prices.plans ?? []).map(({ id }, at): [Key[], unknown] => [['plans', at, 'name'], nameOfPlan(plans, id)]),
    ...(prices.plans ?? []).flatMap(({ questions = [] }, at) =>
      questions.map((question, place): [Key[], unknown] => [
        ['plans', at, 'questions', place],
        question.shared && (project.questions.find(({ id }) => id === question.id) ?? question),
      ]),
    ),
    ...(prices.tariffs ?? []).flatMap(({ plan }, at): [Key[], unknown][] => [
      [['tariffs', at, 'name'], nameOfPlan(plans, plan)],
      [['tariffs', at, 'retailer'], retailerOf(plan, { ...project, plans })],
    ]),
  ];
  const named = sources.reduce((copy, [path, source]) => markedIfSame(copy, path, source), prices);
  // One bundled area with nothing but plans is the company's.
  const [area, second] = prices.areas ?? [];
  const isHome =
    area &&
    !second &&
    japan.areas!.some(({ id }) => id === area.id) &&
    Object.keys(area).every((key) => /^(id|plans)$/.test(key));
  const adopted = { ...project, plans, company: isHome ? { ...company, area: area.id } : company };
  return withDerived({ ...adopted, prices: { data: withoutHome(named, adopted) } });
}

/** A draft or a zip of version 1 had no plans or questions of the company's: each campaign held its own. */
export function fromVersion1({
  company,
  campaigns,
  prices,
}: Pick<Project, 'company' | 'campaigns' | 'prices'>): Project {
  const bare: Project = {
    company,
    plans: [],
    questions: [],
    campaigns: [],
    prices: { data: { ...prices.data, tariffs: undefined } },
  };
  const project = withPricesAdopted(
    campaigns.reduce((all, { data }, index) => withProgramAdopted(all, index, data), bare),
    prices.data,
    true,
  );
  return {
    ...project,
    campaigns: project.campaigns.map((draft, index) => patched(draft, { json: campaigns[index]!.json })),
    prices: patched(project.prices, { json: prices.json }),
  };
}
