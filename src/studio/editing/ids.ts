import { refuse } from '../../basics/input-error.js';
import { marked } from '../project/marks.js';
import { freshId, type Project } from '../project/project.js';
import { mapRules, withValue } from './paths.js';

const READS_ANSWER = ['answer', 'since', 'startsOn', 'defaultsTo', 'times'];

export const withPlanId = <T>(file: T, from: string, to: string): T =>
  mapRules(
    file,
    (value) => (value === from ? to : value),
    (key) => (key === from ? to : key),
  );

/** The campaign gets a question of its own, with the same words, in place of one that it shares. */
export function withOwnQuestion(project: Project, index: number, id: string): Project {
  const fresh = freshId('question', project);
  const program = mapRules(
    project.campaigns[index]!.data,
    (value, key) => (value === id && READS_ANSWER.includes(key) ? fresh : value),
    (key, path) => (key === id && /(answers|Answers|answersFromBill\.[^.]+)$/.test(path) ? fresh : key),
  );
  const questions = program.questions.map((one) => (one.id === id ? marked({ ...one, id: fresh, shared: true }) : one));
  return withValue(project, ['campaigns', index, 'data'], { ...program, questions });
}

export const isAnothersId = ({ campaigns }: Project, index: number, id: string): boolean =>
  campaigns.some(({ data }, at) => at !== index && data.id === id);

/** Replaces this campaign's id with `ids` in every `notWith`, unless another campaign has the same id. */
export function withTiesMoved(project: Project, index: number, ids: string[]): Project {
  const before = project.campaigns[index]!.data.id;
  if (isAnothersId(project, index, before)) return project;
  const campaigns = project.campaigns.map((draft) => {
    const { notWith } = draft.data;
    return Array.isArray(notWith) && notWith.includes(before)
      ? withValue(draft, ['data', 'notWith'], [...new Set(notWith.flatMap((one) => (one === before ? ids : one)))])
      : draft;
  });
  return { ...project, campaigns };
}

/** Changes a campaign's id, in each `notWith` too. Another campaign's id is refused, since a `notWith` could mean either. */
export function withCampaignId(project: Project, index: number, id: string): Project {
  if (isAnothersId(project, index, id))
    refuse('', 'Another campaign has this id', 'この管理用の名前は、ほかのキャンペーンと同じなので使えません');
  return withValue(withTiesMoved(project, index, [id]), ['campaigns', index, 'data', 'id'], id);
}
