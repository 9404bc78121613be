import type { Text } from '../../basics/language.js';
import { canonical, patched } from '../../basics/records.js';
import type { Option, Program } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { conditionsIn } from '../../format/walk.js';
import { japan } from '../../prices/price-book.js';
import type { PriceFile } from '../../prices/price-file.js';
import { labelFor } from '../editing/labels.js';
import { type Key, keysOf, valueAt, withValue } from '../editing/paths.js';
import { summaryFor } from '../editing/summary.js';
import { withDerived } from './derived.js';
import { marked } from './marks.js';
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
    [['summary'], summaryFor(program)],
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
  const data = sources.reduce((copy, [path, source]) => markedIfSame(copy, path, source), program);
  return withDerived(withValue({ ...project, plans }, ['campaigns', index], { data }));
}

export function withPricesAdopted(project: Project, prices: PriceFile): Project {
  const { company } = project;
  const tariffs = prices.tariffs ?? [];
  const isListing = project.campaigns.some(({ data }) => plansListed(data).length > 0);
  const plans = withPlans(
    project.plans,
    tariffs.map(({ plan, name = plan, retailer }) =>
      patched(
        { id: plan, name },
        { isForComparing: (retailer ? inJapanese(retailer) !== company.name : isListing) || undefined },
      ),
    ),
  );
  const named = tariffs.reduce(
    (copy, { plan }, at) => markedIfSame(copy, ['tariffs', at, 'name'], nameOfPlan(plans, plan)),
    prices,
  );
  // One bundled area with nothing but plans is the company's.
  const [area, second] = prices.areas ?? [];
  const isHome =
    area &&
    !second &&
    japan.areas!.some(({ id }) => id === area.id) &&
    Object.keys(area).every((key) => /^(id|plans)$/.test(key));
  return withDerived({
    ...project,
    plans,
    company: isHome ? { ...company, area: area.id } : company,
    prices: { data: isHome ? patched(named, { areas: undefined }) : named },
  });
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
  );
  return {
    ...project,
    campaigns: project.campaigns.map((draft, index) => patched(draft, { json: campaigns[index]!.json })),
    prices: patched(project.prices, { json: prices.json }),
  };
}
