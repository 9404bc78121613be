import { refuse } from '../../basics/input-error.js';
import { marked } from '../project/marks.js';
import { freshId, type Project } from '../project/project.js';
import { mapRules, valueAt, withValue } from './paths.js';

const READS_ANSWER = ['answer', 'since', 'startsOn', 'defaultsTo', 'times'];

const PLAN_IN_PRICES =
  /^((tariffs|examples)\.\d+\.plan|(fuel|areas)\.\d+\.plans\.\d+|areas\.\d+\.regulatedPlan|plans\.\d+\.id|fuel\.\d+\.follows)$/;
/** The end of the path to a set of answers in an example. */
const ANSWERS = /(answers|Answers|answersFromBill\.[^.]+)$/;

/** Changes a plan's id in a program or a price file. The same word elsewhere, such as `basic`, means something else. */
export function withPlanId<T>(file: T, from: string, to: string): T {
  const isOfPlan = (owner: string[], key: 'id' | 'answer'): boolean => valueAt(file, [...owner, key]) === 'plan';
  const holdsPlan = (path: string[]): boolean =>
    PLAN_IN_PRICES.test(path.join('.')) ||
    (path.at(-1) === 'plan' && ANSWERS.test(path.slice(0, -1).join('.'))) ||
    (path.at(-3) === 'options' && isOfPlan(path.slice(0, -3), 'id')) ||
    (path.at(-2) === 'values' && isOfPlan(path.slice(0, -2), 'answer'));
  return mapRules(
    file,
    (value, path) => (value === from && holdsPlan(path) ? to : value),
    (key, path) => (key === from && path.at(-1) === 'table' && isOfPlan(path.slice(0, -1), 'answer') ? to : key),
  );
}

/** The campaign gets a question of its own, with the same words, in place of one that it shares. */
export function withOwnQuestion(project: Project, index: number, id: string): Project {
  const fresh = freshId('question', project);
  const program = mapRules(
    project.campaigns[index]!.data,
    (value, path) => (value === id && READS_ANSWER.includes(path.at(-1)!) ? fresh : value),
    (key, path) => (key === id && ANSWERS.test(path.join('.')) ? fresh : key),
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
