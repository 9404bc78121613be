import { dayIn, dayOfMonth, yearOf } from '../../basics/calendar.js';
import { refuse } from '../../basics/input-error.js';
import type { Program } from '../../format/program.js';
import { bundledPrograms } from '../../programs/index.js';
import { freshId, inJapanese, MOST_CAMPAIGNS, type Project } from '../project/project.js';
import { withWording } from './paths.js';
import { APPLIED, BLANK } from './presets.js';

// The manual's examples are the templates, so that there is one copy of each.
const EXAMPLES = import.meta.glob<Program>('../../../demo/campaigns/*.json', { eager: true, import: 'default' });

export const TEMPLATES: Program[] = [...bundledPrograms, ...Object.values(EXAMPLES)];

export function withCampaign(project: Project, data: Program): Project {
  if (project.campaigns.length >= MOST_CAMPAIGNS)
    refuse('', `At most ${MOST_CAMPAIGNS} campaigns`, `キャンペーンは${MOST_CAMPAIGNS}件までです`);
  return { ...project, campaigns: [...project.campaigns, { data }] };
}

export const blankCampaign = (project: Project): Program => ({
  format: 'denki-savings/program',
  version: 3,
  id: freshId('campaign', project),
  name: '',
  retailer: project.company.name,
  summary: '',
  window: { from: '', to: '' },
  questions: [],
  conditions: [APPLIED],
  periods: [{ kind: 'relative', begins: 'next-reading', count: BLANK }],
  discount: { rules: [{ kind: 'fixed', value: '' }] },
});

export const withoutEnglish = (program: Program): Program =>
  JSON.parse(JSON.stringify(program), (_, value) => (typeof value?.ja === 'string' ? value.ja : value));

/** Its English is left behind: a clerk who cannot read it could not keep it true. */
export function campaignFrom(template: Program, project: Project): Program {
  const program: Program = { ...withoutEnglish(template), version: 3, id: freshId('campaign', project) };
  const { name } = project.company;
  return name && !program.discount.insideBill ? renamed(program, inJapanese(program.retailer), name) : program;
}

const withoutClauses = (program: Program): Program =>
  JSON.parse(JSON.stringify(program), (key, value) =>
    key === 'clause' && typeof value === 'string' ? undefined : value,
  );

export const isTemplatesName = (name: string): boolean =>
  TEMPLATES.some(({ retailer, discount }) => !discount.insideBill && inJapanese(retailer) === name);

/** A template's clause numbers are those of its own company's terms, so they go when the name does. */
export function renamed(program: Program, from: string, to: string): Program {
  const own = isTemplatesName(from) && to && to !== from ? withoutClauses(program) : program;
  return { ...(from && to ? withWording(own, (text) => text.replaceAll(from, () => to)) : own), retailer: to };
}

/** Moves every day and month, in the rules and the wording alike. 29 February becomes the 28th in a common year. */
export function shiftedByYears(program: Program, years: number): Program {
  const rules = JSON.stringify(program).replace(/"(\d{4}-\d\d(-\d\d)?)"/g, (_, date: string, hasDay?: string) => {
    const month = `${yearOf(date) + years}${date.slice(4, 7)}`;
    return `"${hasDay ? dayIn(month, dayOfMonth(date)) : month}"`;
  });
  return withWording(JSON.parse(rules) as Program, (text) =>
    text
      .replace(
        /(?<![\d,.¥])(?:19|20)\d\d(?![\d,.]*(?:\d|円|ポイント|万| ?kWh| yen| points))/g,
        (year) => `${Number(year) + years}`,
      )
      .replace(/(?<=令和)\d+(?=年)/g, (year) => `${Number(year) + years}`),
  );
}
