import { dayIn, dayOfMonth, isDay, MONTH_PATTERN, yearOf } from '../../basics/calendar.js';
import { refuse } from '../../basics/input-error.js';
import { patched, unlessEmpty } from '../../basics/records.js';
import type { Program } from '../../format/program.js';
import { conditionsIn } from '../../format/walk.js';
import { type Draft, freshId, inJapanese, MOST_CAMPAIGNS, type Project } from '../project/project.js';
import { withOwnQuestion, withTiesMoved } from './ids.js';
import { mapRules, withValue } from './paths.js';
import { APPLIED, isCommonQuestion } from './presets.js';

export function refuseIfFull({ campaigns }: Project): void {
  if (campaigns.length >= MOST_CAMPAIGNS)
    refuse('', `At most ${MOST_CAMPAIGNS} campaigns`, `キャンペーンは${MOST_CAMPAIGNS}件までです`);
}

export function withCampaign(project: Project, data: Program): Project {
  refuseIfFull(project);
  return { ...project, campaigns: [...project.campaigns, { data }] };
}

/** A copy is made to be changed, so it shares only the questions that any campaign might ask. */
export const withQuestionsApart = (project: Project, index: number): Project =>
  project.campaigns[index]!.data.questions.filter(({ id, shared }) => shared && !isCommonQuestion(id)).reduce(
    (copy, { id }) => withOwnQuestion(copy, index, id),
    project,
  );

export function withCopy(project: Project, index: number): Project {
  const { data } = project.campaigns[index]!;
  const ja = inJapanese(data.name) && `${inJapanese(data.name)}（コピー）`;
  const name = typeof data.name === 'object' ? { ...data.name, ja } : ja;
  // Either side may have said that two cannot be combined.
  const naming = campaignsNaming(project, data).map((other) => other.data.id);
  const notWith = Array.isArray(data.notWith)
    ? [...new Set([...data.notWith, ...naming])]
    : (data.notWith ?? unlessEmpty(naming));
  const copy = patched(data, { id: freshId('campaign', project), name, notWith });
  return withQuestionsApart(withCampaign(project, copy), project.campaigns.length);
}

/** Removes a campaign, and its id from the other campaigns' `notWith`. */
export const withoutCampaign = (project: Project, index: number): Project =>
  withValue(withTiesMoved(project, index, []), ['campaigns', index], undefined);

/** The other campaigns that name this one as one that they cannot go with. */
export const campaignsNaming = ({ campaigns }: Project, program: Program): Draft<Program>[] =>
  campaigns.filter(({ data }) => data !== program && Array.isArray(data.notWith) && data.notWith.includes(program.id));

/** Sets 申込み不要. The `applied` test and `lateUntil` stay in the draft, and are left out of what is published. */
export const withAutomatic = (program: Program, isAutomatic: boolean): Program => ({
  ...program,
  window: patched(program.window, { automatic: isAutomatic || undefined }),
  conditions:
    isAutomatic || conditionsIn(program).some(([, { test }]) => test === 'applied')
      ? program.conditions
      : [...program.conditions, APPLIED],
});

/** Moves every day and month of the rules and the examples. 29 February becomes the 28th in a common year. */
export function shiftedByYears(program: Program, years: number): Program {
  const shift = (date: string): string => {
    if (!isDay(date) && !MONTH_PATTERN.test(date)) return date;
    const month = `${yearOf(date) + years}${date.slice(4, 7)}`;
    return isDay(date) ? dayIn(month, dayOfMonth(date)) : month;
  };
  return mapRules(program, (value, path) => (path.at(-1) === 'id' ? value : shift(value)), shift);
}
